package org.lodeline.gridding;

import java.awt.Color;
import java.util.List;
import org.lodeline.cartography.LayerProvider;
import org.lodeline.cartography.MapLayer;
import org.lodeline.cartography.PathsLayer;
import org.lodeline.cartography.Scene;
import org.lodeline.survey.Survey;
import org.openide.util.lookup.ServiceProvider;

/** Puts contours on the map. */
@ServiceProvider(service = LayerProvider.class, position = 300)
public final class ContourLayers implements LayerProvider {
    private static final Color INK = new Color(0x22, 0x2B, 0x33, 170);

    @Override
    public List<MapLayer> layers(Survey survey) {
        return survey.all(Contours.TYPE).stream()
                .<MapLayer>map(contours -> new PathsLayer(Scene.label(survey, contours), contours.table(), INK, 0.7f))
                .toList();
    }
}
