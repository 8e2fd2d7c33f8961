package org.lodeline.process;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.Parameter;
import org.lodeline.flow.Planner;
import org.lodeline.geodesy.Igrf;
import org.lodeline.numerics.Bounds;
import org.lodeline.numerics.Statistics;
import org.lodeline.survey.Channels;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Line;
import org.lodeline.survey.Numbers;
import org.lodeline.survey.RawRecord;
import org.lodeline.survey.Table;

/** Chooses and runs the steps that suit an imported survey. The manual gives the rules. */
final class Recipe {
    static final String ANOMALY_GRID = "anomaly";
    static final String SIGNAL_GRID = "analytic-signal";
    static final String TARGETS = "targets";
    static final String PIPELINES = "pipelines";
    static final String DETECTABILITY = "detectability";

    static final String GROUP = "Grids and targets";

    static final Parameter<Double> CELL = Parameter.positive(
                    "cell",
                    "m",
                    "The distance between the nodes of the grids. Default: about a fifth of the line spacing.")
            .inGroup(GROUP);

    /** Even a ship's anomaly can pass unseen between wider lines: such a survey maps geology. */
    private static final double MAX_SEARCH_SPACING_METRES = 100;

    /** Between a cruise's tracks that are farther apart, a grid would be invention. */
    private static final double MAX_GRID_SPACING_METRES = 50_000;

    /** The fixes of a receiver at rest wander by about this much. */
    private static final double WANDER_METRES = 2;

    /** Sensors whose heights differ by less than this factor read nearly the same field. */
    private static final double LEVEL_RATIO = 1.1;

    private final StepRunner steps;
    private final PositioningSteps positioning;
    private final SearchSteps searching;
    private final Arguments arguments;

    private Recipe(StepRunner steps, Arguments arguments) {
        this.arguments = arguments;
        positioning = new PositioningSteps(steps, arguments);
        searching = new SearchSteps(steps, arguments);
        this.steps = steps;
    }

    static void plan(Arguments options, Planner.Steps target, JobSummary summary) {
        StepRunner steps = new StepRunner(target, summary);
        new Recipe(steps, options).run();
        steps.logWarnings();
    }

    private void run() {
        positioning.joinLogs();
        if (lines().stream()
                .noneMatch(line -> line.readings().has(Channels.TOTAL_FIELD)
                        || line.readings().has(Channels.ANOMALY))) {
            if (steps.isCruise()) {
                steps.leaveOut(
                        "the corrections and grids",
                        "the cruise has no magnetic reading, so the map shows its gravity or its depths");
                return;
            }
            if (lines().stream().noneMatch(line -> line.readings().has(Channels.GRAVITY, Channels.LON))) {
                throw noReadings();
            }
            GravityRecipe.run(steps, cellOption());
            return;
        }
        if (stoodStill()) {
            requireUsableReadings(cleanField());
            steps.leaveOut(
                    "the lines, grids and targets",
                    "the sensor stayed within " + Numbers.exact(WANDER_METRES) + " m, as a receiver at rest does");
            return;
        }
        CorrectionSteps.takeStandingBase(steps);
        positioning.placeSensors();
        positioning.cutLines();
        String channel = cleanField();
        requireUsableReadings(channel);
        positioning.finishSensors();
        CorrectionSteps correcting = new CorrectionSteps(steps, channel);
        correcting.removeDiurnal();
        OptionalDouble spacing = steps.lineSpacingMetres();
        if (spacing.isEmpty() && searching.suitsLoneTrack()) {
            steps.leaveOut("the grids", "the track does not cover an area, so the map shows a profile");
            steps.applyDecisions();
            searching.findTargets(correcting.channel());
            return;
        }
        if (spacing.isEmpty() || (steps.isCruise() && spacing.getAsDouble() > MAX_GRID_SPACING_METRES)) {
            steps.leaveOut("the grids and targets", "the track does not cover an area, so the map shows a profile");
            return;
        }
        steps.summary.add(
                JobSummary.Section.READ,
                "The lines are about " + Numbers.brief(spacing.getAsDouble(), 2) + " m apart.");
        boolean scattered =
                2 * readingCount(line -> line.readings().track(1).isScattered()) > readingCount(line -> true);
        if (!scattered) {
            steps.run(StepKind.FLAG_STRAYS);
        }
        boolean search = !scattered && spacing.getAsDouble() <= MAX_SEARCH_SPACING_METRES;
        if (search) {
            positioning.estimateLag();
        }
        steps.applyDecisions();
        if (!scattered) {
            correcting.level(search);
            positioning.measureOffPlan();
        }
        map(correcting.channel(), search, scattered);
    }

    /** Grids a channel, or its residual if the lines are close enough to search for objects. */
    private void map(String corrected, boolean search, boolean scattered) {
        String channel = corrected;
        if (search && steps.run(StepKind.REMOVE_BACKGROUND, "--channel", channel, "--across")) {
            channel = Channels.RESIDUAL;
        } else if (channel.startsWith(Channels.TOTAL_FIELD)) {
            steps.warn("No main field was removed from the readings, so the grid named anomaly is the total field.");
        }
        String gridded = channel;
        List<String> options = new ArrayList<>(List.of("--channel", channel, "--name", ANOMALY_GRID));
        options.addAll(cellOption());
        if (channel.equals(Channels.RESIDUAL) && lines().stream().allMatch(line -> isLevelArray(line.readings()))) {
            options.add("--all-sensors");
        } else if (lines().stream()
                .anyMatch(line -> line.readings().sensorChannels(gridded).size() > 1)) {
            steps.summary.add(
                    JobSummary.Section.RESULTS,
                    "The grids are of sensor 1; to grid sensor 2, use the channel " + Channels.ofSensor(channel, 2)
                            + ".");
        }
        if (!steps.run(StepKind.GRID, options)
                || !steps.run(StepKind.ANALYTIC_SIGNAL, "--grid", ANOMALY_GRID, "--name", SIGNAL_GRID)) {
            return;
        }
        if (search) {
            findTargets(corrected, channel);
        } else {
            steps.leaveOut(
                    "the background and targets",
                    scattered
                            ? "the readings are stations in no order, not lines"
                            : "lines so far apart map geology, and miss objects");
        }
    }

