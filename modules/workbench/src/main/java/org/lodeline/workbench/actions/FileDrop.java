package org.lodeline.workbench.actions;

import java.awt.EventQueue;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.swing.TransferHandler;
import org.lodeline.flow.Command;
import org.lodeline.flow.Commands;
import org.lodeline.flow.History;
import org.lodeline.flow.ImportOperation;
import org.lodeline.flow.Job;
import org.lodeline.flow.Operation;
import org.lodeline.flow.Parameter;
import org.lodeline.flow.Purpose;
import org.lodeline.survey.Branch;
import org.lodeline.survey.Survey;
import org.lodeline.survey.SurveyFile;
import org.lodeline.workbench.api.Edits;
import org.lodeline.workbench.api.FlowLine;
import org.lodeline.workbench.api.OpenSurvey;
import org.lodeline.workbench.support.Texts;
import org.lodeline.workbench.workspace.SurveyDataObject;
import org.lodeline.workbench.workspace.Workspace;

/**
 * Takes files that are dropped on a window. A survey is opened; other files go to Add Data if the open survey has been
 * processed, to the import dialog if it has not, and to the main job if none is open.
 */
public final class FileDrop extends TransferHandler {
    @Override
    public boolean canImport(TransferSupport drop) {
        return drop.isDataFlavorSupported(DataFlavor.javaFileListFlavor);
    }

    @Override
    public boolean importData(TransferSupport drop) {
        try {
            List<Path> files = ((List<?>) drop.getTransferable().getTransferData(DataFlavor.javaFileListFlavor))
                    .stream().map(file -> ((File) file).toPath()).toList();
            // The other program waits until this returns.
            EventQueue.invokeLater(() -> take(files));
            return true;
        } catch (UnsupportedFlavorException | IOException e) {
            Texts.showError("What was dropped cannot be read as files; use File > Import Files");
            return false;
        }
    }

    /** Returns whether a survey has lines, and steps that new lines would miss in a bare import. */
    private static boolean isProcessed(Survey survey) {
        return !survey.entries(Branch.PR).isEmpty()
                && survey.log().stream()
                        .anyMatch(
                                step -> Commands.find(History.nameOf(step)).orElse(null) instanceof Operation operation
                                        && operation.purpose() != Purpose.DATA
                                        && operation.purpose() != Purpose.SETUP);
    }

    private static void take(List<Path> files) {
        Optional<Path> survey = files.stream().filter(SurveyFile::isSurveyName).findFirst();
        if (survey.isPresent()) {
            SurveyDataObject.open(survey.get());
            return;
        }
        Optional<OpenSurvey> open = Workspace.get().current();
        boolean surveyIsOpen = open.isPresent();
        if (open.isPresent() && !files.isEmpty() && isProcessed(open.get().survey())) {
            AddData.ask(files.stream().map(Path::toString).toList());
            return;
        }
        Optional<Command> taker = Commands.all().stream()
                .filter(command -> surveyIsOpen ? command instanceof ImportOperation : command instanceof Job)
                .filter(command -> command.declaration().parameters().stream()
                        .anyMatch(parameter -> parameter.kind() == Parameter.Kind.INPUTS))
                .findFirst();
        if (files.isEmpty() || taker.isEmpty()) {
            return;
        }
        FlowLine line = FlowLine.of(taker.get())
                .with("input", files.stream().map(Path::toString).toList());
        Edits.ask(
                surveyIsOpen
                        ? line
                        : line.with(
                                "out", files.get(0).resolveSibling("results").toString()));
    }
}
