package org.lodeline.picking;

import java.util.List;
import java.util.Optional;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.Declaration;
import org.lodeline.flow.Feedback;
import org.lodeline.flow.Operation;
import org.lodeline.flow.OperationContext;
import org.lodeline.flow.Parameter;
import org.lodeline.picking.fit.Route;
import org.lodeline.picking.fit.Search;
import org.lodeline.picking.fit.Site;
import org.lodeline.survey.Numbers;
import org.lodeline.survey.Setup;
import org.openide.util.lookup.ServiceProvider;

/** The operation find-targets. */
@ServiceProvider(service = Operation.class)
public final class FindTargets implements Operation {
    private static final Parameter<Double> MOST_BURIAL = Parameter.positive(
            "most-burial",
            "m",
            "Deeper sources are taken for geology: they go to the list of other sources. Default: 8 m, or twice the altitude.");
    private static final Parameter<Boolean> NO_PIPELINES =
            Parameter.toggle("no-pipelines", "Do not look for pipes and cables.");
    static final Parameter<String> NAME = Parameter.text(
                    "name", "The list's name in the survey. One of that name keeps its IDs and edits.")
            .withDefault(TargetList.USUAL_NAME);

    @Override
    public Declaration declaration() {
        return new Declaration(
                "find-targets",
                "Find Targets",
                Declaration.Menu.TARGETS,
                1000,
                Declaration.Needs.POSITIONS,
                "Finds objects and pipelines in the readings, and fits each one's position, burial and moment with their errors.",
                Searched.options(NAME, MOST_BURIAL, NO_PIPELINES));
    }

    @Override
    public void run(Arguments arguments, OperationContext context) {
        Ledger ledger = new Ledger(context, arguments.get(NAME));
        Searched searched =
                new Searched(arguments, context, arguments.find(Searched.ALTITUDE), !arguments.get(NO_PIPELINES));
        Site site = searched.site();
        double mostBurial =
                context.settle(MOST_BURIAL, () -> Numbers.significant(Math.max(8, 2 * site.heightMetres()), 2));
        searched.search.run();
        Triage triage = new Triage(searched, mostBurial);
        List<Target> found = Circumstances.of(triage.targets(), context);
        Setup setup = context.survey().setup();
        ledger.renew(found);
        ledger.store(new TargetList.Picking("", 0, 0, searched.fitting(), null), searched.origin());
        context.edit().put(Pipelines.TYPE, Pipelines.of(ledger.name(), triage.routes, site, setup), searched.origin());
        String others = ledger.name() + "-others";
        if (!triage.others.isEmpty()
                || context.survey().find(OtherSources.TYPE, others).isPresent()) {
            context.edit()
                    .put(
                            OtherSources.TYPE,
                            new OtherSources(
                                    others,
                                    new OtherSources.Of(ledger.name()),
                                    Target.tableOf(triage.otherSources(), setup)),
                            searched.origin());
        }
        Feedback feedback = context.feedback();
        feedback.note(summary(found, triage.routes, searched.fitting()));
        triage.others.forEach((reason, features) -> feedback.note(
                others + " has " + Numbers.count(features.size(), "source") + ", each " + reason.words + "."));
        if (!triage.routes.isEmpty() && searched.search.hasUnevenRoute()) {
            feedback.warn(
                    "A pipeline is uneven, and may be a row of objects. Check it on the map; --no-pipelines fits it as objects.");
        }
        int deepRoutes = searched.search.routes().size() - triage.routes.size();
        if (deepRoutes > 0) {
            feedback.note(
                    "Left out " + Numbers.count(deepRoutes, "long source") + " deeper than --most-burial, as geology.");
        }
        if (searched.search.isNavigationDoubtful()) {
            feedback.warn(
                    "The lines disagree by more than can be measured, so the radii are too small. Check the layback and the lag, or give --navigation-error.");
        }
    }

    private static String summary(List<Target> found, List<Route> routes, TargetList.Fitting fitting) {
        Search.Conditions conditions = fitting.conditions();
        return "Found " + Numbers.count(found.size(), "target") + ", "
                + found.stream()
                        .filter(target -> !target.get(Label.DOUBTS).isEmpty())
                        .count()
                + " with doubts, and " + Numbers.count(routes.size(), "pipeline") + ". The noise is "
                + Numbers.brief(conditions.noiseNanotesla(), 2)
                + " nT. The radii allow for "
                + Numbers.brief(conditions.navigation().level(), 2) + " m of error in each line's position, and "
                + Numbers.exact(fitting.commonErrorMetres()) + " m that all lines share.";
    }

    @Override
    public Optional<Character> shortcut() {
        return Optional.of('F');
    }
}
