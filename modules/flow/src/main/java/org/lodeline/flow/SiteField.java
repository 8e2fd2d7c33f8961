package org.lodeline.flow;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.lodeline.geodesy.Coordinates;
import org.lodeline.geodesy.Crs;
import org.lodeline.geodesy.FieldVector;
import org.lodeline.geodesy.Igrf;
import org.lodeline.numerics.Bounds;
import org.lodeline.numerics.Statistics;
import org.lodeline.survey.Channels;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Numbers;
import org.lodeline.survey.Setup;
import org.lodeline.survey.Survey;

/**
 * The direction of the Earth's field at a site, in degrees: as given, or from the setup, or from IGRF.
 *
 * @param declination east of true north
 * @param mapAzimuth where the northing axis points, clockwise from true north
 */
public record SiteField(double inclination, double declination, double mapAzimuth) {
    public static final Parameter<Double> STRENGTH = Parameter.number(
            "field",
            "nT",
            15_000,
            125_000,
            "The strength of the Earth's field. Default: the setup's, or IGRF's, or 50,000.");
    public static final Parameter<Double> INCLINATION = Parameter.number(
            "inclination", "deg", -90, 90, "The field's, positive down. Default: the setup's, or IGRF's at the site.");
    public static final Parameter<Double> DECLINATION =
            Parameter.number("declination", "deg", -360, 360, "The field's, east of true north. Default: likewise.");
    public static final Parameter<LocalDate> DATE =
            Parameter.date("date", "The day to take IGRF at, as 2021-03-04. Default: that of the readings.");
    public static final Parameter<Double> MAP_AZIMUTH = Parameter.number(
            "map-azimuth",
            "deg",
            -360,
            360,
            "Where the northing axis points, clockwise from true north. Default: the projection's convergence, or the local grid's azimuth, or 0.");

    private static final double USUAL_NANOTESLA = 50_000;

    /** Settles the three angles for the middle of an area, and says what they are. */
    public static SiteField of(Bounds area, Arguments arguments, OperationContext context) {
        Setup setup = context.survey().setup();
        Supplier<Setup.NormalField> usual = () -> usual(area, arguments, context.survey())
                .orElseThrow(() ->
                        new DataException("The field's direction is not known; give --inclination and --declination"
                                + (setup.crs() != null ? ", or a --date within IGRF" : "")));
        SiteField field = new SiteField(
                context.settle(INCLINATION, () -> Numbers.round(usual.get().inclinationDegrees(), 2)),
                context.settle(DECLINATION, () -> Numbers.round(usual.get().declinationDegrees(), 2)),
                context.settle(
                        MAP_AZIMUTH,
                        () -> crs(setup)
                                .map(crs -> {
                                    Coordinates place = middle(area, crs);
                                    return Numbers.round(crs.convergenceAt(place.x()[0], place.y()[0]), 2);
                                })
                                .filter(Double::isFinite)
                                .orElse(Objects.requireNonNullElse(setup.gridAzimuthDegrees(), 0.0))));
        context.feedback()
                .note("The field has an inclination of " + Numbers.exact(field.inclination)
                        + " deg and a declination of " + Numbers.exact(field.declination)
                        + " deg, and the northing axis points " + Numbers.exact(field.mapAzimuth)
                        + " deg east of true north.");
        return field;
    }

    /** Settles the field's strength in nT. */
    public static double strength(Bounds area, Arguments arguments, OperationContext context) {
        return context.settle(
                STRENGTH,
                () -> usual(area, arguments, context.survey())
                        .map(field -> Math.rint(field.strengthNanotesla()))
                        .filter(nanotesla -> nanotesla >= 15_000 && nanotesla <= 125_000)
                        .orElse(USUAL_NANOTESLA));
    }

    private static Optional<Crs> crs(Setup setup) {
        return Optional.ofNullable(setup.crs()).map(Crs::of);
    }

    private static Coordinates middle(Bounds area, Crs crs) {
        return crs.unproject(
                new double[] {area.west() + area.width() / 2}, new double[] {area.south() + area.height() / 2});
    }

    private static Optional<Setup.NormalField> usual(Bounds area, Arguments arguments, Survey survey) {
        return Optional.ofNullable(survey.setup().normalField())
                .filter(any -> arguments.find(DATE).isEmpty())
                .or(() -> crs(survey.setup()).flatMap(crs -> igrf(middle(area, crs), arguments, survey)));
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
}
