package org.lodeline.numerics;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The nodes of a regular grid, in metres. Node (0, 0) is the south-western one, and a value belongs to its node: a
 * raster's pixel is centred on it.
 *
 * @param rotationDegrees by which the grid is turned about that node, anticlockwise; its rows then no longer run east
 */
public record GridGeometry(
        int columns, int rows, double west, double south, double cellEast, double cellNorth, double rotationDegrees) {
    /** Two places this near, in cells, are one node. */
    private static final double SAME_NODE = 1e-3;

    /** Takes a grid whose rows run east. */
    public GridGeometry(int columns, int rows, double west, double south, double cellEast, double cellNorth) {
        this(columns, rows, west, south, cellEast, cellNorth, 0);
    }

    /** Checks that the grid has nodes, and few enough for one array. */
    public GridGeometry {
        if (columns < 1 || rows < 1 || (long) columns * rows > Integer.MAX_VALUE - 8) {
            throw new IllegalArgumentException("A grid cannot have " + columns + " x " + rows + " nodes");
        }
        if (!(cellEast > 0 && cellNorth > 0)) {
            throw new IllegalArgumentException("Cell sizes must be positive");
        }
    }

    /** Returns the smallest grid of at least 2 x 2 nodes, at multiples of the cell, over the area. */
    public static GridGeometry covering(Bounds area, double cell) {
        return covering(area, cell, cell);
    }

    /** Returns such a grid with unequal cells. */
    public static GridGeometry covering(Bounds area, double cellEast, double cellNorth) {
        // The allowance keeps rounding in, say, 0.3 / 0.1 from adding a row.
        double allowance = 1e-7;
        double firstColumn = Math.floor(area.west() / cellEast + allowance);
        double firstRow = Math.floor(area.south() / cellNorth + allowance);
        int columns = (int) (Math.ceil(area.east() / cellEast - allowance) - firstColumn + 1);
        int rows = (int) (Math.ceil(area.north() / cellNorth - allowance) - firstRow + 1);
        return new GridGeometry(
                Math.max(2, columns),
                Math.max(2, rows),
                firstColumn * cellEast,
                firstRow * cellNorth,
                cellEast,
                cellNorth);
    }

    public int nodeCount() {
        return columns * rows;
    }

    /** Returns a column's easting, if the grid is not turned. */
    public double easting(double column) {
        return west + column * cellEast;
    }

    /** Returns a row's northing, if the grid is not turned. */
    public double northing(double row) {
        return south + row * cellNorth;
    }

    /** Returns the fractional column at an easting, if the grid is not turned. */
    public double column(double easting) {
        return (easting - west) / cellEast;
    }

    /** Returns the fractional row at a northing, if the grid is not turned. */
    public double row(double northing) {
        return (northing - south) / cellNorth;
    }

    public double eastingAt(double column, double row) {
        return west + column * cellEast * cos() - row * cellNorth * sin();
    }

    public double northingAt(double column, double row) {
        return south + column * cellEast * sin() + row * cellNorth * cos();
    }

    /** Returns the fractional column at a place. */
    public double columnAt(double easting, double northing) {
        return ((easting - west) * cos() + (northing - south) * sin()) / cellEast;
    }

    /** Returns the fractional row at a place. */
    public double rowAt(double easting, double northing) {
        return ((northing - south) * cos() - (easting - west) * sin()) / cellNorth;
    }

    /** Returns a rectangle of these nodes, which may reach beyond them. */
    public GridGeometry window(int firstColumn, int firstRow, int columnCount, int rowCount) {
        return new GridGeometry(
                columnCount,
                rowCount,
                eastingAt(firstColumn, firstRow),
                northingAt(firstColumn, firstRow),
                cellEast,
                cellNorth,
                rotationDegrees);
    }

    /** Returns whether another grid has the same nodes, but for rounding. */
    public boolean hasNodesOf(GridGeometry other) {
        return columns == other.columns
                && rows == other.rows
                && IntStream.range(0, 4).allMatch(corner -> {
                    int column = corner % 2 * columns;
                    int row = corner / 2 * rows;
                    return Math.hypot(
                                    eastingAt(column, row) - other.eastingAt(column, row),
                                    northingAt(column, row) - other.northingAt(column, row))
                            < SAME_NODE * Math.min(cellEast, cellNorth);
                });
    }

    /** Returns the fractional columns and rows that a rectangle of the map spans. */
    public Bounds inCells(Bounds area) {
        return inCells(new GridGeometry(
                2, 2, area.west(), area.south(), Math.max(1e-9, area.width()), Math.max(1e-9, area.height())));
    }

    /** Returns the fractional columns and rows that another grid's nodes span. */
    public Bounds inCells(GridGeometry other) {
        IntToDoubleFunction easting =
                i -> other.eastingAt(i % 2 * (other.columns - 1), Math.floorDiv(i, 2) * (other.rows - 1));
        IntToDoubleFunction northing =
                i -> other.northingAt(i % 2 * (other.columns - 1), Math.floorDiv(i, 2) * (other.rows - 1));
        return Bounds.of(
                IntStream.range(0, 4)
                        .mapToDouble(i -> columnAt(easting.applyAsDouble(i), northing.applyAsDouble(i)))
                        .toArray(),
                IntStream.range(0, 4)
                        .mapToDouble(i -> rowAt(easting.applyAsDouble(i), northing.applyAsDouble(i)))
                        .toArray());
    }

    /** Returns the area that the nodes span. */
    public Bounds nodeBounds() {
        return bounds(0);
    }

    /** Returns the area that the grid's pixels cover, half a cell beyond the outer nodes. */
    public Bounds pixelBounds() {
        return bounds(0.5);
    }

    private Bounds bounds(double beyond) {
        double[] xs = {-beyond, columns - 1 + beyond};
        double[] ys = {-beyond, rows - 1 + beyond};
        return Bounds.of(
                IntStream.range(0, 4)
                        .mapToDouble(i -> eastingAt(xs[i % 2], ys[i / 2]))
                        .toArray(),
                IntStream.range(0, 4)
                        .mapToDouble(i -> northingAt(xs[i % 2], ys[i / 2]))
                        .toArray());
    }

    private double cos() {
        return rotationDegrees == 0 ? 1 : Math.cos(Math.toRadians(rotationDegrees));
    }

    private double sin() {
        return rotationDegrees == 0 ? 0 : Math.sin(Math.toRadians(rotationDegrees));
    }
}
