package org.lodeline.picking.fit;

import java.util.Arrays;
import org.lodeline.numerics.Statistics;

/** Statistics in a moving window. */
final class Running {
    /** Two sensor heights, in samples. */
    static final int REACH = 7;

    /**
     * The median of the mean square of white noise over that reach each way: chi-squared's with 15 degrees of freedom.
     */
    static final double MEDIAN_OF_WHITE = 0.956;

    private Running() {}

    static double[] meanSquares(double[] values, int reach) {
        double[] means = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            int first = Math.max(0, i - reach);
            int end = Math.min(values.length, i + reach + 1);
            for (int k = first; k < end; k++) {
                means[i] += values[k] * values[k];
            }
            means[i] /= end - first;
        }
        return means;
    }

    /** Returns a quantile of the values around each, which is worked out for blocks of half the reach. */
    static double[] quantiles(double[] values, int reach, double share) {
        double[] quantiles = new double[values.length];
        for (int first = 0; first < values.length; first += reach / 2) {
            int end = Math.min(values.length, first + reach / 2);
            Arrays.fill(
                    quantiles,
                    first,
                    end,
                    Statistics.quantile(
                            Arrays.copyOfRange(
                                    values, Math.max(0, first - reach), Math.min(values.length, end + reach)),
                            share));
        }
        return quantiles;
    }
}
