package org.lodeline.picking.fit.solve;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lodeline.picking.api.Vector;
import org.lodeline.picking.fit.Body;
import org.lodeline.picking.fit.CholeskySolver;
import org.lodeline.picking.fit.Navigation;
import org.lodeline.picking.fit.Site;
import org.lodeline.picking.fit.Source;
import org.lodeline.picking.fit.readings.Coverage;
import org.lodeline.picking.fit.readings.Stretch;

/** The readings around some bodies, in which they are fitted together. */
public final class Window {
    /** One line leaves some directions of a moment undetermined, and this keeps those small. */
    private static final double TRIAL_DAMPING = 1e-3;

    /** A descent takes at most this many steps. Most end sooner, when a step promises too little. */
    static final int STEPS = 25;

    final Site site;
    public final List<Transect> transects;

    /** The moments that fit best at a place, and the chi-squared that they gain. */
    public record Trial(Vector moment, double gain) {}

    /**
     * Takes the circles around some bodies.
     *
     * @param fixed gives the sources that are not fitted, for each stretch
     */
    public Window(
            Coverage coverage,
            Navigation navigation,
            List<? extends Body> around,
            Function<Stretch, List<Source>> fixed) {
        site = coverage.site;
        double radius = around.stream()
                .mapToDouble(body -> coverage.windowRadius(coverage.slant(body)))
                .max()
                .orElseThrow();
        transects = coverage
                .within(around.stream().flatMap(body -> body.outline().stream()).toList(), radius)
                .stream()
                .map(stretch -> new Transect(stretch, site, navigation, fixed.apply(stretch)))
                .toList();
    }

    private Window(Site site, List<Transect> transects) {
        this.site = site;
        this.transects = transects;
    }

    boolean holds(Coverage.Sample sample) {
        int at = sample.index() % sample.pass().size;
        return transects.stream()
                .map(transect -> transect.stretch)
                .anyMatch(
                        stretch -> stretch.pass().equals(sample.pass()) && stretch.first() <= at && at < stretch.end());
    }

    /** Returns the same readings with no fixed sources. */
    public Window alone() {
        return new Window(site, transects.stream().map(Transect::alone).toList());
    }

    /** Returns the sources of a model that reach a stretch, but for some. */
    public static Function<Stretch, List<Source>> allBut(Model model, List<? extends Source> free) {
        return stretch -> {
            double radius = stretch.radiusMetres();
            return Stream.<Source>concat(
                            model.allReaching(stretch.middle(), radius).stream()
                                    .filter(dipole -> !free.contains(dipole)),
                            model.allRoutes().stream()
                                    .filter(route -> !free.contains(route))
                                    .map(route -> route.around(stretch.middle(), radius)))
                    .toList();
        };
    }

    /** Returns the misfit of bodies as they are, with no line shifted. */
    public Solution start(List<? extends Body> bodies) {
        return new Solution(this, bodies, new double[Transect.SHIFTS * transects.size()]);
    }

    public Solution fit(List<? extends Body> bodies) {
        return start(bodies).improved(STEPS);
    }

    /** Fits the moments of a body to whitened residuals. A cylinder's two are the first of the vector's. */
    public Trial trial(Body body, double[][] residuals) {
        int count = body.momentCount();
        double[][] normal = new double[count][count];
        double[] right = new double[count];
        for (int t = 0; t < residuals.length; t++) {
            double[][] kernels = transects.get(t).kernels(body);
            for (int j = 0; j < count; j++) {
                right[j] += CholeskySolver.dot(kernels[j], residuals[t]);
                for (int k = 0; k <= j; k++) {
                    normal[j][k] += CholeskySolver.dot(kernels[j], kernels[k]);
                }
            }
        }
        double[] moments = new CholeskySolver(normal, TRIAL_DAMPING).solve(right);
        return new Trial(
                new Vector(moments[0], moments[1], count > 2 ? moments[2] : 0), CholeskySolver.dot(moments, right));
    }
}
