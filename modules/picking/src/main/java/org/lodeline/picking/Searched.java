package org.lodeline.picking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.OperationContext;
import org.lodeline.flow.Parameter;
import org.lodeline.flow.SiteField;
import org.lodeline.numerics.Bounds;
import org.lodeline.numerics.Statistics;
import org.lodeline.picking.fit.Coverage;
import org.lodeline.picking.fit.Dipole;
import org.lodeline.picking.fit.LineReadings;
import org.lodeline.picking.fit.Search;
import org.lodeline.picking.fit.Site;
import org.lodeline.picking.fit.Vector;
import org.lodeline.survey.Channels;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Line;
import org.lodeline.survey.Origin;
import org.lodeline.survey.Survey;
import org.lodeline.survey.Table;

/** A survey's readings, made ready for fitting, with the options that all fitting operations share. */
final class Searched {
    static final Parameter<String> CHANNEL = Parameter.channel(
            "channel",
            "The total field or its anomaly, with its background still in it. Each sensor's is used. Default: anomaly, or else the total field, corrected if it is.");
    static final Parameter<Double> ALTITUDE = Parameter.number(
            "altitude",
            "m",
            0.05,
            5000,
            "The sensors' height above the seabed or ground, where the readings have none.");
    static final Parameter<Double> EVIDENCE = Parameter.number(
            "evidence",
            "",
            15,
            100_000,
            "The gain in chi-squared that a source needs. Less finds weaker objects, and more false ones. Default: 50.");
    static final Parameter<Double> NAVIGATION = Parameter.number(
            "navigation-error",
            "m",
            0,
            100,
            "The standard error of a line's position, on each axis. Default: as measured between lines.");
    static final Parameter<Double> COMMON_ERROR = Parameter.number(
            "common-error",
            "m",
            0,
            100,
            "The same for an error that all lines share, which the readings cannot show. It widens every radius. Default: 0.");

    private static final double USUAL_EVIDENCE = 50;

    /** With no altitude, the lines are taken to be as far apart as is usual for the sensors' height. */
    private static final double HEIGHT_PER_SPACING = 0.5;

    private static final List<String> USUAL_CHANNELS =
            List.of(Channels.ANOMALY, "total_field_corrected", Channels.TOTAL_FIELD);
    private static final List<String> ALTITUDES = List.of(Channels.ALTITUDE, "seabed_clearance");

    final OperationContext context;
    final String channel;
    final List<Line> lines;
    final Coverage coverage;
    final Search search;
    final SiteField direction;
    private final Optional<Double> altitude;
    private final Search.Settings settings;

    /** Returns an operation's own options, and then the shared ones. */
    static List<Parameter<?>> options(Parameter<?>... own) {
        return Stream.concat(
                        Arrays.stream(own),
                        Stream.of(
                                CHANNEL,
                                ALTITUDE,
                                EVIDENCE,
                                NAVIGATION,
                                COMMON_ERROR,
                                SiteField.STRENGTH,
                                SiteField.INCLINATION,
                                SiteField.DECLINATION,
                                SiteField.DATE,
                                SiteField.MAP_AZIMUTH))
                .toList();
    }

    Searched(Arguments arguments, OperationContext context, Optional<Double> altitude, boolean pipelines) {
        this.context = context;
        this.altitude = altitude;
        channel = Channels.withoutSensor(context.settle(CHANNEL, () -> usualChannel(context.survey())));
        lines = context.lines(channel, Channels.EASTING, Channels.NORTHING);
        String unit = lines.get(0).readings().channel(channel).unit();
        if (!unit.isEmpty() && !unit.equals(Channels.NANOTESLA)) {
            throw new DataException("The channel " + channel + " is in " + unit
                    + "; give a --channel of the total field or its anomaly, in nT");
        }
        List<Bounds> extents = new ArrayList<>();
        context.inParallel(lines, line -> line.samples(channel).track().bounds(), extents::add);
        Bounds area = extents.stream().reduce(Bounds.EMPTY, Bounds::union);
        direction = SiteField.of(area, arguments, context);
        OptionalDouble spacing = context.lineSpacing(lines);
        OptionalDouble known = usualHeight();
        if (known.isEmpty()) {
            context.feedback()
                    .warn(
                            "The readings have no altitude, so burial is left empty, and below_sensor_m gives the depth. Give --altitude.");
        }
        double height = known.orElseGet(() -> HEIGHT_PER_SPACING
                * spacing.orElseThrow(() -> new DataException(
                        "Neither an altitude nor a line spacing gives the anomalies' size; give --altitude")));
        coverage = new Coverage(new Site(
                Places.direction(direction.inclination(), direction.declination() - direction.mapAzimuth()),
                SiteField.strength(area, arguments, context),
                height,
                spacing.orElse(2 * height),
                known.isPresent()));
        context.inParallel(lines, line -> coverage.prepare(readings(line)), Runnable::run);
        coverage.finish();
        if (coverage.isEmpty()) {
            throw new DataException("No line has a run of unflagged readings of " + channel
                    + " that is two sensor heights long; check the altitude and the flags");
        }
        settings = new Search.Settings(
                context.settle(EVIDENCE, () -> USUAL_EVIDENCE),
                arguments.find(NAVIGATION).stream()
                        .mapToDouble(Double::doubleValue)
                        .findFirst(),
                context.settle(COMMON_ERROR, () -> 0.0),
                pipelines);
        search = new Search(coverage, settings, context.feedback()::progress);
    }

