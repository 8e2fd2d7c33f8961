package org.lodeline.numerics;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The stiffness of a thin plate under tension with free edges, by finite differences in cells.
 *
 * <p>Arrays over the plate have a margin of zeros, two nodes wide, so that one stencil serves the edges too. Away from
 * the edges it is the 13-point biharmonic stencil less the Laplacian.
 */
final class Plate {
    private static final int MARGIN = 2;
    private static final int PARALLEL_NODES = 40_000;
    private static final int BANDS = 16;

    final int columns;
    final int rows;
    final int stride;
    private final double bending;
    private final double tension;

    Plate(int columns, int rows, double bending, double tension) {
        this.columns = columns;
        this.rows = rows;
        this.stride = columns + 2 * MARGIN;
        this.bending = bending;
        this.tension = tension;
    }

    /** Returns the plate on every second node. Bending energy goes as the inverse cell area. */
    Plate coarser() {
        return new Plate(columns / 2 + 1, rows / 2 + 1, bending / 4, tension);
    }

    double[] newArray() {
        return new double[stride * (rows + 2 * MARGIN)];
    }

    int index(int column, int row) {
        return (row + MARGIN) * stride + column + MARGIN;
    }

    /** Returns the sum of the stencil's magnitudes, which bounds its eigenvalues. */
    double largestStiffness() {
        return 64 * bending + 8 * tension;
    }

    /** Work on the rows from one up to another. */
    interface BandWork {
        void on(int firstRow, int endRow);
    }

    /** Runs work on bands of rows, in parallel where the plate is large enough to gain by it. */
    void forEachBand(BandWork work) {
        if (columns * rows <= PARALLEL_NODES) {
            work.on(0, rows);
        } else {
            IntStream.range(0, BANDS)
                    .parallel()
                    .forEach(band -> work.on(band * rows / BANDS, (band + 1) * rows / BANDS));
        }
    }

    void forEachRow(IntConsumer work) {
        forEachBand((first, end) -> {
            for (int row = first; row < end; row++) {
                work.accept(row);
            }
        });
    }

    /** Returns the sum over all rows of some work, added in their order so that it is the same in every run. */
    double sumOfRows(IntToDoubleFunction work) {
        double[] sums = new double[rows];
        forEachRow(row -> sums[row] = work.applyAsDouble(row));
        return Arrays.stream(sums).sum();
    }

    /** Sets the force at each node of one row that holds the plate at the given heights. */
    void force(double[] heights, int row, double[] force) {
        boolean inner = row >= MARGIN && row < rows - MARGIN && columns > 2 * MARGIN;
        for (int column = 0; column < (inner ? MARGIN : columns); column++) {
            force[column] = edgeForce(heights, column, row);
        }
        if (inner) {
            innerForces(heights, index(0, row), force);
            for (int column = columns - MARGIN; column < columns; column++) {
                force[column] = edgeForce(heights, column, row);
            }
        }
    }

    /** The stencil slides along the row, so each value is fetched once for each row that it serves. */
    private void innerForces(double[] u, int start, double[] force) {
        double centre = 20 * bending + 4 * tension;
        double near = -8 * bending - tension;
        double farWest = u[start];
        double west = u[start + 1];
        double own = u[start + 2];
        double east = u[start + 3];
        double besideWest = u[start + 1 - stride] + u[start + 1 + stride];
        double beside = u[start + 2 - stride] + u[start + 2 + stride];
        for (int column = MARGIN; column < columns - MARGIN; column++) {
            int i = start + column;
            double farEast = u[i + 2];
            double besideEast = u[i + 1 - stride] + u[i + 1 + stride];
            force[column] = centre * own
                    + near * (west + east + beside)
                    + bending
                            * (2 * (besideWest + besideEast)
                                    + (farWest + farEast)
                                    + (u[i - 2 * stride] + u[i + 2 * stride]));
            farWest = west;
            west = own;
            own = east;
            east = farEast;
            besideWest = beside;
            beside = besideEast;
        }
    }

    /** The gradient of the energy, from just those differences that lie inside the plate. */
    private double edgeForce(double[] u, int column, int row) {
        int i = index(column, row);
        double twist = 0;
        for (int east = -1; east <= 1; east += 2) {
            for (int north = -1; north <= 1; north += 2) {
                if (column + east >= 0 && column + east < columns && row + north >= 0 && row + north < rows) {
                    twist += u[i] - u[i + east] - u[i + north * stride] + u[i + east + north * stride];
                }
            }
        }
        return 2 * bending * twist + axisForce(u, i, 1, column, columns) + axisForce(u, i, stride, row, rows);
    }

    private double axisForce(double[] u, int i, int step, int place, int count) {
        double force = 0;
        for (int offset = -1; offset <= 1; offset++) {
            int other = place + offset;
            int k = i + offset * step;
            if (other >= 1 && other < count - 1) {
                force += bending * (offset == 0 ? -2 : 1) * (u[k - step] - 2 * u[k] + u[k + step]);
            }
            if (other >= 0 && other < count) {
                force += tension * (u[i] - u[k]);
            }
        }
        return force;
    }
}
