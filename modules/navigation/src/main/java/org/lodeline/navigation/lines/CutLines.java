package org.lodeline.navigation.lines;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.Declaration;
import org.lodeline.flow.ImportOperation;
import org.lodeline.flow.Operation;
import org.lodeline.flow.OperationContext;
import org.lodeline.flow.Parameter;
import org.lodeline.flow.UsageException;
import org.lodeline.flow.io.Dataset;
import org.lodeline.navigation.LayerChoice;
import org.lodeline.navigation.NameLists;
import org.lodeline.navigation.TableFunctions;
import org.lodeline.navigation.position.Passage;
import org.lodeline.navigation.routes.MapRoute;
import org.lodeline.navigation.series.Series;
import org.lodeline.survey.Channels;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Entry;
import org.lodeline.survey.Flag;
import org.lodeline.survey.Layer;
import org.lodeline.survey.Line;
import org.lodeline.survey.Numbers;
import org.lodeline.survey.RawRecord;
import org.lodeline.survey.Table;
import org.openide.util.lookup.ServiceProvider;

/**
 * Cuts continuous records into named lines, by the times of a {@link LineLog} or by the planned lines that a
 * {@link PlanCutter} matches. The readings outside all lines are kept, and flagged as turns.
 */
@ServiceProvider(service = Operation.class)
public final class CutLines implements Operation {
    private static final Parameter<Path> LOG = Parameter.inputFile(
            "line-log",
            "The file that lists each line's date, name, start time and end time. Default: any line log"
                    + " that was imported.");
    private static final Parameter<LineLog.Clock> CLOCK = Parameter.choice(
            "log-clock",
            LineLog.Clock.class,
            "The clock that the line log's times were read from. Default: the one on which its bearings"
                    + " best fit the track.");
    private static final Parameter<Double> LOG_OFFSET = Parameter.number(
                    "log-offset",
                    "h",
                    -26,
                    26,
                    "How far the line log's times are ahead of UTC, or of the computer's clock if the log is on that.")
            .withDefault(0.0);
    private static final Parameter<String> PLAN =
            Parameter.item("plan", Layer.TYPE, "The map layer of planned lines to cut by, in place of a line log.");
    private static final Parameter<Double> TOLERANCE = Parameter.positive(
            "tolerance",
            "m",
            "How far to the side of its planned line a run may be. Default: the spacing of the planned lines.");

    /** If the log's clock is right, more than this share of its readings run along their line's bearing. */
    private static final double MIN_SHARE_ON_COURSE = 0.6;

    @Override
    public Declaration declaration() {
        return new Declaration(
                "cut-lines",
                "Cut Lines by Log or Plan",
                Declaration.Menu.LINES,
                1050,
                Declaration.Needs.POSITIONS,
                "Cuts continuous records into named lines, by the operator's line log or by a line plan. No"
                        + " reading is lost: the rest of each record is kept as one line, flagged as turns. Running it"
                        + " again cuts the whole records afresh.",
                List.of(LOG, CLOCK, LOG_OFFSET, PLAN, TOLERANCE, Parameter.LINES));
    }

    @Override
    public boolean wouldRead(Entry raw, Arguments arguments) {
        return raw.is(RawRecord.TYPE)
                && LineLog.isLineLog(raw.as(RawRecord.TYPE).readings());
    }

    @Override
    public void run(Arguments arguments, OperationContext context) {
        boolean planned = arguments.find(PLAN).isPresent();
        if (planned && arguments.find(LOG).isPresent()) {
            throw new UsageException("give --line-log or --plan, not both");
        }
        List<Line> lines = planned ? context.lines(Channels.EASTING) : context.lines(Channels.TIME);
        Collection<List<Line>> records = lines.stream()
                .collect(Collectors.groupingBy(
                        line -> line.settings().rawRecord(), LinkedHashMap::new, Collectors.toList()))
                .values();
        List<String> expected = new ArrayList<>();
        Function<Table, List<LineCut>> cutter =
                planned ? byPlan(context, expected) : byLog(records, arguments, context, expected);
        int lineCount = 0;
        long offLine = 0;
        for (List<Line> record : records) {
            context.feedback().checkCancelled();
            Passage passage = Passage.of(record);
            Table table = passage.table();
            List<LineCut> cuts = cutter.apply(table);
            offLine += table.rowCount()
                    - cuts.stream().mapToLong(cut -> cut.rows().length).sum();
            lineCount += cuts.size();
            cuts.forEach(cut -> expected.remove(cut.name()));
            replace(passage, table, cuts, context);
        }
        if (lineCount == 0) {
            throw new DataException(
                    planned
                            ? "No run follows a line of the plan; check its coordinate system, or give a wider --tolerance"
                            : "No reading falls within a line of the log; check its dates, or give --log-offset");
        }
        context.feedback()
                .note("Cut " + Numbers.count(lineCount, "line") + " by the " + (planned ? "plan" : "log")
                        + ", and flagged " + Numbers.count(offLine, "reading") + " outside them as turns.");
        if (2 * offLine
                > lines.stream().mapToLong(line -> line.readings().rowCount()).sum()) {
            context.feedback().warn("Most readings are in no line, and will not be used.");
        }
        if (!expected.isEmpty()) {
            context.feedback()
                    .warn("No readings were found for " + Numbers.count(expected.size(), "line") + ": "
                            + NameLists.abridged(expected) + ".");
        }
    }

