package org.lodeline.workbench.windows;

import java.awt.Color;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.Action;
import javax.swing.JButton;
import javax.swing.JTable;
import javax.swing.ListSelectionModel;
import javax.swing.SwingConstants;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.DefaultTableCellRenderer;
import org.jspecify.annotations.Nullable;
import org.lodeline.cartography.chart.Curve;
import org.lodeline.flow.Command;
import org.lodeline.flow.Commands;
import org.lodeline.flow.Declaration;
import org.lodeline.flow.History;
import org.lodeline.flow.SaveFlow;
import org.lodeline.survey.Branch;
import org.lodeline.survey.Entry;
import org.lodeline.survey.Message;
import org.lodeline.survey.Step;
import org.lodeline.survey.Survey;
import org.lodeline.workbench.actions.HistoryAction;
import org.lodeline.workbench.api.Controls;
import org.lodeline.workbench.api.OpenSurvey;
import org.lodeline.workbench.api.ViewWindow;
import org.lodeline.workbench.commands.CommandAction;
import org.lodeline.workbench.commands.CommandDialog;
import org.lodeline.workbench.support.StepTexts;
import org.lodeline.workbench.support.Texts;
import org.lodeline.workbench.workspace.ShownStep;
import org.lodeline.workbench.workspace.Workspace;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.windows.TopComponent;

/** The survey's flow, a step in each row. Changing one runs the later ones again. */
@TopComponent.Description(
        preferredID = "History",
        iconBase = "org/lodeline/workbench/icons/history.svg",
        persistenceType = TopComponent.PERSISTENCE_ALWAYS)
@TopComponent.Registration(mode = "output", openAtStartup = true, position = 280)
@ActionID(category = "Window", id = "org.lodeline.workbench.History")
@ActionReferences({
    @ActionReference(path = "Menu/Window", position = 48),
    @ActionReference(path = "Toolbars/Survey", position = 1400),
    @ActionReference(path = "Shortcuts", name = "D-7")
})
@TopComponent.OpenActionRegistration(displayName = "&History", preferredID = "History")
public final class HistoryWindow extends ViewWindow {
    private static final List<String> COLUMNS =
            List.of("Step", "Operation", "Options given", "Values chosen", "Results");

    private static final int CHOSEN_COLUMN = 3;

    private final Rows model = new Rows();
    private final JTable table = new JTable(model) {
        @Override
        public @Nullable String getToolTipText(MouseEvent event) {
            int row = rowAtPoint(event.getPoint());
            return row < 0 ? null : Texts.tooltip(model.rows.get(row).notes());
        }
    };
    private final JButton change = Controls.button(
            "Change...", "Give the selected step other values, and run the later steps again", this::changeSelected);
    private final JButton remove = Controls.button(
            "Remove", "Take the selected step out, and run the later steps again", this::removeSelected);

    private record Row(Step step, boolean undone, String title, String chosen, String results, boolean outOfDate) {
        String number() {
            if (undone) {
                return "undone";
            }
            return step.number() + (step.messages().stream().anyMatch(Message::warning) ? " ⚠" : "");
        }

        String options() {
            return StepTexts.given(step)
                    .substring(History.nameOf(step).length())
                    .strip();
        }

        String outcome() {
            String mark = StepTexts.mark(step);
            return mark + (mark.isEmpty() || results.isEmpty() ? "" : ": ") + results;
        }

        /** Returns null for the table's usual colour. */
        @Nullable
        Color colour(int column) {
            if (undone || step.intent().idle() || column == CHOSEN_COLUMN) {
                return Texts.muted();
            }
            return outOfDate ? Controls.theme().ink(Curve.ORANGE) : null;
        }

        String notes() {
            return Stream.concat(
                            Stream.of(StepTexts.given(step) + (chosen.isEmpty() ? "" : "\nIt chose: " + chosen)),
                            step.messages().stream()
                                    .map(message -> (message.warning() ? "Warning: " : "") + message.text()))
                    .collect(Collectors.joining("\n"));
        }
    }

    private static final class Rows extends AbstractTableModel {
        private transient List<Row> rows = List.of();

        @Override
        public int getRowCount() {
            return rows.size();
        }

        @Override
        public int getColumnCount() {
            return COLUMNS.size();
        }

        @Override
        public String getColumnName(int column) {
            return COLUMNS.get(column);
        }

