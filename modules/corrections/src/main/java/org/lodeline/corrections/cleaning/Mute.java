package org.lodeline.corrections.cleaning;

import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lodeline.corrections.WorkingChannel;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.DecisionOperation;
import org.lodeline.flow.Declaration;
import org.lodeline.flow.Operation;
import org.lodeline.flow.OperationContext;
import org.lodeline.flow.Parameter;
import org.lodeline.flow.Polygon;
import org.lodeline.flow.UsageException;
import org.lodeline.numerics.Track;
import org.lodeline.survey.Channels;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Flag;
import org.lodeline.survey.Line;
import org.lodeline.survey.Numbers;
import org.lodeline.survey.Survey;
import org.lodeline.survey.Table;
import org.lodeline.survey.Times;
import org.openide.util.lookup.ServiceProvider;

/**
 * Flags the readings that the user picks by time, distance, number or outline, or puts them back into use. A reading is
 * picked only if it meets every limit that is given.
 */
@ServiceProvider(service = Operation.class)
public final class Mute implements DecisionOperation {
    private static final Parameter<Instant> FROM_TIME = Parameter.parsed(
            "from-time", Times::parse, "The start of the stretch to mute, as a UTC time such as 2021-03-04T05:06:07Z.");
    private static final Parameter<Instant> TO_TIME =
            Parameter.parsed("to-time", Times::parse, "The end of the stretch to mute, as a UTC time.");
    private static final Parameter<Double> FROM_DISTANCE = Parameter.number(
            "from-distance", "m", 0, 1e8, "The start of the stretch to mute, as a distance along each line.");
    private static final Parameter<Double> TO_DISTANCE = Parameter.number(
            "to-distance", "m", 0, 1e8, "The end of the stretch to mute, as a distance along each line.");
    private static final Parameter<Integer> FROM_READING = Parameter.whole(
            "from-reading",
            "",
            1,
            2_000_000_000,
            "The number of the first reading to mute on each line, counted from 1.");
    private static final Parameter<Integer> TO_READING =
            Parameter.whole("to-reading", "", 1, 2_000_000_000, "The number of the last reading to mute on each line.");
    private static final Parameter<Polygon> POLYGON = Parameter.parsed(
            "polygon",
            Polygon::parse,
            "The corners of an area to mute, as eastings and northings in the survey's coordinate"
                    + " system: 'E,N E,N E,N'.");
    private static final Parameter<Boolean> OUTSIDE =
            Parameter.toggle("outside", "Mute the readings outside the polygon, instead of those inside it.");
    private static final Parameter<Integer> SENSOR =
            Parameter.whole("sensor", "", 1, 99, "The number of the only sensor to mute. Default: all sensors.");
    private static final Parameter<Boolean> RESTORE = Parameter.toggle(
            "restore",
            "Put the readings back into use, instead of muting them. With no limits, it restores"
                    + " every muted reading.");

    private static final List<Parameter<?>> LIMITS =
            List.of(FROM_TIME, TO_TIME, FROM_DISTANCE, TO_DISTANCE, FROM_READING, TO_READING, POLYGON);

    @Override
    public Declaration declaration() {
        return new Declaration(
                "mute",
                "Mute",
                Declaration.Menu.LINES,
                2120,
                Declaration.Needs.READINGS,
                "Takes chosen readings out of use, by time, by distance along the line, or by area. A"
                        + " reading is muted if it meets every limit that is given. No value is changed, and"
                        + " readings that were muted before stay muted.",
                Stream.concat(LIMITS.stream(), Stream.of(OUTSIDE, SENSOR, RESTORE, Parameter.LINES))
                        .toList());
    }

    @Override
    public boolean appliesTo(Arguments arguments, Survey survey) {
        return named(arguments, survey).stream()
                .anyMatch(line -> rangeOn(line, arguments).isPresent());
    }

    /** A span of time with both its ends is closed. One that is open would swallow every later day. */
    @Override
    public boolean takesNewReadings(Arguments arguments) {
        return arguments.find(FROM_TIME).isPresent() && arguments.find(TO_TIME).isPresent();
    }

    /** An area is a place, and is tied to no readings. */
    @Override
    public List<LineRange> readings(Arguments arguments, Survey survey) {
        boolean limited =
                LIMITS.stream().anyMatch(limit -> arguments.find(limit).isPresent());
        List<LineRange> ranges = new ArrayList<>();
        if (limited && arguments.find(POLYGON).isEmpty()) {
            named(arguments, survey).forEach(line -> rangeOn(line, arguments).ifPresent(ranges::add));
        }
        return ranges;
    }

