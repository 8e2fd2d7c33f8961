package org.lodeline.process;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.ImportOperation;
import org.lodeline.flow.Parameter;
import org.lodeline.flow.UsageException;
import org.lodeline.flow.io.Instrument;
import org.lodeline.numerics.Statistics;
import org.lodeline.survey.Branch;
import org.lodeline.survey.Channels;
import org.lodeline.survey.Entry;
import org.lodeline.survey.Layer;
import org.lodeline.survey.Line;
import org.lodeline.survey.Message;
import org.lodeline.survey.Offset;
import org.lodeline.survey.RawRecord;
import org.lodeline.survey.Step;
import org.lodeline.survey.Table;

/** Chooses and runs the steps that turn separate logs into lines at the sensor's positions. */
final class PositioningSteps {
    static final Parameter<Double> LAYBACK = Parameter.number(
            "layback", "m", 0, 20_000, "How far a towed sensor is behind the tow point, where the files do not say.");
    static final Parameter<Double> CABLE = Parameter.number(
            "cable", "m", 0, 20_000, "The length of tow cable that is out. Give either this or --layback.");
    private static final Parameter<Double> COUNTER_ZERO = Parameter.number(
            "counter-zero", "m", -1000, 1000, "The length of cable that is out when the cable counter reads 0.");
    private static final Parameter<Offset> ANTENNA = Parameter.parsed(
            "antenna",
            Offset::parse,
            "The place of the GPS antenna on the vessel, as metres forward,starboard,up from a reference point at the waterline.");
    private static final Parameter<Offset> TOW_POINT = Parameter.parsed(
            "tow-point",
            Offset::parse,
            "The place of the tow point, or of a sensor that is not towed, as metres forward,starboard,up from the vessel's reference point.");
    private static final Parameter<Offset> TRANSDUCER = Parameter.parsed(
            "transducer",
            Offset::parse,
            "The place of a USBL's transducer, as metres forward,starboard,up from the vessel's reference point.");
    private static final Parameter<List<Offset>> SENSORS = Parameter.repeated(
            "sensor-offset",
            Offset::parse,
            "The place of a sensor on its frame, as metres forward,starboard,up from the frame's centre. Give the option once for each sensor, in their order.");
    private static final Parameter<Path> LINE_LOG = Parameter.inputFile(
            "line-log", "A table of when each line began and ended, for logs that do not name their lines.");
    private static final Parameter<Double> LAG = Parameter.number(
            "lag",
            "m",
            -1000,
            1000,
            "How far the logged positions are ahead of the sensor, along the line. Give 0 for no correction. Default: measured from the readings, and applied only if it is significant.");

    private static final Parameter<Double> GAP = Parameter.positive(
            "gap",
            "s",
            "The longest gap in another instrument's log that is bridged. Default: 10 s, or three of that log's intervals.");

    private static final Parameter<String> RECEIVER = Parameter.text(
            "receiver",
            "The name of the GPS receiver that gives the positions, if the logs have several. Run lodeline info on the survey to see the names.");
    private static final Parameter<String> MAGNETOMETER = Parameter.text(
            "magnetometer", "The name of the magnetometer that moved with that receiver, if the logs have several.");

    static final List<Parameter<?>> OPTIONS = Stream.<Parameter<?>>of(
                    LAYBACK,
                    CABLE,
                    COUNTER_ZERO,
                    ANTENNA,
                    TOW_POINT,
                    TRANSDUCER,
                    SENSORS,
                    LINE_LOG,
                    LAG,
                    GAP,
                    RECEIVER,
                    MAGNETOMETER)
            .<Parameter<?>>map(option -> option.inGroup("Positions and lines"))
            .toList();

    /** Longer than a fix's noise, and shorter than a vessel's turn. */
    private static final String TOW_SMOOTHING_SECONDS = "15";

    /** A logging computer stamps readings that came evenly with a jitter, which this many average out. */
    private static final String STAMP_SMOOTHING_SAMPLES = "25";

    /** No fish, winch or vessel makes such steps and takes them back so soon. */
    private static final String MIN_SPIKE_METRES = "2";

    private static final String MIN_SPIKE_DEGREES = "15";
    private static final String MAX_SPIKE_SECONDS = "10";

    /** About a metre. */
    private static final double SAME_PLACE_DEGREES = 1e-5;

    private final StepRunner steps;
    private final Arguments arguments;

    PositioningSteps(StepRunner steps, Arguments arguments) {
        this.steps = steps;
        this.arguments = arguments;
        if (arguments.find(LAYBACK).isPresent() && arguments.find(CABLE).isPresent()) {
            throw new UsageException("give --layback or --cable, not both");
        }
    }

