package org.lodeline.picking.ui;

import java.awt.BorderLayout;
import java.awt.FontMetrics;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.SwingConstants;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.table.TableRowSorter;
import org.lodeline.picking.TargetList;
import org.lodeline.survey.Channel;
import org.lodeline.survey.Table;
import org.lodeline.workbench.api.OpenSurvey;
import org.lodeline.workbench.api.SurveyWindow;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.windows.TopComponent;

/** The selected target list, or else the first, as a table that sorts by any column. */
@TopComponent.Description(preferredID = "TargetTable", persistenceType = TopComponent.PERSISTENCE_ALWAYS)
@TopComponent.Registration(mode = "output", openAtStartup = true, position = 200)
@ActionID(category = "Window", id = "org.lodeline.picking.TargetTable")
@ActionReference(path = "Menu/Window", position = 40)
@TopComponent.OpenActionRegistration(displayName = "&Targets", preferredID = "TargetTable")
public final class TargetsWindow extends SurveyWindow {
    private final JTable table = new JTable();
    private Optional<String> listName = Optional.empty();

    /** Holds the cells as they are printed. */
    private static final class Model extends AbstractTableModel {
        private final List<String> names;
        private final List<List<String>> columns;

        Model(Table targets) {
            names = targets.names();
            columns = targets.channels().stream().map(Channel::texts).toList();
        }

        @Override
        public int getRowCount() {
            return columns.isEmpty() ? 0 : columns.get(0).size();
        }

        @Override
        public int getColumnCount() {
            return columns.size();
        }

        @Override
        public String getColumnName(int column) {
            return names.get(column);
        }

        @Override
        public String getValueAt(int row, int column) {
            return columns.get(column).get(row);
        }
    }

    public TargetsWindow() {
        super("Targets");
        table.setName("targets");
        table.setAutoResizeMode(JTable.AUTO_RESIZE_OFF);
        DefaultTableCellRenderer cells = new DefaultTableCellRenderer();
        cells.setHorizontalAlignment(SwingConstants.RIGHT);
        cells.putClientProperty("html.disable", true);
        table.setDefaultRenderer(Object.class, cells);
        JScrollPane scroller = new JScrollPane(table);
        scroller.setBorder(null);
        add(scroller, BorderLayout.CENTER);
    }

    @Override
    protected void selectionChanged() {
        Optional<String> selected = firstSelected(TargetList.TYPE);
        if (selected.isPresent() && !selected.equals(listName)) {
            listName = selected;
            surveyChanged();
        }
    }

    @Override
    protected void surveyChanged() {
        Optional<TargetList> list = openSurvey()
                .map(OpenSurvey::survey)
                .flatMap(survey -> listName.flatMap(name -> survey.find(TargetList.TYPE, name))
                        .or(() -> survey.all(TargetList.TYPE).stream().findFirst()));
        load(() -> new Model(list.map(TargetList::targets).orElseGet(() -> new Table(List.of()))), this::show);
    }

    private void show(Model model) {
        table.setRowSorter(null);
        table.setModel(model);
        TableRowSorter<Model> sorter = new TableRowSorter<>(model);
        FontMetrics metrics = table.getFontMetrics(table.getFont());
        for (int column = 0; column < model.getColumnCount(); column++) {
            sorter.setComparator(
                    column,
                    Comparator.comparingDouble(TargetsWindow::numberIn).thenComparing(Comparator.naturalOrder()));
            int widest = Stream.concat(Stream.of(model.names.get(column)), model.columns.get(column).stream())
                    .mapToInt(metrics::stringWidth)
                    .max()
                    .orElse(0);
            table.getColumnModel().getColumn(column).setPreferredWidth(widest + 16);
        }
        table.setRowSorter(sorter);
    }

    /** Cells that are not numbers sort last. */
    private static double numberIn(String cell) {
        return cell.matches("-?\\d+(\\.\\d+)?") ? Double.parseDouble(cell) : Double.NaN;
    }
}
