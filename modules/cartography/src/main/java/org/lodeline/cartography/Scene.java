package org.lodeline.cartography;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.lodeline.numerics.Bounds;
import org.lodeline.survey.Branch;
import org.lodeline.survey.Channels;
import org.lodeline.survey.DataException;
import org.lodeline.survey.GridResult;
import org.lodeline.survey.Item;
import org.lodeline.survey.Line;
import org.lodeline.survey.Setup;
import org.lodeline.survey.Survey;
import org.openide.util.Lookup;

/**
 * What one map shows.
 *
 * @param coordinates names the coordinate system
 * @param northDegrees where the north arrow points, clockwise from up; nothing if that is unknown
 * @param layers from the bottom up
 */
public record Scene(String title, String coordinates, OptionalDouble northDegrees, List<MapLayer> layers) {
    private static final List<String> CHANNELS_TO_SHOW = List.of(
            Channels.RESIDUAL,
            Channels.ANOMALY,
            "total_field_corrected",
            Channels.TOTAL_FIELD,
            "free_air",
            Channels.GRAVITY);

    /**
     * Reads a survey's map: any backdrops, a grid or else the readings, then the tracks, then each module's layers.
     *
     * @param gridName the grid to show; by default the one named anomaly, or else the first
     */
    public static Scene of(Survey survey, Optional<String> gridName) {
        List<MapLayer> layers = new ArrayList<>();
        List<LayerProvider> providers = List.copyOf(Lookup.getDefault().lookupAll(LayerProvider.class));
        providers.forEach(provider -> layers.addAll(provider.backdrops(survey)));
        Optional<GridResult> grid = gridName.isPresent()
                ? Optional.of(survey.find(GridResult.TYPE, gridName.get())
                        .orElseThrow(() -> new DataException(
                                "The survey has no grid '" + gridName.get() + "'; 'lodeline info' lists its grids")))
                : survey.find(GridResult.TYPE, Channels.ANOMALY)
                        .or(() -> survey.all(GridResult.TYPE).stream().findFirst());
        if (grid.isPresent()) {
            layers.add(new GridLayer(grid.get(), label(survey, grid.get())));
        } else {
            usualChannel(survey.lines())
                    .ifPresent(channel -> layers.add(new ReadingsLayer(
                            survey.lines().stream()
                                    .filter(line -> line.readings().has(channel))
                                    .toList(),
                            channel)));
        }
        if (!survey.lines().isEmpty()) {
            layers.add(TrackLayer.of(survey.lines()));
        }
        providers.forEach(provider -> layers.addAll(provider.layers(survey)));
        Setup setup = survey.setup();
        Double azimuth = setup.gridAzimuthDegrees();
        OptionalDouble north = setup.crs() != null
                ? OptionalDouble.of(0)
                : azimuth == null ? OptionalDouble.empty() : OptionalDouble.of(-azimuth);
        return new Scene(setup.title(), setup.crsLabel(), north, layers);
    }

    /** Returns the most processed channel of the field that any of the lines has. */
    public static Optional<String> usualChannel(List<Line> lines) {
        return CHANNELS_TO_SHOW.stream()
                .filter(channel ->
                        lines.stream().anyMatch(line -> line.readings().has(channel)))
                .findFirst();
    }

    /** Returns a result's name for a legend, which says so if it is out of date. */
    public static String label(Survey survey, Item result) {
        return result.name()
                + (survey.entry(Branch.GL, result.name())
                                .filter(survey::isOutOfDate)
                                .isPresent()
                        ? " (out of date)"
                        : "");
    }

    /** Returns the area to show: that of the values, as a track may stray far, or else of all layers. */
    public Bounds bounds() {
        return layers.stream()
                .filter(layer -> layer.colourScale().isPresent())
                .map(MapLayer::bounds)
                .filter(area -> !area.isEmpty())
                .findFirst()
                .orElseGet(() -> layers.stream().map(MapLayer::bounds).reduce(Bounds.EMPTY, Bounds::union));
    }

    /** Returns the scene with other layers. */
    public Scene withLayers(List<MapLayer> newLayers) {
        return new Scene(title, coordinates, northDegrees, newLayers);
    }
}
