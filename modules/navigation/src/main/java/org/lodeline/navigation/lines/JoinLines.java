package org.lodeline.navigation.lines;

import java.util.Arrays;
import java.util.List;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.DecisionOperation;
import org.lodeline.flow.Declaration;
import org.lodeline.flow.Operation;
import org.lodeline.flow.OperationContext;
import org.lodeline.flow.Parameter;
import org.lodeline.navigation.TableFunctions;
import org.lodeline.navigation.position.PositionStep;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Line;
import org.lodeline.survey.Numbers;
import org.openide.util.lookup.ServiceProvider;

/**
 * Puts the readings of several lines end to end as one line. The lines must have been through the same positioning
 * steps, and must all be in use or all be excluded.
 */
@ServiceProvider(service = Operation.class)
public final class JoinLines implements DecisionOperation {
    private static final Parameter<String> NAME =
            Parameter.text("name", "The name of the joined line. Default: the name of the first line.");

    @Override
    public Declaration declaration() {
        return new Declaration(
                "join-lines",
                "Join Lines",
                Declaration.Menu.LINES,
                1500,
                Declaration.Needs.NOTHING,
                "Joins several lines into one, in the order in which they are named. The joined line has the"
                        + " first line's rigging.",
                List.of(NAME, Parameter.someLines("The lines to join. Give --line once for each.")));
    }

    @Override
    public void run(Arguments arguments, OperationContext context) {
        List<Line> lines = LineEdits.chosen(arguments, context, 2, Integer.MAX_VALUE);
        Line first = lines.get(0);
        String name = arguments.find(NAME).orElse(first.name());
        LineEdits.requireFree(name, lines, context);
        for (Line line : lines) {
            // A rerun would start from positions that half of the readings lack.
            if (Arrays.stream(PositionStep.values())
                    .anyMatch(stage -> stage.isDone(line.readings()) != stage.isDone(first.readings()))) {
                throw new DataException("Lines " + first.name() + " and " + line.name()
                        + " were positioned by different steps; run the same on both first");
            }
            if (line.isExcluded() != first.isExcluded()) {
                throw new DataException(
                        "Only one of " + first.name() + " and " + line.name() + " is excluded; restore it first");
            }
            if (!line.settings().rigging().equals(first.settings().rigging())) {
                context.feedback()
                        .warn("The rigging of " + line.name() + " is replaced by that of " + first.name() + ".");
            }
        }
        LineEdits.replace(
                lines,
                List.of(LineEdits.part(
                        first,
                        name,
                        TableFunctions.joined(lines.stream().map(Line::readings).toList()))),
                context);
        context.feedback().note("Joined " + Numbers.count(lines.size(), "line") + " into " + name + ".");
    }
}
