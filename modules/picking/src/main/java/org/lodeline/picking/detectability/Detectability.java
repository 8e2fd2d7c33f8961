package org.lodeline.picking.detectability;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.Declaration;
import org.lodeline.flow.Feedback;
import org.lodeline.flow.Memory;
import org.lodeline.flow.Operation;
import org.lodeline.flow.OperationContext;
import org.lodeline.flow.Parameter;
import org.lodeline.flow.Polygon;
import org.lodeline.numerics.Bounds;
import org.lodeline.numerics.Grid;
import org.lodeline.numerics.GridGeometry;
import org.lodeline.numerics.Statistics;
import org.lodeline.picking.fit.Site;
import org.lodeline.picking.fit.solve.DetectionLimit;
import org.lodeline.picking.list.TargetListEditor;
import org.lodeline.picking.search.SearchInput;
import org.lodeline.survey.Branch;
import org.lodeline.survey.DataException;
import org.lodeline.survey.GridResult;
import org.lodeline.survey.Numbers;
import org.lodeline.survey.Origin;
import org.openide.util.lookup.ServiceProvider;

/**
 * Grids the smallest moment that a search would list, and plans infill lines where that is too large. At each node it
 * works out the gain in chi-squared that a dipole would bring on the real tracks, at their altitude and in their
 * measured noise ({@link DetectionLimit}).
 *
 * <p>It holds for compact objects that are magnetised along the main field, at the one burial depth given. It needs the
 * sensors' altitude. plant-targets tests the map on the survey's own readings.
 */
@ServiceProvider(service = Operation.class)
public final class Detectability implements Operation {

    /** The limit is lowest on a line and highest between two, and this many cells show that rise. */
    private static final double CELLS_PER_SPACING = 4;

    /** An estimate of the memory that the several working grids take together. */
    private static final int BYTES_PER_NODE = 60;

    /** A square of this many nodes a side shares one set of readings, which are gathered once. */
    private static final int BLOCK_NODES = 4;

    /** Gaps of up to twice this many line spacings are inside the survey, and wider ones outside. */
    private static final double CLOSING_SPACINGS = 5;

    /** Far from all lines the limit is infinite, which no grid file can hold. */
    private static final double MAX_MOMENT_AM2 = 1e9;

    private static final String REMEDY = "give a larger --cell";

    private static final Parameter<Double> BURIAL = Parameter.number(
                    "burial", "m", 0, 1000, "The depth of the objects that are sought, below the seabed or ground.")
            .withDefault(2.0);
    private static final Parameter<Double> REQUIREMENT = Parameter.positive(
            "requirement",
            "A m2",
            "The magnetic moment that must be detectable everywhere. The area where it is not is reported, and infill lines are planned to cover that area.");
    private static final Parameter<Double> CELL = Parameter.positive(
            "cell",
            "m",
            "The distance between the nodes of the grid. Default: about a quarter of the line spacing, and for an array of sensors at least half their distance from the objects.");
    private static final Parameter<Polygon> POLYGON = Parameter.parsed(
            "polygon",
            Polygon::parse,
            "The corners of the area that was to be searched, as 'E,N E,N E,N'. Default: the area that the lines cover, with the gaps between them.");
    private static final Parameter<String> NAME = Parameter.text(
                    "name",
                    "The name of the grid in the survey. The infill lines get the same name with -infill added.")
            .withDefault("detectability");

    @Override
    public Declaration declaration() {
        return new Declaration(
                "detectability",
                "Map Detectability",
                Declaration.Menu.TARGETS,
                3000,
                Declaration.Needs.POSITIONS,
                "Makes a grid of the smallest magnetic moment that find-targets would detect at each place, from the measured noise, tracks and altitude. The search options default to those that made the target list.",
                SearchInput.options(BURIAL, REQUIREMENT, CELL, POLYGON, NAME, TargetListEditor.LIST));
    }

