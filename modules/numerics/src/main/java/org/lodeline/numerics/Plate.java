package org.lodeline.numerics;

import java.util.function.IntConsumer;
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

    /** Runs work on each row, in parallel where the plate is large enough to gain by it. */
    void forEachRow(IntConsumer work) {
        IntStream all = IntStream.range(0, rows);
        (columns * rows > PARALLEL_NODES ? all.parallel() : all).forEach(work);
    }

    /** Sets the force at each node that holds the plate at the given heights. */
    void force(double[] heights, double[] force) {
        forEachRow(row -> {
            boolean inner = row >= MARGIN && row < rows - MARGIN && columns > 2 * MARGIN;
            int edge = inner ? MARGIN : columns;
            for (int column = 0; column < edge; column++) {
                force[index(column, row)] = edgeForce(heights, column, row);
            }
            if (inner) {
                innerForces(heights, force, index(MARGIN, row), index(columns - MARGIN, row));
                for (int column = columns - MARGIN; column < columns; column++) {
                    force[index(column, row)] = edgeForce(heights, column, row);
                }
            }
        });
    }

    private void innerForces(double[] u, double[] force, int first, int end) {
        double centre = 20 * bending + 4 * tension;
        double near = -8 * bending - tension;
        int up = stride;
        for (int i = first; i < end; i++) {
            force[i] = centre * u[i]
                    + near * (u[i - 1] + u[i + 1] + u[i - up] + u[i + up])
                    + bending
                            * (2 * (u[i - up - 1] + u[i - up + 1] + u[i + up - 1] + u[i + up + 1])
                                    + u[i - 2]
                                    + u[i + 2]
                                    + u[i - 2 * up]
                                    + u[i + 2 * up]);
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
