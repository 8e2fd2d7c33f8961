package org.lodeline.navigation.lines;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.lodeline.navigation.series.Series;
import org.lodeline.numerics.Statistics;
import org.lodeline.survey.Channels;
import org.lodeline.survey.Table;

/** When each line was run, by the operator's list. */
final class LineLog {
    private static final double ON_COURSE_DEGREES = 20;

    private final List<String> names;
    private final double[] starts;
    private final double[] ends;
    private final double[] resolutions;
    private final double[] bearings;

    /** The clock that a log is on. */
    enum Clock {
        UTC,
        COMPUTER;

        double[] times(Function<String, double[]> channels) {
            return channels.apply(this == UTC ? Channels.TIME : Channels.COMPUTER_TIME);
        }
    }

    /** How many readings lie within the log's lines, and how many of those run along their bearings. */
    record Fit(long covered, long onCourse) {}

    /** Takes a line log's table, whose times are some seconds ahead of their clock. */
    LineLog(Table all, double secondsAhead) {
        double[] allStarts = all.numbers("start_clock");
        Table table = all.select(Series.inOrder(allStarts, allStarts));
        names = table.channel(Channels.LINE).texts();
        starts = Arrays.stream(table.numbers("start_clock"))
                .map(time -> time - secondsAhead)
                .toArray();
        resolutions = table.numbers("resolution");
        bearings = table.numbersOrMissing("bearing");
        double[] logged = table.numbers("end_clock");
        // A line that ends at 12:32 may go on to the last second of that minute.
        ends = Series.of(logged.length, line -> logged[line] - secondsAhead + resolutions[line]);
    }

    static boolean isOne(Table table) {
        return table.has(Channels.LINE, "start_clock", "end_clock", "resolution");
    }

    List<String> names() {
        return names;
    }

    Fit fit(double[] times, double[] courses) {
        int[] covered = Series.where(times.length, row -> lineAt(times[row]) >= 0);
        return new Fit(
                covered.length,
                Arrays.stream(covered)
                        .filter(row -> !(Math.abs(Math.IEEEremainder(courses[row] - bearings[lineAt(times[row])], 180))
                                > ON_COURSE_DEGREES))
                        .count());
    }

    /** Returns the lines of a record. What is off course in a line's first or last minute is part of a turn. */
    List<Cut> cut(double[] times, double[] courses) {
        Map<Integer, IntStream.Builder> rowsByLine = new TreeMap<>();
        for (int row : Series.where(times.length, any -> lineAt(times[any]) >= 0)) {
            rowsByLine
                    .computeIfAbsent(lineAt(times[row]), line -> IntStream.builder())
                    .add(row);
        }
        List<Cut> cuts = new ArrayList<>();
        rowsByLine.forEach((line, builder) -> {
            int[] rows = builder.build().toArray();
            double[] own = Series.select(courses, rows);
            double course = Math.toDegrees(Math.atan2(
                    Statistics.median(Series.of(own.length, i -> Math.sin(Math.toRadians(own[i])))),
                    Statistics.median(Series.of(own.length, i -> Math.cos(Math.toRadians(own[i]))))));
            IntPredicate turning = i -> Math.abs(Math.IEEEremainder(own[i] - course, 360)) > ON_COURSE_DEGREES;
            int first = IntStream.range(0, rows.length / 2)
                    .filter(i -> times[rows[i]] < starts[line] + resolutions[line] && turning.test(i))
                    .max()
                    .orElse(-1);
            int end = IntStream.range(rows.length / 2 + 1, rows.length)
                    .filter(i -> times[rows[i]] > ends[line] - resolutions[line] && turning.test(i))
                    .min()
                    .orElse(rows.length);
            cuts.add(new Cut(names.get(line), Arrays.copyOfRange(rows, first + 1, end)));
        });
        return cuts;
    }

    private int lineAt(double time) {
        int line = Series.floor(starts, time);
        return line >= 0 && time < ends[line] ? line : -1;
    }
}
