package org.lodeline.readers;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Numbers;

/** Gathers the times of one clock from a file's date and time cells. */
final class Clock {
    static final double SECONDS_PER_DAY = 86_400;

    /** MATLAB's day number of 1970-01-01. */
    private static final int SERIAL_DAY_OF_1970 = 719_529;

    private static final Pattern TIME = Pattern.compile(
            "(?:(.*?)[T_"
                    + " ,]+)?(\\d{1,2}):(\\d{2})(?::(\\d{2}(?:[.,]\\d+)?))?\\s*([AP]M)?\\s*(Z|UTC|GMT|([+-])(\\d{2}):?(\\d{2})?)?",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern PACKED = Pattern.compile("\\d{1,6}([.,]\\d+)?");

    /** Packed times that all stay below 00:24:00 are as likely hhmm, hours or parts of a day. */
    private static final double LEAST_SURE_PACKED = 2400;

    private final Dates dates;

    private final IntStream.Builder dateIndices = IntStream.builder();
    private final DoubleStream.Builder seconds = DoubleStream.builder();
    private final BitSet zoned = new BitSet();
    private int count;
    private boolean anyUnzoned;
    private double largestPacked = -1;
    private long firstPackedLine;

    /**
     * A time that has been read but not yet kept.
     *
     * @param dateIndex -1 if the seconds count from 1970
     * @param seconds NaN if the time is missing
     */
    record Reading(int dateIndex, double seconds, boolean zoned) {
        static final Reading MISSING = new Reading(-1, Double.NaN, true);
    }

    Clock(Optional<ReaderOptions.DateOrder> order) {
        dates = new Dates(order);
    }

    /** Returns whether a cell alone can give a time: it has a date. */
    static boolean hasDate(String cell) {
        Matcher time = TIME.matcher(cell);
        return time.matches() ? time.group(1) != null : !cell.matches("[+-]?[\\d]*[.,]?\\d*([eE][+-]?\\d+)?");
    }

    /** Reads a date and a time of day. One cell may hold both, and the other is then null. */
    Reading read(@Nullable String dateCell, @Nullable String timeCell, long line) {
        if ((dateCell != null && NumberCells.isMissing(dateCell))
                || (timeCell != null && NumberCells.isMissing(timeCell))) {
            return Reading.MISSING;
        }
        String cell = Objects.requireNonNullElse(timeCell, Objects.requireNonNullElse(dateCell, ""));
        Matcher time = TIME.matcher(cell);
        if (time.matches()) {
            String date = time.group(1) != null ? time.group(1) : dateCell == null ? "" : dateOf(dateCell);
            double sinceMidnight = secondOfDay(cell, time) - zoneSeconds(time);
            return new Reading(dates.add(date, line), sinceMidnight, time.group(6) != null);
        }
        if (dateCell == null || timeCell == null) {
            return new Reading(dates.add(cell, line), 0, false);
        }
        double sinceMidnight = unpack(cell, line);
        return new Reading(dates.add(dateOf(dateCell), line), sinceMidnight, false);
    }

    /** Reads ge0mlib's pair of numbers. */
    static Reading ofSerialDay(double day, double secondOfDay, boolean utc) {
        return new Reading(-1, (day - SERIAL_DAY_OF_1970) * SECONDS_PER_DAY + secondOfDay, utc);
    }

    void keep(Reading reading) {
        dateIndices.add(reading.dateIndex());
        seconds.add(reading.seconds());
        zoned.set(count++, reading.zoned());
        anyUnzoned |= !reading.zoned();
    }

    /** Returns whether any time named no zone. */
    boolean hasUnzonedTimes() {
        return anyUnzoned;
    }

    /** Returns the times as written, in seconds since 1970; those with a zone in UTC. Call it once. */
    double[] times(Path file) {
        if (largestPacked >= 0 && largestPacked < LEAST_SURE_PACKED) {
            throw DataException.at(
                    file,
                    firstPackedLine,
                    "the times are bare numbers that may be hhmmss, hhmm or hours; write them as hh:mm:ss");
        }
        long[] days = dates.epochDays(file);
        int[] indices = dateIndices.build().toArray();
        double[] times = seconds.build().toArray();
        for (int row = 0; row < times.length; row++) {
            times[row] += indices[row] < 0 ? 0 : days[indices[row]] * SECONDS_PER_DAY;
        }
        return times;
    }

    /** Returns the times in UTC, given the offset of those that name no zone. */
    double[] toUtc(double[] times, double offsetSeconds) {
        return IntStream.range(0, times.length)
                .mapToDouble(row -> times[row] - (zoned.get(row) ? 0 : offsetSeconds))
                .toArray();
    }

    /** A spreadsheet may add a time of midnight to a date. */
    private static String dateOf(String dateCell) {
        if (dateCell.indexOf(':') < 0) {
            return dateCell;
        }
        Matcher time = TIME.matcher(dateCell);
        return time.matches() && time.group(1) != null ? time.group(1) : dateCell;
    }

    private static double secondOfDay(String cell, Matcher time) {
        int hour = Integer.parseInt(time.group(2));
        String half = time.group(5);
        if (half != null) {
            hour = hour < 1 || hour > 12 ? Integer.MAX_VALUE : hour % 12 + (half.equalsIgnoreCase("PM") ? 12 : 0);
        }
        return checked(
                cell,
                hour,
                Integer.parseInt(time.group(3)),
                time.group(4) == null ? 0 : Double.parseDouble(time.group(4).replace(',', '.')));
    }

    private static double zoneSeconds(Matcher time) {
        if (time.group(7) == null) {
            return 0;
        }
        int minutes =
                60 * Integer.parseInt(time.group(8)) + (time.group(9) == null ? 0 : Integer.parseInt(time.group(9)));
        return (time.group(7).equals("-") ? -60 : 60) * minutes;
    }

    private double unpack(String cell, long line) {
        if (!PACKED.matcher(cell).matches()) {
            throw BadRecord.of(cell, "a time of day");
        }
        double packed = Double.parseDouble(cell.replace(',', '.'));
        int minutes = (int) (packed / 100);
        double sinceMidnight = checked(cell, minutes / 100, minutes % 100, Numbers.round(packed - 100.0 * minutes, 6));
        firstPackedLine = largestPacked < 0 ? line : firstPackedLine;
        // Six digits, leading zeros included, can only be hhmmss.
        largestPacked = Math.max(largestPacked, cell.matches("\\d{6}.*") ? LEAST_SURE_PACKED : packed);
        return sinceMidnight;
    }

    /** Allows a leap second, and 24:00:00. */
    private static double checked(String cell, int hour, int minute, double second) {
        double sinceMidnight = 3600.0 * hour + 60 * minute + second;
        if (minute > 59 || second >= 61 || sinceMidnight >= SECONDS_PER_DAY + 1) {
            throw BadRecord.of(cell, "a time of day");
        }
        return sinceMidnight;
    }
}
