package org.lodeline.corrections;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lodeline.flow.OperationContext;
import org.lodeline.flow.Parameter;
import org.lodeline.numerics.Track;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Line;

/** Points in the cells of a map, for finding those near a place. */
final class Neighbourhood {
    private final Map<Long, List<Point>> pointsByCell = new HashMap<>();
    private final double reach;

    /** A reading: its row in its line, and the line's place among those in hand. */
    record Point(int line, int row, double easting, double northing, double value) {
        double distance(Point other) {
            return Math.hypot(easting - other.easting, northing - other.northing);
        }
    }

    /** Takes the points, and the furthest that one will be sought. */
    Neighbourhood(List<Point> points, double reach) {
        this.reach = reach;
        points.forEach(point -> pointsByCell
                .computeIfAbsent(cellOf(point, 0, 0), cell -> new ArrayList<>())
                .add(point));
    }

    /** Returns a line's readings that have a value and a position, no nearer each other than a step. */
    static List<Point> pointsOf(int line, Track track, double[] values, double step) {
        List<Point> points = new ArrayList<>();
        for (int row : track.positioned()) {
            if (Double.isFinite(values[row])
                    && (points.isEmpty() || track.distance(points.get(points.size() - 1).row, row) >= step)) {
                points.add(new Point(line, row, track.easting(row), track.northing(row), values[row]));
            }
        }
        return points;
    }

    Stream<Point> near(Point centre) {
        return IntStream.range(0, 9)
                .boxed()
                .flatMap(k -> pointsByCell.getOrDefault(cellOf(centre, k % 3 - 1, k / 3 - 1), List.of()).stream())
                .filter(point -> point.distance(centre) <= reach);
    }

    /** Returns the nearest point of each other group, such as a line or a block. */
    Collection<Point> nearestOfOthers(Point centre, IntUnaryOperator groupOfLine) {
        return near(centre)
                .filter(point -> groupOfLine.applyAsInt(point.line) != groupOfLine.applyAsInt(centre.line))
                .collect(Collectors.toMap(
                        point -> groupOfLine.applyAsInt(point.line),
                        point -> point,
                        BinaryOperator.minBy(Comparator.comparingDouble(centre::distance))))
                .values();
    }

    private long cellOf(Point point, int east, int north) {
        return 1_000_003L * 1_000 * ((long) Math.floor(point.easting / reach) + east)
                + (long) Math.floor(point.northing / reach)
                + north;
    }

    /** Returns the spacing of lines, or fails by naming the option that gives a distance instead. */
    static double spacing(List<Line> lines, OperationContext context, Parameter<?> instead) {
        return context.lineSpacing(lines)
                .orElseThrow(() -> new DataException(
                        "The lines do not cover an area, so they suggest no distance; give " + instead.spelling()));
    }
}
