package org.lodeline.picking.fit.solve;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.lodeline.numerics.GridGeometry;
import org.lodeline.numerics.Spill;
import org.lodeline.picking.api.Vector;
import org.lodeline.picking.fit.Site;
import org.lodeline.picking.fit.noise.Whitener;
import org.lodeline.picking.fit.readings.Coverage;
import org.lodeline.picking.fit.readings.Pass;
import org.lodeline.picking.fit.readings.Stretch;

/** The smallest moment along the main field that a search would list, at one burial depth. */
public final class DetectionLimit {
    /** Its reach is found in steps of a twentieth of the sensors' height. */
    private static final double STRIDES_PER_HEIGHT = 20;

    /** The line that is imagined for infill has at most this many samples each way. */
    private static final int MAX_HALF_SAMPLES = 2000;

    /** The ground and the slant distance are taken from a sample up to this many line spacings away. */
    private static final double MAX_SPACINGS = 12;

    /**
     * A source must promise this many times the evidence, as noise may work against it, and weak neighbours add to the
     * noise.
     */
    private static final double MARGIN = 3;

    /** The readings within this many slant distances hold nearly all of a source's gain. */
    private static final double WINDOW_SLANTS = 1.1;

    private final Fitter fitter;
    private final Site site;
    private final double burialMetres;
    private final double neededGain;

    public DetectionLimit(Fitter fitter, double burialMetres, double evidence) {
        this.fitter = fitter;
        this.burialMetres = burialMetres;
        site = fitter.coverage.site;
        neededGain = MARGIN * evidence * fitter.noise.inflationAt(site.heightMetres() + burialMetres);
    }

    /** Returns the distance beyond which a reading has no bearing on the limits at nodes that span a diagonal. */
    public static double influenceMetres(Site site, double burialMetres, double diagonalMetres) {
        double range = site.heightMetres() + burialMetres;
        double inGaps = WINDOW_SLANTS * Math.hypot(range, MAX_SPACINGS * site.spacingMetres() + diagonalMetres / 4);
        double alongLines = WINDOW_SLANTS * Math.hypot(range, site.spacingMetres() + diagonalMetres / 4)
                + (NoiseWeights.INFLUENCE_SAMPLES + Whitener.ORDER / 2.0) * site.stepMetres();
        return diagonalMetres + Math.max(inGaps, alongLines);
    }

    /** Returns the limit in A m^2 at each node of a few that lie close together. It is infinite far from all lines. */
    public double[] on(GridGeometry nodes) {
        Vector middle =
                new Vector(nodes.easting((nodes.columns() - 1) / 2.0), nodes.northing((nodes.rows() - 1) / 2.0), 0);
        return around(
                middle,
                nodes.nodeBounds().diagonal() / 2,
                IntStream.range(0, nodes.nodeCount())
                        .mapToObj(node -> new Vector(
                                nodes.easting(node % nodes.columns()),
                                nodes.northing(Math.floorDiv(node, nodes.columns())),
                                0))
                        .toList());
    }

    /** Returns the limit in A m^2 at a place on the map. */
    public double at(Vector place) {
        return around(place, site.spacingMetres() / 2, List.of(place))[0];
    }

    private double[] around(Vector middle, double radiusMetres, List<Vector> places) {
        Optional<Coverage.Sample> nearest = fitter.coverage
                .nearest(middle, site.spacingMetres())
                .or(() -> fitter.coverage.nearest(middle, MAX_SPACINGS * site.spacingMetres()));
        double slant = Math.hypot(
                site.heightMetres() + burialMetres,
                nearest.map(sample -> sample.place().horizontalDistanceMetres(middle))
                                .orElse(0.0)
                        + radiusMetres / 2);
        List<Transect> transects =
                fitter.coverage.within(List.of(middle), radiusMetres + WINDOW_SLANTS * slant).stream()
                        .map(stretch -> new Transect(stretch, site, fitter.navigation, List.of()))
                        .toList();
        double ground =
                nearest.map(sample -> fitter.coverage.groundAt(middle, sample)).orElse(0.0);
        return moments(
                transects,
                places.stream()
                        .map(place -> place.atHeight(ground - burialMetres))
                        .toList());
    }

    private double[] moments(List<Transect> transects, List<Vector> places) {
        double[] sums = new double[places.size()];
        for (Transect transect : transects) {
            double[] gains = transect.gains(places);
            Arrays.setAll(sums, i -> sums[i] + gains[i]);
        }
        return Arrays.stream(sums).map(gain -> Math.sqrt(neededGain / gain)).toArray();
    }

    /** Returns how far to either side one more straight line, at the usual height and noise, would detect a moment. */
    public double reachMetres(double moment, Vector course) {
        Pass usual = fitter.coverage.passes.stream()
                .max(Comparator.comparingInt(pass -> pass.size))
                .orElseThrow();
        double step = usual.place(usual.size / 2).horizontalDistanceMetres(usual.place(usual.size / 2 + 1));
        int half = (int) Math.min(
                MAX_HALF_SAMPLES, Math.ceil(4 * (site.heightMetres() + burialMetres + site.spacingMetres()) / step));
        Pass line = new Pass("", usual.sensors, 2 * half + 1, step, new Spill(0));
        line.whiteners.addAll(usual.whiteners);
        double lowest = IntStream.range(0, usual.sensors.size())
                .mapToDouble(sensor -> usual.up.get(sensor * usual.size))
                .min()
                .orElseThrow();
        for (int i = 0; i < line.count(); i++) {
            line.weights.put(i, 1);
            line.east.put(i, (i % line.size - half) * step * course.east());
            line.north.put(i, (i % line.size - half) * step * course.north());
            line.up.put(i, site.heightMetres() + usual.up.get(i / line.size * usual.size) - lowest);
        }
        List<Transect> alone =
                List.of(new Transect(new Stretch(line, 0, line.size), site, fitter.navigation, List.of()));
        DoublePredicate seen =
                aside -> moments(alone, List.of(course.right().times(aside).atHeight(-burialMetres)))[0] <= moment;
        double stride = site.heightMetres() / STRIDES_PER_HEIGHT;
        double reach = 0;
        for (double aside = 0;
                aside < 20 * site.spacingMetres() && seen.test(aside) && seen.test(-aside);
                aside += stride) {
            reach = aside;
        }
        return reach;
    }

    /**
     * Returns the direction that most of the track has, either way. Doubling the angles makes opposite courses agree.
     */
    public Vector course() {
        double sine = 0;
        double cosine = 0;
        for (Pass pass : fitter.coverage.passes) {
            for (Stretch piece : Coverage.piecesOf(pass)) {
                Vector course = pass.course(piece.first());
                sine += 2 * course.east() * course.north();
                cosine += course.north() * course.north() - course.east() * course.east();
            }
        }
        double azimuth = Math.atan2(sine, cosine) / 2;
        return new Vector(Math.sin(azimuth), Math.cos(azimuth), 0);
    }
}
