package org.lodeline.navigation.clocks;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.Declaration;
import org.lodeline.flow.Feedback;
import org.lodeline.flow.Operation;
import org.lodeline.flow.OperationContext;
import org.lodeline.flow.Parameter;
import org.lodeline.flow.io.Instrument;
import org.lodeline.navigation.TableFunctions;
import org.lodeline.navigation.series.Series;
import org.lodeline.navigation.series.TimeSeries;
import org.lodeline.numerics.Statistics;
import org.lodeline.survey.Branch;
import org.lodeline.survey.Channel;
import org.lodeline.survey.Channels;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Entry;
import org.lodeline.survey.Line;
import org.lodeline.survey.Numbers;
import org.lodeline.survey.RawRecord;
import org.lodeline.survey.Survey;
import org.lodeline.survey.Table;
import org.lodeline.survey.Times;
import org.openide.util.lookup.ServiceProvider;

/**
 * Makes a line from a magnetometer's readings, by interpolating every other sensor to their times.
 *
 * <p>Interpolation is linear, and never crosses a gap. The positions are still the antenna's, until lever-arm and
 * layback move them. The result is only as good as the sensors' clocks, so they must have been tied to UTC.
 */
@ServiceProvider(service = Operation.class)
public final class MergeSensors implements Operation {
    private static final Parameter<String> MAGNETOMETER = Parameter.item(
            "magnetometer",
            Sensor.TYPE,
            "The sensor whose readings are to be given positions. Default: every magnetometer, but never"
                    + " two at the same time.");
    private static final Parameter<String> RECEIVER = Parameter.item(
            "receiver",
            Sensor.TYPE,
            "The satellite receiver whose antenna gives the positions. Default: one that is well ahead of"
                    + " the others, or else the steadiest.");
    private static final Parameter<Double> GAP = Parameter.positive(
            "gap",
            "s",
            "The longest gap in a sensor's samples that is interpolated across. Default: 10 s, or three"
                    + " sampling intervals if that is longer.");
    private static final Parameter<Boolean> REPLACE = Parameter.toggle(
            "replace",
            "Remove the lines that were merged before, with everything that was done to them, and merge afresh.");
    private static final Parameter<String> CRS =
            Parameter.crs("The survey's coordinate system, if it has none yet. Default: the UTM zone of the data.");

    @Override
    public Declaration declaration() {
        return new Declaration(
                "merge-sensors",
                "Merge Sensors",
                Declaration.Menu.NAVIGATION,
                1300,
                Declaration.Needs.NOTHING,
                "Combines a magnetometer's readings with the navigation and other sensors into a line. Each"
                        + " sensor is interpolated to the times of the readings. The positions are those of one"
                        + " receiver's antenna, and other receivers fill its gaps. Readings that are in a line already"
                        + " are not merged again, and lines that came with positions gain the channels that they lack."
                        + " With no magnetometer, the line is the receivers' track.",
                List.of(MAGNETOMETER, RECEIVER, GAP, REPLACE, CRS));
    }

    @Override
    public boolean wouldRead(Entry raw, Arguments arguments) {
        return raw.is(Sensor.TYPE);
    }

