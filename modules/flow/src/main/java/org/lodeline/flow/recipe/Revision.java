package org.lodeline.flow.recipe;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lodeline.flow.Decisions;
import org.lodeline.flow.Invocation;
import org.lodeline.flow.Monitor;
import org.lodeline.flow.Operation;
import org.lodeline.flow.Purpose;
import org.lodeline.flow.UsageException;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Intent;
import org.lodeline.survey.Message;
import org.lodeline.survey.Numbers;
import org.lodeline.survey.Step;
import org.lodeline.survey.SurveyEdit;

/** One change that the user makes to a recipe or to the decisions, and the rebuild that follows. */
public final class Revision {
    private static final String SET_ASIDE = "going back to the original data set it aside, until the next update";

    private final Rebuild rebuild;
    private final List<RecipeStep> steps;
    private final Monitor monitor;
    private final List<Integer> forgotten = new ArrayList<>();
    private final List<String> removedKeys = new ArrayList<>();

    /** Whether an import is changed, so that a job must choose its steps again. */
    private boolean otherData;

    /** Call it within the undo that the revision is to be. */
    public Revision(Recorder recorder, Monitor monitor) {
        this.monitor = monitor;
        rebuild = new Rebuild(recorder, monitor);
        steps = rebuild.recipe.steps;
    }

    /** Puts an operation before a step. */
    public void insert(String description, Step step, Invocation added) {
        requireCurrent(step, added);
        steps.add(step.number() - 1, RecipeStep.added(added));
        run(description, step.number(), !isEdit(added), !isEdit(added) && !StepRole.isDecision(added));
    }

    /** Puts an operation in the place of a step, or else nothing. The step's later repeats change with it. */
    public void replace(String description, Step step, @Nullable Invocation replacement) {
        requireCurrent(step, replacement);
        RecipeStep old = RecipeStep.of(step);
        boolean sameCommand = replacement != null
                && replacement.command().declaration().name().equals(old.commandName());
        if (replacement != null && !sameCommand) {
            monitor.report(new Message(
                    true,
                    "Step " + step.number() + " was " + old.commandName() + ", and "
                            + replacement.command().declaration().name()
                            + " has taken its place. If you meant another step, undo this."));
        }
        boolean ofFirstImport = old.equals(rebuild.recipe.firstImport());
        List<Integer> places = rebuild.recipe.twinsOf(step);
        for (int i = places.size() - 1; i >= 0; i--) {
            int place = places.get(i);
            RecipeStep twin = steps.remove(place);
            if (replacement != null && sameCommand && !old.isDecision()) {
                steps.add(place, twin.withGiven(replacement.line()));
                continue;
            }
            if (replacement != null) {
                steps.add(place, RecipeStep.added(replacement));
            }
            Intent.Planned planned = twin.planned();
            if (planned != null && !ImportSteps.isDaily(twin)) {
                removedKeys.add(planned.key());
            }
        }
        if (replacement != null && sameCommand && ofFirstImport) {
            ImportSteps.followOptions(steps, old.given(), replacement.line());
        }
        Integer decision = step.intent().decision();
        if (decision != null) {
            dropDecision(decision);
        }
        otherData = rebuild.recipe.makesRecords(old) && StepRole.isImport(step);
        boolean editing = old.isEdit() || (replacement != null && isEdit(replacement));
        boolean deciding = old.isDecision()
                && !rebuild.recipe.makesRecords(old)
                && (replacement == null || StepRole.isDecision(replacement));
        run(description, step.number(), !editing, !editing && !deciding);
    }

    /** Takes a stored decision back, whether it matches or not. */
    public void forget(int number) {
        if (Ledger.find(rebuild.before, number).isEmpty()) {
            throw new DataException("The survey has no decision " + number + "; 'lodeline decisions' lists them");
        }
        boolean ofSensor = steps.stream().anyMatch(step -> isOf(number, step) && rebuild.recipe.makesRecords(step));
        dropDecision(number);
        run("removal of decision " + number, rebuild.recipe.unchangedSteps() + 1, true, ofSensor);
    }

    private void dropDecision(int number) {
        forgotten.add(number);
        steps.removeIf(step -> isOf(number, step));
    }

