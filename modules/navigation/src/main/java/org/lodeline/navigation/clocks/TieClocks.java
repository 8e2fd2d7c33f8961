package org.lodeline.navigation.clocks;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.Declaration;
import org.lodeline.flow.Feedback;
import org.lodeline.flow.Operation;
import org.lodeline.flow.OperationContext;
import org.lodeline.flow.Parameter;
import org.lodeline.flow.io.Instrument;
import org.lodeline.navigation.TableFunctions;
import org.lodeline.navigation.series.ClockTie;
import org.lodeline.navigation.series.Series;
import org.lodeline.navigation.series.TimeCheck;
import org.lodeline.survey.Branch;
import org.lodeline.survey.Channel;
import org.lodeline.survey.Channels;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Entry;
import org.lodeline.survey.Line;
import org.lodeline.survey.Numbers;
import org.lodeline.survey.RawRecord;
import org.lodeline.survey.Table;
import org.openide.util.lookup.ServiceProvider;

/**
 * Joins each instrument's raw records into a {@link Sensor}, and puts its times on UTC.
 *
 * <p>A receiver's log has both UTC and the logging computer's stamps, which ties that computer's clock by a
 * {@link ClockTie}. An instrument's own clock is tied to the computer's in the same way, and is used if it is steadier.
 * The receiver's latency cannot be told from the computer's offset, so the user gives it or lag finds it later.
 */
@ServiceProvider(service = Operation.class)
public final class TieClocks implements Operation {
    private static final Parameter<Double> LATENCY = Parameter.number(
                    "receiver-latency",
                    "s",
                    -10,
                    10,
                    "How much longer a position fix takes to reach the logging computer than a magnetometer reading does.")
            .withDefault(0.0);

    /** If the stamps scatter by more than this about an instrument's clock, its readings were sent in batches. */
    private static final double MAX_JITTER_SECONDS = 0.5;

    /** An instrument's time is garbled if it misses the stamp by more than this, and by many times the jitter. */
    private static final double MIN_GARBLED_SECONDS = 2;

    private static final double JITTERS_PER_GARBLED = 10;

    /** Tied times are rounded to 0.1 ms, which is finer than any tie and keeps them short in print. */
    private static final double TICKS_PER_SECOND = 1e4;

    @Override
    public Declaration declaration() {
        return new Declaration(
                "tie-clocks",
                "Tie Clocks",
                Declaration.Menu.NAVIGATION,
                1100,
                Declaration.Needs.NOTHING,
                "Joins each instrument's raw records into one sensor, and puts its times on UTC. An"
                        + " instrument's clock is tied to the logging computer's, and that to the satellite receiver's,"
                        + " allowing for drift and for clocks that were reset. It reports each clock's offset, and the"
                        + " repeated times, reversals, gaps and jitter of each sensor. Lines that a logger stamped are"
                        + " put on UTC too. Running it again makes all sensors afresh.",
                List.of(LATENCY));
    }

    @Override
    public boolean wouldRead(Entry raw, Arguments arguments) {
        return raw.is(RawRecord.TYPE)
                && !InstrumentLog.group(List.of(raw.as(RawRecord.TYPE))).isEmpty();
    }

    @Override
    public void run(Arguments arguments, OperationContext context) {
        List<InstrumentLog> logs = InstrumentLog.group(context.survey().all(RawRecord.TYPE));
        if (logs.isEmpty()) {
            throw new DataException(
                    "The survey has no timed log of a receiver or another instrument; import them first");
        }
        for (Sensor old : context.survey().all(Sensor.TYPE)) {
            if (old.readings().names().stream()
                    .anyMatch(name -> name.endsWith("_flags") && !name.startsWith("sensor"))) {
                context.feedback().warn("What sensor-qc did to " + old.name() + " is undone; run it again.");
            }
            context.edit().remove(Branch.RS, old.name());
        }
        LoggerClocks clocks = new LoggerClocks(context.feedback());
        Map<String, InstrumentLog> byName = new LinkedHashMap<>();
        for (InstrumentLog log : logs) {
            String name = log.title();
            for (int copy = 2; byName.containsKey(name) || context.edit().has(Branch.RS, name); copy++) {
                name = log.title() + "-" + copy;
            }
            byName.put(name, log);
            clocks.add(name, log);
        }
        byName.forEach((name, log) -> {
            context.feedback().checkCancelled();
            Sensor sensor = sensor(name, log, clocks, arguments.get(LATENCY), context.feedback());
            context.edit().put(Sensor.TYPE, sensor);
            report(sensor, log, context.feedback());
        });
        tieLines(clocks, arguments.get(LATENCY), context);
        if (context.survey().lines().stream()
                .anyMatch(line -> byName.containsKey(line.settings().rawRecord()))) {
            context.feedback()
                    .note("Lines that were merged before keep their times, until merge-sensors is run with --replace.");
        }
    }

