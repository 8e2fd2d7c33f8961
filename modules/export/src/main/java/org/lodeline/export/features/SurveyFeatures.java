package org.lodeline.export.features;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.lodeline.cartography.LayerSource;
import org.lodeline.cartography.MapLayer;
import org.lodeline.cartography.Scene;
import org.lodeline.cartography.SurveyLayers;
import org.lodeline.cartography.Wiggles;
import org.lodeline.export.LastResult;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.Feedback;
import org.lodeline.flow.LayerShapes;
import org.lodeline.flow.Parameter;
import org.lodeline.numerics.Statistics;
import org.lodeline.numerics.Track;
import org.lodeline.picking.api.StoredTargets;
import org.lodeline.survey.Branch;
import org.lodeline.survey.Channel;
import org.lodeline.survey.Channels;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Entry;
import org.lodeline.survey.GridResult;
import org.lodeline.survey.Layer;
import org.lodeline.survey.Line;
import org.lodeline.survey.Survey;
import org.lodeline.survey.Table;

/** Gathers what a survey has on its map, from the bottom layer to the top, and holds the options that choose it. */
public final class SurveyFeatures {
    public static final Parameter<String> GRID = Parameter.grid(
            "grid", "The grid to show and to contour. Default: the grid called anomaly, or else the first grid.");
    public static final Parameter<Double> STAND_OFF = Parameter.number(
                    "stand-off",
                    "m",
                    0.01,
                    10_000,
                    "The safety distance that is added to a target's position error to give the radius of its avoidance circle. Set it to the client's rule.")
            .withDefault(5.0);
    private static final Parameter<Double> KP_MARKS = Parameter.positive(
            "kp-marks",
            "m",
            "The distance between the kilometre-point (KP) marks on the tracks. Default: about three marks to a line, and none if there are over 60 lines.");
    private static final Parameter<Integer> FIX_MARKS = Parameter.whole(
            "fix-marks",
            "",
            1,
            1_000_000_000,
            "The number of readings from one fix mark to the next. Give it to mark fixes in place of kilometre points.");
    private static final Parameter<String> CHANNEL = Parameter.channel(
            "channel",
            "The channel to draw as wiggles along the tracks. Default: the most processed channel of the field.");
    private static final Parameter<Double> SCALE = Parameter.positive(
            "wiggle-scale",
            "per m",
            "The scale of the wiggles, in the channel's units to a metre on the ground. Default: the scale that the map uses.");
    private static final Parameter<Double> CLIP = Parameter.positive(
            "wiggle-clip",
            "",
            "The value at which wiggles are cut off, in the channel's unit. Default: the value that the map uses.");
    private static final Parameter<Double> ANGLE = Parameter.number(
            "wiggle-angle",
            "deg",
            -360,
            360,
            "The direction in which positive wiggles point, clockwise from grid north. Default: at right angles to each line.");
    private static final Parameter<Boolean> NO_WIGGLES = Parameter.toggle("no-wiggles", "Leave out the wiggles.");
    private static final Parameter<List<String>> GRAPHS = Parameter.repeated(
            "graph", Function.identity(), "A channel to draw as a graph beside a route, such as altitude.");
    private static final Parameter<String> ROUTE = Parameter.item(
            "route",
            Layer.TYPE,
            "The map layer whose longest shape is the route that graphs are drawn along. Default: the straight line from each line's start to its end.");
    private static final Parameter<Double> GRAPH_SCALE = Parameter.positive(
            "graph-scale",
            "per m",
            "The scale of the graphs, in the channel's units to a metre on the ground. Default: the scale at which a graph reaches a twentieth of the survey's size.");

    /** The options of a drawing. */
    public static final List<Parameter<?>> OPTIONS = List.of(
            GRID, STAND_OFF, KP_MARKS, FIX_MARKS, CHANNEL, SCALE, CLIP, ANGLE, NO_WIGGLES, GRAPHS, ROUTE, GRAPH_SCALE);

    /** A wiggle is simplified to within a 300th of its greatest reach, which does not show. */
    private static final double WIGGLE_TOLERANCES_PER_REACH = 300;

    /** The median line gets about this many KP marks, unless their distance is given. */
    private static final int DEFAULT_MARKS_PER_LINE = 3;

