package org.lodeline.corrections;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.lodeline.flow.OperationContext;
import org.lodeline.survey.Channel;
import org.lodeline.survey.Channels;
import org.lodeline.survey.Line;
import org.lodeline.survey.Table;

/**
 * The corrections of a channel, in their order. Each keeps what it removed as a channel, and puts that back before it
 * is worked out again, so none is ever applied twice.
 */
public enum Correction {
    DIURNAL("diurnal", "diurnal"),
    HEADING("heading", "heading-effect"),
    SENSOR("sensor_offset", "level-sensors"),
    BLOCK("block_offset", "join-blocks"),
    LEVEL("level", "level"),
    STRIPES("stripes", "micro-level");

    /** The suffix of the corrected copy of any channel but the anomaly. */
    static final String CORRECTED = "_corrected";

    /**
     * A correction should make the readings vary less. It is warned of if it multiplies their standard deviation by
     * more than this.
     */
    private static final double DOUBTFUL_GROWTH = 1.5;

    private final String channelWord;
    private final String operation;

    Correction(String channelWord, String operation) {
        this.channelWord = channelWord;
        this.operation = operation;
    }

    /** Returns the channel that holds a channel's corrected values: an anomaly itself, and for any other a new one. */
    public static String targetOf(String channel) {
        return channel.equals(Channels.ANOMALY) || channel.endsWith(CORRECTED) ? channel : channel + CORRECTED;
    }

    /** Returns the word that follows "removed_" in the name of its channel. */
    String channelWord() {
        return channelWord;
    }

    /** Returns all that has been removed from a sensor's magnetic readings. */
    public static double[] totalRemoved(Table table, int sensor) {
        double[] sum = new double[table.rowCount()];
        for (Correction correction : values()) {
            addChannel(sum, table, correction.channel(Channels.ANOMALY, sensor));
        }
        return sum;
    }

    /** Returns what this correction has removed from a sensor's channel, which it must have been applied to. */
    public double[] removed(Table table, String channel, int sensor) {
        return table.numbers(channel(channel, sensor));
    }

    /** Returns a sensor's values of a channel as they were before this correction and all later ones. */
    public double[] before(Table table, String channel, int sensor) {
        String target = Channels.ofSensor(targetOf(channel), sensor);
        if (!table.has(target)) {
            return table.numbers(Channels.ofSensor(channel, sensor));
        }
        double[] values = table.numbers(target);
        thisAndLater().forEach(correction -> addChannel(values, table, correction.channel(channel, sensor)));
        return values;
    }

    /** Returns the values that {@link #before} gives, missing where they are flagged. */
    public double[] usable(Table table, String channel, int sensor) {
        return unflagged(before(table, channel, sensor), table, channel, sensor);
    }

    private static double[] unflagged(double[] values, Table table, String channel, int sensor) {
        String name = Channels.ofSensor(channel, sensor);
        return table.with(Channel.ofNumbers(name, "", values)).unflagged(name);
    }

    /**
     * Removes amounts from each sensor of some lines, in place of this correction and all later ones.
     *
     * @param amounts for a line and a sensor; a missing one counts as 0
     */
    public void apply(
            List<Line> lines, String channel, OperationContext context, BiFunction<Line, Integer, double[]> amounts) {
        applyByLine(lines, channel, context, line -> sensor -> amounts.apply(line, sensor));
    }

