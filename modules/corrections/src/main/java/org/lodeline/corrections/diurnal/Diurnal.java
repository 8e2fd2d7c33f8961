package org.lodeline.corrections.diurnal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.lodeline.corrections.ChangeSummary;
import org.lodeline.corrections.Correction;
import org.lodeline.corrections.WorkingChannel;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.Declaration;
import org.lodeline.flow.Feedback;
import org.lodeline.flow.ImportOperation;
import org.lodeline.flow.Operation;
import org.lodeline.flow.OperationContext;
import org.lodeline.flow.Parameter;
import org.lodeline.flow.io.Dataset;
import org.lodeline.numerics.Statistics;
import org.lodeline.survey.Channels;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Entry;
import org.lodeline.survey.Flag;
import org.lodeline.survey.Line;
import org.lodeline.survey.Message;
import org.lodeline.survey.Numbers;
import org.lodeline.survey.RawRecord;
import org.openide.util.lookup.ServiceProvider;

/**
 * Subtracts the variation that a base station measured: its field, interpolated linearly to each reading's time, less a
 * quiet level. That is valid while the field varies at the survey as it does at the base, which is least true far from
 * the base and in disturbed times. So readings in such times are flagged.
 */
@ServiceProvider(service = Operation.class)
public final class Diurnal implements Operation {
    /** A base that logs seldom may miss a reading or two, and still cover that time. */
    private static final int STEPS_PER_GAP = 3;

    /** A base whose median is below this has logged the variation alone, and its quiet level is 0. */
    private static final double MAX_VARIATION_NANOTESLA = 5000;

    /**
     * A pause of ten minutes in the base's record is bridged by default: a quiet field changes little and evenly in
     * that time.
     */
    private static final double MIN_GAP_SECONDS = 600;

    private static final Parameter<Path> FILE = Parameter.inputFile(
            "base",
            "A file with the base station's readings. It is read with no import options. Default: the"
                    + " base station in the survey.");
    private static final Parameter<String> BASE_CHANNEL = Parameter.channel(
            "base-channel",
            "A channel of the lines that already holds the base station's field. It is used in place"
                    + " of a station.");
    private static final Parameter<Double> LEVEL = Parameter.number(
            "base-level",
            "nT",
            0,
            125_000,
            "The base station's field on a quiet day. Only the departure from this level is removed,"
                    + " so 0 removes the base's whole value. Default: the base's median during the survey.");
    private static final Parameter<Double> SHIFT = Parameter.number(
                    "shift",
                    "s",
                    -172_800,
                    172_800,
                    "The time to add to the base station's clock, to make it agree with the survey's.")
            .withDefault(0.0);
    private static final Parameter<Double> GAP = Parameter.positive(
            "gap",
            "s",
            "The longest pause in the base station's record to interpolate across. Default: 10"
                    + " minutes, or three times the interval between its readings if that is longer.");
    private static final Parameter<Double> DISTURBANCE = Parameter.positive(
                    "disturbance",
                    "nT",
                    "A time counts as disturbed if the base station's field varies by more than this within --window.")
            .withDefault(10.0);
    private static final Parameter<Double> WINDOW = Parameter.positive(
                    "window",
                    "s",
                    "The length of time, centred on each reading, in which the base station's field is tested"
                            + " for a disturbance.")
            .withDefault(300.0);
    private static final Parameter<Use> UNCOVERED = Parameter.choice(
                    "uncovered",
                    Use.class,
                    "Whether to flag or keep the readings that were taken while the base station was not"
                            + " logging. They are corrected by its nearest value.")
            .withDefault(Use.FLAG);

    private static final Parameter<Use> DISTURBED = Parameter.choice(
                    "disturbed",
                    Use.class,
                    "Whether to flag or keep the readings that were taken while the field was disturbed. They"
                            + " are corrected either way.")
            .withDefault(Use.FLAG);
    private static final Parameter<Boolean> IF_BASE =
            Parameter.toggle("if-base", "Do nothing, and report no error, if the survey has no base station.");

    enum Use {
        FLAG,
        KEEP
    }

