package org.lodeline.flow.recipe;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.lodeline.flow.History;
import org.lodeline.flow.Monitor;
import org.lodeline.flow.RemoveOperation;
import org.lodeline.survey.Branch;
import org.lodeline.survey.Entry;
import org.lodeline.survey.Step;
import org.lodeline.survey.Survey;

/** The steps that a rebuild has yet to run, and what it does after the last of them. */
final class StepQueue {
    final List<RecipeStep> pending = new ArrayList<>();
    final Replay replay;
    private final Recorder recorder;
    private final Monitor monitor;
    private final Monitor quiet;
    private final Set<Integer> changingLines = new HashSet<>();

    StepQueue(Recorder recorder, Replay replay, Survey before, Monitor monitor) {
        this.recorder = recorder;
        this.replay = replay;
        this.monitor = monitor;
        quiet = new QuietSteps(monitor);
        before.entries(Branch.PR).forEach(line -> changingLines.addAll(line.steps()));
    }

    Survey survey() {
        return recorder.file.read();
    }

    boolean changesReadings(RecipeStep step) {
        return step.sources().stream().anyMatch(changingLines::contains);
    }

    /** Runs a step that has left the queue. Returns whether it was logged. */
    boolean run(RecipeStep step) {
        boolean logged = replay.run(step, step.repeated() == null || ImportSteps.isDaily(step) ? monitor : quiet);
        afterStep();
        return logged;
    }

    void runAll() {
        while (!pending.isEmpty()) {
            run(pending.remove(0));
        }
    }

    /** A review waits while a step of the user's is still to come that could remove its result again. */
    void afterStep() {
        String removal = new RemoveOperation().declaration().name();
        if (pending.stream()
                .noneMatch(
                        step -> step.planned() == null && step.commandName().equals(removal) && !step.isDecision())) {
            recorder.takeUpReviews(survey(), Set.of(), quiet);
        }
    }

    /** Tries the decisions that no step of the log carries out. Returns whether any applies now. */
    boolean tryWaitingDecisions() {
        Survey survey = survey();
        Set<Integer> carriedOut = new HashSet<>();
        survey.log().forEach(step -> carriedOut.add(step.intent().decision()));
        boolean applied = false;
        for (Decision decision : survey.lasting(Decision.TYPE)) {
            if (!carriedOut.contains(decision.number())) {
                applied |= replay.carryOut(decision, quiet);
            }
        }
        return applied;
    }

    /** Repeats the steps whose results are out of date, and returns the names of those results. */
    List<String> repeatStaleResults(List<String> madeAlready) {
        List<String> done = new ArrayList<>(madeAlready);
        while (true) {
            Survey survey = survey();
            List<Entry> due = History.outOfDate(survey).stream()
                    .filter(result -> !done.contains(result.name()))
                    .toList();
            if (due.isEmpty() || !survey.backlog().isEmpty()) {
                return done;
            }
            Step maker = History.makerOf(survey, EditableRecipe.nextToMake(due)).orElseThrow();
            due.stream()
                    .filter(result -> result.steps().contains(maker.number()))
                    .map(Entry::name)
                    .forEach(done::add);
            new Replay(recorder, recorder.file, survey).run(RecipeStep.of(maker), quiet);
        }
    }
}