    /** Does the same where a line's sensors share work: it is asked once for what gives each sensor's amounts. */
    public void applyByLine(
            List<Line> lines, String channel, OperationContext context, Function<Line, IntFunction<double[]>> amounts) {
        ChangeSummary summary = new ChangeSummary(WorkingChannel.unitOf(lines, channel));
        context.updateLines(lines, line -> {
            Table table = line.readings();
            IntFunction<double[]> ofSensor = amounts.apply(line);
            for (int sensor : sensors(line, channel)) {
                double[] removed = ofSensor.apply(sensor).clone();
                double[] values = before(table, channel, sensor);
                double[] usable = unflagged(values, table, channel, sensor);
                double[] usableAfter = new double[values.length];
                for (int row = 0; row < values.length; row++) {
                    removed[row] = Double.isNaN(removed[row]) ? 0 : removed[row];
                    values[row] -= removed[row];
                    usableAfter[row] = usable[row] - removed[row];
                }
                String unit = table.channel(Channels.ofSensor(channel, sensor)).unit();
                String target = Channels.ofSensor(targetOf(channel), sensor);
                for (Correction later : thisAndLater()) {
                    if (later != this) {
                        table = table.without(later.channel(channel, sensor));
                    }
                }
                table = table.with(
                        Channel.ofNumbers(channel(channel, sensor), unit, removed),
                        Channel.ofNumbers(target, unit, values));
                summary.add(usable, usableAfter);
            }
            return table;
        });
        context.feedback()
                .note("Corrected " + targetOf(channel) + ", and kept what was subtracted as " + channel(channel, 1)
                        + ". " + summary.sentence());
        warnOfDoubts(lines, channel, summary, context);
    }

    private void warnOfDoubts(List<Line> lines, String channel, ChangeSummary summary, OperationContext context) {
        if (summary.growth() > DOUBTFUL_GROWTH) {
            context.feedback()
                    .warn("The readings vary much more after " + operation + " than before. Look at "
                            + channel(channel, 1) + " for a fault.");
        }
        List<Line> all = context.survey().lines().stream()
                .filter(line -> line.readings().has(channel))
                .toList();
        for (Correction done : values()) {
            long count = all.stream()
                    .filter(line -> line.readings().has(done.channel(channel, 1)))
                    .count();
            if (count > 0 && count < all.size()) {
                context.feedback()
                        .warn("Only " + count + " of " + all.size() + " lines have been corrected by " + done.operation
                                + ", so their level may differ from the other lines'.");
            }
        }
        List<String> stale = new ArrayList<>();
        for (Correction later : thisAndLater()) {
            if (later != this && anyHas(lines, later.channel(channel, 1))) {
                stale.add(later.operation);
            }
        }
        if (anyHas(lines, Channels.RESIDUAL)) {
            stale.add("remove-background");
        }
        if (!stale.isEmpty()) {
            context.feedback()
                    .warn("The steps that came after this correction no longer hold. Run again: "
                            + String.join(", ", stale) + ".");
        }
    }

    /** Returns the sensors that a line has a channel of. */
    public static List<Integer> sensors(Line line, String channel) {
        return line.readings().sensorChannels(channel).stream()
                .map(Channels::sensorOf)
                .toList();
    }

    /** Returns the sensors that any of the lines has a channel of. */
    public static List<Integer> sensors(List<Line> lines, String channel) {
        return lines.stream()
                .flatMap(line -> sensors(line, channel).stream())
                .distinct()
                .toList();
    }

    /** Returns the same amount for each reading of a line. */
    public static double[] constant(Line line, double amount) {
        double[] amounts = new double[line.readings().rowCount()];
        Arrays.fill(amounts, amount);
        return amounts;
    }

    /** A total field and its anomaly share their corrections, so that the main field can be removed before or after. */
    private String channel(String channel, int sensor) {
        String source = channel.replaceFirst(CORRECTED + "$", "");
        boolean magnetic = source.equals(Channels.ANOMALY) || source.equals(Channels.TOTAL_FIELD);
        return Channels.ofSensor((magnetic ? "" : source + "_") + "removed_" + channelWord, sensor);
    }

    private List<Correction> thisAndLater() {
        return Arrays.stream(values())
                .filter(correction -> correction.compareTo(this) >= 0)
                .toList();
    }

    private static boolean anyHas(List<Line> lines, String name) {
        return lines.stream().anyMatch(line -> line.readings().has(name));
    }

    private static void addChannel(double[] sum, Table table, String name) {
        double[] amounts = table.has(name) ? table.numbers(name) : new double[0];
        for (int row = 0; row < amounts.length; row++) {
            sum[row] += Double.isNaN(amounts[row]) ? 0 : amounts[row];
        }
    }
}
