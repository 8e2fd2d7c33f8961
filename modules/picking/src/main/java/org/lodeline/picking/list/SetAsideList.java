package org.lodeline.picking.list;

import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lodeline.flow.MapChange;
import org.lodeline.survey.Branch;
import org.lodeline.survey.Content;
import org.lodeline.survey.Item;
import org.lodeline.survey.ItemType;
import org.lodeline.survey.Survey;

/**
 * A lasting item: a target list as it was before a rebuild, until a search has made that list again.
 *
 * @param crs the system that its places are in; null for a local grid
 */
record SetAsideList(TargetList list, @Nullable String crs) implements Item {
    static final ItemType<SetAsideList> TYPE = new ItemType<>(Branch.SU, "target-review", (name, content) -> {
        Attributes stored = content.attributes(Attributes.class);
        return new SetAsideList(
                new TargetList(stored.list, stored.picking, content.table("targets"), content.table("ties")),
                stored.crs);
    });

    /** Surveys store it, so its components keep their names. */
    record Attributes(
            String list,
            TargetList.Picking picking,
            @Nullable String crs) {}

    static Optional<SetAsideList> find(Survey survey, String listName) {
        return survey.lasting(TYPE).stream()
                .filter(aside -> aside.list.name().equals(listName))
                .findFirst();
    }

    /** Returns its review, at the places where a survey has its readings now. */
    Review followedInto(Survey survey) {
        Review review = new Review(list);
        review.follow(survey, new MapChange(crs, survey.setup().crs()));
        return review;
    }

    @Override
    public String name() {
        return "review of " + list.name();
    }

    @Override
    public Content content() {
        return Content.of(
                new Attributes(list.name(), list.picking(), crs),
                Map.of("targets", list.targets(), "ties", list.ties()));
    }
}
