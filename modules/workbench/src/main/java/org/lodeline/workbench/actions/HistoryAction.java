package org.lodeline.workbench.actions;

import java.awt.event.ActionEvent;
import java.util.Optional;
import java.util.function.Function;
import javax.swing.AbstractAction;
import javax.swing.Action;
import org.lodeline.survey.Message;
import org.lodeline.survey.Step;
import org.lodeline.survey.Survey;
import org.lodeline.survey.SurveyFile;
import org.lodeline.workbench.Workspace;
import org.lodeline.workbench.api.OpenSurvey;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.ActionRegistration;

/** Undo or Redo of the survey's log, which lasts between sittings. The menu item names the step. */
public final class HistoryAction extends AbstractAction {
    private final String verb;
    private final Function<Survey, Optional<Step>> next;
    private final Function<SurveyFile, Optional<Step>> move;

    private HistoryAction(
            String verb,
            String icon,
            Function<Survey, Optional<Step>> next,
            Function<SurveyFile, Optional<Step>> move) {
        super(verb);
        this.verb = verb;
        this.next = next;
        this.move = move;
        putValue("iconBase", "org/lodeline/workbench/icons/" + icon);
        putValue("noIconInMenu", true);
        Workspace.get().addListener(event -> update());
        update();
    }

    /** Returns the Undo action. */
    @ActionID(category = "Edit", id = "org.lodeline.workbench.Undo")
    @ActionRegistration(displayName = "Undo", lazy = false)
    @ActionReferences({
        @ActionReference(path = "Menu/Edit", position = 100),
        @ActionReference(path = "Toolbars/Survey", position = 500),
        @ActionReference(path = "Shortcuts", name = "D-Z")
    })
    public static Action undo() {
        return new HistoryAction("Undo", "undo.png", Survey::lastStep, SurveyFile::undo);
    }

    /** Returns the Redo action. */
    @ActionID(category = "Edit", id = "org.lodeline.workbench.Redo")
    @ActionRegistration(displayName = "Redo", lazy = false)
    @ActionReferences({
        @ActionReference(path = "Menu/Edit", position = 200),
        @ActionReference(path = "Toolbars/Survey", position = 600),
        @ActionReference(path = "Shortcuts", name = "D-Y")
    })
    public static Action redo() {
        return new HistoryAction(
                "Redo", "redo.png", survey -> survey.undone().stream().findFirst(), SurveyFile::redo);
    }

    @Override
    public void actionPerformed(ActionEvent event) {
        Workspace.get()
                .change(
                        verb,
                        (file, monitor) -> move.apply(file)
                                .ifPresent(step -> monitor.report(new Message(false, verb + ": " + step.command()))));
    }

    private void update() {
        Optional<Step> step = Workspace.get().current().map(OpenSurvey::survey).flatMap(next);
        setEnabled(step.isPresent());
        putValue(
                "menuText",
                "&" + verb
                        + step.map(done -> " " + done.command().replaceFirst(" .*", ""))
                                .orElse(""));
    }
}
