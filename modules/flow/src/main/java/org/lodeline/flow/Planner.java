package org.lodeline.flow;

import org.lodeline.survey.Survey;

/**
 * Chooses the steps that suit a survey's data. A {@link Job} that is also a planner is asked again whenever data are
 * added to a survey that it made, and the user's changes to its steps are kept.
 */
public interface Planner {
    /** Chooses and runs the steps that follow the import, by the job's options. */
    void plan(Arguments options, Steps steps, Monitor monitor);

    /** Runs the chosen steps, with the user's own in their places. */
    interface Steps {
        /** Returns the survey as the steps so far have left it. */
        Survey survey();

        /**
         * Runs a step, and returns false if the user has taken it out.
         *
         * @param key tells it from the other steps, and must be the same whenever that step is chosen
         */
        boolean run(String key, Invocation step, Monitor monitor);

        /** Says that the lines and their positions are final, so that mutes and exclusions can take effect. */
        void applyDecisions();
    }
}
