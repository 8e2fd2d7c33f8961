package org.lodeline.picking.list;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lodeline.flow.MapChange;
import org.lodeline.numerics.Track;
import org.lodeline.picking.api.Figure;
import org.lodeline.picking.api.Label;
import org.lodeline.picking.api.Status;
import org.lodeline.picking.api.Target;
import org.lodeline.picking.api.Vector;
import org.lodeline.picking.list.TargetList.Anchor;
import org.lodeline.picking.list.TargetMatcher.Claim;
import org.lodeline.picking.list.TargetMatcher.Role;
import org.lodeline.survey.Numbers;
import org.lodeline.survey.Survey;

/** A list's targets with all that must outlive a search: their IDs, the user's edits, and the IDs that are used up. */
final class Review {
    /** A smaller shift is the rounding of positions, and is not followed. */
    private static final double MIN_SHIFT_METRES = 0.02;

    /** An anomaly that has grown or shrunk by this factor is not the one that the user judged. */
    private static final double CHANGED_RATIO = 2;

    /** No layback or lag moves readings this far, so the map itself has moved, as when a local grid is tied. */
    private static final double MAX_SHIFT_METRES = 20_000;

    private static final String NEAR_MANUAL = "near a manual target";
    private static final Pattern PLACE = Pattern.compile("-?[\\d.]+,-?[\\d.]+");

    final List<Target> targets = new ArrayList<>();
    final List<Anchor> anchors = new ArrayList<>();
    final List<Anchor> retired = new ArrayList<>();

    /** How far each target's readings have moved since the last search, by its ID. */
    final Map<String, Double> shiftsMetres = new HashMap<>();

    TargetTies ties = new TargetTies();
    int nextNumber = 1;

    Review() {}

    Review(TargetList list) {
        targets.addAll(Target.listOf(list.targets()));
        TargetList.Register register = Objects.requireNonNullElse(
                list.picking().register(), new TargetList.Register(targets.size() + 1, List.of(), List.of()));
        nextNumber = register.nextNumber();
        anchors.addAll(register.anchors());
        retired.addAll(register.retired());
        ties = new TargetTies(list.ties());
    }

    /** Returns whether the user has decided anything about a target. A name of the user's own counts. */
    static boolean isDecided(Target target) {
        return target.isEdited() || !target.id().matches("\\d+");
    }

    TargetList list(String name, TargetList.Picking picking, Survey survey) {
        ties.complete(targets, survey);
        return new TargetList(
                name,
                picking.with(new TargetList.Register(nextNumber, List.copyOf(anchors), List.copyOf(retired))),
                TargetList.tableOf(targets, survey.setup()),
                ties.table());
    }

    Set<String> takenIds() {
        Set<String> taken = new HashSet<>();
        retired.forEach(anchor -> taken.add(anchor.id()));
        for (Target target : targets) {
            taken.add(target.id());
            taken.addAll(target.entries(Label.MERGED));
        }
        return taken;
    }

    String nextId(Set<String> taken) {
        while (taken.contains(String.valueOf(nextNumber))) {
            nextNumber++;
        }
        return String.valueOf(nextNumber++);
    }

    static Anchor anchor(String id, Vector place, boolean merged) {
        return new Anchor(id, place.east(), place.north(), merged);
    }

    static Vector placeOf(Anchor anchor) {
        return new Vector(anchor.easting(), anchor.northing(), 0);
    }

    /** Returns a target where the user has put it. The fit's radius says nothing of that place. */
    static Target moved(Target target, Vector place) {
        return target.at(place)
                .with(Figure.POSITION_ERROR, Double.NaN)
                .with(Figure.MIRROR_EASTING, Double.NaN)
                .with(Figure.MIRROR_NORTHING, Double.NaN)
                .with(Figure.FIT_EASTING, Double.NaN)
                .with(Figure.FIT_NORTHING, Double.NaN);
    }

    /** Widens a target's radius to reach all that was merged into it. */
    Target covering(Target target) {
        return target.with(
                Figure.POSITION_ERROR,
                anchors.stream()
                        .filter(anchor -> anchor.merged() && anchor.id().equals(target.id()))
                        .mapToDouble(anchor -> placeOf(anchor).horizontalDistanceMetres(target.place()))
                        .reduce(target.get(Figure.POSITION_ERROR), Math::max));
    }

    /** Puts all places into a survey's system, and moves each as far as its target's readings have moved. */
    void follow(Survey survey, MapChange change) {
        UnaryOperator<Vector> toSystem = place -> change.movesPlaces() && Double.isFinite(place.length())
                ? Places.of(change.apply(new Track(new double[] {place.east()}, new double[] {place.north()})), 0)
                : place;
        Map<String, TargetTies.Shift> shifts = ties.follow(survey, toSystem);
        shifts.forEach((id, shift) -> {
            if (shift.metres().length() >= MIN_SHIFT_METRES) {
                shiftsMetres.put(id, Numbers.round(shift.metres().length(), 2));
            }
        });
        Map<String, UnaryOperator<Vector>> moves = new HashMap<>();
        shiftsMetres.keySet().forEach(id -> {
            Vector metres = Objects.requireNonNull(shifts.get(id)).metres();
            moves.put(id, place -> toSystem.apply(place).plus(metres));
        });
        targets.replaceAll(target ->
                onItsLine(movedBy(target, moves.getOrDefault(target.id(), toSystem)), shifts.get(target.id())));
        if (!change.movesPlaces() && shiftsMetres.values().stream().anyMatch(metres -> metres > MAX_SHIFT_METRES)) {
            targets.replaceAll(target -> target.isManual() && !shifts.containsKey(target.id())
                    ? target.adding(Label.DOUBTS, Target.LOST)
                    : target);
        }
        for (List<Anchor> places : List.of(anchors, retired)) {
            places.replaceAll(anchor -> anchor(
                    anchor.id(),
                    rounded(moves.getOrDefault(anchor.id(), toSystem).apply(placeOf(anchor))),
                    anchor.merged()));
        }
    }