    private static Function<Table, List<LineCut>> byPlan(OperationContext context, List<String> expected) {
        List<MapRoute> plan = MapRoute.allOf(
                LayerChoice.named(context, PLAN, Set.of(Layer.Kind.SHAPES)),
                context.survey().setup());
        plan.stream().map(MapRoute::name).distinct().forEach(expected::add);
        double tolerance = context.settle(TOLERANCE, () -> PlanCutter.usualTolerance(plan));
        return table -> PlanCutter.cut(table.track(1), table.numbersOrMissing(Channels.TIME), plan, tolerance);
    }

    private static Function<Table, List<LineCut>> byLog(
            Collection<List<Line>> records, Arguments arguments, OperationContext context, List<String> expected) {
        LineLog log = new LineLog(logTable(arguments, context), 3600 * arguments.get(LOG_OFFSET));
        expected.addAll(log.names());
        Map<LineLog.Clock, LineLog.Fit> fits = new EnumMap<>(LineLog.Clock.class);
        for (Line line : records.stream().flatMap(List::stream).toList()) {
            double[] courses = Passage.courses(line.readings());
            for (LineLog.Clock clock : LineLog.Clock.values()) {
                fits.merge(clock, log.fit(clock.times(line.readings()::numbersOrMissing), courses), LineLog.Fit::plus);
            }
        }
        Function<LineLog.Clock, LineLog.Fit> fit = clock -> Objects.requireNonNull(fits.get(clock));
        LineLog.Clock clock = context.settle(
                CLOCK,
                () -> Collections.max(
                        fits.keySet(),
                        Comparator.comparingLong(
                                candidate -> fit.apply(candidate).onCourse())));
        context.feedback()
                .note("The line log is taken to be on "
                        + (clock == LineLog.Clock.UTC ? "UTC." : "the computer's clock."));
        if (fit.apply(clock).onCourse() < MIN_SHARE_ON_COURSE * fit.apply(clock).covered()) {
            context.feedback()
                    .warn(
                            "Many readings do not run along their line's logged bearing. Check --log-clock and --log-offset.");
        }
        if (!log.overlapping().isEmpty()) {
            context.feedback()
                    .warn("In the line log, these lines end after the next line starts, and are cut there: "
                            + NameLists.abridged(log.overlapping()) + ". Check the log's times.");
        }
        return table -> log.cut(clock.times(table::numbersOrMissing), Passage.courses(table));
    }

    private static Table logTable(Arguments arguments, OperationContext context) {
        Optional<Path> file = arguments.find(LOG);
        if (file.isPresent()) {
            if (ImportOperation.read(file.get(), Arguments.none(), context.feedback())
                                    .data()
                            instanceof Dataset.Rows rows
                    && LineLog.isLineLog(rows.parts().get(0))) {
                return rows.parts().get(0);
            }
            throw DataException.at(
                    file.get(),
                    1,
                    "this is no line log; give each line as 2019/09/01, name, 11:47, 12:32, bearing, number");
        }
        List<Table> imported = context.survey().all(RawRecord.TYPE).stream()
                .map(RawRecord::readings)
                .filter(LineLog::isLineLog)
                .toList();
        if (imported.isEmpty()) {
            throw new UsageException("give --line-log or --plan; split-lines cuts at turns without either");
        }
        return TableFunctions.joined(imported);
    }

    private static void replace(Passage passage, Table table, List<LineCut> cuts, OperationContext context) {
        List<Line> old = passage.lines();
        BitSet outside = new BitSet();
        outside.set(0, table.rowCount());
        cuts.forEach(cut -> Arrays.stream(cut.rows()).forEach(outside::clear));
        Table flagged = Flag.TURN.setForAllSensors(table, outside).inMemory();
        double[] sources = passage.gather(line -> {
            int source = old.indexOf(line);
            return Series.of(line.readings().rowCount(), row -> source);
        });
        List<LineCut> all = new ArrayList<>(cuts);
        if (!outside.isEmpty()) {
            all.add(new LineCut(
                    old.get(0).settings().rawRecord() + " off line",
                    outside.stream().toArray()));
        }
        LineEdits.replace(
                old,
                all.stream()
                        .map(cut -> LineEdits.part(
                                old.get((int) sources[cut.rows()[cut.rows().length / 2]]),
                                cut.name(),
                                flagged.select(cut.rows())))
                        .toList(),
                context);
    }
}
