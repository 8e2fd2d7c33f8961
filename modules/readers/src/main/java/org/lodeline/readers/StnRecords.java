package org.lodeline.readers;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.Feedback;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Numbers;

/** The records of a .stn file. The file has the newest first; they are returned oldest first. */
final class StnRecords {
    private static final int MARK_FIELDS = 9;

    private final NumberCells cells;
    private final Clock clock;
    private final DoubleStream.Builder firstSensor = DoubleStream.builder();
    private final DoubleStream.Builder secondSensor = DoubleStream.builder();
    private final Deque<StnWalk.Mark> marks = new ArrayDeque<>();
    private final Path file;
    private int readingCount;
    private int sensorCount;

    StnRecords(Path file, Arguments options, Feedback feedback) throws IOException {
        this.file = file;
        cells = new NumberCells(options);
        clock = new Clock(options.find(ReaderOptions.DATE_ORDER).or(() -> Optional.of(ReaderOptions.DateOrder.MDY)));
        BadRecords badRecords = new BadRecords(file, options);
        try (TextLines lines = new TextLines(file, options)) {
            for (String row = lines.next(); row != null; row = lines.next()) {
                feedback.checkCancelled();
                try {
                    add(Delimiter.BLANKS.split(row), lines.number());
                } catch (BadRecord e) {
                    badRecords.add(lines, e);
                }
            }
            if (readingCount == 0) {
                throw DataException.at(
                        file,
                        lines.number(),
                        "the file has no readings; it may be truncated, so download it from the instrument" + " again");
            }
            StnWalk.Mark oldest = marks.peekFirst();
            if (oldest == null || oldest.code() != StnWalk.LINE_START) {
                badRecords.add(
                        lines.number(), "the file seems truncated: its oldest readings have no start-of-line mark");
            }
        }
        badRecords.report(feedback);
        cells.checkDecimalMark(file);
    }

    private void add(List<String> fields, long line) {
        cells.startLine(line);
        if (fields.isEmpty()) {
            return;
        }
        switch (fields.get(0)) {
            case "0" -> addReading(fields, line);
            case "3" -> addMark(fields);
            default -> {
                // The instrument's other records, such as pauses and notes, hold no data.
                if (!fields.get(0).matches("\\d{1,2}")) {
                    throw BadRecord.of(fields.get(0), "a record type");
                }
            }
        }
    }

    /** Type, one or two readings, time, date, status. */
    private void addReading(List<String> fields, long line) {
        int sensors = fields.size() - 4;
        if (sensors < 1 || sensors > 2 || !fields.get(sensors + 1).contains(":")) {
            throw new BadRecord("a reading needs one or two values, a time, a date and a status");
        }
        double first = cells.required(fields.get(1));
        double second = sensors == 2 ? cells.required(fields.get(2)) : Double.NaN;
        clock.keep(clock.read(fields.get(sensors + 2), fields.get(sensors + 1), line));
        firstSensor.add(first);
        secondSensor.add(second);
        sensorCount = Math.max(sensorCount, sensors);
        readingCount++;
    }

    /** Type, X, Y, time, date, count, line, mark, code. */
    private void addMark(List<String> fields) {
        if (fields.size() != MARK_FIELDS) {
            throw new BadRecord(
                    "a position has " + Numbers.count(fields.size(), "field") + " where it needs " + MARK_FIELDS);
        }
        int code = (int) cells.required(fields.get(8));
        if (code == StnWalk.LINE_START || code == StnWalk.MARK || code == StnWalk.LINE_END) {
            marks.addFirst(new StnWalk.Mark(
                    cells.required(fields.get(1)), cells.required(fields.get(2)), fields.get(6), code, readingCount));
        }
    }

    int sensorCount() {
        return sensorCount;
    }

    StnWalk walk() {
        return new StnWalk(readingCount, List.copyOf(marks));
    }

    /** Returns the instrument's times. Call it once. */
    double[] times() {
        return reversed(clock.times(file));
    }

    /** Returns the readings of sensor 1 or 2. Call it once for each. */
    double[] values(int sensor) {
        return reversed((sensor == 1 ? firstSensor : secondSensor).build().toArray());
    }

    private static double[] reversed(double[] values) {
        return IntStream.range(0, values.length)
                .mapToDouble(i -> values[values.length - 1 - i])
                .toArray();
    }
}
