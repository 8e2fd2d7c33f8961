package org.lodeline.readers;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lodeline.survey.Channels;

/**
 * What one column of a table becomes.
 *
 * @param heading as the file writes it
 * @param writtenUnit as the heading gives it; empty if it gives none
 */
record Column(String heading, String channel, Role role, Quantity quantity, String writtenUnit) {

    /** How a column's cells are read. */
    enum Role {
        /** Numbers that Lodeline computes with, so a bad cell is a bad record. */
        MEASURED,
        TEXT,
        DATE,
        /** A time of day, or a date and time. */
        TIME,
        /** MATLAB's day number, as ge0mlib writes it. */
        SERIAL_DAY,
        SECOND_OF_DAY,
        /** Not recognised: numbers if every cell is one, and otherwise text. */
        UNKNOWN
    }

    private static final Pattern BRACKETED_UNIT = Pattern.compile("(.*?)\\s*[(\\[]([^()\\[\\]]*)[)\\]]\\s*");

    /** Returns a heading as an unrecognised column, named in lower case with underscores. */
    static Column unknown(String heading) {
        Matcher bracketed = BRACKETED_UNIT.matcher(heading);
        boolean hasUnit = bracketed.matches() && !bracketed.group(1).isEmpty();
        String name = (hasUnit ? bracketed.group(1) : heading)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{M}\\p{N}]+", "_")
                .replaceAll("^_|_$", "");
        // A name that Lodeline itself would write, such as moment_Am2, keeps its capitals.
        name = heading.matches("[a-z]+(_[a-z]+)*_[A-Za-z]+\\d?") ? heading : name;
        return new Column(
                heading,
                name.isEmpty() ? "column" : name,
                Role.UNKNOWN,
                Quantity.OTHER,
                hasUnit ? bracketed.group(2) : "");
    }

    /** Returns the column with a unit that ends its name, as in depth_ft, taken as its unit. */
    Column withTrailingUnit() {

        int cut = channel.lastIndexOf('_');
        return writtenUnit.isEmpty() && cut > 0 && Quantity.isUnit(channel.substring(cut + 1))
                ? new Column(heading, channel.substring(0, cut), role, quantity, channel.substring(cut + 1))
                : this;
    }

    Column as(String newChannel, Role newRole, Quantity newQuantity) {
        return new Column(heading, newChannel, newRole, newQuantity, writtenUnit);
    }

    Column withUnit(String unit) {
        return new Column(heading, channel, role, quantity, unit);
    }

    /** Returns the name without underscores, for comparing with the usual names. */
    String key() {
        return channel.replace("_", "").toLowerCase(Locale.ROOT);
    }

    boolean isLatitude() {
        return quantity == Quantity.ANGLE && channel.contains(Channels.LAT);
    }

    boolean isGeographic() {
        return isLatitude() || (quantity == Quantity.ANGLE && channel.contains(Channels.LON));
    }

    boolean isCoordinate() {
        return channel.startsWith(Channels.EASTING) || channel.startsWith(Channels.NORTHING);
    }
}