    private static boolean isOf(int decision, RecipeStep step) {
        Step earlier = step.earlier();
        return earlier != null && Objects.equals(earlier.intent().decision(), decision);
    }

    /** Takes out every step but those that brought the data in and set the survey up. Decisions are set aside. */
    public void restart() {
        List<Step> log = rebuild.before.log();
        if (log.stream().allMatch(StepRole::isOriginal)) {
            throw new DataException("The survey has only its original data already");
        }
        steps.removeIf(step -> !StepRole.isOriginal(Objects.requireNonNull(step.earlier())));
        rebuild.run("return to the original data", log.size(), true, queue -> {
            queue.runAll();
            List<Decision> decisions = new ArrayList<>(rebuild.before.lasting(Decision.TYPE));
            int number = Ledger.nextNumber(rebuild.before);
            for (Step step : log) {
                if (step.intent().decision() == null && StepRole.isDecision(step)) {
                    decisions.add(rebuild.replay.migrated(step, number++));
                }
            }
            rebuild.recorder.file.amendLast(edit ->
                    decisions.forEach(decision -> edit.putLasting(Decision.TYPE, decision.withProblem(SET_ASIDE))));
        });
        note("The survey is back at its original data. Undo brings the processing back.");
        int waiting = Decisions.of(rebuild.recorder.file.read()).size();
        if (waiting > 0) {
            note("It keeps " + Numbers.count(waiting, "decision") + ". The next search takes up the review of the"
                    + " targets, and the next update applies the rest.");
        }
    }

    /**
     * Rebuilds the survey by the changed recipe.
     *
     * @param afresh whether the steps from the changed one on choose their values anew
     */
    private void run(String description, int changedStep, boolean keepReviews, boolean afresh) {
        int afterImports = rebuild.recipe.afterFirstImports();
        Update.JobRun job = otherData && changedStep <= afterImports + 1 ? rebuild.storedJob() : null;
        List<RecipeStep> afterData = List.copyOf(steps.subList(afterImports, steps.size()));
        rebuild.run(description, changedStep - 1, keepReviews, queue -> {
            rebuild.recorder.file.amendLast(this::storeRemovals);
            long repeated = queue.pending.stream()
                    .filter(step -> step.repeated() != null)
                    .count();
            while (!queue.pending.isEmpty() && (job == null || !afterData.contains(queue.pending.get(0)))) {
                RecipeStep step = queue.pending.remove(0);
                Step earlier = step.repeated();
                if (afresh && (earlier == null || earlier.number() >= changedStep)) {
                    rebuild.replay.chooseAfresh();
                }
                queue.run(step);
            }
            if (job != null) {
                rebuild.replay.chooseAfresh();
                rebuild.runAsPlannedBy(job);
            }
            rebuild.takeUpRemainingReviews();
            if (afresh && queue.tryWaitingDecisions()) {
                queue.repeatStaleResults(List.of());
            }
            Rebuild.outcome(rebuild.before, queue.survey(), monitor).forEach(this::note);
            note("Done: " + description + ", and " + Numbers.count(repeated, "later step")
                    + " run again. Files that were written earlier still show the old results.");
        });
    }

    private void storeRemovals(SurveyEdit edit) {
        forgotten.forEach(number -> edit.removeLasting(Decision.nameOf(number)));
        JobRecord job = JobRecord.of(rebuild.before).orElse(null);
        if (job != null && !removedKeys.isEmpty()) {
            List<String> removed = new ArrayList<>(job.removed());
            removed.addAll(removedKeys);
            edit.putLasting(JobRecord.TYPE, new JobRecord(job.command(), removed));
        }
    }

    private void requireCurrent(Step step, @Nullable Invocation added) {
        if (!rebuild.before.log().contains(step)) {
            throw new DataException("The log has changed since step " + step.number() + " was chosen; choose it again");
        }
        if (added != null && !(added.command() instanceof Operation)) {
            throw new UsageException("A step must be an operation that changes the survey; give another");
        }
    }

    private static boolean isEdit(Invocation invocation) {
        return invocation.command() instanceof Operation operation && operation.purpose() == Purpose.EDIT;
    }

    private void note(String sentence) {
        monitor.report(new Message(false, sentence));
    }
}
