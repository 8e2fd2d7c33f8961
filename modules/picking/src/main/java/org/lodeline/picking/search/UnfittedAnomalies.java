package org.lodeline.picking.search;

import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.lodeline.picking.api.Vector;
import org.lodeline.picking.fit.Cells;
import org.lodeline.picking.fit.Route;
import org.lodeline.picking.fit.Site;
import org.lodeline.picking.fit.readings.PlainAnomaly;

/**
 * Holds a target list against the anomalies that the readings plainly show, so that no fit can make one disappear. An
 * anomaly is accounted for by a target or a pipeline beside it, or as the flank of a larger one. Any other is a target
 * of its own.
 */
final class UnfittedAnomalies {
    /** Two anomalies within this many sensor heights overlap, however narrow they are. */
    private static final double OVERLAP_HEIGHTS = 1.5;

    /** A field that a sensor's height has smoothed is wider than this share of that height. */
    private static final double MIN_WIDTH_HEIGHTS = 0.3;

    /** A glitch of the sensor lasts fewer readings than this. */
    private static final int MIN_READINGS = 3;

    /** The size of an anomaly depends on the background that is taken, so a flank must be one by a margin. */
    private static final double FLANK_SHARE = 0.75;

    /** A small anomaly that the fits reproduce may be a lobe of a deep source, which lies this far from it. */
    private static final double LOBE_RESOLUTIONS = 2;

    /** An anomaly under this size counts as small. */
    private static final double SMALL_NANOTESLA = 20;

    /** These become targets. */
    final List<PlainAnomaly> listed = new ArrayList<>();

    final List<PlainAnomaly> spikes = new ArrayList<>();
    final List<PlainAnomaly> onPipelines = new ArrayList<>();

    private final Site site;
    private final double resolutionMetres;
    private final Cells<List<Vector>> marks;
    private final Cells<PlainAnomaly> larger;

    /**
     * Sorts the anomalies of a search.
     *
     * @param anomalies the largest first
     * @param explained those of them that the fitted sources reproduce
     * @param paths the point, the two ends or the closed outline of each fitted target
     */
    UnfittedAnomalies(
            List<PlainAnomaly> anomalies,
            Set<PlainAnomaly> explained,
            List<List<Vector>> paths,
            List<Route> routes,
            Site site) {
        this.site = site;
        resolutionMetres = site.resolutionMetres();
        marks = new Cells<>(4 * resolutionMetres);
        larger = new Cells<>(PlainAnomaly.MAX_FLANK_REACHES * resolutionMetres);
        paths.forEach(this::mark);
        for (PlainAnomaly anomaly : anomalies) {
            double reach = reachMetres(anomaly, explained.contains(anomaly));
            if (isSpike(anomaly)) {
                spikes.add(anomaly);
            } else if (!anomaly.isFlankOfAny(larger, FLANK_SHARE * reach)) {
                larger.add(anomaly, anomaly.place(), 0);
                account(anomaly, reach, routes);
            }
        }
    }

    /** Returns how near a target must be to account for an anomaly. */
    private double reachMetres(PlainAnomaly anomaly, boolean reproduced) {
        if (!reproduced) {
            // It is another thing than its neighbour, unless the two overlap.
            return Math.min(resolutionMetres, Math.max(anomaly.widthMetres(), OVERLAP_HEIGHTS * site.heightMetres()));
        }
        return anomaly.sizeNanotesla() < SMALL_NANOTESLA ? LOBE_RESOLUTIONS * resolutionMetres : resolutionMetres;
    }

    private void account(PlainAnomaly anomaly, double reachMetres, List<Route> routes) {
        Vector place = anomaly.place();
        if (marks.near(place, reachMetres).stream().anyMatch(path -> distanceMetres(place, path) <= reachMetres)) {
            return;
        }
        if (routes.stream().anyMatch(route -> route.distanceMetres(place) <= reachMetres)) {
            onPipelines.add(anomaly);
        } else {
            listed.add(anomaly);
        }
    }

    private void mark(List<Vector> path) {
        Vector first = path.get(0);
        marks.add(
                path,
                first,
                path.stream().mapToDouble(first::horizontalDistanceMetres).max().orElseThrow());
    }

    private boolean isSpike(PlainAnomaly anomaly) {
        return site.groundKnown()
                && anomaly.passage().last() - anomaly.passage().first() + 1 < MIN_READINGS
                && anomaly.widthMetres() < MIN_WIDTH_HEIGHTS * site.heightMetres();
    }

    private static double distanceMetres(Vector place, List<Vector> path) {
        double nearestMetres = Double.POSITIVE_INFINITY;
        for (int i = 0; i < path.size(); i++) {
            Vector from = path.get(Math.max(0, i - 1));
            Vector to = path.get(i);
            nearestMetres = Math.min(
                    nearestMetres,
                    Line2D.ptSegDist(from.east(), from.north(), to.east(), to.north(), place.east(), place.north()));
        }
        return nearestMetres;
    }
}
