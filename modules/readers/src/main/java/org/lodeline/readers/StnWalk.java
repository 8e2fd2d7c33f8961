package org.lodeline.readers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lodeline.survey.Numbers;

/**
 * Places the readings of a walked survey between its position marks, in the order that they were taken. They are spread
 * evenly by count, not by time: a line's first stretch has a reading on both of its marks, and each later one ends on
 * its mark.
 */
final class StnWalk {
    static final int LINE_START = 36;
    static final int MARK = 4;
    static final int LINE_END = 5;

    final double[] eastings;
    final double[] northings;
    final List<String> lines;
    private @Nullable Mark previous;
    private boolean firstStretch;
    private int placed;

    /**
     * A position record.
     *
     * @param readingsAfter how many readings of the file were taken after it
     */
    record Mark(double easting, double northing, String line, int code, int readingsAfter) {}

    /** Takes the marks oldest first. Readings outside every line get no position. */
    StnWalk(int readingCount, List<Mark> marks) {
        eastings = new double[readingCount];
        northings = new double[readingCount];
        Arrays.fill(eastings, Double.NaN);
        Arrays.fill(northings, Double.NaN);
        lines = new ArrayList<>(Collections.nCopies(readingCount, ""));
        Map<String, Integer> walksByNumber = new HashMap<>();
        String line = "";
        for (Mark mark : marks) {
            int taken = readingCount - mark.readingsAfter();
            Collections.fill(lines.subList(placed, taken), line);
            if (mark.code() == LINE_START) {
                int walks = walksByNumber.merge(mark.line(), 1, Integer::sum);
                line = mark.line() + (walks == 1 ? "" : "-" + walks);
                firstStretch = true;
            } else if (previous != null && taken > placed) {
                spread(previous, mark, taken);
                firstStretch = false;
            }
            previous = mark.code() == LINE_END || (previous == null && mark.code() != LINE_START) ? null : mark;
            placed = taken;
        }
        Collections.fill(lines.subList(placed, readingCount), line);
    }

    private void spread(Mark from, Mark to, int end) {
        int count = end - placed;
        for (int i = 0; i < count; i++) {
            double share = firstStretch ? (double) i / Math.max(1, count - 1) : (i + 1.0) / count;
            eastings[placed + i] = Numbers.round(from.easting() + share * (to.easting() - from.easting()), 3);
            northings[placed + i] = Numbers.round(from.northing() + share * (to.northing() - from.northing()), 3);
        }
    }

    /** Returns the eastings and northings of a sensor carried some metres to the right of the track. */
    List<double[]> beside(double metresToRight) {
        double[] east = eastings.clone();
        double[] north = northings.clone();
        Map<String, List<Integer>> rowsByLine = IntStream.range(0, east.length)
                .filter(row -> Double.isFinite(east[row]))
                .boxed()
                .collect(Collectors.groupingBy(lines::get));
        for (List<Integer> rows : rowsByLine.values()) {
            int first = rows.get(0);
            int last = rows.get(rows.size() - 1);
            double azimuth = Math.atan2(eastings[last] - eastings[first], northings[last] - northings[first]);
            for (int row : rows) {
                east[row] = Numbers.round(east[row] + metresToRight * Math.cos(azimuth), 3);
                north[row] = Numbers.round(north[row] - metresToRight * Math.sin(azimuth), 3);
            }
        }
        return List.of(east, north);
    }
}
