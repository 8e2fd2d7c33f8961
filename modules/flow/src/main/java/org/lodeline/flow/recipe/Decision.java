package org.lodeline.flow.recipe;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lodeline.flow.ReadingMark;
import org.lodeline.survey.Branch;
import org.lodeline.survey.Content;
import org.lodeline.survey.Item;
import org.lodeline.survey.ItemType;

/**
 * A lasting item: one decision about readings or places. Surveys store it, so its components keep their names.
 *
 * @param command its flow line, as it was first logged
 * @param crs the system of any places in that line; null for a local grid
 * @param lines the whole lines that it names, in their order
 * @param readings the readings that it is tied to, if it is about parts of lines
 * @param problem why it does not match the data, as a clause; empty if it does
 */
record Decision(int number, String command, @Nullable String crs, List<Span> lines, List<Span> readings, String problem)
        implements Item {
    static final ItemType<Decision> TYPE =
            new ItemType<>(Branch.SU, "decision", (name, content) -> content.attributes(Decision.class));

    /** Consecutive readings, known by the first and the last of them. */
    record Span(ReadingMark first, ReadingMark last) {}

    /** The zeros put the names in the order of the numbers. */
    static String nameOf(int number) {
        return String.format(Locale.ROOT, "decision %08d", number);
    }

    Decision withCommand(String newCommand) {
        return new Decision(number, newCommand, crs, lines, readings, problem);
    }

    Decision withProblem(String newProblem) {
        return new Decision(number, command, crs, lines, readings, newProblem);
    }

    @Override
    public String name() {
        return nameOf(number);
    }

    @Override
    public Content content() {
        return Content.of(this, Map.of());
    }
}
