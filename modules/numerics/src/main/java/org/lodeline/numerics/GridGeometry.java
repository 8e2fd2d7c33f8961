package org.lodeline.numerics;

/**
 * The nodes of a regular grid, in metres. Node (0, 0) is the south-western one, and a value belongs to its node: a
 * raster's pixel is centred on it.
 */
public record GridGeometry(int columns, int rows, double west, double south, double cellEast, double cellNorth) {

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
        // The allowance keeps rounding in, say, 0.3 / 0.1 from adding a row.
        double allowance = 1e-7;
        double firstColumn = Math.floor(area.west() / cell + allowance);
        double firstRow = Math.floor(area.south() / cell + allowance);
        int columns = (int) (Math.ceil(area.east() / cell - allowance) - firstColumn + 1);
        int rows = (int) (Math.ceil(area.north() / cell - allowance) - firstRow + 1);
        return new GridGeometry(
                Math.max(2, columns), Math.max(2, rows), firstColumn * cell, firstRow * cell, cell, cell);
    }

    public int nodeCount() {
        return columns * rows;
    }

    public double easting(double column) {
        return west + column * cellEast;
    }

    public double northing(double row) {
        return south + row * cellNorth;
    }

    /** Returns the fractional column at an easting. */
    public double column(double easting) {
        return (easting - west) / cellEast;
    }

    /** Returns the fractional row at a northing. */
    public double row(double northing) {
        return (northing - south) / cellNorth;
    }

    /** Returns the area that the grid's pixels cover, half a cell beyond the outer nodes. */
    public Bounds pixelBounds() {
        return new Bounds(easting(-0.5), easting(columns - 0.5), northing(-0.5), northing(rows - 0.5));
    }
}
