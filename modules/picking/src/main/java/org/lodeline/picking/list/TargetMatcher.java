package org.lodeline.picking.list;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.lodeline.picking.api.Figure;
import org.lodeline.picking.api.Target;
import org.lodeline.picking.api.Vector;
import org.lodeline.picking.fit.Cells;

/**
 * Decides which of a search's targets are objects that have an ID already. Every change of a list goes through it.
 *
 * <p>Pairs that lie within a few metres are taken first, the closest first. What is left may then pair up over a
 * greater distance, as far as their error radii and outlines overlap: a target at the edge of one day's lines is placed
 * far better once the next day's are in. IDs that have left the list come last.
 */
final class TargetMatcher {
    /** Two targets are close if they are within both their error radii, kept within these bounds. */
    private static final double MIN_CLOSE_METRES = 1.5;

    private static final double MAX_CLOSE_METRES = 5;

    /** However large its error radius, a source lies within this many widths of the anomaly that it makes. */
    private static final double MAX_WIDTHS = 2;

    private static final double CELL_METRES = 20;

    /** How an earlier target may be found again. */
    enum Role {
        /** As itself. */
        LISTED,
        /** As something that the user has merged into it. */
        MERGED,
        /** After it had left the list. */
        RETIRED
    }

    /**
     * An earlier target, at the place where it is expected now.
     *
     * @param shiftMetres how far its readings have moved. Lines that run the other way have moved back as far, so the
     *     source may not have followed.
     */
    record Claim(Target sought, Role role, double shiftMetres) {}

    /** A claim that a found target meets, either closely or only within their radii. */
    record Match(Claim claim, boolean close) {}

    private record Pair(Match match, int found, double cost) {
        int rank() {
            return match.claim.role == Role.RETIRED ? 2 : match.close ? 0 : 1;
        }
    }

    private TargetMatcher() {}

    /** Returns the match of each found target that has one, by its place in the list. */
    static Map<Integer, Match> match(List<Claim> claims, List<Target> found) {
        Cells<Integer> cells = new Cells<>(CELL_METRES);
        for (int i = 0; i < found.size(); i++) {
            if (!found.get(i).isManual()) {
                cells.add(i, found.get(i).place(), halfLength(found.get(i)) + offCentre(found.get(i)));
            }
        }
        List<Pair> pairs = new ArrayList<>();
        for (Claim claim : claims) {
            double reach = maxMetres(claim) + halfLength(claim.sought) + offCentre(claim.sought);
            for (int index : cells.near(claim.sought.place(), reach)) {
                pair(claim, found.get(index), index).ifPresent(pairs::add);
            }
        }
        pairs.sort(Comparator.comparingInt(Pair::rank).thenComparingDouble(Pair::cost));
        Map<Integer, Match> matches = new HashMap<>();
        Set<Claim> met = new HashSet<>();
        for (Pair pair : pairs) {
            if (!matches.containsKey(pair.found) && met.add(pair.match.claim)) {
                matches.put(pair.found, pair.match);
            }
        }
        return matches;
    }

    /** Returns the target that is close to a place where one was. Of two at one spot, that with the ID is taken. */
    static Optional<Target> at(Vector place, String id, List<Target> targets) {
        return targets.stream()
                .filter(target -> target.place().horizontalDistanceMetres(place) <= closeMetres(2 * radius(target)))
                .min(Comparator.comparingDouble(
                                (Target target) -> target.place().horizontalDistanceMetres(place))
                        .thenComparing(target -> !target.id().equals(id)));
    }

    private static Optional<Pair> pair(Claim claim, Target fresh, int index) {
        Target old = claim.sought;
        double metres = old.place().horizontalDistanceMetres(fresh.place());
        double slack = slackMetres(claim);
        double radii = radius(old) + radius(fresh);
        if (metres <= closeMetres(radii) + slack) {
            // A wrong layback shows one object twice, and the one that was reviewed should be the one that stays.
            return Optional.of(new Pair(new Match(claim, true), index, metres - (old.isEdited() ? slack : 0)));
        }
        double gap = Math.min(metres, nearestAlternative(old, fresh));
        double allowed = Math.min(radii + slack, maxMetres(claim)) + Math.max(halfLength(old), halfLength(fresh));
        if (claim.role != Role.LISTED || gap > allowed) {
            return Optional.empty();
        }
        double unlikeness = Math.abs(Math.log(old.get(Figure.PEAK_TO_PEAK) / fresh.get(Figure.PEAK_TO_PEAK)));
        return Optional.of(new Pair(
                new Match(claim, false), index, gap / allowed + (Double.isFinite(unlikeness) ? unlikeness : 0)));
    }

    /** A source that only one line saw may lie on either side of that line. */
    private static double nearestAlternative(Target old, Target fresh) {
        double nearest = Double.POSITIVE_INFINITY;
        for (Vector place : List.of(old.fittedPlace(), mirror(old))) {
            nearest = Math.min(nearest, place.horizontalDistanceMetres(fresh.fittedPlace()));
        }
        return nearest;
    }

    private static Vector mirror(Target target) {
        return Double.isNaN(target.get(Figure.MIRROR_EASTING))
                ? target.place()
                : new Vector(target.get(Figure.MIRROR_EASTING), target.get(Figure.MIRROR_NORTHING), 0);
    }

    private static double offCentre(Target target) {
        return Math.max(
                target.place().horizontalDistanceMetres(mirror(target)),
                target.place().horizontalDistanceMetres(target.fittedPlace()));
    }

    private static double closeMetres(double radiiMetres) {
        return Math.max(MIN_CLOSE_METRES, Math.min(MAX_CLOSE_METRES, radiiMetres));
    }

    private static double maxMetres(Claim claim) {
        return MAX_CLOSE_METRES + slackMetres(claim) + MAX_WIDTHS * width(claim.sought);
    }

    /** Lines that disagree by more than an anomaly's width show it twice, and each of the two follows its own lines. */
    private static double slackMetres(Claim claim) {
        return Math.min(claim.shiftMetres, Math.max(MIN_CLOSE_METRES, width(claim.sought)));
    }

    /** An anomaly is about as wide as its source is far below the sensor. */
    private static double width(Target target) {
        double below = target.get(Figure.BELOW_SENSOR);
        return orZero(Double.isNaN(below) ? target.get(Figure.WIDTH) : below);
    }

    private static double halfLength(Target target) {
        return orZero(target.get(Figure.LENGTH)) / 2;
    }

    /** A peak has no radius, and may be metres from its source. */
    private static double radius(Target target) {
        return Double.isNaN(target.get(Figure.POSITION_ERROR)) ? MIN_CLOSE_METRES : target.get(Figure.POSITION_ERROR);
    }

    private static double orZero(double value) {
        return Double.isNaN(value) ? 0 : value;
    }
}
