package org.lodeline.flow.replacing;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.lodeline.flow.Decisions;
import org.lodeline.flow.Purpose;
import org.lodeline.flow.recipe.StepRole;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Step;
import org.lodeline.survey.Survey;
import org.lodeline.survey.SurveyFile;

/** Decides whether a survey that is about to be replaced is kept. One that its inputs would make again is not. */
final class SurveyKeeping {
    private static final String SQLITE = "SQLite format 3";

    private SurveyKeeping() {}

    /** Returns why a survey is kept, or null if it need not be. */
    static KeptFiles.@Nullable Reason reasonFor(Path path) {
        try (SurveyFile file = SurveyFile.open(path)) {
            return holdsDecisions(file.read()) ? KeptFiles.Reason.DECISIONS : null;
        } catch (DataException e) {
            // It is damaged or from a newer version, so nobody can tell what it holds.
            return KeptFiles.Reason.UNKNOWN;
        }
    }

    /** Returns whether a new file starts as every survey does. */
    static boolean isDatabase(Path draft) throws IOException {
        if (!Files.isRegularFile(draft)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(draft)) {
            return new String(in.readNBytes(SQLITE.length()), StandardCharsets.US_ASCII).equals(SQLITE);
        }
    }

    /** A step that the user added to a job's, or changed, is a decision too. So are IDs that an update has given. */
    private static boolean holdsDecisions(Survey survey) {
        boolean byJob = survey.log().stream().anyMatch(step -> step.intent().planned() != null);
        for (Step step : survey.log()) {
            if (StepRole.purposeOf(step) == Purpose.EDIT || (byJob && !StepRole.isAsPlanned(step))) {
                return true;
            }
        }
        return !Decisions.of(survey).isEmpty();
    }
}
