package org.lodeline.workbench.commands;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Point;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.prefs.Preferences;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.ScrollPaneConstants;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.Command;
import org.lodeline.flow.Declaration;
import org.lodeline.flow.ImportOperation;
import org.lodeline.flow.Invocation;
import org.lodeline.flow.Job;
import org.lodeline.flow.Operation;
import org.lodeline.flow.Parameter;
import org.lodeline.flow.Purpose;
import org.lodeline.flow.UsageException;
import org.lodeline.survey.Step;
import org.lodeline.survey.Survey;
import org.lodeline.workbench.api.CommandAssistant;
import org.lodeline.workbench.api.Controls;
import org.lodeline.workbench.api.OpenSurvey;
import org.lodeline.workbench.api.ViewWindow;
import org.lodeline.workbench.spi.CommandRunner;
import org.lodeline.workbench.support.StepTexts;
import org.lodeline.workbench.support.Texts;
import org.lodeline.workbench.workspace.ShownStep;
import org.lodeline.workbench.workspace.SurveyTree;
import org.lodeline.workbench.workspace.Workspace;
import org.openide.DialogDescriptor;
import org.openide.DialogDisplayer;
import org.openide.util.Lookup;
import org.openide.util.NbPreferences;
import org.openide.windows.TopComponent;

/**
 * Asks for a command's arguments, and shows the flow line that they make. If the command fails, it comes back with the
 * reason.
 */
public final class CommandDialog {
    private static final int WIDTH = 620;
    private static final int WIDTH_BESIDE_ASSISTANT = 500;
    private static final int MAX_ROWS_HEIGHT = 500;

    /** A job with this switch never ends, and so would hold up all other work. It is for the command line. */
    private static final String ENDLESS = "watch";

    /** These switches of a job say what becomes of earlier results, which must be decided each time. */
    private static final Set<String> FOR_ONE_RUN = Set.of(ENDLESS, "update", "drop-decisions", "afresh");

    private final Command command;
    private final String title;
    private final List<String> options;
    private final CommandRunner runner;
    private final Form form;
    private final JTextArea verdict = Texts.paragraph("", WIDTH);
    private final JButton run = new JButton("Run");

    /** What the step that is being changed chose for the fields that are empty. */
    private Map<Parameter<?>, List<String>> chosen = Map.of();

    /** A fresh dialog takes the values that are not given from the survey, the selection and its last use. */
    private CommandDialog(
            Command command,
            Function<Parameter<?>, List<String>> given,
            List<String> options,
            String title,
            boolean fresh,
            CommandRunner runner) {
        this.options = options.stream()
                .filter(option -> !(command instanceof Job && option.equals(ENDLESS)))
                .toList();
        this.command = command;
        this.title = title;
        this.runner = runner;
        Optional<Survey> survey = Workspace.get().current().map(OpenSurvey::survey);
        Arguments present = fresh && survey.isPresent() && command instanceof Operation operation
                ? operation.presentValues(survey.get())
                : Arguments.none();
        form = new Form(
                command.declaration().parameters(),
                parameter -> given.apply(parameter).isEmpty() ? present.words(parameter) : given.apply(parameter),
                parameter -> fresh && isRemembered(parameter)
                        ? remembered().get(parameter.name(), "").lines().toList()
                        : List.of(),
                survey,
                fresh ? SurveyTree.get().entries() : List.of());
        form.addListener(this::check);
    }

    /** Asks for some options of a command, and has it run. The options that are not shown keep their given words. */
    public static void open(
            Command command, Function<Parameter<?>, List<String>> given, List<String> options, CommandRunner runner) {
        boolean whole = options.size() == command.declaration().parameters().size();
        CommandDialog dialog =
                new CommandDialog(command, given, options, command.declaration().title(), whole, runner);
        if (dialog.ask("") && whole) {
            dialog.remember();
        }
    }

    /** Asks for other values of a step of the log, and runs the survey's flow again from there. */
    public static void change(Step step) {
        try {
            Invocation given = Invocation.givenTo(step);
            Declaration declaration = given.command().declaration();
            String title = "Step " + step.number() + ": " + declaration.title();
            CommandDialog dialog = new CommandDialog(
                    given.command(),
                    given.arguments()::words,
                    declaration.parameters().stream().map(Parameter::name).toList(),
                    title,
                    false,
                    (invocation, failed) -> Workspace.get()
                            .change(
                                    title,
                                    ShownStep.change(step, history -> history.change(step, invocation)),
                                    failed));
            dialog.chosen = StepTexts.chosenValues(step);
            dialog.ask("");
        } catch (UsageException e) {
            Texts.showError("Step " + step.number() + " cannot be changed: " + e.getMessage());
        }
    }

