package org.lodeline.picking.list;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.History;
import org.lodeline.flow.Invocation;
import org.lodeline.flow.MapChange;
import org.lodeline.flow.OperationContext;
import org.lodeline.flow.Parameter;
import org.lodeline.flow.UsageException;
import org.lodeline.picking.api.Figure;
import org.lodeline.picking.api.Label;
import org.lodeline.picking.api.Status;
import org.lodeline.picking.api.Target;
import org.lodeline.picking.api.Vector;
import org.lodeline.survey.Branch;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Numbers;
import org.lodeline.survey.Origin;
import org.lodeline.survey.Survey;

/** A target list while it is being changed. It keeps the user's IDs and edits through a new search. */
public final class TargetListEditor {
    public static final Parameter<String> LIST = Parameter.item(
                    "list", TargetList.TYPE, "The name of the target list to work on.")
            .withDefault(TargetList.USUAL_NAME);
    public static final Parameter<List<String>> IDS = Parameter.repeated(
                    "id", Function.identity(), "The ID of a target to work on. Give it once for each target.")
            .required();

    public static final Parameter<List<String>> WAS_AT = Parameter.repeated(
            "was-at",
            text -> Places.print(Places.parse(text)),
            "The position of each target that --id names, as 'E,N'. Lodeline logs it, so that a flow that is run again takes the same objects even if their IDs have changed.");
    public static final Parameter<Integer> NEXT_ID = Parameter.whole(
            "next-id",
            "",
            1,
            1_000_000_000,
            "The lowest number that a new target may get as its ID. Lodeline logs it, so that no ID is ever given twice.");

    private final OperationContext context;
    private final String name;
    private final TargetList.Picking picking;
    private final boolean existed;
    private Review review;

    /** Opens a list, or starts one. */
    public TargetListEditor(OperationContext context, String givenName) {
        this.context = context;
        name = givenName.replaceFirst("^GL/", "");
        Optional<TargetList> list = context.survey().find(TargetList.TYPE, name);
        existed = list.isPresent();
        picking = list.map(TargetList::picking).orElse(TargetList.Picking.NONE);
        review = list.map(Review::new).orElseGet(Review::new);
    }

    public String name() {
        return name;
    }

    public List<Target> targets() {
        return List.copyOf(review.targets);
    }

    public Optional<TargetList.Fitting> fitting() {
        return Optional.ofNullable(picking.fitting());
    }

    /** Returns the options that the list's last search was logged with, if find-targets made it. */
    public Optional<Arguments> searchArguments() {
        return context.survey()
                .entry(Branch.GL, name)
                .flatMap(entry -> History.makerOf(context.survey(), entry))
                .filter(step -> History.nameOf(step).equals("find-targets"))
                .map(step -> Invocation.of(step).arguments());
    }

    public Target get(String id) {
        return review.targets.stream()
                .filter(target -> target.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new DataException("The list " + name + " has no target '" + id
                        + "'; see its IDs with: lodeline dump --item " + name));
    }

    /** Returns the IDs that the targets of an operation's options have now. */
    public List<String> chosen(Arguments arguments) {
        List<String> ids = arguments.get(IDS).stream().distinct().toList();
        List<String> places = context.settle(
                WAS_AT,
                () -> ids.stream().map(id -> Places.print(get(id).place())).toList());
        if (places.size() != ids.size()) {
            throw new UsageException("Give one --was-at for each --id, or none");
        }
        return IntStream.range(0, ids.size())
                .mapToObj(i -> idAt(Places.parse(places.get(i)), ids.get(i)))
                .distinct()
                .toList();
    }

    private String idAt(Vector place, String formerId) {
        String id = TargetMatcher.at(place, formerId, review.targets)
                .orElseThrow(() -> new DataException("The list " + name + " has no target at " + Places.print(place)
                        + ", where " + formerId + " was; to take that ID wherever it is, leave out --was-at"))
                .id();
        if (!id.equals(formerId)) {
            context.feedback().warn("The target that had the ID " + formerId + " is " + id + " now.");
        }
        return id;
    }

    public boolean isTaken(String id) {
        return review.takenIds().contains(id);
    }

    /** Adds a target under an ID, or under the next number, and returns that. */
    public String add(Target target, Optional<String> id) {
        id.ifPresent(this::requireFree);
        String newId = id.orElseGet(() -> review.nextId(review.takenIds()));
        review.targets.add(target.with(Label.ID, newId));
        return newId;
    }

    private void requireFree(String id) {
        if (id.isBlank() || id.contains(";")) {
            throw new UsageException("An ID needs some text, and no semicolon; give another");
        }
        if (review.takenIds().contains(id)) {
            throw new DataException("The list " + name + " has used the ID '" + id + "' already; give another");
        }
    }

    public void change(String id, UnaryOperator<Target> change) {
        Target old = get(id);
        review.targets.set(review.targets.indexOf(old), change.apply(old));
    }

