package org.lodeline.picking.ui;

import java.awt.Dimension;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import javax.swing.DefaultCellEditor;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import javax.swing.JSplitPane;
import javax.swing.JTable;
import javax.swing.KeyStroke;
import javax.swing.SwingConstants;
import javax.swing.Timer;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.table.TableCellRenderer;
import javax.swing.table.TableColumn;
import javax.swing.table.TableRowSorter;
import org.lodeline.cartography.MapFeature;
import org.lodeline.cartography.Scene;
import org.lodeline.cartography.chart.Curve;
import org.lodeline.flow.DataExport;
import org.lodeline.picking.api.Status;
import org.lodeline.picking.api.Target;
import org.lodeline.picking.edit.FitTarget;
import org.lodeline.picking.edit.MergeTargets;
import org.lodeline.picking.list.TargetList;
import org.lodeline.picking.map.TargetMark;
import org.lodeline.picking.map.TargetProfiles;
import org.lodeline.picking.search.FindTargets;
import org.lodeline.survey.Branch;
import org.lodeline.survey.Channel;
import org.lodeline.survey.Survey;
import org.lodeline.workbench.api.Controls;
import org.lodeline.workbench.api.Edits;
import org.lodeline.workbench.api.FlowLine;
import org.lodeline.workbench.api.Focus;
import org.lodeline.workbench.api.OpenSurvey;
import org.lodeline.workbench.api.Span;
import org.lodeline.workbench.api.ViewWindow;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.windows.TopComponent;

/**
 * A target list to review: stepping through it centres the map and shows each target's fit, and one key decides on it.
 */
@TopComponent.Description(
        preferredID = TargetsWindow.ID,
        iconBase = TargetTools.ICONS + "targets.svg",
        persistenceType = TopComponent.PERSISTENCE_ALWAYS)
@TopComponent.Registration(mode = "output", openAtStartup = true, position = 200)
@ActionID(category = "Window", id = "org.lodeline.picking.TargetTable")
@ActionReferences({
    @ActionReference(path = "Menu/Window", position = 40),
    @ActionReference(path = "Toolbars/Survey", position = 1350),
    @ActionReference(path = "Shortcuts", name = "D-8")
})
@TopComponent.OpenActionRegistration(displayName = "&Targets", preferredID = TargetsWindow.ID)
public final class TargetsWindow extends ViewWindow {
    /** New rows are tried again after this long while a cell is being typed in. */
    private static final int RETRY_MILLISECONDS = 300;

    static final String ID = "TargetTable";

    private static final int MAX_COLUMN_PIXELS = 220;
    private static final int PADDING_PIXELS = 16;

    private final TargetTable model = new TargetTable();
    private final JTable table = new JTable(model);
    private final transient TableRowSorter<TargetTable> sorter = new TableRowSorter<>(model);
    private final FitView fit = new FitView();
    private transient Optional<String> listName = Optional.empty();
    private transient Optional<Survey> shownSurvey = Optional.empty();

    /** Whether the table is being made to follow the survey or the selection, or the selection to follow it. */
    private boolean following;

    public TargetsWindow() {
        super("Targets");
        table.setName("targets");
        table.setAutoResizeMode(JTable.AUTO_RESIZE_OFF);
        table.setRowSorter(sorter);
        table.putClientProperty("JTable.autoStartsEdit", false);
        table.getSelectionModel().addListSelectionListener(event -> shareSelection());
        addAction("Accept", "accept", "Y", targets -> decide(targets, Status.ACCEPTED));
        addAction("Reject", "reject", "N", targets -> decide(targets, Status.REJECTED));
        addAction("Leave Open", "undecided", "U", targets -> decide(targets, Status.OPEN));
        toolbar().addSeparator();
        addAction("Comment", "comment", "T", targets -> TargetEdits.askForComment(targets.get(0)));
        addAction("Fit Again", "fit-target", "F", targets -> Edits.run(TargetEdits.on(new FitTarget(), targets)));
        addAction("Merge", "merge", "J", targets -> {
            Edits.run(TargetEdits.on(new MergeTargets(), targets));
            Focus.get().select(targets.get(0));
        });
        addAction("Erase", "erase", "E", TargetEdits::remove);
        toolbar().addSeparator();
        toolbar()
                .add(Controls.button(
                        "Export...",
                        "Write the list as .csv or .xlsx",
                        () -> listName.ifPresent(name -> Edits.ask(
                                FlowLine.of(new DataExport()).with("item", "GL/" + name),
                                List.of("out", "columns", "overwrite")))));
        JSplitPane split = new JSplitPane(JSplitPane.HORIZONTAL_SPLIT, Controls.scrolling(table), fit);
        split.getLeftComponent().setPreferredSize(new Dimension(400, 100));
        fit.setPreferredSize(new Dimension(340, 100));
        fit.setMinimumSize(new Dimension());
        split.setResizeWeight(0.55);
        setView(split);
    }