        @Override
        public String getValueAt(int row, int column) {
            Row shown = rows.get(row);
            return switch (column) {
                case 0 -> shown.number();
                case 1 -> shown.title;
                case 2 -> shown.options();
                case CHOSEN_COLUMN -> shown.chosen;
                default -> shown.outcome();
            };
        }
    }

    public HistoryWindow() {
        super("History");
        table.setName("history");
        table.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        table.setFillsViewportHeight(true);
        DefaultTableCellRenderer cells = Controls.cells(SwingConstants.LEADING);
        table.setDefaultRenderer(Object.class, (source, value, selected, focused, row, column) -> {
            cells.setForeground(model.rows.get(row).colour(table.convertColumnIndexToModel(column)));
            return cells.getTableCellRendererComponent(source, value, selected, false, row, column);
        });
        int[] widths = {60, 170, 320, 200, 190};
        for (int column = 0; column < widths.length; column++) {
            table.getColumnModel().getColumn(column).setPreferredWidth(widths[column]);
        }
        table.getColumnModel().getColumn(0).setMaxWidth(70);
        table.getSelectionModel()
                .addListSelectionListener(event -> Stream.of(change, remove)
                        .forEach(button -> button.setEnabled(selected().isPresent())));
        table.addMouseListener(new MouseAdapter() {
            @Override
            public void mouseClicked(MouseEvent event) {
                if (event.getClickCount() == 2) {
                    changeSelected();
                }
            }
        });
        Controls.onKey(table, "ENTER", this::changeSelected);
        Controls.onKey(table, "DELETE", this::removeSelected);
        for (JButton button : List.of(change, remove)) {
            button.setEnabled(false);
            toolbar().add(button);
        }
        toolbar().addSeparator();
        for (Action action : List.of(
                HistoryAction.undo(),
                HistoryAction.redo(),
                HistoryAction.update(),
                HistoryAction.restart(),
                new CommandAction(new SaveFlow()))) {
            JButton button = toolbar().add(action);
            button.setName(button.getText());
            button.setFocusable(false);
        }
        setView(Controls.scrolling(table));
    }

    private Optional<Step> selected() {
        int row = table.getSelectedRow();
        if (row < 0 || row >= model.rows.size() || model.rows.get(row).undone) {
            return Optional.empty();
        }
        return Optional.of(model.rows.get(row).step);
    }

    private void changeSelected() {
        selected().ifPresent(CommandDialog::change);
    }

    private void removeSelected() {
        selected()
                .ifPresent(step -> Workspace.get()
                        .change(
                                "Remove Step " + step.number(),
                                ShownStep.change(step, history -> history.remove(step))));
    }

    @Override
    protected void refresh() {
        Optional<Survey> survey = openSurvey().map(OpenSurvey::survey);
        load(() -> survey.map(HistoryWindow::rowsOf).orElse(List.of()), rows -> {
            int selected = rows.size() == model.rows.size() ? table.getSelectedRow() : -1;
            model.rows = rows;
            model.fireTableDataChanged();
            if (rows.isEmpty()) {
                showHint("Each operation is listed here once it has run.");
                return;
            }
            showView();
            if (selected >= 0) {
                table.setRowSelectionInterval(selected, selected);
            }
            table.scrollRectToVisible(table.getCellRect(selected < 0 ? rows.size() - 1 : selected, 0, true));
        });
    }

    private static List<Row> rowsOf(Survey survey) {
        Map<String, String> titles = Commands.all().stream()
                .map(Command::declaration)
                .collect(Collectors.toMap(Declaration::name, Declaration::title, (first, second) -> first));
        Function<Step, String> title = step -> titles.getOrDefault(History.nameOf(step), History.nameOf(step));
        Map<Optional<Step>, List<Entry>> made = survey.entries(Branch.GL).stream()
                .collect(Collectors.groupingBy(result -> History.makerOf(survey, result)));
        return Stream.concat(
                        survey.log().stream().map(step -> {
                            List<Entry> results = made.getOrDefault(Optional.of(step), List.of());
                            boolean stale = results.stream().anyMatch(survey::isOutOfDate);
                            return new Row(
                                    step,
                                    false,
                                    title.apply(step),
                                    StepTexts.chosen(step),
                                    (stale ? "out of date: " : "")
                                            + results.stream().map(Entry::name).collect(Collectors.joining(", ")),
                                    stale);
                        }),
                        survey.undone().stream().map(step -> new Row(step, true, title.apply(step), "", "", false)))
                .toList();
    }
}
