package org.lodeline.flow.recipe;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.lodeline.flow.ImportOperation;
import org.lodeline.flow.Invocation;
import org.lodeline.flow.importing.EarlierInputs;
import org.lodeline.flow.importing.GrowingInputs;
import org.lodeline.survey.Intent;
import org.lodeline.survey.Step;
import org.lodeline.survey.Survey;

/** The imports of a job's daily data. They share their reading options, so those that run again become one step. */
final class ImportSteps {
    static final String KEY = "import";

    private ImportSteps() {}

    static Intent.Planned planned(Invocation importing) {
        return new Intent.Planned(KEY, importing.line());
    }

    static boolean isDaily(RecipeStep step) {
        Intent.Planned planned = step.planned();
        return planned != null && planned.key().equals(KEY);
    }

    /** Joins each daily import, from a place on, to the import before it if the two read their files alike. */
    static void merge(List<RecipeStep> steps, int from) {
        int head = -1;
        for (int index = from; index < steps.size(); index++) {
            RecipeStep step = steps.get(index);
            if (head >= 0 && isDaily(step) && readsAlike(steps.get(head).given(), step.given())) {
                steps.set(head, joined(steps.get(head), step));
                steps.remove(index--);
            } else if (step.commandName().equals(KEY)) {
                head = index;
            }
        }
    }

    private static RecipeStep joined(RecipeStep first, RecipeStep later) {
        Set<Path> inputs = new LinkedHashSet<>(inputsOf(first.given()));
        Step earlier = first.earlier();
        // An input that the user has just taken out of the first must not come back with a later one.
        List<Path> former =
                earlier == null ? List.of() : inputsOf(earlier.intent().given());
        inputsOf(later.given()).stream()
                .filter(input -> !former.contains(input))
                .forEach(inputs::add);
        List<Integer> sources = new ArrayList<>(first.sources());
        sources.addAll(later.sources());
        return new RecipeStep(withInputs(first.given(), List.copyOf(inputs)).line(), earlier, first.planned(), sources);
    }

    /** Gives the daily imports that read their files as one line did the reading options of another. */
    static void followOptions(List<RecipeStep> steps, String from, String to) {
        steps.replaceAll(step -> isDaily(step) && readsAlike(step.given(), from)
                ? step.withGiven(withInputs(to, inputsOf(step.given())).line())
                : step);
    }

    private static boolean readsAlike(String line, String other) {
        return withInputs(line, inputsOf(other))
                .line()
                .equals(Invocation.ofLine(other).line());
    }

    /** Returns an import without those of its earlier inputs that have gone and that nothing in the survey is from. */
    static Invocation withoutDeadInputs(Invocation importing, RecipeStep step, Survey before, GrowingInputs growing) {
        List<Path> former = new ArrayList<>();
        step.sources()
                .forEach(number -> former.addAll(
                        inputsOf(before.log().get(number - 1).intent().given())));
        EarlierInputs read = new EarlierInputs(before, step.sources(), growing);
        List<Path> alive = importing.arguments().get(ImportOperation.INPUTS).stream()
                .filter(input -> Files.exists(input) || !former.contains(input) || read.hasReadFrom(input))
                .toList();
        return alive.isEmpty() ? importing : withInputs(importing.line(), alive);
    }

    static Invocation withInputs(String line, List<Path> inputs) {
        Invocation importing = Invocation.ofLine(line);
        return new Invocation(importing.command(), importing.arguments().with(ImportOperation.INPUTS, inputs));
    }

    static List<Path> inputsOf(String line) {
        return Invocation.ofLine(line).arguments().get(ImportOperation.INPUTS);
    }
}
