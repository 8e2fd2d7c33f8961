package org.lodeline.workbench.workspace;

import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.lodeline.flow.History;
import org.lodeline.flow.Monitor;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Step;
import org.lodeline.survey.SurveyFile;

/** Guards a change to one step, as an update may have given its number to another since the user chose it. */
public final class ShownStep {
    private ShownStep() {}

    /** Returns work that makes the change only while the log has that very step. */
    public static BiConsumer<SurveyFile, Monitor> change(Step step, Consumer<History> change) {
        return (file, monitor) -> file.allOrNothing(() -> {
            if (!file.read().log().contains(step)) {
                throw new DataException("The survey has changed since you chose step " + step.number()
                        + ". Choose the step again in Window > History");
            }
            change.accept(new History(file, monitor));
        });
    }
}
