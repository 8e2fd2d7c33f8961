package org.lodeline.workbench;

import java.util.Arrays;
import java.util.List;
import org.lodeline.flow.Parameter;
import org.lodeline.flow.SetupOperation;
import org.lodeline.survey.Branch;
import org.lodeline.survey.Entry;
import org.lodeline.survey.GridResult;
import org.lodeline.survey.Line;
import org.lodeline.survey.Setup;

/** The items that are selected in the tree. */
public final class Selection {
    private Selection() {}

    public static List<Entry> entries() {
        return Arrays.stream(SurveyTree.get().manager().getSelectedNodes())
                .<Entry>flatMap(node -> node.getLookup().lookupAll(Entry.class).stream())
                .toList();
    }

    /** Returns whether an item can be the value of a parameter. */
    public static boolean suits(Entry entry, Parameter<?> parameter) {
        return switch (parameter.kind()) {
            case LINES -> entry.is(Line.TYPE);
            // A selected grid is the one to work on, and never a gradient or a drape.
            case GRID -> entry.is(GridResult.TYPE) && parameter.name().equals("grid");

            case ITEM -> parameter.sort().map(entry::is).orElse(entry.branch() != Branch.SU);
            default -> entry.is(Setup.TYPE) && parameter.equals(SetupOperation.TITLE);
        };
    }
}
