package org.lodeline.picking.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.lodeline.flow.History;
import org.lodeline.flow.Invocation;
import org.lodeline.flow.Polygon;
import org.lodeline.flow.SiteField;
import org.lodeline.numerics.Track;
import org.lodeline.picking.api.Figure;
import org.lodeline.picking.api.Label;
import org.lodeline.picking.api.Target;
import org.lodeline.picking.api.Vector;
import org.lodeline.picking.edit.FitTarget;
import org.lodeline.picking.fit.Dipole;
import org.lodeline.picking.fit.Navigation;
import org.lodeline.picking.fit.Route;
import org.lodeline.picking.fit.Site;
import org.lodeline.picking.fit.sweep.Search;
import org.lodeline.picking.list.OtherSources;
import org.lodeline.picking.list.Pipelines;
import org.lodeline.picking.list.Places;
import org.lodeline.picking.list.TargetList;
import org.lodeline.picking.search.SearchInput;
import org.lodeline.survey.Branch;
import org.lodeline.survey.Channel;
import org.lodeline.survey.Channels;
import org.lodeline.survey.Line;
import org.lodeline.survey.Survey;
import org.lodeline.survey.Table;

/**
 * What each line read around a target, beside the field of the fitted sources there: the target's, its neighbours' and
 * the pipelines'. The ground is taken as level, and the lines are where they were logged, so a navigation error shows
 * as a misfit.
 */
public final class TargetProfiles {

    /** A target that names no line is shown with the lines on either side of it. */
    private static final int LINES_OF_A_BARE_TARGET = 2;

    /** The window has a panel for each line, so only the nearest are shown. */
    private static final int MAX_LINES = 8;

    /** A profile runs this many ranges each way, by when a dipole's field has all but died away. */
    private static final double HALF_LENGTH_RANGES = 4;

    private static final double MIN_HALF_LENGTH_METRES = 8;
    private static final double HALF_LENGTH_WIDTHS = 1.5;

    /** Sources farther than this many half lengths add only background. */
    private static final double NEIGHBOUR_HALF_LENGTHS = 4;

    /** A source this near, in ranges, is the same object in another row. */
    private static final double SAME_RANGES = 0.3;

    private final Target target;
    private final String channel;
    private final Optional<TargetList.Fitting> fitting;
    private final double halfLengthMetres;

    /** The sensors' usual height above the ground; 0 if that is unknown, and depths are below the sensors. */
    private final double heightMetres;

    private final List<Dipole> dipoles = new ArrayList<>();
    private final List<Route> routes = new ArrayList<>();
    private final Site site;

    /**
     * One sensor's pass by a target. The columns of its table are distance, from the nearest reading and the same way
     * for all passes; observed, less a straight background; and fitted, which is missing if the target has no source.
     *
     * @param asideMetres how near it comes to the target
     */
    public record Passage(String line, int sensor, int firstRow, double asideMetres, Track track, Table table) {}

    private TargetProfiles(Survey survey, TargetList list, List<Target> all, List<Target> others, Target target) {
        this.target = target;
        fitting = Optional.ofNullable(list.picking().fitting()).or(() -> loggedFitting(survey, list));
        channel = fitting.map(TargetList.Fitting::channel).orElseGet(() -> SearchInput.usualChannel(survey));
        halfLengthMetres = DoubleStream.of(
                        MIN_HALF_LENGTH_METRES,
                        HALF_LENGTH_RANGES * target.get(Figure.BELOW_SENSOR),
                        HALF_LENGTH_WIDTHS * target.get(Figure.WIDTH),
                        target.get(Label.OUTLINE).isEmpty()
                                ? 0
                                : Polygon.parse(target.get(Label.OUTLINE))
                                        .corners()
                                        .bounds()
                                        .diagonal())
                .filter(Double::isFinite)
                .max()
                .orElseThrow();
        double altitude = target.get(Figure.BELOW_SENSOR) - target.get(Figure.BURIAL);
        heightMetres = Double.isFinite(altitude) ? altitude : 0;
        SiteField direction = fitting.map(TargetList.Fitting::direction).orElse(new SiteField(90, 0, 0));
        site = new Site(
                Places.direction(direction.inclination(), direction.declination() - direction.mapAzimuth()),
                fitting.map(TargetList.Fitting::fieldNanotesla).orElse(0.0),
                heightMetres,
                heightMetres,
                heightMetres > 0);
        if (fitting.isPresent() && Double.isFinite(target.get(Figure.MOMENT))) {
            Stream.concat(all.stream().filter(this::isSelfOrNeighbour), others.stream())
                    .filter(source -> !source.isWreckSized()
                            && source.place().horizontalDistanceMetres(target.place())
                                    < NEIGHBOUR_HALF_LENGTHS * halfLengthMetres)
                    .map(source -> dipole(source, direction))
                    .filter(dipole -> Double.isFinite(
                            dipole.moment().length() + dipole.place().up()))
                    .forEach(dipoles::add);
            if (heightMetres > 0) {
                survey.find(Pipelines.TYPE, Pipelines.nameFor(list.name()))
                        .ifPresent(pipes -> routes.addAll(pipes.routes().routes()));
            }
        }
    }

