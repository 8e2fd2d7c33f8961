package org.lodeline.picking.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.lodeline.numerics.Statistics;
import org.lodeline.picking.api.Figure;
import org.lodeline.picking.api.Label;
import org.lodeline.picking.api.Target;
import org.lodeline.picking.api.Vector;
import org.lodeline.picking.fit.Cylinder;
import org.lodeline.picking.fit.Dipole;
import org.lodeline.picking.fit.Finding;
import org.lodeline.picking.fit.Route;
import org.lodeline.picking.fit.Site;

/** Sorts what a search fitted into pipelines, targets, and sources that are no targets of their own. */
final class Triage {
    /** A dipole this near a pipe's axis, in ranges, may be one of its joints. */
    private static final double ON_PIPE_RANGES = 0.5;

    /** Joints come in series. With fewer, only a dipole under this share of the pipe's anomaly is taken for one. */
    private static final int MIN_JOINTS = 3;

    private static final double LONE_JOINT_SHARE = 1.0 / 3;

    /** A dipole lies beneath a pipe if it is deeper by this many ranges. */
    private static final double BENEATH_RANGES = 0.25;

    /** A spike or a pipe within this many ranges may have disturbed a target's fit. */
    private static final double BESIDE_RANGES = 2;

    /** Two targets within this many ranges have overlapping anomalies, so their figures are less sure. */
    private static final double OVERLAP_RANGES = 0.8;

    /** A spike that fits only as a source this far above the ground is no object. */
    private static final double FLOATING_HEIGHTS = 0.2;

    final List<Route> routes;
    final Map<Reason, List<Feature>> others = new EnumMap<>(Reason.class);
    private final List<Feature> listed;
    private final SearchSetup setup;

    /** Why a source is no target. */
    enum Reason {
        SPIKE("a spike that no buried source could make"),
        JOINT("part of a pipeline"),
        GEOLOGY("deeper than --most-burial"),

        PART("part of a wreck-sized target");

        final String words;

        Reason(String words) {
            this.words = words;
        }
    }

    Triage(SearchSetup setup, SearchOutcome outcome, double maxBurialMetres, double mismatch) {
        this.setup = setup;
        Site site = setup.site;
        routes = outcome.routes().stream()
                .filter(route -> Statistics.median(route.nodes().stream()
                                .mapToDouble(Cylinder::burialMetres)
                                .toArray())
                        <= maxBurialMetres)
                .toList();
        List<Finding> left = new ArrayList<>(outcome.findings());
        setAside(
                left,
                Reason.SPIKE,
                finding -> finding.sighting().spiky()
                        && finding.dipole().burialMetres() < -FLOATING_HEIGHTS * site.heightMetres());
        for (Route route : routes) {
            double share =
                    left.stream().filter(finding -> isJoint(finding, route, 1)).count() >= MIN_JOINTS
                            ? 1
                            : LONE_JOINT_SHARE;
            setAside(left, Reason.JOINT, finding -> isJoint(finding, route, share));
        }
        listed = new ArrayList<>();
        for (Feature feature : Feature.of(left, site, mismatch)) {
            if (feature.wreckSized()) {
                listed.add(feature);
                setAside(new ArrayList<>(feature.parts()), Reason.PART, any -> true);
            } else if (feature.whole().burialMetres() > maxBurialMetres) {
                setAsideFor(Reason.GEOLOGY).add(feature);
            } else {
                listed.add(feature);
            }
        }
    }

    private List<Feature> setAsideFor(Reason reason) {
        return others.computeIfAbsent(reason, any -> new ArrayList<>());
    }

    private void setAside(List<Finding> findings, Reason reason, Predicate<Finding> test) {
        List<Finding> chosen = findings.stream().filter(test).toList();
        for (Finding finding : chosen) {
            setAsideFor(reason).add(new Feature(List.of(finding), false));
        }
        findings.removeAll(chosen);
    }

    private boolean isJoint(Finding finding, Route route, double share) {
        Vector place = finding.dipole().place();
        Cylinder node = route.nodeNear(place);
        double range = setup.site.heightMetres() + node.burialMetres();
        // A dipole right under a pipe makes up for a node that was fitted too weak.
        boolean beneath = finding.dipole().burialMetres() > node.burialMetres() + BENEATH_RANGES * range;
        return route.distanceMetres(place) < ON_PIPE_RANGES * range
                && finding.sighting().peakToPeakNanotesla() < (beneath ? 1 : share) * node.peakNanotesla(range);
    }

    /** Returns the point, the ends or the outline of each target. */
    List<List<Vector>> paths() {
        return listed.stream().map(feature -> feature.path(setup.site)).toList();
    }

    /** Puts the other sources of each reason in an order that does not depend on the order of their finding. */
    void sortOthers() {
        for (List<Feature> features : others.values()) {
            features.sort(Comparator.comparingDouble(
                    feature -> feature.whole().place().east()));
        }
    }

    /** Returns the dipoles of each target or other source that has several. */
    List<List<Dipole>> groups() {
        List<Feature> all = new ArrayList<>(listed);
        others.values().forEach(all::addAll);
        return all.stream()
                .filter(feature -> feature.parts().size() > 1)
                .map(Feature::dipoles)
                .toList();
    }

    /** Returns the fitted targets, given the peak-to-peak of the readings over each group. */
    List<Target> targets(ToDoubleFunction<List<Dipole>> peakToPeak) {
        List<Vector> places =
                listed.stream().map(feature -> feature.whole().place()).toList();
        return listed.stream()
                .map(feature -> doubted(TargetRows.of(feature, setup, peakToPeak), places))
                .toList();
    }

    private Target doubted(Target target, List<Vector> places) {
        double range = target.get(Figure.BELOW_SENSOR);
        Vector place = target.place();
        List<String> doubts = new ArrayList<>(target.entries(Label.DOUBTS));
        if (others.getOrDefault(Reason.SPIKE, List.of()).stream()
                .anyMatch(spike -> spike.whole().place().horizontalDistanceMetres(place) < BESIDE_RANGES * range)) {
            doubts.add(TargetRows.SPIKE);
        }
        if (routes.stream().anyMatch(route -> route.distanceMetres(place) < BESIDE_RANGES * range)) {
            doubts.add("beside a pipeline");
        }
        // The count includes the target itself.
        long overlapping = places.stream()
                .filter(near -> near.horizontalDistanceMetres(place) < OVERLAP_RANGES * range)
                .count();
        if (overlapping > 1) {
            doubts.add("overlap");
        }
        return target.with(Label.DOUBTS, doubts.stream());
    }

    /** Returns the other sources, each with its reason as its class. */
    List<Target> otherSources(ToDoubleFunction<List<Dipole>> peakToPeak) {
        List<Target> rows = new ArrayList<>();
        others.forEach((reason, features) ->
                features.forEach(feature -> rows.add(TargetRows.of(feature, setup, peakToPeak)
                        .with(Label.ID, "s" + (rows.size() + 1))
                        .with(Label.CLASS, reason.words))));
        return rows;
    }
}
