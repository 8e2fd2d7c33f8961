package org.lodeline.corrections.heading;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.lodeline.corrections.ChangeSummary;
import org.lodeline.corrections.Correction;
import org.lodeline.corrections.WorkingChannel;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.Declaration;
import org.lodeline.flow.EarlierRun;
import org.lodeline.flow.Operation;
import org.lodeline.flow.OperationContext;
import org.lodeline.flow.Parameter;
import org.lodeline.flow.UsageException;
import org.lodeline.numerics.InOrder;
import org.lodeline.numerics.Statistics;
import org.lodeline.survey.Channels;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Line;
import org.lodeline.survey.Numbers;
import org.openide.util.lookup.ServiceProvider;

/**
 * Removes the stripes between lines that were run in opposite directions. It matches line medians, matches histograms
 * (Masoudi and others 2023), or fits a {@link HeadingFunction}. The first two need parallel lines whose neighbours run
 * the other way, over ground that changes little from one line to the next. The function suits any pattern of lines.
 */
@ServiceProvider(service = Operation.class)
public final class HeadingEffect implements Operation {
    /** The standard error of a median of Gaussian values is this many times that of their mean. */
    private static final double MEDIAN_ERROR_PER_MEAN_ERROR = 1.25;

    /** The scatter of fewer lines says nothing of the standard error. */
    private static final int MIN_LINES = 3;

    /** Stripes of this many standard errors seldom arise by chance. */
    private static final double SIGMAS_TO_APPLY = 3;

    /** This reaches the next line on each side, but not the one beyond. */
    private static final double REACH_PER_SPACING = 1.5;

    private static final Parameter<Method> METHOD = Parameter.choice(
                    "method",
                    Method.class,
                    "How the effect is measured. With median, each line is shifted to its neighbours'"
                            + " medians. With histogram, the values of one direction are matched to those of the other,"
                            + " and with local-histogram each line's to its neighbours'. With function, a smooth"
                            + " function of heading is fitted, which suits any pattern of lines.")
            .withDefault(Method.MEDIAN);
    private static final Parameter<Change> CHANGE = Parameter.choice(
                    "change",
                    Change.class,
                    "Which lines to correct: odd lines run the same way as the first line, and even lines run"
                            + " against it. The method function corrects all lines.")
            .withDefault(Change.EVEN);
    private static final Parameter<Double> REACH = Parameter.positive(
            "reach",
            "m",
            "The method function compares readings of different lines that are within this distance."
                    + " Default: 1.5 line spacings.");
    private static final Parameter<List<HeadingFunction>> FUNCTIONS = Parameter.repeated(
            "function",
            HeadingFunction::parse,
            "A known effect to remove with the method function, as a,b,c,d in a cos h + b sin h + c cos 2h + d sin 2h."
                    + " Give it once for each sensor, in their order. Lodeline logs it when it keeps the earlier"
                    + " function for data that are added to a large survey.");
    private static final Parameter<Boolean> IF_SIGNIFICANT = Parameter.toggle(
            "if-significant", "Do nothing unless the stripes are higher than three times their standard error.");

    enum Method {
        MEDIAN,
        HISTOGRAM,
        LOCAL_HISTOGRAM,
        FUNCTION
    }

    enum Change {
        ODD,
        EVEN
    }

    @Override
    public Declaration declaration() {
        return new Declaration(
                "heading-effect",
                "Heading Effect",
                Declaration.Menu.LINES,
                2700,
                Declaration.Needs.POSITIONS,
                "Removes the stripes between lines that were run in opposite directions. Each sensor is"
                        + " corrected separately. What was removed is kept as the channel removed_heading.",
                List.of(WorkingChannel.OPTION, METHOD, CHANGE, REACH, FUNCTIONS, IF_SIGNIFICANT, Parameter.LINES));
    }

