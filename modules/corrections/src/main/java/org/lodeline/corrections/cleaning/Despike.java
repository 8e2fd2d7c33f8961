package org.lodeline.corrections.cleaning;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;
import org.lodeline.corrections.Correction;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.Declaration;
import org.lodeline.flow.Feedback;
import org.lodeline.flow.Operation;
import org.lodeline.flow.OperationContext;
import org.lodeline.flow.Parameter;
import org.lodeline.flow.Purpose;
import org.lodeline.numerics.Spikes;
import org.lodeline.numerics.Statistics;
import org.lodeline.numerics.Track;
import org.lodeline.survey.Channels;
import org.lodeline.survey.Flag;
import org.lodeline.survey.Line;
import org.lodeline.survey.Numbers;
import org.lodeline.survey.Table;
import org.openide.util.lookup.ServiceProvider;

/**
 * Flags spikes, which {@link Spikes} finds by the record's second difference, and drop-outs, whose signal is weak or
 * whose total field no sensor can read. Spikes are sought only in readings that follow one another along a track, and
 * an anomaly that is one reading wide cannot be told from one.
 */
@ServiceProvider(service = Operation.class)
public final class Despike implements Operation {
    /** Caesium and Overhauser sensors work from about 18,000 to 120,000 nT. */
    private static final double MIN_FIELD_NANOTESLA = 15_000;

    private static final double MAX_FIELD_NANOTESLA = 125_000;

    private static final Parameter<String> CHANNEL = Parameter.channel(
                    "channel", "The channel to examine. The same channel of any further sensors is examined too.")
            .withDefault(Channels.TOTAL_FIELD);
    private static final Parameter<Double> SIGMAS = Parameter.number(
                    "sigmas",
                    "",
                    1,
                    1000,
                    "How far a reading must jump to be a spike, in standard deviations of the second"
                            + " difference along the line. A lower value flags more.")
            .withDefault(6.0);
    private static final Parameter<Double> MIN_SIGNAL = Parameter.number(
                    "least-signal",
                    "%",
                    0,
                    100,
                    "A reading is a drop-out if its signal strength is below this percentage of the line's"
                            + " median signal.")
            .withDefault(25.0);

    private record Flagged(Line line, int spikes, int dropouts) {}

    @Override
    public Declaration declaration() {
        return new Declaration(
                "despike",
                "Flag Spikes and Drop-outs",
                Declaration.Menu.LINES,
                2100,
                Declaration.Needs.READINGS,
                "Flags spikes and drop-outs, and changes no value. A spike jumps away from the readings"
                        + " around it and straight back. A real anomaly bends its neighbours too, and is kept if"
                        + " that shows above the noise. A drop-out has a weak signal, or a total field that no"
                        + " sensor can read. Running it again replaces these two flags, except those that came with the file.",
                List.of(CHANNEL, SIGMAS, MIN_SIGNAL, Parameter.LINES));
    }

    @Override
    public Purpose purpose() {
        return Purpose.FILTER;
    }

    @Override
    public void run(Arguments arguments, OperationContext context) {
        LongAdder spikes = new LongAdder();
        LongAdder dropouts = new LongAdder();
        List<Line> lines = context.lines(arguments.get(CHANNEL));
        Map<String, Line> earlier = context.earlierLines();
        context.inParallel(
                lines, line -> flag(line, earlier.get(line.name()), arguments, context.feedback()), flagged -> {
                    context.edit().put(Line.TYPE, flagged.line());
                    spikes.add(flagged.spikes());
                    dropouts.add(flagged.dropouts());
                });
        context.feedback()
                .note("Flagged "
                        + Numbers.count(spikes.sum(), "reading")
                        + " in spikes and "
                        + dropouts.sum()
                        + " in drop-outs.");
        long readings = lines.stream()
                .mapToLong(line -> (long) line.readings().rowCount()
                        * line.readings().sensorChannels(arguments.get(CHANNEL)).size())
                .sum();
        if (2 * dropouts.sum() > readings) {
            context.feedback()
                    .warn("Most readings are drop-outs. Check that "
                            + arguments.get(CHANNEL)
                            + " is a total field in nT.");
        }
    }

    private static Flagged flag(Line line, @Nullable Line earlier, Arguments arguments, Feedback feedback) {
        Table table = line.readings();
        boolean onlyGeographic = !table.has(Channels.EASTING) && table.has(Channels.LON, Channels.LAT);
        Track track =
                onlyGeographic ? new Track(table.numbers(Channels.LON), table.numbers(Channels.LAT)) : table.track(1);
        boolean scattered = track.isScattered();
        if (scattered) {
            feedback.warn(
                    "Stations in no order have no neighbours to be judged by, so no spikes were sought among them.");
        }
        if (earlier != null && !hasFlagsAsRead(table)) {
            return counted(earlier, arguments.get(CHANNEL));
        }
        int spikeCount = 0;
        int dropoutCount = 0;
        for (String channel : table.sensorChannels(arguments.get(CHANNEL))) {
            int sensor = Channels.sensorOf(channel);
            double[] values = table.numbers(channel);
            BitSet dropouts = dropouts(
                    values,
                    Channels.withoutSensor(channel).equals(Channels.TOTAL_FIELD),
                    table.numbersOrMissing(Channels.ofSensor(Channels.SIGNAL, sensor)),
                    arguments.get(MIN_SIGNAL) / 100);
            dropouts.stream().forEach(row -> values[row] = Double.NaN);
            BitSet spikes = scattered ? new BitSet() : Spikes.find(values, arguments.get(SIGMAS));
            table = Flag.SPIKE.set(Flag.DROPOUT.set(table, sensor, dropouts), sensor, spikes);
            spikeCount += spikes.cardinality();
            dropoutCount += dropouts.cardinality();
        }
        return new Flagged(line.withReadings(table), spikeCount, dropoutCount);
    }

    /** The flags that came with a file cannot be told from those that were found here. */
    private static boolean hasFlagsAsRead(Table table) {
        return table.names().stream().anyMatch(name -> name.startsWith(Channels.FLAGS) && name.endsWith(Channels.RAW));
    }

    /** Counts the flags of a line that an earlier run has examined. */
    private static Flagged counted(Line line, String channel) {
        int spikes = 0;
        int dropouts = 0;
        for (int sensor : Correction.sensors(line, channel)) {
            spikes += Flag.SPIKE.rows(line.readings(), sensor).cardinality();
            dropouts += Flag.DROPOUT.rows(line.readings(), sensor).cardinality();
        }
        return new Flagged(line, spikes, dropouts);
    }

    private static BitSet dropouts(double[] values, boolean totalField, double[] signals, double minShare) {
        double minSignal = minShare * Statistics.median(signals);
        BitSet dropouts = new BitSet();
        for (int row = 0; row < values.length; row++) {
            boolean impossible = totalField && (values[row] < MIN_FIELD_NANOTESLA || values[row] > MAX_FIELD_NANOTESLA);
            dropouts.set(row, impossible || signals[row] < minSignal);
        }
        return dropouts;
    }
}
