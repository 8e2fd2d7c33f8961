package org.lodeline.picking.list;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lodeline.flow.Decisions;
import org.lodeline.flow.Invocation;
import org.lodeline.flow.ReviewKeeper;
import org.lodeline.picking.api.Label;
import org.lodeline.picking.api.Target;
import org.lodeline.survey.Entry;
import org.lodeline.survey.Survey;
import org.lodeline.survey.SurveyEdit;
import org.openide.util.lookup.ServiceProvider;

/** Carries the IDs and the review of every target list through a rebuild. */
@ServiceProvider(service = ReviewKeeper.class)
public final class TargetKeeper implements ReviewKeeper {
    @Override
    public boolean keeps(Entry result) {
        return result.is(TargetList.TYPE);
    }

    @Override
    public void setAside(Survey earlier, SurveyEdit edit) {
        Survey now = edit.survey();
        for (SetAsideList aside : earlier.lasting(SetAsideList.TYPE)) {
            if (SetAsideList.find(now, aside.list().name()).isEmpty()) {
                edit.putLasting(SetAsideList.TYPE, aside);
            }
        }
        for (TargetList list : earlier.all(TargetList.TYPE)) {
            if (now.find(TargetList.TYPE, list.name()).isEmpty()) {
                // A list of an earlier format gets its ties here, while the lines are still as it found them.
                TargetList tied = new Review(list).list(list.name(), list.picking(), earlier);
                edit.putLasting(
                        SetAsideList.TYPE,
                        new SetAsideList(tied, earlier.setup().crs()));
            }
        }
    }

    @Override
    public boolean hasSetAside(Survey survey) {
        return !survey.lasting(SetAsideList.TYPE).isEmpty();
    }

    @Override
    public List<Invocation> takeUp(SurveyEdit edit, Set<String> due) {
        Survey survey = edit.survey();
        List<Invocation> steps = new ArrayList<>();
        for (SetAsideList aside : survey.lasting(SetAsideList.TYPE)) {
            String name = aside.list().name();
            TargetList made = survey.find(TargetList.TYPE, name).orElse(null);
            if (made == null && !(due.contains(name) && hasDecisions(aside.list()))) {
                continue;
            }
            if (made != null && hasReviewOfSearch(made)) {
                // A flow has reviewed the new list itself.
                edit.removeLasting(aside.name());
                continue;
            }
            Review review = aside.followedInto(survey);
            Invocation restoring =
                    Invocation.of(new RestoreTargets(), ReviewOptions.of(review).with(TargetListEditor.LIST, name));
            if (made != null && !hasDecisions(aside.list()) && givesTheSameIds(review, made)) {
                edit.removeLasting(aside.name());
            } else {
                steps.add(restoring);
            }
        }
        return steps;
    }

    @Override
    public void dropSetAside(SurveyEdit edit) {
        edit.survey().lasting(SetAsideList.TYPE).forEach(aside -> edit.removeLasting(aside.name()));
    }

    static boolean hasReviewOfSearch(TargetList list) {
        return Target.listOf(list.targets()).stream().anyMatch(target -> target.isEdited() && !target.isManual());
    }

    private static boolean hasDecisions(TargetList list) {
        return Target.listOf(list.targets()).stream().anyMatch(Review::isDecided);
    }

    private static boolean givesTheSameIds(Review review, TargetList made) {
        Review fresh = new Review(made);
        review.renew(fresh.targets);
        return review.retired.isEmpty()
                && review.nextNumber == fresh.nextNumber
                && review.targets.stream()
                        .map(Target::id)
                        .toList()
                        .equals(fresh.targets.stream().map(Target::id).toList());
    }

    @Override
    public List<Decisions.Listed> decisions(Survey survey) {
        List<Decisions.Listed> listed = new ArrayList<>();
        for (TargetList list : survey.all(TargetList.TYPE)) {
            for (Target target : Target.listOf(list.targets())) {
                if (Review.isDecided(target)) {
                    String problem = target.isLost() ? "the last search did not find its object" : "";
                    listed.add(new Decisions.Listed(0, describe(target, list), problem));
                }
            }
        }
        for (SetAsideList aside : survey.lasting(SetAsideList.TYPE)) {
            for (Target target : Target.listOf(aside.list().targets())) {
                if (Review.isDecided(target)) {
                    listed.add(new Decisions.Listed(
                            0, describe(target, aside.list()) + ", which waits for a new search", ""));
                }
            }
        }
        return listed;
    }

    private static String describe(Target target, TargetList list) {
        List<String> facts = new ArrayList<>();
        if (target.isManual() || target.isMoved()) {
            facts.add(target.isManual() ? "added by hand" : "moved by hand");
        }
        for (Label label : Label.EDITS) {
            if (!target.get(label).isEmpty()) {
                facts.add(label == Label.STATUS ? target.get(label) : label.column() + " '" + target.get(label) + "'");
            }
        }
        if (target.hasChangedSinceReview()) {
            facts.add(Target.CHANGED);
        }
        return "target " + target.id() + (list.name().equals(TargetList.USUAL_NAME) ? "" : " of " + list.name())
                + " at " + Places.print(target.place()) + " ("
                + (facts.isEmpty() ? "renamed" : String.join(", ", facts)) + ")";
    }

    @Override
    public Optional<String> cautionColumn(Entry result) {
        boolean inDoubt = keeps(result)
                && Target.listOf(result.as(TargetList.TYPE).targets()).stream()
                        .anyMatch(target -> !target.caution().isEmpty());
        return inDoubt ? Optional.of(Label.DOUBTS.column()) : Optional.empty();
    }

    @Override
    public List<String> changes(Survey before, Survey after) {
        return TargetChanges.between(before, after);
    }
}
