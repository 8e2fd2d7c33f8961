package org.lodeline.numerics;

import java.util.Arrays;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/**
 * The Fourier transform of a grid, ready to be filtered. Blanks are filled smoothly, a plane is taken out, and the
 * edges are continued and tapered; filtering undoes the padding and restores the plane.
 */
final class Spectrum {
    private static final double FILL_TENSION = 0.5;

    private final GridGeometry geometry;
    private final Plane plane;
    private final double reachNodes;
    private final int columns;
    private final int rows;
    private final double[][] rowPadding;
    private final double[][] coefficients;

    /** Takes a grid of at least 2 x 2 nodes and one value. Unpadded, it keeps its plane and is taken to repeat. */
    Spectrum(Grid grid, boolean padded, DoubleConsumer progress) {
        this(grid, padded, Double.POSITIVE_INFINITY, progress);
    }

    /** Takes short waves, which have no plane and die out within so many nodes of the edge. */
    Spectrum(Grid grid, double reachNodes, DoubleConsumer progress) {
        this(grid, true, reachNodes, progress);
    }

    private Spectrum(Grid grid, boolean padded, double reachNodes, DoubleConsumer progress) {
        this.reachNodes = reachNodes;
        geometry = grid.geometry();
        Grid filled = MinimumCurvature.filled(grid, FILL_TENSION, progress);
        plane = padded && Double.isInfinite(reachNodes) ? Plane.through(GridPoints.edgeOf(filled)) : new Plane(0, 0, 0);
        columns = padded ? paddedSize(geometry.columns()) : geometry.columns();
        rows = padded ? paddedSize(geometry.rows()) : geometry.rows();
        rowPadding = IntStream.rangeClosed(1, columns - geometry.columns())
                .mapToObj(out -> padWeights(out, columns - geometry.columns()))
                .toArray(double[][]::new);
        int last = geometry.rows() - 1;
        double[][] ends = IntStream.of(last, Math.max(0, last - 1), 0, Math.min(last, 1))
                .mapToObj(row -> paddedRow(filled, row))
                .toArray(double[][]::new);
        coefficients = Fourier.forward(columns, rows, row -> {
            if (row <= last) {
                return paddedRow(filled, row);
            }
            double[] weights = padWeights(row - last, rows - geometry.rows());
            double[] values = new double[columns];
            Arrays.setAll(
                    values,
                    i -> weights[0] * ends[0][i]
                            + weights[1] * ends[1][i]
                            + weights[2] * ends[2][i]
                            + weights[3] * ends[3][i]);
            return values;
        });
    }

    /** Returns the filtered value of every node, blank or not. */
    double[] filtered(WaveFilter filter) {
        return filtered(filter, false);
    }

    /** Does the same, and if this is its last use, in the room of its own coefficients. */
    double[] filtered(WaveFilter filter, boolean last) {
        double cos = Math.cos(Math.toRadians(geometry.rotationDegrees()));
        double sin = Math.sin(Math.toRadians(geometry.rotationDegrees()));
        double[] alongs = IntStream.rangeClosed(0, columns / 2)
                .mapToDouble(i -> Fourier.wavenumber(i, columns, geometry.cellEast()))
                .toArray();
        double[][] product = new double[rows][];
        Arrays.parallelSetAll(product, row -> {
            double[] own = coefficients[row];
            double[] result = last ? own : new double[own.length];
            double up = Fourier.wavenumber(row, rows, geometry.cellNorth());
            for (int i = 0; i < own.length; i += 2) {
                double along = alongs[i / 2];
                double re = filter.real().at(along * cos - up * sin, along * sin + up * cos);
                double im = filter.imaginary().at(along * cos - up * sin, along * sin + up * cos);
                if (2 * row == rows) {
                    // The shortest wave has no direction, so it takes the mean of both responses.
                    re = (re + filter.real().at(along * cos + up * sin, along * sin - up * cos)) / 2;
                    im = (im + filter.imaginary().at(along * cos + up * sin, along * sin - up * cos)) / 2;
                }
                double real = own[i];
                result[i] = re * real - im * own[i + 1];
                result[i + 1] = re * own[i + 1] + im * real;
            }
            return result;
        });
        Fourier.inverse(product, columns, geometry.rows());
        double alongRow = plane.perColumn() / geometry.cellEast();
        double alongColumn = plane.perRow() / geometry.cellNorth();
        double[] values = new double[geometry.nodeCount()];
        IntStream.range(0, geometry.rows()).parallel().forEach(row -> {
            for (int column = 0; column < geometry.columns(); column++) {
                values[row * geometry.columns() + column] = product[row][column]
                        + filter.trend()
                                .at(
                                        plane.at(column, row),
                                        alongRow * cos - alongColumn * sin,
                                        alongRow * sin + alongColumn * cos);
            }
        });
        return values;
    }

    /** Returns the mean power in rings of a width in rad/m, from the first around 0; NaN for an empty ring. */
    double[] ringPowers(double width, int count) {
        double[] sums = new double[count];
        double[] counts = new double[count];
        for (int row = 0; row < rows; row++) {
            double up = Fourier.wavenumber(row, rows, geometry.cellNorth());
            for (int column = 0; column <= columns / 2; column++) {
                double along = Fourier.wavenumber(column, columns, geometry.cellEast());
                int ring = (int) Math.round(Math.sqrt(along * along + up * up) / width) - 1;
                if (ring >= 0 && ring < count) {
                    // The other half of the spectrum repeats all but the first column.
                    double weight = column == 0 ? 1 : 2;
                    sums[ring] += weight
                            * (Math.pow(coefficients[row][2 * column], 2)
                                    + Math.pow(coefficients[row][2 * column + 1], 2));
                    counts[ring] += weight;
                }
            }
        }
        Arrays.setAll(sums, ring -> sums[ring] / counts[ring] / geometry.nodeCount());
        return sums;
    }

    private double[] paddedRow(Grid filled, int row) {
        int last = geometry.columns() - 1;
        double[] values = Arrays.copyOf(filled.row(row), columns);
        for (int column = 0; column <= last; column++) {
            values[column] -= plane.at(column, row);
        }
        for (int column = last + 1; column < columns; column++) {
            double[] weights = rowPadding[column - last - 1];
            values[column] = weights[0] * values[last]
                    + weights[1] * values[Math.max(0, last - 1)]
                    + weights[2] * values[0]
                    + weights[3] * values[Math.min(last, 1)];
        }
        return values;
    }

    /**
     * Returns the weights in a padding node of the last value, the one before, the first and the second. Each end is
     * continued at its own value and fades into the other. Its slope is carried on for a few nodes, since a kink would
     * show in every derivative. A mirror would add false sources.
     */
    private double[] padWeights(int nodesOut, int width) {
        double fade = 0.5 + 0.5 * Math.cos(Math.PI * nodesOut / (width + 1));
        double after = carried(nodesOut);
        double before = carried(width + 1 - nodesOut);
        double last = fade * Math.exp(-Math.pow(nodesOut / reachNodes, 2));
        double first = (1 - fade) * Math.exp(-Math.pow((width + 1 - nodesOut) / reachNodes, 2));
        return new double[] {last * (1 + after), -last * after, first * (1 + before), -first * before};
    }

    private static double carried(double nodesOut) {
        return nodesOut > 30 ? 0 : nodesOut * Math.exp(-nodesOut * nodesOut / 18);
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
}