    @Override
    public void run(Arguments arguments, OperationContext context) {
        Survey survey = context.survey();
        List<Sensor> sensors = survey.all(Sensor.TYPE);
        if (sensors.isEmpty()) {
            throw new DataException("The survey has no sensors to merge; make them with: lodeline tie-clocks");
        }
        Optional<Sensor> receiver = arguments.find(RECEIVER).map(name -> Sensor.named(survey, name));
        Optional<Sensor> named = arguments.find(MAGNETOMETER).map(name -> Sensor.named(survey, name));
        if ((receiver.isPresent() && !receiver.get().isReceiver())
                || (named.isPresent() && named.get().facts().instrument() != Instrument.SURVEY)) {
            throw new DataException(
                    "Give --receiver a sensor that has positions, and --magnetometer one that has readings");
        }
        SensorMerger merger = new SensorMerger(sensors, receiver, arguments.find(GAP), context.feedback());
        supplement(merger, context);
        List<Sensor> magnetometers = named.isPresent() ? List.of(named.get()) : magnetometersAmong(sensors);
        boolean hasReadings = survey.lines().stream().anyMatch(line -> TableFunctions.hasReadings(line.readings()));
        if (merger.receivers().isEmpty()) {
            if (!hasReadings) {
                throw new DataException("No sensor gives positions; import a receiver's log, and run tie-clocks again");
            }
            return;
        }
        List<Sensor> targets =
                magnetometers.isEmpty() && !hasReadings ? List.of(track(merger.receivers())) : magnetometers;
        removeEarlier(targets, merger.receivers(), arguments.get(REPLACE), context);
        int linesMade = 0;
        for (Sensor target : targets) {
            if (named.isEmpty()
                    && !target.readings().has(Channels.COMPUTER_TIME)
                    && (linesMade > 0 || hasReadingsOfAnother(target, context.survey()))) {
                context.feedback()
                        .warn(
                                "Left out " + target.name() + ", from "
                                        + target.facts().records().get(0)
                                        + ": it may be a base station. If it moved with the receiver, name it with --magnetometer.");
                continue;
            }
            if (addLine(target, merger, named.isPresent(), context)) {
                linesMade++;
            }
        }
        if (linesMade == 0 && context.survey().lines().isEmpty()) {
            throw new DataException("The readings (" + timeSpan(targets.get(0)) + ") and the positions ("
                    + timeSpan(merger.receivers().get(0))
                    + ") share no time; check the files, --utc-offset and --start-date");
        }
    }

    /** Returns the magnetometers in order of preference: those that a logger stamped, and then the longest. */
    private static List<Sensor> magnetometersAmong(List<Sensor> sensors) {
        return sensors.stream()
                .filter(sensor -> sensor.facts().instrument() == Instrument.SURVEY)
                .sorted(Comparator.comparing(
                                (Sensor sensor) -> !sensor.readings().has(Channels.COMPUTER_TIME))
                        .thenComparingInt(sensor -> -sensor.readings().rowCount()))
                .toList();
    }

    private static boolean hasReadingsOfAnother(Sensor sensor, Survey survey) {
        return survey.lines().stream()
                .anyMatch(line -> TableFunctions.hasReadings(line.readings())
                        && !line.settings().rawRecord().equals(sensor.name()));
    }

    private static String timeSpan(Sensor sensor) {
        DoubleSummaryStatistics times = Statistics.summary(sensor.times());
        return Times.utc(Math.floor(times.getMin())) + " to " + Times.utc(Math.ceil(times.getMax()));
    }

    /** Returns the moments of the first receiver's fixes, and of the others' outside them. */
    private static Sensor track(List<Sensor> receivers) {
        double[] moments = new double[0];
        for (Sensor receiver : receivers) {
            double[] times = receiver.times();
            double[] xs = receiver.readings()
                    .numbers(receiver.readings().has(Channels.LON) ? Channels.LON : Channels.EASTING);
            double[] known = new TimeSeries(moments, moments, Optional.empty()).at(times);
            int[] added = Series.where(
                    times.length, row -> Double.isFinite(xs[row] + times[row]) && Double.isNaN(known[row]));
            moments = DoubleStream.concat(Arrays.stream(moments), Arrays.stream(Series.select(times, added)))
                    .sorted()
                    .toArray();
        }
        return new Sensor(
                "track",
                new Sensor.Facts(Instrument.NAVIGATION, receivers.get(0).facts().records(), true),
                new Table(List.of(Channel.ofNumbers(Channels.TIME, Channels.EPOCH_SECONDS, moments))));
    }

    private static void removeEarlier(
            List<Sensor> targets, List<Sensor> receivers, boolean replace, OperationContext context) {
        for (Line line : context.survey().lines()) {
            String source = line.settings().rawRecord();
            boolean ofReceiver = receivers.stream()
                    .anyMatch(sensor -> sensor.facts().records().contains(source));
            if (ofReceiver
                    || (replace
                            && targets.stream().anyMatch(sensor -> sensor.name().equals(source)))) {
                context.edit().remove(Branch.PR, line.name());
                context.feedback().note("Removed the lines that were made of " + source + ".");
            }
        }
    }

