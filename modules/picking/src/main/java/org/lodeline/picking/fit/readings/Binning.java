package org.lodeline.picking.fit.readings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.lodeline.numerics.Spill;
import org.lodeline.numerics.Track;

/** Averages a line's readings into passes. A field has no detail much shorter than the sensor's height. */
final class Binning {

    /** A shorter pass is too short to whiten, and is dropped. */
    static final int MIN_SAMPLES = 6;

    /** A leap of the track by more than this many samples ends a pass. */
    private static final double GAP_STEPS = 4;

    /** A sensor moves smoothly, and its altimeter and fixes jitter. */
    private static final int SMOOTHING_SAMPLES = 3;

    /** The seabed's longer slopes, with the tide in them, are left to {@link Seabed}. */
    private static final int RELIEF_SAMPLES = 50;

    private final LineReadings line;
    private final Spill spill;
    private final int rowCount;
    private final int binRows;
    private final double stepMetres;

    private Binning(LineReadings line, double wantedStepMetres, Spill spill) {
        this.line = line;
        this.spill = spill;
        Track track = line.sensors.get(0).track;
        rowCount = track.size();
        double perRow = line.readingStepMetres();
        binRows = perRow > 0
                ? (int) Math.max(1, Math.min(rowCount, Math.round(wantedStepMetres / perRow)))
                : rowCount + 1;
        stepMetres = binRows * perRow;
    }

    static List<Pass> passes(LineReadings line, double wantedStepMetres, Spill spill) {
        return new Binning(line, wantedStepMetres, spill).passes();
    }

    /** A pass ends where its sensors change, or the track leaps. */
    private List<Pass> passes() {
        List<Pass> passes = new ArrayList<>();
        int bins = rowCount / binRows;
        int first = 0;
        List<LineReadings.Sensor> working = List.of();
        for (int bin = 0; bin <= bins; bin++) {
            List<LineReadings.Sensor> now = bin < bins ? sensorsIn(bin) : List.of();
            if (!now.equals(working) || (!now.isEmpty() && leaps(now.get(0), bin))) {
                if (!working.isEmpty() && bin - first >= MIN_SAMPLES) {
                    passes.add(pass(working, first, bin - first));
                }
                first = bin;
                working = now;
            }
        }
        return passes;
    }

    private List<LineReadings.Sensor> sensorsIn(int bin) {
        return line.sensors.stream()
                .filter(sensor -> firstRow(sensor, bin) >= 0)
                .toList();
    }

    private int firstRow(LineReadings.Sensor sensor, int bin) {
        for (int row = bin * binRows; row < (bin + 1) * binRows; row++) {
            if (sensor.has(row)) {
                return row;
            }
        }
        return -1;
    }

    private boolean leaps(LineReadings.Sensor sensor, int bin) {
        return sensor.track.distance(firstRow(sensor, bin - 1), firstRow(sensor, bin)) > GAP_STEPS * stepMetres;
    }

    private Pass pass(List<LineReadings.Sensor> sensors, int first, int size) {
        Pass pass = new Pass(
                line.name, sensors.stream().map(sensor -> sensor.number).toList(), size, stepMetres, spill);
        Arrays.setAll(pass.rows, i -> (first + i) * binRows + binRows / 2);
        for (int s = 0; s < sensors.size(); s++) {
            LineReadings.Sensor sensor = sensors.get(s);
            Function<IntToDoubleFunction, double[]> means = value -> means(sensor, first, size, value);
            double[] rows = means.apply(row -> row);
            if (s == 0) {
                double[] seabed = smoothed(rows, means.apply(row -> line.seabed[row]));
                double[] level = localLine(rows, seabed, RELIEF_SAMPLES);
                System.arraycopy(level, 0, pass.broadSeabed, 0, size);
                Arrays.setAll(pass.ground, i -> Double.isNaN(level[i]) ? 0 : seabed[i] - level[i]);
            }
            double[] altitudes = smoothed(rows, means.apply(row -> sensor.altitudes[row]));
            Arrays.setAll(altitudes, i -> altitudes[i] + pass.ground[i]);
            pass.up.put(s * size, altitudes);
            pass.east.put(s * size, smoothed(rows, means.apply(sensor.track::easting)));
            pass.north.put(s * size, smoothed(rows, means.apply(sensor.track::northing)));
            pass.values.put(s * size, sharpened(means.apply(row -> sensor.values[row])));
        }
        return pass;
    }

    private double[] means(LineReadings.Sensor sensor, int first, int size, IntToDoubleFunction value) {
        double[] means = new double[size];
        for (int i = 0; i < size; i++) {
            int count = 0;
            for (int row = (first + i) * binRows; row < (first + i + 1) * binRows; row++) {
                if (sensor.has(row)) {
                    means[i] += value.applyAsDouble(row);
                    count++;
                }
            }
            means[i] /= count;
        }
        return means;
    }

    /** A mean over a bin exceeds the value at its middle by a 24th of the second difference. */
    private double[] sharpened(double[] means) {
        double share = (1 - 1.0 / binRows / binRows) / 24;
        return IntStream.range(0, means.length)
                .mapToDouble(i -> {
                    int middle = Math.max(1, Math.min(means.length - 2, i));
                    return means[i] - share * (means[middle - 1] - 2 * means[middle] + means[middle + 1]);
                })
                .toArray();
    }

    /** Smooths twice, the second time what the first left, which keeps bends. */
    private static double[] smoothed(double[] rows, double[] values) {
        double[] once = localLine(rows, values, SMOOTHING_SAMPLES);
        double[] rest = new double[values.length];
        Arrays.setAll(rest, i -> values[i] - once[i]);
        double[] again = localLine(rows, rest, SMOOTHING_SAMPLES);
        Arrays.setAll(again, i -> again[i] + once[i]);
        return again;
    }

    private static double[] localLine(double[] rows, double[] values, int reach) {
        double[] fitted = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            double count = 0;
            double sumX = 0;
            double sumXx = 0;
            double sumY = 0;
            double sumXy = 0;
            for (int k = Math.max(0, i - reach); k <= Math.min(values.length - 1, i + reach); k++) {
                double weight = reach + 1 - Math.abs(k - i);
                double x = rows[k] - rows[i];
                double y = values[k] - values[i];
                count += weight;
                sumX += weight * x;
                sumXx += weight * x * x;
                sumY += weight * y;
                sumXy += weight * x * y;
            }
            fitted[i] = values[i] + (sumXx * sumY - sumX * sumXy) / (count * sumXx - sumX * sumX);
        }
        return fitted;
    }
}
