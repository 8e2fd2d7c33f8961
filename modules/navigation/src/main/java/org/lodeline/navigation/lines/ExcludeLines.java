package org.lodeline.navigation.lines;

import java.util.BitSet;
import java.util.List;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.DecisionOperation;
import org.lodeline.flow.Declaration;
import org.lodeline.flow.Operation;
import org.lodeline.flow.OperationContext;
import org.lodeline.flow.Parameter;
import org.lodeline.survey.Flag;
import org.lodeline.survey.Line;
import org.lodeline.survey.Numbers;
import org.openide.util.lookup.ServiceProvider;

/** Sets or clears the excluded flag on every reading of some lines. Their values and other flags stay as they are. */
@ServiceProvider(service = Operation.class)
public final class ExcludeLines implements DecisionOperation {
    private static final Parameter<Boolean> RESTORE =
            Parameter.toggle("restore", "Put lines that were excluded back into use.");

    @Override
    public Declaration declaration() {
        return new Declaration(
                "exclude-lines",
                "Exclude Lines",
                Declaration.Menu.LINES,
                1700,
                Declaration.Needs.NOTHING,
                "Takes whole lines out of use, so that no grid or target is made from them. Their readings"
                        + " are flagged, and stay in the survey.",
                List.of(RESTORE, Parameter.someLines("The lines to exclude or restore. Give --line once for each.")));
    }

    @Override
    public void run(Arguments arguments, OperationContext context) {
        boolean restore = arguments.get(RESTORE);
        List<Line> lines = context.lines();
        context.updateLines(lines, line -> {
            BitSet rows = new BitSet();
            rows.set(0, restore ? 0 : line.readings().rowCount());
            return Flag.EXCLUDED.setForAllSensors(line.readings(), rows);
        });
        context.feedback().note((restore ? "Restored " : "Excluded ") + Numbers.count(lines.size(), "line") + ".");
    }
}
