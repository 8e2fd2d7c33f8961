package org.lodeline.flow;

import java.util.List;
import org.lodeline.survey.Survey;

/**
 * An operation that records a judgement of the user's about particular readings or places, such as a mute. The survey
 * stores the decision outside its steps, tied to the readings of the lines that it names, and every rebuild carries it
 * out again. One that no longer applies is kept and reported.
 */
public interface DecisionOperation extends Operation {
    /**
     * Consecutive readings of a line.
     *
     * @param firstRow counted from 0
     * @param lastRow which is included
     */
    record LineRange(String line, int firstRow, int lastRow) {}

    /** Returns whether it is a decision with these arguments, and not a step of the recipe. */
    default boolean isDecision(Arguments arguments) {
        return true;
    }

    /** Returns whether a survey has anything that the decision bears on. Running it may still fail. */
    default boolean appliesTo(Arguments arguments, Survey survey) {
        return true;
    }

    /** Returns the lines that it names. */
    default List<String> lines(Arguments arguments) {
        return arguments.find(Parameter.LINES).orElse(List.of());
    }

    /** Returns the same decision about lines of other names, as the arguments of one step or of several. */
    default List<Arguments> onLines(Arguments arguments, List<String> lines) {
        return List.of(arguments.with(Parameter.LINES, lines));
    }

    /** Returns whether readings that are added later fall under it too, besides those that it is tied to. */
    default boolean takesNewReadings(Arguments arguments) {
        return false;
    }

    /** Returns the readings that the decision is tied to; none if it is about whole lines, a place or a time. */
    default List<LineRange> readings(Arguments arguments, Survey survey) {
        return List.of();
    }

    /** Returns the same decision for one of those ranges, as it lies in the survey now. */
    default Arguments restated(Arguments arguments, LineRange range) {
        return arguments;
    }
}