    /** With more lines than this, marks that nobody asked for would hide the tracks. */
    private static final int MAX_MARKED_LINES = 60;

    private static final List<Color> GRAPH_COLOURS =
            List.of(new Color(0x0090C0), new Color(0xB06000), new Color(0x608000));

    private static final LastResult<List<FeatureSet>> LAST_TRACKS = new LastResult<>();
    private static final LastResult<DrawnWiggles> LAST_WIGGLES = new LastResult<>();

    private record DrawnWiggles(List<FeatureSet> sides, String note) {}

    private final Survey survey;
    private final Arguments arguments;
    private final Feedback feedback;
    private final List<Line> lines;
    private final List<Object> lineStamps;
    private final List<FeatureSet> tracks;
    private String wiggleNote = "";

    /** Reads the tracks, and warns of results that are out of date. */
    public SurveyFeatures(Survey survey, Arguments arguments, Feedback feedback) {
        this.survey = survey;
        this.arguments = arguments;
        this.feedback = feedback;
        lines = survey.lines().stream()
                .filter(line -> line.readings().has(Channels.EASTING, Channels.NORTHING) && !line.isExcluded())
                .toList();
        lineStamps = survey.entries(Branch.PR).stream()
                .map(entry -> entry.stamp(channel -> true))
                .toList();
        tracks = LAST_TRACKS.of(
                lineStamps, () -> TrackFeatures.of(lines, feedback).toList());
        survey.entries(Branch.GL).stream()
                .filter(survey::isOutOfDate)
                .forEach(result -> feedback.warn(
                        result.name() + " is out of date: what it was made from has changed. Make it again."));
    }

    /** Returns the data: tracks, contours, map layers, results and targets. */
    public List<FeatureSet> data() {
        return gathered(List.of());
    }

    /** Returns the data together with the marks, wiggles and graphs of a drawing. */
    public List<FeatureSet> drawing() {
        List<String> graphs = arguments.find(GRAPHS).orElse(List.of());
        List<FeatureSet> drawn = new ArrayList<>(marks());
        drawn.addAll(wiggles());
        for (int i = 0; i < graphs.size(); i++) {
            Color colour = GRAPH_COLOURS.get(i % GRAPH_COLOURS.size());
            drawn.add(RouteGraphs.of(lines, graphs.get(i), route(), arguments.find(GRAPH_SCALE), colour));
        }
        return gathered(drawn);
    }

    /** Returns the scale of the drawing's wiggles in words; empty if it has none. */
    public String wiggleNote() {
        return wiggleNote;
    }

    private List<FeatureSet> gathered(List<FeatureSet> drawn) {
        List<Entry> results = survey.entries(Branch.GL).stream()
                .filter(entry -> !entry.is(GridResult.TYPE))
                .toList();
        List<FeatureSet> all = new ArrayList<>();
        Optional<GridResult> grid = SurveyLayers.usualGrid(survey, arguments.find(GRID));
        if (grid.isPresent() && results.stream().noneMatch(entry -> entry.kind().equals("contours"))) {
            ResultFeatures.contours(survey, grid.get(), feedback).forEach(all::add);
        }
        all.addAll(tracks);
        all.addAll(drawn);
        for (Layer layer : survey.all(Layer.TYPE)) {
            ResultFeatures.of(layer, survey.setup()).forEach(all::add);
        }
        for (Entry result : results) {
            if (!StoredTargets.isTargetList(result)) {
                ResultFeatures.of(result).forEach(all::add);
            }
        }
        for (StoredTargets list : StoredTargets.allIn(survey)) {
            all.addAll(TargetFeatures.of(list, arguments.get(STAND_OFF)));
        }
        UniqueNames names = new UniqueNames("\\p{Cc}", 200);
        List<FeatureSet> sets = all.stream()
                .filter(set -> !set.features().isEmpty())
                .map(set -> set.named(names.take(set.name())))
                .toList();
        if (sets.isEmpty()) {
            throw new DataException("The survey has nothing with a position; import some readings first");
        }
        return sets;
    }

