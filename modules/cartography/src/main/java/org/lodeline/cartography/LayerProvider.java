package org.lodeline.cartography;

import java.util.List;
import org.lodeline.survey.Survey;

/** Makes map layers of a module's items. Providers are drawn in the order of their positions. */
public interface LayerProvider {
    /** Returns the layers to draw over the grid and the tracks. It is never called on the Swing thread. */
    List<MapLayer> layers(Survey survey);

    /** Returns the layers to draw under everything else. */
    default List<MapLayer> backdrops(Survey survey) {
        return List.of();
    }
}
