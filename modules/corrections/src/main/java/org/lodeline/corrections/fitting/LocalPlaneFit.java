package org.lodeline.corrections.fitting;

import java.util.List;

/**
 * The field that neighbouring lines agree on. At each place it is a plane through the nodes around it, fitted by least
 * squares with Gaussian weights.
 */
public final class LocalPlaneFit {
    /** Holds each slope a little towards 0, so that the nodes of a lone straight line have a plane too. */
    private static final double SLOPE_DAMPING = 1e-6;

    /** Beyond three standard deviations, a node's weight is about 1% or less. */
    private static final int REACH_SIGMAS = 3;

    private final ReadingIndex index;
    private final double sigmaMetres;

    /** Takes the lines, and the standard deviation of the Gaussian weights. */
    public LocalPlaneFit(List<LineNodes> lines, double sigmaMetres) {
        this.sigmaMetres = sigmaMetres;
        index = new ReadingIndex(
                lines.stream().flatMap(line -> line.points().stream()).toList(), REACH_SIGMAS * sigmaMetres);
    }

    /** Returns how far one of the lines stands above that field. */
    public LineNodes excess(LineNodes line) {
        List<ReadingIndex.Point> nodes = line.points();
        double[] excesses = new double[nodes.size()];
        int end = 0;
        for (int first = 0; first < excesses.length; first = end) {
            long cell = index.cellOf(nodes.get(first));
            Surroundings around = new Surroundings(index.around(nodes.get(first)));
            for (end = first; end < excesses.length && index.cellOf(nodes.get(end)) == cell; end++) {
                excesses[end] = heightAtCentre(around.normalEquations(nodes.get(end)));
            }
        }
        return line.withValues(excesses);
    }

    /** The nodes that may be in reach of one cell, gathered once for all of a line's nodes in it. */
    private final class Surroundings {
        private final double[] eastings;
        private final double[] northings;
        private final double[] values;

        // Of the nodes in reach of a centre: their offsets in standard deviations, their falls and their weights.
        private final double[] easts;
        private final double[] norths;
        private final double[] falls;
        private final double[] weights;

        Surroundings(List<ReadingIndex.Point> nodes) {
            int count = nodes.size();
            eastings = new double[count];
            northings = new double[count];
            values = new double[count];
            easts = new double[count];
            norths = new double[count];
            falls = new double[count];
            weights = new double[count];
            for (int i = 0; i < count; i++) {
                ReadingIndex.Point node = nodes.get(i);
                eastings[i] = node.easting();
                northings[i] = node.northing();
                values[i] = node.value();
            }
        }

        /** Fills in the figures of the nodes that are in reach, and returns their number. */
        private int weigh(ReadingIndex.Point centre) {
            double reachMetres = REACH_SIGMAS * sigmaMetres;
            int count = 0;
            for (int i = 0; i < eastings.length; i++) {
                double east = eastings[i] - centre.easting();
                double north = northings[i] - centre.northing();
                if (east * east + north * north <= reachMetres * reachMetres) {
                    easts[count] = east / sigmaMetres;
                    norths[count] = north / sigmaMetres;
                    falls[count++] = centre.value() - values[i];
                }
            }
            for (int i = 0; i < count; i++) {
                weights[i] = Math.exp(-(easts[i] * easts[i] + norths[i] * norths[i]) / 2);
            }
            return count;
        }

        /** Returns the rows for the plane's height and its two slopes, each ending in its right-hand side. */
        double[][] normalEquations(ReadingIndex.Point centre) {
            int count = weigh(centre);
            double weight = 0;
            double east = 0;
            double north = 0;
            double fall = 0;
            double eastEast = 0;
            double eastNorth = 0;
            double eastFall = 0;
            double northEast = 0;
            double northNorth = 0;
            double northFall = 0;
            for (int i = 0; i < count; i++) {
                double weightedEast = weights[i] * easts[i];
                double weightedNorth = weights[i] * norths[i];
                weight += weights[i];
                east += weightedEast;
                north += weightedNorth;
                fall += weights[i] * falls[i];
                eastEast += weightedEast * easts[i];
                eastNorth += weightedEast * norths[i];
                eastFall += weightedEast * falls[i];
                northEast += weightedNorth * easts[i];
                northNorth += weightedNorth * norths[i];
                northFall += weightedNorth * falls[i];
            }
            return new double[][] {
                {weight, east, north, fall},
                {east, eastEast, eastNorth, eastFall},
                {north, northEast, northNorth, northFall}
            };
        }
    }

    /** A plane is fitted, and not a mean, so that a slope is no excess at the survey's edge. */
    private static double heightAtCentre(double[][] sums) {
        // Eliminating the two slopes from the normal equations leaves the plane's height at the centre.
        for (int pivot = 2; pivot > 0; pivot--) {
            for (int i = 0; i < pivot; i++) {
                double factor = sums[i][pivot] / (sums[pivot][pivot] + SLOPE_DAMPING);
                for (int j = 0; j < 4; j++) {
                    sums[i][j] -= factor * sums[pivot][j];
                }
            }
        }
        return sums[0][3] / sums[0][0];
    }
}