    @Override
    public void run(Arguments arguments, OperationContext context) {
        String channel = WorkingChannel.toCorrect(context);
        if (arguments.find(FUNCTIONS).isPresent() && arguments.get(METHOD) != Method.FUNCTION) {
            throw new UsageException("--function needs --method function");
        }
        List<Line> lines = context.lines(channel, Channels.EASTING);
        LineDirections directions = new LineDirections(lines);
        Stripes before = Stripes.of(directions, lines, line -> Correction.HEADING.usable(line.readings(), channel, 1));
        if (arguments.get(IF_SIGNIFICANT) && !before.isSignificant()) {
            context.feedback()
                    .note(
                            "Lines that were run in opposite directions do not differ significantly, so no heading effect is removed.");
            return;
        }
        if ((before.count == 0 || 2 * before.count < directions.lines(false).length)
                && arguments.get(METHOD) != Method.FUNCTION) {
            throw new DataException(
                    "Too few neighbouring lines run opposite ways; cut the record with split-lines, or try --method function");
        }
        if (arguments.get(METHOD) == Method.FUNCTION) {
            removeFunction(lines, channel, arguments, context);
        } else {
            Map<Integer, Map<String, DoubleUnaryOperator>> bySensor = new HashMap<>();
            for (int sensor : Correction.sensors(lines, channel)) {
                bySensor.put(sensor, excesses(directions, lines, usable(channel, sensor), arguments));
            }
            Correction.HEADING.apply(
                    lines,
                    channel,
                    context,
                    (line, sensor) -> Arrays.stream(Correction.HEADING.before(line.readings(), channel, sensor))
                            .map(Objects.requireNonNull(bySensor.get(sensor)).getOrDefault(line.name(), value -> 0))
                            .toArray());
        }
        if (before.count > 0) {
            Stripes after = Stripes.of(
                    directions,
                    context.lines(channel, Channels.EASTING),
                    line -> line.readings().unflagged(Correction.targetOf(channel)));
            String unit = WorkingChannel.unitOf(lines, channel);
            context.feedback()
                    .note("Lines that run against the first line read "
                            + ChangeSummary.withUnit(Numbers.brief(Math.abs(before.height), 2), unit)
                            + (before.height < 0 ? " lower" : " higher")
                            + " than their neighbours. The difference is now "
                            + ChangeSummary.withUnit(Numbers.exact(Numbers.round(Math.abs(after.height), 2)), unit)
                            + ".");
        }
    }

    private static Function<Line, double[]> usable(String channel, int sensor) {
        return line -> line.readings().has(Channels.ofSensor(channel, sensor))
                ? Correction.HEADING.usable(line.readings(), channel, sensor)
                : Correction.constant(line, Double.NaN);
    }

    private static void removeFunction(
            List<Line> lines, String channel, Arguments arguments, OperationContext context) {
        double reach = context.settle(
                REACH,
                () -> Numbers.significant(
                        REACH_PER_SPACING * WorkingChannel.lineSpacingMetres(lines, context, REACH), 2));
        Map<Integer, HeadingFunction> bySensor = new HashMap<>();
        List<Integer> sensors = Correction.sensors(lines, channel);
        List<HeadingFunction> functions = functions(lines, channel, reach, arguments, context);
        for (int sensor : sensors) {
            HeadingFunction function = functions.get(sensors.indexOf(sensor));
            context.feedback()
                    .note("At a heading h, sensor " + sensor + " reads too high by "
                            + ChangeSummary.withUnit(
                                    "(" + function.formula() + ")", WorkingChannel.unitOf(lines, channel))
                            + ".");
            bySensor.put(sensor, function);
        }
        Correction.HEADING.applyByLine(lines, channel, context, line -> {
            double[][] terms = HeadingFunction.termsOf(line.readings());
            return sensor -> Objects.requireNonNull(bySensor.get(sensor)).effects(terms);
        });
    }

