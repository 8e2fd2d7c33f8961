package org.lodeline.workbench.commands;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.awt.Point;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.prefs.Preferences;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.ScrollPaneConstants;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.Command;
import org.lodeline.flow.ImportOperation;
import org.lodeline.flow.Invocation;
import org.lodeline.flow.Parameter;
import org.lodeline.flow.UsageException;
import org.lodeline.survey.Entry;
import org.lodeline.survey.Survey;
import org.lodeline.workbench.Selection;
import org.lodeline.workbench.Texts;
import org.lodeline.workbench.api.CommandAssistant;
import org.openide.DialogDescriptor;
import org.openide.DialogDisplayer;
import org.openide.util.Lookup;
import org.openide.util.NbPreferences;

/** Asks for a command's arguments, checks them as they are typed, and shows the flow line they make. */
final class CommandDialog implements CommandAssistant.Form {
    private static final int WIDTH = 620;
    private static final int WIDTH_BESIDE_ASSISTANT = 500;
    private static final int TALLEST_ROWS = 520;

    private final Command command;
    private final Map<Parameter<?>, Editor> editors = new LinkedHashMap<>();
    private final JTextArea verdict = Texts.paragraph("", WIDTH);
    private final JButton run = new JButton("Run");
    private final Preferences remembered;
    private final List<Runnable> listeners = new ArrayList<>();

    CommandDialog(Command command, Optional<Survey> survey, List<Entry> selection) {
        this.command = command;
        remembered = NbPreferences.forModule(CommandDialog.class)
                .node(command.declaration().name());
        for (Parameter<?> parameter : command.declaration().parameters()) {
            List<String> last = isRemembered(parameter)
                    ? remembered.get(parameter.name(), "").lines().toList()
                    : List.of();
            Editor editor = Editors.of(
                    parameter,
                    last.isEmpty() ? parameter.defaultWords() : last,
                    survey,
                    selection.stream()
                            .filter(entry -> Selection.suits(entry, parameter))
                            .toList(),
                    this::check);
            editors.put(parameter, editor);
        }
    }

    /** Shows the dialog, and returns what to run unless it is cancelled. */
    Optional<Invocation> ask() {
        DialogDescriptor descriptor = new DialogDescriptor(
                panel(),
                command.declaration().title(),
                true,
                new Object[] {run, DialogDescriptor.CANCEL_OPTION},
                run,
                DialogDescriptor.DEFAULT_ALIGN,
                null,
                null);
        check();
        if (!run.equals(DialogDisplayer.getDefault().notify(descriptor))) {
            return Optional.empty();
        }
        editors.forEach(this::remember);
        return Optional.of(invocation());
    }

    /** Leave to overwrite and a choice of lines are for one run only, and reading options would misread other files. */
    private static boolean isRemembered(Parameter<?> parameter) {
        return !parameter.equals(Parameter.OVERWRITE)
                && parameter.kind() != Parameter.Kind.LINES
                && !ImportOperation.options().contains(parameter);
    }

    private void remember(Parameter<?> parameter, Editor editor) {
        String words = String.join("\n", editor.words().get());
        if (isRemembered(parameter)) {
            remembered.put(parameter.name(), words.length() > Preferences.MAX_VALUE_LENGTH ? "" : words);
        }
    }

    private Invocation invocation() {
        return new Invocation(command, arguments(command.declaration().parameters()));
    }

    @Override
    public Arguments arguments(List<Parameter<?>> parameters) {
        return Arguments.of(
                parameters,
                parameter ->
                        Objects.requireNonNull(editors.get(parameter)).words().get(),
                Arguments.WORKING_FOLDER);
    }

    @Override
    public void setWords(Parameter<?> parameter, List<String> words) {
        Objects.requireNonNull(editors.get(parameter)).text().orElseThrow().setText(String.join("\n", words));
    }

    @Override
    public void addListener(Runnable action) {
        listeners.add(action);
    }

    private void check() {
        // Editors tell of their first values before all of them exist.
        if (editors.size() < command.declaration().parameters().size()) {
            return;
        }
        try {
            verdict.setText(invocation().line());
            verdict.setForeground(UIManager.getColor("Label.disabledForeground"));
            run.setEnabled(true);
        } catch (UsageException e) {
            verdict.setText(e.getMessage());
            verdict.setForeground(UIManager.getColor("nb.errorForeground"));
            run.setEnabled(false);
        }
        verdict.setCaretPosition(0);
        listeners.forEach(Runnable::run);
    }