    private void addAction(String label, String icon, String key, Consumer<List<MapFeature>> action) {
        Runnable run = () -> {
            List<MapFeature> targets = selected();
            if (!targets.isEmpty() && !table.isEditing()) {
                action.accept(targets);
            }
        };
        toolbar()
                .add(Controls.button(
                        label, TargetTools.ICONS + icon + ".svg", "the selected targets. Key: " + key, run));
        Controls.onKey(table, key, run);
        JPopupMenu menu = Objects.requireNonNullElseGet(table.getComponentPopupMenu(), JPopupMenu::new);
        JMenuItem item = menu.add(label);
        item.setAccelerator(KeyStroke.getKeyStroke(key));
        item.addActionListener(event -> run.run());
        table.setComponentPopupMenu(menu);
    }

    private List<MapFeature> selected() {
        return Arrays.stream(table.getSelectedRows())
                .mapToObj(row -> model.mark(table.convertRowIndexToModel(row)).feature())
                .toList();
    }

    /** Goes on to the next target at once. */
    private void decide(List<MapFeature> targets, Status status) {
        TargetEdits.setStatus(targets, status);
        int next = table.getSelectionModel().getMaxSelectionIndex() + 1;
        if (next < table.getRowCount()) {
            table.changeSelection(next, Math.max(0, table.getSelectedColumn()), false, false);
        }
    }

    @Override
    protected void componentActivated() {
        table.requestFocusInWindow();
    }

    @Override
    protected Dimension pictureSize() {
        return fit.wholeSize();
    }

    @Override
    protected void paintPicture(Graphics2D graphics) {
        fit.paintWhole(graphics);
    }

    @Override
    protected void selectionChanged() {
        firstSelected(TargetList.TYPE).ifPresent(this::turnTo);
    }

    private void turnTo(String name) {
        if (!listName.equals(Optional.of(name))) {
            listName = Optional.of(name);
            reload();
        }
    }

    @Override
    protected void focusChanged(Focus.Change change) {
        if (change == Focus.Change.FEATURE && !following) {
            Focus.get()
                    .feature()
                    .filter(feature -> openSurvey()
                            .flatMap(open -> open.survey().find(TargetList.TYPE, feature.item()))
                            .isPresent())
                    .ifPresent(feature -> turnTo(feature.item()));
            select(Focus.get().feature().stream().toList());
        }
    }

    @Override
    protected void refresh() {
        Optional<Survey> survey = openSurvey().map(OpenSurvey::survey);
        Optional<TargetList> list = survey.flatMap(open -> listName.flatMap(name -> open.find(TargetList.TYPE, name))
                .or(() -> open.all(TargetList.TYPE).stream().findFirst()));
        listName = list.map(TargetList::name);
        load(() -> list.map(TargetTable.Content::of), content -> {
            shownSurvey = survey;
            content.ifPresentOrElse(
                    rows -> show(rows, Scene.label(survey.orElseThrow(), list.orElseThrow())),
                    () -> showHint(
                            "The survey has no targets yet. Search for them, or pick them on the map.",
                            FlowLine.of(new FindTargets())));
        });
    }

    /** A cell that is being typed in belongs to the old rows, so the new ones wait for it. */
    private void show(TargetTable.Content content, String label) {
        if (table.isEditing()) {
            Timer later = new Timer(RETRY_MILLISECONDS, event -> reload());
            later.setRepeats(false);
            later.start();
            return;
        }
        List<MapFeature> before = selected();
        int column = Math.max(0, table.getSelectedColumn());
        following = true;
        if (model.show(content)) {
            dressColumns();
        }
        table.setColumnSelectionInterval(
                Math.min(column, model.getColumnCount() - 1), Math.min(column, model.getColumnCount() - 1));
        following = false;
        select(before.size() > 1 ? before : Focus.get().feature().stream().toList());
        // A fit or a move has changed where the selected target is.
        if (before.size() < 2 && !selected().isEmpty()) {
            Focus.get().select(selected().get(0));
        }
        setStatus(label + ": " + model.tally());
        showView();
    }

