package org.lodeline.flow.recipe;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lodeline.flow.Invocation;
import org.lodeline.flow.Monitor;
import org.lodeline.flow.Planner;
import org.lodeline.flow.UsageException;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Intent;
import org.lodeline.survey.Survey;

/**
 * Runs the steps that a job chooses now, merged with the recipe that it chose before. A step that the user changed
 * keeps those changes, one that the user took out stays out, and the user's own steps keep their places.
 */
final class PlanMerge implements Planner.Steps {
    private final StepQueue queue;
    private final List<String> removed;
    private final Map<String, RecipeStep> plannedBefore = new HashMap<>();

    /** The steps that have run, which a later twin in the old recipe repeats. */
    private final Map<String, RecipeStep> ran = new HashMap<>();

    /** Carries the failure of a user's step past the job, which passes over failures of its own steps. */
    private static final class UserStepFailure extends RuntimeException {
        final RuntimeException reason;

        UserStepFailure(RuntimeException reason) {
            super(reason);
            this.reason = reason;
        }
    }

    /** Takes the keys of the steps that the user has taken out. */
    PlanMerge(StepQueue queue, List<String> removed) {
        this.queue = queue;
        this.removed = removed;
        for (RecipeStep step : queue.pending) {
            Intent.Planned planned = step.planned();
            if (planned != null) {
                plannedBefore.putIfAbsent(planned.key(), step);
            }
        }
    }

    /** Has a job run its steps, and then runs the user's that are left. */
    void run(Consumer<Planner.Steps> job) {
        try {
            job.accept(this);
            runPending(queue.pending.size());
        } catch (UserStepFailure e) {
            throw e.reason;
        }
    }

    @Override
    public Survey survey() {
        return queue.survey();
    }

    @Override
    public boolean run(String key, Invocation step, Monitor monitor) {
        if (removed.contains(key)) {
            return false;
        }
        RecipeStep old = plannedBefore.get(key);
        int place = queue.pending.indexOf(old);
        if (place >= 0) {
            runPending(place);
            queue.pending.remove(0);
        }
        RecipeStep merged = merged(new Intent.Planned(key, step.line()), step, old);
        if (merged.repeated() == null) {
            queue.replay.chooseAfresh();
        }
        queue.replay.runAsItComes(merged, monitor);
        ran.put(key, merged);
        queue.afterStep();
        return true;
    }

    /** The user's changes stay, but for options to which the job now gives another value. */
    private static RecipeStep merged(Intent.Planned planned, Invocation step, @Nullable RecipeStep old) {
        Intent.Planned before = old == null ? null : old.planned();
        if (old == null || before == null) {
            return new RecipeStep(step.line(), null, planned, List.of());
        }
        Invocation given = OptionEdits.patched(
                Invocation.ofLine(old.given()), Invocation.ofLine(before.line()).arguments(), step.arguments());
        return new RecipeStep(given.line(), old.earlier(), planned, old.sources());
    }

    @Override
    public void applyDecisions() {
        List<RecipeStep> decisions = new ArrayList<>();
        for (RecipeStep step : queue.pending) {
            if (step.isDecision()) {
                decisions.add(step);
            } else if (step.planned() == null && queue.changesReadings(step)) {
                // What the user decided after a step of their own may rest on that step.
                break;
            }
        }
        queue.pending.removeAll(decisions);
        queue.pending.addAll(0, decisions);
        runPending(decisions.size());
    }

    private void runPending(int count) {
        try {
            for (int done = 0; done < count; done++) {
                RecipeStep step = queue.pending.remove(0);
                Intent.Planned planned = step.planned();
                if (planned == null || ImportSteps.isDaily(step)) {
                    queue.run(step);
                } else if (ran.containsKey(planned.key())) {
                    RecipeStep first = ran.get(planned.key());
                    queue.run(new RecipeStep(first.given(), step.earlier(), first.planned(), step.sources()));
                } else {
                    // The job no longer chooses it, or not here.
                    queue.replay.chooseAfresh();
                }
            }
        } catch (DataException | UsageException e) {
            throw new UserStepFailure(e);
        }
    }
}
