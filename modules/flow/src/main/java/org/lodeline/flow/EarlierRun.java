package org.lodeline.flow;

import java.util.List;
import org.lodeline.survey.Message;
import org.lodeline.survey.Survey;

/**
 * What a step did when it last ran. A step that is repeated may take from this whatever it would only work out again.
 */
public interface EarlierRun {
    /** Returns the survey that the step started from. */
    Survey before();

    /** Returns the survey that it left. */
    Survey after();

    /** Returns what it reported. */
    List<Message> messages();

    /**
     * Returns whether a few data have been added to a large survey. A correction should then leave the earlier lines as
     * they were, and log what it holds fixed for that, so that only the new lines need to be searched.
     */
    default boolean isExtended() {
        return false;
    }
}
