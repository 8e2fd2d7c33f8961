package org.lodeline.navigation.lines;

import java.util.List;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.DecisionOperation;
import org.lodeline.flow.Declaration;
import org.lodeline.flow.Operation;
import org.lodeline.flow.OperationContext;
import org.lodeline.flow.Parameter;
import org.lodeline.survey.Line;
import org.openide.util.lookup.ServiceProvider;

/** Gives one line a name that no other line has. Its readings and its rigging stay as they are. */
@ServiceProvider(service = Operation.class)
public final class RenameLine implements DecisionOperation {
    private static final Parameter<String> NAME =
            Parameter.text("name", "The new name of the line.").required();

    @Override
    public Declaration declaration() {
        return new Declaration(
                "rename-line",
                "Rename Line",
                Declaration.Menu.LINES,
                1300,
                Declaration.Needs.NOTHING,
                "Gives one line another name.",
                List.of(NAME, Parameter.someLines("The line to rename.")));
    }

    @Override
    public void run(Arguments arguments, OperationContext context) {
        List<Line> lines = LineEdits.chosen(arguments, context, 1, 1);
        LineEdits.requireFree(arguments.get(NAME), lines, context);
        LineEdits.replace(
                lines,
                List.of(LineEdits.part(
                        lines.get(0), arguments.get(NAME), lines.get(0).readings())),
                context);
        context.feedback().note("Renamed " + lines.get(0).name() + " to " + arguments.get(NAME) + ".");
    }
}
