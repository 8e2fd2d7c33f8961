package org.lodeline.flow;

import java.util.List;
import org.lodeline.flow.io.Dataset;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Entry;
import org.lodeline.survey.Numbers;
import org.lodeline.survey.RawRecord;
import org.openide.util.lookup.ServiceProvider;

/** Takes one item out of a survey, as a step that can be undone. A raw record is refused: raw data is never changed. */
@ServiceProvider(service = Operation.class)
public final class RemoveOperation implements Operation {
    private static final Parameter<String> ITEM =
            Parameter.item("item", "The result, line or map layer to remove.").required();

    @Override
    public Declaration declaration() {
        return new Declaration(
                "remove",
                "Remove Item",
                Declaration.Menu.EDIT,
                3200,
                Declaration.Needs.NOTHING,
                "Removes a result, a line or a map layer from a survey. Raw records stay.",
                List.of(ITEM));
    }

    @Override
    public void run(Arguments arguments, OperationContext context) {
        Entry entry = Dataset.findItem(context.survey(), arguments.get(ITEM));
        if (entry.is(RawRecord.TYPE)) {
            throw new DataException(entry.name()
                    + " is a raw record, and raw data is never changed; remove its lines, or undo its"
                    + " import");
        }
        int decisions = Decisions.of(context.survey()).size();
        context.edit().remove(entry.branch(), entry.name());
        context.feedback().note("Removed " + entry.branch() + "/" + entry.name() + ".");
        int lost = decisions - Decisions.of(context.survey()).size();
        if (lost > 0) {
            context.feedback()
                    .warn("Its IDs and your review of " + Numbers.count(lost, "target")
                            + " went with it. Undo brings them back.");
        }
    }
}
