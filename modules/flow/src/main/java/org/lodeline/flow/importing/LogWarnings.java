package org.lodeline.flow.importing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.lodeline.flow.Feedback;
import org.lodeline.flow.io.Dataset;
import org.lodeline.flow.io.FormatReader;
import org.lodeline.flow.io.Instrument;
import org.lodeline.survey.Channels;
import org.lodeline.survey.Numbers;
import org.lodeline.survey.RawRecord;
import org.lodeline.survey.Table;

/** What an import must say of logs that lack UTC or positions. A receiver's log among them answers both. */
final class LogWarnings {
    private final Set<String> ofStampedLogs = new HashSet<>();
    private final Set<String> ofOtherFiles = new HashSet<>();
    private final List<Path> timed = new ArrayList<>();
    private final List<Path> untimed = new ArrayList<>();
    private boolean anyReceiver;
    private boolean stampedReceiver;

    void add(FormatReader.Result file) {
        List<Table> tables = ((Dataset.Rows) file.data()).parts();
        boolean stamped = tables.stream().allMatch(table -> table.has(Channels.COMPUTER_TIME));
        file.utcDoubt().ifPresent((stamped ? ofStampedLogs : ofOtherFiles)::add);
        for (int part = 0; part < tables.size(); part++) {
            Table table = tables.get(part);
            anyReceiver |= isOfReceiver(table);
            // A gyro's stamps are in doubt themselves, or else the user has given their zone.
            stampedReceiver |= stamped
                    && file.instruments().get(part) == Instrument.NAVIGATION
                    && file.utcDoubt().isEmpty();
        }
    }

    /** Takes a record that an earlier step of the same rebuild has read. */
    void addEarlier(RawRecord record) {
        anyReceiver |= isOfReceiver(record.readings());
        stampedReceiver |= record.readings().has(Channels.COMPUTER_TIME)
                && Instrument.NAVIGATION.name().equals(record.source().instrument())
                && !record.source().utcAssumed();
    }

    private static boolean isOfReceiver(Table table) {
        return table.has(Channels.TIME)
                && Positions.isGeographic(table)
                && Channels.READINGS.stream().noneMatch(table::has);
    }

    void addUnplaced(Path path, Table readings) {
        (readings.has(Channels.TIME) ? timed : untimed).add(path);
    }

    void report(Feedback feedback, Consumer<String> withdrawWarning) {
        if (stampedReceiver) {
            ofStampedLogs.stream()
                    .filter(doubt -> !ofOtherFiles.contains(doubt))
                    .forEach(withdrawWarning);
        }
        if (anyReceiver && !timed.isEmpty()) {
            feedback.note(
                    Numbers.count(timed.size(), "magnetometer record")
                            + " without positions can take them from the receiver, by tie-clocks and merge-sensors, which process runs by itself.");
        } else if (stampedReceiver && !ofStampedLogs.isEmpty()) {
            feedback.note("Until tie-clocks is run, a logger's times are taken as UTC.");
        }
        if (!anyReceiver) {
            warnOfNoPositions(timed, " That is as it should be if it is a base station's.", feedback);
        }
        warnOfNoPositions(untimed, "", feedback);
    }

    private static void warnOfNoPositions(List<Path> files, String remark, Feedback feedback) {
        for (Path path : files) {
            feedback.warn(path + " has no positions, so it is kept as a raw record and makes no line." + remark);
        }
    }
}
