package org.lodeline.picking.search;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.OperationContext;
import org.lodeline.flow.SiteField;
import org.lodeline.numerics.Bounds;
import org.lodeline.picking.fit.Navigation;
import org.lodeline.picking.fit.Site;
import org.lodeline.picking.fit.noise.NoiseModel;
import org.lodeline.picking.fit.sweep.Search;
import org.lodeline.picking.list.Pipelines;
import org.lodeline.picking.list.Places;
import org.lodeline.picking.list.TargetList;
import org.lodeline.picking.list.TargetListEditor;
import org.lodeline.survey.Channels;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Line;
import org.lodeline.survey.Numbers;
import org.lodeline.survey.Origin;

/** What a search works with, settled from its options and the survey. It holds none of the readings. */
public final class SearchSetup {
    /**
     * A dipole gains about 2.4 by chance in white noise. The rest allows for the many places tried, and for real noise.
     */
    private static final double USUAL_EVIDENCE = 50;

    /** A survey of fewer rows is searched in seconds, so an update of it does everything again. */
    public static final long MIN_LARGE_ROWS = 250_000;

    public final OperationContext context;
    public final List<Line> lines;
    public final Site site;
    final String channel;
    final SiteField direction;
    final LineSource source;
    final Search.Settings settings;

    /** The noise model that was given, unless it is for another height or line spacing. */
    final Optional<NoiseModel> loggedNoise;

    /** The site has the noise model's spacing in its place, if that is given. */
    final OptionalDouble measuredSpacingMetres;

    private final Optional<Double> altitude;

    /** Takes the spacing of the lines if that is known, and else measures it. */
    SearchSetup(
            Arguments arguments,
            OperationContext context,
            Optional<Double> altitude,
            Optional<NoiseModel> noise,
            boolean pipelines,
            OptionalDouble knownSpacingMetres) {
        this.context = context;
        this.altitude = altitude;
        channel = Channels.withoutSensor(
                context.settle(SearchInput.CHANNEL, () -> SearchInput.usualChannel(context.survey())));
        lines = context.lines(channel, Channels.EASTING, Channels.NORTHING);
        SearchInput.requireNanotesla(lines.get(0), channel);
        List<Bounds> extents = new ArrayList<>();
        context.inParallel(lines, line -> line.samples(channel).track().bounds(), extents::add);
        Bounds area = extents.stream().reduce(Bounds.EMPTY, Bounds::union);
        direction = SiteField.of(area, arguments, context);
        OptionalDouble spacing = knownSpacingMetres.isPresent() ? knownSpacingMetres : context.lineSpacing(lines);
        measuredSpacingMetres = spacing;
        LineSource read = new LineSource(context, lines, channel, 1);
        OptionalDouble known = read.usualAltitude(altitude);
        double height = Numbers.significant(known.orElseGet(() -> guessedHeight(read, spacing, noise)), 3);
        double spacingMetres = Numbers.significant(spacing.orElse(2 * height), 3);
        loggedNoise = noise.filter(logged -> logged.suits(height, spacingMetres));
        if (noise.isPresent() && loggedNoise.isEmpty()) {
            context.feedback().note("The height or the line spacing has changed, so the noise is measured again.");
        }
        site = new Site(
                Places.direction(direction.inclination(), direction.declination() - direction.mapAzimuth()),
                SiteField.strength(area, arguments, context),
                loggedNoise.map(NoiseModel::heightMetres).orElse(height),
                loggedNoise.map(NoiseModel::spacingMetres).orElse(spacingMetres),
                known.isPresent());
        source = read.withFallback(altitude.orElse(site.heightMetres()));
        settings = new Search.Settings(
                context.settle(SearchInput.EVIDENCE, () -> USUAL_EVIDENCE),
                arguments.find(SearchInput.NAVIGATION).stream()
                        .mapToDouble(Double::doubleValue)
                        .findFirst(),
                context.settle(SearchInput.COMMON_ERROR, () -> 0.0),
                pipelines);
    }

