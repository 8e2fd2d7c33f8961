package org.lodeline.picking.peaks;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.Declaration;
import org.lodeline.flow.Memory;
import org.lodeline.flow.Operation;
import org.lodeline.flow.OperationContext;
import org.lodeline.flow.Parameter;
import org.lodeline.numerics.GaussianBlur;
import org.lodeline.numerics.Grid;
import org.lodeline.numerics.Peaks;
import org.lodeline.numerics.Statistics;
import org.lodeline.picking.api.Figure;
import org.lodeline.picking.api.Label;
import org.lodeline.picking.api.Target;
import org.lodeline.picking.api.Vector;
import org.lodeline.picking.list.KnownObjects;
import org.lodeline.picking.list.TargetList;
import org.lodeline.picking.list.TargetListEditor;
import org.lodeline.picking.search.FindTargets;
import org.lodeline.survey.Channels;
import org.lodeline.survey.DataException;
import org.lodeline.survey.GridResult;
import org.lodeline.survey.Line;
import org.lodeline.survey.Numbers;
import org.lodeline.survey.Origin;
import org.openide.util.lookup.ServiceProvider;

/**
 * Lists the summits of a gridded analytic signal that stand above its noise. It needs no field direction, and fits no
 * source, so a target has no burial, moment or position error. A summit lies near its source and leans towards the
 * nearest line, so this suits lines that are close compared with the sources' depth.
 */
@ServiceProvider(service = Operation.class)
public final class PickPeaks implements Operation {

    /** An estimate of the memory that the grid, its blurred copy and the search for summits take together. */
    private static final int BYTES_PER_NODE = 60;

    /** The noise is this quantile of the blurred grid: so low that anomalies hardly move it. */
    private static final double NOISE_QUANTILE = 0.25;

    /** Two summits are one anomaly unless the blurred grid dips by this share between them. */
    private static final double MIN_DIP = 0.15;

    /** Below this share of the highest peak, a grid without noise holds only numerical ripple. */
    private static final double RIPPLE_SHARE = 1e-6;

    /** This Gaussian leaves a tenth of a ripple whose wavelength is the line spacing. */
    private static final double BLUR_PER_SEPARATION = 1.0 / 3;

    /** A few hundred readings of noise alone span about six standard deviations. */
    private static final double MIN_RANGE_IN_SIGMAS = 10;

    /** Without a line spacing, the default separation is this many cells. */
    private static final double CELLS_PER_SEPARATION = 5;

    /** A target's peak-to-peak is read within this many separations, which takes in the lines on both sides. */
    private static final double RADIUS_PER_SEPARATION = 2;

    private static final Parameter<String> GRID = Parameter.grid(
            "grid",
            "The grid of the analytic signal to pick on. Default: the survey's only grid, or else the one called analytic-signal.");
    private static final Parameter<Double> NOISE_RATIO = Parameter.number(
                    "noise-ratio",
                    "",
                    1,
                    10_000,
                    "The height of the smallest peak that is listed, as a multiple of the noise that is measured on the grid.")
            .withDefault(6.0);
    private static final Parameter<Double> THRESHOLD = Parameter.positive(
            "threshold",
            "nT/m",
            "The height of the smallest peak that is listed. It takes the place of --noise-ratio.");
    private static final Parameter<Double> SEPARATION = Parameter.positive(
            "separation",
            "m",
            "The smallest distance between two targets. Default: the line spacing, or else five cells of the grid.");
    private static final Parameter<String> CHANNEL = Parameter.channel(
            "channel",
            "The channel from which each target's peak-to-peak amplitude is read, within twice the separation. Default:"
                    + " residual, or else anomaly.");

    @Override
    public Declaration declaration() {
        return new Declaration(
                "pick-peaks",
                "Pick Peaks",
                Declaration.Menu.TARGETS,
                1100,
                Declaration.Needs.GRID,
                "Lists the peaks of an analytic signal that stand above its noise, one per anomaly. A peak"
                        + " is near its source, not on it, and leans towards the nearest line. Burial, moment"
                        + " and position error need a fitted source, and are left empty.",
                List.of(GRID, NOISE_RATIO, THRESHOLD, SEPARATION, CHANNEL, FindTargets.NAME, TargetListEditor.NEXT_ID));
    }