    /** Returns the passes of the lines that show a target, the nearest first; none if the list has no such ID. */
    public static List<Passage> of(Survey survey, TargetList list, String id) {
        return ofEach(survey, list).apply(id);
    }

    /** Returns the same for one ID after another, without reading the list and the latest lines again. */
    static Function<String, List<Passage>> ofEach(Survey survey, TargetList list) {
        List<Target> all = Target.listOf(list.targets());
        List<Target> others = survey.all(OtherSources.TYPE).stream()
                .filter(item -> item.of().list().equals(list.name()))
                .flatMap(item -> Target.listOf(item.sources()).stream())
                .toList();
        RecentLines lines = new RecentLines();
        return id -> all.stream()
                .filter(target -> target.id().equals(id))
                .findFirst()
                .map(target -> new TargetProfiles(survey, list, all, others, target).passages(survey, lines))
                .orElse(List.of());
    }

    /** A list that no search made has the field of its fits only in the log. */
    private static Optional<TargetList.Fitting> loggedFitting(Survey survey, TargetList list) {
        return survey.logOf(survey.entry(Branch.GL, list.name()).orElseThrow()).stream()
                .filter(step -> History.nameOf(step)
                        .equals(new FitTarget().declaration().name()))
                .reduce((earlier, later) -> later)
                .map(step -> Invocation.of(step).arguments())
                .map(logged -> new TargetList.Fitting(
                        logged.get(SearchInput.CHANNEL),
                        logged.find(SearchInput.ALTITUDE).orElse(null),
                        new SiteField(
                                logged.get(SiteField.INCLINATION),
                                logged.get(SiteField.DECLINATION),
                                logged.get(SiteField.MAP_AZIMUTH)),
                        logged.get(SiteField.STRENGTH),
                        0,
                        0,
                        new Search.Conditions(0, 0, new Navigation(0, 0, 0))));
    }

    private boolean isSelfOrNeighbour(Target other) {
        return other.equals(target)
                || other.place().horizontalDistanceMetres(target.place())
                        > SAME_RANGES * target.get(Figure.BELOW_SENSOR);
    }

    private Dipole dipole(Target source, SiteField direction) {
        return new Dipole(
                source.fittedPlace().atHeight(heightMetres - source.get(Figure.BELOW_SENSOR)),
                Places.direction(
                                source.get(Figure.INCLINATION), source.get(Figure.DECLINATION) - direction.mapAzimuth())
                        .times(source.get(Figure.MOMENT)),
                0,
                Places.halfLength(source, direction.mapAzimuth()));
    }

    private List<Passage> passages(Survey survey, RecentLines recent) {
        List<Line> named = Stream.concat(
                        Stream.of(target.get(Label.NEAREST_LINE)), target.entries(Label.LINES).stream())
                .distinct()
                .flatMap(name -> survey.find(Line.TYPE, name).stream())
                .toList();
        List<Passage> all = (named.isEmpty() ? survey.lines() : named)
                .stream()
                        .flatMap(line -> line.readings().sensorChannels(channel).stream()
                                .flatMap(sensorChannel ->
                                        passage(line, sensorChannel, recent.get(line, sensorChannel)).stream()))
                        .sorted(Comparator.comparingDouble(Passage::asideMetres))
                        .toList();
        List<String> lines = all.stream()
                .map(Passage::line)
                .distinct()
                .limit(named.isEmpty() ? LINES_OF_A_BARE_TARGET : MAX_LINES)
                .toList();
        return all.stream().filter(passage -> lines.contains(passage.line)).toList();
    }

