package org.lodeline.numerics;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;

/** An immutable regular grid of values, NaN where blank. */
public final class Grid {
    private final GridGeometry geometry;
    private final double[] values;

    /** Copies values that run west to east along each row, from the southern row to the northern. */
    public Grid(GridGeometry geometry, double[] values) {
        if (values.length != geometry.nodeCount()) {
            throw new IllegalArgumentException(values.length + " values for " + geometry);
        }
        this.geometry = geometry;
        this.values = values.clone();
    }

    /** Evaluates a function of easting and northing at each node. */
    public static Grid of(GridGeometry geometry, DoubleBinaryOperator field) {
        double[] values = new double[geometry.nodeCount()];
        int columns = geometry.columns();
        Arrays.setAll(
                values,
                i -> field.applyAsDouble(geometry.easting(i % columns), geometry.northing(Math.floorDiv(i, columns))));
        return new Grid(geometry, values);
    }

    public GridGeometry geometry() {
        return geometry;
    }

    /** Returns a copy of the values, in the constructor's order. */
    public double[] values() {
        return values.clone();
    }

    /** Returns a node's value, or NaN outside the grid. */
    public double at(int column, int row) {
        boolean inside = column >= 0 && column < geometry.columns() && row >= 0 && row < geometry.rows();
        return inside ? values[row * geometry.columns() + column] : Double.NaN;
    }

    /** Returns the value of the node nearest to a place, or NaN outside the grid. */
    public double nearest(double easting, double northing) {
        return at((int) Math.floor(geometry.column(easting) + 0.5), (int) Math.floor(geometry.row(northing) + 0.5));
    }
}
