package org.lodeline.picking;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.Declaration;
import org.lodeline.flow.Feedback;
import org.lodeline.flow.Operation;
import org.lodeline.flow.OperationContext;
import org.lodeline.flow.Parameter;
import org.lodeline.numerics.Statistics;
import org.lodeline.picking.fit.Cylinder;
import org.lodeline.picking.fit.Dipole;
import org.lodeline.picking.fit.Finding;
import org.lodeline.picking.fit.Route;
import org.lodeline.picking.fit.Search;
import org.lodeline.picking.fit.Site;
import org.lodeline.survey.Numbers;
import org.openide.util.lookup.ServiceProvider;

/** The operation find-targets. */
@ServiceProvider(service = Operation.class)
public final class FindTargets implements Operation {
    /** A dipole this near a pipe's axis, in ranges, and weaker than the pipe, is one of its joints. */
    private static final double ON_PIPE_RANGES = 0.5;

    private static final double BESIDE_RANGES = 2;

    /** A spike that fits only as a source this far above the ground is no object. */
    private static final double FLOATING_HEIGHTS = 0.2;

    private static final Parameter<Double> MOST_BURIAL = Parameter.positive(
            "most-burial",
            "m",
            "Deeper sources are taken for geology: they are modelled and counted, but not listed. Default: 8 m, or twice the altitude.");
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
                Searched.options(NAME, MOST_BURIAL, NO_PIPELINES, Parameter.LINES));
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
        List<Route> routes = searched.search.routes().stream()
                .filter(route -> Statistics.median(route.nodes().stream()
                                .mapToDouble(Cylinder::burialMetres)
                                .toArray())
                        <= mostBurial)
                .toList();
        Map<Boolean, List<Finding>> byGlitch = searched.search.findings().stream()
                .collect(Collectors.partitioningBy(finding -> finding.sighting().spiky()
                        && site.groundKnown()
                        && finding.dipole().burialMetres() < -FLOATING_HEIGHTS * site.heightMetres()));
        List<Finding> glitches = byGlitch.getOrDefault(true, List.of());
        List<Finding> all = byGlitch.getOrDefault(false, List.of());
        List<Finding> offPipes = all.stream()
                .filter(finding -> routes.stream().noneMatch(route -> isJoint(finding, route, site)))
                .toList();
        Map<Boolean, List<Feature>> byDepth = Feature.of(offPipes, site).stream()
                .filter(feature -> feature.wreckSized()
                        || feature.evidence() > searched.fitting().evidence() / 2)
                .collect(Collectors.partitioningBy(
                        feature -> feature.wreckSized() || feature.whole().burialMetres() <= mostBurial));
        List<Target> found = Circumstances.of(
                byDepth.getOrDefault(true, List.of()).stream()
                        .map(feature -> doubted(Describer.of(feature, searched), routes, glitches))
                        .sorted(Comparator.comparingDouble(target -> -target.get(Figure.PEAK_TO_PEAK)))
                        .toList(),
                context);
        ledger.renew(found);
        ledger.store(new TargetList.Picking("", 0, 0, searched.fitting(), null), searched.origin());
        context.edit()
                .put(
                        Pipelines.TYPE,
                        Pipelines.of(
                                ledger.name(), routes, site, context.survey().setup()),
                        searched.origin());

        Feedback feedback = context.feedback();
        feedback.note(summary(found, routes, searched.fitting()));
        noteLeftOut(feedback, glitches.size(), "spike", "that no buried source could make");
        noteLeftOut(feedback, all.size() - offPipes.size(), "weak source", "on a pipeline's axis, as its joints");
        noteLeftOut(
                feedback,
                byDepth.getOrDefault(false, List.of()).size()
                        + searched.search.routes().size()
                        - routes.size(),
                "source",
                "buried deeper than " + Numbers.exact(mostBurial) + " m, as geology; --most-burial changes that");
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

    private static void noteLeftOut(Feedback feedback, int count, String noun, String reason) {
        if (count > 0) {
            feedback.note("Left out " + Numbers.count(count, noun) + " " + reason + ".");
        }
    }

    private static boolean isJoint(Finding finding, Route route, Site site) {
        Dipole dipole = finding.dipole();
        Cylinder node = route.nodeNear(dipole.place());
        double range = site.heightMetres() + node.burialMetres();
        return route.distanceMetres(dipole.place()) < ON_PIPE_RANGES * range
                && finding.sighting().peakToPeakNanotesla() < node.peakNanotesla(range);
    }

    private static Target doubted(Target target, List<Route> routes, List<Finding> glitches) {
        double reach = BESIDE_RANGES * target.get(Figure.BELOW_SENSOR);
        Target marked =
                glitches.stream().anyMatch(glitch -> glitch.dipole().place().across(target.place()) < reach)
                        ? target.adding(Label.DOUBTS, Describer.SPIKE)
                        : target;
        return routes.stream().anyMatch(route -> route.distanceMetres(target.place()) < reach)
                ? marked.adding(Label.DOUBTS, "beside a pipeline")
                : marked;
    }
}
