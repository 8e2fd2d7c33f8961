package org.lodeline.cartography;

import java.util.List;
import java.util.stream.Stream;
import org.lodeline.survey.Survey;

/**
 * Makes map layers of a module's items. Providers are drawn in the order of their positions. Give either
 * {@link #sources}, or the layers themselves, which have no style and are made again after every change. Nothing here
 * is called on the Swing thread.
 */
public interface LayerProvider {
    /** Returns the layers to draw over the grid and the tracks. */
    default List<MapLayer> layers(Survey survey) {
        return List.of();
    }

    /** Returns the layers to draw under everything else. */
    default List<MapLayer> backdrops(Survey survey) {
        return List.of();
    }

    /** Returns the layers that it can make, without reading them. */
    default List<LayerSource> sources(Survey survey) {
        return Stream.concat(
                        backdrops(survey).stream().map(layer -> LayerSource.ready(layer, LayerSource.Kind.BACKDROP)),
                        layers(survey).stream().map(layer -> LayerSource.ready(layer, LayerSource.Kind.OVERLAY)))
                .toList();
    }
}
