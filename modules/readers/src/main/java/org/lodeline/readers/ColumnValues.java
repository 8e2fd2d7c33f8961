package org.lodeline.readers;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.lodeline.flow.io.CsvWriter;
import org.lodeline.survey.Channel;
import org.lodeline.survey.Numbers;

/** Gathers the cells of one column of numbers or text. A row is read whole before any of it is kept. */
final class ColumnValues {
    /** Magnetometers and MGD77 write this for no reading; the Earth's field is far weaker. */
    private static final double NO_FIELD = 99_999;

    private final Column column;
    private final NumberCells cells;
    private final double factor;
    private final Map<String, String> sharedTexts = new HashMap<>();
    private DoubleStream.Builder numbers = DoubleStream.builder();
    private @Nullable List<String> texts;
    private OptionalDouble pendingNumber = OptionalDouble.empty();
    private String pendingText = "";

    /** Fails, as a bad record, if a measured column's unit is not one of its quantity. */
    ColumnValues(Column column, NumberCells cells) {
        this.column = column;
        this.cells = cells;
        boolean converted =
                column.quantity() != Quantity.OTHER && !column.writtenUnit().isEmpty();
        factor = converted
                ? column.quantity()
                        .factor(column.writtenUnit())
                        .orElseThrow(() -> new BadRecord("the column '"
                                + column.heading()
                                + "' is in a unit that Lodeline does not know; convert it to "
                                + column.quantity().unit()
                                + ", or rename it"))
                : 1;
        texts = column.role() == Column.Role.TEXT ? new ArrayList<>() : null;
    }

    void read(String cell) {
        pendingText = cell;
        if (column.role() == Column.Role.MEASURED) {
            pendingNumber = OptionalDouble.of(checked(cell, cells.measured(cell, column, factor)));
        } else if (texts == null) {
            pendingNumber = cells.plain(cell);
        }
    }

    private double checked(String cell, double value) {
        if (column.isGeographic() && (column.isLatitude() ? Math.abs(value) > 90 : value < -180 || value > 360)) {
            throw BadRecord.of(cell, "a " + (column.isLatitude() ? "latitude" : "longitude") + " in degrees");
        }
        return column.quantity() == Quantity.FIELD && value == NO_FIELD ? Double.NaN : value;
    }

    void keep() {
        if (texts == null && pendingNumber.isPresent()) {
            double value = pendingNumber.getAsDouble();
            numbers.add(column.role() == Column.Role.UNKNOWN && NumberCells.isNoDataCode(value) ? Double.NaN : value);
            return;
        }
        if (texts == null) {
            texts = numbers.build()
                    .mapToObj(value -> Double.isNaN(value) ? "" : Numbers.exact(value))
                    .collect(Collectors.toCollection(ArrayList::new));
            numbers = DoubleStream.builder();
        }
        texts.add(sharedTexts.computeIfAbsent(pendingText, text -> text.equals("*") ? "" : CsvWriter.unguarded(text)));
    }

    Column column() {
        return column;
    }

    /** Returns the values under a name. Call it once. */
    Channel channel(String name) {
        return texts != null
                ? Channel.ofTexts(name, texts)
                : Channel.ofNumbers(
                        name,
                        column.quantity() == Quantity.OTHER
                                ? column.writtenUnit()
                                : column.quantity().unit(),
                        numbers.build().toArray());
    }
}
