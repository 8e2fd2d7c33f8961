package org.lodeline.corrections.levelling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.lodeline.corrections.ChangeSummary;
import org.lodeline.corrections.Correction;
import org.lodeline.corrections.WorkingChannel;
import org.lodeline.corrections.fitting.RobustFit;
import org.lodeline.corrections.fitting.SurveyBlocks;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.Declaration;
import org.lodeline.flow.EarlierRun;
import org.lodeline.flow.Feedback;
import org.lodeline.flow.Operation;
import org.lodeline.flow.OperationContext;
import org.lodeline.flow.Parameter;
import org.lodeline.numerics.Statistics;
import org.lodeline.survey.Channels;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Line;
import org.lodeline.survey.Numbers;
import org.openide.util.lookup.ServiceProvider;

/**
 * Removes the steps between blocks, each of which is the lines of one file. A step is the median difference of near
 * readings of two blocks, less what the field's slope explains, and least squares closes the steps over all blocks. A
 * geological edge along a join passes for a step.
 */
@ServiceProvider(service = Operation.class)
public final class JoinBlocks implements Operation {
    /** This reaches the next block's nearest line, but not the one beyond. */
    private static final double REACH_PER_SPACING = 1.5;

    /** Each sensor of an array is compared with itself, and may be on the far side of the array in the next block. */
    private static final double ARRAY_REACH_PER_SPACING = 2;

    /** A median of fewer ties cannot outvote a bad one. */
    private static final int MIN_TIES = 3;

    /** A file of fewer lines is taken for a part of a day's work, and not for a block of its own. */
    private static final int MIN_BLOCK_LINES = 3;

    private static final int STEPS_SHOWN = 6;

    private static final Parameter<Double> REACH = Parameter.positive(
            "reach",
            "m",
            "Readings of two blocks are compared if they are within this distance. Default: 1.5 line"
                    + " spacings, or 2 for an array of sensors.");

    private static final Parameter<List<HeldOffset>> HELD = Parameter.repeated(
            "hold",
            HeldOffset::parse,
            "A block whose offset is known, as 'SENSOR:OFFSET:RECORD', where RECORD is the name of its raw record."
                    + " Lodeline logs these when it keeps the earlier blocks' levels for data that are added to a large survey.");

    private static final Parameter<Boolean> IF_BLOCKS = Parameter.toggle(
            "if-blocks",
            "Do nothing unless the lines come from several files, each of three lines or more, and some of those meet.");

    @Override
    public Declaration declaration() {
        return new Declaration(
                "join-blocks",
                "Join Blocks",
                Declaration.Menu.LINES,
                3300,
                Declaration.Needs.POSITIONS,
                "Removes the steps in level between blocks that touch or overlap. The lines of each file"
                        + " are one block, and the first block keeps its level. What was removed is kept as the"
                        + " channel removed_block_offset.",
                List.of(WorkingChannel.OPTION, REACH, IF_BLOCKS, HELD, Parameter.LINES));
    }

    @Override
    public void run(Arguments arguments, OperationContext context) {
        String channel = WorkingChannel.toCorrect(context);
        List<Line> lines = context.lines(channel, Channels.EASTING);
        if (arguments.get(IF_BLOCKS) && !areBlocks(lines)) {
            context.feedback().note("The files are no separate blocks, so there are none to join.");
            return;
        }
        SurveyBlocks blocks = new SurveyBlocks(lines);
        double reach = context.settle(
                REACH,
                () -> Numbers.significant(
                        (lines.get(0).readings().isArray() ? ARRAY_REACH_PER_SPACING : REACH_PER_SPACING)
                                * WorkingChannel.lineSpacingMetres(lines, context, REACH),
                        2));
        List<HeldOffset> held = arguments.find(HELD).orElse(List.of());
        Optional<EarlierRun> earlier = context.earlierRun();
        if (earlier.isPresent() && earlier.get().isExtended()) {
            held = HeldOffset.ofFirstBlocks(blocks, lines, context.earlierLines(), channel);
            context.resettle(HELD, held);
        }
        Map<Integer, double[]> offsets = new HashMap<>();
        for (int sensor : Correction.sensors(lines, channel)) {
            List<SurveyBlocks.Tie> ties = blocks.ties(
                    lines,
                    sensor,
                    line -> Correction.sensors(line, channel).contains(sensor)
                            ? Correction.BLOCK.usable(line.readings(), channel, sensor)
                            : Correction.constant(line, Double.NaN),
                    reach);
            Optional<double[]> solved = offsets(
                    blocks,
                    ties,
                    sensor,
                    known(held, blocks, sensor),
                    WorkingChannel.unitOf(lines, channel),
                    context.feedback());
            if (solved.isEmpty() && arguments.get(IF_BLOCKS)) {
                context.feedback().warn("No two files' lines meet, so the levels of the files are left as they are.");
                return;
            }
            offsets.put(
                    sensor,
                    solved.orElseThrow(() -> new DataException(
                            "No two files' lines meet; give a wider --reach, or import the other block")));
        }
        Correction.BLOCK.apply(
                lines,
                channel,
                context,
                (line, sensor) -> Correction.constant(
                        line,
                        Objects.requireNonNull(offsets.get(sensor))[
                                blocks.names().indexOf(line.settings().rawRecord())]));
    }

