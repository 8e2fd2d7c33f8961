package org.lodeline.picking.ui;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.table.AbstractTableModel;
import org.lodeline.cartography.MapFeature;
import org.lodeline.picking.api.Status;
import org.lodeline.picking.api.Target;
import org.lodeline.picking.list.TargetList;
import org.lodeline.picking.map.TargetMark;
import org.lodeline.survey.Channel;
import org.lodeline.survey.Channels;
import org.lodeline.survey.Numbers;
import org.lodeline.survey.Table;
import org.lodeline.workbench.api.Edits;
import org.lodeline.workbench.api.FlowLine;

/** A target list's cells as they are printed. Editing one runs edit-target, and the table then follows the survey. */
final class TargetTable extends AbstractTableModel {

    /** What a reviewer looks at first. The other columns follow in the file's order. */
    private static final List<String> LEADING = List.of(
            "id",
            "status",
            "peak_to_peak_nT",
            "burial_m",
            "moment_Am2",
            "position_error_m",
            "class",
            "comment",
            "doubts");

    private static final Map<String, String> HEADINGS = Map.of(
            "peak_to_peak_nT",
            "size (nT)",
            "burial_m",
            "burial (m)",
            "moment_Am2",
            "moment (A m²)",
            "position_error_m",
            "± (m)");
    private static final Set<String> EDITABLE =
            Set.of("id", "status", "class", "comment", Channels.EASTING, Channels.NORTHING);

    private transient List<Channel> channels = List.of();
    private transient List<List<String>> cells = List.of();
    private transient List<TargetMark> marks = List.of();

    /** A list read into memory. */
    record Content(List<Channel> channels, List<List<String>> cells, List<TargetMark> marks) {
        static Content of(TargetList list) {
            Table table = list.targets().inMemory();
            List<Channel> channels = Stream.concat(LEADING.stream().filter(table::has), table.names().stream())
                    .distinct()
                    .map(table::channel)
                    .toList();
            return new Content(
                    channels,
                    channels.stream().map(TargetTable::aligned).toList(),
                    TargetMark.listOf(new TargetList(list.name(), list.picking(), table)));
        }
    }

    /** Returns a column's cells. Numbers are filled out with zeros, so that their points stand in line. */
    private static List<String> aligned(Channel channel) {
        List<String> texts = channel.texts();
        // These columns have a few significant digits, and zeros would claim more.
        if (channel.name().matches("moment_(error_)?Am2|.*_kg|analytic_signal.*")) {
            return texts;
        }
        Predicate<String> plain = text -> !channel.isText() && text.matches("-?\\d+(\\.\\d+)?");
        int decimals = texts.stream()
                .filter(plain)
                .mapToInt(text -> new BigDecimal(text).scale())
                .max()
                .orElse(0);
        return texts.stream()
                .map(text -> plain.test(text)
                        ? new BigDecimal(text)
                                .setScale(decimals, RoundingMode.UNNECESSARY)
                                .toPlainString()
                        : text)
                .toList();
    }

    /** Returns whether the columns have changed. If not, their widths and the sorting stay. */
    boolean show(Content content) {
        boolean changed = !content.channels.stream()
                .map(Channel::name)
                .toList()
                .equals(channels.stream().map(Channel::name).toList());
        channels = content.channels;
        cells = content.cells;
        marks = content.marks;
        if (changed) {
            fireTableStructureChanged();
        } else {
            fireTableDataChanged();
        }
        return changed;
    }

    TargetMark mark(int row) {
        return marks.get(row);
    }

    Channel channel(int column) {
        return channels.get(column);
    }

    OptionalInt rowOf(MapFeature feature) {
        return IntStream.range(0, marks.size())
                .filter(row -> mark(row).feature().key().equals(feature.key())
                        && mark(row).feature().item().equals(feature.item()))
                .findFirst();
    }

    /** Returns how the targets have been decided, in words. */
    String tally() {
        StringBuilder tally = new StringBuilder(Numbers.count(marks.size(), "target"));
        int column = channels.stream().map(Channel::name).toList().indexOf("status");
        if (column >= 0) {
            for (Status status : List.of(Status.ACCEPTED, Status.REJECTED)) {
                int count = Collections.frequency(cells.get(column), status.cell());
                tally.append(", ").append(count).append(' ').append(status.word());
            }
        }
        for (String caution : List.of(Target.LOST, Target.CHANGED)) {
            long count = marks.stream()
                    .filter(mark -> mark.caution().contains(caution))
                    .count();
            if (count > 0) {
                tally.append(", ").append(count).append(' ').append(caution);
            }
        }
        return tally.toString();
    }

    @Override
    public int getRowCount() {
        return marks.size();
    }

    @Override
    public int getColumnCount() {
        return channels.size();
    }

    @Override
    public String getColumnName(int column) {
        return HEADINGS.getOrDefault(channel(column).name(), channel(column).name());
    }

    @Override
    public String getValueAt(int row, int column) {
        return cells.get(column).get(row);
    }

    @Override
    public boolean isCellEditable(int row, int column) {
        return EDITABLE.contains(channel(column).name());
    }

    @Override
    public void setValueAt(Object value, int row, int column) {
        String name = channel(column).name();
        String text = String.valueOf(value).strip();
        String old = getValueAt(row, column);
        MapFeature target = mark(row).feature();
        FlowLine edit = TargetEdits.edit(List.of(target));
        // Giving a changed target the same status again confirms its review.
        boolean confirms = name.equals("status") && mark(row).caution().contains(Target.CHANGED);
        if ((confirms || !text.equals(old))
                && !(text.equals(Status.OPEN.word()) && name.equals("status") && old.isEmpty())) {
            Edits.run(
                    switch (name) {
                        case "id" -> edit.with("rename", text);
                        case "status" -> edit.with(name, text);
                        case Channels.EASTING -> edit.with("move-to", text + "," + Numbers.exact(target.northing()));
                        case Channels.NORTHING -> edit.with("move-to", Numbers.exact(target.easting()) + "," + text);
                        default -> text.isEmpty() ? edit.with("clear", name) : edit.with(name, text);
                    });
        }
    }
}