    /** Ties, checks and merges the logs, if there are readings and another instrument's log. */
    void joinLogs() {
        Map<Boolean, List<RawRecord>> records = steps.survey().all(RawRecord.TYPE).stream()
                .filter(record -> record.readings().has(Channels.TIME)
                        && !Instrument.BASE_STATION
                                .name()
                                .equals(record.source().instrument()))
                .collect(Collectors.groupingBy(record -> hasReadings(record.readings())));
        if (records.size() < 2 || !steps.run(StepKind.TIE_CLOCKS)) {
            return;
        }
        for (Entry sensor : sensors()) {
            Table table = readingsOf(sensor);
            if (table.has(Channels.LON) || table.has(Channels.EASTING)) {
                check(sensor, "position", "--de-repeat");
            }
            if (hasReadings(table)) {
                check(
                        sensor,
                        Channels.TIME,
                        "--smooth",
                        table.has(Channels.COMPUTER_TIME) ? STAMP_SMOOTHING_SAMPLES : "1");
            }
            for (String channel : List.of(Channels.DEPTH, Channels.CABLE_OUT, Channels.HEADING)) {
                if (table.has(channel)) {
                    String minSpike = channel.equals(Channels.HEADING) ? MIN_SPIKE_DEGREES : MIN_SPIKE_METRES;
                    check(sensor, channel, "--least-spike", minSpike, "--longest-spike", MAX_SPIKE_SECONDS);
                }
            }
        }
        steps.run(
                StepKind.MERGE_SENSORS,
                join(
                        arguments.asOptions(GAP, RECEIVER, MAGNETOMETER),
                        steps.survey().setup().crs() == null ? arguments.asOptions(ImportOperation.CRS) : List.of()));
    }

    private void check(Entry sensor, String channel, String... options) {
        steps.run(
                StepKind.SENSOR_QC,
                join(
                        List.of("--sensor=" + sensor.name(), "--channel", channel),
                        join(List.of(options), arguments.asOptions(GAP))));
    }

    /** Moves the positions from the antenna to a towed or fixed sensor, as far as the files and the options allow. */
    void placeSensors() {
        List<String> rigging = arguments.asOptions(ANTENNA, TOW_POINT, TRANSDUCER, COUNTER_ZERO, SENSORS);
        if (!rigging.isEmpty()) {
            steps.run(StepKind.RIGGING, join(rigging, List.of("--all-lines")));
        }
        List<Line> atVessel = lines(line -> !isLaidBack(line.readings()));
        List<Line> counted = atVessel.stream()
                .filter(line -> isMerged(line) && line.readings().has(Channels.CABLE_OUT))
                .toList();
        List<Line> lacking =
                atVessel.stream().filter(line -> !counted.contains(line)).toList();
        List<String> distance = arguments.asOptions(LAYBACK, CABLE);
        List<String> arm = arguments.asOptions(ANTENNA, TOW_POINT);
        if (atVessel.size() < lines(any -> true).size() && !(distance.isEmpty() && arm.isEmpty())) {
            steps.warn("Lines that are laid back already keep their positions, whatever the options say. To replace"
                    + " that layback, run the operation layback on them.");
        }
        if (!arm.isEmpty()) {
            runOn(atVessel, StepKind.LEVER_ARM, List.of());
        }
        if (!distance.isEmpty()) {
            runOn(lacking, StepKind.RIGGING, distance);
        } else if (lacking.stream().anyMatch(this::isTowed)) {
            steps.warn("The sensor seems to be towed, and has no layback. If the positions are the vessel's, every"
                    + " anomaly is misplaced by the length of the tow. Give --layback"
                    + (lacking.stream().anyMatch(line -> line.readings().has(Channels.CABLE_OUT))
                            ? ", or first run the operation layback on the file, which uses its cable_out."
                            : "."));
        }
        List<String> usual = List.of("--short-cable=blank");
        List<String> smoothed = join(usual, List.of("--smooth", TOW_SMOOTHING_SECONDS));
        runOn(
                counted,
                StepKind.LAYBACK,
                distance.isEmpty() ? smoothed : join(smoothed, join(distance, List.of("--counter-first"))));
        if (!distance.isEmpty()) {
            runOn(lacking.stream().filter(this::isMerged).toList(), StepKind.LAYBACK, smoothed);
            runOn(lacking.stream().filter(line -> !isMerged(line)).toList(), StepKind.LAYBACK, usual);
        }
        if (!counted.isEmpty() && arm.isEmpty()) {
            steps.warn("The cable is taken to leave the vessel at the antenna. Give --antenna and --tow-point.");
        }
        if (sensors().stream().anyMatch(sensor -> readingsOf(sensor).has("usbl_x"))) {
            steps.runOrWarn(StepKind.BLEND_USBL, List.of());
        }
    }

