package org.lodeline.flow;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.lodeline.flow.importing.EarlierInputs;
import org.lodeline.flow.importing.Placement;
import org.lodeline.flow.recipe.StepOrder;
import org.lodeline.numerics.GridGeometry;
import org.lodeline.numerics.InOrder;
import org.lodeline.numerics.Tiling;
import org.lodeline.survey.Branch;
import org.lodeline.survey.Channels;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Entry;
import org.lodeline.survey.GridResult;
import org.lodeline.survey.Line;
import org.lodeline.survey.Numbers;
import org.lodeline.survey.Origin;
import org.lodeline.survey.Setup;
import org.lodeline.survey.Survey;
import org.lodeline.survey.SurveyEdit;
import org.lodeline.survey.Table;
import org.openide.util.Lookup;

/** What a running operation works with. */
public final class OperationContext {
    private static final int NAMES_SHOWN = 5;

    /** The channels that say where and when a reading was taken, whether it is used, and how it was read. */
    private static final String STRUCTURAL_CHANNELS = "line|(.*_)?(time|lon|lat|easting|northing|flags|raw)";

    private final SurveyEdit edit;
    private final Feedback feedback;
    private final StepOrder.Past past;
    private Arguments arguments;
    private boolean kept;

    OperationContext(SurveyEdit edit, Arguments arguments, Feedback feedback) {
        this(edit, arguments, feedback, StepOrder.Past.NONE);
    }

    OperationContext(SurveyEdit edit, Arguments arguments, Feedback feedback, StepOrder.Past past) {
        this.past = past;
        this.edit = edit;
        this.arguments = arguments;
        this.feedback = feedback;
    }

    /** Returns the step's transaction. The operation changes it, and does not commit it. */
    public SurveyEdit edit() {
        return edit;
    }

    /** Returns the survey with the operation's changes so far. */
    public Survey survey() {
        return edit.survey();
    }

    public Feedback feedback() {
        return feedback;
    }

    /** Returns a parameter's value. If it has none, one is chosen and goes into the log line. */
    public <T> T settle(Parameter<T> parameter, Supplier<T> choice) {
        T value = arguments.find(parameter).orElseGet(choice);
        arguments = arguments.with(parameter, value);
        return value;
    }

    /** Puts a value into the log line, in the place of one that was given and could not be used. */
    public <T> void resettle(Parameter<T> parameter, T value) {
        arguments = arguments.withAny(parameter, Optional.of(value));
    }

    /**
     * Returns the step's earlier run, if a rebuild is repeating it with the very values that are settled so far, and
     * the file still has what it made.
     */
    public Optional<EarlierRun> earlierRun() {
        return past.run().apply(arguments);
    }

    /**
     * Returns, by name, what the {@linkplain #earlierRun earlier run} made of each line that it was given exactly as
     * the line is now. A step may put these as they are, at no cost, if its work on a line depends on nothing but that
     * line and its values. Call it before changing any line.
     */
    public Map<String, Line> earlierLines() {
        Optional<EarlierRun> earlier = earlierRun();
        if (earlier.isEmpty()) {
            return Map.of();
        }
        Set<Object> stampsThen = new HashSet<>();
        earlier.get().before().entries(Branch.PR).forEach(entry -> stampsThen.add(entry.stamp(channel -> true)));
        Set<String> unchanged = new HashSet<>();
        for (Entry entry : survey().entries(Branch.PR)) {
            if (stampsThen.contains(entry.stamp(channel -> true))) {
                unchanged.add(entry.name());
            }
        }
        Map<String, Line> made = new HashMap<>();
        for (Line line : earlier.get().after().lines()) {
            if (unchanged.contains(line.name())) {
                made.put(line.name(), line);
            }
        }
        return made;
    }

    EarlierInputs earlierInputs() {
        return past.inputs();
    }

    /** Has the step logged even if it changes nothing. */
    public void keepInLog() {
        kept = true;
    }

    boolean isKept() {
        return kept;
    }

