package org.lodeline.flow;

import java.util.List;
import java.util.Optional;
import org.lodeline.geodesy.Crs;
import org.lodeline.survey.Branch;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Setup;
import org.openide.util.lookup.ServiceProvider;

/** The operation setup. */
@ServiceProvider(service = Operation.class)
public final class SetupOperation implements Operation {
    public static final Parameter<String> TITLE = Parameter.text("title", "The survey's title, as maps show it.");
    public static final Parameter<String> CRS = Parameter.crs("The survey's projected system, in metres.");

    @Override
    public Declaration declaration() {
        return new Declaration(
                "setup",
                "Survey Setup",
                Declaration.Menu.EDIT,
                3100,
                Declaration.Needs.NOTHING,
                "Sets the survey's title or coordinate system (SU). Lines are projected again; on a local"
                        + " grid, their eastings and northings are taken to be in the new system. It cannot"
                        + " change while the survey has results.",
                List.of(TITLE, CRS));
    }

    @Override
    public void run(Arguments arguments, OperationContext context) {
        if (arguments.find(TITLE).isEmpty() && arguments.find(CRS).isEmpty()) {
            throw new UsageException("setup has nothing to set; give --title or --crs");
        }
        Setup before = context.survey().setup();
        Optional<Crs> crs =
                arguments.find(CRS).filter(code -> !code.equals(before.crs())).map(Positions::crs);
        crs.ifPresent(system -> moveLines(context, system, before.crs() == null));
        context.edit()
                .put(
                        Setup.TYPE,
                        new Setup(
                                        arguments.find(TITLE).orElse(""),
                                        crs.map(Crs::code).orElse(null),
                                        null,
                                        null)
                                .orElse(before));
    }

    private static void moveLines(OperationContext context, Crs crs, boolean wasLocal) {
        if (!context.survey().entries(Branch.GL).isEmpty()) {
            throw new DataException(
                    "The survey's results would be left in the old coordinates; remove or undo them first");
        }
        context.updateLines(
                context.survey().lines(),
                line -> wasLocal
                        ? Positions.unprojected(line.readings(), crs)
                        : Positions.projected(line.readings(), crs, "Line " + line.name(), context.feedback()));
        context.feedback().note("Positions are in " + crs + ".");
    }
}
