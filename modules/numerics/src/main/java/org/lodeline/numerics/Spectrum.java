package org.lodeline.numerics;

import java.util.function.DoubleConsumer;
import org.jtransforms.fft.DoubleFFT_2D;

/**
 * The Fourier transform of a grid, ready to be filtered. Blanks are filled smoothly, a plane is taken out, and the
 * edges are continued and tapered; filtering undoes the padding and restores the blanks.
 */
final class Spectrum {
    private static final double FILL_TENSION = 0.5;

    private final Grid grid;
    private final Plane plane;
    private final int columns;
    private final int rows;
    private final DoubleFFT_2D fft;
    private final double[] coefficients;

    /** A filter's response at wavenumbers in rad/m, for a forward transform with exp(-ikx). */
    interface Response {
        double at(double east, double north);
    }

    Spectrum(Grid grid, DoubleConsumer progress) {
        this.grid = grid;
        GridGeometry geometry = grid.geometry();
        GridPoints points = GridPoints.of(grid);
        Grid filled = points.count() == geometry.nodeCount()
                ? grid
                : MinimumCurvature.through(geometry, points, FILL_TENSION, progress);
        plane = Plane.through(edgeOf(filled));
        columns = paddedSize(geometry.columns());
        rows = paddedSize(geometry.rows());
        coefficients = new double[2 * columns * rows];
        for (int row = 0; row < geometry.rows(); row++) {
            for (int column = 0; column < geometry.columns(); column++) {
                double value = grid.at(column, row);
                coefficients[2 * (row * columns + column)] =
                        (Double.isFinite(value) ? value : filled.at(column, row)) - plane.at(column, row);
            }
            pad(2 * row * columns, 2, geometry.columns(), columns);
        }
        for (int column = 0; column < columns; column++) {
            pad(2 * column, 2 * columns, geometry.rows(), rows);
        }
        fft = new DoubleFFT_2D(rows, columns);
        fft.complexForward(coefficients);
    }

    /** Returns the plane that was taken out, which the filtered grids lack. */
    Plane plane() {
        return plane;
    }

    /** Returns the grid filtered by the response: real + i imaginary. */
    double[] filtered(Response real, Response imaginary) {
        GridGeometry geometry = grid.geometry();
        double[] product = new double[coefficients.length];
        for (int row = 0; row < rows; row++) {
            double north = wavenumber(row, rows, geometry.cellNorth());
            for (int column = 0; column < columns; column++) {
                double east = wavenumber(column, columns, geometry.cellEast());
                double re = real.at(east, north);
                double im = imaginary.at(east, north);
                int i = 2 * (row * columns + column);
                product[i] = re * coefficients[i] - im * coefficients[i + 1];
                product[i + 1] = re * coefficients[i + 1] + im * coefficients[i];
            }
        }
        fft.complexInverse(product, true);
        double[] values = grid.values();
        for (int node = 0; node < values.length; node++) {
            if (Double.isFinite(values[node])) {
                values[node] = product[2 * (node / geometry.columns() * columns + node % geometry.columns())];
            }
        }
        return values;
    }

    /** The plane is fitted to the edge, as it is the edge that must meet the padding. */
    private static GridPoints edgeOf(Grid grid) {
        GridGeometry geometry = grid.geometry();
        double[] values = grid.values();
        for (int row = 1; row < geometry.rows() - 1; row++) {
            for (int column = 1; column < geometry.columns() - 1; column++) {
                values[row * geometry.columns() + column] = Double.NaN;
            }
        }
        return GridPoints.of(new Grid(geometry, values));
    }

    /**
     * Continues each end of a row or column at its own value, fading to zero. Its slope is carried on for a few nodes,
     * since a kink would show in every derivative. A mirror would add false sources.
     */
    private void pad(int start, int stride, int count, int padded) {
        int width = padded - count;
        int inward = count > 1 ? stride : 0;
        int last = start + (count - 1) * stride;
        for (int k = 1; k <= width; k++) {
            double fade = 0.5 + 0.5 * Math.cos(Math.PI * k / (width + 1));
            coefficients[last + k * stride] =
                    fade * continued(last, -inward, k) + (1 - fade) * continued(start, inward, width + 1 - k);
        }
    }

    private double continued(int edge, int inward, int nodesOut) {
        double slope = coefficients[edge] - coefficients[edge + inward];
        return coefficients[edge] + slope * nodesOut * Math.exp(-nodesOut * nodesOut / 18.0);
    }

    /** At least half as large again, with no prime factor above 5, which the transform is quick on. */
    private static int paddedSize(int count) {
        for (int size = count + Math.max(16, count / 2); ; size++) {
            int rest = size;
            for (int factor : new int[] {2, 3, 5}) {
                while (rest % factor == 0) {
                    rest /= factor;
                }
            }
            if (rest == 1) {
                return size;
            }
        }
    }

    private static double wavenumber(int index, int count, double cell) {
        return 2 * Math.PI * (index <= count / 2 ? index : index - count) / (count * cell);
    }
}
