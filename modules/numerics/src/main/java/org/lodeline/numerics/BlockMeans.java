package org.lodeline.numerics;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Gathers any number of readings into one mean position and value per grid node, which keeps detail shorter than a cell
 * from aliasing, and bounds memory by the grid's size.
 */
public final class BlockMeans {
    private final GridGeometry geometry;
    private final double[] columnSums;
    private final double[] rowSums;
    private final double[] valueSums;
    private final int[] counts;

    /** Starts with no readings. */
    public BlockMeans(GridGeometry geometry) {
        this.geometry = geometry;
        int nodes = geometry.nodeCount();
        columnSums = new double[nodes];
        rowSums = new double[nodes];
        valueSums = new double[nodes];
        counts = new int[nodes];
    }

    /** Adds a reading, unless it is outside the grid or anything in it is missing. */
    public void add(double easting, double northing, double value) {
        double column = geometry.column(easting);
        double row = geometry.row(northing);
        if (Double.isFinite(value)
                && column >= -0.5
                && column < geometry.columns() - 0.5
                && row >= -0.5
                && row < geometry.rows() - 0.5) {
            int node = ((int) (row + 0.5)) * geometry.columns() + (int) (column + 0.5);
            columnSums[node] += column;
            rowSums[node] += row;
            valueSums[node] += value;
            counts[node]++;
        }
    }

    public GridGeometry geometry() {
        return geometry;
    }

    /** Returns the grid, blank at nodes more than a distance in metres from a node with readings. */
    public Grid blankBeyond(Grid grid, double distance) {
        double[] squared = DistanceTransform.squared(geometry, node -> counts[node] > 0);
        double[] values = grid.values();
        for (int node = 0; node < values.length; node++) {
            if (squared[node] > distance * distance * (1 + 1e-9)) {
                values[node] = Double.NaN;
            }
        }
        return new Grid(geometry, values);
    }

    GridPoints points() {
        int[] nodes = IntStream.range(0, counts.length)
                .filter(node -> counts[node] > 0)
                .toArray();
        return new GridPoints(means(columnSums, nodes), means(rowSums, nodes), means(valueSums, nodes));
    }

    private double[] means(double[] sums, int[] nodes) {
        return Arrays.stream(nodes)
                .mapToDouble(node -> sums[node] / counts[node])
                .toArray();
    }
}