    private List<FeatureSet> marks() {
        if (arguments.find(FIX_MARKS).isPresent()) {
            return List.of(TrackFeatures.fixMarks(lines, arguments.get(FIX_MARKS)));
        }
        if (arguments.find(KP_MARKS).isPresent()) {
            return List.of(TrackFeatures.kpMarks(lines, arguments.get(KP_MARKS)));
        }
        double lengthMetres = Statistics.median(tracks.get(0).attributes().numbers("length_m"));
        if (lengthMetres > 0 && lines.size() <= MAX_MARKED_LINES) {
            return List.of(TrackFeatures.kpMarks(lines, Statistics.roundNumber(lengthMetres / DEFAULT_MARKS_PER_LINE)));
        }
        return List.of();
    }

    private List<FeatureSet> wiggles() {
        Optional<String> wanted = arguments.find(CHANNEL);
        if (wanted.isPresent() && !survey.channelNames().contains(wanted.get())) {
            throw new DataException("No line has the channel " + wanted.get() + "; 'lodeline info' lists the channels");
        }
        Optional<String> channel = wanted.or(() -> Scene.usualChannel(lines));
        if (channel.isEmpty()
                || arguments.get(NO_WIGGLES)
                || tracks.get(0).features().isEmpty()) {
            return List.of();
        }
        DrawnWiggles drawn = LAST_WIGGLES.of(
                List.of(lineStamps, channel.get(), arguments.find(SCALE), arguments.find(CLIP), arguments.find(ANGLE)),
                () -> wigglesOf(channel.get()));
        wiggleNote = drawn.note;
        return drawn.sides;
    }

    private DrawnWiggles wigglesOf(String channel) {
        Wiggles wiggles =
                Wiggles.of(lines, channel, arguments.find(SCALE), arguments.find(CLIP), arguments.find(ANGLE));
        Map<String, List<Track>> positive = new LinkedHashMap<>();
        Map<String, List<Track>> negative = new LinkedHashMap<>();
        UnaryOperator<List<Track>> thinned = rings -> rings.stream()
                .map(ring -> FeatureGeometry.simplified(ring, wiggles.reachMetres() / WIGGLE_TOLERANCES_PER_REACH))
                .filter(ring -> ring.size() > 3)
                .toList();
        wiggles.lobes()
                .parallel()
                .map(lobes -> {
                    feedback.checkCancelled();
                    return new Wiggles.Lobes(
                            lobes.line(), thinned.apply(lobes.positive()), thinned.apply(lobes.negative()));
                })
                .toList()
                .forEach(lobes -> {
                    positive.put(lobes.line(), lobes.positive());
                    negative.put(lobes.line(), lobes.negative());
                });
        return new DrawnWiggles(
                List.of(
                        side("wiggles negative", Wiggles.NEGATIVE, negative),
                        side("wiggles positive", Wiggles.POSITIVE, positive)),
                wiggles.note().replace("Wiggles", "Wiggles of " + channel));
    }

    private static FeatureSet side(String name, Color colour, Map<String, List<Track>> byLine) {
        byLine.values().removeIf(List::isEmpty);
        return new FeatureSet(
                name,
                FeatureSet.Form.AREA,
                colour,
                byLine.values().stream()
                        .map(rings -> new FeatureSet.Feature("", rings))
                        .toList(),
                new Table(List.of(Channel.ofTexts(Channels.LINE, List.copyOf(byLine.keySet())))),
                true);
    }

    private Optional<Track> route() {
        return arguments
                .find(ROUTE)
                .map(name -> survey
                        .find(Layer.TYPE, name.replaceFirst("^ML/", ""))
                        .filter(layer -> layer.source().kind() == Layer.Kind.SHAPES)
                        .stream()
                        .flatMap(layer -> LayerShapes.of(layer, survey.setup()).stream())
                        .filter(shape -> shape.size() > 1)
                        .max(Comparator.comparingDouble(shape -> shape.bounds().diagonal()))
                        .orElseThrow(() -> new DataException("The survey has no map layer of lines called '" + name
                                + "'; add it with: lodeline add-layer")));
    }

    /** Returns the map's pictures and depths, which lie under all else. */
    public List<MapLayer> backdrops() {
        return SurveyLayers.of(survey, SurveyLayers.Lines.ALL).stream()
                .filter(source -> source.kind() == LayerSource.Kind.BACKDROP)
                .map(source -> source.read().apply(source.style("")))
                .filter(layer -> !layer.bounds().isEmpty())
                .toList();
    }
}
