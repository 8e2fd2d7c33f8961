package org.lodeline.readers.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.lodeline.flow.io.CsvWriter;
import org.lodeline.readers.text.BadRecord;
import org.lodeline.readers.text.NumberCells;
import org.lodeline.readers.text.TextFile;
import org.lodeline.survey.Channel;

/** Gathers the cells of one column of numbers or text. A row is read whole before any of it is kept. */
final class ColumnValues {
    /** Among this many times as many decimal numbers, a word is a garbled number and not a sign of text. */
    private static final int NUMBERS_PER_STRAY = 4;

    private final Column column;
    private final TextFile file;
    private final NumberCells cells;
    private final NoData noData;
    private final @Nullable MeasuredCells measured;
    private final DoubleStream.Builder numbers = DoubleStream.builder();
    private final List<String> texts = new ArrayList<>();
    private final Map<String, String> sharedTexts = new HashMap<>();
    private final LongStream.Builder strayLines = LongStream.builder();
    private String firstStray = "";
    private long strayCount;
    private long decimalCount;
    private String pendingCell = "";
    private OptionalDouble pendingNumber = OptionalDouble.empty();

    /** Fails, as a bad record, if a measured column's unit is not one of its quantity. */
    ColumnValues(Column column, TextFile file, NumberCells cells, List<String> sample) {
        this.column = column;
        this.file = file;
        this.cells = cells;
        noData = new NoData(column, file.options());
        measured = column.role() == Column.Role.MEASURED ? new MeasuredCells(column, cells, noData, sample) : null;
    }

    void read(List<String> fields) {
        pendingCell = column.source().cell(fields);
        if (measured != null) {
            pendingNumber = OptionalDouble.of(measured.read(pendingCell));
        } else if (column.role() != Column.Role.TEXT) {
            pendingNumber = cells.plain(pendingCell);
        }
    }

    void keep() {
        if (column.role() == Column.Role.TEXT) {
            texts.add(sharedTexts.computeIfAbsent(
                    pendingCell, text -> text.equals("*") ? "" : CsvWriter.unguarded(text)));
            return;
        }
        double value = pendingNumber.orElse(Double.NaN);
        numbers.add(measured == null && noData.isCode(value) ? Double.NaN : value);
        if (pendingNumber.isEmpty()) {
            firstStray = strayCount++ == 0 ? pendingCell : firstStray;
            strayLines.add(file.line());
        } else if (measured == null
                && !Double.isNaN(value)
                && (value != Math.rint(value) || pendingCell.contains("."))) {
            decimalCount++;
        }
    }

    Column column() {
        return column;
    }

    /** Returns whether an unrecognised column has turned out to be text, and so must be read again as that. */
    boolean isMisreadText() {
        return strayCount > 0 && decimalCount < NUMBERS_PER_STRAY * strayCount;
    }

    /** Returns the values under a name. Call it once. */
    Channel channel(String name) {
        if (column.role() == Column.Role.TEXT) {
            return Channel.ofTexts(name, texts);
        }
        strayLines
                .build()
                .forEach(line -> file.damage()
                        .doubt(
                                "record",
                                line,
                                new BadRecord(
                                        "no number for " + name,
                                        BadRecord.quote(firstStray) + " is taken as missing")));
        return Channel.ofNumbers(
                name,
                column.quantity() == Quantity.OTHER
                        ? column.writtenUnit()
                        : column.quantity().unit(),
                numbers.build().toArray());
    }
}
