package org.lodeline.flow.recipe;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lodeline.flow.Invocation;
import org.lodeline.flow.Monitor;
import org.lodeline.flow.Planner;
import org.lodeline.flow.ReviewKeeper;
import org.lodeline.survey.Branch;
import org.lodeline.survey.Entry;
import org.lodeline.survey.Message;
import org.lodeline.survey.Survey;

/**
 * The one way in which a survey is made to agree with a changed recipe. It goes back to the last step that is still
 * right, sets the reviews aside, runs the rest with the decisions in their places, and takes the reviews up again.
 */
final class Rebuild {
    final Recorder recorder;
    final Survey before;
    final EditableRecipe recipe;
    final Replay replay;
    final StepQueue queue;
    private final Monitor monitor;

    /** Reads the survey. Call it within the undo that the rebuild is to be. */
    Rebuild(Recorder recorder, Monitor monitor) {
        this.recorder = recorder;
        this.monitor = monitor;
        before = recorder.file.read();
        recipe = new EditableRecipe(before);
        replay = new Replay(recorder, recorder.file, before);
        queue = new StepQueue(recorder, replay, before, monitor);
    }

    /**
     * Goes back, and hands the steps that must run again to the work.
     *
     * @param maxKept no more of the recipe's steps than this stay as they are
     * @param keepReviews false repeats the steps that edited results one by one, as is needed to change one of them
     */
    void run(String description, int maxKept, boolean keepReviews, Consumer<StepQueue> work) {
        int wanted = Math.min(maxKept, recipe.unchangedSteps());
        int kept = keepReviews ? keptWithReviews(wanted) : before.restorableSteps(wanted);
        if (before.restorableSteps(wanted) < wanted) {
            monitor.report(new Message(
                    false, "The survey was compacted, so the flow is run again from step " + (kept + 1) + "."));
        }
        ImportSteps.merge(recipe.steps, kept);
        queue.pending.addAll(recipe.steps.subList(kept, recipe.steps.size()));
        recorder.file.asOneAction(description, kept, () -> {
            if (keepReviews) {
                dropReviewSteps();
                recorder.file.amendLast(edit -> Recorder.keepers().forEach(keeper -> keeper.setAside(before, edit)));
            }
            recorder.renewBacklog(recorder.file.read());
            work.accept(queue);
            recorder.renewBacklog(recorder.file.read());
        });
    }

    /**
     * A reviewed result is made again from its first step or not at all, and a step that is repeated later is dropped.
     */
    private int keptWithReviews(int wanted) {
        int kept = wanted;
        int earlier = Integer.MAX_VALUE;
        while (kept < earlier && kept < before.log().size()) {
            earlier = kept;
            recipe.dropSuperseded(kept);
            kept = Math.min(kept, recipe.unchangedSteps());
            for (Entry result : before.entries(Branch.GL)) {
                List<Integer> steps = result.steps();
                if (isReviewed(result) && steps.get(steps.size() - 1) > kept) {
                    kept = Math.min(kept, steps.get(0) - 1);
                }
            }
            kept = before.restorableSteps(kept);
        }
        return kept;
    }

    private static boolean isReviewed(Entry result) {
        return Recorder.keepers().stream().anyMatch(keeper -> keeper.keeps(result));
    }

    /** The keepers carry what those steps did. Edits of any other result are repeated. */
    private void dropReviewSteps() {
        Set<Integer> editingOthers = new HashSet<>();
        for (Entry result : before.entries(Branch.GL)) {
            if (!isReviewed(result)) {
                editingOthers.addAll(result.steps());
            }
        }
        queue.pending.removeIf(step -> step.isEdit() && step.sources().stream().noneMatch(editingOthers::contains));
    }

    /** Returns the job that made the survey, if it can choose steps and the recipe still has some of those. */
    Update.@Nullable JobRun storedJob() {
        Invocation stored = JobRecord.of(before)
                .flatMap(job -> StepRole.parsed(job.command()))
                .orElse(null);
        return stored != null && stored.command() instanceof Planner planner && hasPlannedSteps()
                ? new Update.JobRun(stored, planner)
                : null;
    }

    boolean hasPlannedSteps() {
        return before.log().stream()
                .map(RecipeStep::of)
                .anyMatch(step -> step.planned() != null && !ImportSteps.isDaily(step));
    }

    /** Has a job choose the steps that are still to run, as other data may need other steps. */
    void runAsPlannedBy(Update.JobRun job) {
        List<String> removed =
                JobRecord.of(queue.survey()).map(JobRecord::removed).orElse(List.of());
        new PlanMerge(queue, removed)
                .run(steps -> job.planner().plan(job.invocation().arguments(), steps, monitor));
    }

    /** Puts back the reviews whose results no step has made again. */
    void takeUpRemainingReviews() {
        recorder.takeUpReviewsOf(before, monitor);
    }

    /**
     * Warns of the decisions that do not match, and returns sentences that say how the reviewed results have changed.
     */
    static List<String> outcome(Survey before, Survey after, Monitor monitor) {
        Ledger.warnings(after).forEach(sentence -> monitor.report(new Message(true, sentence)));
        List<String> changes = new ArrayList<>();
        for (ReviewKeeper keeper : Recorder.keepers()) {
            changes.addAll(keeper.changes(before, after));
        }
        return changes;
    }
}
