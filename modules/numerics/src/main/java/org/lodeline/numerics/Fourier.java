package org.lodeline.numerics;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jtransforms.fft.DoubleFFT_1D;

/**
 * The two-dimensional transform of real values, as the half of the spectrum with no negative wavenumber along the rows.
 */
final class Fourier {
    private static final int COLUMNS_PER_TASK = 8;

    private Fourier() {}

    /** Returns rows of complex coefficients, with real and imaginary parts in turn. */
    static double[][] forward(int columns, int rows, IntFunction<double[]> rowAt) {
        double[][] half = new double[rows][];
        DoubleFFT_1D along = new DoubleFFT_1D(columns);
        IntStream.range(0, rows).parallel().forEach(row -> {
            double[] packed = Arrays.copyOf(rowAt.apply(row), 2 * (columns / 2 + 1));
            along.realForward(packed);
            // JTransforms puts the last value that it has no room for in place of the mean's imaginary part.
            packed[columns] = packed[1];
            packed[1] = 0;
            half[row] = packed;
        });
        DoubleFFT_1D across = new DoubleFFT_1D(rows);
        eachColumn(half, across::complexForward);
        return half;
    }

    /** Turns the first rows of a half spectrum back into values, in place. */
    static void inverse(double[][] half, int columns, int wantedRows) {
        DoubleFFT_1D across = new DoubleFFT_1D(half.length);
        eachColumn(half, column -> across.complexInverse(column, true));
        DoubleFFT_1D along = new DoubleFFT_1D(columns);
        IntStream.range(0, wantedRows).parallel().forEach(row -> {
            half[row][1] = half[row][columns];
            along.realInverse(half[row], true);
        });
    }

    /** Returns the wavenumber of a coefficient in rad/m. */
    static double wavenumber(int index, int count, double cell) {
        return 2 * Math.PI * (index <= count / 2 ? index : index - count) / (count * cell);
    }

    /** Columns are copied out a few at a time, which reads each line of the cache once. */
    private static void eachColumn(double[][] half, Consumer<double[]> transform) {
        int count = half[0].length / 2;
        IntStream.range(0, (count + COLUMNS_PER_TASK - 1) / COLUMNS_PER_TASK)
                .parallel()
                .forEach(task -> {
                    int first = task * COLUMNS_PER_TASK;
                    double[][] columns = new double[Math.min(COLUMNS_PER_TASK, count - first)][2 * half.length];
                    for (int row = 0; row < half.length; row++) {
                        for (int i = 0; i < columns.length; i++) {
                            columns[i][2 * row] = half[row][2 * (first + i)];
                            columns[i][2 * row + 1] = half[row][2 * (first + i) + 1];
                        }
                    }
                    Arrays.stream(columns).forEach(transform);
                    for (int row = 0; row < half.length; row++) {
                        for (int i = 0; i < columns.length; i++) {
                            half[row][2 * (first + i)] = columns[i][2 * row];
                            half[row][2 * (first + i) + 1] = columns[i][2 * row + 1];
                        }
                    }
                });
    }
}
