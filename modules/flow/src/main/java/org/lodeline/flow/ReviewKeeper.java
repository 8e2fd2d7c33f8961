package org.lodeline.flow;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lodeline.survey.Entry;
import org.lodeline.survey.Survey;
import org.lodeline.survey.SurveyEdit;

/**
 * A service that carries the user's review of a result, such as a target list, through a rebuild. The steps that edited
 * such a result are not repeated. Its review is set aside, and taken up once the result has been made again.
 */
public interface ReviewKeeper {
    /** Returns whether a result is one whose review it keeps. */
    boolean keeps(Entry result);

    /** Stores, as lasting items, the reviews that an earlier survey has and the edited one now lacks. */
    void setAside(Survey earlier, SurveyEdit edit);

    /** Returns whether a survey has a review that is set aside. */
    boolean hasSetAside(Survey survey);

    /**
     * Returns the steps that put back the reviews whose results are there again. The edit may change lasting items.
     *
     * @param due the names of results whose reviews must be put back even if no step has made them
     */
    List<Invocation> takeUp(SurveyEdit edit, Set<String> due);

    /** Drops the reviews that are set aside, because a flow is about to make its own. */
    void dropSetAside(SurveyEdit edit);

    /** Returns the decisions that the reviews hold, whether set aside or not. */
    List<Decisions.Listed> decisions(Survey survey);

    /** Returns the column that marks the rows of a result whose review is in doubt, if it has such rows. */
    Optional<String> cautionColumn(Entry result);

    /** Returns sentences that say how those results differ after a rebuild. */
    List<String> changes(Survey before, Survey after);
}
