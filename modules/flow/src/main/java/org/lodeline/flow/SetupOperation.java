package org.lodeline.flow;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.geotools.referencing.CRS;
import org.lodeline.flow.importing.Positions;
import org.lodeline.flow.recipe.StepRole;
import org.lodeline.geodesy.Coordinates;
import org.lodeline.geodesy.Crs;
import org.lodeline.survey.Branch;
import org.lodeline.survey.Channel;
import org.lodeline.survey.Channels;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Layer;
import org.lodeline.survey.Numbers;
import org.lodeline.survey.Setup;
import org.lodeline.survey.Step;
import org.lodeline.survey.Survey;
import org.lodeline.survey.SurveyFile;
import org.lodeline.survey.Table;
import org.openide.util.lookup.ServiceProvider;

/**
 * Sets a survey's title, coordinate system and normal field, and projects its lines into a new system. A local grid is
 * tied to the Earth by an origin and an azimuth, which holds for a site that is small enough to be flat.
 */
@ServiceProvider(service = Operation.class)
public final class SetupOperation implements Operation {
    public static final Parameter<String> TITLE = Parameter.text("title", "The survey's title, as maps show it.");
    public static final Parameter<String> CRS =
            Parameter.crs("The survey's coordinate system. It must be a map projection in metres.");

    private static final Parameter<Double> ORIGIN_LON = Parameter.number(
            "origin-lon",
            "deg",
            -180,
            360,
            "The longitude on WGS 84 of the point that ties a local grid to the world.");
    private static final Parameter<Double> ORIGIN_LAT = Parameter.number(
            "origin-lat", "deg", -90, 90, "The latitude on WGS 84 of the point that ties a local grid to the world.");
    private static final Parameter<Double> ORIGIN_X =
            Parameter.number("origin-x", "m", -1e7, 1e7, "The easting of the tie point on the local grid. Default: 0.");
    private static final Parameter<Double> ORIGIN_Y = Parameter.number(
            "origin-y", "m", -1e7, 1e7, "The northing of the tie point on the local grid. Default: 0.");
    private static final Parameter<Double> AZIMUTH = Parameter.number(
            "azimuth",
            "deg",
            -360,
            360,
            "The direction of the local grid's northing axis, clockwise from true north. Default: the one in the survey's setup.");
    private static final List<Parameter<Double>> TIE = List.of(ORIGIN_LON, ORIGIN_LAT, ORIGIN_X, ORIGIN_Y, AZIMUTH);

    private static final Parameter<Double> FIELD = Parameter.number(
            "field",
            "nT",
            SiteField.MIN_NANOTESLA,
            SiteField.MAX_NANOTESLA,
            "The strength of the Earth's field at the site.");
    private static final Parameter<Double> INCLINATION = Parameter.number(
            "inclination", "deg", -90, 90, "The inclination of the Earth's field at the site, positive down.");
    private static final Parameter<Double> DECLINATION = Parameter.number(
            "declination", "deg", -360, 360, "The declination of the Earth's field at the site, east of true north.");
    private static final List<Parameter<Double>> NORMAL_FIELD = List.of(FIELD, INCLINATION, DECLINATION);

    @Override
    public Declaration declaration() {
        return new Declaration(
                "setup",
                "Survey Setup",
                Declaration.Menu.EDIT,
                3100,
                Declaration.Needs.NOTHING,
                "Sets the survey's title, coordinate system or normal field. Lines are projected again. A local grid is tied"
                        + " to the world by its origin and azimuth, or else its eastings and northings are taken to be"
                        + " in the new system. If the survey has results, they are made again in the new system, with every decision in its place on the Earth.",
                Stream.<Parameter<?>>concat(Stream.of(TITLE, CRS), Stream.concat(TIE.stream(), NORMAL_FIELD.stream()))
                        .toList());
    }

    @Override
    public Purpose purpose() {
        return Purpose.SETUP;
    }

    @Override
    public void run(Arguments arguments, OperationContext context) {
        // On a local grid, an azimuth alone says only where north is.
        boolean turned = context.survey().setup().crs() == null
                && arguments.find(CRS).isEmpty()
                && TIE.stream().allMatch(option -> arguments.find(option).isPresent() == option.equals(AZIMUTH));
        boolean tied = !turned
                && TIE.stream().anyMatch(option -> arguments.find(option).isPresent());
        long fieldParts = NORMAL_FIELD.stream()
                .filter(option -> arguments.find(option).isPresent())
                .count();
        if (fieldParts % NORMAL_FIELD.size() != 0) {
            throw new UsageException("give --field, --inclination and --declination together");
        }
        if (arguments.find(TITLE).isEmpty() && arguments.find(CRS).isEmpty() && !tied && !turned && fieldParts == 0) {
            throw new UsageException("setup has nothing to set; give --title or --crs");
        }
        Setup before = context.survey().setup();
        Optional<Crs> site = tied ? Optional.of(site(arguments, context)) : Optional.empty();
        Optional<Crs> crs = arguments
                .find(CRS)
                .or(() -> site.map(any -> Crs.utmCode(arguments.get(ORIGIN_LON), arguments.get(ORIGIN_LAT))))
                .filter(code -> !code.equals(before.crs()))
                .map(Positions::crs);
        if (crs.isPresent()) {
            Optional<Crs> ofLocalGrid = before.crs() == null ? Optional.of(site.orElse(crs.get())) : Optional.empty();
            move(context, ofLocalGrid, crs.get());
        }
        Setup.NormalField field = fieldParts == 0
                ? before.normalField()
                : new Setup.NormalField(arguments.get(FIELD), arguments.get(INCLINATION), arguments.get(DECLINATION));
        Setup after = new Setup(
                arguments.find(TITLE).orElse(before.title()),
                crs.isPresent() ? crs.get().code() : before.crs(),
                field,
                tied ? null : arguments.find(AZIMUTH).orElse(before.gridAzimuthDegrees()));
        context.edit().put(Setup.TYPE, after);
        warnOfOldField(before, context);
    }

