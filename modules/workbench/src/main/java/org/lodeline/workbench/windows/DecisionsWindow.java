package org.lodeline.workbench.windows;

import java.awt.event.MouseEvent;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javax.swing.JButton;
import javax.swing.JTable;
import javax.swing.ListSelectionModel;
import javax.swing.SwingConstants;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.DefaultTableCellRenderer;
import org.jspecify.annotations.Nullable;
import org.lodeline.flow.Decisions;
import org.lodeline.survey.Numbers;
import org.lodeline.survey.Survey;
import org.lodeline.workbench.api.Controls;
import org.lodeline.workbench.api.Edits;
import org.lodeline.workbench.api.OpenSurvey;
import org.lodeline.workbench.api.ViewWindow;
import org.lodeline.workbench.support.StepTexts;
import org.lodeline.workbench.support.Texts;
import org.lodeline.workbench.support.WindowIds;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.windows.TopComponent;

/** The user's decisions, a row for each. Those that no longer match the data come first. */
@TopComponent.Description(
        preferredID = WindowIds.DECISIONS,
        iconBase = "org/lodeline/workbench/icons/table.svg",
        persistenceType = TopComponent.PERSISTENCE_ALWAYS)
@TopComponent.Registration(mode = "output", openAtStartup = false, position = 290)
@ActionID(category = "Window", id = "org.lodeline.workbench.Decisions")
@ActionReference(path = "Menu/Window", position = 49)
@TopComponent.OpenActionRegistration(displayName = "&Decisions", preferredID = WindowIds.DECISIONS)
public final class DecisionsWindow extends ViewWindow {
    private static final List<String> COLUMNS = List.of("Number", "Decision", "State");

    private final Rows model = new Rows();
    private final JTable table = new JTable(model) {
        @Override
        public @Nullable String getToolTipText(MouseEvent event) {
            int row = rowAtPoint(event.getPoint());
            return row < 0 ? null : Texts.tooltip(model.getValueAt(row, 1) + "\n" + model.getValueAt(row, 2));
        }
    };
    private final JButton takeBack = Controls.button(
            "Take Back",
            "Forget the selected decision, and make the results again. A target's review is changed in Window > Targets",
            this::forgetSelected);

    private static final class Rows extends AbstractTableModel {
        private transient List<Decisions.Listed> decisions = List.of();

        @Override
        public int getRowCount() {
            return decisions.size();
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
            Decisions.Listed decision = decisions.get(row);
            return switch (column) {
                case 0 -> decision.number() > 0 ? String.valueOf(decision.number()) : "";
                case 1 -> StepTexts.brief(decision.description());
                default -> decision.matches() ? "matches" : "⚠ does not match: " + decision.problem();
            };
        }
    }

    public DecisionsWindow() {
        super("Decisions");
        table.setName("decisions");
        table.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        table.setFillsViewportHeight(true);
        DefaultTableCellRenderer cells = Controls.cells(SwingConstants.LEADING);
        table.setDefaultRenderer(Object.class, (source, value, selected, focused, row, column) -> {
            cells.setForeground(model.decisions.get(row).matches() ? null : Texts.alarming());
            return cells.getTableCellRendererComponent(source, value, selected, false, row, column);
        });
        table.getColumnModel().getColumn(0).setMaxWidth(80);
        table.getSelectionModel()
                .addListSelectionListener(
                        event -> takeBack.setEnabled(selected().isPresent()));
        Controls.onKey(table, "DELETE", this::forgetSelected);
        takeBack.setEnabled(false);
        toolbar().add(takeBack);
        setView(Controls.scrolling(table));
    }

    /** Returns the selected decision if it can be taken back here. */
    private Optional<Decisions.Listed> selected() {
        int row = table.getSelectedRow();
        if (row < 0 || row >= model.decisions.size() || model.decisions.get(row).number() == 0) {
            return Optional.empty();
        }
        return Optional.of(model.decisions.get(row));
    }

    private void forgetSelected() {
        selected()
                .ifPresent(decision -> Edits.onHistory(
                        "Take Back Decision " + decision.number(),
                        (history, survey) -> history.forget(decision.number())));
    }

    @Override
    protected void refresh() {
        Optional<Survey> survey = openSurvey().map(OpenSurvey::survey);
        load(() -> survey.map(Decisions::of).orElse(List.of()), this::show);
    }

    private void show(List<Decisions.Listed> decisions) {
        Optional<Decisions.Listed> before = selected();
        model.decisions = decisions.stream()
                .sorted(Comparator.comparing(Decisions.Listed::matches))
                .toList();
        model.fireTableDataChanged();
        if (decisions.isEmpty()) {
            showHint("Your mutes, edits of lines and of the base station, drawings and reviews are listed here.");
            return;
        }
        int row = before.map(model.decisions::indexOf).orElse(-1);
        if (row >= 0) {
            table.setRowSelectionInterval(row, row);
        }
        long unmatched =
                decisions.stream().filter(decision -> !decision.matches()).count();
        setStatus(
                Numbers.count(decisions.size(), "decision") + (unmatched == 0 ? "" : ", " + unmatched + " unmatched"));
        showView();
    }
}
