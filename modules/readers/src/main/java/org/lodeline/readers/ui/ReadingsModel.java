package org.lodeline.readers.ui;

import java.util.List;
import java.util.stream.IntStream;
import javax.swing.table.AbstractTableModel;
import org.lodeline.survey.Channel;
import org.lodeline.survey.Channels;
import org.lodeline.survey.Table;

/** The first rows of a table, as they would be printed. */
final class ReadingsModel extends AbstractTableModel {
    private static final int ROWS_SHOWN = 200;

    private final List<String> titles;
    private final List<List<String>> columns;

    ReadingsModel(Table readings) {
        Table first = readings.select(
                IntStream.range(0, Math.min(ROWS_SHOWN, readings.rowCount())).toArray());
        titles = first.channels().stream()
                .map(channel -> channel.name()
                        + (channel.unit().isEmpty() || channel.unit().equals(Channels.EPOCH_SECONDS)
                                ? ""
                                : " (" + channel.unit() + ")"))
                .toList();
        columns = first.channels().stream().map(Channel::texts).toList();
    }

    @Override
    public int getRowCount() {
        return columns.isEmpty() ? 0 : columns.get(0).size();
    }

    @Override
    public int getColumnCount() {
        return titles.size();
    }

    @Override
    public String getColumnName(int column) {
        return titles.get(column);
    }

    @Override
    public Object getValueAt(int row, int column) {
        return columns.get(column).get(row);
    }
}