    private void dressColumns() {
        FontMetrics metrics = table.getFontMetrics(table.getFont());
        for (int i = 0; i < model.getColumnCount(); i++) {
            int column = i;
            Channel channel = model.channel(column);
            TableColumn tableColumn = table.getColumnModel().getColumn(column);
            sorter.setComparator(
                    column,
                    Comparator.comparingDouble(TargetsWindow::numberIn).thenComparing(Comparator.naturalOrder()));
            tableColumn.setCellRenderer(cells(channel));
            tableColumn.setPreferredWidth(widthPixels(column, metrics));
            tableColumn.setHeaderRenderer((owner, value, selected, focused, row, place) -> {
                JComponent heading = (JComponent) table.getTableHeader()
                        .getDefaultRenderer()
                        .getTableCellRendererComponent(owner, value, selected, focused, row, place);
                heading.setToolTipText(tooltip(column));
                return heading;
            });
            if (channel.name().equals("status")) {
                DefaultCellEditor editor = new DefaultCellEditor(new JComboBox<>(
                        Arrays.stream(Status.values()).map(Status::word).toArray(String[]::new)));
                editor.setClickCountToStart(2);
                tableColumn.setCellEditor(editor);
            }
        }
    }

    /** The row of a target that is lost or has changed is coloured, and says so beside its ID and in its tooltip. */
    private TableCellRenderer cells(Channel channel) {
        DefaultTableCellRenderer cells =
                Controls.cells(channel.isText() ? SwingConstants.LEADING : SwingConstants.TRAILING);
        return (owner, value, selected, focused, row, column) -> {
            String caution = model.mark(table.convertRowIndexToModel(row)).caution();
            boolean plain = caution.isEmpty();
            cells.setForeground(
                    plain ? null : Controls.theme().ink(caution.contains(Target.LOST) ? Curve.RED : Curve.BLUE));
            cells.setToolTipText(plain ? null : caution);
            Object shown = !plain && channel.name().equals("id") ? value + " ⚠" : value;
            return cells.getTableCellRendererComponent(owner, shown, selected, focused, row, column);
        };
    }

    /** A column that the user fills in has room for that even while it is empty. */
    private int widthPixels(int column, FontMetrics metrics) {
        String sample = switch (model.channel(column).name()) {
            case "status" -> Status.ACCEPTED.word();
            case "id" -> "000 ⚠";
            case "class", "comment", "doubts" -> "a few words here";
            default -> "000";
        };
        int widest = Math.max(metrics.stringWidth(sample), metrics.stringWidth(model.getColumnName(column)));
        for (int row = 0; row < model.getRowCount(); row++) {
            widest = Math.max(widest, metrics.stringWidth(model.getValueAt(row, column)));
        }
        return Math.min(MAX_COLUMN_PIXELS, PADDING_PIXELS + widest);
    }

    private String tooltip(int column) {
        Channel channel = model.channel(column);
        String name = channel.name() + (channel.unit().isEmpty() ? "" : ", in " + channel.unit());
        if (model.isCellEditable(0, column)) {
            return name + ". Double-click a cell to edit it.";
        }
        return Set.of("lon", "lat").contains(channel.name())
                ? name + ". To move a target, edit its easting and northing."
                : name;
    }

    /** Cells that are not numbers sort last. */
    private static double numberIn(String cell) {
        return cell.matches("-?\\d+(\\.\\d+)?") ? Double.parseDouble(cell) : Double.NaN;
    }

    private void select(List<MapFeature> targets) {
        following = true;
        table.getSelectionModel().clearSelection();
        targets.stream()
                .flatMapToInt(target -> model.rowOf(target).stream())
                .map(table::convertRowIndexToView)
                .forEach(row -> {
                    table.addRowSelectionInterval(row, row);
                    table.scrollRectToVisible(new Rectangle(
                            table.getVisibleRect().x, table.getCellRect(row, 0, true).y, 1, table.getRowHeight()));
                });
        following = false;
        showFit();
    }

    private void shareSelection() {
        int row = table.getSelectionModel().getLeadSelectionIndex();
        if (following || !table.isRowSelected(row) || row >= table.getRowCount()) {
            return;
        }
        TargetMark mark = model.mark(table.convertRowIndexToModel(row));
        following = true;
        Focus.get().centreOn(mark.feature());
        if (mark.firstRow() >= 0
                && openSurvey()
                        .flatMap(open -> open.survey().entry(Branch.PR, mark.line()))
                        .isPresent()) {
            Focus.get().select(Span.between(mark.line(), mark.firstRow(), mark.lastRow()));
        }
        following = false;
        showFit();
    }

    private void showFit() {
        Optional<Survey> survey = shownSurvey;
        Optional<MapFeature> target =
                Focus.get().feature().filter(feature -> model.rowOf(feature).isPresent());
        load(
                "fit",
                () -> target.flatMap(feature -> survey.flatMap(open -> open.find(TargetList.TYPE, feature.item())
                                .map(list -> TargetProfiles.of(open, list, feature.key()))))
                        .orElse(List.of()),
                passages -> fit.show(
                        passages,
                        target.isEmpty() ? "Select a target to see its fit." : "No line passes near this target."),
                sentence -> fit.show(List.of(), sentence));
    }
}
