package org.lodeline.flow;

import org.lodeline.survey.Entry;
import org.lodeline.survey.Survey;

/** A command that changes a survey, in one transaction that is logged and can be undone. */
public non-sealed interface Operation extends Command {
    /**
     * Does the work. Throwing leaves the survey as it was.
     *
     * @throws DataException if the survey does not suit the operation
     */
    void run(Arguments arguments, OperationContext context);

    /** Returns whether, from file to file, its output is the lines even though it also makes a result. */
    default boolean outputsLines(Arguments arguments) {
        return false;
    }

    /** Returns whether, from file to file, it has a use for more than one grid. */
    default boolean takesSeveralGrids(Arguments arguments) {
        return false;
    }

    default Purpose purpose() {
        return Purpose.PROCESSING;
    }

    /** Returns whether it would take up a raw item unasked, and so must run again if that is added or changed later. */
    default boolean wouldRead(Entry raw, Arguments arguments) {
        return false;
    }

    /** Returns the values that a survey has now, for a form that edits them. */
    default Arguments presentValues(Survey survey) {
        return Arguments.none();
    }
}
