package org.lodeline.flow.recipe;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lodeline.survey.Branch;
import org.lodeline.survey.Content;
import org.lodeline.survey.Item;
import org.lodeline.survey.ItemType;
import org.lodeline.survey.Survey;

/**
 * A lasting item: the job that made a survey. Surveys store it, so its components keep their names.
 *
 * @param command the job's flow line, with its options
 * @param removed the keys of the job's steps that the user has taken out
 */
public record JobRecord(String command, List<String> removed) implements Item {
    static final ItemType<JobRecord> TYPE =
            new ItemType<>(Branch.SU, "job", (name, content) -> content.attributes(JobRecord.class));

    public static Optional<JobRecord> of(Survey survey) {
        return survey.lasting(TYPE).stream().findFirst();
    }

    @Override
    public String name() {
        return "job";
    }

    @Override
    public Content content() {
        return Content.of(this, Map.of());
    }
}