    /** Gives the lines that came with their own positions the channels of the other sensors. */
    private static void supplement(SensorMerger merger, OperationContext context) {
        Set<String> gained = new TreeSet<>();
        Survey survey = context.survey();
        for (Line line : survey.lines()) {
            Optional<RawRecord> record =
                    survey.find(RawRecord.TYPE, line.settings().rawRecord());
            Table before = line.readings();
            if (record.isEmpty() || !TableFunctions.hasReadings(before) || !before.has(Channels.TIME)) {
                continue;
            }
            Table after = merger.supplemented(
                    before, name -> record.get().readings().has(name) || before.has(name + Channels.RAW));
            List<String> added = after.names().stream()
                    .filter(name -> !before.has(name) || !before.channel(name).equals(after.channel(name)))
                    .toList();
            if (!added.isEmpty()) {
                context.edit().put(Line.TYPE, line.withReadings(after));
                gained.addAll(added);
                warnIfUntied(record.get(), before, context.feedback());
            }
        }
        if (!gained.isEmpty()) {
            context.feedback().note("The lines that came with positions gained " + String.join(", ", gained) + ".");
        }
    }

    private static void warnIfUntied(RawRecord record, Table line, Feedback feedback) {
        boolean tied = line.has(Channels.COMPUTER_TIME)
                && !Arrays.equals(line.numbers(Channels.TIME), line.numbers(Channels.COMPUTER_TIME));
        if (record.source().utcAssumed() && !tied) {
            feedback.warn("The times of the " + record.source().format() + " lines were never tied to UTC, so they may"
                    + " not match another instrument's. Import them with --utc-offset.");
        }
    }

    private static boolean addLine(Sensor sensor, SensorMerger merger, boolean named, OperationContext context) {
        double[] times = sensor.times();
        BitSet taken = rowsInLines(
                sensor,
                context.survey().lines().stream()
                        .filter(line -> line.settings().rawRecord().equals(sensor.name())
                                || (!named && TableFunctions.hasReadings(line.readings())))
                        .toList());
        if (!taken.isEmpty()) {
            context.feedback()
                    .warn("Left out " + Numbers.count(taken.cardinality(), "reading") + " of " + sensor.name()
                            + ": a line covers their time already. Give --replace to merge them afresh, or --magnetometer if this"
                            + " is a second one.");
        }
        int[] rows = Series.where(times.length, row -> !taken.get(row));
        if (rows.length == 0) {
            return false;
        }
        Table table = merger.positioned(
                taken.isEmpty() ? sensor.readings() : sensor.readings().select(rows));
        long placed = Series.count(table.numbers(table.has(Channels.LON) ? Channels.LON : Channels.EASTING));
        sensor.clockDoubt().ifPresent(context.feedback()::warn);
        if (placed < rows.length) {
            context.feedback()
                    .warn(Numbers.count(rows.length - placed, "reading") + " of " + sensor.name()
                            + " got no position, in gaps of the navigation or outside it.");
        }
        if (placed == 0) {
            return false;
        }
        Line line = new Line(
                context.edit().freeName(Branch.PR, sensor.name()),
                new Line.Settings(sensor.name(), true, context.survey().rigging()),
                context.place(Path.of(sensor.name()), table, Optional.empty()));
        context.edit().put(Line.TYPE, line);
        context.feedback()
                .note("Merged " + Numbers.count(rows.length, "reading") + " into the line " + line.name() + ".");
        return true;
    }

    /**
     * Returns the sensor's rows whose times some lines cover already. Its own lines are compared by the computer's
     * stamps, which stay the same when the clocks are tied afresh.
     */
    private static BitSet rowsInLines(Sensor sensor, List<Line> lines) {
        BitSet taken = new BitSet();
        Function<Line, String> clockOf = line -> line.settings().rawRecord().equals(sensor.name())
                        && sensor.readings().has(Channels.COMPUTER_TIME)
                ? Channels.COMPUTER_TIME
                : Channels.TIME;
        lines.stream().collect(Collectors.groupingBy(clockOf)).forEach((clock, linesOnClock) -> {
            double[] lineTimes = linesOnClock.stream()
                    .flatMapToDouble(line -> Arrays.stream(line.readings().numbersOrMissing(clock)))
                    .sorted()
                    .toArray();
            double[] times = sensor.readings().numbers(clock);
            double[] covered = new TimeSeries(lineTimes, lineTimes, Optional.empty()).at(times);
            for (int row = 0; row < times.length; row++) {
                if (Double.isFinite(covered[row]) || Double.isNaN(times[row])) {
                    taken.set(row);
                }
            }
        });
        return taken;
    }
}
