package org.lodeline.numerics;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/** Robust statistics that pass over missing values, and are NaN when all are missing. */
public final class Statistics {
    /** The standard deviation of a normal distribution, in median absolute deviations. */
    private static final double SIGMA_PER_MAD = 1.4826;

    /** So short a range is quicker to sort than to partition. */
    private static final int MAX_SORTED_RANGE = 8;
    /** Good pivots finish any array in about half as many rounds, so more mean an input that defeats them. */
    private static final int MAX_ROUNDS = 60;

    private Statistics() {}

    /** Returns the quantile at a fraction from 0 to 1, interpolating between ranks. */
    public static double quantile(double[] values, double fraction) {
        double[] present = new double[values.length];
        int count = 0;
        for (double value : values) {
            if (Double.isFinite(value)) {
                // Adding 0 turns -0 into 0, so that a difference's sign gives the order.
                present[count++] = value + 0.0;
            }
        }
        if (count == 0) {
            return Double.NaN;
        }

        double rank = fraction * (count - 1);
        int below = (int) rank;
        select(present, count, below);
        double next = present[Math.min(below + 1, count - 1)];
        for (int i = below + 2; i < count; i++) {
            next = present[i] < next ? present[i] : next;
        }
        return present[below] + (rank - below) * (next - present[below]);
    }

    /** Puts the value of a rank in its place, with none greater before it and none less after (Hoare's Find). */
    private static void select(double[] values, int count, int rank) {
        int from = 0;
        int to = count;
        // Sorting finishes a short range, or one whose pivots have kept failing.
        for (int round = 0; to - from > MAX_SORTED_RANGE && round < MAX_ROUNDS; round++) {
            double first = values[from];
            double last = values[to - 1];
            double pivot = Math.max(Math.min(first, last), Math.min(Math.max(first, last), values[(from + to) >>> 1]));
            int split = moveLesserFirst(values, from, to, pivot);
            if (rank < split) {
                to = split;
            } else if (split > from) {
                from = split;
            } else {
                // The pivot is the least value, so it is taken off with all its repeats.
                from = moveLesserFirst(values, from, to, Math.nextUp(pivot));
                if (rank < from) {
                    return;
                }
            }
        }
        Arrays.sort(values, from, to);
    }

    /**
     * Moves the values of a range that are under a limit to its start, and returns where they end. It has no branch,
     * because the processor would guess half of them wrong.
     */
    private static int moveLesserFirst(double[] values, int from, int to, double limit) {
        int split = from;
        for (int i = from; i < to; i++) {
            double value = values[i];
            values[i] = values[split];
            values[split] = value;
            split += (int) (Double.doubleToRawLongBits(value - limit) >>> 63);
        }
        return split;
    }

    public static double median(double[] values) {
        return quantile(values, 0.5);
    }

    /** Returns the standard deviation that the median absolute deviation implies. */
    public static double robustSigma(double[] values) {
        double median = median(values);
        double[] deviations = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            deviations[i] = Math.abs(values[i] - median);
        }
        return SIGMA_PER_MAD * median(deviations);
    }

    /** Returns the count, least, greatest and mean of the values that are present. */
    public static DoubleSummaryStatistics summary(double[] values) {
        return summary(values, 0, values.length);
    }

    /** Gives what a {@link GridSource} does by default, on all cores and with no copies. */
    static DoubleSummaryStatistics summaryByRows(double[] values, int columns) {
        DoubleSummaryStatistics all = new DoubleSummaryStatistics();
        IntStream.range(0, values.length / columns)
                .parallel()
                .mapToObj(row -> summary(values, row * columns, (row + 1) * columns))
                .toList()
                .forEach(all::combine);
        return all;
    }

    private static DoubleSummaryStatistics summary(double[] values, int from, int to) {
        long count = 0;
        double min = Double.POSITIVE_INFINITY;
        double max = Double.NEGATIVE_INFINITY;
        // Summed from the first value, times and coordinates keep their digits without compensation.
        double first = 0;
        double sum = 0;
        for (int i = from; i < to; i++) {
            double value = values[i];
            if (Double.isFinite(value)) {
                first = count++ == 0 ? value : first;
                min = value < min ? value : min;
                max = value > max ? value : max;
                sum += value - first;
            }
        }
        return new DoubleSummaryStatistics(
                count, min, max, Double.isNaN(count * first + sum) ? 0 : count * first + sum);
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
