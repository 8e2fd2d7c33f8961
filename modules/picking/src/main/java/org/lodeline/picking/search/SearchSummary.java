package org.lodeline.picking.search;

import java.util.List;
import java.util.stream.DoubleStream;
import org.lodeline.flow.Feedback;
import org.lodeline.picking.api.Label;
import org.lodeline.picking.api.Target;
import org.lodeline.picking.fit.readings.PlainAnomaly;
import org.lodeline.picking.fit.sweep.Search;
import org.lodeline.picking.list.TargetList;
import org.lodeline.survey.Numbers;

/** Says what a search listed, and counts all that it set aside. */
final class SearchSummary {
    private SearchSummary() {}

    /** Takes the name of the item that holds the other sources. */
    static void report(
            SearchRun run, List<Target> found, TargetList.Fitting fitting, String others, Feedback feedback) {
        Search.Conditions conditions = fitting.conditions();
        long doubted = found.stream()
                .filter(target -> !target.get(Label.DOUBTS).isEmpty())
                .count();
        feedback.note("Found " + Numbers.count(found.size(), "target") + ", " + doubted + " with doubts, and "
                + Numbers.count(run.triage.routes.size(), "pipeline") + ". The noise is "
                + Numbers.brief(conditions.noiseNanotesla(), 2) + " nT. The targets' error radii allow for "
                + Numbers.brief(conditions.navigation().level(), 2) + " m of error in each line's position, and "
                + Numbers.exact(fitting.commonErrorMetres()) + " m of error that all lines share.");
        if (!run.unfitted.listed.isEmpty()) {
            feedback.note("No source fits " + run.unfitted.listed.size() + " of the targets" + upTo(run.unfitted.listed)
                    + ". Each is listed at its peak, and marked \"no fit\".");
        }
        run.triage.others.forEach((reason, features) -> feedback.note(others + " has "
                + Numbers.count(features.size(), "source")
                + upTo(features.stream()
                        .mapToDouble(feature -> feature.clearest().sighting().peakToPeakNanotesla()))
                + ", each " + reason.words + "."));
        if (!run.unfitted.onPipelines.isEmpty()) {
            feedback.note("The pipelines account for " + Numbers.count(run.unfitted.onPipelines.size(), "peak")
                    + upTo(run.unfitted.onPipelines) + ".");
        }
        List<PlainAnomaly> spikes = run.spikes();
        if (!spikes.isEmpty()) {
            feedback.note(others + " has " + Numbers.count(spikes.size(), "peak") + upTo(spikes) + ", each "
                    + Triage.Reason.SPIKE.words + ".");
        }
        reportRoutes(run, feedback);
        if (run.isNavigationDoubtful()) {
            feedback.warn("The lines disagree by more than can be measured, so the radii may be too small. Check the"
                    + " layback and the lag, or give --navigation-error.");
        }
    }

    private static void reportRoutes(SearchRun run, Feedback feedback) {
        if (!run.triage.routes.isEmpty() && run.outcome.unevenRoute()) {
            feedback.warn("A pipeline is uneven, and may be a row of objects. Check it on the map; --no-pipelines fits"
                    + " it as objects.");
        }
        int deepRoutes = run.outcome.routes().size() - run.triage.routes.size();
        if (deepRoutes > 0) {
            double height = run.noise.heightMetres();
            feedback.note("Left out " + Numbers.count(deepRoutes, "long source")
                    + upTo(run.outcome.routes().stream()
                            .filter(route -> !run.triage.routes.contains(route))
                            .flatMap(route -> route.nodes().stream())
                            .mapToDouble(node -> node.peakNanotesla(height + node.burialMetres())))
                    + ", deeper than --most-burial, as geology.");
        }
    }

    private static String upTo(List<PlainAnomaly> anomalies) {
        return upTo(anomalies.stream().mapToDouble(PlainAnomaly::peakToPeakNanotesla));
    }

    private static String upTo(DoubleStream nanotesla) {
        return " of up to " + Numbers.brief(nanotesla.max().orElseThrow(), 3) + " nT";
    }
}
