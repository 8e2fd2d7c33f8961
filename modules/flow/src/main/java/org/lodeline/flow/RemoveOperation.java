package org.lodeline.flow;

import java.util.List;
import org.lodeline.flow.io.Dataset;
import org.lodeline.survey.Branch;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Entry;
import org.lodeline.survey.RawRecord;
import org.lodeline.survey.SurveyFile;
import org.openide.util.lookup.ServiceProvider;

/** Takes one item out of a survey, as a step that can be undone. A raw record is refused: raw data is never changed. */
@ServiceProvider(service = Operation.class)
public final class RemoveOperation implements DecisionOperation {
    private static final String LINE_PREFIX = Branch.PR + "/";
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
                "Removes a result, a line or a map layer from a survey. Raw records stay, and so do the IDs and the review of a target list, which the next search of that name takes up.",
                List.of(ITEM));
    }

    /** Returns an invocation in which a line that is to be removed has its branch, which makes that a decision. */
    static Invocation withBranch(Invocation invocation, SurveyFile file) {
        if (!(invocation.command() instanceof RemoveOperation)) {
            return invocation;
        }
        Entry entry = Dataset.findItem(file.read(), invocation.arguments().get(ITEM));
        return entry.branch() == Branch.PR
                ? new Invocation(invocation.command(), invocation.arguments().with(ITEM, LINE_PREFIX + entry.name()))
                : invocation;
    }

    @Override
    public boolean isDecision(Arguments arguments) {
        return arguments.get(ITEM).startsWith(LINE_PREFIX);
    }

    @Override
    public List<String> lines(Arguments arguments) {
        return List.of(arguments.get(ITEM).substring(LINE_PREFIX.length()));
    }

    @Override
    public List<Arguments> onLines(Arguments arguments, List<String> lines) {
        return lines.stream()
                .map(line -> arguments.with(ITEM, LINE_PREFIX + line))
                .toList();
    }

    @Override
    public void run(Arguments arguments, OperationContext context) {
        Entry entry = Dataset.findItem(context.survey(), arguments.get(ITEM));
        if (entry.is(RawRecord.TYPE)) {
            throw new DataException(entry.name()
                    + " is a raw record, and raw data is never changed; remove its lines, or undo its"
                    + " import");
        }
        context.edit().remove(entry.branch(), entry.name());
        context.feedback().note("Removed " + entry.branch() + "/" + entry.name() + ".");
    }
}
