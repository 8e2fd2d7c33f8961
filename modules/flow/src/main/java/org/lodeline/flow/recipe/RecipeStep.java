package org.lodeline.flow.recipe;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lodeline.flow.Invocation;
import org.lodeline.flow.Purpose;
import org.lodeline.survey.Intent;
import org.lodeline.survey.Step;

/**
 * One step of a recipe that is about to be run.
 *
 * @param given its flow line, without any values that it is to choose
 * @param earlier the logged step that it repeats or replaces, or the first of several imports that it stands for
 * @param planned null unless a job chose it
 * @param sources the numbers of all the logged steps that it stands for
 */
record RecipeStep(String given, @Nullable Step earlier, Intent.@Nullable Planned planned, List<Integer> sources) {
    static RecipeStep of(Step step) {
        return new RecipeStep(step.intent().given(), step, step.intent().planned(), List.of(step.number()));
    }

    static RecipeStep added(Invocation invocation) {
        return new RecipeStep(invocation.line(), null, null, List.of());
    }

    RecipeStep withGiven(String line) {
        return new RecipeStep(line, earlier, planned, sources);
    }

    String commandName() {
        return given.split(" ", 2)[0];
    }

    /** Returns the logged step if this asks for just the same. */
    @Nullable
    Step repeated() {
        return earlier != null && earlier.intent().given().equals(given) && sources.size() == 1 ? earlier : null;
    }

    boolean isEdit() {
        return earlier != null && StepRole.purposeOf(earlier) == Purpose.EDIT;
    }

    boolean isDecision() {
        return earlier != null && StepRole.isDecision(earlier);
    }
}