    /**
     * Returns the first step that made a result, if an invocation would put a survey with results into another system.
     * A tie moves a local grid's places, so it is refused instead.
     */
    static Optional<Step> firstResultToMove(Invocation invocation, SurveyFile file) {
        Arguments arguments = invocation.arguments();
        if (!(invocation.command() instanceof SetupOperation)
                || arguments.find(CRS).isEmpty()
                || TIE.stream().anyMatch(option -> arguments.find(option).isPresent())) {
            return Optional.empty();
        }
        Survey survey = file.read();
        if (arguments.get(CRS).equals(survey.setup().crs())) {
            return Optional.empty();
        }
        return survey.entries(Branch.GL).stream()
                .map(result -> survey.log().get(result.steps().get(0) - 1))
                .min(Comparator.comparingInt(Step::number))
                .filter(step -> StepRole.purposeOf(step) != Purpose.DATA);
    }

    /** A step's log line holds the field that it took, so running it again does not take up a new one. */
    private static void warnOfOldField(Setup before, OperationContext context) {
        Setup after = context.survey().setup();
        List<String> steps = context.survey().log().stream()
                .filter(step -> Words.split(step.command()).contains(SiteField.MAP_AZIMUTH.spelling()))
                .map(step -> step.number() + " (" + History.nameOf(step) + ")")
                .toList();
        if (!steps.isEmpty()
                && !(Objects.equals(before.normalField(), after.normalField())
                        && Objects.equals(before.gridAzimuthDegrees(), after.gridAzimuthDegrees()))) {
            context.feedback()
                    .warn("These steps keep the field and the azimuth that they were run with: "
                            + String.join(", ", steps)
                            + ". Run them again from the menu or the command line to use the new ones.");
        }
    }

    @Override
    public Arguments presentValues(Survey survey) {
        Setup setup = survey.setup();
        Optional<Setup.NormalField> field = Optional.ofNullable(setup.normalField());
        return Arguments.none()
                .withAny(TITLE, Optional.of(setup.title()).filter(title -> !title.isEmpty()))
                .withAny(CRS, Optional.ofNullable(setup.crs()))
                .withAny(
                        AZIMUTH, Optional.ofNullable(setup.gridAzimuthDegrees()).filter(any -> setup.crs() == null))
                .withAny(FIELD, field.map(Setup.NormalField::strengthNanotesla))
                .withAny(INCLINATION, field.map(Setup.NormalField::inclinationDegrees))
                .withAny(DECLINATION, field.map(Setup.NormalField::declinationDegrees));
    }

    /** Returns the local grid as a system on the Earth. */
    private static Crs site(Arguments arguments, OperationContext context) {
        Setup setup = context.survey().setup();
        if (setup.crs() != null || context.survey().lines().isEmpty()) {
            throw new DataException("Only lines on a local grid can be tied to the world; import them without --crs");
        }
        if (arguments.find(ORIGIN_LON).isEmpty() || arguments.find(ORIGIN_LAT).isEmpty()) {
            throw new UsageException("to tie a local grid, give both --origin-lon and --origin-lat");
        }
        double azimuth = context.settle(
                AZIMUTH,
                () -> Optional.ofNullable(setup.gridAzimuthDegrees())
                        .orElseThrow(() -> new UsageException("to tie a local grid, give its --azimuth")));
        return Positions.anyCrs(
                "+proj=local +lon_0=" + Numbers.exact(Math.IEEEremainder(arguments.get(ORIGIN_LON), 360))
                        + " +lat_0=" + Numbers.exact(arguments.get(ORIGIN_LAT))
                        + " +azimuth=" + Numbers.exact(azimuth)
                        + " +x_0=" + Numbers.exact(arguments.find(ORIGIN_X).orElse(0.0))
                        + " +y_0=" + Numbers.exact(arguments.find(ORIGIN_Y).orElse(0.0)));
    }

    /** Moves the lines into a system. If they are on a local grid, that grid's own system is given too. */
    private static void move(OperationContext context, Optional<Crs> local, Crs crs) {
        if (!context.survey().entries(Branch.GL).isEmpty()) {
            throw new DataException(
                    "The survey's results would be left in the old coordinates; remove or undo them first");
        }
        context.updateLines(context.survey().lines(), line -> {
            String source = "Line " + line.name();
            return local.map(from -> Positions.converted(
                            withRawPlaced(line.readings(), from), from, crs, source, context.feedback()))
                    .orElseGet(() -> Positions.projected(line.readings(), crs, source, context.feedback()));
        });
        if (local.isPresent()) {
            for (Layer layer : context.survey().all(Layer.TYPE)) {
                context.edit().put(Layer.TYPE, layer.assumedIn(local.get().code()));
            }
        }
        context.feedback().note("Positions are in " + crs + ".");
    }

    /** On a local grid, raw eastings are the positions before they were mended. In a system, raw longitudes are. */
    private static Table withRawPlaced(Table table, Crs crs) {
        if (!table.has(Channels.EASTING + Channels.RAW, Channels.NORTHING + Channels.RAW)) {
            return table;
        }
        Coordinates raw = crs.unproject(
                table.numbers(Channels.EASTING + Channels.RAW), table.numbers(Channels.NORTHING + Channels.RAW));
        return table.with(
                Channel.ofNumbers(Channels.LON + Channels.RAW, Channels.DEGREES, raw.x()),
                Channel.ofNumbers(Channels.LAT + Channels.RAW, Channels.DEGREES, raw.y()));
    }
}
