package org.lodeline.picking.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.apache.commons.math3.geometry.euclidean.twod.hull.MonotoneChain;
import org.lodeline.numerics.Statistics;
import org.lodeline.picking.api.Vector;
import org.lodeline.picking.fit.Dipole;
import org.lodeline.picking.fit.Finding;
import org.lodeline.picking.fit.Site;
import org.lodeline.picking.list.Places;

/**
 * The dipoles that make one target. A long object needs two, and a wreck many.
 *
 * @param parts the greatest moment first
 */
public record Feature(List<Finding> parts, boolean wreckSized) {
    /** Dipoles closer than this share of their distance from the sensors cannot be told to be two objects. */
    private static final double ONE_OBJECT_RANGES = 0.35;

    /** Where dipoles fit less well, two are more often one odd object. The share grows by this times the mismatch. */
    private static final double RANGES_PER_MISMATCH = 4;

    /** Heavy dipoles within this many ranges of each other make one cluster. */
    private static final double CLUSTER_RANGES = 2;

    /** Only dipoles of at least this moment can make a wreck. A large bomb has about a hundred. */
    private static final double HEAVY_PART_AM2 = 40;

    /** A cluster of three parts or more, or with a rod, is wreck-sized if its moments add up to this. */
    private static final double MIN_WRECK_AM2 = 500;

    /** Two compact parts may well be two objects, so they must be heavier to count as a wreck. */
    private static final double MIN_WRECK_OF_TWO_AM2 = 800;

    /** Parts so much lighter than a wreck beside them are debris, or what its model misses. */
    private static final double DEBRIS_SHARE = 0.1;

    /** A part is widened into a polygon with this many corners. */
    private static final int OUTLINE_TURNS = 8;

    static List<Feature> of(List<Finding> findings, Site site, double mismatch) {
        double oneObjectRanges = ONE_OBJECT_RANGES + RANGES_PER_MISMATCH * mismatch;
        ToDoubleFunction<Finding> range =
                finding -> site.heightMetres() + finding.dipole().burialMetres();
        BiPredicate<Finding, Finding> clustered =
                (first, second) -> place(first).horizontalDistanceMetres(place(second))
                        < CLUSTER_RANGES * Math.min(range.applyAsDouble(first), range.applyAsDouble(second))
                                + first.dipole().halfLength().length()
                                + second.dipole().halfLength().length();
        Set<Finding> ungrouped = new LinkedHashSet<>(findings);
        List<Feature> features = new ArrayList<>();
        for (List<Finding> core : linked(
                findings.stream()
                        .filter(finding -> moment(finding) >= HEAVY_PART_AM2)
                        .toList(),
                clustered)) {
            double total = core.stream().mapToDouble(Feature::moment).sum();
            boolean extended = core.size() > 2
                    || core.stream().anyMatch(part -> part.dipole().isLong());
            if (extended ? total >= MIN_WRECK_AM2 : core.size() > 1 && total >= MIN_WRECK_OF_TWO_AM2) {
                List<Finding> all = ungrouped.stream()
                        .filter(finding -> core.contains(finding)
                                || (moment(finding) < DEBRIS_SHARE * total
                                        && core.stream().anyMatch(part -> clustered.test(part, finding))))
                        .toList();
                all.forEach(ungrouped::remove);
                features.add(new Feature(all, true));
            }
        }
        linked(
                        List.copyOf(ungrouped),
                        (first, second) -> place(first).minus(place(second)).length()
                                < oneObjectRanges * range.applyAsDouble(first))
                .forEach(parts -> features.add(new Feature(parts, false)));
        return features;
    }

    public Feature {
        parts = parts.stream()
                .sorted(Comparator.comparingDouble(Feature::moment).reversed())
                .toList();
    }

