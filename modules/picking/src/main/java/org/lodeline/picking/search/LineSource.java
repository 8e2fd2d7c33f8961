package org.lodeline.picking.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import org.lodeline.flow.OperationContext;
import org.lodeline.numerics.Statistics;
import org.lodeline.numerics.Track;
import org.lodeline.picking.fit.MapArea;
import org.lodeline.picking.fit.readings.AnomalyScan;
import org.lodeline.picking.fit.readings.LineReadings;
import org.lodeline.picking.list.Altitudes;
import org.lodeline.survey.Channels;
import org.lodeline.survey.Line;
import org.lodeline.survey.Table;

/**
 * Reads one channel of a survey's lines for a search, a few lines at a time.
 *
 * @param fallbackMetres the altitude of a sensor that has none of its own
 */
record LineSource(OperationContext context, List<Line> lines, String channel, double fallbackMetres)
        implements AnomalyScan.Lines {

    @Override
    public <R> void each(Function<LineReadings, R> work, Consumer<R> collect) {
        context.inParallel(lines, line -> work.apply(readings(line)), collect);
    }

    LineSource withFallback(double metres) {
        return new LineSource(context, lines, channel, metres);
    }

    /** Returns the source of some of the lines. */
    LineSource of(List<Line> chosen) {
        return new LineSource(context, chosen, channel, fallbackMetres);
    }

    /** Returns the source of the lines that have a reading in an area, flagged or not. */
    LineSource crossing(MapArea area) {
        List<Line> chosen = new ArrayList<>();
        context.inParallel(lines, line -> crosses(line, area) ? List.of(line) : List.<Line>of(), chosen::addAll);
        return of(chosen);
    }

    private boolean crosses(Line line, MapArea area) {
        for (String sensorChannel : line.readings().sensorChannels(channel)) {
            Track track = line.readings().track(Channels.sensorOf(sensorChannel));
            for (int row = 0; row < track.size(); row++) {
                if (area.holds(track.easting(row), track.northing(row))) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Returns the median altitude of the lowest sensor, counting lines that have none as being at a given one. */
    OptionalDouble usualAltitude(Optional<Double> givenMetres) {
        List<Double> measured = new ArrayList<>();
        context.inParallel(lines, this::lowestAltitude, measured::add);
        double usual = Statistics.median(measured.stream()
                .mapToDouble(metres -> metres.isNaN() ? givenMetres.orElse(Double.NaN) : metres)
                .toArray());
        if (Double.isNaN(usual)) {
            return OptionalDouble.empty();
        }
        if (givenMetres.isEmpty() && measured.contains(Double.NaN)) {
            context.feedback()
                    .warn("Some lines have no altitude, and are given the usual one. Burials under them are less sure"
                            + " than stated.");
        }
        return OptionalDouble.of(usual);
    }

    private double lowestAltitude(Line line) {
        return line.readings().sensorChannels(channel).stream()
                .mapToDouble(sensorChannel ->
                        Statistics.median(Altitudes.measured(line.readings(), Channels.sensorOf(sensorChannel))))
                .filter(Double::isFinite)
                .min()
                .orElse(Double.NaN);
    }

    private LineReadings readings(Line line) {
        Table table = line.readings();
        double[] depths = table.numbersOrMissing(Channels.DEPTH);
        double[] firstAltitudes = Altitudes.steadied(Altitudes.measured(table, 1));
        double[] seabed = new double[depths.length];
        Arrays.setAll(seabed, row -> -firstAltitudes[row] - depths[row]);
        LineReadings readings = new LineReadings(line.name(), seabed);
        for (String sensorChannel : table.sensorChannels(channel)) {
            int sensor = Channels.sensorOf(sensorChannel);
            double[] altitudes = sensor == 1 ? firstAltitudes : Altitudes.steadied(Altitudes.measured(table, sensor));
            if (Arrays.stream(altitudes).allMatch(Double::isNaN)) {
                Arrays.fill(altitudes, fallbackMetres);
            }
            readings.add(sensor, table.track(sensor), altitudes, table.unflagged(sensorChannel));
        }
        return readings;
    }
}