    public void remove(String id) {
        review.retired.add(Review.anchor(id, get(id).place(), false));
        review.targets.remove(get(id));
        review.anchors.removeIf(anchor -> anchor.id().equals(id));
    }

    public void rename(String id, String newId) {
        requireFree(newId);
        change(id, target -> target.with(Label.ID, newId));
        review.ties.rename(id, newId);
        review.anchors.replaceAll(anchor -> anchor.id().equals(id)
                ? new TargetList.Anchor(newId, anchor.easting(), anchor.northing(), anchor.merged())
                : anchor);
    }

    /** Puts a target where the user says. The fit's radius says nothing of that place. */
    public void move(String id, Vector place) {
        Target old = get(id);
        if (old.place().horizontalDistanceMetres(place) > old.get(Figure.WIDTH)) {
            context.feedback()
                    .warn("The lines, times and sizes of target " + id + " are still those of the anomaly "
                            + Numbers.brief(old.place().horizontalDistanceMetres(place), 3)
                            + " m away. For another anomaly, add a target.");
        }
        if (!old.isManual() && !old.isMoved()) {
            review.anchors.add(
                    new TargetList.Anchor(id, old.place().east(), old.place().north(), false));
        }
        change(
                id,
                target ->
                        Review.moved(target, place).with(Label.ORIGIN, old.isManual() ? Target.MANUAL : Target.MOVED));
    }

    /** Gives a target the figures of a new fit. A moved one goes back to where that puts it. */
    public void refit(String id, Target fitted) {
        review.ties.remove(id);
        review.anchors.removeIf(anchor -> anchor.id().equals(id) && !anchor.merged());
        change(
                id,
                old -> review.covering(fitted.taking(old, Label.EDITS)
                        .with(Label.ID, id)
                        .with(Label.ORIGIN, old.isManual() ? Target.MANUAL : Target.AUTOMATIC)));
    }

    public void merge(String id, String otherId) {
        Target other = get(otherId);
        for (Label decision : List.of(Label.STATUS, Label.CLASS)) {
            String kept = get(id).get(decision);
            String merged = other.get(decision);
            String rejected = Status.REJECTED.cell();
            boolean bothDecided = !kept.isEmpty() && !merged.isEmpty();
            if (!kept.equals(merged) && (bothDecided || kept.equals(rejected) || merged.equals(rejected))) {
                throw new DataException("Targets " + id + " and " + otherId + " differ in their " + decision.column()
                        + "; make it the same with edit-target first");
            }
            change(id, target -> target.with(decision, kept.isEmpty() ? merged : kept));
        }
        review.anchors.replaceAll(anchor -> anchor.id().equals(otherId)
                ? new TargetList.Anchor(id, anchor.easting(), anchor.northing(), true)
                : anchor);
        review.anchors.add(
                new TargetList.Anchor(id, other.place().east(), other.place().north(), true));
        review.targets.remove(other);
        change(
                id,
                target -> review.covering(target.with(
                                Label.MERGED,
                                Stream.of(target.entries(Label.MERGED), List.of(otherId), other.entries(Label.MERGED))
                                        .flatMap(List::stream))
                        .with(
                                Label.COMMENT,
                                Stream.of(target.get(Label.COMMENT), other.get(Label.COMMENT))
                                        .filter(text -> !text.isEmpty()))));
    }

    /**
     * Replaces the automatic targets by those of a new search. The objects that were known keep their IDs and edits.
     */
    public void renew(List<Target> found, Arguments arguments) {
        Survey survey = context.survey();
        review.nextNumber = Math.max(review.nextNumber, arguments.find(NEXT_ID).orElse(1));
        if (existed) {
            context.resettle(NEXT_ID, review.nextNumber);
            review.follow(
                    survey, new MapChange(survey.setup().crs(), survey.setup().crs()));
        }
        review.renew(found);
        warnOfDoubtfulReviews();
    }

    /** Takes the list's targets for those of a new search, which an earlier review is to be carried over to. */
    void restore(Review earlier) {
        earlier.renew(review.targets);
        review = earlier;
        warnOfDoubtfulReviews();
    }

    private void warnOfDoubtfulReviews() {
        long lost = review.targets.stream().filter(Target::isLost).count();
        if (lost > 0) {
            context.feedback()
                    .warn("Kept " + Numbers.count(lost, "edited target")
                            + " that this search did not find; the column doubts says which.");
        }
        long changed =
                review.targets.stream().filter(Target::hasChangedSinceReview).count();
        if (changed > 0) {
            context.feedback()
                    .warn("The anomaly of " + Numbers.count(changed, "accepted or rejected target")
                            + " has changed since"
                            + " the review; the column doubts says which. Accept or reject each again to clear that.");
        }
    }

    /** Stores the list after a search. */
    public void store(TargetList.Picking picked, Origin origin) {
        context.edit().put(TargetList.TYPE, review.list(name, picked, context.survey()), origin);
    }

    /** Stores the list after an edit, which makes it neither more nor less out of date. */
    public void store() {
        context.edit().amend(TargetList.TYPE, review.list(name, picking, context.survey()));
    }
}
