package org.lodeline.flow.recipe;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lodeline.flow.Commands;
import org.lodeline.flow.DecisionOperation;
import org.lodeline.flow.History;
import org.lodeline.flow.ImportOperation;
import org.lodeline.flow.Invocation;
import org.lodeline.flow.Operation;
import org.lodeline.flow.Parameter;
import org.lodeline.flow.Purpose;
import org.lodeline.flow.UsageException;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Intent;
import org.lodeline.survey.Step;

/** Tells what part a logged step plays. A step whose module is absent counts as plain processing. */
public final class StepRole {
    private StepRole() {}

    public static Purpose purposeOf(Step step) {
        Operation operation = operationOf(step);
        return operation == null ? Purpose.PROCESSING : operation.purpose();
    }

    /** Returns whether a step only brought data in, or set the whole survey up. */
    public static boolean isOriginal(Step step) {
        return purposeOf(step) == Purpose.DATA || (purposeOf(step) == Purpose.SETUP && !namesLines(step));
    }

    /** Returns whether a job chose a step, and the user has changed none of the options that it gave. */
    public static boolean isAsPlanned(Step step) {
        Intent.Planned planned = step.intent().planned();
        Invocation chosen = planned == null ? null : parsed(planned.line()).orElse(null);
        Invocation given = parsed(step).orElse(null);
        if (chosen == null || given == null) {
            return false;
        }
        return chosen.command() instanceof ImportOperation
                || chosen.command().declaration().parameters().stream()
                        .allMatch(parameter -> namesItem(parameter)
                                || chosen.arguments()
                                        .words(parameter)
                                        .equals(given.arguments().words(parameter)));
    }

    /** Returns whether a parameter names an item that a step works on or makes. */
    public static boolean namesItem(Parameter<?> parameter) {
        return parameter.kind() == Parameter.Kind.GRID
                || parameter.kind() == Parameter.Kind.ITEM
                || List.of("name", "grid").contains(parameter.name());
    }

    static @Nullable Operation operationOf(Step step) {
        return Commands.find(History.nameOf(step)).orElse(null) instanceof Operation operation ? operation : null;
    }

    static boolean isImport(Step step) {
        return operationOf(step) instanceof ImportOperation;
    }

    static boolean isDecision(Invocation invocation) {
        return invocation.command() instanceof DecisionOperation operation
                && operation.isDecision(invocation.arguments());
    }

    /** A step of an earlier format does not say whether it is a decision, so its operation is asked. */
    static boolean isDecision(Step step) {
        if (step.intent().crs() != null) {
            return step.intent().decision() != null;
        }
        return operationOf(step) instanceof DecisionOperation
                && parsed(step).filter(StepRole::isDecision).isPresent();
    }

    static boolean namesLines(Step step) {
        return parsed(step)
                .flatMap(invocation -> invocation.arguments().find(Parameter.LINES))
                .isPresent();
    }

    /** Returns what a step was given, unless that can no longer be read. */
    static Optional<Invocation> parsed(Step step) {
        return parsed(step.intent().given());
    }

    static Optional<Invocation> parsed(String line) {
        try {
            return Optional.of(Invocation.ofLine(line));
        } catch (UsageException | DataException e) {
            return Optional.empty();
        }
    }
}
