package org.lodeline.flow.importing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lodeline.flow.Feedback;
import org.lodeline.numerics.Statistics;
import org.lodeline.survey.Channel;
import org.lodeline.survey.Channels;
import org.lodeline.survey.Numbers;
import org.lodeline.survey.RawRecord;
import org.lodeline.survey.Survey;
import org.lodeline.survey.Table;

/**
 * Finds the rows of a table that a survey has already. The bytes of a file do not show that: a copy may be compressed,
 * saved again, cut or mended, and a log grows while it is written.
 */
final class DuplicateReadings {
    /** Another sensor's log may agree in a few rows. A copy agrees in nearly all of the time that both cover. */
    private static final double MIN_SHARE = 0.9;

    /** Two sensors cannot agree in this many different values, as each has noise of its own. */
    private static final int MIN_DISTINCT_VALUES = 20;

    /** No layback or change of datum moves readings farther than this. */
    private static final double MAX_SHIFT_METRES = 2000;

    private static final double METRES_PER_DEGREE = 111_000;

    private final List<Known> known = new ArrayList<>();

    /** The rows of a table, and the raw records that have them already. */
    private record Overlap(BitSet rows, List<String> holders) {
        Overlap() {
            this(new BitSet(), new ArrayList<>());
        }

        void add(BitSet more, Known holder) {
            rows.or(more);
            holders.add(holder.name());
        }

        /** Returns the start of a warning. */
        String leftOut(Path path, Table table) {
            int count = rows.cardinality();
            return "Left out " + (count == table.rowCount() ? "" : Numbers.count(count, "reading") + " of ") + path;
        }
    }

    /** A raw record, with the span of each clock read once, as that rules out nearly every table. */
    private record Known(String name, Table readings, Map<String, DoubleSummaryStatistics> spanByClock) {
        DoubleSummaryStatistics span(String clock) {
            return spanByClock.computeIfAbsent(clock, unused -> Statistics.summary(readings.numbers(clock)));
        }
    }

    DuplicateReadings(Survey survey) {
        survey.all(RawRecord.TYPE).forEach(this::add);
    }

    /** Takes a record as the survey stores it, so that its values need not stay in memory. */
    void add(RawRecord record) {
        known.add(new Known(record.name(), record.readings(), new HashMap<>()));
    }

    /** Returns the rows of a file's table that the survey lacks, and warns of the others. */
    Table newRows(Path path, Table table, Feedback feedback) {
        Known incoming = new Known("", table, new HashMap<>());
        BitSet taken = new BitSet();
        Overlap copied = new Overlap();
        Overlap moved = new Overlap();
        List<String> rivals = new ArrayList<>();
        for (Known other : known) {
            BitSet same = sharedRows(incoming, other, taken, name -> true);
            BitSet repeated = same.cardinality() == table.rowCount() ? same : repeatedRows(incoming, other, taken);
            boolean elsewhere = repeated.cardinality() > same.cardinality();
            BitSet shared = elsewhere ? repeated : same;
            if (shared.isEmpty()) {
                continue;
            }
            if (addsTo(table, other.readings()) || (elsewhere && !isNear(table, other.readings()))) {
                rivals.add(other.name());
            } else {
                (elsewhere ? moved : copied).add(shared, other);
                taken.or(shared);
            }
        }
        if (!rivals.isEmpty() && taken.cardinality() < table.rowCount()) {
            feedback.warn(path + " repeats readings of " + String.join(", ", rivals) + ", but with positions or sensors"
                    + " of its own, so the survey now has both. Remove the lines of one.");
        }
        if (!copied.rows().isEmpty()) {
            feedback.warn(copied.leftOut(path, table) + ": the survey has the same readings already, as "
                    + String.join(", ", copied.holders()) + ".");
        }
        if (!moved.rows().isEmpty()) {
            feedback.warn(moved.leftOut(path, table) + ": it repeats the times and fields of "
                    + String.join(", ", moved.holders()) + ", with other positions or details. If it is the right one,"
                    + " give it alone, or save it under the other's name and update the survey.");
        }
        return taken.isEmpty()
                ? table
                : table.select(IntStream.range(0, table.rowCount())
                        .filter(row -> !taken.get(row))
                        .toArray());
    }

    /** Returns the rows whose times and fields another record has, whatever their positions. */
    private static BitSet repeatedRows(Known incoming, Known other, BitSet taken) {
        Table table = incoming.readings();
        List<String> fields = Channels.READINGS.stream()
                .filter(name -> table.has(name) && other.readings().has(name))
                .limit(1)
                .toList();
        if (fields.isEmpty() || !table.has(Channels.TIME) || !other.readings().has(Channels.TIME)) {
            return new BitSet();
        }
        BitSet rows = sharedRows(incoming, other, taken, name -> name.equals(Channels.TIME) || fields.contains(name));
        if (rows.isEmpty()) {
            return rows;
        }
        double[] values = table.numbers(fields.get(0));
        long distinct = rows.stream()
                .mapToDouble(row -> values[row])
                .distinct()
                .limit(MIN_DISTINCT_VALUES)
                .count();
        return distinct < MIN_DISTINCT_VALUES ? new BitSet() : rows;
    }

    /** Returns false if two tables have positions of one kind, and their areas lie far apart. */
    private static boolean isNear(Table table, Table held) {
        boolean geographic = table.has(Channels.LON) && held.has(Channels.LON);
        double margin = MAX_SHIFT_METRES / (geographic ? METRES_PER_DEGREE : 1);
        for (String axis :
                geographic ? List.of(Channels.LON, Channels.LAT) : List.of(Channels.EASTING, Channels.NORTHING)) {
            DoubleSummaryStatistics ours = Statistics.summary(table.numbersOrMissing(axis));
            DoubleSummaryStatistics theirs = Statistics.summary(held.numbersOrMissing(axis));
            if (ours.getCount() > 0
                    && theirs.getCount() > 0
                    && Math.max(ours.getMin() - theirs.getMax(), theirs.getMin() - ours.getMax()) > margin) {
                return false;
            }
        }
        return true;
    }

