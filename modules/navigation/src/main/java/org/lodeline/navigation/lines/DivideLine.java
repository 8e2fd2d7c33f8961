package org.lodeline.navigation.lines;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.DecisionOperation;
import org.lodeline.flow.Declaration;
import org.lodeline.flow.Operation;
import org.lodeline.flow.OperationContext;
import org.lodeline.flow.Parameter;
import org.lodeline.flow.UsageException;
import org.lodeline.navigation.series.Series;
import org.lodeline.survey.Channels;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Line;
import org.lodeline.survey.Survey;
import org.lodeline.survey.Table;
import org.lodeline.survey.Times;
import org.openide.util.lookup.ServiceProvider;

/** Splits one line in two, at a time, a distance along it or the number of a reading. No value changes. */
@ServiceProvider(service = Operation.class)
public final class DivideLine implements DecisionOperation {
    private static final Parameter<Instant> TIME = Parameter.parsed(
            "at-time",
            Times::parse,
            "The time in UTC at which the second part starts, written as 2021-03-04T05:06:07Z.");
    private static final Parameter<Double> DISTANCE =
            Parameter.positive("at-distance", "m", "The distance along the line at which the second part starts.");
    private static final Parameter<Integer> READING = Parameter.whole(
            "at-reading",
            "",
            2,
            Integer.MAX_VALUE,
            "The number of the reading with which the second part starts, counted from 1.");

    @Override
    public Declaration declaration() {
        return new Declaration(
                "divide-line",
                "Split Line At",
                Declaration.Menu.LINES,
                1400,
                Declaration.Needs.NOTHING,
                "Splits one line in two at a given time, distance or reading. The parts are named NAME.1 and NAME.2.",
                List.of(TIME, DISTANCE, READING, Parameter.someLines("The line to split.")));
    }

    @Override
    public List<LineRange> readings(Arguments arguments, Survey survey) {
        Optional<Line> line =
                survey.find(Line.TYPE, arguments.get(Parameter.LINES).get(0));
        if (line.isEmpty()
                || Stream.of(TIME, DISTANCE, READING)
                        .allMatch(option -> arguments.find(option).isEmpty())) {
            return List.of();
        }
        int row = firstRowOfSecondPart(line.get().readings(), arguments);
        return row < line.get().readings().rowCount()
                ? List.of(new LineRange(line.get().name(), row, row))
                : List.of();
    }

    @Override
    public Arguments restated(Arguments arguments, LineRange range) {
        return Arguments.none()
                .with(Parameter.LINES, List.of(range.line()))
                .withAny(READING, Optional.of(Math.max(2, range.firstRow() + 1)));
    }

    @Override
    public void run(Arguments arguments, OperationContext context) {
        if (Stream.of(TIME, DISTANCE, READING)
                        .filter(option -> arguments.find(option).isPresent())
                        .count()
                != 1) {
            throw new UsageException("give one of --at-time, --at-distance and --at-reading");
        }
        List<Line> lines = LineEdits.chosen(arguments, context, 1, 1);
        Line line = lines.get(0);
        Table table = line.readings();
        int at = firstRowOfSecondPart(table, arguments);
        if (at <= 0 || at >= table.rowCount()) {
            throw new DataException(
                    "The place to split at is not within line " + line.name() + "; 'lodeline dump' shows its readings");
        }
        LineEdits.replace(
                lines,
                List.of(
                        LineEdits.part(
                                line,
                                line.name() + ".1",
                                table.select(IntStream.range(0, at).toArray())),
                        LineEdits.part(
                                line,
                                line.name() + ".2",
                                table.select(
                                        IntStream.range(at, table.rowCount()).toArray()))),
                context);
        context.feedback().note("Split " + line.name() + " before its reading " + (at + 1) + ".");
    }

    private static int firstRowOfSecondPart(Table table, Arguments arguments) {
        if (arguments.find(READING).isPresent()) {
            return arguments.get(READING) - 1;
        }
        if (arguments.find(DISTANCE).isPresent()) {
            return firstPast(table.track(1).distancesAlong(), arguments.get(DISTANCE));
        }
        return firstPast(table.numbers(Channels.TIME), arguments.get(TIME).toEpochMilli() / 1e3);
    }

    /** Returns the first row on the other side of a limit than the first value is; 0 if there is none. */
    private static int firstPast(double[] values, double limit) {
        double[] held = Series.held(values);
        return IntStream.range(0, held.length)
                .filter(row -> (held[row] < limit) != (held[0] < limit))
                .findFirst()
                .orElse(0);
    }
}
