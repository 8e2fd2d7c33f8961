package org.lodeline.corrections.reference;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.ToDoubleFunction;
import org.lodeline.corrections.Correction;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.Declaration;
import org.lodeline.flow.Feedback;
import org.lodeline.flow.Operation;
import org.lodeline.flow.OperationContext;
import org.lodeline.flow.Parameter;
import org.lodeline.geodesy.FieldModel;
import org.lodeline.geodesy.FieldVector;
import org.lodeline.numerics.Statistics;
import org.lodeline.survey.Channel;
import org.lodeline.survey.Channels;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Line;
import org.lodeline.survey.Numbers;
import org.lodeline.survey.Table;
import org.lodeline.survey.Times;
import org.openide.util.lookup.ServiceProvider;

/**
 * Subtracts the strength of the main field, from IAGA's International Geomagnetic Reference Field, at each reading's
 * time and place. It is valid for the years that the model covers, and other dates are refused. The anomaly keeps any
 * corrections that the total field has had.
 */
@ServiceProvider(service = Operation.class)
public final class RemoveIgrf implements Operation {
    /** A cancellation is looked for after this many readings, so that a long line does not hold it up. */
    private static final int READINGS_PER_CHECK = 1 << 14;

    private static final Parameter<Path> MODEL = Parameter.inputFile(
            "coefficients",
            "A file with another generation of the IGRF, as IAGA's table of coefficients or in the"
                    + " SHC format. Default: IGRF-14.");
    private static final Parameter<Boolean> COMPONENTS = Parameter.toggle(
            "components",
            "Also write the main field's components and direction, as igrf_north, igrf_east,"
                    + " igrf_down, igrf_declination and igrf_inclination.");

    /** A further channel of the main field. */
    private record Component(String name, String unit, ToDoubleFunction<FieldVector> value) {}

    private static final List<Component> ALL_COMPONENTS = List.of(
            new Component("igrf_north", Channels.NANOTESLA, FieldVector::north),
            new Component("igrf_east", Channels.NANOTESLA, FieldVector::east),
            new Component("igrf_down", Channels.NANOTESLA, FieldVector::down),
            new Component("igrf_declination", Channels.DEGREES, FieldVector::declination),
            new Component("igrf_inclination", Channels.DEGREES, FieldVector::inclination));

    @Override
    public Declaration declaration() {
        return new Declaration(
                "igrf",
                "Remove IGRF",
                Declaration.Menu.LINES,
                2200,
                Declaration.Needs.READINGS,
                "Subtracts the Earth's main field, IGRF-14, from the total field. It reads the channels"
                        + " time, lon, lat and total_field, and height if there is one. It writes igrf and anomaly."
                        + " A date outside the model (1900 to 2030-01-01) is refused.",
                List.of(MODEL, COMPONENTS, Parameter.LINES));
    }

    @Override
    public void run(Arguments arguments, OperationContext context) {
        List<Line> lines = context.lines(Channels.TIME, Channels.LON, Channels.LAT, Channels.TOTAL_FIELD);
        FieldModel model = arguments.find(MODEL).map(RemoveIgrf::read).orElse(FieldModel.IGRF);
        DoubleSummaryStatistics anomalies = new DoubleSummaryStatistics();
        LongAdder unknown = new LongAdder();
        // A file of coefficients may have changed under its name.
        Map<String, Line> earlier = arguments.find(MODEL).isPresent() ? Map.of() : context.earlierLines();
        context.inParallel(
                lines,
                line -> Objects.requireNonNullElseGet(
                        earlier.get(line.name()),
                        () -> line.withReadings(corrected(line, model, arguments.get(COMPONENTS), context.feedback()))),
                line -> {
                    context.edit().put(Line.TYPE, line);
                    anomalies.combine(Statistics.summary(line.readings().unflagged(Channels.ANOMALY)));
                    unknown.add(Arrays.stream(line.readings().numbers(Channels.IGRF))
                            .filter(Double::isNaN)
                            .count());
                });
        context.feedback()
                .note("Removed "
                        + model.name()
                        + (anomalies.getCount() == 0
                                ? "."
                                : "; the anomaly runs from "
                                        + Numbers.brief(anomalies.getMin(), 3)
                                        + " to "
                                        + Numbers.brief(anomalies.getMax(), 3)
                                        + " nT."));
        if (unknown.sum() > 0) {
            context.feedback()
                    .warn(Numbers.count(unknown.sum(), "reading") + " without a time or position got no anomaly.");
        }
    }

