package org.lodeline.flow.recipe;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.ImportOperation;
import org.lodeline.flow.Invocation;
import org.lodeline.survey.Intent;
import org.lodeline.survey.Step;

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

    /** Makes one step of the daily imports from a place on. It has the options of the first, and the inputs of all. */
    static void merge(List<RecipeStep> steps, int from) {
        List<RecipeStep> daily = steps.subList(Math.min(from, steps.size()), steps.size()).stream()
                .filter(ImportSteps::isDaily)
                .toList();
        if (daily.size() < 2) {
            return;
        }
        RecipeStep first = daily.get(0);
        Invocation importing = Invocation.ofLine(first.given());
        Set<Path> inputs = new LinkedHashSet<>(importing.arguments().get(ImportOperation.INPUTS));
        Step earlier = first.earlier();
        // An input that the user has just taken out of the first must not come back with a later one.
        List<Path> former =
                earlier == null ? List.of() : inputsOf(earlier.intent().given());
        List<Integer> sources = new ArrayList<>(first.sources());
        for (RecipeStep later : daily.subList(1, daily.size())) {
            inputsOf(later.given()).stream()
                    .filter(input -> !former.contains(input))
                    .forEach(inputs::add);
            sources.addAll(later.sources());
            steps.remove(steps.lastIndexOf(later));
        }
        Arguments merged = importing.arguments().with(ImportOperation.INPUTS, List.copyOf(inputs));
        steps.set(
                steps.indexOf(first),
                new RecipeStep(new Invocation(importing.command(), merged).line(), earlier, first.planned(), sources));
    }

    static List<Path> inputsOf(String line) {
        return Invocation.ofLine(line).arguments().get(ImportOperation.INPUTS);
    }
}
