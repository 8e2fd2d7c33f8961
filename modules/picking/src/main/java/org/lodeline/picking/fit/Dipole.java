package org.lodeline.picking.fit;

/**
 * A compact object. Its parameters are its place and then its moment.
 *
 * @param moment in A m^2
 */
public record Dipole(Vector place, Vector moment, double ground) implements Body {
    static final int PARAMETERS = 6;

    /** Moments lean towards the main field, but so weakly that a reversed one costs a chi-squared of only 8. */
    private static final double DIRECTION_SPREAD = 0.7;

    /** Returns the depth below the seabed or ground. */
    public double burialMetres() {
        return ground - place.up();
    }

    @Override
    public void addTo(Probe probe) {
        Vector main = probe.main;
        double east = probe.east - place.east();
        double north = probe.north - place.north();
        double up = probe.up - place.up();
        double inverse = 1 / (east * east + north * north + up * up + 1e-6);
        double scale = FIELD_PER_MOMENT * inverse * Math.sqrt(inverse);
        double ofMoment = 3 * inverse * (moment.east() * east + moment.north() * north + moment.up() * up);
        double ofMain = 3 * inverse * (main.east() * east + main.north() * north + main.up() * up);
        double radial = 3 * inverse * moment.dot(main) - 5.0 / 3 * ofMoment * ofMain;
        probe.fieldEast += scale * (ofMoment * east - moment.east());
        probe.fieldNorth += scale * (ofMoment * north - moment.north());
        probe.fieldUp += scale * (ofMoment * up - moment.up());
        double[] by = probe.derivatives;
        by[0] = -scale * (ofMain * moment.east() + ofMoment * main.east() + radial * east);
        by[1] = -scale * (ofMain * moment.north() + ofMoment * main.north() + radial * north);
        by[2] = -scale * (ofMain * moment.up() + ofMoment * main.up() + radial * up);
        by[3] = scale * (ofMain * east - main.east());
        by[4] = scale * (ofMain * north - main.north());
        by[5] = scale * (ofMain * up - main.up());
        probe.slopeEast -= by[0];
        probe.slopeNorth -= by[1];
        probe.slopeUp -= by[2];
    }

    @Override
    public int parameterCount() {
        return PARAMETERS;
    }

    @Override
    public int lengthCount() {
        return 3;
    }

    /** The moment that fits goes as the cube of the range, so a step follows that curve, and not its tangent. */
    @Override
    public Dipole moved(double[] step, int first, Site site) {
        double up = site.belowSensors(place.up() + step[first + 2], ground);
        double growth = (place.up() - up) / range(site);
        double curve = growth > -0.2 ? Math.pow(1 + growth, 3) / (1 + 3 * growth) : 1;
        return new Dipole(
                new Vector(place.east() + step[first], place.north() + step[first + 1], up),
                moment.plus(new Vector(step[first + 3], step[first + 4], step[first + 5]))
                        .times(curve),
                ground);
    }

    @Override
    public double[] penalties(Site site) {
        Vector lean =
                moment.times(1 / (moment.length() + 1e-12)).minus(site.field()).times(1 / DIRECTION_SPREAD);
        return new double[] {site.heightPenalty(place.up(), ground), lean.east(), lean.north(), lean.up()};
    }

    Dipole at(Vector newPlace) {
        return new Dipole(newPlace, moment, ground);
    }

    Dipole times(double factor) {
        return new Dipole(place, moment.times(factor), ground);
    }
}
