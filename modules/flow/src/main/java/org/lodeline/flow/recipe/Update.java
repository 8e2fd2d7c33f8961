package org.lodeline.flow.recipe;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.History;
import org.lodeline.flow.ImportOperation;
import org.lodeline.flow.Invocation;
import org.lodeline.flow.Monitor;
import org.lodeline.flow.Parameter;
import org.lodeline.flow.Planner;
import org.lodeline.flow.importing.ChangedInputs;
import org.lodeline.flow.importing.EarlierInputs;
import org.lodeline.survey.Branch;
import org.lodeline.survey.Entry;
import org.lodeline.survey.Message;
import org.lodeline.survey.Step;
import org.lodeline.survey.Survey;

/**
 * Brings a survey up to date: with new and grown files, with data and edits that came too late for earlier steps, with
 * a job's new options, and with the results that are out of date.
 */
public final class Update {
    private final Recorder recorder;
    private final Request request;
    private final Rebuild rebuild;
    private final EditableRecipe recipe;
    private final @Nullable JobRecord earlierJob;
    private final List<String> madeAgain = new ArrayList<>();

    /**
     * What to bring it up to date with.
     *
     * @param inputs files and folders to take new data from; with none, no file is read
     * @param job the job with its options as they are now; null to use the one that made the survey, if any
     * @param afresh true runs the whole recipe again, with all values chosen anew
     */
    public record Request(List<Path> inputs, @Nullable JobRun job, boolean afresh) {
        public static final Request PLAIN = new Request(List.of(), null, false);
    }

    /** A job's options, and what chooses its steps. */
    public record JobRun(Invocation invocation, Planner planner) {}

    /** Takes back an action that has turned out to have nothing to do. */
    private static final class NothingNew extends RuntimeException {}

    private Update(Recorder recorder, Request request, Monitor monitor) {
        this.recorder = recorder;
        this.request = request;
        rebuild = new Rebuild(recorder, monitor);
        recipe = rebuild.recipe;
        earlierJob = JobRecord.of(rebuild.before).orElse(null);
    }

    /**
     * Does the update, within one undo.
     *
     * @return sentences that say what has changed; nothing if the survey was up to date, and is as it was
     */
    public static Optional<List<String>> run(Recorder recorder, Request request, Monitor monitor) {
        Survey before = recorder.file.read();
        ChangedInputs files = ChangedInputs.of(before, request.inputs(), recorder.growing);
        files.warnings().forEach(sentence -> monitor.report(new Message(true, sentence)));
        for (Step step : before.log()) {
            OptionFiles.lossesOf(step).forEach(sentence -> monitor.report(new Message(true, sentence)));
        }
        Update update = new Update(recorder, request, monitor);
        if (!update.attempt(files.stepsToRepeat())) {
            if (request.inputs().isEmpty()) {
                return Optional.empty();
            }
            update = new Update(recorder, Request.PLAIN, monitor);
            if (!update.attempt(List.of())) {
                return Optional.empty();
            }
        }
        // A decision that has only now come to apply may be too late for a step, as an edit of the base station is.
        if (!recorder.file.read().backlog().isEmpty()) {
            new Update(recorder, Request.PLAIN, monitor).attempt(List.of());
        }
        List<String> sentences = new ArrayList<>();
        if (!update.madeAgain.isEmpty()) {
            sentences.add("Made again: " + String.join(", ", update.madeAgain) + ".");
        }
        warnOfStaleCorrections(recorder.file.read(), monitor);
        sentences.addAll(Rebuild.outcome(before, recorder.file.read(), monitor));
        return Optional.of(sentences);
    }

    /** A result whose step changed the lines, as a levelling does, is not made again after a mute. */
    private static void warnOfStaleCorrections(Survey survey, Monitor monitor) {
        List<Entry> repeatable = History.outOfDate(survey);
        for (Entry result : survey.entries(Branch.GL)) {
            if (survey.isOutOfDate(result)
                    && !repeatable.contains(result)
                    && result.origin().results().isEmpty()) {
                monitor.report(
                        new Message(
                                true,
                                result.name() + " is still out of date, because an update after an edit"
                                        + " does not correct the lines again. To do that, run: lodeline update NAME.survey --afresh"));
            }
        }
    }