    /** Cuts the records into lines: by a log if there is one, and else at their turns. */
    void cutLines() {
        List<Line> whole = lines(line -> line.settings().wholeRecord());
        boolean logged = steps.survey().all(RawRecord.TYPE).stream()
                .anyMatch(record ->
                        Instrument.LINE_LOG.name().equals(record.source().instrument()));
        if (whole.isEmpty() && (logged || arguments.find(LINE_LOG).isPresent())) {
            steps.warn("The files name their lines, so the line log is not used.");
        } else if (arguments.find(LINE_LOG).isPresent()) {
            runOn(whole, StepKind.CUT_LINES, arguments.asOptions(LINE_LOG));
        } else if (logged) {
            steps.runOrWarn(StepKind.CUT_LINES, naming(whole));
        }
        if (whole.isEmpty() || !lines(line -> line.settings().wholeRecord()).isEmpty()) {
            steps.run(StepKind.SPLIT_LINES, steps.isCruise() ? List.of("--keep-turns") : List.of());
        }
    }

    /** Runs what needs the spikes flagged first, and applies a lag that is given. */
    void finishSensors() {
        if (arguments.find(SENSORS).isPresent()) {
            steps.run(StepKind.SENSOR_OFFSETS);
        }
        runOn(
                lines(line -> line.readings().has("tide", Channels.DEPTH, Channels.ALTITUDE)),
                StepKind.WATER_DEPTH,
                List.of());
        if (arguments.find(LAG).filter(metres -> metres != 0).isPresent()) {
            steps.run(StepKind.LAG, arguments.asOptions(LAG));
        }
    }

    void estimateLag() {
        if (arguments.find(LAG).isEmpty() && steps.run(StepKind.LAG)) {
            List<Step> log = steps.survey().log();
            Step lag = log.get(log.size() - 1);
            List<Message> notes = lag.messages().stream()
                    .filter(message -> !message.warning())
                    .toList();
            // If it moves the positions, its last note says by how much.
            if (!lag.intent().idle() && !notes.isEmpty()) {
                steps.summary.add(
                        JobSummary.Section.ATTENTION,
                        notes.get(notes.size() - 1).text());
            }
        }
    }

    /** A layer is the plan if it has a shape of a line's name. */
    void measureOffPlan() {
        Set<String> names = steps.survey().lines().stream().map(Line::name).collect(Collectors.toSet());
        steps.survey().all(Layer.TYPE).stream()
                .filter(layer -> layer.table().has(Layer.FEATURE)
                        && layer.table().channel(Layer.FEATURE).texts().stream().anyMatch(names::contains))
                .findFirst()
                .ifPresent(plan -> steps.runOrWarn(StepKind.OFF_PLAN, List.of("--plan=ML/" + plan.name())));
    }

    private boolean isMerged(Line line) {
        return steps.survey().find(RawRecord.TYPE, line.settings().rawRecord()).isEmpty();
    }

    /** Only a fish has a depth or a cable. The serial logs that are read are all of fishes. */
    private boolean isTowed(Line line) {
        Table table = line.readings();
        return Stream.of(Channels.DEPTH, "depth_counts", Channels.CABLE_OUT, "layback")
                        .anyMatch(table::has)
                || (isMerged(line) && table.has(Channels.COMPUTER_TIME, Channels.SIGNAL));
    }

    private static boolean isLaidBack(Table table) {
        if (table.has("tow_easting") || Statistics.median(table.numbersOrMissing("layback")) > 0) {
            return true;
        }
        double[] lons = table.numbersOrMissing(Channels.LON);
        double[] lats = table.numbersOrMissing(Channels.LAT);
        String ship = table.has("shift_lon") ? "shift_" : "gps_";
        double[] shipLons = table.numbersOrMissing(table.has(ship + "lon") ? ship + "lon" : "gps_longitude");
        double[] shipLats = table.numbersOrMissing(table.has(ship + "lat") ? ship + "lat" : "gps_latitude");
        return Statistics.median(IntStream.range(0, lons.length)
                        .mapToDouble(row -> Math.hypot(lons[row] - shipLons[row], lats[row] - shipLats[row]))
                        .toArray())
                > SAME_PLACE_DEGREES;
    }

    private static boolean hasReadings(Table table) {
        return Channels.READINGS.stream().anyMatch(table::has);
    }

    private List<Entry> sensors() {
        return steps.survey().entries(Branch.RS).stream()
                .filter(entry -> entry.kind().equals("sensor"))
                .toList();
    }

    private static Table readingsOf(Entry sensor) {
        return sensor.content().table("readings");
    }

    private List<Line> lines(Predicate<Line> wanted) {
        return steps.survey().lines().stream().filter(wanted).toList();
    }

    private void runOn(List<Line> lines, StepKind kind, List<String> options) {
        if (!lines.isEmpty()) {
            steps.run(kind, join(options, naming(lines)));
        }
    }

    /** Returns the words that choose some lines; none for all. */
    private List<String> naming(List<Line> lines) {
        return lines.size() == steps.survey().entries(Branch.PR).size()
                ? List.of()
                : lines.stream().map(line -> "--line=" + line.name()).toList();
    }

    private static List<String> join(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
