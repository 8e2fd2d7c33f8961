package org.lodeline.navigation.lines;

import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.Declaration;
import org.lodeline.flow.Operation;
import org.lodeline.flow.OperationContext;
import org.lodeline.flow.Parameter;
import org.lodeline.flow.UsageException;
import org.lodeline.navigation.series.Series;
import org.lodeline.survey.Channels;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Line;
import org.lodeline.survey.Table;
import org.lodeline.survey.Times;
import org.openide.util.lookup.ServiceProvider;

/** The operation divide-line. */
@ServiceProvider(service = Operation.class)
public final class DivideLine implements Operation {
    private static final Parameter<Instant> TIME =
            Parameter.parsed("at-time", Times::parse, "When the second part starts, in UTC, as 2021-03-04T05:06:07Z.");
    private static final Parameter<Double> DISTANCE =
            Parameter.positive("at-distance", "m", "How far along the line it starts.");
    private static final Parameter<Integer> READING =
            Parameter.whole("at-reading", "", 2, Integer.MAX_VALUE, "The number of its first reading, from 1.");

    @Override
    public Declaration declaration() {
        return new Declaration(
                "divide-line",
                "Split Line At",
                Declaration.Menu.LINES,
                1400,
                Declaration.Needs.NOTHING,
                "Splits one line in two, NAME.1 and NAME.2, at a time, a distance or a reading.",
                List.of(TIME, DISTANCE, READING, Parameter.someLines("The line to split.")));
    }

    @Override
    public void run(Arguments arguments, OperationContext context) {
        if (Stream.of(TIME, DISTANCE, READING)
                        .filter(option -> arguments.find(option).isPresent())
                        .count()
                != 1) {
            throw new UsageException("give one of --at-time, --at-distance and --at-reading");
        }
        List<Line> one = LineEdits.chosen(arguments, context, 1, 1);
        Line line = one.get(0);
        Table table = line.readings();
        int at = arguments
                .find(READING)
                .map(number -> number - 1)
                .or(() -> arguments
                        .find(DISTANCE)
                        .map(metres -> firstPast(table.track(1).distancesAlong(), metres)))
                .orElseGet(() -> firstPast(
                        table.numbers(Channels.TIME), arguments.get(TIME).toEpochMilli() / 1e3));
        if (at <= 0 || at >= table.rowCount()) {
            throw new DataException("That is not within line " + line.name() + "; 'lodeline dump' shows its readings");
        }
        LineEdits.replace(
                one,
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

    /** Returns the first row on the other side of a limit than the first value is; 0 if there is none. */
    private static int firstPast(double[] values, double limit) {
        double[] held = Series.held(values);
        return IntStream.range(0, held.length)
                .filter(row -> (held[row] < limit) != (held[0] < limit))
                .findFirst()
                .orElse(0);
    }
}