    /** Takes up the search that made a list, with its sources in the model. Options that are given go first. */
    static Searched resuming(Ledger ledger, Arguments arguments, OperationContext context) {
        Optional<TargetList.Fitting> earlier = ledger.fitting();
        earlier.ifPresent(fitting -> {
            context.settle(CHANNEL, fitting::channel);
            context.settle(EVIDENCE, fitting::evidence);
            context.settle(COMMON_ERROR, fitting::commonErrorMetres);
            context.settle(SiteField.STRENGTH, fitting::fieldNanotesla);
            context.settle(SiteField.INCLINATION, fitting.direction()::inclination);
            context.settle(SiteField.DECLINATION, fitting.direction()::declination);
            context.settle(SiteField.MAP_AZIMUTH, fitting.direction()::mapAzimuth);
        });
        Searched searched = new Searched(
                arguments,
                context,
                arguments
                        .find(ALTITUDE)
                        .or(() -> earlier.flatMap(fitting -> Optional.ofNullable(fitting.altitudeMetres()))),
                false);
        searched.search.resume(
                ledger.targets().stream()
                        .filter(target -> target.get(Label.ORIGIN).equals(Target.AUTOMATIC))
                        .flatMap(target -> searched.dipole(target).stream())
                        .toList(),
                context.survey()
                        .find(Pipelines.TYPE, Pipelines.nameFor(ledger.name()))
                        .map(pipes -> pipes.routes().routes())
                        .orElse(List.of()),
                earlier.map(TargetList.Fitting::conditions));
        return searched;
    }

    private Optional<Dipole> dipole(Target target) {
        double burial = site().groundKnown()
                ? target.get(Figure.BURIAL)
                : target.get(Figure.BELOW_SENSOR) - site().heightMetres();
        Vector moment = Places.direction(
                        target.get(Figure.INCLINATION), target.get(Figure.DECLINATION) - direction.mapAzimuth())
                .times(target.get(Figure.MOMENT));
        return Double.isFinite(burial + moment.length())
                ? Optional.of(coverage.buried(target.place(), burial, moment))
                : Optional.empty();
    }

    static String usualChannel(Survey survey) {
        return USUAL_CHANNELS.stream()
                .filter(survey.channelNames()::contains)
                .findFirst()
                .orElseThrow(() ->
                        new DataException("The lines have no anomaly or total field; import some, or give --channel"));
    }

    Site site() {
        return coverage.site();
    }

    TargetList.Fitting fitting() {
        return new TargetList.Fitting(
                channel,
                altitude.orElse(null),
                direction,
                site().strengthNanotesla(),
                settings.evidence(),
                settings.commonErrorMetres(),
                search.conditions());
    }

    Origin origin() {
        return new Origin(
                lines.stream()
                        .flatMap(line -> line.readings().sensorChannels(channel).stream())
                        .distinct()
                        .flatMap(own -> Origin.ofChannel(own)
                                .andChannel(Channels.ALTITUDE)
                                .andChannel(Channels.ofSensor(Channels.ALTITUDE, Channels.sensorOf(own)))
                                .channels()
                                .stream())
                        .distinct()
                        .toList(),
                List.of());
    }

    /** Returns the median height of the lowest sensor. */
    private OptionalDouble usualHeight() {
        List<Double> heights = new ArrayList<>();
        context.inParallel(
                lines,
                line -> line.readings().sensorChannels(channel).stream()
                        .mapToDouble(own -> Statistics.median(measured(line.readings(), Channels.sensorOf(own))))
                        .filter(Double::isFinite)
                        .min()
                        .orElse(altitude.orElse(Double.NaN)),
                heights::add);
        return DoubleStream.of(Statistics.median(
                        heights.stream().mapToDouble(Double::doubleValue).toArray()))
                .filter(Double::isFinite)
                .findFirst();
    }

    /** Returns a sensor's altitudes, NaN where the altimeter gave none or 0. */
    static double[] measured(Table table, int sensor) {
        String name = ALTITUDES.stream()
                .map(shared -> table.ownOrShared(shared, sensor))
                .filter(table::has)
                .findFirst()
                .orElse(Channels.ALTITUDE);
        return Arrays.stream(table.numbersOrMissing(name))
                .map(metres -> metres > 0 ? metres : Double.NaN)
                .toArray();
    }

    private LineReadings readings(Line line) {
        Table table = line.readings();
        double[] depths = table.numbersOrMissing(Channels.DEPTH);
        double[] seabed = Altitudes.steadied(measured(table, 1));
        Arrays.setAll(seabed, row -> -seabed[row] - depths[row]);
        LineReadings readings = new LineReadings(line.name(), seabed);
        for (String own : table.sensorChannels(channel)) {
            int sensor = Channels.sensorOf(own);
            double[] altitudes = Altitudes.steadied(measured(table, sensor));
            if (Double.isNaN(Statistics.median(altitudes))) {
                if (site().groundKnown() && altitude.isEmpty()) {
                    context.feedback()
                            .warn(
                                    "Some lines have no altitude, and are given the usual one. Burials under them are less sure than stated.");
                }
                Arrays.fill(altitudes, altitude.orElse(site().heightMetres()));
            }
            readings.add(sensor, table.track(sensor), altitudes, table.unflagged(own));
        }
        return readings;
    }
}