    /** Returns whether a table has a sensor that another lacks, or positions that cannot be compared with its. */
    private static boolean addsTo(Table table, Table held) {
        List<String> places =
                Stream.of(Channels.LON, Channels.EASTING).filter(table::has).toList();
        return (!places.isEmpty() && places.stream().noneMatch(held::has))
                || !table.sensorChannels(Channels.TOTAL_FIELD).stream().allMatch(held::has);
    }

    /** Returns the rows that another record has in some channels, besides those that are accounted for already. */
    private static BitSet sharedRows(Known incoming, Known other, BitSet taken, Predicate<String> compared) {
        Table table = incoming.readings();
        Table held = other.readings();
        List<String> names = table.channels().stream()
                .filter(channel -> !channel.isText()
                        && held.has(channel.name())
                        && !held.channel(channel.name()).isText())
                .map(Channel::name)
                .filter(compared)
                .collect(Collectors.toCollection(ArrayList::new));
        // UTC depends on the options, so the logger's own clock is compared where there is one.
        String clock = names.contains(Channels.COMPUTER_TIME) ? Channels.COMPUTER_TIME : Channels.TIME;
        names.removeIf(name -> name.equals(Channels.TIME) && !name.equals(clock));
        BitSet rows = new BitSet();
        if (!names.contains(clock)) {
            return table.names().equals(held.names()) ? untimedCopies(incoming, other, names, taken) : rows;
        }
        double from = Math.max(incoming.span(clock).getMin(), other.span(clock).getMin());
        double to = Math.min(incoming.span(clock).getMax(), other.span(clock).getMax());
        if (from > to || !isSameKind(table, held, names)) {
            return rows;
        }
        // A log with coarse times may have equal rows, and each of the record's accounts for only one.
        Map<Long, Integer> unused = new HashMap<>();
        double[] heldTimes = held.numbers(clock);
        long[] theirs = fingerprints(held, names);
        IntStream.range(0, theirs.length)
                .filter(row -> !(heldTimes[row] < from || heldTimes[row] > to))
                .forEach(row -> unused.merge(theirs[row], 1, Integer::sum));
        long[] ours = fingerprints(table, names);
        for (int row = taken.nextClearBit(0); row < ours.length; row = taken.nextClearBit(row + 1)) {
            if (unused.getOrDefault(ours[row], 0) > 0) {
                unused.merge(ours[row], -1, Integer::sum);
                rows.set(row);
            }
        }
        double[] times = table.numbers(clock);
        taken.stream().forEach(row -> times[row] = Double.NaN);
        long inCommonTime = Math.min(countBetween(times, from, to), countBetween(heldTimes, from, to));
        return rows.cardinality() >= MIN_SHARE * inCommonTime ? rows : new BitSet();
    }

    /** Without times, a copy has the same channels, and nearly all the rows of the shorter table are in both. */
    private static BitSet untimedCopies(Known incoming, Known other, List<String> names, BitSet taken) {
        BitSet rows = new BitSet();
        for (String axis : List.of(Channels.LON, Channels.LAT, Channels.EASTING, Channels.NORTHING)) {
            if (names.contains(axis)
                    && (incoming.span(axis).getMin() > other.span(axis).getMax()
                            || incoming.span(axis).getMax() < other.span(axis).getMin())) {
                return rows;
            }
        }
        long[] ours = fingerprints(incoming.readings(), names);
        long[] theirs = fingerprints(other.readings(), names);
        if (Arrays.equals(ours, theirs)) {
            rows.set(0, ours.length);
            return rows;
        }
        // Bare values may agree by chance, but not together with their places.
        if (Stream.of(Channels.LON, Channels.EASTING).noneMatch(names::contains)
                || Channels.READINGS.stream().noneMatch(names::contains)) {
            return rows;
        }
        Arrays.sort(theirs);
        for (int row = taken.nextClearBit(0); row < ours.length; row = taken.nextClearBit(row + 1)) {
            rows.set(row, Arrays.binarySearch(theirs, ours[row]) >= 0);
        }
        int comparable = Math.min(ours.length - taken.cardinality(), theirs.length);
        return rows.cardinality() >= Math.max(MIN_DISTINCT_VALUES, MIN_SHARE * comparable) ? rows : new BitSet();
    }

    /** A receiver's log shares times and positions with a magnetometer's, and is no copy of it. */
    private static boolean isSameKind(Table table, Table held, List<String> shared) {
        return table.names().equals(held.names()) || Channels.READINGS.stream().anyMatch(shared::contains);
    }

    private static long countBetween(double[] times, double from, double to) {
        return Arrays.stream(times).filter(time -> time >= from && time <= to).count();
    }

    /** Returns 64 bits for each row that depend on all its values. Times count to the microsecond that CSV keeps. */
    private static long[] fingerprints(Table table, List<String> names) {
        long[] prints = new long[table.rowCount()];
        for (String name : names) {
            double[] values = table.numbers(name);
            boolean time = table.channel(name).unit().equals(Channels.EPOCH_SECONDS);
            for (int row = 0; row < prints.length; row++) {
                long bits = time ? Math.round(values[row] * 1e6) : Double.doubleToLongBits(values[row] + 0.0);
                // Fibonacci hashing: the factor is 2^64 over the golden ratio.
                long mixed = (prints[row] ^ bits) * 0x9E3779B97F4A7C15L;
                prints[row] = mixed ^ (mixed >>> 29);
            }
        }
        return prints;
    }
}
