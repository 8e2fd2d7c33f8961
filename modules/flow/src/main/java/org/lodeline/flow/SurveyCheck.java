package org.lodeline.flow;

import java.util.ArrayList;
import java.util.List;
import org.lodeline.survey.Survey;
import org.openide.util.Lookup;

/** A service that says what a crew should know once data have been added, such as which lines to run again. */
public interface SurveyCheck {
    /** Returns a sentence for each finding; none if all is well. */
    List<String> findings(Survey survey, Feedback feedback);

    /** Returns the findings of all the modules that are present and enabled. */
    static List<String> allFindings(Survey survey, Monitor monitor) {
        Feedback feedback = new Feedback("Check the lines", monitor);
        List<String> sentences = new ArrayList<>();
        for (SurveyCheck check : Lookup.getDefault().lookupAll(SurveyCheck.class)) {
            sentences.addAll(check.findings(survey, feedback));
        }
        return sentences;
    }
}
