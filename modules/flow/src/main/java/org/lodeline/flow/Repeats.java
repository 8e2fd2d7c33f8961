package org.lodeline.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lodeline.survey.Channel;
import org.lodeline.survey.Channels;
import org.lodeline.survey.RawRecord;
import org.lodeline.survey.Survey;
import org.lodeline.survey.Table;

/**
 * Finds what a survey has of a table already. The bytes of a file do not show that: a copy may be compressed or saved
 * again, and a log grows while it is written.
 */
final class Repeats {
    private final List<Known> known = new ArrayList<>();

    /**
     * The first rows of a table, which a raw record holds.
     *
     * @param rowCount how many they are
     */
    record Overlap(String record, int rowCount) {}

    /** A raw record, with its first value read once, as it rules out nearly every table. */
    private static final class Known {
        private final RawRecord record;
        private @Nullable Double firstKey;

        Known(RawRecord record) {
            this.record = record;
        }

        boolean startsWith(String channel, double key) {
            if (firstKey == null) {
                firstKey = record.readings().numbers(channel)[0];
            }
            return firstKey.equals(key);
        }
    }

    Repeats(Survey survey) {
        survey.all(RawRecord.TYPE).forEach(this::add);
    }

    /** Takes a record as the survey stores it, so that its values need not stay in memory. */
    void add(RawRecord record) {
        known.add(new Known(record));
    }

    /** Returns how much of a table's start the survey has. A log that was imported as it grew is several records. */
    Optional<Overlap> of(Table table) {
        List<String> names = comparedChannels(table);
        if (names.isEmpty()) {
            return Optional.empty();
        }
        double[] keys = table.numbers(names.get(0));
        Optional<Overlap> found = Optional.empty();
        int start = 0;
        for (Known other : known) {
            Table held = other.record.readings();
            if (start < keys.length
                    && held.rowCount() > 0
                    && comparedChannels(held).equals(names)
                    && (held.rowCount() == keys.length || table.has(Channels.TIME))
                    && other.startsWith(names.get(0), keys[start])
                    && agree(table, start, held, names)) {
                start = Math.min(keys.length, start + held.rowCount());
                found = Optional.of(new Overlap(other.record.name(), start));
            }
        }
        return found;
    }

    /** UTC depends on the options, so the logger's own clock is compared where there is one. */
    private static List<String> comparedChannels(Table table) {
        return table.channels().stream()
                .filter(channel -> !channel.isText())
                .map(Channel::name)
                .filter(name -> !(name.equals(Channels.TIME) && table.has(Channels.COMPUTER_TIME)))
                .toList();
    }

    /** A log's last rows may lack values that a longer copy fills in from the records after them. */
    private static boolean agree(Table table, int start, Table held, List<String> names) {
        int shared = Math.min(table.rowCount() - start, held.rowCount());
        boolean sameLength = table.rowCount() == held.rowCount();
        return names.stream().allMatch(name -> {
            double[] own = table.numbers(name);
            double[] theirs = held.numbers(name);
            return IntStream.range(0, shared)
                    .allMatch(row -> Double.compare(own[start + row], theirs[row]) == 0
                            || (!sameLength && Double.isNaN(own[start + row] + theirs[row])));
        });
    }
}
