package org.lodeline.readers;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.Feedback;
import org.lodeline.survey.Channel;
import org.lodeline.survey.Channels;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Numbers;
import org.lodeline.survey.Table;

/** Reads the rows under a header into channels. Every reader of a table with headings uses it. */
final class TableParser {
    private static final int ROWS_PER_CHECK = 1 << 14;

    private final Path file;
    private final Header header;
    private final Arguments options;
    private final Feedback feedback;
    private final NumberCells cells;
    private final List<TimeColumns> clocks;
    private final Map<Integer, ColumnValues> valuesByIndex = new LinkedHashMap<>();
    private final CutLastField cutLastField = new CutLastField();
    private long rowCount;

    /**
     * Prepares to read.
     *
     * @param formatOrder the order of dates, where the format fixes it
     */
    TableParser(
            Path file,
            Header header,
            Optional<ReaderOptions.DateOrder> formatOrder,
            Arguments options,
            Feedback feedback) {
        this.file = file;
        this.header = header;
        this.options = options;
        this.feedback = feedback;
        cells = new NumberCells(options);
        Optional<ReaderOptions.DateOrder> order =
                options.find(ReaderOptions.DATE_ORDER).or(() -> formatOrder);
        clocks = Stream.of(Channels.TIME, Channels.COMPUTER_TIME)
                .flatMap(channel -> TimeColumns.find(channel, header, order).stream())
                .toList();
        for (int index = 0; index < header.columns().size(); index++) {
            addColumn(index, header.columns().get(index), header.line());
        }
    }

    private void addColumn(int index, Column column, long line) {
        if (clocks.stream().anyMatch(clock -> clock.uses(index))) {
            return;
        }
        Column kept = column;
        if (column.channel().equals(Channels.TIME) || column.channel().equals(Channels.COMPUTER_TIME)) {
            kept = column.as(
                    Column.unknown(column.heading()).channel() + "_value", Column.Role.UNKNOWN, Quantity.OTHER);
            if (clocks.isEmpty()) {
                feedback.warn(file
                        + ": the column '"
                        + column.heading()
                        + "' has no date, so it is kept as "
                        + kept.channel()
                        + " and not used as the time.");
            }
        }
        try {
            valuesByIndex.put(index, new ColumnValues(kept, cells));
        } catch (BadRecord e) {
            throw DataException.at(file, line, String.valueOf(e.getMessage()));
        }
    }

    /**
     * Returns the table, with its times first.
     *
     * @param whoseTimes starts the sentence that says which UTC offset was used
     */
    Table read(String whoseTimes) throws IOException {
        BadRecords badRecords = new BadRecords(file, options);
        try (TextLines lines = new TextLines(file, options)) {
            for (String row = lines.next(); row != null; row = lines.next()) {
                if (lines.number() % ROWS_PER_CHECK == 0) {
                    feedback.checkCancelled();
                }
                try {
                    if (lines.number() > header.line()) {
                        readRow(row, lines);
                    }
                } catch (BadRecord e) {
                    badRecords.add(lines, e);
                }
            }
            if (rowCount == 0) {
                throw DataException.at(
                        file,
                        Math.max(header.line(), lines.number()),
                        "the file has a header but no readings; it may be truncated, so copy it again");
            }
            lines.reportGuess(feedback);
        }
        badRecords.report(feedback);
        cells.checkDecimalMark(file);
        return table(whoseTimes);
    }

    private void readRow(String row, TextLines lines) {
        List<String> fields = header.delimiter().split(row);
        if (!Header.hasNumber(fields) && readWords(row, fields, lines)) {
            return;
        }
        int wanted = header.columns().size();
        if (fields.size() < wanted
                || (fields.size() > wanted
                        && Header.withoutTrailingBlanks(fields).size() > wanted)) {
            if (Header.isComment(row)) {
                return;
            }
            throw new BadRecord(
                    "the row has " + Numbers.count(fields.size(), "field") + " where the header has " + wanted);
        }
        if (Header.isComment(row) && header.columns().get(0).role() != Column.Role.TEXT) {
            return;
        }
        cutLastField.check(fields.get(fields.size() - 1), lines.isTerminated());
        cells.startLine(lines.number());
        valuesByIndex.forEach((index, values) -> values.read(fields.get(index)));
        clocks.forEach(clock -> clock.read(fields, cells, lines.number()));
        valuesByIndex.values().forEach(ColumnValues::keep);
        clocks.forEach(TimeColumns::keep);
        rowCount++;
    }

    /** Deals with a row that has no number: blank, a comment, the header again, a rule, or units. */
    private boolean readWords(String row, List<String> fields, TextLines lines) {
        List<String> words = Header.headings(header.delimiter(), row);
        if (words.equals(header.headings()) || words.stream().allMatch(word -> word.matches("[-=_]*"))) {
            return true;
        }
        if (words.size() > 1
                && words.stream().filter(header.headings()::contains).count() > words.size() / 2) {
            // Skipping this row would put the values after it under the wrong names.
            throw DataException.at(file, lines.number(), "the columns change here; split the file at this line");
        }
        if (rowCount == 0 && fields.stream().map(TableParser::withoutBrackets).anyMatch(Quantity::isUnit)) {
            for (int index = 0; index < Math.min(fields.size(), header.columns().size()); index++) {
                ColumnValues values = valuesByIndex.get(index);
                if (values != null && !NumberCells.isMissing(fields.get(index))) {
                    addColumn(index, values.column().withUnit(withoutBrackets(fields.get(index))), lines.number());
                }
            }
            return true;
        }
        return Header.isComment(row);
    }

    private static String withoutBrackets(String unit) {
        return unit.replaceAll("[()\\[\\]]", "");
    }

    private Table table(String whoseTimes) {
        Map<String, Channel> channels = new LinkedHashMap<>();
        for (TimeColumns columns : clocks) {
            double[] times = columns.clock().times(file);
            if (!channels.containsKey(Channels.TIME)) {
                double offset = columns.clock().hasUnzonedTimes()
                        ? ReaderOptions.utcOffsetSeconds(options, whoseTimes, feedback)
                        : 0;
                channels.put(
                        Channels.TIME,
                        Channel.ofNumbers(
                                Channels.TIME,
                                Channels.EPOCH_SECONDS,
                                columns.clock().toUtc(times, offset)));
            }
            channels.putIfAbsent(
                    columns.channel(), Channel.ofNumbers(columns.channel(), Channels.EPOCH_SECONDS, times));
        }
        Set<String> standard = valuesByIndex.values().stream()
                .map(ColumnValues::column)
                .filter(column -> column.role() != Column.Role.UNKNOWN)
                .map(Column::channel)
                .collect(Collectors.toSet());
        for (ColumnValues values : valuesByIndex.values()) {
            String name = values.column().channel();
            // Not _2, which would mean a second sensor.
            while (channels.containsKey(name)
                    || (values.column().role() == Column.Role.UNKNOWN && standard.contains(name))) {
                name += "_other";
            }
            channels.put(name, values.channel(name));
        }
        return new Table(List.copyOf(channels.values()));
    }
}
