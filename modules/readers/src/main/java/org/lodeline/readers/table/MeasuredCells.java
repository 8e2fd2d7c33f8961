package org.lodeline.readers.table;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lodeline.readers.text.Angles;
import org.lodeline.readers.text.BadRecord;
import org.lodeline.readers.text.NumberCells;

/** Reads the cells of a column that Lodeline computes with, into its quantity's stored unit. */
final class MeasuredCells {
    /** The unit of degrees and minutes run together, as in NMEA. */
    private static final String PACKED_UNIT = "ddmm";

    private static final Pattern WITH_UNIT = Pattern.compile("(.*[\\d.])\\s*([\\p{L}°]+)");

    /** A logger that has written this many decimal points does not group thousands of a sudden. */
    private static final int CONVINCING_POINTS = 3;

    private final Column column;
    private final NumberCells cells;
    private final NoData noData;
    private final boolean geographic;
    private final boolean latitude;
    private final boolean packed;
    private final double factor;
    private int points;
    private boolean sawComma;

    /** Fails, as a bad record, if the column's unit is not one of its quantity. */
    MeasuredCells(Column column, NumberCells cells, NoData noData) {
        this.column = column;
        this.cells = cells;
        this.noData = noData;
        geographic = column.isGeographic();
        latitude = column.isLatitude();
        packed = geographic && column.writtenUnit().toLowerCase(Locale.ROOT).matches("d?" + PACKED_UNIT + "[.m]*");
        factor = packed
                        || column.quantity() == Quantity.OTHER
                        || column.writtenUnit().isEmpty()
                ? 1
                : column.quantity()
                        .factor(column.writtenUnit())
                        .orElseThrow(() -> BadRecord.garbled("the column " + BadRecord.quote(column.heading())
                                + " is in a unit that Lodeline does not know for " + column.channel()
                                + "; give the right one, as in --column " + column.channel() + "=NAME:"
                                + column.quantity().unit() + ", or map the column to another name"));
    }

    double read(String cell) {
        if (cell.indexOf(',') >= 0) {
            if (!sawComma && points >= CONVINCING_POINTS && cells.hasDoubtfulComma(cell)) {
                throw BadRecord.of(cell, "a number with a decimal point, as those above it are");
            }
            sawComma |= points < CONVINCING_POINTS || cell.indexOf('.') >= 0;
        } else if (points < CONVINCING_POINTS && cell.indexOf('.') >= 0) {
            points++;
        }
        double value = value(cell, factor);
        return geographic ? Angles.checked(cell, value, latitude) : value;
    }

    /** A unit in the cell overrides that of the heading. */
    private double value(String cell, double unitFactor) {
        OptionalDouble plain = cells.plain(cell);
        if (plain.isPresent()) {
            double value = plain.getAsDouble();
            if (Double.isNaN(value) || noData.isCode(value)) {
                return Double.NaN;
            }
            return packed ? Angles.parsePacked(cell, latitude) : value * unitFactor;
        }
        Matcher withUnit = WITH_UNIT.matcher(cell);
        if (withUnit.matches()) {
            String unit = withUnit.group(2);
            Optional<Double> own = unit.equals(column.writtenUnit())
                    ? Optional.of(factor)
                    : column.quantity().factor(unit).filter(known -> Quantity.isUnit(unit));
            if (own.isPresent() && cells.plain(withUnit.group(1)).isPresent()) {
                return value(withUnit.group(1), own.get());
            }
        }
        if (!geographic) {
            throw BadRecord.of(cell, "a number for " + column.channel());
        }
        if (packed) {
            return Angles.parsePacked(cell, latitude);
        }
        // The heading's hemisphere holds unless the cell names its own.
        return Angles.parse(cell, latitude) * (cell.matches("(?i).*[NSEW].*") ? 1 : Math.signum(unitFactor));
    }
}
