package org.lodeline.report.chapters;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lodeline.cartography.FitProvider;
import org.lodeline.cartography.LayerPicture;
import org.lodeline.cartography.SurveyLayers;
import org.lodeline.cartography.Ticks;
import org.lodeline.flow.Feedback;
import org.lodeline.numerics.Bounds;
import org.lodeline.numerics.Statistics;
import org.lodeline.picking.api.Figure;
import org.lodeline.picking.api.Label;
import org.lodeline.picking.api.StoredTargets;
import org.lodeline.picking.api.Target;
import org.lodeline.report.html.ReportFact;
import org.lodeline.report.html.ReportTemplates;
import org.lodeline.report.html.SvgChart;
import org.lodeline.survey.Numbers;
import org.lodeline.survey.Survey;
import org.lodeline.survey.Table;
import org.openide.util.Lookup;

/**
 * The sheets of a list's targets. Each has the target's figures, an excerpt of the map, and its profiles.
 *
 * @param map the picture of the main grid, which is stored once for all excerpts; null if there is no grid
 */
public record TargetSheets(@Nullable StoredMap map, List<Sheet> pages) {
    /** A sheet has room for one row of this many profiles. */
    private static final int MAX_PROFILES = 4;

    private static final int PROFILE_WIDTH_PIXELS = 230;
    private static final int PROFILE_HEIGHT_PIXELS = 120;
    private static final int PROFILE_TICKS = 4;

    /** The size of the stored map. A larger one would give sharper excerpts, and a larger file. */
    private static final int MAP_PIXELS = 2400;

    /** An excerpt spans this many times a target's depth, error or width, so that it shows the whole anomaly. */
    private static final double EXCERPT_SIZES = 6;

    // However small a target is, its excerpt shows some of its surroundings, and more than a few pixels.
    private static final double MIN_EXCERPT_METRES = 10;
    private static final double MIN_EXCERPT_PIXELS = 30;

    /** The side of an excerpt's view box in sheets.mustache. */
    private static final double VIEW_BOX_UNITS = 100;

    /** A picture, with its size in pixels. */
    public record StoredMap(int width, int height, String dataUri) {}

    /** The sheet of the target in a row, counted from 0. */
    public record Sheet(
            int row,
            String id,
            List<ReportFact> facts,
            @Nullable Excerpt excerpt,
            List<SvgChart.Drawing> profiles) {}

    /** The shift in pixels and the scale that centre the stored map on a target, and the width that is then shown. */
    public record Excerpt(String scale, String shiftX, String shiftY, String gridName, String metres) {}