    /** Takes the numbers of the imports whose files have changed. Returns false if there was nothing to do. */
    private boolean attempt(List<Integer> changedImports) {
        List<Arrears.Late> arrears = Arrears.of(rebuild.before);
        List<Entry> stale = History.outOfDate(rebuild.before);
        recipe.bringForward(arrears);
        if (request.afresh()) {
            recipe.decideBeforeStaleCorrections();
        }
        recipe.repeatStaleResults();
        boolean renewing = request.afresh() || hasNewOptions();
        boolean otherData = !changedImports.isEmpty() || arrears.stream().anyMatch(Arrears.Late::isData);
        int maxKept = firstWithChangedFile();
        boolean due = !arrears.isEmpty() || !stale.isEmpty() || maxKept < Integer.MAX_VALUE;
        for (int number : changedImports) {
            maxKept = Math.min(maxKept, recipe.indexOf(number));
        }
        if (!request.inputs().isEmpty()) {
            addImport();
        }
        boolean whole = renewing || otherData || !request.inputs().isEmpty();
        int afterImports = recipe.afterFirstImports();
        List<RecipeStep> afterData = List.copyOf(recipe.steps.subList(afterImports, recipe.steps.size()));
        try {
            rebuild.run(
                    request.inputs().isEmpty() ? "update of the results" : "update with new data",
                    whole ? Math.min(maxKept, afterImports) : maxKept,
                    true,
                    queue -> {
                        if (arrears.stream().anyMatch(late -> !late.isData())) {
                            rebuild.replay.chooseAfresh();
                        }
                        if (whole) {
                            runImports(queue, afterData, renewing, renewing || otherData);
                        }
                        runRest(queue, whole);
                        boolean decided = queue.tryWaitingDecisions();
                        if (!whole && !due && !decided) {
                            throw new NothingNew();
                        }
                        List<String> names = stale.stream().map(Entry::name).toList();
                        madeAgain.addAll(queue.repeatStaleResults(decided || whole ? List.of() : names));
                        names.stream().filter(name -> !madeAgain.contains(name)).forEach(madeAgain::add);
                    });
            return true;
        } catch (NothingNew e) {
            return false;
        }
    }

    /** Returns the place of the first step whose options name a file that has changed; the largest int if none does. */
    private int firstWithChangedFile() {
        for (int index = 0; index < recipe.steps.size(); index++) {
            Step earlier = recipe.steps.get(index).earlier();
            if (earlier != null && !OptionFiles.changesOf(earlier).isEmpty()) {
                return index;
            }
        }
        return Integer.MAX_VALUE;
    }

    private void runImports(StepQueue queue, List<RecipeStep> afterData, boolean renewing, boolean needed) {
        boolean imported = false;
        while (!queue.pending.isEmpty() && !afterData.contains(queue.pending.get(0))) {
            imported |= queue.run(queue.pending.remove(0));
        }
        if (!imported && !needed) {
            throw new NothingNew();
        }
        Survey now = queue.survey();
        boolean replaced = Replay.rawRows(now) == Replay.rawRows(rebuild.before)
                && !EarlierInputs.checksumsOf(now).equals(EarlierInputs.checksumsOf(rebuild.before));
        if (renewing || replaced) {
            rebuild.replay.chooseAfresh();
        }
    }

    private void runRest(StepQueue queue, boolean whole) {
        JobRun job = request.job() == null ? rebuild.storedJob() : request.job();
        if (!whole || job == null || earlierJob == null) {
            queue.runAll();
        } else {
            JobRecord record = new JobRecord(job.invocation.line(), earlierJob.removed());
            if (!record.equals(earlierJob)) {
                recorder.file.amendLast(edit -> edit.putLasting(JobRecord.TYPE, record));
            }
            rebuild.runAsPlannedBy(job);
        }
        rebuild.takeUpRemainingReviews();
    }

    private boolean hasNewOptions() {
        JobRun job = request.job();
        if (job == null) {
            return false;
        }
        if (earlierJob == null) {
            RecipeStep first = recipe.firstImport();
            return first != null && !importing(first).line().equals(first.given());
        }
        return !rebuild.hasPlannedSteps() || !job.invocation.line().equals(earlierJob.command());
    }

    /** New files are read as the first were. If the job has other reading options now, the first are read again too. */
    private void addImport() {
        RecipeStep first = recipe.firstImport();
        Invocation options = first == null
                ? Invocation.of(new ImportOperation(), Arguments.none().with(ImportOperation.INPUTS, request.inputs()))
                : importing(first);
        if (first != null && !options.line().equals(first.given())) {
            recipe.steps.set(recipe.steps.indexOf(first), first.withGiven(options.line()));
            ImportSteps.followOptions(recipe.steps, first.given(), options.line());
        }
        Invocation added =
                new Invocation(options.command(), options.arguments().with(ImportOperation.INPUTS, request.inputs()));
        recipe.steps.add(
                recipe.afterFirstImports(), new RecipeStep(added.line(), null, ImportSteps.planned(added), List.of()));
    }

    /** Returns an import with those reading options of the job that are new. */
    private Invocation importing(RecipeStep step) {
        Invocation given = Invocation.ofLine(step.given());
        JobRun job = request.job();
        if (job == null) {
            return given;
        }
        Arguments now = job.invocation.arguments();
        Arguments then = earlierJob == null
                ? null
                : Invocation.ofLine(earlierJob.command()).arguments();
        return OptionEdits.with(given, parameter -> {
            List<String> earlier = then == null ? parameter.defaultWords() : then.words(parameter);
            boolean isNew = parameter.kind() != Parameter.Kind.INPUTS
                    && !now.words(parameter).equals(earlier);
            return (isNew ? now : given.arguments()).words(parameter);
        });
    }
}