    /** Settles on what the search that made a list did. Options that are given take precedence. */
    public static SearchSetup like(
            TargetListEditor editor, Arguments arguments, OperationContext context, boolean pipelines) {
        Optional<TargetList.Fitting> earlier = editor.fitting();
        earlier.ifPresent(fitting -> {
            context.settle(SearchInput.CHANNEL, fitting::channel);
            context.settle(SearchInput.EVIDENCE, fitting::evidence);
            context.settle(SearchInput.COMMON_ERROR, fitting::commonErrorMetres);
            context.settle(SiteField.STRENGTH, fitting::fieldNanotesla);
            context.settle(SiteField.INCLINATION, fitting.direction()::inclination);
            context.settle(SiteField.DECLINATION, fitting.direction()::declination);
            context.settle(SiteField.MAP_AZIMUTH, fitting.direction()::mapAzimuth);
        });
        Optional<Double> altitude =
                arguments.find(SearchInput.ALTITUDE).or(() -> earlier.map(TargetList.Fitting::altitudeMetres));
        // The logged noise is that of the channel which was searched.
        Optional<String> channel = arguments.find(SearchInput.CHANNEL);
        boolean sameChannel = channel.isEmpty() || channel.equals(earlier.map(TargetList.Fitting::channel));
        Optional<NoiseModel> noise = editor.searchArguments().flatMap(logged -> logged.find(SearchInput.NOISE_MODEL));
        // The spacing takes long to measure, and a search of a large survey has kept it.
        Optional<Double> spacing = Pipelines.current(context.survey(), editor.name())
                .filter(any -> sameChannel)
                .map(pipes -> pipes.routes().lineage())
                .map(Pipelines.Lineage::spacingMetres);
        return new SearchSetup(
                arguments,
                context,
                altitude,
                sameChannel ? noise : Optional.empty(),
                pipelines,
                spacing.isPresent() ? OptionalDouble.of(spacing.get()) : OptionalDouble.empty());
    }

    private double guessedHeight(LineSource read, OptionalDouble spacing, Optional<NoiseModel> noise) {
        context.feedback()
                .warn("The readings have no altitude, so burial is left empty, and below_sensor_m gives the depth."
                        + " Give --altitude.");
        return noise.map(NoiseModel::heightMetres)
                .orElseGet(() -> SensorHeight.guess(read, spacing)
                        .orElseThrow(() -> new DataException(
                                "Neither an altitude nor a line spacing gives the anomalies' size; give --altitude")));
    }

    /** Returns the noise model that was given, unless it was measured on quite another background. */
    Optional<NoiseModel> givenNoise(List<Double> bandsNanotesla) {
        Optional<NoiseModel> suitable = loggedNoise.filter(noise -> noise.suits(bandsNanotesla));
        if (loggedNoise.isPresent() && suitable.isEmpty()) {
            context.feedback().note("The readings' background has changed, so the noise is measured again.");
        }
        return suitable;
    }

    public long rowCount() {
        return lines.stream().mapToLong(line -> line.readings().rowCount()).sum();
    }

    /** Returns the errors of position that a search with a noise model allows for. */
    Navigation navigation(NoiseModel noise) {
        return noise.last().navigation().orGiven(settings.navigationMetres());
    }

    TargetList.Fitting fitting(NoiseModel noise) {
        return new TargetList.Fitting(
                channel,
                altitude.orElse(null),
                direction,
                site.strengthNanotesla(),
                settings.evidence(),
                settings.commonErrorMetres(),
                new Search.Conditions(
                        noise.last().noiseNanotesla(), noise.last().mismatch(), navigation(noise)));
    }

    public Origin origin() {
        Set<String> channels = new LinkedHashSet<>();
        for (Line line : lines) {
            for (String sensorChannel : line.readings().sensorChannels(channel)) {
                channels.addAll(Origin.ofChannel(sensorChannel)
                        .andChannel(Channels.ALTITUDE)
                        .andChannel(Channels.ofSensor(Channels.ALTITUDE, Channels.sensorOf(sensorChannel)))
                        .channels());
            }
        }
        return new Origin(List.copyOf(channels), List.of());
    }
}
