package org.lodeline.numerics;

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
    private final int[] centres;

    /** Six per point: of the western, middle and eastern columns, then of the three rows. */
    private final double[] weights;

    Springs(Plate plate, GridPoints points) {
        this.plate = plate;
        values = points.values;
        centres = new int[points.count()];
        weights = new double[6 * points.count()];
        for (int p = 0; p < centres.length; p++) {
            int column = setWeights(6 * p, points.columns[p], plate.columns);
            int row = setWeights(6 * p + 3, points.rows[p], plate.rows);
            centres[p] = plate.index(column, row);
        }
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
        double[] load = plate.newArray();
        for (int p = 0; p < centres.length; p++) {
            spread(p, STIFFNESS * values[p], load);
        }
        return load;
    }

    /** Adds the force that the springs need to follow the given heights. */
    void addForce(double[] heights, double[] force) {
        for (int p = 0; p < centres.length; p++) {
            int w = 6 * p;
            double height = 0;
            for (int row = 0; row < 3; row++) {
                int i = centres[p] + (row - 1) * plate.stride;
                height += weights[w + 3 + row]
                        * (weights[w] * heights[i - 1] + weights[w + 1] * heights[i] + weights[w + 2] * heights[i + 1]);
            }
            spread(p, STIFFNESS * height, force);
        }
    }

    /** Returns springs at the nodes that are at least as stiff as these against any displacement. */
    double[] nodeStiffness() {
        double[] stiffness = plate.newArray();
        for (int p = 0; p < centres.length; p++) {
            int w = 6 * p;
            double total = magnitude(w) * magnitude(w + 3);
            for (int row = 0; row < 3; row++) {
                for (int column = 0; column < 3; column++) {
                    stiffness[centres[p] + (row - 1) * plate.stride + column - 1] +=
                            STIFFNESS * total * Math.abs(weights[w + column] * weights[w + 3 + row]);
                }
            }
        }
        return stiffness;
    }

    private double magnitude(int at) {
        return Math.abs(weights[at]) + Math.abs(weights[at + 1]) + Math.abs(weights[at + 2]);
    }

    private void spread(int point, double amount, double[] force) {
        int w = 6 * point;
        for (int row = 0; row < 3; row++) {
            int i = centres[point] + (row - 1) * plate.stride;
            double share = amount * weights[w + 3 + row];
            force[i - 1] += share * weights[w];
            force[i] += share * weights[w + 1];
            force[i + 1] += share * weights[w + 2];
        }
    }
}