    /** Puts other arguments of the same meaning into the log line. */
    void settleAll(Arguments settled) {
        arguments = settled;
    }

    Arguments settledArguments() {
        return arguments;
    }

    /**
     * Returns the lines that {@link Parameter#LINES} names, or all of them. Lines without the given channels are passed
     * over with a warning.
     *
     * @throws DataException if none is left
     */
    public List<Line> lines(String... channels) {
        List<Line> lines = survey().lines();
        if (lines.isEmpty()) {
            throw new DataException("The survey has no lines; import a file of positioned readings first");
        }
        Set<String> wanted = new HashSet<>(arguments.find(Parameter.LINES).orElse(List.of()));
        for (String name : arguments.find(Parameter.LINES).orElse(List.of())) {
            if (!edit.has(Branch.PR, name)) {
                throw new DataException("The survey has no line '" + name + "'; its lines are " + names(lines));
            }
        }
        List<Line> chosen = lines.stream()
                .filter(line -> wanted.isEmpty() || wanted.contains(line.name()))
                .toList();
        for (String channel : channels) {
            List<Line> lacking = chosen.stream()
                    .filter(line -> !line.readings().has(channel))
                    .toList();
            if (lacking.size() == chosen.size()) {
                throw new DataException("This needs the channel "
                        + channel
                        + ", but the readings have only "
                        + String.join(", ", chosen.get(0).readings().names())
                        + "; choose or name the columns to suit");
            }
            if (!lacking.isEmpty()) {
                feedback.warn("Passed over "
                        + Numbers.count(lacking.size(), "line")
                        + " with no "
                        + channel
                        + ": "
                        + names(lacking)
                        + ".");
            }
            chosen =
                    chosen.stream().filter(line -> line.readings().has(channel)).toList();
            if (anyBelongsWith(lacking, chosen.get(0))) {
                edit.markIncomplete();
            }
        }
        return chosen;
    }

    /** Returns whether any of some lines is in use, and measured the same quantity as another. */
    private static boolean anyBelongsWith(List<Line> lines, Line model) {
        return lines.stream()
                .anyMatch(line -> Channels.READINGS.stream()
                                .anyMatch(name -> line.readings().has(name)
                                        && model.readings().has(name))
                        && !line.isExcluded());
    }

    /**
     * Returns the grid that a parameter names. With no name given, it is the one of the usual name, or else the
     * survey's only grid.
     */
    public GridResult grid(Parameter<String> parameter, String usualName) {
        List<String> names =
                survey().all(GridResult.TYPE).stream().map(GridResult::name).toList();
        if (names.isEmpty()) {
            throw new DataException("There is no grid to work on; make one with: lodeline grid");
        }
        String name = settle(parameter, () -> names.size() == 1 ? names.get(0) : usualName);
        return survey().find(GridResult.TYPE, name)
                .orElseThrow(() -> new DataException("The survey has no grid '"
                        + name
                        + "'; give "
                        + parameter.spelling()
                        + " one of "
                        + String.join(", ", names)));
    }

    /**
     * Works on a few items, such as lines, at a time, so that a survey may be larger than memory. The results are
     * handed over in the items' order, on the calling thread.
     */
    public <T, R> void inParallel(List<T> items, Function<T, R> work, Consumer<R> collect) {
        AtomicInteger done = new AtomicInteger();
        feedback.progress(0);
        InOrder.run(items, item -> feedback.deferring(() -> work.apply(item)), result -> {
            collect.accept(result.get());
            feedback.progress((double) done.incrementAndGet() / items.size());
        });
    }

    /** Replaces the readings of each line, working as {@link #inParallel} does. */
    public void updateLines(List<Line> lines, Function<Line, Table> work) {
        inParallel(lines, line -> line.withReadings(work.apply(line)), line -> edit.put(Line.TYPE, line));
    }

