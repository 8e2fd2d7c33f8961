package org.lodeline.geodesy;

/** A magnetic field's components in nT. */
public record FieldVector(double north, double east, double down) {

    /** Returns the field's strength in nT. */
    public double total() {
        return Math.sqrt(north * north + east * east + down * down);
    }
}
