package org.lodeline.flow;

/** A command that changes a survey, in one transaction that is logged and can be undone. */
public non-sealed interface Operation extends Command {
    /**
     * Does the work. Throwing leaves the survey as it was.
     *
     * @throws DataException if the survey does not suit the operation
     */
    void run(Arguments arguments, OperationContext context);
}
