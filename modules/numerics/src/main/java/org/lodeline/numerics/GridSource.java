package org.lodeline.numerics;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/** A grid that is read in parts, so that it may be larger than memory. Any thread may read it. */
public interface GridSource {
    GridGeometry geometry();

    /** Returns the values of some nodes, which are counted along each row from the south-western one. NaN is blank. */
    double[] read(int firstNode, int count);

    /** Returns one row, from the west. */
    default double[] row(int row) {
        return read(row * geometry().columns(), geometry().columns());
    }

    /** Returns a rectangle of nodes, blank where it reaches beyond the grid. */
    default Grid window(int firstColumn, int firstRow, int columns, int rows) {
        GridGeometry whole = geometry();
        double[] values = new double[columns * rows];
        Arrays.fill(values, Double.NaN);
        int west = Math.max(0, firstColumn);
        int count = Math.min(whole.columns(), firstColumn + columns) - west;
        for (int row = Math.max(0, firstRow); count > 0 && row < Math.min(whole.rows(), firstRow + rows); row++) {
            System.arraycopy(
                    read(row * whole.columns() + west, count),
                    0,
                    values,
                    (row - firstRow) * columns + west - firstColumn,
                    count);
        }
        return Grid.owning(whole.window(firstColumn, firstRow, columns, rows), values);
    }

    /** Returns the nodes of a part of the grid, as {@link GridGeometry#window} made it. */
    default Grid window(GridGeometry part) {
        return window(
                (int) Math.round(geometry().columnAt(part.west(), part.south())),
                (int) Math.round(geometry().rowAt(part.west(), part.south())),
                part.columns(),
                part.rows());
    }

    /** Returns the grid in memory. */
    default Grid whole() {
        return Grid.owning(geometry(), read(0, geometry().nodeCount()));
    }

    /** Returns the count, least, greatest and mean of the values that are not blank. */
    default DoubleSummaryStatistics summary() {
        DoubleSummaryStatistics summary = new DoubleSummaryStatistics();
        for (int row = 0; row < geometry().rows(); row++) {
            summary.combine(Statistics.summary(row(row)));
        }
        return summary;
    }
}
