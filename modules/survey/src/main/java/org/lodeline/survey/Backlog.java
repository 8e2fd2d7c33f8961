package org.lodeline.survey;

import java.util.List;
import java.util.Map;

/** The sentences that say which data came too late for the steps that should have treated them. */
record Backlog(List<String> reasons) implements Item {
    static final ItemType<Backlog> TYPE =
            new ItemType<>(Branch.SU, "backlog", (name, content) -> content.attributes(Backlog.class));

    static final String NAME = "backlog";

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Content content() {
        return Content.of(this, Map.of());
    }
}