    private static Sensor sensor(
            String name, InstrumentLog log, LoggerClocks clocks, double latency, Feedback feedback) {
        List<Table> files = new ArrayList<>();
        boolean utc = true;
        for (RawRecord record : log.records()) {
            Table table = InstrumentLog.withOnePositionSystem(record);
            double[] stamps = table.numbersOrMissing(Channels.COMPUTER_TIME);
            Optional<ClockTie> tie = clocks.tieFor(name, record.source(), stamps);
            if (tie.isPresent()) {
                double[] tied = utc(tie.get(), stamps, latency);
                boolean receiverUtc = log.instrument() == Instrument.NAVIGATION
                        && !record.source().utcAssumed();
                table = withTimes(table, receiverUtc ? Series.orElse(LoggerClocks.receiverUtc(table), tied) : tied);
            }
            if (!TableFunctions.hasValues(table, Channels.TIME)) {
                feedback.warn(record.source().path()
                        + " has no UTC: the computer's clock was set back, and passed through its times twice.");
            }
            utc &= tie.isPresent() || !record.source().utcAssumed();
            files.add(table);
        }

        List<String> records = log.records().stream().map(RawRecord::name).toList();
        return new Sensor(
                name,
                new Sensor.Facts(log.instrument(), records, utc),
                onOwnClock(name, InstrumentLog.inTimeOrder(files), feedback));
    }

    /** Returns a table timed by way of the instrument's own clock, if that is steadier than the logger's stamps. */
    private static Table onOwnClock(String name, Table table, Feedback feedback) {
        double[] stamps = table.numbersOrMissing(Channels.COMPUTER_TIME);
        double[] instrumentTimes = table.numbersOrMissing(Channels.INSTRUMENT_TIME);
        double[] times = table.numbers(Channels.TIME);
        Optional<ClockTie> toComputer = ClockTie.of(instrumentTimes, stamps);
        Optional<ClockTie> toUtc = ClockTie.of(instrumentTimes, times);
        if (toComputer.isEmpty() || toUtc.isEmpty()) {
            return table;
        }
        TimeCheck check = new TimeCheck(instrumentTimes);
        TimeCheck stampCheck = new TimeCheck(stamps);
        double jitter = toUtc.get().jitterSeconds();
        // Either clock may repeat one time in a hundred without being called coarse.
        int toleratedRepeats = instrumentTimes.length / 100;
        boolean steadier = jitter < MAX_JITTER_SECONDS
                && check.repeated().cardinality() <= stampCheck.repeated().cardinality() + toleratedRepeats
                && (check.jitterSeconds() <= stampCheck.jitterSeconds()
                        || stampCheck.repeated().cardinality() > toleratedRepeats);
        feedback.note(
                "The clock of " + name + " is " + ClockReports.describeTie(toComputer.get(), "the computer's") + ". "
                        + (steadier
                                ? "The instrument's clock is steadier, so it is used."
                                : "The computer's clock is steadier, so it is used."));
        if (!steadier) {
            return table;
        }
        // A garbled time, or a clock that is being set, gives way to the stamp.
        double[] tied = utc(toUtc.get(), instrumentTimes, 0);
        return withTimes(
                table,
                Series.of(
                        instrumentTimes.length,
                        row -> Math.abs(tied[row] - times[row])
                                        < Math.max(MIN_GARBLED_SECONDS, JITTERS_PER_GARBLED * jitter)
                                ? tied[row]
                                : times[row]));
    }

    private static double[] utc(ClockTie tie, double[] stamps, double latency) {
        double[] times = tie.toReference(stamps);
        return Series.of(times.length, row -> Math.rint((times[row] + latency) * TICKS_PER_SECOND) / TICKS_PER_SECOND);
    }

    private static Table withTimes(Table table, double[] times) {
        return table.with(Channel.ofNumbers(Channels.TIME, Channels.EPOCH_SECONDS, times));
    }

    private static void report(Sensor sensor, InstrumentLog log, Feedback feedback) {
        double[] times = sensor.times();
        if (sensor.readings().has(Channels.LON)) {
            double[] lons = sensor.readings().numbers(Channels.LON);
            times = Series.select(times, Series.where(lons.length, row -> Double.isFinite(lons[row])));
        }
        List<RawRecord> records = log.records();
        feedback.note("The sensor " + sensor.name() + " has " + Numbers.count(times.length, "sample") + " from "
                + records.get(0).source().path()
                + (records.size() == 1 ? "" : " and " + Numbers.count(records.size() - 1, "later file"))
                + ": " + ClockReports.describeSampling(List.of(new TimeCheck(times))) + ".");
        sensor.clockDoubt().ifPresent(feedback::warn);
    }

    private static void tieLines(LoggerClocks clocks, double latency, OperationContext context) {
        Map<String, RawRecord.Source> sources = context.survey().all(RawRecord.TYPE).stream()
                .collect(Collectors.toMap(RawRecord::name, RawRecord::source));
        int count = 0;
        for (Line line : context.survey().lines()) {
            RawRecord.Source source = sources.get(line.settings().rawRecord());
            // A table that has a time of its own beside the computer's keeps it.
            if (source == null || !isOnLoggersClock(line.readings(), source)) {
                continue;
            }
            double[] stamps = line.readings().numbers(Channels.COMPUTER_TIME);
            Optional<ClockTie> tie = clocks.tieFor("a line", source, stamps);
            if (tie.isPresent()) {
                Table table = TableFunctions.without(line.readings(), List.of("time_raw", "time_flags")::contains);
                context.edit().put(Line.TYPE, line.withReadings(withTimes(table, utc(tie.get(), stamps, latency))));
                count++;
            }
        }
        if (count > 0) {
            context.feedback()
                    .note("Put " + Numbers.count(count, "line") + " on UTC. Their positions are as they were.");
        }
    }

    private static boolean isOnLoggersClock(Table table, RawRecord.Source source) {
        return source.format().startsWith("MagLog") && table.has(Channels.TIME, Channels.COMPUTER_TIME);
    }
}
