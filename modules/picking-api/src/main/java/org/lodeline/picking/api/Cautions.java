package org.lodeline.picking.api;

import java.util.ArrayList;
import java.util.List;
import org.lodeline.flow.Commands;
import org.lodeline.flow.Decisions;
import org.lodeline.survey.Survey;

/** Says what a client must know before relying on a survey's targets, in the same words in every file. */
public final class Cautions {
    /** What a legend says of a target that {@linkplain Target#isLost is lost}. */
    public static final String LOST_MEANING = "not found by the last search";

    /** What a legend says of a target that {@linkplain Target#hasChangedSinceReview has changed}. */
    public static final String CHANGED_MEANING = "changed since its review";

    /** A decision about an area lists every corner, which is of no use to a reader. */
    private static final int MAX_QUOTED_CHARACTERS = 200;

    private Cautions() {}

    /** Returns a paragraph for each reason why the results are unfinished, and for each decision that is in doubt. */
    public static List<String> of(Survey survey) {
        List<String> cautions = new ArrayList<>();
        for (String reason : survey.backlog()) {
            cautions.add("The processing is not finished, so targets may be missing or misplaced. " + reason);
        }
        for (Decisions.Listed decision : Decisions.of(survey)) {
            if (!decision.matches()) {
                cautions.add(describe(decision));
            }
        }
        List<StoredTargets> lists = StoredTargets.allIn(survey);
        for (StoredTargets list : lists) {
            for (Target target : list.targets()) {
                if (target.hasChangedSinceReview()) {
                    cautions.add("The anomaly of target " + target.id() + (lists.size() > 1 ? " of " + list.name() : "")
                            + " has changed since the target was "
                            + target.status().word()
                            + ". Treat it as not yet reviewed.");
                }
            }
        }
        return cautions;
    }

    private static String describe(Decisions.Listed decision) {
        String words = decision.description();
        if (words.codePointCount(0, words.length()) > MAX_QUOTED_CHARACTERS) {
            words = words.substring(0, words.offsetByCodePoints(0, MAX_QUOTED_CHARACTERS)) + "...";
        }
        if (decision.number() == 0) {
            return "The review of " + words + " is kept, but " + decision.problem() + ".";
        }
        String title = Commands.find(words.split(" ", 2)[0])
                .map(command -> " (" + command.declaration().title() + ")")
                .orElse("");
        return "An edit that was made during processing" + title + " no longer matches the data, because "
                + decision.problem() + ". The results may not reflect it. It is decision " + decision.number() + ": "
                + words;
    }
}
