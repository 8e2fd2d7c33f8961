package org.lodeline.workbench.api;

import java.awt.Graphics2D;
import java.util.List;
import org.lodeline.cartography.MapFeature;
import org.lodeline.cartography.Viewport;
import org.lodeline.survey.Line;
import org.lodeline.survey.Survey;

/** What a module adds to the map and the profiles. Register it with @ServiceProvider. */
public interface ViewExtension {
    default List<Tool> tools() {
        return List.of();
    }

    /** Told when a feature is clicked on the map, after it has been selected. */
    default void featureClicked(Survey survey, MapFeature feature) {}

    /** Draws over the map. It is called whenever the pointer moves, so it must be quick. */
    default void paintOverlay(Graphics2D graphics, Viewport view) {}

    /** Returns the stretches to label on a line's profile. It is never called on the Swing thread. */
    default List<Mark> marks(Survey survey, Line line) {
        return List.of();
    }

    /** A feature, and the readings that show it. */
    record Mark(MapFeature feature, Span span) {}
}