    @Override
    public void run(Arguments arguments, OperationContext context) {
        GridResult source = context.grid(GRID, "analytic-signal");
        Memory.requireForGrid(
                source.geometry().columns(), source.geometry().rows(), BYTES_PER_NODE, "cut the grid with cut-grid");
        Grid grid = source.grid();
        DoubleSummaryStatistics range = Statistics.summary(grid.values());
        requireAnalyticSignal(source, range);
        List<Line> lines = context.survey().lines();
        double separation = context.settle(
                SEPARATION,
                () -> Numbers.significant(
                        context.lineSpacing(lines)
                                .orElse(CELLS_PER_SEPARATION * source.geometry().cellEast()),
                        2));
        Grid blurred = GaussianBlur.of(grid, BLUR_PER_SEPARATION * separation);
        double noise = Math.max(
                Statistics.quantile(blurred.values(), NOISE_QUANTILE), Math.max(RIPPLE_SHARE * range.getMax(), 1e-9));
        double threshold = arguments.find(THRESHOLD).orElse(arguments.get(NOISE_RATIO) * noise);
        List<Peaks.Peak> peaks = peaks(grid, blurred, threshold, separation);

        NearbyReadings nearby = new NearbyReadings(peaks, RADIUS_PER_SEPARATION * separation);
        Origin origin = Origin.NONE;
        Optional<String> usual = Stream.of(Channels.RESIDUAL, Channels.ANOMALY)
                .filter(context.survey().channelNames()::contains)
                .findFirst();
        if (arguments.find(CHANNEL).isPresent() || usual.isPresent()) {
            String channel = context.settle(CHANNEL, usual::orElseThrow);
            for (Line line : context.lines(channel)) {
                context.feedback().checkCancelled();
                nearby.add(line, channel);
            }
            origin = Origin.ofChannel(channel);
        } else {
            context.feedback().warn("There are no readings of a residual or anomaly, so peak-to-peak is left empty.");
        }
        // Noise is magnified at a grid's edge, so a peak must show in the readings too.
        double minRange = arguments.find(THRESHOLD).isPresent() ? 0 : MIN_RANGE_IN_SIGMAS * nearby.noise();
        double[] ranges = nearby.peakToPeak();
        int[] kept = IntStream.range(0, peaks.size())
                .filter(i -> !(ranges[i] < minRange))
                .toArray();
        TargetListEditor editor = new TargetListEditor(context, arguments.get(FindTargets.NAME));
        List<String> nearestLines = nearby.nearestLines();
        editor.renew(
                Arrays.stream(kept)
                        .mapToObj(i -> Target.BLANK
                                .at(new Vector(
                                        peaks.get(i).easting(), peaks.get(i).northing(), 0))
                                .with(Figure.PEAK_TO_PEAK, ranges[i])
                                .with(
                                        Figure.ANALYTIC_SIGNAL,
                                        Numbers.significant(peaks.get(i).value(), 4))
                                .with(Label.ORIGIN, Target.AUTOMATIC)
                                .with(Label.NEAREST_LINE, nearestLines.get(i)))
                        .map(new KnownObjects(context.survey())::describe)
                        .toList(),
                arguments);
        editor.store(
                new TargetList.Picking(source.name(), noise, threshold, null, null), origin.andResult(source.name()));
        context.feedback()
                .note("Picked "
                        + Numbers.count(kept.length, "target")
                        + " above "
                        + Numbers.brief(threshold, 2)
                        + " nT/m; the measured noise is "
                        + Numbers.brief(noise, 2) + " nT/m. Burial and moment are not estimated.");
    }

    private static void requireAnalyticSignal(GridResult source, DoubleSummaryStatistics range) {
        if (range.getCount() == 0 || range.getMin() < 0) {
            throw new DataException("The grid "
                    + source.name()
                    + " is blank or has negative values, so it is not an analytic signal; make one with:"
                    + " lodeline analytic-signal");
        }
    }

    /**
     * A grid has sharp crests along the lines, which would give an anomaly between two lines a peak on each. So peaks
     * are sought on a blurred copy, and then judged by the grid itself.
     */
    private static List<Peaks.Peak> peaks(Grid grid, Grid blurred, double threshold, double separation) {
        return Peaks.find(blurred, threshold / 2, MIN_DIP, separation).stream()
                .map(peak ->
                        new Peaks.Peak(peak.easting(), peak.northing(), grid.nearest(peak.easting(), peak.northing())))
                .filter(peak -> peak.value() >= threshold)
                .sorted(Comparator.comparingDouble(Peaks.Peak::value).reversed())
                .toList();
    }
}
