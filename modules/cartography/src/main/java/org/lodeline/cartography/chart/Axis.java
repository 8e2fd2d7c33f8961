package org.lodeline.cartography.chart;

/** What an axis measures. Times are seconds since 1970. */
public record Axis(String label, Kind kind) {
    /** How its values are spaced and written. */
    public enum Kind {
        LINEAR,
        LOGARITHMIC,
        TIME
    }

    /** Returns a linear axis, with any unit in brackets. */
    public static Axis of(String name, String unit) {
        return new Axis(unit.isEmpty() ? name : name.isEmpty() ? unit : name + " (" + unit + ")", Kind.LINEAR);
    }

    /** Returns this axis as a logarithmic one. */
    public Axis logarithmic() {
        return new Axis(label, Kind.LOGARITHMIC);
    }
}
