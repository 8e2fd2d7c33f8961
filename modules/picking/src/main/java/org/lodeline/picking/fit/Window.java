package org.lodeline.picking.fit;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The readings around some bodies, in which they are fitted together. */
final class Window {
    static final int STEPS = 25;

    final Site site;
    final List<Transect> transects;

    /** The moments that fit best at a place, and the chi-squared that they gain. */
    record Trial(Vector moment, double gain) {}

    /**
     * Takes the circles around some bodies.
     *
     * @param fixed gives the sources that are not fitted, for each stretch
     */
    Window(
            Coverage coverage,
            Navigation navigation,
            List<? extends Body> around,
            Function<Stretch, List<Source>> fixed) {
        site = coverage.site;
        double radius = around.stream()
                .mapToDouble(body -> coverage.windowRadius(coverage.slant(body)))
                .max()
                .orElseThrow();
        transects = coverage.within(around.stream().map(Body::place).toList(), radius).stream()
                .map(stretch -> {
                    double reach = stretch.radiusMetres();
                    Map<Boolean, List<Source>> byNearness = fixed.apply(stretch).stream()
                            .collect(Collectors.partitioningBy(source -> gap(source, stretch.middle(), site) < reach));
                    return new Transect(
                            stretch,
                            site,
                            navigation,
                            byNearness.getOrDefault(true, List.of()),
                            byNearness.getOrDefault(false, List.of()));
                })
                .toList();
    }

    private Window(Site site, List<Transect> transects) {
        this.site = site;
        this.transects = transects;
    }

    /** Returns the distance on the map from a place to where a source's gradient begins to matter. */
    private static double gap(Source source, Vector place, Site site) {
        return source instanceof Route route
                ? route.distanceMetres(place) - 3 * route.nodeNear(place).range(site)
                : ((Body) source).place().across(place) - 2 * ((Body) source).range(site);
    }

    /** Returns the same readings with no fixed sources. */
    Window alone() {
        return new Window(site, transects.stream().map(Transect::alone).toList());
    }

    /** Returns the sources of a model that reach a stretch, but for some. */
    static Function<Stretch, List<Source>> allBut(Model model, List<? extends Source> free) {
        return stretch -> {
            double radius = stretch.radiusMetres();
            return Stream.<Source>concat(
                            model.reaching(stretch.middle(), radius).stream().filter(dipole -> !free.contains(dipole)),
                            model.routes.stream()
                                    .filter(route -> !free.contains(route))
                                    .map(route -> route.around(stretch.middle(), radius)))
                    .toList();
        };
    }

    /** Returns the misfit of bodies as they are, with no line shifted. */
    Solution start(List<? extends Body> bodies) {
        return new Solution(this, bodies, new double[Transect.SHIFTS * transects.size()]);
    }

    Solution fit(List<? extends Body> bodies) {
        return start(bodies).improved(STEPS);
    }

    /** Fits the moments of a body to whitened residuals. A cylinder's two are the first of the vector's. */
    Trial trial(Body body, double[][] residuals) {
        int count = body.parameterCount() - body.lengthCount();
        double[][] normal = new double[count][count];
        double[] right = new double[count];
        for (int t = 0; t < residuals.length; t++) {
            double[][] kernels = transects.get(t).kernels(body);
            for (int j = 0; j < count; j++) {
                right[j] += Symmetric.dot(kernels[j], residuals[t]);
                for (int k = 0; k <= j; k++) {
                    normal[j][k] += Symmetric.dot(kernels[j], kernels[k]);
                }
            }
        }
        double[] moments = new Symmetric(normal, 1e-3).solve(right);
        return new Trial(new Vector(moments[0], moments[1], count > 2 ? moments[2] : 0), Symmetric.dot(moments, right));
    }
}
