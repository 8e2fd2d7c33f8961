package org.lodeline.flow.recipe;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lodeline.flow.EarlierRun;
import org.lodeline.flow.History;
import org.lodeline.flow.ImportOperation;
import org.lodeline.flow.Invocation;
import org.lodeline.flow.MapChange;
import org.lodeline.flow.Monitor;
import org.lodeline.flow.Operation;
import org.lodeline.flow.Parameter;
import org.lodeline.flow.Purpose;
import org.lodeline.flow.UsageException;
import org.lodeline.flow.importing.EarlierInputs;
import org.lodeline.survey.Branch;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Entry;
import org.lodeline.survey.Layer;
import org.lodeline.survey.Message;
import org.lodeline.survey.RawRecord;
import org.lodeline.survey.Step;
import org.lodeline.survey.Survey;
import org.lodeline.survey.SurveyEdit;
import org.lodeline.survey.SurveyFile;
import org.lodeline.survey.Version;

/** Runs single steps and decisions of a recipe again, during one rebuild. */
public final class Replay {
    /** A smaller survey is soon processed, so it chooses its values anew whenever data are added. */
    private static final long MIN_KEEPING_ROWS = 250_000;

    /** Values that were chosen from four fifths of the readings still suit all of them. */
    private static final double MAX_KEEPING_GROWTH = 1.25;

    private final Recorder recorder;
    private final SurveyFile earlierFile;
    private final Survey before;
    private final Set<Integer> decisionsTried = new HashSet<>();
    private boolean afresh;

    private record Repeated(
            @Override Survey before,
            @Override Survey after,
            @Override List<Message> messages,
            @Override boolean isExtended)
            implements EarlierRun {}

    /** Takes the survey as it was before the rebuild, and the file that it was read from. */
    Replay(Recorder recorder, SurveyFile earlierFile, Survey before) {
        this.earlierFile = earlierFile;
        this.recorder = recorder;
        this.before = before;
    }

    /** Returns the number of rows in a survey's raw records. */
    public static long rawRows(Survey survey) {
        return survey.all(RawRecord.TYPE).stream()
                .mapToLong(raw -> raw.readings().rowCount())
                .sum();
    }

    /** Has all later steps choose their values anew, because something that those rest on has changed. */
    void chooseAfresh() {
        afresh = true;
    }

    /** Runs a step. Returns whether it was logged, which an import with nothing new is not. */
    boolean run(RecipeStep step, Monitor monitor) {
        Step earlier = step.earlier();
        if (earlier != null && step.isDecision()) {
            return repeatDecision(earlier, monitor);
        }
        try {
            return runAsItComes(step, monitor);
        } catch (DataException | UsageException e) {
            if (earlier == null || step.repeated() == null) {
                throw e;
            }
            throw new DataException(
                    "Step " + earlier.number() + " (" + History.nameOf(earlier)
                            + ") cannot be run again, so change or remove it first: " + e.getMessage(),
                    e);
        }
    }

    /** Runs a step that is no stored decision, and leaves any failure as the step words it. */
    boolean runAsItComes(RecipeStep step, Monitor monitor) {
        Invocation given = Invocation.ofLine(step.given());
        // Lodeline logs no export, so someone has put it there, and it could write anywhere.
        if (!(given.command() instanceof Operation operation)) {
            throw new UsageException("it is no operation on the survey");
        }
        if (step.planned() == null && StepRole.isDecision(given)) {
            return recorder.runNew(given, monitor);
        }
        if (operation instanceof ImportOperation) {
            given = ImportSteps.withoutDeadInputs(given, step, before, recorder.growing);
        }
        Step repeated = step.repeated();
        if (repeated != null && operation.purpose() == Purpose.DATA && putLayersBack(repeated)) {
            return true;
        }
        for (String change : repeated == null ? List.<String>of() : OptionFiles.changesOf(repeated)) {
            monitor.report(new Message(true, change));
            afresh = true;
        }
        Survey now = recorder.file.read();
        if (repeated != null && operation.purpose() != Purpose.DATA) {
            MapChange change = new MapChange(crsOf(repeated), now.setup().crs());
            afresh |= change.movesPlaces();
            given = OptionEdits.moved(given, change);
        }
        if (repeated != null
                && step.planned() == null
                && given.arguments().find(Parameter.LINES).isPresent()) {
            Invocation named = onSameLines(given, repeated, now);
            afresh |= !named.equals(given);
            given = named;
        }
        boolean keeping = repeated != null && operation.purpose() != Purpose.DATA && keepsValues(repeated, now);
        Invocation run = given;
        if (repeated != null && keeping) {
            run = Invocation.of(repeated);
            if (!run.command().equals(operation)) {
                throw new UsageException("it is no operation on the survey");
            }
        }
        long rawRows = repeated != null && keeping ? repeated.intent().rawRows() : 0;
        boolean logged = recorder.executor.run(
                new StepOrder(
                        run,
                        given.arguments(),
                        step.planned(),
                        null,
                        rawRows,
                        pastOf(step, operation, keeping && rawRows < rawRows(now))),
                monitor);
        if (repeated != null && repeated.intent().idle() && !afresh) {
            // A step that now has work to do, as when a lag has become clear, changes what the later ones measure.
            List<Step> log = recorder.file.read().log();
            afresh = logged && !log.get(log.size() - 1).intent().idle();
        }
        return logged;
    }

