package org.lodeline.export.features;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lodeline.cartography.SurveyLayers;
import org.lodeline.export.LastResult;
import org.lodeline.flow.Feedback;
import org.lodeline.flow.LayerShapes;
import org.lodeline.numerics.ContourTracer;
import org.lodeline.numerics.Statistics;
import org.lodeline.numerics.Track;
import org.lodeline.picking.api.StoredTargets;
import org.lodeline.survey.Branch;
import org.lodeline.survey.Channel;
import org.lodeline.survey.Channels;
import org.lodeline.survey.Entry;
import org.lodeline.survey.GridResult;
import org.lodeline.survey.Layer;
import org.lodeline.survey.Numbers;
import org.lodeline.survey.Setup;
import org.lodeline.survey.Survey;
import org.lodeline.survey.Table;

/** Makes features of map layers and of results. Any module's result has some, if its table has positions. */
final class ResultFeatures {
    private static final Map<String, Color> COLOURS = Map.of(
            "contours",
            new Color(0x8B5A2B),
            StoredTargets.PIPELINES_KIND,
            new Color(0x00A050),
            "lineaments",
            new Color(0x008080),
            "infill",
            new Color(0xE69F00));

    /** These results are mostly clutter to a client, so they are switched off when a file is opened. */
    private static final Set<String> HIDDEN_KINDS = Set.of("crossovers", StoredTargets.OTHER_SOURCES_KIND);

    private static final Set<String> VERTEX_COLUMNS =
            Set.of(Channels.LON, Channels.LAT, Channels.EASTING, Channels.NORTHING, Layer.PART, Layer.KP);

    /** A contour is simplified to within a 30th of a cell, which does not show. */
    private static final double CONTOUR_TOLERANCES_PER_CELL = 30;

    /** A larger grid is not contoured unasked, because that would take much time and memory. */
    private static final int MAX_CONTOURED_NODES = 2_000_000;

    private static final int MAX_LEVELS = 10;

    /** A level under this share of the greatest would follow the noise. */
    private static final double MIN_LEVEL_SHARE = 0.02;

    /** Shorter contours are noise, and only those of four times as many cells are labelled. */
    private static final int MIN_CONTOUR_CELLS = 10;

    private static final LastResult<FeatureSet> LAST_CONTOURS = new LastResult<>();

    private ResultFeatures() {}

    static Stream<FeatureSet> of(Entry result) {
        return result.content().tables().values().stream()
                .filter(table -> table.has(Channels.EASTING, Channels.NORTHING))
                .limit(1)
                .flatMap(table -> of(
                        result.name(),
                        table.inMemory(),
                        table.track(1),
                        COLOURS.getOrDefault(result.kind(), new Color(0x0070C0)),
                        !HIDDEN_KINDS.contains(result.kind())));
    }

    static Stream<FeatureSet> of(Layer layer, Setup setup) {
        return layer.source().kind() == Layer.Kind.SHAPES && LayerShapes.fits(layer, setup)
                ? of(
                        layer.name(),
                        layer.table().inMemory(),
                        LayerShapes.points(layer, setup),
                        new Color(0x7B2FA0),
                        true)
                : Stream.empty();
    }

    private static Stream<FeatureSet> of(String name, Table table, Track vertices, Color colour, boolean shown) {
        List<int[]> parts = (table.has(Layer.PART)
                        ? LayerShapes.parts(table).stream()
                        : IntStream.range(0, table.rowCount()).mapToObj(row -> new int[] {row}))
                .map(rows -> Arrays.stream(rows)
                        .filter(row -> Double.isFinite(vertices.easting(row) + vertices.northing(row)))
                        .toArray())
                .filter(rows -> rows.length > 0)
                .toList();
        List<String> labels = Stream.of(Layer.FEATURE, "level", "id")
                .filter(table::has)
                .findFirst()
                .map(column -> table.channel(column).texts())
                .orElse(Collections.nCopies(table.rowCount(), ""));
        List<int[]> paths = parts.stream().filter(rows -> rows.length > 1).toList();
        List<int[]> points = parts.stream().filter(rows -> rows.length == 1).toList();
        Function<List<int[]>, List<FeatureSet.Feature>> features = chosen -> chosen.stream()
                .map(rows -> new FeatureSet.Feature(labels.get(rows[0]), List.of(vertices.select(rows))))
                .toList();
        Stream.Builder<FeatureSet> sets = Stream.builder();
        if (!paths.isEmpty()) {
            sets.add(new FeatureSet(
                    name, FeatureSet.Form.LINE, colour, features.apply(paths), attributes(table, paths), shown));
        }
        if (!points.isEmpty()) {
            String pointsName = paths.isEmpty() ? name : name + " points";
            sets.add(new FeatureSet(
                    pointsName,
                    FeatureSet.Form.POINT,
                    colour,
                    features.apply(points),
                    attributes(table, points),
                    shown));
        }
        return sets.build();
    }

