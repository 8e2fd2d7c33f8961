package org.lodeline.navigation.layers;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lodeline.cartography.LayerProvider;
import org.lodeline.cartography.MapLayer;
import org.lodeline.flow.LayerShapes;
import org.lodeline.survey.Layer;
import org.lodeline.survey.Survey;
import org.openide.util.lookup.ServiceProvider;

/** Puts a survey's map layers on its maps: shapes over the data, and pictures and depths under them. */
@ServiceProvider(service = LayerProvider.class, position = 500)
public final class LayerPainters implements LayerProvider {
    @Override
    public List<MapLayer> layers(Survey survey) {
        List<Layer> shapes = shown(survey)
                .filter(layer -> layer.source().kind() == Layer.Kind.SHAPES)
                .toList();
        return IntStream.range(0, shapes.size())
                .<MapLayer>mapToObj(i -> new ShapesPainter(shapes.get(i), i, survey.setup()))
                .toList();
    }

    @Override
    public List<MapLayer> backdrops(Survey survey) {
        return shown(survey)
                .filter(layer -> layer.source().kind() != Layer.Kind.SHAPES)
                .<MapLayer>map(layer -> layer.source().kind() == Layer.Kind.SOUNDINGS
                        ? new SoundingsPainter(layer, survey.setup())
                        : new RasterPainter(layer, survey.setup()))
                .toList();
    }

    private static Stream<Layer> shown(Survey survey) {
        return survey.all(Layer.TYPE).stream().filter(layer -> LayerShapes.fits(layer, survey.setup()));
    }
}
