package org.lodeline.corrections.fitting;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lodeline.numerics.Statistics;
import org.lodeline.numerics.Track;
import org.lodeline.survey.Line;

/**
 * Finds the readings near a place. They are kept in square cells as wide as the reach, so a search looks at nine cells.
 *
 * <p>The benchmark {@code indexes} finds JTS's trees slower at this work, in which every search has the same reach.
 */
public final class ReadingIndex {
    /** The usual distance between readings is measured on this many lines, spread through the survey. */
    private static final int SAMPLED_LINES = 9;

    /** A larger survey is thinned towards this many points. More would crowd the memory, and add nothing to a mean. */
    private static final double MAX_POINTS = 1e6;

    private final Map<Long, List<Point>> pointsByCell = new HashMap<>();
    private final double reachMetres;

    /**
     * A reading: the index of its line among those that are being worked on, its row in that line, its place and its
     * value.
     */
    public record Point(int line, int row, double easting, double northing, double value) {
        double distance(Point other) {
            return Math.sqrt(squaredDistance(other));
        }

        private double squaredDistance(Point other) {
            return (easting - other.easting) * (easting - other.easting)
                    + (northing - other.northing) * (northing - other.northing);
        }
    }

    /** Takes the points, and the furthest that one will be sought. */
    public ReadingIndex(List<Point> points, double reachMetres) {
        this.reachMetres = reachMetres;
        // Consecutive readings mostly share a cell.
        int end = 0;
        for (int first = 0; first < points.size(); first = end) {
            long cell = cellOf(points.get(first));
            List<Point> ofCell = pointsByCell.computeIfAbsent(cell, unused -> new ArrayList<>());
            for (end = first; end < points.size() && cellOf(points.get(end)) == cell; end++) {
                ofCell.add(points.get(end));
            }
        }
    }

    /** Returns a line's readings that have a value and a position, no nearer each other than a step. */
    public static List<Point> pointsOf(int line, Track track, double[] values, double stepMetres) {
        List<Point> points = new ArrayList<>();
        for (int row : track.positioned()) {
            if (Double.isFinite(values[row])
                    && (points.isEmpty() || track.distance(points.get(points.size() - 1).row, row) >= stepMetres)) {
                points.add(new Point(line, row, track.easting(row), track.northing(row), values[row]));
            }
        }
        return points;
    }

    /** Returns the step between points to compare: the finest, or for a huge survey up to half their reach. */
    public static double thinningStepMetres(List<Line> lines, double finestMetres, double reachMetres) {
        long rows = lines.stream().mapToLong(line -> line.readings().rowCount()).sum();
        if (rows <= MAX_POINTS) {
            return finestMetres;
        }
        double usualStepMetres = Statistics.median(IntStream.range(0, SAMPLED_LINES)
                .mapToDouble(k -> lines.get(k * lines.size() / SAMPLED_LINES)
                        .readings()
                        .track(1)
                        .medianStep())
                .toArray());
        return usualStepMetres > 0
                ? Math.max(finestMetres, Math.min(reachMetres / 2, usualStepMetres * rows / MAX_POINTS))
                : finestMetres;
    }

    private void forEachNear(Point centre, Consumer<Point> use) {
        for (int k = 0; k < 9; k++) {
            for (Point point : pointsByCell.getOrDefault(cellOf(centre, k % 3 - 1, k / 3 - 1), List.of())) {
                if (point.squaredDistance(centre) <= reachMetres * reachMetres) {
                    use.accept(point);
                }
            }
        }
    }

    /** Returns a key that two places share if {@link #around} gives the same for them. */
    long cellOf(Point point) {
        return cellOf(point, 0, 0);
    }

    /** Returns the points of the nine cells around a place, in the order in which a search meets them. */
    List<Point> around(Point centre) {
        List<Point> around = new ArrayList<>();
        for (int k = 0; k < 9; k++) {
            around.addAll(pointsByCell.getOrDefault(cellOf(centre, k % 3 - 1, k / 3 - 1), List.of()));
        }
        return around;
    }

    Stream<Point> near(Point centre) {
        Stream.Builder<Point> near = Stream.builder();
        forEachNear(centre, near);
        return near.build();
    }

    /** Returns the nearest point of each other group, such as a line or a block. */
    public Collection<Point> nearestOfOthers(Point centre, IntUnaryOperator groupOfLine) {
        Map<Integer, Point> nearest = new HashMap<>();
        int centreGroup = groupOfLine.applyAsInt(centre.line);
        forEachNear(centre, point -> {
            int group = groupOfLine.applyAsInt(point.line);
            if (group != centreGroup) {
                nearest.merge(
                        group,
                        point,
                        (old, next) -> next.squaredDistance(centre) < old.squaredDistance(centre) ? next : old);
            }
        });
        return nearest.values();
    }

    /**
     * Returns the key of the cell that lies some cells east and north of a point's. The large prime keeps the two
     * halves of a key from cancelling in its hash.
     */
    private long cellOf(Point point, int east, int north) {
        return 1_000_000_007L * ((long) Math.floor(point.easting / reachMetres) + east)
                + (long) Math.floor(point.northing / reachMetres)
                + north;
    }
}