    @Override
    public void run(Arguments arguments, OperationContext context) {
        SearchInput input = SearchInput.resuming(
                new TargetListEditor(context, arguments.get(TargetListEditor.LIST)), arguments, context);
        Site site = input.site();
        if (!site.groundKnown()) {
            throw new DataException("The readings have no altitude, so a burial depth means nothing; give --altitude");
        }
        double cell = context.settle(CELL, () -> defaultCellMetres(input, arguments.get(BURIAL)));
        DetectionLimit limit = input.search.limit(arguments.get(BURIAL));
        Grid grid = limits(
                limit,
                arguments.find(POLYGON).map(polygon -> inside(polygon, cell)).orElseGet(() -> covered(input, cell)),
                context.feedback());
        String name = arguments.get(NAME);
        context.edit().put(GridResult.TYPE, new GridResult(name, "A m2", grid), input.origin());
        context.feedback()
                .note("At " + Numbers.exact(arguments.get(BURIAL)) + " m of burial, "
                        + Numbers.brief(Statistics.median(grid.values()), 2)
                        + " A m2 is detectable over half the area, and "
                        + Numbers.brief(Statistics.quantile(grid.values(), 0.99), 2) + " A m2 over 99% of it.");
        if (context.survey().find(Infill.TYPE, name + "-infill").isPresent()) {
            context.edit().remove(Branch.GL, name + "-infill");
        }
        if (arguments.find(REQUIREMENT).isPresent()) {
            Infill infill = InfillPlanner.plan(name + "-infill", grid, arguments.get(REQUIREMENT), limit, input);
            context.edit().put(Infill.TYPE, infill, Origin.NONE.andResult(name));
        }
    }

    /** The sensors of an array lie so close that the limit varies only over their distance from the objects. */
    private static double defaultCellMetres(SearchInput input, double burialMetres) {
        Site site = input.site();
        boolean array =
                input.setup.lines.stream().allMatch(line -> line.readings().isArray());
        double minMetres = array ? (site.heightMetres() + burialMetres) / 2 : 0;
        return Statistics.roundNumber(Math.max(site.spacingMetres() / CELLS_PER_SPACING, minMetres));
    }

    private static GridGeometry nodes(Bounds area, double cell) {
        Memory.requireForGrid(area.width() / cell + 2, area.height() / cell + 2, BYTES_PER_NODE, REMEDY);
        return Memory.nodesCovering(area, cell, REMEDY);
    }

    /** Returns a grid that is blank outside an outline. */
    private static Grid inside(Polygon polygon, double cell) {
        return Grid.of(
                nodes(polygon.corners().bounds(), cell),
                (easting, northing) -> polygon.holds(easting, northing) ? 0 : Double.NaN);
    }

    /** Returns a grid that is blank outside the tracks, once they are widened to close the gaps, and narrowed again. */
    private static Grid covered(SearchInput input, double cell) {
        double closing = CLOSING_SPACINGS * input.site().spacingMetres();
        Bounds area = input.coverage
                .places()
                .map(place -> new Bounds(place.east(), place.east(), place.north(), place.north()))
                .reduce(Bounds.EMPTY, Bounds::union);
        GridGeometry wide = nodes(area.widened(closing + 2 * cell), cell);
        double[] marks = new double[wide.nodeCount()];
        input.coverage.places().forEach(place -> {
            int row = (int) Math.round(wide.row(place.north()));
            int column = (int) Math.round(wide.column(place.east()));
            marks[row * wide.columns() + column] = Double.NaN;
        });
        double[] fromOutside = new Grid(
                        wide,
                        Arrays.stream(new Grid(wide, marks).distancesToBlanks())
                                .map(metres -> metres > closing ? Double.NaN : 0)
                                .toArray())
                .distancesToBlanks();
        Grid closed = new Grid(
                wide,
                Arrays.stream(fromOutside)
                        .map(metres -> metres > closing - cell / 2 ? 0 : Double.NaN)
                        .toArray());
        return Grid.of(nodes(area, cell), closed::nearest);
    }

    private static Grid limits(DetectionLimit limit, Grid area, Feedback feedback) {
        GridGeometry nodes = area.geometry();
        double[] values = area.values();
        for (int row = 0; row < nodes.rows(); row += BLOCK_NODES) {
            feedback.progress((double) row / nodes.rows());
            int south = row;
            IntStream.iterate(0, west -> west < nodes.columns(), west -> west + BLOCK_NODES)
                    .boxed()
                    .toList()
                    .parallelStream()
                    .forEach(west -> fillBlock(limit, nodes, west, south, values));
        }
        return new Grid(nodes, values);
    }

    /** The values are 0 inside the area and NaN outside it, so adding the limits keeps the blanks. */
    private static void fillBlock(DetectionLimit limit, GridGeometry nodes, int west, int south, double[] values) {
        GridGeometry block = nodes.window(
                west,
                south,
                Math.min(BLOCK_NODES, nodes.columns() - west),
                Math.min(BLOCK_NODES, nodes.rows() - south));
        int[] indices = IntStream.range(0, block.nodeCount())
                .map(i -> (south + i / block.columns()) * nodes.columns() + west + i % block.columns())
                .toArray();
        if (Arrays.stream(indices).anyMatch(node -> values[node] == 0)) {
            double[] moments = limit.on(block);
            for (int i = 0; i < indices.length; i++) {
                values[indices[i]] += Math.min(MAX_MOMENT_AM2, moments[i]);
            }
        }
    }
}
