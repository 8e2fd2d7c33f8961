package org.lodeline.picking.list;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.lodeline.flow.MapChange;
import org.lodeline.picking.api.Figure;
import org.lodeline.picking.api.Target;
import org.lodeline.picking.api.Vector;
import org.lodeline.survey.Branch;
import org.lodeline.survey.Numbers;
import org.lodeline.survey.Survey;

/** Says which targets are new, moved or gone between two states of a survey. */
final class TargetChanges {
    /** A target has moved if it has left its earlier error radius, and gone at least this far. */
    private static final double MIN_MOVE_METRES = 0.5;

    private static final int MAX_NAMED = 40;

    private TargetChanges() {}

    /** Returns sentences on each list that has been stored anew. */
    static List<String> between(Survey before, Survey after) {
        MapChange change = new MapChange(before.setup().crs(), after.setup().crs());
        List<String> sentences = new ArrayList<>();
        for (TargetList list : after.all(TargetList.TYPE)) {
            Optional<TargetList> earlier = before.find(TargetList.TYPE, list.name())
                    .or(() -> SetAsideList.find(before, list.name()).map(SetAsideList::list));
            if (isUntouched(list.name(), before, after)) {
                continue;
            }
            String where = list.name().equals(TargetList.USUAL_NAME) ? "" : "In " + list.name() + ": ";
            for (String sentence : compare(
                    earlier.map(TargetChanges::found).orElse(Map.of()),
                    earlier.map(TargetChanges::lost).orElse(Set.of()),
                    found(list),
                    change)) {
                sentences.add(where + sentence);
            }
        }
        return sentences;
    }

    private static boolean isUntouched(String name, Survey before, Survey after) {
        return before.entry(Branch.GL, name)
                .map(before::logOf)
                .equals(after.entry(Branch.GL, name).map(after::logOf));
    }

    private static Map<String, Target> found(TargetList list) {
        Map<String, Target> byId = new LinkedHashMap<>();
        for (Target target : Target.listOf(list.targets())) {
            if (!target.isLost()) {
                byId.put(target.id(), target);
            }
        }
        return byId;
    }

    private static Set<String> lost(TargetList list) {
        return Target.listOf(list.targets()).stream()
                .filter(Target::isLost)
                .map(Target::id)
                .collect(Collectors.toSet());
    }

    private static List<String> compare(
            Map<String, Target> before, Set<String> lost, Map<String, Target> after, MapChange change) {
        List<String> added = new ArrayList<>();
        List<String> back = new ArrayList<>();
        List<String> moved = new ArrayList<>();
        List<String> changed = new ArrayList<>();
        after.forEach((id, target) -> {
            Target old = before.get(id);
            if (old == null) {
                (lost.contains(id) ? back : added).add(id);
                return;
            }
            Vector was = Places.of(change.apply(Places.track(List.of(old.place()))), 0);
            double metres = was.horizontalDistanceMetres(target.place());
            if (metres > MIN_MOVE_METRES && !(metres <= old.get(Figure.POSITION_ERROR))) {
                moved.add(id + " by " + Numbers.brief(metres, 2) + " m");
            }
            if (target.hasChangedSinceReview() && !old.hasChangedSinceReview()) {
                changed.add(id);
            }
        });
        List<String> gone =
                before.keySet().stream().filter(id -> !after.containsKey(id)).toList();
        List<String> sentences = new ArrayList<>();
        add(sentences, added, "is new", "are new");
        add(sentences, back, "is found again", "are found again");
        add(sentences, moved, "has moved", "have moved");
        add(sentences, gone, "is gone", "are gone");
        if (sentences.isEmpty()) {
            sentences.add("No target is new, moved or gone.");
        }
        add(
                sentences,
                changed,
                "has changed since its review, and needs another",
                "have changed since their review, and need another");
        return sentences;
    }

    private static void add(List<String> sentences, List<String> targets, String ofOne, String ofSeveral) {
        if (!targets.isEmpty()) {
            sentences.add(Numbers.count(targets.size(), "target") + " " + (targets.size() == 1 ? ofOne : ofSeveral)
                    + ": " + Numbers.abridged(targets, MAX_NAMED) + ".");
        }
    }
}
