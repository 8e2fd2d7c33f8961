package org.lodeline.flow;

import java.util.ArrayList;
import java.util.List;
import org.lodeline.flow.recipe.Ledger;
import org.lodeline.survey.Survey;
import org.openide.util.Lookup;

/** Lists what the user has decided in a survey: mutes, excluded lines, drawings, and the review of targets. */
public final class Decisions {
    private Decisions() {}

    /**
     * One decision.
     *
     * @param number by which {@link History#forget} takes it back; 0 if it has none, as in a review
     * @param description its flow line, or what was decided about a target
     * @param problem why it no longer matches the data, as a clause; empty if it does match
     */
    public record Listed(int number, String description, String problem) {
        public boolean matches() {
            return problem.isEmpty();
        }
    }

    /** Returns all of them, those about readings and places first. */
    public static List<Listed> of(Survey survey) {
        List<Listed> all = new ArrayList<>(Ledger.listed(survey));
        for (ReviewKeeper keeper : Lookup.getDefault().lookupAll(ReviewKeeper.class)) {
            all.addAll(keeper.decisions(survey));
        }
        return all;
    }

    /** Returns a sentence for each decision that no longer matches the data. */
    public static List<String> unmatched(Survey survey) {
        return of(survey).stream()
                .filter(decision -> !decision.matches())
                .map(decision -> "A decision is kept, but no longer matches, because " + decision.problem() + ": "
                        + decision.description() + ".")
                .toList();
    }
}
