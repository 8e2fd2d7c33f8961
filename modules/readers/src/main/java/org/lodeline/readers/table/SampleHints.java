package org.lodeline.readers.table;

import java.util.List;
import org.lodeline.readers.text.Tables;
import org.lodeline.survey.Channels;

/** Refines the meanings of a header's columns by what its first rows hold. */
final class SampleHints {
    private SampleHints() {}

    static Header apply(Header header) {
        Header refined =
                header.recognised(column -> column.source().parts().size() == 1 ? bySample(header, column) : column);
        return SplitColumns.join(refined);
    }

    private static Column bySample(Header header, Column column) {
        int index = column.source().first();
        List<String> cells = header.sampleOf(index);
        // A "field" of place names, or "flags" of letters, is the user's text.
        if (column.role() == Column.Role.MEASURED
                && !cells.isEmpty()
                && cells.stream()
                        .allMatch(cell -> cell.chars().noneMatch(Character::isDigit) && !cell.startsWith("#"))) {
            String name = column.unrecognised().channel();
            return column.unrecognised()
                    .as(name.equals(column.channel()) ? name + "_text" : name, Column.Role.TEXT, Quantity.OTHER);
        }
        // A decimal year, or a day's number, is no date to tell the time by.
        if (column.role() == Column.Role.DATE
                && !cells.isEmpty()
                && cells.stream().allMatch(cell -> cell.matches("\\d{1,5}([.,]\\d+)?"))) {
            return column.unrecognised().as(column.unrecognised().channel() + "_value");
        }
        // Contractors give this name to the total field and to what is left of it.
        if (column.channel().equals(Channels.TOTAL_FIELD)
                && List.of("tmi", "nt")
                        .contains(column.unrecognised().withTrailingUnit().key())
                && column.quantity().factor(column.writtenUnit()).orElse(1.0) == 1
                && !Tables.isTotalField(header.typicalNumber(index))) {
            return header.has(Channels.ANOMALY) ? column.unrecognised() : column.as(Channels.ANOMALY);
        }
        return column;
    }
}
