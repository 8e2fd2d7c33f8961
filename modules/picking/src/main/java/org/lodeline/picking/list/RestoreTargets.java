package org.lodeline.picking.list;

import java.util.List;
import java.util.Optional;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.Declaration;
import org.lodeline.flow.Operation;
import org.lodeline.flow.OperationContext;
import org.lodeline.flow.Purpose;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Numbers;
import org.openide.util.lookup.ServiceProvider;

/**
 * Gives the targets of a new search the IDs and the review of an earlier list, as the {@link TargetMatcher} pairs them.
 * A rebuild logs it in the place of all the edits that it has carried over, so that the log still replays exactly.
 */
@ServiceProvider(service = Operation.class)
public final class RestoreTargets implements Operation {
    @Override
    public Declaration declaration() {
        return new Declaration(
                "restore-targets",
                "Restore IDs and Review",
                Declaration.Menu.TARGETS,
                2400,
                Declaration.Needs.NOTHING,
                "Gives the targets of a list the IDs and the review that their objects had before. Lodeline runs it by"
                        + " itself whenever it rebuilds a survey. Run it yourself to take over the IDs of an earlier job.",
                List.of(
                        TargetListEditor.LIST,
                        TargetListEditor.NEXT_ID,
                        ReviewOptions.TARGETS,
                        ReviewOptions.FOUND_AT,
                        ReviewOptions.MERGED_AT,
                        ReviewOptions.RETIRED));
    }

    @Override
    public Purpose purpose() {
        return Purpose.EDIT;
    }

    @Override
    public void run(Arguments arguments, OperationContext context) {
        TargetListEditor editor = new TargetListEditor(context, arguments.get(TargetListEditor.LIST));
        Review earlier = ReviewOptions.read(arguments);
        Optional<SetAsideList> aside = SetAsideList.find(context.survey(), editor.name());
        if (aside.isPresent()) {
            // Those that are not found again must still follow their readings in a later rebuild.
            earlier.ties = aside.get().followedInto(context.survey()).ties;
            context.edit().removeLasting(aside.get().name());
        } else if (context.survey()
                .find(TargetList.TYPE, editor.name())
                .filter(TargetKeeper::hasReviewOfSearch)
                .isPresent()) {
            throw new DataException("The list " + editor.name() + " has a review of its own, which would be lost; put"
                    + " this step right after its search, with revise --insert");
        }
        int count = earlier.targets.size();
        editor.restore(earlier);
        editor.store();
        context.feedback().note("Took up the IDs and the review of " + Numbers.count(count, "earlier target") + ".");
    }
}