    @Override
    public Arguments restated(Arguments arguments, LineRange range) {
        return Arguments.none()
                .with(Parameter.LINES, List.of(range.line()))
                .with(FROM_READING, range.firstRow() + 1)
                .with(TO_READING, range.lastRow() + 1)
                .with(RESTORE, arguments.get(RESTORE))
                .withAny(SENSOR, arguments.find(SENSOR));
    }

    private static List<Line> named(Arguments arguments, Survey survey) {
        Optional<List<String>> names = arguments.find(Parameter.LINES);
        return survey.lines().stream()
                .filter(line -> names.isEmpty() || names.get().contains(line.name()))
                .toList();
    }

    /** Returns the first and the last reading that the limits pick on a line, for any sensor. */
    private static Optional<LineRange> rangeOn(Line line, Arguments arguments) {
        Table table = line.readings();
        IntSummaryStatistics rows = new IntSummaryStatistics();
        for (int sensor : sensors(line, arguments)) {
            IntStream.range(0, table.rowCount())
                    .filter(chosen(table, sensor, arguments))
                    .forEach(rows);
        }
        return rows.getCount() == 0
                ? Optional.empty()
                : Optional.of(new LineRange(line.name(), rows.getMin(), rows.getMax()));
    }

    @Override
    public void run(Arguments arguments, OperationContext context) {
        boolean restore = arguments.get(RESTORE);
        if (!restore && LIMITS.stream().allMatch(limit -> arguments.find(limit).isEmpty())) {
            throw new UsageException(
                    "say what to mute by times, distances or --polygon; exclude-lines takes whole lines");
        }
        if (arguments.get(OUTSIDE) && arguments.find(POLYGON).isEmpty()) {
            throw new UsageException("--outside needs --polygon");
        }
        LongAdder changed = new LongAdder();
        context.updateLines(context.lines(), line -> {
            Table table = line.readings();
            for (int sensor : sensors(line, arguments)) {
                BitSet before = Flag.MUTED.rows(table, sensor);
                BitSet after = (BitSet) before.clone();
                IntStream.range(0, table.rowCount())
                        .filter(chosen(table, sensor, arguments))
                        .forEach(row -> after.set(row, !restore));
                changed.add(Math.abs(after.cardinality() - before.cardinality()));
                table = Flag.MUTED.set(table, sensor, after);
            }
            return table;
        });
        context.feedback().note((restore ? "Restored " : "Muted ") + Numbers.count(changed.sum(), "reading") + ".");
        if (changed.sum() == 0) {
            context.feedback()
                    .warn("No reading changed. Check the limits: times are UTC, and the first comes before the last.");
        }
    }

    private static Set<Integer> sensors(Line line, Arguments arguments) {
        Set<Integer> all = Channels.sensorsOf(line.readings());
        if (arguments.find(SENSOR).isEmpty()) {
            return all;
        }
        if (!all.contains(arguments.get(SENSOR))) {
            throw new DataException(
                    "Line " + line.name() + " has only " + Numbers.count(all.size(), "sensor") + "; check --sensor");
        }
        return Set.of(arguments.get(SENSOR));
    }

    private static IntPredicate chosen(Table table, int sensor, Arguments arguments) {
        Function<Parameter<Instant>, Optional<Double>> seconds =
                limit -> arguments.find(limit).map(time -> time.toEpochMilli() / 1e3);
        Supplier<Track> track = () -> WorkingChannel.track(table, sensor);
        IntPredicate inTime =
                between(() -> table.numbers(Channels.TIME), seconds.apply(FROM_TIME), seconds.apply(TO_TIME));
        IntPredicate inDistance =
                between(() -> track.get().distancesAlong(), arguments.find(FROM_DISTANCE), arguments.find(TO_DISTANCE));
        int firstRow = arguments.find(FROM_READING).orElse(1) - 1;
        int lastRow = arguments.find(TO_READING).orElse(table.rowCount()) - 1;
        IntPredicate chosen = inTime.and(inDistance).and(row -> row >= firstRow && row <= lastRow);
        if (arguments.find(POLYGON).isEmpty()) {
            return chosen;
        }
        Polygon polygon = arguments.get(POLYGON);
        boolean outside = arguments.get(OUTSIDE);
        Track places = track.get();
        return chosen.and(row -> Double.isFinite(places.easting(row) + places.northing(row))
                && polygon.holds(places.easting(row), places.northing(row)) != outside);
    }

    /** The channel is read only if there is a limit, as a line need not have times or positions. */
    private static IntPredicate between(Supplier<double[]> channel, Optional<Double> from, Optional<Double> to) {
        if (from.isEmpty() && to.isEmpty()) {
            return row -> true;
        }
        double[] values = channel.get();
        return row -> values[row] >= from.orElse(Double.NEGATIVE_INFINITY)
                && values[row] <= to.orElse(Double.POSITIVE_INFINITY);
    }
}
