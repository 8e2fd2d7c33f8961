package org.lodeline.workbench.actions;

import java.awt.event.ActionEvent;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import javax.swing.AbstractAction;
import javax.swing.Action;
import javax.swing.event.ChangeListener;
import org.lodeline.flow.History;
import org.lodeline.flow.Monitor;
import org.lodeline.survey.Message;
import org.lodeline.survey.Step;
import org.lodeline.survey.Survey;
import org.lodeline.survey.SurveyFile;
import org.lodeline.workbench.api.OpenSurvey;
import org.lodeline.workbench.support.Icons;
import org.lodeline.workbench.support.StepTexts;
import org.lodeline.workbench.support.Texts;
import org.lodeline.workbench.workspace.Workspace;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.ActionRegistration;
import org.openide.util.WeakListeners;

/** The actions on the survey's log, which lasts between sittings. Undo and Redo name their step in the menu. */
public final class HistoryAction extends AbstractAction {
    /** The key of the question that an action asks before it acts, if it has one. */
    private static final String QUESTION = "question";

    /** The key that an action has if it means the survey's history just as the user sees it. */
    private static final String AS_SHOWN = "asShown";

    private static final int MAX_MENU_CHARACTERS = 40;

    private final String verb;
    private final String tip;
    private final transient Function<Survey, Optional<Subject>> subjectOf;
    private final transient BiConsumer<SurveyFile, Monitor> work;
    private final transient ChangeListener listener = event -> updateState();

    /** What it would act on: the words after its verb in the menu, and more of them for its tooltip. */
    private record Subject(String words, String tip) {}

    /** It is enabled while a survey gives it a subject. */
    private HistoryAction(
            String verb,
            String icon,
            String tip,
            Function<Survey, Optional<Subject>> subjectOf,
            BiConsumer<SurveyFile, Monitor> work) {
        super(verb);
        this.verb = verb;
        this.subjectOf = subjectOf;
        this.work = work;
        putValue("iconBase", Icons.resource(icon));
        putValue("noIconInMenu", true);
        this.tip = tip;
        Workspace.get().addListener(WeakListeners.change(listener, null));
        updateState();
    }

    private static Action undoOrRedo(
            String verb, String tip, Function<Survey, Optional<Step>> next, Function<SurveyFile, Optional<Step>> move) {
        Action action = new HistoryAction(
                verb,
                verb.toLowerCase(Locale.ROOT),
                tip,
                survey -> next.apply(survey)
                        .map(step -> new Subject(" " + menuWords(step), verb + ": " + StepTexts.brief(step.command()))),
                (file, monitor) -> move.apply(file)
                        .ifPresent(step ->
                                monitor.report(new Message(false, verb + ": " + StepTexts.brief(step.command())))));
        action.putValue(AS_SHOWN, true);
        return action;
    }

    /** Returns a step's whole line if it is short and has no options, and otherwise only the command's name. */
    private static String menuWords(Step step) {
        boolean brief = !step.command().contains(" -") && step.command().length() <= MAX_MENU_CHARACTERS;
        return brief ? step.command() : History.nameOf(step);
    }

    private static Optional<Subject> enabledIf(boolean possible, String menuEnding) {
        return possible ? Optional.of(new Subject(menuEnding, "")) : Optional.empty();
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
        return undoOrRedo("Undo", "Undo the last action", Survey::lastStep, SurveyFile::undo);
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
        return undoOrRedo(
                "Redo",
                "Redo what was undone last",
                survey -> survey.undone().stream().findFirst(),
                SurveyFile::redo);
    }

    /** Returns the action that makes stale results again. */
    @ActionID(category = "Edit", id = "org.lodeline.workbench.Update")
    @ActionRegistration(displayName = "Update Results", lazy = false)
    @ActionReferences({
        @ActionReference(path = "Menu/Edit", position = 300),
        @ActionReference(path = "Toolbars/Survey", position = 700),
        @ActionReference(path = "Shortcuts", name = "F5")
    })
    public static Action update() {
        return new HistoryAction(
                "Update Results",
                "update",
                "Make the results that are out of date again",
                survey -> History.needsUpdate(survey)
                        ? Optional.of(new Subject("", String.join("\n", survey.backlog())))
                        : Optional.empty(),
                (file, monitor) -> new History(file, monitor).update());
    }

    /** Returns the action that runs the whole recipe again, and has each step choose its values anew. */
    @ActionID(category = "Edit", id = "org.lodeline.workbench.UpdateAfresh")
    @ActionRegistration(displayName = "Update with Fresh Values", lazy = false)
    @ActionReference(path = "Menu/Edit", position = 350)
    public static Action updateAfresh() {
        return new HistoryAction(
                "Update with Fresh Values",
                "update",
                "Run all steps again, and have each choose its values afresh, such as the lag and the noise",
                survey -> enabledIf(survey.log().size() > 1, ""),
                (file, monitor) -> new History(file, monitor).update(List.of(), true));
    }

    /** Returns the action that takes all processing out of the flow. */
    @ActionID(category = "Edit", id = "org.lodeline.workbench.Restart")
    @ActionRegistration(displayName = "Back to the Original Data", lazy = false)
    @ActionReferences({
        @ActionReference(path = "Menu/Edit", position = 400),
        @ActionReference(path = "Shortcuts", name = "D-R")
    })
    public static Action restart() {
        return new HistoryAction(
                "Back to the Original Data",
                "history",
                "Keep only the imports, layers and setup. It can be undone",
                survey -> enabledIf(survey.log().size() > 1, ""),
                (file, monitor) -> new History(file, monitor).restart());
    }

    /** Returns the action that makes the file smaller. It asks first, as it cannot be undone. */
    @ActionID(category = "Edit", id = "org.lodeline.workbench.Compact")
    @ActionRegistration(displayName = "Compact Survey", lazy = false)
    @ActionReference(path = "Menu/Edit", position = 450)
    public static Action compact() {
        Action action = new HistoryAction(
                "Compact Survey",
                "history",
                "Make the file smaller by dropping what only undo and redo need",
                survey -> enabledIf(survey.lastStep().isPresent(), "..."),
                (file, monitor) -> new History(file, monitor).compact(0));
        action.putValue(
                QUESTION,
                "The steps so far can then no longer be undone. The data and the log stay, and any step can still be changed.");
        return action;
    }

    @Override
    public void actionPerformed(ActionEvent event) {
        Object question = getValue(QUESTION);
        if (getValue(AS_SHOWN) != null) {
            Workspace.get().changeAsShown(verb, work);
        } else if (question == null
                || NotifyDescriptor.OK_OPTION.equals(DialogDisplayer.getDefault()
                        .notify(new NotifyDescriptor.Confirmation(
                                question, verb, NotifyDescriptor.OK_CANCEL_OPTION)))) {
            Workspace.get().change(verb, work);
        }
    }

    private void updateState() {
        Optional<Subject> subject =
                Workspace.get().current().map(OpenSurvey::survey).flatMap(subjectOf);
        setEnabled(subject.isPresent());
        putValue("menuText", verb + subject.map(Subject::words).orElse(""));
        putValue(
                SHORT_DESCRIPTION,
                Texts.tooltip(subject.map(Subject::tip)
                        .filter(text -> !text.isEmpty())
                        .orElse(tip)));
    }
}
