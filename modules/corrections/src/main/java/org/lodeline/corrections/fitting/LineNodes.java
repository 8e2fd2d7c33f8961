package org.lodeline.corrections.fitting;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.lodeline.numerics.LineFilters;
import org.lodeline.numerics.Track;

/** A sensor's values at a thinned set of one line's readings. */
public final class LineNodes {
    private final double[] distancesAlong;
    private final List<ReadingIndex.Point> points;

    private LineNodes(double[] distancesAlong, List<ReadingIndex.Point> points) {
        this.distancesAlong = distancesAlong;
        this.points = points;
    }

    /** Takes the readings that have a value and a position, no nearer each other than a step. */
    public static LineNodes of(Track track, double[] values, double stepMetres) {
        return new LineNodes(track.distancesAlong(), ReadingIndex.pointsOf(0, track, values, stepMetres));
    }

    List<ReadingIndex.Point> points() {
        return points;
    }

    public double[] values() {
        return points.stream().mapToDouble(ReadingIndex.Point::value).toArray();
    }

    /** Returns the same nodes with other values, without those whose new value is missing. */
    public LineNodes map(ToDoubleFunction<ReadingIndex.Point> value) {
        return withValues(points.stream().mapToDouble(value).toArray());
    }

    /** A running median passes under compact anomalies, and a Gaussian then takes its corners off. */
    public LineNodes smoothed(double lengthMetres) {
        LineFilters filters = new LineFilters(
                points.stream().mapToDouble(node -> distancesAlong[node.row()]).toArray(), lengthMetres / 2);
        return withValues(filters.gaussian(filters.median(values(), lengthMetres), lengthMetres / 2));
    }

    /** Returns a value for each reading: linear between the nodes, held beyond them, and 0 if there are none. */
    public double[] atReadings() {
        double[] amounts = new double[distancesAlong.length];
        for (int row = 0, next = 0; row < amounts.length && !points.isEmpty(); row++) {
            if (next + 1 < points.size() && points.get(next).row() < row) {
                next++;
            }
            ReadingIndex.Point before = points.get(Math.max(0, next - 1));
            ReadingIndex.Point after = points.get(next);
            double share = Math.max(0, Math.min(1, (row - before.row()) / Math.max(1.0, after.row() - before.row())));
            amounts[row] = before.value() + share * (after.value() - before.value());
        }
        return amounts;
    }

    LineNodes withValues(double[] values) {
        return new LineNodes(
                distancesAlong,
                IntStream.range(0, values.length)
                        .filter(i -> Double.isFinite(values[i]))
                        .mapToObj(i -> {
                            ReadingIndex.Point node = points.get(i);
                            return new ReadingIndex.Point(
                                    node.line(), node.row(), node.easting(), node.northing(), values[i]);
                        })
                        .toList());
    }
}
