package org.lodeline.process;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.lodeline.numerics.Statistics;
import org.lodeline.survey.Channels;
import org.lodeline.survey.Flag;
import org.lodeline.survey.Line;
import org.lodeline.survey.Table;

/** Chooses and runs the corrections that the survey has the means for. */
final class CorrectionSteps {
    /** A sensor that stays within the wander of its fixes for this long is a base station. */
    private static final double MIN_BASE_SECONDS = 600;

    private static final double BASE_WANDER_METRES = 10;

    /** Leaving out more of the readings than this would leave holes in the map. */
    private static final double MAX_DISTURBED_SHARE = 0.25;

    private final StepRunner steps;
    private final String source;

    /** Takes the channel to correct. */
    CorrectionSteps(StepRunner steps, String source) {
        this.steps = steps;
        this.source = source;
    }

    /** Returns the channel that has the corrected values so far. */
    String channel() {
        String corrected = source + "_corrected";
        return steps.survey().channelNames().contains(corrected) ? corrected : source;
    }

    /** Makes a base station of any file whose receiver stood still, while others moved. */
    static void takeStandingBase(StepRunner steps) {
        List<Line> lines = steps.survey().lines();
        List<Line> standing = lines.stream()
                .filter(line -> line.settings().wholeRecord()
                        && line.readings().has(Channels.TIME, Channels.TOTAL_FIELD, Channels.EASTING))
                .filter(line -> {
                    DoubleSummaryStatistics times =
                            Statistics.summary(line.readings().numbers(Channels.TIME));
                    return times.getMax() - times.getMin() > MIN_BASE_SECONDS
                            && line.readings().track(1).bounds().diagonal() < BASE_WANDER_METRES;
                })
                .toList();
        if (!standing.isEmpty() && standing.size() < lines.size()) {
            steps.summary.add(
                    JobSummary.Section.READ,
                    "The sensor of " + standing.get(0).name() + " stood still, so it is taken for a base station.");
            steps.runOrWarn(
                    StepKind.BASE_STATION,
                    standing.stream()
                            .map(line -> "--record=" + line.settings().rawRecord())
                            .toList());
            standing.forEach(line -> steps.run(StepKind.REMOVE, "--item", "PR/" + line.name()));
        }
    }

    void removeDiurnal() {
        List<String> options = List.of("--channel", source, "--if-base", "--uncovered=keep");
        steps.runOrWarn(StepKind.DIURNAL, options);
        List<Table> tables = steps.survey().lines().stream().map(Line::readings).toList();
        if (tables.stream()
                        .mapToLong(table -> Flag.DISTURBED.rows(table, 1).cardinality())
                        .sum()
                > MAX_DISTURBED_SHARE
                        * tables.stream().mapToLong(Table::rowCount).sum()) {
            steps.warn(
                    "The field was disturbed during so much of the survey that no map could be made without those readings, so they are used after all.");
            steps.runOrWarn(
                    StepKind.DIURNAL,
                    Stream.concat(options.stream(), Stream.of("--disturbed=keep"))
                            .toList());
        }
    }

    /**
     * Levels lines that cover an area. Blocks are joined only where lines are close, as geology would else pass for a
     * step.
     */
    void level(boolean closeLines) {
        steps.runOrWarn(StepKind.HEADING_EFFECT, List.of("--channel", source, "--method=function", "--if-significant"));
        if (closeLines) {
            steps.runOrWarn(StepKind.JOIN_BLOCKS, List.of("--channel", source, "--if-blocks"));
        }
        steps.runOrWarn(StepKind.LEVEL, List.of("--channel", source, "--if-tied"));
    }
}