    private JPanel panel() {
        JPanel rows = new JPanel(new GridBagLayout());
        Optional<JComponent> assistant = Lookup.getDefault().lookupAll(CommandAssistant.class).stream()
                .flatMap(own -> own.panel(command.declaration(), this).stream())
                .findFirst();
        int rowsWidth = assistant.isPresent() ? WIDTH_BESIDE_ASSISTANT : WIDTH;
        editors.forEach((parameter, editor) -> addRow(rows, parameter, editor, rowsWidth));
        verdict.setName("verdict");
        verdict.setFocusable(true);
        JScrollPane verdictPane = new JScrollPane(verdict);
        verdictPane.setBorder(BorderFactory.createCompoundBorder(
                BorderFactory.createMatteBorder(1, 0, 0, 0, UIManager.getColor("Separator.foreground")),
                BorderFactory.createEmptyBorder(6, 0, 0, 0)));
        verdictPane.setPreferredSize(new Dimension(WIDTH, 46));

        JPanel panel = new JPanel(new BorderLayout(12, 10));
        panel.setBorder(BorderFactory.createEmptyBorder(12, 12, 0, 12));
        int width =
                rowsWidth + assistant.map(own -> own.getPreferredSize().width).orElse(0);
        panel.add(Texts.paragraph(command.declaration().help(), width), BorderLayout.NORTH);
        panel.add(scrolling(rows, rowsWidth), assistant.isPresent() ? BorderLayout.WEST : BorderLayout.CENTER);
        assistant.ifPresent(own -> panel.add(own, BorderLayout.CENTER));
        panel.add(verdictPane, BorderLayout.SOUTH);
        return panel;
    }

    /** Returns the rows, with a scroll bar if they are more than a small screen holds. */
    private static JComponent scrolling(JPanel rows, int width) {
        Dimension size = rows.getPreferredSize();
        if (size.height <= TALLEST_ROWS) {
            return rows;
        }
        rows.setBorder(BorderFactory.createEmptyBorder(0, 0, 0, 8));
        JScrollPane pane = new JScrollPane(
                rows, ScrollPaneConstants.VERTICAL_SCROLLBAR_ALWAYS, ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);
        pane.setBorder(null);
        pane.getVerticalScrollBar().setUnitIncrement(16);
        pane.setPreferredSize(new Dimension(Math.max(width, size.width) + 24, TALLEST_ROWS));
        // Laying out the paragraphs would otherwise scroll to the last one.
        SwingUtilities.invokeLater(() -> pane.getViewport().setViewPosition(new Point()));
        return pane;
    }

    private static void addRow(JPanel rows, Parameter<?> parameter, Editor editor, int width) {
        String words = parameter.name().replace('-', ' ').replace("crs", "CRS").replace("utc", "UTC");
        JLabel label = new JLabel(Character.toUpperCase(words.charAt(0))
                + words.substring(1)
                + (parameter.unit().isEmpty() ? "" : " (" + parameter.unit() + ")"));
        label.setLabelFor(editor.component());
        boolean ranged = parameter.kind() == Parameter.Kind.NUMBER;
        JTextArea help =
                Texts.paragraph(parameter.help() + (ranged ? " Range: " + parameter.range() + "." : ""), width - 150);
        help.setFont(help.getFont().deriveFont(help.getFont().getSize2D() - 2));
        help.setForeground(UIManager.getColor("Label.disabledForeground").darker());

        GridBagConstraints place = new GridBagConstraints();
        place.gridx = 0;
        place.gridy = rows.getComponentCount();
        place.anchor = GridBagConstraints.FIRST_LINE_START;
        place.insets = new Insets(4, 0, 0, 12);
        rows.add(label, place);
        place.gridx = 1;
        place.weightx = 1;
        place.fill = GridBagConstraints.HORIZONTAL;
        place.insets = new Insets(0, 0, 1, 0);
        rows.add(editor.component(), place);
        place.gridy++;
        place.insets = new Insets(0, 2, 7, 0);
        rows.add(help, place);
    }
}