    @Override
    public Declaration declaration() {
        return new Declaration(
                "diurnal",
                "Diurnal from a Base",
                Declaration.Menu.LINES,
                2610,
                Declaration.Needs.READINGS,
                "Removes the field's variation in time, as a base station or an observatory measured it."
                        + " The base's spikes and muted stretches are bridged. Readings that were taken while the"
                        + " field was disturbed are flagged. What was removed is kept as the channel"
                        + " removed_diurnal.",
                List.of(
                        WorkingChannel.OPTION,
                        FILE,
                        BASE_CHANNEL,
                        LEVEL,
                        SHIFT,
                        GAP,
                        DISTURBANCE,
                        WINDOW,
                        UNCOVERED,
                        DISTURBED,
                        IF_BASE,
                        Parameter.LINES));
    }

    @Override
    public boolean wouldRead(Entry raw, Arguments arguments) {
        boolean fromSurvey =
                arguments.find(FILE).isEmpty() && arguments.find(BASE_CHANNEL).isEmpty();
        return fromSurvey && (raw.is(BaseStation.TYPE) || BaseStation.mayBeMadeOf(raw));
    }

    @Override
    public void run(Arguments arguments, OperationContext context) {
        String channel = WorkingChannel.toCorrect(context);
        if (arguments.find(BASE_CHANNEL).isPresent()) {
            String baseChannel = arguments.get(BASE_CHANNEL);
            remove(
                    context.lines(channel, baseChannel),
                    channel,
                    line -> BaseAtReadings.ofChannel(
                            line.readings(), baseChannel, arguments.get(WINDOW), arguments.get(DISTURBANCE)),
                    arguments,
                    context);
            return;
        }
        if (arguments.get(IF_BASE)
                && arguments.find(FILE).isEmpty()
                && context.survey().find(BaseStation.TYPE, EditBase.NAME).isEmpty()
                && BaseStation.candidates(context.survey()).isEmpty()) {
            return;
        }
        List<Line> lines = context.lines(channel, Channels.TIME);
        BaseStation station = station(arguments, context);
        double[] logged = station.readings().numbers(Channels.TIME);
        double step = Statistics.median(IntStream.range(1, logged.length)
                .mapToDouble(i -> logged[i] - logged[i - 1])
                .toArray());
        BaseCurve curve = new BaseCurve(
                station.readings(),
                arguments.get(SHIFT),
                arguments.find(GAP).orElse(Math.max(MIN_GAP_SECONDS, STEPS_PER_GAP * step)));
        if (lines.stream().flatMapToDouble(line -> Arrays.stream(times(line))).noneMatch(curve::covers)) {
            throw new DataException("The base station (" + curve.span()
                    + ") covers no reading; check its file, --utc-offset and --shift");
        }
        if (station.source().utcAssumed() || isUtcAssumed(lines, context)) {
            context.feedback()
                    .warn(
                            "The base's clock or the survey's was never tied to UTC, and the two are taken to agree. Give --shift if they do not.");
        }
        DoublePredicate disturbed = curve.disturbed(arguments.get(WINDOW), arguments.get(DISTURBANCE));
        remove(lines, channel, line -> BaseAtReadings.ofCurve(line.readings(), curve, disturbed), arguments, context);
    }

    /** Returns whether any of the lines is from a record whose clock was only taken to be UTC. */
    private static boolean isUtcAssumed(List<Line> lines, OperationContext context) {
        for (RawRecord record : context.survey().all(RawRecord.TYPE)) {
            if (record.source().utcAssumed()
                    && lines.stream()
                            .anyMatch(line -> line.settings().rawRecord().equals(record.name()))) {
                return true;
            }
        }
        return false;
    }

