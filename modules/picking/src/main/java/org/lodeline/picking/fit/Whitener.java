package org.lodeline.picking.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.lodeline.numerics.Statistics;

/**
 * Turns one sensor's background into white noise of unit variance. Each step between samples is predicted from those
 * before it, and from the steps of the sensor before, and the error is kept. Least squares on the result is generalised
 * least squares on the readings, so drift, geology, swell and whatever two sensors share need no parameters.
 */
final class Whitener {
    /** The steps that predict the next: those of four sensor heights. */
    static final int ORDER = 14;

    private static final int ROUNDS = 5;
    private static final int MOST_ROWS = 40_000;
    private static final int ROWS_PER_UNKNOWN = 12;

    /** No magnetometer is quieter than this, and perfect readings would have no covariance to invert. */
    private static final double LEAST_NOISE_NANOTESLA = 0.005;

    /** For a sample with k before it, the taps on itself and on those; the last serve all later samples. */
    private final double[][] own;

    /** The same on the sensor before. They are empty for the first sensor. */
    private final double[][] other;

    private Whitener(double[][] own, double[][] other) {
        this.own = own;
        this.other = other;
    }

    /** One sensor's part of an array of all sensors. The sensor before it lies just before. */
    static final class Series {
        final double[] values;
        final int first;
        final int count;

        Series(double[] values, int first, int count) {
            this.values = values;
            this.first = first;
            this.count = count;
        }
    }

    /**
     * Fits the filter, again and again with less weight on the stretches that it predicts badly, which are anomalies.
     */
    static Whitener fit(List<Series> all) {
        boolean paired = all.get(0).first > 0;
        int order = ORDER;
        while (order > 0 && rowCount(all, order) < (long) ROWS_PER_UNKNOWN * order * (paired ? 2 : 1)) {
            order--;
        }
        double[][] rows = rows(all, order, paired);
        int target = rows[0].length - 1;
        double[] weights = new double[rows.length];
        Arrays.fill(weights, 1);
        double[][] products = new double[0][];
        double calibration = 1;
        for (int round = 0; round < ROUNDS; round++) {
            products = products(rows, weights);
            double[] taps = errorTaps(products, target);
            double[] local = Running.meanSquares(
                    Arrays.stream(rows)
                            .mapToDouble(row -> Symmetric.dot(row, taps))
                            .toArray(),
                    Running.REACH);
            double usual = Statistics.median(local) / Running.MEDIAN_OF_WHITE;
            Arrays.setAll(weights, i -> Math.pow(Math.max(1, local[i] / (2 * usual)), -2));
            calibration = usual / variance(products, taps);
        }
        double[][] own = new double[order + 2][];
        double[][] other = new double[order + 2][0];
        own[0] = new double[1];
        for (int known = 0; known <= order; known++) {
            double[] taps = errorTaps(products, paired ? 2 * known + 1 : known);
            double scale = 1 / Math.sqrt(calibration * variance(products, taps));
            own[known + 1] = onLevels(known, lag -> scale * taps[lag == 0 ? target : paired ? 2 * lag - 1 : lag - 1]);
            if (paired) {
                other[known + 1] = onLevels(known, lag -> scale * taps[2 * lag]);
            }
        }
        return new Whitener(own, other);
    }

    private static long rowCount(List<Series> all, int order) {
        return all.stream()
                .mapToLong(series -> Math.max(0, series.count - order - 1))
                .sum();
    }

    /** A row has the predicting steps, the latest first, and then the step to predict. */
    private static double[][] rows(List<Series> all, int order, boolean paired) {
        Random dither = new Random(0);
        long stride = 1 + rowCount(all, order) / MOST_ROWS;
        long seen = 0;
        List<double[]> rows = new ArrayList<>();
        for (Series series : all) {
            double[] own = steps(series.values, series.first, series.count, dither);
            double[] other = paired ? steps(series.values, series.first - series.count, series.count, dither) : own;
            for (int i = order; i < own.length; i++) {
                // Rows are kept in runs, whose errors show how disturbed a stretch is.
                if (seen++ / (16 * Running.REACH) % stride == 0) {
                    int now = i;
                    rows.add(DoubleStream.concat(
                                    paired
                                            ? IntStream.rangeClosed(0, 2 * order)
                                                    .mapToDouble(k -> (k % 2 == 0 ? other : own)[now - (k + 1) / 2])
                                            : IntStream.rangeClosed(1, order).mapToDouble(k -> own[now - k]),
                                    DoubleStream.of(own[now]))
                            .toArray());
                }
            }
        }
        return rows.toArray(double[][]::new);
    }

