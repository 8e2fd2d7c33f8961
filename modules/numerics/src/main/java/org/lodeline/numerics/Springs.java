package org.lodeline.numerics;

import java.util.Arrays;

/**
 * Ties a plate to data between its nodes. The plate's height at a point is interpolated from the nine nodes around it,
 * which is exact for a quadratic surface.
 */
final class Springs {
    /**
     * In units of the plate's bending stiffness. Data with a wavelength of eight cells, on lines five cells apart, are
     * then met to about half a percent; stiffer springs slow the solver.
     */
    private static final double STIFFNESS = 200;

    private final Plate plate;
    private final double[] values;
    private final int[] columns;

    /** For each row, the first point whose middle node is in it. The points are in that order. */
    private final int[] rowStarts;

    /** Six per point: of the western, middle and eastern columns, then of the three rows. */
    private final double[] weights;

    /** The force in each spring. */
    private final double[] pulls;

    Springs(Plate plate, GridPoints unordered) {
        GridPoints points = unordered.byRows();
        this.plate = plate;
        values = points.values;
        columns = new int[points.count()];
        rowStarts = new int[plate.rows + 1];
        weights = new double[6 * points.count()];
        pulls = new double[points.count()];
        for (int p = 0; p < columns.length; p++) {
            columns[p] = setWeights(6 * p, points.columns[p], plate.columns);
            rowStarts[setWeights(6 * p + 3, points.rows[p], plate.rows) + 1]++;
        }
        Arrays.parallelPrefix(rowStarts, Integer::sum);
    }

    /** Sets three Lagrange weights along one axis, and returns the middle node. */
    private int setWeights(int at, double place, int count) {
        if (count < 3) {
            weights[at + 1] = count == 1 ? 1 : 1 - place;
            weights[at + 2] = count == 1 ? 0 : place;
            return 0;
        }
        int middle = Math.max(1, Math.min(count - 2, (int) Math.round(place)));
        double offset = place - middle;
        weights[at] = offset * (offset - 1) / 2;
        weights[at + 1] = 1 - offset * offset;
        weights[at + 2] = offset * (offset + 1) / 2;
        return middle;
    }

    /** Returns the pull of the springs on a flat plate. */
    double[] load() {
        Arrays.setAll(pulls, p -> STIFFNESS * values[p]);
        return spreadAll(weights);
    }

    /** Sets the force that each spring needs to follow the given heights. */
    void stretch(double[] heights) {
        plate.forEachRow(row -> {
            for (int p = rowStarts[row]; p < rowStarts[row + 1]; p++) {
                int w = 6 * p;
                double height = 0;
                for (int offset = 0, i = plate.index(columns[p], row - 1); offset < 3; offset++, i += plate.stride) {
                    height += weights[w + 3 + offset]
                            * (weights[w] * heights[i - 1]
                                    + weights[w + 1] * heights[i]
                                    + weights[w + 2] * heights[i + 1]);
                }
                pulls[p] = STIFFNESS * height;
            }
        });
    }

    /** Adds those forces to the nodes of one row. */
    void addForce(int row, double[] force) {
        spread(weights, row, force);
    }

    /** Returns springs at the nodes that are at least as stiff as these against any displacement. */
    double[] nodeStiffness() {
        double[] sizes = Arrays.stream(weights).map(Math::abs).toArray();
        Arrays.setAll(
                pulls,
                p -> STIFFNESS
                        * (sizes[6 * p] + sizes[6 * p + 1] + sizes[6 * p + 2])
                        * (sizes[6 * p + 3] + sizes[6 * p + 4] + sizes[6 * p + 5]));
        return spreadAll(sizes);
    }

    private double[] spreadAll(double[] shares) {
        double[] all = plate.newArray();
        plate.forEachRow(row -> {
            double[] force = new double[plate.columns];
            spread(shares, row, force);
            System.arraycopy(force, 0, all, plate.index(0, row), force.length);
        });
        return all;
    }

    private void spread(double[] shares, int row, double[] force) {
        for (int middle = Math.max(0, row - 1); middle <= Math.min(plate.rows - 1, row + 1); middle++) {
            for (int p = rowStarts[middle]; p < rowStarts[middle + 1]; p++) {
                int w = 6 * p;
                double share = pulls[p] * shares[w + 4 + row - middle];
                // On a plate of under three columns, the weight beyond its edge is 0.
                force[Math.max(0, columns[p] - 1)] += share * shares[w];
                force[columns[p]] += share * shares[w + 1];
                force[Math.min(force.length - 1, columns[p] + 1)] += share * shares[w + 2];
            }
        }
    }
}
