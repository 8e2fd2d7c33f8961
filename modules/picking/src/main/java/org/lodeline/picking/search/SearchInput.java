package org.lodeline.picking.search;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.OperationContext;
import org.lodeline.flow.Parameter;
import org.lodeline.flow.SiteField;
import org.lodeline.picking.api.Figure;
import org.lodeline.picking.api.Label;
import org.lodeline.picking.api.Target;
import org.lodeline.picking.api.Vector;
import org.lodeline.picking.fit.Dipole;
import org.lodeline.picking.fit.MapArea;
import org.lodeline.picking.fit.Site;
import org.lodeline.picking.fit.noise.NoiseModel;
import org.lodeline.picking.fit.readings.AnomalyScan;
import org.lodeline.picking.fit.readings.Coverage;
import org.lodeline.picking.fit.sweep.Search;
import org.lodeline.picking.list.Pipelines;
import org.lodeline.picking.list.Places;
import org.lodeline.picking.list.TargetList;
import org.lodeline.picking.list.TargetListEditor;
import org.lodeline.survey.Channels;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Line;
import org.lodeline.survey.Origin;
import org.lodeline.survey.Survey;

/** A survey's readings, made ready for fitting, with the options that all fitting operations share. */
public final class SearchInput {
    public static final Parameter<String> CHANNEL = Parameter.channel(
            "channel",
            "The channel to search: the total field or its anomaly, with its background still in it. With several sensors, that of each is used. Default: anomaly, or else the corrected total field, or else the total field.");
    public static final Parameter<Double> ALTITUDE = Parameter.number(
            "altitude",
            "m",
            0.05,
            5000,
            "The height of the sensors above the seabed or ground, for lines whose readings have no altitude.");
    static final Parameter<Double> EVIDENCE = Parameter.number(
            "evidence",
            "",
            15,
            100_000,
            "The evidence that a source needs to be listed, as the amount by which it lowers the misfit (chi-squared). A lower value finds weaker objects, and more false ones. Default: 50.");
    static final Parameter<Double> NAVIGATION = Parameter.number(
            "navigation-error",
            "m",
            0,
            100,
            "The standard error of a line's position, on each axis. Default: the error that is measured from how well the lines agree.");
    static final Parameter<Double> COMMON_ERROR = Parameter.number(
            "common-error",
            "m",
            0,
            100,
            "The standard error of position that all lines share, on each axis. The readings cannot show it, and it widens every target's position error. Default: 0.");

    static final Parameter<NoiseModel> NOISE_MODEL = Parameter.parsed(
            "noise-model",
            NoiseModel::parse,
            "The noise that an earlier search measured over the whole survey. Lodeline logs it, so that an update changes only the targets near an edit. Default: the noise is measured afresh.");

    private static final List<String> USUAL_CHANNELS =
            List.of(Channels.ANOMALY, "total_field_corrected", Channels.TOTAL_FIELD);

    public final SearchSetup setup;
    public final AnomalyScan.Lines source;
    public final Coverage coverage;
    public final Search search;
    private final Optional<MapArea> area;

    /** Returns an operation's own options, and then the shared ones. */
    public static List<Parameter<?>> options(Parameter<?>... particular) {
        return Stream.concat(
                        Arrays.stream(particular),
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

    private SearchInput(SearchSetup setup, AnomalyScan.Lines source, Optional<MapArea> area) {
        this.setup = setup;
        this.source = source;
        this.area = area;
        coverage = Coverage.of(source, setup.site, area);
        search = new Search(coverage, setup.settings, setup.context.feedback()::progress);
    }

    /** Reads all lines. */
    public static SearchInput whole(SearchSetup setup) {
        SearchInput input = new SearchInput(setup, setup.source, Optional.empty());
        if (input.coverage.isEmpty()) {
            throw new DataException("No line has a run of unflagged readings of " + setup.channel
                    + " that is two sensor heights long; check the altitude and the flags");
        }
        return input;
    }

    /** Reads only what lies in an area, which may be nothing. */
    public static SearchInput within(SearchSetup setup, MapArea area) {
        return new SearchInput(setup, setup.source.crossing(area), Optional.of(area));
    }

    /** Returns the same input with other readings on the same lines. */
    public SearchInput with(AnomalyScan.Lines readings) {
        return new SearchInput(setup, readings, area);
    }

    /** Returns whether a place is in the part of the survey that was read. */
    boolean holds(Vector place) {
        return area.isEmpty() || area.get().holds(place);
    }

    /** Prepares the readings as the search that made a list did. Options that are given take precedence. */
    public static SearchInput like(
            TargetListEditor editor, Arguments arguments, OperationContext context, boolean pipelines) {
        return whole(SearchSetup.like(editor, arguments, context, pipelines));
    }

    /** Takes up the search that made a list, with its sources in the model. */
    public static SearchInput resuming(TargetListEditor editor, Arguments arguments, OperationContext context) {
        return like(editor, arguments, context, false).resumed(editor);
    }

    /** Puts the sources of a list into the model, and returns this input. */
    public SearchInput resumed(TargetListEditor editor) {
        search.resume(
                editor.targets().stream()
                        .filter(SearchInput::isModelled)
                        .filter(target -> holds(target.fittedPlace()))
                        .flatMap(target -> dipole(target).stream())
                        .toList(),
                setup.context
                        .survey()
                        .find(Pipelines.TYPE, Pipelines.nameFor(editor.name()))
                        .map(pipes -> pipes.routes().routes())
                        .orElse(List.of()),
                editor.fitting().map(TargetList.Fitting::conditions),
                setup.loggedNoise.map(NoiseModel::last).filter(stage -> wasUsed(stage, editor)));
        return this;
    }

    static boolean isModelled(Target target) {
        return target.get(Label.ORIGIN).equals(Target.AUTOMATIC);
    }

    /** A search that found its given model unsuitable measured another, of which the list keeps only the level. */
    private static boolean wasUsed(NoiseModel.Stage stage, TargetListEditor editor) {
        return editor.fitting()
                .filter(fitting -> fitting.conditions().noiseNanotesla() == stage.noiseNanotesla())
                .isPresent();
    }

    private Optional<Dipole> dipole(Target target) {
        double burial = site().groundKnown()
                ? target.get(Figure.BURIAL)
                : target.get(Figure.BELOW_SENSOR) - site().heightMetres();
        Vector moment = Places.direction(
                        target.get(Figure.INCLINATION), target.get(Figure.DECLINATION) - setup.direction.mapAzimuth())
                .times(target.get(Figure.MOMENT));
        return Double.isFinite(burial + moment.length())
                ? Optional.of(coverage.buried(target.fittedPlace(), burial, moment)
                        .withHalfLength(Places.halfLength(target, setup.direction.mapAzimuth())))
                : Optional.empty();
    }

    public static String usualChannel(Survey survey) {
        return USUAL_CHANNELS.stream()
                .filter(survey.channelNames()::contains)
                .findFirst()
                .orElseThrow(() ->
                        new DataException("The lines have no anomaly or total field; import some, or give --channel"));
    }

    public static void requireNanotesla(Line line, String channel) {
        String unit = line.readings().channel(channel).unit();
        if (!unit.isEmpty() && !unit.equals(Channels.NANOTESLA)) {
            throw new DataException("The channel " + channel + " is in " + unit
                    + "; give a --channel of the total field or its anomaly, in nT");
        }
    }

    public Site site() {
        return coverage.site();
    }

    public double evidence() {
        return setup.settings.evidence();
    }

    public Origin origin() {
        return setup.origin();
    }
}
