package org.lodeline.numerics;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/** Robust statistics that pass over missing values, and are NaN when all are missing. */
public final class Statistics {
    /** The standard deviation of a normal distribution, in median absolute deviations. */
    private static final double SIGMA_PER_MAD = 1.4826;

    private Statistics() {}

    /** Returns the quantile at a fraction from 0 to 1, interpolating between ranks. */
    public static double quantile(double[] values, double fraction) {
        double[] sorted = new double[values.length];
        int count = 0;
        for (double value : values) {
            if (Double.isFinite(value)) {
                sorted[count++] = value;
            }
        }
        if (count == 0) {
            return Double.NaN;
        }

        Arrays.sort(sorted, 0, count);
        double rank = fraction * (count - 1);
        int below = (int) rank;
        return sorted[below] + (rank - below) * (sorted[Math.min(below + 1, count - 1)] - sorted[below]);
    }

    public static double median(double[] values) {
        return quantile(values, 0.5);
    }

    /** Returns the standard deviation that the median absolute deviation implies. */
    public static double robustSigma(double[] values) {
        double median = median(values);
        return SIGMA_PER_MAD
                * median(Arrays.stream(values).map(v -> Math.abs(v - median)).toArray());
    }

    /** Returns the count, least, greatest and mean of the values that are present. */
    public static DoubleSummaryStatistics summary(double[] values) {
        return Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
    }

    /** Returns the nearest in ratio of 1, 2, 2.5 and 5 times a power of ten to a positive value. */
    public static double roundNumber(double value) {
        int exponent = (int) Math.floor(Math.log10(value));
        double best = Double.NaN;
        for (double mantissa : new double[] {1, 2, 2.5, 5, 10}) {
            double candidate =
                    BigDecimal.valueOf(mantissa).scaleByPowerOfTen(exponent).doubleValue();
            if (Double.isNaN(best) || Math.abs(Math.log(candidate / value)) < Math.abs(Math.log(best / value))) {
                best = candidate;
            }
        }
        return best;
    }
}
