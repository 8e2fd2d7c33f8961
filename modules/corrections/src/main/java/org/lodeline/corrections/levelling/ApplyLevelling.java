package org.lodeline.corrections.levelling;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.lodeline.corrections.Correction;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.Declaration;
import org.lodeline.flow.Operation;
import org.lodeline.flow.OperationContext;
import org.lodeline.flow.Parameter;
import org.lodeline.flow.io.Dataset;
import org.lodeline.survey.Channels;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Entry;
import org.lodeline.survey.Line;
import org.lodeline.survey.Origin;
import org.openide.util.lookup.ServiceProvider;

/**
 * Subtracts the offsets and drifts that {@link Level} stored. They are valid only for the readings that they were
 * solved from, so a solution whose lines have changed is refused.
 */
@ServiceProvider(service = Operation.class)
public final class ApplyLevelling implements Operation {
    private static final Parameter<String> SOLUTION = Parameter.item(
                    "solution", Levelling.TYPE, "The levelling solution to apply, as level stored it.")
            .withDefault(Level.DEFAULT_NAME);

    @Override
    public Declaration declaration() {
        return new Declaration(
                "apply-levelling",
                "Apply Levelling",
                Declaration.Menu.LINES,
                3410,
                Declaration.Needs.NOTHING,
                "Corrects the lines by a levelling solution that level has stored. It refuses a solution"
                        + " whose lines have changed since it was made.",
                List.of(SOLUTION));
    }

    @Override
    public void run(Arguments arguments, OperationContext context) {
        Entry entry = Dataset.findItem(context.survey(), arguments.get(SOLUTION));
        Levelling solution = entry.as(Levelling.TYPE);
        Set<String> names = context.survey().lines().stream().map(Line::name).collect(Collectors.toSet());
        if (context.survey().hasOriginChanged(entry)
                || !names.containsAll(solution.table().channel(Channels.LINE).texts())) {
            throw new DataException("The lines have changed since " + solution.name() + " was solved; run level again");
        }
        solution.apply(context);
        String channel = solution.source().channel();
        context.edit()
                .put(
                        Levelling.TYPE,
                        solution,
                        Origin.ofChannel(Correction.targetOf(channel)).andChannel(channel));
    }
}