    private static List<List<Finding>> linked(List<Finding> findings, BiPredicate<Finding, Finding> close) {
        List<Finding> ungrouped = new ArrayList<>(findings);
        List<List<Finding>> groups = new ArrayList<>();
        while (!ungrouped.isEmpty()) {
            List<Finding> group = new ArrayList<>(List.of(ungrouped.remove(ungrouped.size() - 1)));
            for (int i = 0; i < group.size(); i++) {
                Finding member = group.get(i);
                List<Finding> joining = ungrouped.stream()
                        .filter(candidate -> close.test(member, candidate))
                        .toList();
                group.addAll(joining);
                ungrouped.removeAll(joining);
            }
            groups.add(group);
        }
        return groups;
    }

    private static Vector place(Finding finding) {
        return finding.dipole().place();
    }

    private static double moment(Finding finding) {
        return finding.dipole().moment().length();
    }

    /**
     * Returns one dipole with the sum of the moments, at their weighted middle. A wreck's burial is its parts' median,
     * as a fit may mimic a hull with deep dipoles that oppose each other.
     */
    Dipole whole() {
        double total = parts.stream().mapToDouble(Feature::moment).sum();
        Vector first = place(parts.get(0));
        Vector middle = parts.stream()
                .map(part -> place(part).minus(first).times(moment(part) / total))
                .reduce(first, Vector::plus);
        double ground = parts.get(0).dipole().ground();
        if (!wreckSized && parts.size() == 1) {
            return parts.get(0).dipole();
        }
        return new Dipole(
                wreckSized ? middle.atHeight(ground - Statistics.median(burials())) : middle,
                parts.stream()
                        .map(part -> part.dipole().moment())
                        .reduce(Vector::plus)
                        .orElseThrow(),
                ground);
    }

    List<Dipole> dipoles() {
        return parts.stream().map(Finding::dipole).toList();
    }

    private double[] burials() {
        return parts.stream().mapToDouble(part -> part.dipole().burialMetres()).toArray();
    }

    /** Returns the standard error of its burial, which includes how far the parts disagree. */
    double burialErrorMetres() {
        double burial = whole().burialMetres();
        return Math.hypot(
                parts.get(0).errors().burialMetres(),
                Math.sqrt(Arrays.stream(burials())
                        .map(partBurial -> Math.pow(partBurial - burial, 2))
                        .average()
                        .orElseThrow()));
    }

    /** Returns the radius about its middle that holds every part with its error. */
    double radiusMetres() {
        Vector middle = whole().place();
        return parts.stream()
                .mapToDouble(part -> place(part).horizontalDistanceMetres(middle)
                        + part.errors().radiusMetres())
                .max()
                .orElseThrow();
    }

    double evidence() {
        return parts.stream().mapToDouble(part -> Math.max(0, part.evidence())).sum();
    }

    Finding clearest() {
        return parts.stream()
                .max(Comparator.comparingDouble(part -> part.sighting().peakToPeakNanotesla()))
                .orElseThrow();
    }

    /** Returns its place, or its two ends, or its outline with the first corner again at the end and then its place. */
    List<Vector> path(Site site) {
        if (!wreckSized) {
            Finding only = clearest();
            Vector shift = only.errors().centre().minus(place(only));
            return whole().outline().stream().map(shift::plus).toList();
        }
        List<Vector> path = new ArrayList<>(outline(site));
        path.add(path.get(0));
        path.add(whole().place());
        return path;
    }

    /** Returns the convex hull of the parts, each widened by its distance from the sensors. */
    List<Vector> outline(Site site) {
        double marginMetres = site.heightMetres() + Math.max(0, whole().burialMetres());
        Vector first = place(parts.get(0));
        List<Vector2D> points = parts.stream()
                .flatMap(part -> part.dipole().outline().stream())
                .flatMap(place -> IntStream.range(0, OUTLINE_TURNS)
                        .mapToObj(turn -> place.minus(first)
                                .plus(Places.direction(0, 360.0 * turn / OUTLINE_TURNS)
                                        .times(marginMetres))))
                .map(point -> new Vector2D(point.east(), point.north()))
                .toList();
        return new MonotoneChain()
                .findHullVertices(points).stream()
                        .map(point -> first.plus(new Vector(point.getX(), point.getY(), 0)))
                        .toList();
    }
}
