package org.lodeline.corrections;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.Declaration;
import org.lodeline.flow.Feedback;
import org.lodeline.flow.Operation;
import org.lodeline.flow.OperationContext;
import org.lodeline.flow.Parameter;
import org.lodeline.geodesy.Igrf;
import org.lodeline.numerics.Statistics;
import org.lodeline.survey.Channel;
import org.lodeline.survey.Channels;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Line;
import org.lodeline.survey.Numbers;
import org.lodeline.survey.Table;
import org.lodeline.survey.Times;
import org.openide.util.lookup.ServiceProvider;

/** The operation igrf. */
@ServiceProvider(service = Operation.class)
public final class RemoveIgrf implements Operation {
    private static final int READINGS_PER_CHECK = 1 << 14;

    @Override
    public Declaration declaration() {
        return new Declaration(
                "igrf",
                "Remove IGRF",
                Declaration.Menu.LINES,
                2200,
                Declaration.Needs.READINGS,
                "Removes the Earth's main field, IGRF-14. It reads time, lon, lat, height (default 0) and"
                        + " total_field, and writes igrf and anomaly. A date before 1900 or after 2030-01-01 is"
                        + " refused.",
                List.of(Parameter.LINES));
    }

    @Override
    public void run(Arguments arguments, OperationContext context) {
        List<Line> lines = context.lines(Channels.TIME, Channels.LON, Channels.LAT, Channels.TOTAL_FIELD);
        DoubleSummaryStatistics anomalies = new DoubleSummaryStatistics();
        LongAdder unknown = new LongAdder();
        context.inParallel(lines, line -> line.withReadings(corrected(line, context.feedback())), line -> {
            context.edit().put(Line.TYPE, line);
            anomalies.combine(Statistics.summary(line.readings().unflagged(Channels.ANOMALY)));
            unknown.add(Arrays.stream(line.readings().numbers(Channels.IGRF))
                    .filter(Double::isNaN)
                    .count());
        });
        context.feedback()
                .note("Removed "
                        + Igrf.NAME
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

    private static Table corrected(Line line, Feedback feedback) {
        Table table = line.readings();
        double[] times = table.numbers(Channels.TIME);
        double[] lons = table.numbers(Channels.LON);
        double[] lats = table.numbers(Channels.LAT);
        double[] heights = heights(table);
        double[] igrf = new double[table.rowCount()];
        for (int row = 0; row < igrf.length; row++) {
            if (row % READINGS_PER_CHECK == 0) {
                feedback.checkCancelled();
            }
            if (Double.isFinite(times[row]) && !Igrf.covers(times[row])) {
                throw new DataException("Line "
                        + line.name()
                        + ", reading "
                        + (row + 1)
                        + ": "
                        + Times.utc(times[row])
                        + " is outside "
                        + Igrf.NAME
                        + ", which holds from 1900-01-01 to 2030-01-01; check the dates");
            }
            igrf[row] = Double.isFinite(times[row] + lons[row] + lats[row])
                    ? Igrf.field(times[row], lons[row], lats[row], heights[row]).total()
                    : Double.NaN;
        }
        // The main field differs by under 0.1 nT across a frame of sensors, so one value serves all.
        table = table.with(Channel.ofNumbers(Channels.IGRF, Channels.NANOTESLA, igrf));
        for (String channel : table.sensorChannels(Channels.TOTAL_FIELD)) {
            double[] field = table.numbers(channel);
            Arrays.setAll(field, row -> field[row] - igrf[row]);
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
            held = Double.isFinite(heights[row]) ? heights[row] : held;
            heights[row] = held;
        }
        return heights;
    }
}
