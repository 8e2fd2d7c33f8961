package org.lodeline.netcdf;

import java.util.List;

/**
 * An array, or with no dimensions one value.
 *
 * @param dimensions the slowest first
 */
public record Variable(String name, NumberType type, List<Dimension> dimensions, List<Attribute> attributes) {
    /** Returns whether it has values in each record. */
    public boolean isInRecords() {
        return !dimensions.isEmpty() && dimensions.get(0).unlimited();
    }

    /** Returns how many values it has in a record, or in all if it is in none. */
    public long valuesTogether() {
        return (long) dimensions.stream()
                .skip(isInRecords() ? 1 : 0)
                .mapToDouble(Dimension::length)
                .reduce(1, (one, other) -> Math.min(1e17, one * other));
    }

    /** Returns the bytes that those take, with the padding to a multiple of four. */
    public long paddedBytes() {
        return (valuesTogether() * type.size + 3) & ~3L;
    }

    /** Returns an attribute's text, or nothing. */
    public String text(String attribute) {
        return Attribute.find(attributes, attribute).map(Attribute::text).orElse("");
    }

    public double number(String attribute, double otherwise) {
        return Attribute.find(attributes, attribute)
                .filter(own -> !own.isText())
                .map(Attribute::number)
                .orElse(otherwise);
    }
}
