package org.lodeline.readers.table;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lodeline.readers.text.Tables;
import org.lodeline.survey.Channels;

/** Refines the meanings of a header's columns by what its first rows hold. */
final class SampleHints {
    private static final List<String> TIME_PARTS =
            List.of("year|yr|yyyy", "month|mon|mo", "day|dy", "hour|hr|hh", "minute|min", "second|seconds|sec|ss");
    private static final List<String> DAY_OF_YEAR_PARTS = Stream.concat(
                    Stream.of(TIME_PARTS.get(0), "doy|dayofyear|jday"),
                    TIME_PARTS.stream().skip(3))
            .toList();
    private static final Pattern HEMISPHERE_HEADING =
            Pattern.compile("ns|ew|hem[a-z]*|column\\d+|(lat|lon)[a-z]*(hem|dir|ns|ew|ref)[a-z]*");

    private SampleHints() {}

    static Header apply(Header header) {
        Header refined =
                header.recognised(column -> column.source().parts().size() == 1 ? bySample(header, column) : column);
        refined = withHemisphere(refined, Channels.LAT, "[NSns]");
        refined = withHemisphere(refined, Channels.LON, "[EWew]");
        return refined.has(Channels.TIME) ? refined : withTimeFromParts(refined);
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
                && !Tables.isTotalField(new double[] {header.typicalNumber(index)})) {
            return header.has(Channels.ANOMALY) ? column.unrecognised() : column.as(Channels.ANOMALY);
        }
        return column;
    }

    /** Joins an unsigned angle to a column that gives its hemisphere. */
    private static Header withHemisphere(Header header, String channel, String letters) {
        Optional<Column> angle = header.columns().stream()
                .filter(column -> column.channel().equals(channel) && column.role() == Column.Role.MEASURED)
                .filter(column -> header.sampleOf(column.source().first()).stream()
                        .allMatch(cell -> cell.matches("[\\d.,:°'\" ]+")))
                .findFirst();
        Optional<Integer> hemisphere = header.columns().stream()
                .filter(column -> HEMISPHERE_HEADING.matcher(column.key()).matches())
                .map(column -> column.source().first())
                .filter(index -> !header.sampleOf(index).isEmpty()
                        && header.sampleOf(index).stream().allMatch(cell -> cell.matches(letters)))
                .findFirst();
        return angle.isPresent() && hemisphere.isPresent()
                ? header.with(
                        List.of(angle.get().from(Source.of(angle.get().source().first(), hemisphere.get()))))
                : header;
    }

    private static Header withTimeFromParts(Header header) {
        for (List<String> parts : List.of(TIME_PARTS, DAY_OF_YEAR_PARTS)) {
            int[] indices = parts.stream()
                    .mapToInt(names -> header.columns().stream()
                            .filter(column -> column.key().matches(names))
                            .mapToInt(column -> column.source().first())
                            .findFirst()
                            .orElse(-1))
                    .takeWhile(index -> index >= 0)
                    .toArray();
            // The seconds may be left out.
            if (indices.length >= parts.size() - 1) {
                int dateParts = parts.size() - 3;
                Column column = Column.unknown(Channels.TIME, 0);
                return header.with(List.of(
                        column.from(Source.of(Arrays.copyOf(indices, dateParts)))
                                .as(UsualNames.DATE),
                        column.from(Source.of(Arrays.copyOfRange(indices, dateParts, indices.length)))
                                .as(Channels.TIME)));
            }
        }
        return header;
    }
}
