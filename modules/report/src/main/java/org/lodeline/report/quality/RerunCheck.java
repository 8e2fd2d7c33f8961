package org.lodeline.report.quality;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.Feedback;
import org.lodeline.flow.SurveyCheck;
import org.lodeline.survey.Channels;
import org.lodeline.survey.Numbers;
import org.lodeline.survey.Survey;
import org.openide.util.lookup.ServiceProvider;

/** Names the lines that exceed a limit of {@link QualityControl}. */
@ServiceProvider(service = SurveyCheck.class)
public final class RerunCheck implements SurveyCheck {
    private static final int MAX_NAMED = 20;

    @Override
    public List<String> findings(Survey survey, Feedback feedback) {
        return survey.channelNames().contains(Channels.EASTING)
                ? sentences(new QualityControl(survey, Arguments.none(), feedback))
                : List.of();
    }

    /** Returns a sentence for each limit that some line exceeds. */
    public static List<String> sentences(QualityControl quality) {
        List<String> sentences = new ArrayList<>();
        for (QualityMeasure measure : QualityMeasure.values()) {
            List<String> names = quality.lines.stream()
                    .filter(line -> quality.failures(line).contains(measure))
                    .map(line -> line.name)
                    .toList();
            if (!names.isEmpty()) {
                String limit = Numbers.exact(quality.limit(measure)) + " " + measure.unit(quality.unit);
                sentences.add("Lines to rerun (" + measure.heading.toLowerCase(Locale.ROOT) + " over " + limit.strip()
                        + "): " + Numbers.abridged(names, MAX_NAMED) + ".");
            }
        }
        return sentences;
    }
}
