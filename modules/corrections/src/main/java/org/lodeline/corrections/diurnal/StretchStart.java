package org.lodeline.corrections.diurnal;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lodeline.survey.Numbers;
import org.lodeline.survey.Times;

/** The first readings of a stretch of a base station, by which it is found again if the station's times change. */
record StretchStart(Instant time, List<Double> fields) {
    /** A quiet station repeats a value often, but seldom a run of this many. */
    private static final int READINGS = 8;

    static StretchStart at(int row, double[] times, double[] fields) {
        return new StretchStart(
                Instant.ofEpochMilli(Math.round(1e3 * times[row])),
                Arrays.stream(fields, row, Math.min(fields.length, row + READINGS))
                        .boxed()
                        .toList());
    }

    static StretchStart parse(String text) {
        if (!text.matches("[^,]+(,-?\\d{1,9}(\\.\\d+)?)+")) {
            throw new IllegalArgumentException("give a time and then fields, with commas between, not '" + text + "'");
        }
        String[] parts = text.split(",", -1);
        return new StretchStart(
                Times.parse(parts[0]),
                Arrays.stream(parts).skip(1).map(Double::valueOf).toList());
    }

    /** Returns how much later the nearest run of these fields is in a station's readings; 0 if it has none. */
    double shiftSeconds(double[] times, double[] values) {
        double nearest = Double.POSITIVE_INFINITY;
        for (int row = 0; row + fields.size() <= values.length; row++) {
            int first = row;
            double shift = (Math.round(1e3 * times[row]) - time.toEpochMilli()) / 1e3;
            if (Math.abs(shift) < Math.abs(nearest)
                    && IntStream.range(0, fields.size()).allMatch(i -> values[first + i] == fields.get(i))) {
                nearest = shift;
            }
        }
        return Double.isFinite(nearest) ? nearest : 0;
    }

    @Override
    public String toString() {
        return time + "," + fields.stream().map(Numbers::exact).collect(Collectors.joining(","));
    }
}
