package org.lodeline.spectral;

import java.util.List;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.Declaration;
import org.lodeline.flow.Memory;
import org.lodeline.flow.Operation;
import org.lodeline.flow.OperationContext;
import org.lodeline.flow.Parameter;
import org.lodeline.numerics.AnalyticSignal;
import org.lodeline.numerics.Grid;
import org.lodeline.numerics.Statistics;
import org.lodeline.survey.Channels;
import org.lodeline.survey.DataException;
import org.lodeline.survey.GridResult;
import org.lodeline.survey.Numbers;
import org.lodeline.survey.Origin;
import org.openide.util.lookup.ServiceProvider;

/** The operation analytic-signal. */
@ServiceProvider(service = Operation.class)
public final class MakeAnalyticSignal implements Operation {
    private static final Parameter<String> GRID =
            Parameter.grid("grid", "The grid of the field. Default: the only grid, or else anomaly.");
    private static final Parameter<String> NAME = Parameter.text(
                    "name", "The new grid's name in the survey; one of that name is replaced.")
            .withDefault("analytic-signal");

    @Override
    public Declaration declaration() {
        return new Declaration(
                "analytic-signal",
                "Analytic Signal",
                Declaration.Menu.GRIDS,
                2100,
                Declaration.Needs.GRID,
                "Makes the amplitude of a grid's analytic signal, by FFT. It is the length of the field's"
                        + " gradient, and peaks near a compact source whatever its magnetisation. Blanks stay"
                        + " blank.",
                List.of(GRID, NAME));
    }

    @Override
    public void run(Arguments arguments, OperationContext context) {
        GridResult source = context.grid(GRID, Channels.ANOMALY);
        Memory.requireForGrid(
                source.geometry().columns(),
                source.geometry().rows(),
                AnalyticSignal.BYTES_PER_NODE,
                "grid with a larger --cell");
        Grid field = source.grid();
        if (Statistics.summary(field.values()).getCount() == 0) {
            throw new DataException("The grid " + source.name() + " is all blank; choose another");
        }
        Grid amplitude = AnalyticSignal.of(field, context.feedback()::progress);
        String unit = source.unit().isEmpty() ? "" : source.unit() + "/m";
        context.edit()
                .put(
                        GridResult.TYPE,
                        new GridResult(arguments.get(NAME), unit, amplitude),
                        Origin.NONE.andResult(source.name()));
        context.feedback()
                .note(("Made "
                                        + arguments.get(NAME)
                                        + " from "
                                        + source.name()
                                        + "; it reaches "
                                        + Numbers.brief(
                                                Statistics.summary(amplitude.values())
                                                        .getMax(),
                                                3)
                                        + " "
                                        + unit)
                                .strip()
                        + ".");
    }
}