    /**
     * Returns readings with both kinds of position, in the survey's system. If the survey has none yet, it gets the one
     * that {@link ImportOperation#CRS} names, or else that of the readings' UTM zone.
     *
     * @param ownCrs the system of their positions, unless that is WGS 84 or the survey's
     */
    public Table place(Path source, Table readings, Optional<String> ownCrs) {
        Setup before = survey().setup();
        Placement placement = new Placement(survey(), arguments, feedback);
        Table placed = placement.place(source, readings, ownCrs.or(() -> Optional.ofNullable(before.crs())));
        if (!placement.setup().equals(before)) {
            edit.put(Setup.TYPE, placement.setup());
        }
        return placed;
    }

    /**
     * Returns the side of the tiles to work on a grid in, if any. It goes into the log, so that a replay has the same.
     */
    public Optional<Integer> tileSize(GridGeometry geometry, int bytesPerNode) {
        Optional<Integer> wanted = arguments.find(Parameter.TILE).or(() -> Tiling.sizeNeeded(geometry, bytesPerNode));
        if (wanted.isEmpty()) {
            return Optional.empty();
        }
        int size = settle(Parameter.TILE, wanted::get);
        return size < Math.max(geometry.columns(), geometry.rows()) ? Optional.of(size) : Optional.empty();
    }

    /** Stores a grid that was made from other results, and says so. */
    public void putGrid(GridResult grid, Origin origin) {
        edit.put(GridResult.TYPE, grid, origin);
        DoubleSummaryStatistics range = grid.source().summary();
        if (range.getCount() == 0) {
            throw new DataException(
                    "The grid " + grid.name() + " would be all blank; check the options and the grids' positions");
        }
        feedback.note(("Made " + grid.name() + " from " + String.join(", ", origin.results()) + ": "
                                + grid.description() + ", from " + Numbers.brief(range.getMin(), 4) + " to "
                                + Numbers.brief(range.getMax(), 4) + " " + grid.unit())
                        .strip()
                + ".");
    }

    /** Returns the reading options that a line's file was imported with. */
    public Arguments readingOptions(Line line) {
        return survey().entry(Branch.RS, line.settings().rawRecord()).stream()
                .flatMap(entry -> survey().logOf(entry).stream())
                .map(step -> Words.split(step.command()))
                .filter(words -> words.get(0).equals("import"))
                .findFirst()
                .map(words -> Invocation.parse(words, Arguments.WORKING_FOLDER).arguments())
                .orElse(Arguments.none());
    }

    /** Returns the spacing of lines in metres, or nothing if they do not cover an area. */
    public OptionalDouble lineSpacing(List<Line> lines) {
        return Line.spacingMetres(lines, feedback::progress);
    }

    private static String names(List<Line> lines) {
        return lines.stream().limit(NAMES_SHOWN).map(Line::name).collect(Collectors.joining(", "))
                + (lines.size() > NAMES_SHOWN ? " and more" : "");
    }

    /**
     * Fails unless a name can be that of a new channel of a line: raw data, times, positions, flags and
     * {@link ReservedChannels} are not replaced.
     */
    public void requireWritable(String name, List<Line> lines) {
        Survey survey = survey();
        if (!name.matches("[a-z][a-z0-9_]*")) {
            throw new UsageException("--name: give lower-case letters, digits and underscores, not '" + name + "'");
        }
        Set<String> sources =
                lines.stream().map(line -> line.settings().rawRecord()).collect(Collectors.toSet());
        boolean raw = survey.entries(Branch.RS).stream()
                .filter(entry -> sources.contains(entry.name()))
                .flatMap(entry -> entry.content().tables().values().stream())
                .anyMatch(table -> table.has(name));
        boolean reserved = Lookup.getDefault().lookupAll(ReservedChannels.class).stream()
                .anyMatch(module -> module.isReserved(name, survey));
        if (raw || reserved || Channels.withoutSensor(name).matches(STRUCTURAL_CHANNELS)) {
            throw new DataException("The channel " + name
                    + " is raw data, a time, a position, flags or a correction's; choose another --name");
        }
    }
}
