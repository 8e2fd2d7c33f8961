package org.lodeline.spectral;

import java.awt.Color;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lodeline.cartography.LayerProvider;
import org.lodeline.cartography.MapLayer;
import org.lodeline.cartography.PathsLayer;
import org.lodeline.cartography.Scene;
import org.lodeline.survey.Channels;
import org.lodeline.survey.Survey;
import org.openide.util.lookup.ServiceProvider;

/** Puts depth solutions, edges and lineaments on the map. */
@ServiceProvider(service = LayerProvider.class, position = 700)
public final class SolutionLayers implements LayerProvider {
    private static final List<Color> COLOURS = List.of(
            new Color(0x11, 0x11, 0x11),
            new Color(0x00, 0x8F, 0x3A),
            new Color(0xA0, 0x20, 0xC0),
            new Color(0xB8, 0x86, 0x0B));
    private static final Color LINEAMENT = new Color(0x00, 0x6B, 0x2D);

    @Override
    public List<MapLayer> layers(Survey survey) {
        List<Solutions> placed = survey.all(Solutions.TYPE).stream()
                .filter(one -> one.table().has(Channels.EASTING))
                .toList();
        return Stream.<MapLayer>concat(
                        IntStream.range(0, placed.size())
                                .mapToObj(i -> new PathsLayer(
                                        Scene.label(survey, placed.get(i)),
                                        placed.get(i).table(),
                                        COLOURS.get(i % COLOURS.size()),
                                        2.6f)),
                        survey.all(Lineaments.TYPE).stream()
                                .map(lines -> new PathsLayer(lines.name(), lines.table(), LINEAMENT, 2f)))
                .toList();
    }
}
