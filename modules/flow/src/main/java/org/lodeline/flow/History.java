package org.lodeline.flow;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lodeline.flow.recipe.Ledger;
import org.lodeline.flow.recipe.Recorder;
import org.lodeline.flow.recipe.Revision;
import org.lodeline.flow.recipe.StepRole;
import org.lodeline.flow.recipe.Update;
import org.lodeline.survey.Branch;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Entry;
import org.lodeline.survey.Message;
import org.lodeline.survey.Numbers;
import org.lodeline.survey.Step;
import org.lodeline.survey.Survey;
import org.lodeline.survey.SurveyFile;

/**
 * Changes a survey's recipe, data or decisions, and rebuilds what follows from the change. Each method is one action
 * for undo, and leaves the survey as it was if any step fails.
 */
public final class History {
    private final SurveyFile file;
    private final Monitor monitor;

    public History(SurveyFile file, Monitor monitor) {
        this.file = file;
        this.monitor = monitor;
    }

    /** Returns the name of a step's command. */
    public static String nameOf(Step step) {
        return step.command().split(" ", 2)[0];
    }

    /** Returns the step that last made a result, passing over those that edited it. */
    public static Optional<Step> makerOf(Survey survey, Entry result) {
        return survey.logOf(result).stream()
                .filter(step -> StepRole.purposeOf(step) != Purpose.EDIT)
                .reduce((earlier, later) -> later);
    }

    /** Returns the results that {@link #update} would make again. */
    public static List<Entry> outOfDate(Survey survey) {
        Set<Integer> changingLines = survey.entries(Branch.PR).stream()
                .flatMap(line -> line.steps().stream())
                .collect(Collectors.toSet());
        return survey.entries(Branch.GL).stream()
                .filter(survey::isOutOfDate)
                .filter(result -> result.origin().results().stream()
                        .allMatch(name -> survey.entry(Branch.GL, name).isPresent()))
                .filter(result -> makerOf(survey, result)
                        .filter(step -> !changingLines.contains(step.number()))
                        .isPresent())
                .toList();
    }

    /** Returns whether {@link #update} has anything to do or to try. */
    public static boolean needsUpdate(Survey survey) {
        return !survey.backlog().isEmpty()
                || !outOfDate(survey).isEmpty()
                || Ledger.listed(survey).stream().anyMatch(decision -> !decision.matches());
    }

    /** Runs an operation as the next step. A new coordinate system goes before the results, which are made again. */
    public void append(Invocation added) {
        append(added, true);
    }

    /** Takes false if the step is of a flow that restores and edits the reviews itself. */
    void append(Invocation added, boolean takeUpReviews) {
        if (!(added.command() instanceof Operation)) {
            added.run(file, monitor);
            return;
        }
        act((recorder, held) -> {
            Optional<Step> firstResult = SetupOperation.firstResultToMove(added, file);
            if (firstResult.isPresent()) {
                new Revision(recorder, held).insert("change of the coordinate system", firstResult.get(), added);
            } else {
                recorder.append(RemoveOperation.withBranch(added, file), takeUpReviews, held);
            }
        });
    }

    /** Puts another operation in the place of a step. */
    public void change(Step step, Invocation replacement) {
        act((recorder, held) ->
                new Revision(recorder, held).replace("change of step " + step.number(), step, replacement));
    }

    /** Puts an operation before a step. */
    public void insertBefore(Step step, Invocation added) {
        String description = added.command().declaration().name() + " before step " + step.number();
        act((recorder, held) -> new Revision(recorder, held).insert(description, step, added));
    }

    /** Takes a step out of the flow. */
    public void remove(Step step) {
        act((recorder, held) -> new Revision(recorder, held).replace("removal of step " + step.number(), step, null));
    }

    /** Takes back the decision of a {@linkplain Decisions.Listed#number number}. */
    public void forget(int decision) {
        act((recorder, held) -> new Revision(recorder, held).forget(decision));
    }

    /** Takes out every step but those that brought the data in and set the survey up. Decisions are set aside. */
    public void restart() {
        act((recorder, held) -> new Revision(recorder, held).restart());
    }

    /** Treats data that were imported late as the first were, and makes the results that are out of date again. */
    public void update() {
        update(List.of(), false);
    }

    /**
     * Does that with more data.
     *
     * @param inputs files and folders, whose new and changed files are read with the options of the first import
     * @param afresh true runs the whole recipe again, and has every step choose its values anew
     */
    public void update(List<Path> inputs, boolean afresh) {
        act((recorder, held) -> {
            Optional<List<String>> changes = Update.run(recorder, new Update.Request(inputs, null, afresh), held);
            if (changes.isEmpty() && inputs.isEmpty()) {
                held.release();
                throw new DataException("No result is out of date, or none that repeating its step could make again");
            }
            changes.orElse(List.of("The files hold no new readings, and the survey is up to date."))
                    .forEach(sentence -> held.report(new Message(false, sentence)));
            if (!inputs.isEmpty()) {
                SurveyCheck.allFindings(file.read(), held)
                        .forEach(sentence -> held.report(new Message(false, sentence)));
            }
        });
    }

    private void act(BiConsumer<Recorder, HeldMessages> work) {
        HeldMessages held = new HeldMessages(monitor);
        file.asOneUndo(() -> work.accept(StepExecutor.recorder(file), held));
        held.release();
    }

    /**
     * Makes the file smaller, by giving up undo for all but the latest few actions. The survey stays as each import
     * left it, so that any step can still be changed. This alone cannot be undone.
     */
    public void compact(int keptActions) {
        Feedback feedback = new Feedback("Compact Survey", monitor);
        long before = file.path().toFile().length();
        List<Step> log = file.read().log();
        file.compact(
                keptActions,
                Stream.concat(
                                Stream.of(firstOriginalSteps(log)),
                                log.stream()
                                        .filter(step -> StepRole.purposeOf(step) == Purpose.DATA)
                                        .map(Step::number))
                        .toList(),
                monitor::isCancelled);
        feedback.note("The survey took " + Numbers.brief(before / 1e6, 3) + " MB, and now takes "
                + Numbers.brief(file.path().toFile().length() / 1e6, 3) + " MB.");
        feedback.finish();
    }

    /** Runs operations in turn. Each is worked out from the survey that those before it leave. */
    public void together(String description, List<Function<Survey, Invocation>> steps) {
        HeldMessages held = new HeldMessages(monitor);
        file.asOneAction(
                description,
                file.read().log().size(),
                () -> steps.forEach(step -> step.apply(file.read()).run(file, held)));
        held.release();
    }

    private static int firstOriginalSteps(List<Step> log) {
        return (int) log.stream().takeWhile(StepRole::isOriginal).count();
    }
}
