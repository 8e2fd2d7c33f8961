package org.lodeline.spectral;

import java.util.Arrays;
import java.util.stream.Stream;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.Declaration;
import org.lodeline.flow.GridOperation;
import org.lodeline.flow.Operation;
import org.lodeline.flow.OperationContext;
import org.lodeline.flow.Parameter;
import org.lodeline.numerics.Statistics;
import org.lodeline.survey.Channels;
import org.lodeline.survey.DataException;
import org.lodeline.survey.GridResult;
import org.lodeline.survey.Numbers;
import org.lodeline.survey.Origin;
import org.lodeline.survey.Table;

/** An operation that makes a table from a grid. */
abstract class SolutionOperation implements Operation {
    static final String DEPTH = "depth_m";
    static final String SECOND_DEPTH = "second_depth_m";
    static final String MISFIT = "misfit";

    static final Parameter<Double> ALTITUDE = Parameter.number(
            "altitude",
            "m",
            -1e4,
            1e6,
            "The grid's height above the ground or seabed. Default: that of its readings, with any continuation.");

    private static final Parameter<String> NAME =
            Parameter.text("name", "The result's name. Default: the operation's.");

    abstract Table solve(GridResult source, Arguments arguments, OperationContext context);

    static Declaration declare(String name, String title, int position, String help, Parameter<?>... options) {
        return new Declaration(
                name,
                title,
                Declaration.Menu.GRIDS,
                position,
                Declaration.Needs.GRID,
                help,
                Stream.of(
                                Stream.<Parameter<?>>of(GridOperation.GRID),
                                Arrays.stream(options),
                                Stream.<Parameter<?>>of(NAME))
                        .flatMap(part -> part)
                        .toList());
    }

    /** Returns what to take from a distance below the grid, to have a depth below the ground. */
    static double altitude(GridResult source, OperationContext context) {
        return context.settle(
                ALTITUDE,
                () -> source.altitudeMetres().orElseGet(() -> {
                    context.feedback()
                            .warn(
                                    "The grid's altitude is not known, so depths are below the sensor. Give --altitude to have them below the ground.");
                    return 0;
                }));
    }

    @Override
    public final void run(Arguments arguments, OperationContext context) {
        GridResult source = context.grid(GridOperation.GRID, Channels.ANOMALY);
        Transforms.requireValues(source);
        Table table = solve(source, arguments, context);
        if (table.rowCount() == 0) {
            throw new DataException(
                    "Nothing was found in " + source.name() + "; check the direction, the window and the limits");
        }
        String method = declaration().name();
        context.edit()
                .put(
                        Solutions.TYPE,
                        new Solutions(
                                context.settle(NAME, () -> method), new Solutions.Source(source.name(), method), table),
                        Origin.NONE.andResult(source.name()));
        if (table.has(Channels.EASTING)) {
            double[] depths = table.numbersOrMissing(DEPTH);
            context.feedback()
                    .note("Found " + Numbers.count(depths.length, table.has(DEPTH) ? "solution" : "point")
                            + (table.has(DEPTH)
                                    ? "; half of the depths are between "
                                            + Numbers.brief(Statistics.quantile(depths, 0.25), 3) + " and "
                                            + Numbers.brief(Statistics.quantile(depths, 0.75), 3) + " m."
                                    : "."));
        }
    }
}
