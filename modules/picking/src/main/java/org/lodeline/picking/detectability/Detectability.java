package org.lodeline.picking.detectability;

import java.util.Optional;
import java.util.function.Supplier;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.Declaration;
import org.lodeline.flow.EarlierRun;
import org.lodeline.flow.Operation;
import org.lodeline.flow.OperationContext;
import org.lodeline.flow.Parameter;
import org.lodeline.flow.Polygon;
import org.lodeline.numerics.Grid;
import org.lodeline.numerics.Statistics;
import org.lodeline.picking.fit.Site;
import org.lodeline.picking.fit.solve.DetectionLimit;
import org.lodeline.picking.list.TargetListEditor;
import org.lodeline.picking.search.SearchInput;
import org.lodeline.picking.search.SearchSetup;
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

    private final long minLargeRows;

    public Detectability() {
        this(SearchSetup.MIN_LARGE_ROWS);
    }

    /** Takes the number of rows from which an update maps only the surroundings of what has changed. */
    public Detectability(long minLargeRows) {
        this.minLargeRows = minLargeRows;
    }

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
        run(arguments, context, context::earlierRun);
    }

    /** Takes what gives the earlier run of the same step, once the values are settled. */
    public void run(Arguments arguments, OperationContext context, Supplier<Optional<EarlierRun>> earlier) {
        TargetListEditor editor = new TargetListEditor(context, arguments.get(TargetListEditor.LIST));
        SearchSetup setup = SearchSetup.like(editor, arguments, context, false);
        if (!setup.site.groundKnown()) {
            throw new DataException("The readings have no altitude, so a burial depth means nothing; give --altitude");
        }
        double burial = arguments.get(BURIAL);
        double cell = context.settle(CELL, () -> defaultCellMetres(setup, burial));
        boolean large = setup.rowCount() >= minLargeRows;
        LimitMap map = new LimitMap(setup, cell, arguments.find(POLYGON), large);
        String name = arguments.get(NAME);
        // Infill is planned from the course and the sensors of all lines, so it needs them all read.
        if (large && arguments.find(REQUIREMENT).isEmpty()) {
            Optional<Grid> updated =
                    earlier.get().flatMap(step -> new LimitUpdate(map, editor, burial).from(step, name));
            if (updated.isPresent()) {
                store(updated.get(), arguments, setup);
                return;
            }
        }
        SearchInput input = SearchInput.whole(setup).resumed(editor);
        DetectionLimit limit = input.search.limit(burial);
        Grid grid = map.whole(input.coverage, limit);
        store(grid, arguments, setup);
        if (arguments.find(REQUIREMENT).isPresent()) {
            Infill infill = InfillPlanner.plan(name + "-infill", grid, arguments.get(REQUIREMENT), limit, input);
            context.edit().put(Infill.TYPE, infill, Origin.NONE.andResult(name));
        }
    }

    private static void store(Grid grid, Arguments arguments, SearchSetup setup) {
        OperationContext context = setup.context;
        String name = arguments.get(NAME);
        context.edit().put(GridResult.TYPE, new GridResult(name, "A m2", grid), setup.origin());
        context.feedback()
                .note("At " + Numbers.exact(arguments.get(BURIAL)) + " m of burial, "
                        + Numbers.brief(Statistics.median(grid.values()), 2)
                        + " A m2 is detectable over half the area, and "
                        + Numbers.brief(Statistics.quantile(grid.values(), 0.99), 2) + " A m2 over 99% of it.");
        if (context.survey().find(Infill.TYPE, name + "-infill").isPresent()) {
            context.edit().remove(Branch.GL, name + "-infill");
        }
    }

    /** The sensors of an array lie so close that the limit varies only over their distance from the objects. */
    private static double defaultCellMetres(SearchSetup setup, double burialMetres) {
        Site site = setup.site;
        boolean array = setup.lines.stream().allMatch(line -> line.readings().isArray());
        double minMetres = array ? (site.heightMetres() + burialMetres) / 2 : 0;
        return Statistics.roundNumber(Math.max(site.spacingMetres() / CELLS_PER_SPACING, minMetres));
    }
}