    private static boolean areBlocks(List<Line> lines) {
        Collection<Long> sizes = lines.stream()
                .collect(Collectors.groupingBy(line -> line.settings().rawRecord(), Collectors.counting()))
                .values();
        return sizes.size() > 1 && sizes.stream().allMatch(size -> size >= MIN_BLOCK_LINES);
    }

    /**
     * Returns each block's offset, or NaN where it is to be measured. Unless any is held, the first keeps its level.
     */
    private static double[] known(List<HeldOffset> held, SurveyBlocks blocks, int sensor) {
        double[] known = new double[blocks.names().size()];
        Arrays.fill(known, Double.NaN);
        for (HeldOffset block : held) {
            int index = blocks.names().indexOf(block.block());
            if (index < 0) {
                throw new DataException("No line is from a raw record " + block.block() + "; check --hold");
            }
            if (block.sensor() == sensor) {
                known[index] = block.offset();
            }
        }
        if (Arrays.stream(known).allMatch(Double::isNaN)) {
            known[0] = 0;
        }
        return known;
    }

    /** Returns what to subtract from each block, unless no two meet, and reports the steps that were measured. */
    private static Optional<double[]> offsets(
            SurveyBlocks blocks,
            List<SurveyBlocks.Tie> ties,
            int sensor,
            double[] known,
            String unit,
            Feedback feedback) {
        RobustFit fit = new RobustFit(blocks.names().size());
        Set<String> alone = new LinkedHashSet<>(blocks.names());
        List<String> steps = new ArrayList<>();
        Map<List<Integer>, List<SurveyBlocks.Tie>> tiesByPair = ties.stream()
                .collect(Collectors.groupingBy(
                        tie -> List.of(
                                blocks.blockOf(tie.first().line()),
                                blocks.blockOf(tie.second().line())),
                        LinkedHashMap::new,
                        Collectors.toList()));
        for (Map.Entry<List<Integer>, List<SurveyBlocks.Tie>> pair : tiesByPair.entrySet()) {
            int count = pair.getValue().size();
            if (count < MIN_TIES) {
                continue;
            }
            int earlier = pair.getKey().get(0);
            int later = pair.getKey().get(1);
            double step = Statistics.median(pair.getValue().stream()
                    .mapToDouble(SurveyBlocks.Tie::difference)
                    .toArray());
            // An offset that is known is no unknown of the equation, and goes to its other side.
            boolean earlierKnown = !Double.isNaN(known[earlier]);
            boolean laterKnown = !Double.isNaN(known[later]);
            fit.add(
                    new int[] {earlier, later},
                    new double[] {earlierKnown ? 0 : 1, laterKnown ? 0 : -1},
                    step - (earlierKnown ? known[earlier] : 0) + (laterKnown ? known[later] : 0),
                    count);
            alone.remove(blocks.names().get(earlier));
            alone.remove(blocks.names().get(later));
            steps.add("For sensor " + sensor + ", " + blocks.names().get(later) + " reads "
                    + ChangeSummary.withUnit(Numbers.brief(Math.abs(step), 3), unit)
                    + (step > 0 ? " below " : " above ") + blocks.names().get(earlier) + ", measured at "
                    + Numbers.count(count, "place") + " where they meet.");
        }
        steps.stream().limit(STEPS_SHOWN).forEach(feedback::note);
        if (steps.size() > STEPS_SHOWN) {
            feedback.note("For sensor " + sensor + ", " + Numbers.count(steps.size() - STEPS_SHOWN, "more step")
                    + " between blocks were measured.");
        }
        if (alone.size() == blocks.names().size()) {
            return Optional.empty();
        }
        if (!alone.isEmpty()) {
            feedback.warn("No other block meets " + ChangeSummary.firstFew(alone) + ", which stays as it is.");
        }
        double[] solved = fit.solvePlain();
        Arrays.setAll(solved, block -> Double.isNaN(known[block]) ? solved[block] : known[block]);
        return Optional.of(solved);
    }
}