    private static double[] steps(double[] values, int first, int count, Random dither) {
        double[] steps = new double[count - 1];
        double before = values[first];
        for (int i = 0; i < steps.length; i++) {
            double now = values[first + i + 1] + LEAST_NOISE_NANOTESLA * Math.sqrt(12) * (dither.nextDouble() - 0.5);
            steps[i] = now - before;
            before = now;
        }
        return steps;
    }

    private static double[][] products(double[][] rows, double[] weights) {
        double[][] products = new double[rows[0].length][rows[0].length];
        double total = Arrays.stream(weights).sum();
        for (int i = 0; i < rows.length; i++) {
            double[] row = rows[i];
            for (int j = 0; j < row.length; j++) {
                double weighted = weights[i] / total * row[j];
                double[] sums = products[j];
                for (int k = 0; k < row.length; k++) {
                    sums[k] += weighted * row[k];
                }
            }
        }
        return products;
    }

    /** Returns what to multiply a row by for the error of a prediction from its first steps. */
    private static double[] errorTaps(double[][] products, int used) {
        int target = products.length - 1;
        double[] gains = new Symmetric(products, 0).solve(Arrays.copyOf(products[target], used));
        return IntStream.rangeClosed(0, target)
                .mapToDouble(k -> k == target ? 1 : k < used ? -gains[k] : 0)
                .toArray();
    }

    private static double variance(double[][] products, double[] taps) {
        return Math.max(
                1e-12,
                Symmetric.dot(
                        taps,
                        Arrays.stream(products)
                                .mapToDouble(row -> Symmetric.dot(row, taps))
                                .toArray()));
    }

    private static double[] onLevels(int known, IntToDoubleFunction onSteps) {
        double[] taps = new double[known + 2];
        for (int lag = 0; lag <= known; lag++) {
            taps[lag] += onSteps.applyAsDouble(lag);
            taps[lag + 1] -= onSteps.applyAsDouble(lag);
        }
        return taps;
    }

    /** Whitens one sensor's part of an array of all sensors, as if nothing came before it. */
    void apply(double[] from, int first, int count, double[] to) {
        for (int i = 0; i < count; i++) {
            int known = Math.min(i, own.length - 1);
            to[first + i] = convolve(own[known], from, first + i) + convolve(other[known], from, first - count + i);
        }
    }

    /** Does the same to four arrays from one onwards, which is over twice as fast as one by one. */
    void applyToFour(double[][] from, int array, int first, int count, double[][] to) {
        double[] a = from[array];
        double[] b = from[array + 1];
        double[] c = from[array + 2];
        double[] d = from[array + 3];
        for (int i = 0; i < count; i++) {
            double sumA = 0;
            double sumB = 0;
            double sumC = 0;
            double sumD = 0;
            for (int side = 0; side < 2; side++) {
                double[] taps = (side == 0 ? own : other)[Math.min(i, own.length - 1)];
                int last = first - side * count + i;
                for (int lag = 0; lag < taps.length; lag++) {
                    sumA += taps[lag] * a[last - lag];
                    sumB += taps[lag] * b[last - lag];
                    sumC += taps[lag] * c[last - lag];
                    sumD += taps[lag] * d[last - lag];
                }
            }
            to[array][first + i] = sumA;
            to[array + 1][first + i] = sumB;
            to[array + 2][first + i] = sumC;
            to[array + 3][first + i] = sumD;
        }
    }

    /** Returns a lone sensor's values whitened, as if any other sensor read nothing. */
    double[] alone(double[] values) {
        double[] white = new double[values.length];
        Arrays.setAll(white, i -> convolve(own[Math.min(i, own.length - 1)], values, i));
        return white;
    }

    private static double convolve(double[] taps, double[] values, int last) {
        double even = 0;
        double odd = taps.length % 2 == 1 ? taps[taps.length - 1] * values[last - taps.length + 1] : 0;
        for (int lag = 1; lag < taps.length; lag += 2) {
            even += taps[lag - 1] * values[last - lag + 1];
            odd += taps[lag] * values[last - lag];
        }
        return even + odd;
    }

    /** Returns the error in nT with which a reading is predicted. */
    double noiseNanotesla() {
        return 1 / own[own.length - 1][0];
    }
}
