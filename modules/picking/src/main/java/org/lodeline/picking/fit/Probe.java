package org.lodeline.picking.fit;

/** Sums the fields of bodies at one place. It is reused, as it lies in the innermost loop. */
final class Probe {
    final Vector main;
    double east;
    double north;
    double up;

    /** The anomalous field. */
    double fieldEast;

    double fieldNorth;
    double fieldUp;

    /** The gradient of its part along the main field. */
    double slopeEast;

    double slopeNorth;
    double slopeUp;

    /** The derivatives of that part by the parameters of the body that was added last. */
    final double[] derivatives = new double[Dipole.PARAMETERS];

    private final double strength;

    Probe(Site site) {
        main = site.field();
        strength = site.strengthNanotesla();
    }

    /** Moves to a place, with no field yet. */
    Probe at(double newEast, double newNorth, double newUp) {
        east = newEast;
        north = newNorth;
        up = newUp;
        fieldEast = 0;
        fieldNorth = 0;
        fieldUp = 0;
        slopeEast = 0;
        slopeNorth = 0;
        slopeUp = 0;
        return this;
    }

    /** Returns the total-field anomaly, |F + B| - |F|. */
    double anomaly() {
        double along = fieldEast * main.east() + fieldNorth * main.north() + fieldUp * main.up();
        return Math.sqrt(strength * (strength + 2 * along)
                        + fieldEast * fieldEast
                        + fieldNorth * fieldNorth
                        + fieldUp * fieldUp)
                - strength;
    }
}