    /** Returns each sensor's function. While a large survey grows, that is the one which its first lines gave. */
    private static List<HeadingFunction> functions(
            List<Line> lines, String channel, double reachMetres, Arguments arguments, OperationContext context) {
        List<Integer> sensors = Correction.sensors(lines, channel);
        Optional<EarlierRun> earlier = context.earlierRun();
        List<HeadingFunction> given = arguments.find(FUNCTIONS).orElse(List.of());
        if (given.size() == sensors.size()) {
            return given;
        }
        if (!given.isEmpty() && earlier.isEmpty()) {
            throw new DataException(
                    "The lines have " + Numbers.count(sensors.size(), "sensor") + "; give one --function for each");
        }
        List<Line> first = earlier.isPresent()
                        && earlier.get().isExtended()
                        && given.isEmpty()
                        && arguments.find(Parameter.LINES).isEmpty()
                ? earlier.get().before().lines().stream()
                        .filter(line -> line.readings().has(channel, Channels.EASTING))
                        .toList()
                : List.of();
        boolean keeping = Correction.sensors(first, channel).equals(sensors);
        List<HeadingFunction> fitted = sensors.stream()
                .map(sensor ->
                        new HeadingFunction(keeping ? first : lines, sensor, usable(channel, sensor), reachMetres))
                .toList();
        context.resettle(FUNCTIONS, keeping ? fitted : List.of());
        return fitted;
    }

    /** Returns what to take from a value of each line that changes. */
    private static Map<String, DoubleUnaryOperator> excesses(
            LineDirections directions, List<Line> lines, Function<Line, double[]> values, Arguments arguments) {
        boolean odd = arguments.get(CHANGE) == Change.ODD;
        Function<int[], double[]> pooled = indices -> Arrays.stream(indices)
                .mapToObj(lines::get)
                .map(values)
                .flatMapToDouble(Arrays::stream)
                .toArray();
        Map<String, DoubleUnaryOperator> excesses = new HashMap<>();
        if (arguments.get(METHOD) == Method.HISTOGRAM) {
            QuantileMatch match =
                    new QuantileMatch(pooled.apply(directions.lines(odd)), pooled.apply(directions.lines(!odd)));
            for (int line : directions.lines(odd)) {
                excesses.put(lines.get(line).name(), match::excess);
            }
            return excesses;
        }
        for (int line : directions.lines(odd)) {
            if (arguments.get(METHOD) == Method.MEDIAN) {
                double excess = Stripes.excess(directions, line, i -> Statistics.median(values.apply(lines.get(i))));
                excesses.put(lines.get(line).name(), value -> excess);
            } else {
                QuantileMatch match =
                        new QuantileMatch(values.apply(lines.get(line)), pooled.apply(directions.neighbours(line)));
                excesses.put(lines.get(line).name(), match::excess);
            }
        }
        return excesses;
    }

    /** How far the even lines' medians usually stand above their neighbours', with its standard error. */
    private record Stripes(int count, double height, double error) {
        static Stripes of(LineDirections directions, List<Line> lines, Function<Line, double[]> values) {
            double[] medians = InOrder.map(lines, line -> Statistics.median(values.apply(line))).stream()
                    .mapToDouble(Double::doubleValue)
                    .toArray();
            double[] excesses = Arrays.stream(directions.lines(false))
                    .mapToDouble(line -> excess(directions, line, i -> medians[i]))
                    .filter(Double::isFinite)
                    .toArray();

            return new Stripes(
                    excesses.length,
                    Statistics.median(excesses),
                    MEDIAN_ERROR_PER_MEAN_ERROR * Statistics.robustSigma(excesses) / Math.sqrt(excesses.length));
        }

        static double excess(LineDirections directions, int line, IntToDoubleFunction medians) {
            return medians.applyAsDouble(line)
                    - Arrays.stream(directions.neighbours(line))
                            .mapToDouble(medians)
                            .filter(Double::isFinite)
                            .average()
                            .orElse(Double.NaN);
        }

        boolean isSignificant() {
            // With few lines, the scatter is itself unsure.
            return count >= MIN_LINES && Math.abs(height) > SIGMAS_TO_APPLY * error * (1 + MIN_LINES / (count - 2.0));
        }
    }

    @Override
    public Optional<Character> shortcut() {
        return Optional.of('M');
    }
}