    private static Table attributes(Table table, List<int[]> parts) {
        return table.has(Layer.PART)
                ? ofParts(table, parts)
                : table.select(parts.stream().mapToInt(rows -> rows[0]).toArray());
    }

    /** A part has its first vertex's texts, and the median of its numbers. */
    private static Table ofParts(Table table, List<int[]> parts) {
        return new Table(table.channels().stream()
                .filter(channel -> !VERTEX_COLUMNS.contains(channel.name())
                        || channel.name().equals(Layer.PART))
                .map(channel -> {
                    if (channel.isText()) {
                        List<String> texts = channel.texts();
                        return Channel.ofTexts(
                                channel.name(),
                                parts.stream().map(rows -> texts.get(rows[0])).toList());
                    }
                    double[] values = channel.numbers();
                    return Channel.ofNumbers(
                            channel.name(),
                            channel.unit(),
                            parts.stream()
                                    .mapToDouble(rows -> Statistics.median(Arrays.stream(rows)
                                            .mapToDouble(row -> values[row])
                                            .toArray()))
                                    .toArray());
                })
                .toList());
    }

    /**
     * Returns a grid's contours at the main values of its colour bar, but for those near zero, which would follow the
     * noise.
     */
    static Stream<FeatureSet> contours(Survey survey, GridResult grid, Feedback feedback) {
        if (grid.geometry().nodeCount() > MAX_CONTOURED_NODES) {
            feedback.note(
                    "The grid is too large to be contoured automatically. To include contours, first make them with: lodeline contour.");
            return Stream.empty();
        }
        Object stamp = survey.entry(Branch.GL, grid.name()).orElseThrow().stamp(channel -> true);
        return Stream.of(LAST_CONTOURS.of(stamp, () -> traced(survey, grid, feedback)));
    }

    private static FeatureSet traced(Survey survey, GridResult grid, Feedback feedback) {
        double cell = grid.geometry().cellEast();
        List<Double> ticks =
                SurveyLayers.layerOf(survey, grid).colourScale().orElseThrow().ticks();
        double weakest =
                MIN_LEVEL_SHARE * ticks.stream().mapToDouble(Math::abs).max().orElse(0);
        List<Double> wanted = ticks.stream()
                .filter(level -> Math.abs(level) > weakest)
                .limit(MAX_LEVELS)
                .toList();
        List<FeatureSet.Feature> contours = new ArrayList<>();
        DoubleStream.Builder levels = DoubleStream.builder();
        ContourTracer.trace(grid.source(), wanted, (share, segments) -> feedback.checkCancelled())
                .forEach((level, paths) -> paths.stream()
                        .filter(path -> path.size() > MIN_CONTOUR_CELLS)
                        .forEach(path -> {
                            contours.add(new FeatureSet.Feature(
                                    path.size() > 4 * MIN_CONTOUR_CELLS ? Numbers.exact(level) : "",
                                    List.of(FeatureGeometry.simplified(path, cell / CONTOUR_TOLERANCES_PER_CELL))));
                            levels.add(level);
                        }));
        return new FeatureSet(
                grid.name() + " contours",
                FeatureSet.Form.LINE,
                Objects.requireNonNull(COLOURS.get("contours")),
                contours,
                new Table(List.of(
                        Channel.ofNumbers("level", grid.unit(), levels.build().toArray()))),
                true);
    }
}