    /** Returns a step that names lines with the names that those lines have now, as a new day may renumber them. */
    private Invocation onSameLines(Invocation given, Step earlier, Survey now) {
        List<String> names = given.arguments().get(Parameter.LINES);
        List<Decision.Span> spans =
                Ledger.spansOf(names, earlierFile.readBefore(before, earlier).orElse(before));
        List<String> namesNow = spans.size() == names.size() ? new SpanFinder(spans, now).linesNow(spans) : List.of();
        return namesNow.isEmpty()
                ? given
                : new Invocation(given.command(), given.arguments().with(Parameter.LINES, namesNow));
    }

    private boolean keepsValues(Step step, Survey now) {
        long then = step.intent().rawRows();
        long rows = rawRows(now);
        return !afresh
                && (rows == then || (then >= MIN_KEEPING_ROWS && rows > then && rows <= MAX_KEEPING_GROWTH * then));
    }

    private StepOrder.Past pastOf(RecipeStep step, Operation operation, boolean extended) {
        Step earlier = step.earlier();
        if (operation instanceof ImportOperation) {
            return new StepOrder.Past(
                    StepOrder.Past.NONE.run(), new EarlierInputs(before, step.sources(), recorder.growing));
        }
        if (earlier == null || !earlier.version().equals(Version.current())) {
            return StepOrder.Past.NONE;
        }
        return new StepOrder.Past(
                values -> earlierRun(earlier, new Invocation(operation, values), extended), EarlierInputs.NONE);
    }

    private Optional<EarlierRun> earlierRun(Step earlier, Invocation now, boolean extended) {
        if (!earlier.command().equals(now.line())) {
            return Optional.empty();
        }
        Optional<Survey> start = earlierFile.readBefore(before, earlier);
        Optional<Survey> end = earlierFile.readAfter(before, earlier);
        return start.isPresent() && end.isPresent()
                ? Optional.of(new Repeated(start.get(), end.get(), earlier.messages(), extended))
                : Optional.empty();
    }

    /** Returns the system that a step's places are in. An earlier format does not say, so the log is consulted. */
    private @Nullable String crsOf(Step step) {
        String stored = step.intent().crs();
        if (stored != null) {
            return stored.isEmpty() ? null : stored;
        }
        Optional<Survey> then = earlierFile.readBefore(before, step);
        return then.orElse(before).setup().crs();
    }

    /**
     * Repeats a step that only added map layers by storing those again. They stay in the systems that they were taken
     * to be in, and need their files no longer.
     */
    private boolean putLayersBack(Step step) {
        List<Entry> layers = before.entries(Branch.ML).stream()
                .filter(entry -> entry.is(Layer.TYPE) && entry.steps().get(0) == step.number())
                .toList();
        if (layers.isEmpty() || StepRole.isImport(step)) {
            return false;
        }
        try (SurveyEdit edit = recorder.file.edit()) {
            for (Entry entry : layers) {
                Layer layer = entry.as(Layer.TYPE);
                edit.put(Layer.TYPE, new Layer(edit.freeName(Branch.ML, layer.name()), layer.source(), layer.table()));
            }
            edit.commit(step.command(), step.intent(), step.messages());
        }
        return true;
    }

    private boolean repeatDecision(Step step, Monitor monitor) {
        Survey now = recorder.file.read();
        Integer number = step.intent().decision();
        if (number != null) {
            Optional<Decision> stored = Ledger.find(now, number);
            return stored.isPresent() && carryOut(stored.get(), monitor);
        }
        return carryOut(migrated(step, Ledger.nextNumber(now)), monitor);
    }

    /** Makes a decision of a step of an earlier format, tied to its readings if the file still shows them. */
    Decision migrated(Step step, int number) {
        Optional<Survey> then = earlierFile.readBefore(before, step);
        Decision tied = then.isPresent() ? Ledger.tied(Invocation.of(step), then.get()) : null;
        return new Decision(
                number,
                step.command(),
                crsOf(step),
                tied == null ? List.of() : tied.lines(),
                tied == null ? List.of() : tied.readings(),
                "");
    }

    /** Carries a decision out as far as it matches, once in a rebuild. Returns whether any step was logged. */
    boolean carryOut(Decision decision, Monitor monitor) {
        if (!decisionsTried.add(decision.number())) {
            return false;
        }
        Survey now = recorder.file.read();
        boolean logged = false;
        String problem;
        try {
            Restatement restated = Restatement.of(decision, now);
            problem = restated.problem();
            for (Invocation step : restated.steps()) {
                logged |= recorder.executor.run(StepOrder.of(step, decision.number()), monitor);
            }
        } catch (DataException | UsageException e) {
            problem = "it cannot be carried out (" + e.getMessage() + ")";
        }
        Decision updated = decision.withProblem(problem);
        if (!now.lasting(Decision.TYPE).contains(updated)) {
            recorder.file.amendLast(edit -> edit.putLasting(Decision.TYPE, updated));
        }
        return logged;
    }
}
