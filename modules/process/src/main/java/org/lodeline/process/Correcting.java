package org.lodeline.process;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.lodeline.flow.io.Instrument;
import org.lodeline.survey.Channels;
import org.lodeline.survey.RawRecord;
import org.lodeline.survey.Survey;

/** Chooses and runs the corrections that the survey has the means for. */
final class Correcting {
    private static final int LEAST_BLOCK_LINES = 3;

    private final Steps steps;
    private final String source;

    /** Takes the channel to correct. */
    Correcting(Steps steps, String source) {
        this.steps = steps;
        this.source = source;
    }

    /** Returns the channel that has the corrected values so far. */
    String channel() {
        String corrected = source + "_corrected";
        return steps.survey().channelNames().contains(corrected) ? corrected : source;
    }

    void removeDiurnal() {
        Survey survey = steps.survey();
        Set<String> sources =
                survey.lines().stream().map(line -> line.settings().rawRecord()).collect(Collectors.toSet());
        List<RawRecord> unplaced = survey.all(RawRecord.TYPE).stream()
                .filter(record ->
                        record.readings().has(Channels.TIME, Channels.TOTAL_FIELD) && !sources.contains(record.name()))
                .filter(record -> !record.readings().has(Channels.COMPUTER_TIME))
                .toList();
        // A table that took its positions from a receiver is the survey itself.
        boolean merged = survey.lines().stream()
                .anyMatch(line ->
                        survey.find(RawRecord.TYPE, line.settings().rawRecord()).isEmpty()
                                && !line.readings().has(Channels.COMPUTER_TIME));
        if (unplaced.stream()
                        .anyMatch(record -> Instrument.BASE_STATION
                                .name()
                                .equals(record.source().instrument()))
                || unplaced.size() > (merged ? 1 : 0)) {
            steps.runOrWarn("diurnal", List.of("--channel", source, "--uncovered", "keep"));
        }
    }

    /**
     * Levels lines that cover an area. Blocks are joined only where lines are close, as geology would else pass for a
     * step.
     */
    void level(boolean closeLines) {
        steps.runOrWarn("heading-effect", List.of("--channel", source, "--method", "function", "--if-significant"));
        Collection<Long> blockSizes = steps.survey().lines().stream()
                .collect(Collectors.groupingBy(line -> line.settings().rawRecord(), Collectors.counting()))
                .values();
        if (closeLines && blockSizes.size() > 1 && blockSizes.stream().allMatch(size -> size >= LEAST_BLOCK_LINES)) {
            steps.runOrWarn("join-blocks", List.of("--channel", source));
        }
        steps.runOrWarn("level", List.of("--channel", source, "--if-tied"));
    }
}
