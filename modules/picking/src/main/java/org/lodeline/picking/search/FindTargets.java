package org.lodeline.picking.search;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.Declaration;
import org.lodeline.flow.EarlierRun;
import org.lodeline.flow.Operation;
import org.lodeline.flow.OperationContext;
import org.lodeline.flow.Parameter;
import org.lodeline.picking.api.Target;
import org.lodeline.picking.fit.Site;
import org.lodeline.picking.list.Circumstances;
import org.lodeline.picking.list.OtherSources;
import org.lodeline.picking.list.Pipelines;
import org.lodeline.picking.list.TargetList;
import org.lodeline.picking.list.TargetListEditor;
import org.lodeline.survey.Numbers;
import org.lodeline.survey.Setup;
import org.openide.util.lookup.ServiceProvider;

/**
 * Finds compact objects, rods and pipelines in the readings along the lines, and stores them with the sources that were
 * set aside. Matched filters and the plain anomalies propose sources. Dipoles and cylinders are then fitted to the
 * readings by generalised least squares, and one is kept if it lowers chi-squared by the evidence that is asked for.
 *
 * <p>It needs the total field or its anomaly in nT, with its background left in. Burial needs the sensors' altitude. A
 * source that is large compared with its distance is only outlined, as a cluster of dipoles.
 */
@ServiceProvider(service = Operation.class)
public final class FindTargets implements Operation {
    /** By default sources are listed down to this burial, or to twice the sensors' height if that is more. */
    private static final double MIN_DEFAULT_BURIAL_METRES = 8;

    public static final Parameter<Double> MAX_BURIAL = Parameter.positive(
            "most-burial",
            "m",
            "The greatest burial depth of a target. Deeper sources are taken for geology, and go to the list of other sources. Default: 8 m, or twice the altitude if that is more.");
    public static final Parameter<Boolean> NO_PIPELINES =
            Parameter.toggle("no-pipelines", "Do not look for pipes and cables.");
    public static final Parameter<String> NAME = Parameter.text(
                    "name",
                    "The name of the target list in the survey. If a list has that name already, its IDs and edits are kept.")
            .withDefault(TargetList.USUAL_NAME);

    private final long minLargeRows;

    public FindTargets() {
        this(SearchSetup.MIN_LARGE_ROWS);
    }

    /** Takes the number of rows from which an update searches only around what has changed. */
    public FindTargets(long minLargeRows) {
        this.minLargeRows = minLargeRows;
    }

    @Override
    public Declaration declaration() {
        return new Declaration(
                "find-targets",
                "Find Targets",
                Declaration.Menu.TARGETS,
                1000,
                Declaration.Needs.POSITIONS,
                "Finds objects and pipelines in the readings, and fits each one's position, burial and moment with their errors.",
                SearchInput.options(NAME, MAX_BURIAL, NO_PIPELINES, SearchInput.NOISE_MODEL, TargetListEditor.NEXT_ID));
    }

    @Override
    public void run(Arguments arguments, OperationContext context) {
        run(arguments, context, context::earlierRun);
    }

    /** Takes what gives the earlier run of the same step, once the values are settled. */
    public void run(Arguments arguments, OperationContext context, Supplier<Optional<EarlierRun>> earlier) {
        TargetListEditor editor = new TargetListEditor(context, arguments.get(NAME));
        SearchSetup search = new SearchSetup(
                arguments,
                context,
                arguments.find(SearchInput.ALTITUDE),
                arguments.find(SearchInput.NOISE_MODEL),
                !arguments.get(NO_PIPELINES),
                OptionalDouble.empty());
        Site site = search.site;
        double maxBurialMetres = context.settle(MAX_BURIAL, () -> usualMaxBurialMetres(site));
        ListSearch listSearch = search.rowCount() < minLargeRows
                ? ListSearch.ofSmallSurvey(search, maxBurialMetres)
                : ListSearch.ofLargeSurvey(search, maxBurialMetres, editor.name(), earlier.get());
        SearchRun run = listSearch.run;
        context.resettle(SearchInput.NOISE_MODEL, run.noise);
        List<Target> found = Circumstances.of(run.targets(), context);
        Setup setup = context.survey().setup();
        editor.renew(found, arguments);
        editor.store(new TargetList.Picking("", 0, 0, search.fitting(run.noise), null), search.origin());
        context.edit().put(Pipelines.TYPE, listSearch.pipelines(editor.name(), search), search.origin());
        String others = editor.name() + "-others";
        List<Target> setAside = run.otherSources();
        if (!setAside.isEmpty()
                || context.survey().find(OtherSources.TYPE, others).isPresent()) {
            context.edit()
                    .put(
                            OtherSources.TYPE,
                            new OtherSources(
                                    others, new OtherSources.Of(editor.name()), TargetList.tableOf(setAside, setup)),
                            search.origin());
        }
        SearchSummary.report(run, found, search.fitting(run.noise), others, context.feedback());
    }

    public static double usualMaxBurialMetres(Site site) {
        return Numbers.significant(Math.max(MIN_DEFAULT_BURIAL_METRES, 2 * site.heightMetres()), 2);
    }

    @Override
    public Optional<Character> shortcut() {
        return Optional.of('F');
    }
}
