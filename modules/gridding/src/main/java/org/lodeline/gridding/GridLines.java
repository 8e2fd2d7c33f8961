package org.lodeline.gridding;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.Declaration;
import org.lodeline.flow.Feedback;
import org.lodeline.flow.Memory;
import org.lodeline.flow.Operation;
import org.lodeline.flow.OperationContext;
import org.lodeline.flow.Parameter;
import org.lodeline.numerics.BlockMeans;
import org.lodeline.numerics.Bounds;
import org.lodeline.numerics.Grid;
import org.lodeline.numerics.GridGeometry;
import org.lodeline.numerics.MinimumCurvature;
import org.lodeline.numerics.Statistics;
import org.lodeline.survey.Channels;
import org.lodeline.survey.DataException;
import org.lodeline.survey.GridResult;
import org.lodeline.survey.Line;
import org.lodeline.survey.Numbers;
import org.lodeline.survey.Origin;
import org.openide.util.lookup.ServiceProvider;

/** The operation grid. */
@ServiceProvider(service = Operation.class)
public final class GridLines implements Operation {
    private static final double CELLS_PER_SPACING = 5;

    /** The ways to interpolate. */
    enum Method {
        MINIMUM_CURVATURE
    }

    private static final Parameter<String> CHANNEL =
            Parameter.channel("channel", "The channel to grid.").required();
    private static final Parameter<Double> CELL =
            Parameter.positive("cell", "m", "The distance between nodes. Default: about a fifth of the line spacing.");
    private static final Parameter<Method> METHOD =
            Parameter.choice("method", Method.class, "How to interpolate.").withDefault(Method.MINIMUM_CURVATURE);
    private static final Parameter<Double> TENSION = Parameter.number(
                    "tension", "", 0, 1, "0 is smoothest; more tension overshoots less between lines.")
            .withDefault(0.25);
    private static final Parameter<Double> BLANK_DISTANCE = Parameter.positive(
            "blank-distance",
            "m",
            "Nodes further than this from a cell with readings are blank. Default: the line spacing,"
                    + " and at least two cells.");
    private static final Parameter<String> NAME = Parameter.text(
            "name", "The grid's name in the survey; one of that name is replaced. Default: the channel's.");

    @Override
    public Declaration declaration() {
        return new Declaration(
                "grid",
                "Grid Lines",
                Declaration.Menu.GRIDS,
                1100,
                Declaration.Needs.POSITIONS,
                "Grids a channel by minimum curvature with tension. Flagged readings are left out. Nodes"
                        + " lie at multiples of the cell size.",
                List.of(CHANNEL, CELL, METHOD, TENSION, BLANK_DISTANCE, NAME, Parameter.LINES));
    }

    @Override
    public void run(Arguments arguments, OperationContext context) {
        String channel = arguments.get(CHANNEL);
        List<Line> lines = context.lines(channel, Channels.EASTING, Channels.NORTHING);
        boolean needsSpacing =
                arguments.find(CELL).isEmpty() || arguments.find(BLANK_DISTANCE).isEmpty();
        OptionalDouble spacing = needsSpacing ? context.lineSpacing(lines) : OptionalDouble.empty();
        double cell = context.settle(
                CELL,
                () -> Statistics.roundNumber(spacing.orElseThrow(() -> new DataException(
                                "The lines do not cover an area, so they suggest no cell size;" + " give --cell"))
                        / CELLS_PER_SPACING));
        double blankDistance = context.settle(
                BLANK_DISTANCE,
                () -> Numbers.round(
                        cell * Math.max(2, Math.round(spacing.orElse(CELLS_PER_SPACING * cell) / cell)), 9));

        BlockMeans means = new BlockMeans(geometry(context, lines, channel, cell));
        context.inParallel(lines, line -> line.samples(channel), samples -> {
            for (int i = 0; i < samples.track().size(); i++) {
                means.add(samples.track().easting(i), samples.track().northing(i), samples.value(i));
            }
        });
        Grid grid = means.blankBeyond(surface(means, arguments.get(TENSION), context.feedback()), blankDistance);
        GridResult result = new GridResult(
                arguments.find(NAME).orElse(channel),
                lines.get(0).readings().channel(channel).unit(),
                grid);
        context.edit().put(GridResult.TYPE, result, Origin.ofChannel(channel));
        context.feedback()
                .note("Gridded "
                        + channel
                        + " as "
                        + result.name()
                        + ": "
                        + result.description()
                        + ", blank beyond "
                        + Numbers.exact(blankDistance)
                        + " m.");
    }

    private static GridGeometry geometry(OperationContext context, List<Line> lines, String channel, double cell) {
        List<Bounds> extents = new ArrayList<>();
        context.inParallel(lines, line -> line.samples(channel).track().bounds(), extents::add);
        Bounds area = extents.stream().reduce(Bounds.EMPTY, Bounds::union);
        if (area.isEmpty()) {
            throw new DataException("No reading of "
                    + channel
                    + " has a value, a position and no flag; check the channel and the flags");
        }
        Memory.requireForGrid(
                area.width() / cell + 2,
                area.height() / cell + 2,
                MinimumCurvature.BYTES_PER_NODE,
                "give a larger --cell, and check the tracks for stray positions");
        return GridGeometry.covering(area, cell);
    }

    private static Grid surface(BlockMeans means, double tension, Feedback feedback) {
        try {
            return MinimumCurvature.grid(means, tension, feedback::progress);
        } catch (ArithmeticException e) {
            throw new DataException(
                    "The surface does not settle over such wide gaps; give a larger --cell or more --tension", e);
        }
    }
}
