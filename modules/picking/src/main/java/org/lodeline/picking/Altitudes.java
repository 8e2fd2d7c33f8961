package org.lodeline.picking;

import java.util.Arrays;
import org.lodeline.numerics.Statistics;

/** Mends an altimeter's record. */
final class Altitudes {
    private static final int REACH_READINGS = 10;

    /** An echo from a fish or a second bounce is off by more than this share. */
    private static final double WILD_SHARE = 0.25;

    private Altitudes() {}

    /** Returns altitudes with wild and missing ones replaced by a straight line between their neighbours. */
    static double[] steadied(double[] altitudes) {
        double[] steady = altitudes.clone();
        for (int first = 0; first < steady.length; first += REACH_READINGS) {
            double usual = Statistics.median(Arrays.copyOfRange(
                    altitudes,
                    Math.max(0, first - REACH_READINGS),
                    Math.min(steady.length, first + 2 * REACH_READINGS)));
            for (int row = first; row < Math.min(steady.length, first + REACH_READINGS); row++) {
                steady[row] = Math.abs(steady[row] / usual - 1) <= WILD_SHARE ? steady[row] : Double.NaN;
            }
        }
        int before = -1;
        for (int row = 0; row < steady.length; row++) {
            if (Double.isFinite(steady[row])) {
                for (int gap = before + 1; gap < row; gap++) {
                    steady[gap] = before < 0
                            ? steady[row]
                            : steady[before] + (steady[row] - steady[before]) * (gap - before) / (row - before);
                }
                before = row;
            }
        }
        if (before >= 0) {
            Arrays.fill(steady, before, steady.length, steady[before]);
        }
        return steady;
    }
}
