package org.lodeline.geodesy;

/** Columns of positions: longitude and latitude, or easting and northing. NaN where unknown. */
public final class Coordinates {
    private final double[] x;
    private final double[] y;

    Coordinates(double[] x, double[] y) {
        this.x = x;
        this.y = y;
    }

    /** Returns the longitudes or eastings. The array is the caller's to keep. */
    public double[] x() {
        return x;
    }

    /** Returns the latitudes or northings. The array is the caller's to keep. */
    public double[] y() {
        return y;
    }
}
