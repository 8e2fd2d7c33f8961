package org.lodeline.spectral;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.OperationContext;
import org.lodeline.flow.Parameter;
import org.lodeline.geodesy.Coordinates;
import org.lodeline.geodesy.Crs;
import org.lodeline.geodesy.FieldVector;
import org.lodeline.geodesy.Igrf;
import org.lodeline.numerics.GridGeometry;
import org.lodeline.numerics.Statistics;
import org.lodeline.survey.Channels;
import org.lodeline.survey.DataException;
import org.lodeline.survey.GridResult;
import org.lodeline.survey.Numbers;
import org.lodeline.survey.Setup;
import org.lodeline.survey.Survey;

/** The direction of the Earth's field at a grid, in degrees: as given, or from the setup, or from IGRF. */
record SiteField(double inclination, double declination, double mapAzimuth) {
    static final Parameter<Double> INCLINATION = Parameter.number(
            "inclination",
            "deg",
            -90,
            90,
            "The field's, positive down. Default: the setup's, or IGRF's at the grid's middle.");
    static final Parameter<Double> DECLINATION =
            Parameter.number("declination", "deg", -360, 360, "The field's, east of true north. Default: likewise.");
    static final Parameter<LocalDate> DATE =
            Parameter.date("date", "The day to take IGRF at, as 2021-03-04. Default: that of the readings.");
    static final Parameter<Double> MAP_AZIMUTH = Parameter.number(
            "map-azimuth",
            "deg",
            -360,
            360,
            "Where the northing axis points, clockwise from true north. Default: the projection's convergence, or the local grid's azimuth, or 0.");

    static SiteField of(GridResult grid, Arguments arguments, OperationContext context) {
        Setup setup = context.survey().setup();
        Optional<Crs> crs = Optional.ofNullable(setup.crs()).map(Crs::of);
        GridGeometry nodes = grid.geometry();
        Optional<Coordinates> middle = crs.map(system -> system.unproject(
                new double[] {nodes.eastingAt(nodes.columns() / 2.0, nodes.rows() / 2.0)},
                new double[] {nodes.northingAt(nodes.columns() / 2.0, nodes.rows() / 2.0)}));
        Supplier<Setup.NormalField> usual = () -> Optional.ofNullable(setup.normalField())
                .filter(any -> arguments.find(DATE).isEmpty())
                .or(() -> middle.flatMap(place -> igrf(place, arguments, context.survey())))
                .orElseThrow(() ->
                        new DataException("The field's direction is not known; give --inclination and --declination"
                                + (crs.isPresent() ? ", or a --date within IGRF" : "")));
        SiteField field = new SiteField(
                context.settle(INCLINATION, () -> Numbers.round(usual.get().inclinationDegrees(), 2)),
                context.settle(DECLINATION, () -> Numbers.round(usual.get().declinationDegrees(), 2)),
                context.settle(
                        MAP_AZIMUTH,
                        () -> middle.map(place ->
                                        Numbers.round(crs.orElseThrow().convergenceAt(place.x()[0], place.y()[0]), 2))
                                .filter(Double::isFinite)
                                .orElse(Objects.requireNonNullElse(setup.gridAzimuthDegrees(), 0.0))));
        context.feedback()
                .note("The field has an inclination of " + Numbers.exact(field.inclination)
                        + " deg and a declination of " + Numbers.exact(field.declination)
                        + " deg, and the northing axis points " + Numbers.exact(field.mapAzimuth)
                        + " deg east of true north.");
        return field;
    }

    private static Optional<Setup.NormalField> igrf(Coordinates place, Arguments arguments, Survey survey) {
        double time = arguments
                .find(DATE)
                .map(day -> (double) day.atStartOfDay(ZoneOffset.UTC).toEpochSecond())
                .orElseGet(() -> Statistics.median(survey.lines().stream()
                        .mapToDouble(line -> Statistics.median(line.readings().numbersOrMissing(Channels.TIME)))
                        .toArray()));
        if (!Double.isFinite(time + place.x()[0]) || !Igrf.covers(time)) {
            return Optional.empty();
        }
        FieldVector field = Igrf.field(time, place.x()[0], place.y()[0], 0);
        return Optional.of(new Setup.NormalField(field.total(), field.inclination(), field.declination()));
    }

    /** Returns the direction on the map of an inclination and a declination. */
    Direction onMap(double ownInclination, double ownDeclination) {
        return Direction.of(ownInclination, ownDeclination - mapAzimuth);
    }
}
