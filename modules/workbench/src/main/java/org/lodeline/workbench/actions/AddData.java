package org.lodeline.workbench.actions;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.event.ActionEvent;
import java.awt.event.ActionListener;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.swing.BorderFactory;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.Declaration;
import org.lodeline.flow.History;
import org.lodeline.flow.ImportOperation;
import org.lodeline.flow.Invocation;
import org.lodeline.flow.Monitor;
import org.lodeline.flow.Operation;
import org.lodeline.flow.OperationContext;
import org.lodeline.flow.Parameter;
import org.lodeline.flow.UsageException;
import org.lodeline.survey.Branch;
import org.lodeline.survey.Message;
import org.lodeline.survey.Step;
import org.lodeline.survey.Survey;
import org.lodeline.survey.SurveyFile;
import org.lodeline.workbench.api.Controls;
import org.lodeline.workbench.api.FlowLine;
import org.lodeline.workbench.api.OpenSurvey;
import org.lodeline.workbench.commands.CommandDialog;
import org.lodeline.workbench.support.CollectingMonitor;
import org.lodeline.workbench.support.Texts;
import org.lodeline.workbench.workspace.Workspace;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;

/** Adds new logs to the open survey, treats them as the first were treated, and shows what that has changed. */
@ActionID(category = "File", id = "org.lodeline.workbench.AddData")
@ActionRegistration(displayName = "&Add Data...")
@ActionReference(path = "Menu/File", position = 2050)
public final class AddData implements ActionListener {
    private static final String TITLE = "Add Data";
    private static final int WIDTH_PIXELS = 600;
    private static final int MAX_HEIGHT_PIXELS = 220;
    private static final Parameter<Boolean> AFRESH = Parameter.toggle(
            "afresh", "Have every step choose its values anew from all the data, such as the lag and the noise.");

    /** Called by the platform, which enables the action while a survey is in the selection. */
    public AddData(OpenSurvey unused) {}

    /** Gives the dialog its fields. It is registered nowhere, as an update is no line of a flow. */
    private static final class Fields implements Operation {
        @Override
        public Declaration declaration() {
            return new Declaration(
                    "update",
                    TITLE,
                    Declaration.Menu.FILE,
                    0,
                    Declaration.Needs.NOTHING,
                    "Reads the new and changed files among these, treats them as the first were treated, and makes the"
                            + " results again. Your decisions and the targets' IDs are kept, and one undo takes it all"
                            + " back. Files that you have exported are not written again.",
                    List.of(ImportOperation.INPUTS, AFRESH));
        }

        @Override
        public void run(Arguments arguments, OperationContext context) {
            throw new IllegalStateException("An update runs through History");
        }
    }

    @Override
    public void actionPerformed(ActionEvent event) {
        ask();
    }

    /** Asks for the files, and offers those that the survey was given last. */
    public static void ask() {
        Workspace.get().current().ifPresent(open -> ask(lastInputs(open.survey())));
    }

    static void ask(List<String> inputs) {
        FlowLine line = FlowLine.of(new Fields()).with(ImportOperation.INPUTS.name(), inputs);
        CommandDialog.open(
                line.command(),
                parameter -> line.words(parameter.name()),
                List.of(ImportOperation.INPUTS.name(), AFRESH.name()),
                (invocation, failed) -> Workspace.get()
                        .change(TITLE, (file, monitor) -> update(invocation.arguments(), file, monitor), failed));
    }

    private static List<String> lastInputs(Survey survey) {
        String name = new ImportOperation().declaration().name();
        Optional<Step> last = survey.entries(Branch.RS).stream()
                .flatMap(record -> survey.logOf(record).stream())
                .filter(step -> History.nameOf(step).equals(name))
                .max(Comparator.comparingInt(Step::number));
        try {
            return last.isEmpty()
                    ? List.of()
                    : Invocation.givenTo(last.get()).arguments().words(ImportOperation.INPUTS);
        } catch (UsageException e) {
            // The module of one of its options is disabled.
            return List.of();
        }
    }

    private static void update(Arguments arguments, SurveyFile file, Monitor monitor) {
        CollectingMonitor held = new CollectingMonitor(monitor);
        new History(file, held).update(arguments.get(ImportOperation.INPUTS), arguments.get(AFRESH));
        held.messages().forEach(monitor::report);
        Workspace.get().afterwards(() -> show(held.messages()));
    }

    /** The news of the targets is the last that an update says, so the notes are scrolled to their end. */
    private static void show(List<Message> messages) {
        JPanel panel = new JPanel(new BorderLayout(0, 12));
        panel.setBorder(BorderFactory.createEmptyBorder(12, 12, 0, 12));
        panel.add(paragraphs(messages, false), BorderLayout.CENTER);
        if (messages.stream().anyMatch(Message::warning)) {
            panel.add(paragraphs(messages, true), BorderLayout.SOUTH);
        }
        NotifyDescriptor notice = new NotifyDescriptor.Message(panel, NotifyDescriptor.PLAIN_MESSAGE);
        notice.setTitle("What Has Changed");
        DialogDisplayer.getDefault().notifyLater(notice);
    }

    private static JScrollPane paragraphs(List<Message> messages, boolean warnings) {
        JTextArea text = Texts.paragraph(
                messages.stream()
                        .filter(message -> message.warning() == warnings)
                        .map(message -> (warnings ? "Warning: " : "") + message.text())
                        .distinct()
                        .collect(Collectors.joining("\n")),
                WIDTH_PIXELS);
        text.setName(warnings ? "warnings" : "changes");
        if (warnings) {
            text.setForeground(Texts.alarming());
        }
        text.setCaretPosition(warnings ? 0 : text.getText().length());
        JScrollPane pane = Controls.scrolling(text);
        pane.setPreferredSize(new Dimension(
                WIDTH_PIXELS + pane.getVerticalScrollBar().getPreferredSize().width,
                Math.min(MAX_HEIGHT_PIXELS, text.getPreferredSize().height + 4)));
        return pane;
    }
}
