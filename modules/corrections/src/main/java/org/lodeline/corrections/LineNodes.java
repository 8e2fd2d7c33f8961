package org.lodeline.corrections;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.lodeline.numerics.LineFilters;
import org.lodeline.numerics.Track;

/** A sensor's values at a thinned set of one line's readings. */
final class LineNodes {
    private final double[] distancesAlong;
    private final List<Neighbourhood.Point> points;

    private LineNodes(double[] distancesAlong, List<Neighbourhood.Point> points) {
        this.distancesAlong = distancesAlong;
        this.points = points;
    }

    /** Takes the readings that have a value and a position, no nearer each other than a step. */
    static LineNodes of(Track track, double[] values, double stepMetres) {
        return new LineNodes(track.distancesAlong(), Neighbourhood.pointsOf(0, track, values, stepMetres));
    }

    List<Neighbourhood.Point> points() {
        return points;
    }

    double[] values() {
        return points.stream().mapToDouble(Neighbourhood.Point::value).toArray();
    }

    LineNodes map(ToDoubleFunction<Neighbourhood.Point> value) {
        return withValues(points.stream().mapToDouble(value).toArray());
    }

    /** A running median passes under compact anomalies, and a Gaussian then takes its corners off. */
    LineNodes smoothed(double lengthMetres) {
        LineFilters filters = new LineFilters(
                points.stream().mapToDouble(node -> distancesAlong[node.row()]).toArray(), lengthMetres / 2);
        return withValues(filters.gaussian(filters.median(values(), lengthMetres), lengthMetres / 2));
    }

    /** Returns a value for each reading: linear between the nodes, held beyond them, and 0 if there are none. */
    double[] atReadings() {
        double[] amounts = new double[distancesAlong.length];
        for (int row = 0, next = 0; row < amounts.length && !points.isEmpty(); row++) {
            next += next + 1 < points.size() && points.get(next).row() < row ? 1 : 0;
            Neighbourhood.Point before = points.get(Math.max(0, next - 1));
            Neighbourhood.Point after = points.get(next);
            double share = Math.max(0, Math.min(1, (row - before.row()) / Math.max(1.0, after.row() - before.row())));
            amounts[row] = before.value() + share * (after.value() - before.value());
        }
        return amounts;
    }

    private LineNodes withValues(double[] values) {
        return new LineNodes(
                distancesAlong,
                IntStream.range(0, values.length)
                        .filter(i -> Double.isFinite(values[i]))
                        .mapToObj(i -> {
                            Neighbourhood.Point node = points.get(i);
                            return new Neighbourhood.Point(
                                    node.line(), node.row(), node.easting(), node.northing(), values[i]);
                        })
                        .toList());
    }
}