    private static Target onItsLine(Target target, TargetTies.@Nullable Shift shift) {
        if (shift == null) {
            return target;
        }
        String old = target.get(Label.NEAREST_LINE);
        return target.with(Label.NEAREST_LINE, shift.line())
                .with(
                        Label.LINES,
                        target.entries(Label.LINES).stream().map(line -> line.equals(old) ? shift.line() : line))
                .with(Figure.START_READING, Math.max(1, target.get(Figure.START_READING) + shift.rows()))
                .with(Figure.END_READING, Math.max(1, target.get(Figure.END_READING) + shift.rows()));
    }

    private static Target movedBy(Target target, UnaryOperator<Vector> move) {
        Target moved = target;
        for (List<Figure> axes : List.of(
                List.of(Figure.EASTING, Figure.NORTHING),
                List.of(Figure.MIRROR_EASTING, Figure.MIRROR_NORTHING),
                List.of(Figure.FIT_EASTING, Figure.FIT_NORTHING))) {
            Vector place = rounded(move.apply(new Vector(target.get(axes.get(0)), target.get(axes.get(1)), 0)));
            moved = moved.with(axes.get(0), place.east()).with(axes.get(1), place.north());
        }
        for (Label label : List.of(Label.MARKERS, Label.OUTLINE)) {
            Matcher places = PLACE.matcher(target.get(label));
            moved = moved.with(
                    label, places.replaceAll(place -> Places.print(move.apply(Places.parse(place.group())))));
        }
        return moved;
    }

    private static Vector rounded(Vector place) {
        return new Vector(Numbers.round(place.east(), 2), Numbers.round(place.north(), 2), 0);
    }

    /**
     * Replaces the automatic targets by those of a new search, each under the ID that its object has. One that the user
     * has decided on stays if it is not found again, and says so.
     */
    void renew(List<Target> found) {
        Map<String, Target> earlier = new HashMap<>();
        targets.forEach(target -> earlier.put(target.id(), target));
        Map<Integer, TargetMatcher.Match> matches = TargetMatcher.match(claims(earlier), found);
        Set<String> taken = takenIds();
        List<Target> renewed = new ArrayList<>();
        for (int i = 0; i < found.size(); i++) {
            Target fresh = found.get(i);
            TargetMatcher.Match match = matches.get(i);
            String id = match == null ? nextId(taken) : match.claim().sought().id();
            if (match == null || match.claim().role() == Role.RETIRED) {
                retired.removeIf(anchor -> anchor.id().equals(id));
                renewed.add(fresh.with(Label.ID, id));
            } else if (match.claim().role() == Role.LISTED) {
                renewed.add(foundAgain(Objects.requireNonNull(earlier.get(id)), fresh, match.close()));
            }
        }
        Set<String> listed = new HashSet<>();
        renewed.forEach(target -> listed.add(target.id()));
        listed.forEach(ties::remove);
        for (Target old : targets) {
            if (!listed.contains(old.id()) && isDecided(old)) {
                renewed.add(old.isManual() ? old : old.adding(Label.DOUBTS, Target.LOST));
            } else if (!listed.contains(old.id())) {
                retired.add(anchor(old.id(), old.place(), false));
            }
        }
        List<Target> manual = renewed.stream()
                .filter(target -> target.isManual() && !target.isLost())
                .toList();
        targets.clear();
        for (Target target : renewed) {
            boolean twice = !target.isManual()
                    && TargetMatcher.at(target.place(), "", manual).isPresent();
            targets.add(twice ? target.adding(Label.DOUBTS, NEAR_MANUAL) : target);
        }
        shiftsMetres.clear();
    }

    private List<Claim> claims(Map<String, Target> byId) {
        List<Claim> claims = new ArrayList<>();
        for (Target old : targets) {
            if (!old.isManual() && !old.isMoved()) {
                claims.add(claim(old, Role.LISTED));
            }
        }
        for (Anchor anchor : anchors) {
            Target old = byId.get(anchor.id());
            if (old != null) {
                claims.add(claim(old.at(placeOf(anchor)), anchor.merged() ? Role.MERGED : Role.LISTED));
            }
        }
        retired.forEach(anchor ->
                claims.add(claim(Target.BLANK.with(Label.ID, anchor.id()).at(placeOf(anchor)), Role.RETIRED)));
        return claims;
    }

    private Claim claim(Target sought, Role role) {
        return new Claim(sought, role, shiftsMetres.getOrDefault(sought.id(), 0.0));
    }

    private Target foundAgain(Target old, Target fresh, boolean close) {
        Target same = fresh.taking(old, Label.EDITS).with(Label.ID, old.id());
        double ratio = fresh.get(Figure.PEAK_TO_PEAK) / old.get(Figure.PEAK_TO_PEAK);
        boolean changed = !close || ratio > CHANGED_RATIO || ratio < 1 / CHANGED_RATIO || old.hasChangedSinceReview();
        if (changed && old.status() != Status.OPEN) {
            same = same.adding(Label.DOUBTS, Target.CHANGED);
        }
        if (old.isMoved()) {
            anchors.replaceAll(anchor -> anchor.id().equals(old.id()) && !anchor.merged()
                    ? anchor(old.id(), rounded(fresh.place()), false)
                    : anchor);
            same = moved(same, old.place()).with(Label.ORIGIN, Target.MOVED);
        }
        return covering(same);
    }
}
