package org.lodeline.numerics;

/** A rectangle of map coordinates, in metres. */
public record Bounds(double west, double east, double south, double north) {
    /** Holds no point; the start of a union. */
    public static final Bounds EMPTY = new Bounds(
            Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);

    /** Returns the smallest rectangle around the points that have both coordinates. */
    public static Bounds of(double[] eastings, double[] northings) {
        double west = EMPTY.west;
        double east = EMPTY.east;
        double south = EMPTY.south;
        double north = EMPTY.north;
        for (int i = 0; i < eastings.length; i++) {
            if (Double.isFinite(eastings[i]) && Double.isFinite(northings[i])) {
                west = Math.min(west, eastings[i]);
                east = Math.max(east, eastings[i]);
                south = Math.min(south, northings[i]);
                north = Math.max(north, northings[i]);
            }
        }
        return new Bounds(west, east, south, north);
    }

    public boolean isEmpty() {
        return west > east;
    }

    public double width() {
        return isEmpty() ? 0 : east - west;
    }

    public double height() {
        return isEmpty() ? 0 : north - south;
    }

    public double diagonal() {
        return Math.hypot(width(), height());
    }

    /** Returns the smallest rectangle around this one and the other. */
    public Bounds union(Bounds other) {
        return new Bounds(
                Math.min(west, other.west),
                Math.max(east, other.east),
                Math.min(south, other.south),
                Math.max(north, other.north));
    }

    /** Returns the rectangle made larger by a distance on each side. */
    public Bounds widened(double metres) {
        return new Bounds(west - metres, east + metres, south - metres, north + metres);
    }

    /** Returns whether it shares a point with another. */
    public boolean meets(Bounds other) {
        return west <= other.east && other.west <= east && south <= other.north && other.south <= north;
    }
}