    /** Returns nothing if the sensor does not come within the half length of the target. */
    private Optional<Passage> passage(Line line, String name, RecentLines.Sensor read) {
        Vector place = target.place();
        int nearest = -1;
        double nearestMetres = halfLengthMetres;
        for (int row = 0; row < read.track.size(); row++) {
            // Nearly all of a long line is ruled out by one coordinate.
            if (Math.abs(read.track.northing(row) - place.north()) < nearestMetres
                    && Math.abs(read.track.easting(row) - place.east()) < nearestMetres) {
                double metres = Places.of(read.track, row).horizontalDistanceMetres(place);
                if (metres < nearestMetres) {
                    nearest = row;
                    nearestMetres = metres;
                }
            }
        }
        return nearest < 0
                ? Optional.empty()
                : Optional.of(passageAround(nearest, line.name(), Channels.sensorOf(name), read));
    }

    private double metresAway(RecentLines.Sensor read, int row) {
        return Places.of(read.track, row).horizontalDistanceMetres(target.place());
    }

    private Passage passageAround(int nearest, String line, int sensor, RecentLines.Sensor read) {
        Track whole = read.track;
        // A reading with no position does not end the pass.
        IntPredicate inside =
                row -> row >= 0 && row < whole.size() && !(whole.distance(nearest, row) > halfLengthMetres);
        int first = nearest;
        while (inside.test(first - 1)) {
            first--;
        }
        int[] rows = IntStream.iterate(first, inside, row -> row + 1).toArray();
        Track track = whole.select(rows);
        double[] observed =
                Arrays.stream(rows).mapToDouble(row -> read.values[row]).toArray();
        double[] fitted = Arrays.stream(rows)
                .mapToDouble(row -> fittedNanotesla(read, row))
                .toArray();
        double[] distances = distances(track, nearest - first);
        Table table = new Table(List.of(
                Channel.ofNumbers("distance", Channels.METRES, distances),
                Channel.ofNumbers("observed", Channels.NANOTESLA, levelled(distances, observed, fitted)),
                Channel.ofNumbers("fitted", Channels.NANOTESLA, fitted)));
        return new Passage(line, sensor, first, metresAway(read, nearest), track, table);
    }

    private double fittedNanotesla(RecentLines.Sensor read, int row) {
        if (dipoles.isEmpty()) {
            return Double.NaN;
        }
        boolean measured = heightMetres > 0 && Double.isFinite(read.altitudes[row]);
        return site.anomaly(
                dipoles, routes, Places.of(read.track, row).atHeight(measured ? read.altitudes[row] : heightMetres));
    }

    /**
     * Distances grow towards the north, or towards the east on lines that run more that way. The choice flips at a
     * bearing of about 120 degrees, away from the compass points, so that parallel lines mostly agree.
     */
    private static double[] distances(Track track, int nearest) {
        int[] placed = track.positioned();
        Vector course = Places.of(track, placed[0]).towards(Places.of(track, placed[placed.length - 1]));
        Vector forward = course.times(course.north() + 0.6 * course.east() < 0 ? -1 : 1);
        return IntStream.range(0, track.size())
                .mapToDouble(i ->
                        Places.of(track, i).minus(Places.of(track, nearest)).dot(forward))
                .toArray();
    }

    /** Takes off the straight line that best joins the readings to the model in the outer halves. */
    private double[] levelled(double[] distances, double[] observed, double[] fitted) {
        SimpleRegression outer = new SimpleRegression();
        SimpleRegression all = new SimpleRegression();
        for (int i = 0; i < observed.length; i++) {
            double rest = observed[i] - (dipoles.isEmpty() ? 0 : fitted[i]);
            if (Double.isFinite(rest + distances[i])) {
                all.addData(distances[i], rest);
                if (Math.abs(distances[i]) > halfLengthMetres / 2) {
                    outer.addData(distances[i], rest);
                }
            }
        }
        SimpleRegression background = outer.getN() > all.getN() / 3 ? outer : all;
        return IntStream.range(0, observed.length)
                .mapToDouble(i -> observed[i] - background.predict(distances[i]))
                .toArray();
    }
}