    private List<String> cellOption() {
        return arguments.asOptions(CELL);
    }

    /** Sensors at different heights read different fields, and may not share a grid. */
    private static boolean isLevelArray(Table table) {
        if (!table.isArray()
                || !Channels.sensorsOf(table).stream()
                        .allMatch(sensor -> table.has(Channels.ofSensor(Channels.ALTITUDE, sensor)))) {
            return false;
        }
        DoubleSummaryStatistics heights = Channels.sensorsOf(table).stream()
                .mapToDouble(sensor -> Statistics.median(table.numbers(Channels.ofSensor(Channels.ALTITUDE, sensor))))
                .summaryStatistics();
        return heights.getMax() <= LEVEL_RATIO * heights.getMin();
    }

    /** Fitting needs the field's direction. Without that, the peaks of the analytic signal are the best there is. */
    private void findTargets(String corrected, String gridded) {
        if (searching.findTargets(corrected)) {
            searching.mapDetectability();
        } else if (!steps.wasRemoved(StepKind.FIND_TARGETS)) {
            steps.run(StepKind.PICK_PEAKS, "--grid", SIGNAL_GRID, "--channel", gridded, "--name", TARGETS);
        }
    }

    /** The wander of a receiver's fixes would pass for lines, and the field's changes in time for objects. */
    private boolean stoodStill() {
        return steps.survey().setup().crs() != null
                && lines().stream()
                                .map(line -> line.readings().track(1).bounds())
                                .reduce(Bounds.EMPTY, Bounds::union)
                                .diagonal()
                        < WANDER_METRES;
    }

    private long readingCount(Predicate<Line> wanted) {
        return lines().stream()
                .filter(wanted)
                .mapToLong(line -> line.readings().rowCount())
                .sum();
    }

    private void requireUsableReadings(String channel) {
        if (lines().stream()
                .noneMatch(line -> line.readings().has(channel)
                        && line.samples(channel).track().size() > 0)) {
            throw DataException.in(
                    Path.of(steps.survey().all(RawRecord.TYPE).get(0).source().path()),
                    "every reading of sensor 1 is missing, flagged in the file, or a drop-out; check "
                            + "its columns with: lodeline dump");
        }
    }

    private DataException noReadings() {
        List<RawRecord> records = steps.survey().all(RawRecord.TYPE);
        if (records.stream().anyMatch(raw -> raw.readings().has("hx", "hy", "hz"))) {
            return new DataException("The inputs are a ship's three components; use: lodeline three-component");
        }
        Optional<RawRecord> magnetic = records.stream()
                .filter(raw -> raw.readings().has(Channels.TOTAL_FIELD)
                        || raw.readings().has(Channels.ANOMALY))
                .findFirst();
        String remedy = magnetic.isPresent()
                ? "; give the receiver's log too, or map the positions with --column. "
                        + "'lodeline import' takes the files as they are"
                : "; map a table's columns to total_field or anomaly, and lon and lat or easting "
                        + "and northing, with --column";
        return magnetic.or(() -> records.stream().findFirst())
                .map(raw -> DataException.in(
                        Path.of(raw.source().path()),
                        "there is no positioned magnetic reading, only "
                                + String.join(", ", raw.readings().names()) + remedy))
                .orElseGet(() -> new DataException("The inputs hold no readings; give magnetometer logs or tables"));
    }

    /** Flags bad readings, removes the main field if it can, and returns the channel to go on with. */
    private String cleanField() {
        if (lines().stream().noneMatch(line -> line.readings().has(Channels.TOTAL_FIELD))) {
            steps.leaveOut("IGRF", "the readings are anomalies already");
            steps.run(StepKind.DESPIKE, "--channel", Channels.ANOMALY);
            return Channels.ANOMALY;
        }
        steps.run(StepKind.DESPIKE);
        if (lines().stream().allMatch(line -> line.readings().has(Channels.ANOMALY))) {
            steps.leaveOut("IGRF", "the files have their own anomaly, which is used");
            return Channels.ANOMALY;
        }
        List<Table> fields = lines().stream()
                .map(Line::readings)
                .filter(table -> table.has(Channels.TOTAL_FIELD))
                .toList();
        if (!fields.stream().allMatch(table -> table.has(Channels.LON, Channels.LAT))) {
            steps.leaveOut("IGRF", "a local grid has no longitude and latitude");
        } else if (!fields.stream().allMatch(table -> table.has(Channels.TIME))) {
            steps.leaveOut("IGRF", "not every file has dates");
        } else if (!fields.stream()
                .flatMapToDouble(table -> Arrays.stream(table.numbers(Channels.TIME)))
                .filter(Double::isFinite)
                .allMatch(Igrf::covers)) {
            steps.warn("Left out IGRF: some dates are outside 1900-01-01 to 2030-01-01, where it holds. Check"
                    + " the logger's clock.");
        } else if (steps.run(StepKind.IGRF)) {
            return Channels.ANOMALY;
        }
        return Channels.TOTAL_FIELD;
    }

    private List<Line> lines() {
        return steps.survey().lines();
    }
}
