package org.lodeline.flow;

import org.lodeline.survey.Survey;

/** A command that writes files from a survey and leaves the survey as it is. */
public non-sealed interface Export extends Command {
    /** Writes the files. */
    void run(Arguments arguments, Survey survey, Feedback feedback);
}
