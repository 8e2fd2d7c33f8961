package org.lodeline.numerics;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Values at fractional columns and rows of a grid. */
final class GridPoints {
    final double[] columns;
    final double[] rows;
    final double[] values;

    GridPoints(double[] columns, double[] rows, double[] values) {
        this.columns = columns;
        this.rows = rows;
        this.values = values;
    }

    /** Returns the nodes of a grid that are not blank. */
    static GridPoints of(Grid grid) {
        double[] all = grid.values();
        int width = grid.geometry().columns();
        int[] nodes = IntStream.range(0, all.length)
                .filter(i -> Double.isFinite(all[i]))
                .toArray();
        return new GridPoints(
                Arrays.stream(nodes).mapToDouble(i -> i % width).toArray(),
                Arrays.stream(nodes).mapToDouble(i -> Math.floorDiv(i, width)).toArray(),
                Arrays.stream(nodes).mapToDouble(i -> all[i]).toArray());
    }

    int count() {
        return values.length;
    }

    GridPoints minus(Plane plane) {
        double[] rest = new double[count()];
        Arrays.setAll(rest, i -> values[i] - plane.at(columns[i], rows[i]));
        return new GridPoints(columns, rows, rest);
    }
}
