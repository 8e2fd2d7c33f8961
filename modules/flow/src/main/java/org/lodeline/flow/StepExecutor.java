package org.lodeline.flow;

import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.lodeline.flow.importing.GrowingInputs;
import org.lodeline.flow.io.Checksum;
import org.lodeline.flow.recipe.Recorder;
import org.lodeline.flow.recipe.Replay;
import org.lodeline.flow.recipe.StepOrder;
import org.lodeline.flow.recipe.StepRole;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Intent;
import org.lodeline.survey.SurveyEdit;
import org.lodeline.survey.SurveyFile;

/** Runs one operation as one step, and logs it both as it was given and with the values that it chose. */
record StepExecutor(SurveyFile file) implements StepOrder.Executor {
    static Recorder recorder(SurveyFile file) {
        return recorder(file, GrowingInputs.NONE);
    }

    static Recorder recorder(SurveyFile file, GrowingInputs growing) {
        return new Recorder(file, new StepExecutor(file), growing);
    }

    @Override
    public boolean run(StepOrder order, Monitor monitor) {
        Operation operation = (Operation) order.run().command();
        Arguments arguments = order.run().arguments();
        Feedback feedback = new Feedback(operation.declaration().title(), monitor);
        boolean logged;
        try (SurveyEdit edit = file.edit()) {
            String crs = Objects.requireNonNullElse(edit.survey().setup().crs(), "");
            OperationContext context = new OperationContext(edit, arguments, feedback, order.past());
            List<Intent.FileRead> files = filesRead(operation, arguments);
            operation.run(arguments, context);
            feedback.progress(1);
            // A step that has nothing to do today may have tomorrow, but an import of nothing new is no step.
            logged = edit.isChanged() || context.isKept() || operation.purpose() != Purpose.DATA;
            if (logged) {
                Arguments settled = context.settledArguments();
                Intent intent = new Intent(
                        new Invocation(operation, given(operation, order.given(), settled)).line(),
                        order.planned(),
                        order.decision(),
                        crs,
                        order.rawRows() > 0 ? order.rawRows() : Replay.rawRows(edit.survey()),
                        files,
                        !edit.isChanged() && !context.isKept());
                edit.commit(new Invocation(operation, settled).line(), intent, feedback.messages());
            }
        } catch (UncheckedIOException e) {
            throw new DataException(String.valueOf(e.getMessage()), e);
        }
        feedback.finish();
        return logged;
    }

    /** An import's files have their checksums in the raw records. */
    private static List<Intent.FileRead> filesRead(Operation operation, Arguments arguments) {
        List<Intent.FileRead> files = new ArrayList<>();
        for (Path path : arguments.inputPaths(operation.declaration().parameters())) {
            if (operation.purpose() != Purpose.DATA && Files.isRegularFile(path)) {
                files.add(new Intent.FileRead(path.toString(), Checksum.of(path)));
            }
        }
        return files;
    }

    /**
     * Returns what counts as given. The items that a step chose to work on and to make are part of that, as they tie
     * the steps together. So is all of an edit, and a template's options, which must not depend on its file.
     */
    private static Arguments given(Operation operation, Arguments given, Arguments settled) {
        if (operation.purpose() == Purpose.EDIT) {
            return settled;
        }
        Arguments expanded = operation instanceof ImportOperation ? ImportTemplate.expand(given) : given;
        return Arguments.of(
                operation.declaration().parameters(),
                parameter -> (StepRole.namesItem(parameter) ? settled : expanded).words(parameter),
                Arguments.WORKING_FOLDER);
    }
}
