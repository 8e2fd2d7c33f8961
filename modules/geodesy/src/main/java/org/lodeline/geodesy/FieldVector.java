package org.lodeline.geodesy;

/** A magnetic field's components in nT. */
public record FieldVector(double north, double east, double down) {

    /** Returns the field's strength in nT. */
    public double total() {
        return Math.sqrt(north * north + east * east + down * down);
    }

    /** Returns the degrees that it points east of true north. */
    public double declination() {
        return Math.toDegrees(Math.atan2(east, north));
    }

    /** Returns the degrees that it points below the horizontal. */
    public double inclination() {
        return Math.toDegrees(Math.atan2(down, Math.hypot(north, east)));
    }
}