    /** Makes the sheets of the first so many targets. */
    static TargetSheets of(Survey survey, StoredTargets list, int count, Feedback feedback) {
        List<Target> targets = list.targets();
        Function<String, List<FitProvider.Pass>> passes = passesOf(survey, list);
        LayerPicture picture = targets.isEmpty()
                ? null
                : SurveyLayers.usualGrid(survey, Optional.empty())
                        .map(grid -> LayerPicture.of(survey, grid, MAP_PIXELS))
                        .orElse(null);
        // The targets of one line are taken together, so that the line is read once.
        Comparator<String> lineOrder = Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());
        List<Integer> rows = IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.comparing(row -> targets.get(row).get(Label.NEAREST_LINE), lineOrder))
                .toList();
        Map<Integer, Sheet> sheets = new TreeMap<>();
        for (int row : rows) {
            feedback.progress((double) sheets.size() / count);
            Target target = targets.get(row);
            Excerpt excerpt = picture == null ? null : excerpt(picture, target);
            sheets.put(
                    row,
                    new Sheet(
                            row, target.displayName(), facts(list, row), excerpt, profiles(passes.apply(target.id()))));
        }
        return new TargetSheets(picture == null ? null : stored(picture.image()), List.copyOf(sheets.values()));
    }

    private static StoredMap stored(BufferedImage image) {
        return new StoredMap(image.getWidth(), image.getHeight(), ReportTemplates.dataUri(image));
    }

    /** Returns what gives the passes of a target by its ID. There are none while picking is disabled. */
    private static Function<String, List<FitProvider.Pass>> passesOf(Survey survey, StoredTargets list) {
        for (FitProvider provider : Lookup.getDefault().lookupAll(FitProvider.class)) {
            Optional<Function<String, List<FitProvider.Pass>>> passes = provider.passesOf(survey, list.entry());
            if (passes.isPresent()) {
                return passes.get();
            }
        }
        return id -> List.of();
    }

    private static List<ReportFact> facts(StoredTargets list, int row) {
        Target target = list.targets().get(row);
        Function<Figure, String> printed = figure -> list.printed(figure, row);
        String place = phrase("E %s, N %s", printed.apply(Figure.EASTING), printed.apply(Figure.NORTHING));
        String mirror =
                phrase("E %s, N %s", printed.apply(Figure.MIRROR_EASTING), printed.apply(Figure.MIRROR_NORTHING));
        String anomaly = phrase("%s nT", printed.apply(Figure.PEAK_TO_PEAK))
                + phrase(", %s m wide", printed.apply(Figure.WIDTH))
                + phrase(", %s", target.get(Label.SHAPE));
        String burial = phrase("%s ± %s m", printed.apply(Figure.BURIAL), printed.apply(Figure.BURIAL_ERROR));
        String moment = phrase("%s ± %s A m²", printed.apply(Figure.MOMENT), printed.apply(Figure.MOMENT_ERROR));
        String mass = phrase("%s to %s kg", printed.apply(Figure.MIN_MASS), printed.apply(Figure.MAX_MASS));
        String object =
                phrase("%s, %s m away", target.get(Label.NEAREST_OBJECT), printed.apply(Figure.OBJECT_DISTANCE));
        return ReportFact.known(List.of(
                new ReportFact("Position", place + phrase(", within %s m", printed.apply(Figure.POSITION_ERROR))),
                new ReportFact(
                        "WGS 84", phrase("lat %s, lon %s", list.printedLatitude(row), list.printedLongitude(row))),
                new ReportFact("Anomaly", anomaly),
                new ReportFact("Burial", burial),
                new ReportFact("Below the sensor", phrase("%s m", printed.apply(Figure.BELOW_SENSOR))),
                new ReportFact("Water depth", phrase("%s m", printed.apply(Figure.WATER_DEPTH))),
                new ReportFact("Moment", moment),
                new ReportFact("Ferrous mass", mass),
                new ReportFact("Or across the line", mirror),
                new ReportFact("Nearest object", object),
                new ReportFact("Lines", target.get(Label.LINES)),
                new ReportFact("Origin", target.get(Label.ORIGIN)),
                new ReportFact("Doubts", target.get(Label.DOUBTS)),
                new ReportFact("Status", target.status().cell()),
                new ReportFact("Class", target.get(Label.CLASS)),
                new ReportFact("Comment", target.get(Label.COMMENT))));
    }

    /** Returns a form with its values filled in, or nothing if any of them is missing. */
    private static String phrase(String form, String... values) {
        return List.of(values).contains("") ? "" : form.formatted((Object[]) values);
    }

    private static Excerpt excerpt(LayerPicture map, Target target) {
        double pixelMetres = map.metresPerPixel();
        double neededMetres = Math.max(MIN_EXCERPT_METRES, MIN_EXCERPT_PIXELS * pixelMetres);
        for (Figure size : List.of(Figure.BELOW_SENSOR, Figure.POSITION_ERROR, Figure.WIDTH)) {
            if (Double.isFinite(target.get(size))) {
                neededMetres = Math.max(neededMetres, EXCERPT_SIZES * target.get(size));
            }
        }
        double metres = Statistics.roundNumber(neededMetres);
        return new Excerpt(
                Numbers.exact(Numbers.significant(VIEW_BOX_UNITS / (metres / pixelMetres), 6)),
                Numbers.exact(Numbers.round((map.area().west() - target.place().east()) / pixelMetres, 2)),
                Numbers.exact(Numbers.round((target.place().north() - map.area().north()) / pixelMetres, 2)),
                map.layer().name(),
                Numbers.exact(metres));
    }

    /** Returns a chart for each of the nearest lines, with all its sensors. */
    private static List<SvgChart.Drawing> profiles(List<FitProvider.Pass> passes) {
        Map<String, List<FitProvider.Pass>> byLine = passes.stream()
                .collect(Collectors.groupingBy(FitProvider.Pass::line, LinkedHashMap::new, Collectors.toList()));
        List<SvgChart.Drawing> charts = new ArrayList<>();
        for (List<FitProvider.Pass> sensors :
                byLine.values().stream().limit(MAX_PROFILES).toList()) {
            Bounds range = Bounds.EMPTY;
            for (FitProvider.Pass pass : sensors) {
                double[] distances = pass.table().numbers("distance");
                range = range.union(Bounds.of(distances, pass.table().numbers("observed")))
                        .union(Bounds.of(distances, pass.table().numbers("fitted")));
            }
            if (!range.isEmpty()) {
                charts.add(profile(sensors, range));
            }
        }
        return charts;
    }

    private static SvgChart.Drawing profile(List<FitProvider.Pass> sensors, Bounds range) {
        SvgChart chart = new SvgChart(PROFILE_WIDTH_PIXELS, PROFILE_HEIGHT_PIXELS, range);
        for (FitProvider.Pass pass : sensors) {
            Table table = pass.table();
            chart.curve("fitted", table.numbers("distance"), table.numbers("fitted"));
            chart.curve("observed", table.numbers("distance"), table.numbers("observed"));
        }
        FitProvider.Pass nearest = sensors.get(0);
        return chart.finish(
                Numbers.brief(nearest.asideMetres(), 2) + " m aside, line " + nearest.line(),
                Ticks.between(range.west(), range.east(), PROFILE_TICKS),
                Numbers::exact);
    }
}
