package org.lodeline.readers;

import java.util.List;
import java.util.Optional;
import org.lodeline.survey.Channels;

/** The one or two columns of a table that give the times of one clock. */
final class TimeColumns {
    private final String channel;
    private final int dateIndex;
    private final int timeIndex;
    private final boolean serial;
    private final Clock clock;
    private Clock.Reading pending = Clock.Reading.MISSING;

    private TimeColumns(
            String channel, int dateIndex, int timeIndex, boolean serial, Optional<ReaderOptions.DateOrder> order) {
        this.channel = channel;
        this.dateIndex = dateIndex;
        this.timeIndex = timeIndex;
        this.serial = serial;
        clock = new Clock(order);
    }

    /** Finds the columns of a time channel. A time of day, or a bare number, needs a date beside it. */
    static Optional<TimeColumns> find(String channel, Header header, Optional<ReaderOptions.DateOrder> order) {
        int day = indexOf(header, channel, Column.Role.SERIAL_DAY);
        int second = indexOf(header, channel, Column.Role.SECOND_OF_DAY);
        if (day >= 0 && second >= 0) {
            return Optional.of(new TimeColumns(channel, day, second, true, order));
        }
        int date = indexOf(header, channel, Column.Role.DATE);
        int time = indexOf(header, channel, Column.Role.TIME);
        time = time < 0 && date >= 0 ? second : time;
        String first =
                time >= 0 && time < header.firstRow().size() ? header.firstRow().get(time) : "";
        boolean dated = date >= 0 || (time >= 0 && (NumberCells.isMissing(first) || Clock.hasDate(first)));
        return dated ? Optional.of(new TimeColumns(channel, date, time, false, order)) : Optional.empty();
    }

    private static int indexOf(Header header, String channel, Column.Role role) {
        return header.columns().stream()
                .map(column -> column.channel().equals(channel) && column.role() == role)
                .toList()
                .indexOf(true);
    }

    String channel() {
        return channel;
    }

    Clock clock() {
        return clock;
    }

    boolean uses(int index) {
        return index == dateIndex || index == timeIndex;
    }

    void read(List<String> fields, NumberCells cells, long line) {
        if (serial) {
            boolean missing =
                    NumberCells.isMissing(fields.get(dateIndex)) || NumberCells.isMissing(fields.get(timeIndex));
            pending = missing
                    ? Clock.Reading.MISSING
                    : Clock.ofSerialDay(
                            cells.required(fields.get(dateIndex)),
                            cells.required(fields.get(timeIndex)),
                            channel.equals(Channels.TIME));
        } else {
            pending = clock.read(
                    dateIndex < 0 ? null : fields.get(dateIndex), timeIndex < 0 ? null : fields.get(timeIndex), line);
        }
    }

    void keep() {
        clock.keep(pending);
    }
}
