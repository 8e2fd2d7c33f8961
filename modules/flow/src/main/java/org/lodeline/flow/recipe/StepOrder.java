package org.lodeline.flow.recipe;

import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.EarlierRun;
import org.lodeline.flow.Invocation;
import org.lodeline.flow.Monitor;
import org.lodeline.flow.importing.EarlierInputs;
import org.lodeline.survey.Intent;

/**
 * An operation to run as one step, and what to log beside it.
 *
 * @param run with any values that it chose before and is to keep
 * @param given without those
 * @param rawRows how many rows the raw records had when those values were chosen; 0 if it chooses now
 */
public record StepOrder(
        Invocation run,
        Arguments given,
        Intent.@Nullable Planned planned,
        @Nullable Integer decision,
        long rawRows,
        Past past) {

    /**
     * What a step may take from before a rebuild.
     *
     * @param run gives its earlier run, if that was with the given values
     */
    public record Past(Function<Arguments, Optional<EarlierRun>> run, EarlierInputs inputs) {
        public static final Past NONE = new Past(values -> Optional.empty(), EarlierInputs.NONE);
    }

    /** Runs steps. Only the package that has the operations' context can. */
    public interface Executor {
        /** Runs one step, and returns whether it was logged. */
        boolean run(StepOrder order, Monitor monitor);
    }

    static StepOrder of(Invocation invocation, @Nullable Integer decision) {
        return new StepOrder(invocation, invocation.arguments(), null, decision, 0, Past.NONE);
    }
}