    private static FieldModel read(Path file) {
        try {
            return FieldModel.read(file);
        } catch (IOException e) {
            throw DataException.of(file, e);
        } catch (IllegalArgumentException e) {
            throw new DataException(file + ", " + e.getMessage(), e);
        }
    }

    private static Table corrected(Line line, FieldModel model, boolean withComponents, Feedback feedback) {
        Table table = line.readings();
        double[] times = table.numbers(Channels.TIME);
        double[] lons = table.numbers(Channels.LON);
        double[] lats = table.numbers(Channels.LAT);
        double[] heights = heights(table);
        double[] igrf = new double[table.rowCount()];
        // Components of an earlier run would no longer agree with the total.
        List<Component> components = withComponents || table.has("igrf_north") ? ALL_COMPONENTS : List.of();
        double[][] columns = new double[components.size()][igrf.length];
        for (int row = 0; row < igrf.length; row++) {
            if (row % READINGS_PER_CHECK == 0) {
                feedback.checkCancelled();
            }
            if (Double.isFinite(times[row]) && !model.covers(times[row])) {
                throw new DataException("Line "
                        + line.name()
                        + ", reading "
                        + (row + 1)
                        + ": "
                        + Times.utc(times[row])
                        + " is outside "
                        + model.name()
                        + ", which holds from " + model.span() + "; check the dates");
            }
            FieldVector field = Double.isFinite(times[row] + lons[row] + lats[row])
                    ? model.field(times[row], lons[row], lats[row], heights[row])
                    : new FieldVector(Double.NaN, Double.NaN, Double.NaN);
            igrf[row] = field.total();
            for (int i = 0; i < columns.length; i++) {
                columns[i][row] = components.get(i).value().applyAsDouble(field);
            }
        }
        for (int i = 0; i < columns.length; i++) {
            table = table.with(Channel.ofNumbers(
                    components.get(i).name(), components.get(i).unit(), columns[i]));
        }
        // The main field differs by under 0.1 nT across a frame of sensors, so one value serves all.
        table = table.with(Channel.ofNumbers(Channels.IGRF, Channels.NANOTESLA, igrf));
        for (String channel : table.sensorChannels(Channels.TOTAL_FIELD)) {
            double[] field = table.numbers(channel);
            double[] removed = Correction.totalRemoved(table, Channels.sensorOf(channel));
            Arrays.setAll(field, row -> field[row] - igrf[row] - removed[row]);
            // From now on, the anomaly has the corrections.
            table = table.without(
                    Channels.ofSensor(Correction.targetOf(Channels.TOTAL_FIELD), Channels.sensorOf(channel)));
            table = table.with(Channel.ofNumbers(
                    Channels.ofSensor(Channels.ANOMALY, Channels.sensorOf(channel)), Channels.NANOTESLA, field));
        }
        return table;
    }

    /** A missing height is held from the last one: zero would put a step of 25 nT a km into a flight. */
    private static double[] heights(Table table) {
        double[] heights = table.numbersOrMissing(Channels.HEIGHT);
        double held =
                Arrays.stream(heights).filter(Double::isFinite).findFirst().orElse(0);
        for (int row = 0; row < heights.length; row++) {
            if (Double.isFinite(heights[row])) {
                held = heights[row];
            }
            heights[row] = held;
        }
        return heights;
    }
}