    /** Returns whether the user has chosen to run it. */
    private boolean ask(String failure) {
        DialogDescriptor descriptor = new DialogDescriptor(
                panel(failure),
                title,
                true,
                new Object[] {run, DialogDescriptor.CANCEL_OPTION},
                run,
                DialogDescriptor.DEFAULT_ALIGN,
                null,
                null);
        check();
        Object answer = DialogDisplayer.getDefault().notify(descriptor);
        // After the menu bar, the focus would stay there, and the map's keys would do nothing.
        if (TopComponent.getRegistry().getActivated() instanceof ViewWindow window) {
            window.takeKeys();
        }
        if (!run.equals(answer)) {
            return false;
        }
        Invocation invocation = invocation();
        runner.run(invocation, sentence -> {
            CommandDialog again =
                    new CommandDialog(command, invocation.arguments()::words, options, title, false, runner);
            again.chosen = chosen;
            again.ask(sentence);
        });
        return true;
    }

    /**
     * Returns whether a value is offered again the next time. Permission to overwrite, a choice of lines or grids and
     * an edit are for one run only, and the options for reading one file would misread others.
     */
    private boolean isRemembered(Parameter<?> parameter) {
        return !parameter.equals(Parameter.OVERWRITE)
                && !FOR_ONE_RUN.contains(parameter.name())
                && parameter.kind() != Parameter.Kind.LINES
                && parameter.kind() != Parameter.Kind.GRID
                && !ImportOperation.options().contains(parameter)
                && !(command instanceof Operation operation
                        && Set.of(Purpose.EDIT, Purpose.SETUP).contains(operation.purpose()));
    }

    private Preferences remembered() {
        return NbPreferences.forModule(CommandDialog.class)
                .node(command.declaration().name());
    }

    private void remember() {
        for (Parameter<?> parameter : command.declaration().parameters()) {
            if (isRemembered(parameter)) {
                String words = String.join("\n", form.words(parameter));
                remembered().put(parameter.name(), words.length() > Preferences.MAX_VALUE_LENGTH ? "" : words);
            }
        }
    }

    private Invocation invocation() {
        return new Invocation(command, form.arguments(command.declaration().parameters()));
    }

    private void check() {
        try {
            verdict.setText(StepTexts.brief(invocation().line()));
            verdict.setForeground(Texts.muted());
            run.setEnabled(true);
        } catch (UsageException e) {
            verdict.setText(e.getMessage());
            // A field that is still empty is no mistake.
            verdict.setForeground(verdict.getText().contains(" is needed: ") ? Texts.muted() : Texts.alarming());
            run.setEnabled(false);
        }
        verdict.setCaretPosition(0);
    }

    private JPanel panel(String failure) {
        Optional<JComponent> assistant = Lookup.getDefault().lookupAll(CommandAssistant.class).stream()
                .flatMap(provider -> provider.panel(command.declaration(), form).stream())
                .findFirst();
        int rowsWidth = assistant.isPresent() ? WIDTH_BESIDE_ASSISTANT : WIDTH;
        verdict.setName("verdict");
        verdict.setFocusable(true);
        JScrollPane verdictPane = new JScrollPane(verdict);
        verdictPane.setBorder(BorderFactory.createCompoundBorder(
                BorderFactory.createMatteBorder(1, 0, 0, 0, UIManager.getColor("Separator.foreground")),
                BorderFactory.createEmptyBorder(6, 0, 0, 0)));
        verdictPane.setPreferredSize(new Dimension(WIDTH, 46));
        JPanel panel = new JPanel(new BorderLayout(12, 10));
        panel.setBorder(BorderFactory.createEmptyBorder(12, 12, 0, 12));
        int width = rowsWidth
                + assistant.map(beside -> beside.getPreferredSize().width).orElse(0);
        String help = command.declaration().help()
                + (chosen.isEmpty() ? "" : " Leave a field empty to let the step go on choosing its value.");
        JTextArea heading = Texts.paragraph(failure.isEmpty() ? help : "Nothing was changed. " + failure, width);
        if (!failure.isEmpty()) {
            heading.setName("error");
            heading.setForeground(Texts.alarming());
        }
        panel.add(heading, BorderLayout.NORTH);
        panel.add(
                scrolling(form.withHelp(options, rowsWidth, chosen), rowsWidth),
                assistant.isPresent() ? BorderLayout.WEST : BorderLayout.CENTER);
        assistant.ifPresent(beside -> panel.add(beside, BorderLayout.CENTER));
        panel.add(verdictPane, BorderLayout.SOUTH);
        return panel;
    }

    /** Returns the rows, with a scroll bar if they are more than a small screen holds. */
    private static JComponent scrolling(JPanel rows, int width) {
        Dimension size = rows.getPreferredSize();
        if (size.height <= MAX_ROWS_HEIGHT) {
            JPanel atTop = new JPanel(new BorderLayout());
            atTop.add(rows, BorderLayout.NORTH);
            return atTop;
        }
        rows.setBorder(BorderFactory.createEmptyBorder(0, 0, 0, 8));
        JScrollPane pane = Controls.scrolling(rows);
        pane.setHorizontalScrollBarPolicy(ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);
        pane.setPreferredSize(new Dimension(Math.max(width, size.width) + 24, MAX_ROWS_HEIGHT));
        // Laying out the paragraphs would otherwise scroll to the last one.
        SwingUtilities.invokeLater(() -> pane.getViewport().setViewPosition(new Point()));
        return pane;
    }
}