    private static BaseStation station(Arguments arguments, OperationContext context) {
        Optional<Path> file = arguments.find(FILE);
        if (file.isEmpty()) {
            BaseStation base = BaseStation.in(context.survey(), EditBase.NAME);
            context.feedback()
                    .note("The base station is from "
                            + String.join(", ", base.source().records()) + ".");
            if (!BaseStation.candidates(context.survey()).stream()
                    .allMatch(record -> base.source().records().contains(record.name()))) {
                context.feedback()
                        .warn(
                                "The survey has other records that may be the base's. To use them, name all with base-station --record.");
            }
            return base;
        }
        Feedback reading = Feedback.silent();
        if (ImportOperation.read(file.get(), Arguments.none(), reading).data() instanceof Dataset.Rows rows
                && rows.parts().get(0).has(Channels.TIME, Channels.TOTAL_FIELD)) {
            for (Message message : reading.messages()) {
                if (message.warning()) {
                    context.feedback().warn("In the base station's file: " + message.text());
                }
            }
            return BaseStation.of(
                    EditBase.NAME,
                    List.of(new RawRecord(
                            "",
                            new RawRecord.Source(file.get().toString(), "", ""),
                            rows.parts().get(0))));
        }
        throw DataException.at(
                file.get(),
                1,
                "it has no dated total field; import it with --column or --start-date, and leave out --base");
    }

    private static void remove(
            List<Line> lines,
            String channel,
            Function<Line, BaseAtReadings> base,
            Arguments arguments,
            OperationContext context) {
        // The level is the whole survey's, so that a line which is corrected again still meets the others.
        double level = context.settle(LEVEL, () -> {
            double median = Statistics.median(context.survey().lines().stream()
                    .flatMapToDouble(line -> base.apply(line).coveredFields())
                    .toArray());
            return median > MAX_VARIATION_NANOTESLA ? Numbers.round(median, 1) : 0;
        });
        context.feedback().note("The base's quiet level is taken to be " + Numbers.exact(level) + " nT.");
        boolean flagsUncovered = arguments.get(UNCOVERED) == Use.FLAG;
        boolean flagsDisturbed = arguments.get(DISTURBED) == Use.FLAG;
        List<Line> uncovered = flag(
                lines,
                Flag.NO_BASE,
                line -> base.apply(line).covered().negate(),
                flagsUncovered,
                context,
                (count, where) -> "The base does not cover " + count
                        + (flagsUncovered ? ", flagged: " : ", which took its nearest value: ") + where + ".");
        List<Line> flagged = flag(
                uncovered,
                Flag.DISTURBED,
                line -> base.apply(line).disturbed(),
                flagsDisturbed,
                context,
                (count, where) -> "The field was disturbed during " + count
                        + (flagsDisturbed
                                ? ", flagged: " + where + ". To use them, run diurnal with --disturbed keep."
                                : ", kept: " + where + "."));
        Correction.DIURNAL.apply(
                flagged, channel, context, (line, sensor) -> base.apply(line).variationAbout(level));
    }

    /** Returns the lines with a flag renewed, and warns of the stretches that it is about. */
    private static List<Line> flag(
            List<Line> lines,
            Flag flag,
            Function<Line, IntPredicate> test,
            boolean set,
            OperationContext context,
            BinaryOperator<String> warning) {
        List<String> stretches = new ArrayList<>();
        long count = 0;
        List<Line> flagged = new ArrayList<>();
        for (Line line : lines) {
            BitSet rows = new BitSet();
            IntStream.range(0, line.readings().rowCount())
                    .filter(test.apply(line))
                    .forEach(rows::set);
            count += rows.cardinality();
            if (!rows.isEmpty()) {
                List<String> ends = line.readings().has(Channels.TIME)
                        ? line.readings()
                                .select(new int[] {rows.nextSetBit(0), rows.length() - 1})
                                .channel(Channels.TIME)
                                .texts()
                        : List.of("reading " + (rows.nextSetBit(0) + 1), "reading " + rows.length());
                stretches.add("line " + line.name() + " between " + ends.get(0) + " and " + ends.get(1));
            }
            flagged.add(line.withReadings(flag.setForAllSensors(line.readings(), set ? rows : new BitSet())));
        }
        if (count > 0) {
            context.feedback().warn(warning.apply(Numbers.count(count, "reading"), ChangeSummary.firstFew(stretches)));
        }
        return flagged;
    }

    private static double[] times(Line line) {
        return line.readings().numbers(Channels.TIME);
    }

    @Override
    public Optional<Character> shortcut() {
        return Optional.of('D');
    }
}
