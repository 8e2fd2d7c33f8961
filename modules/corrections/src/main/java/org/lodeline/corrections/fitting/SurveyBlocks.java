package org.lodeline.corrections.fitting;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.lodeline.numerics.Bounds;
import org.lodeline.numerics.InOrder;
import org.lodeline.survey.Line;

/** Groups the lines into blocks, one for each raw record, and finds the places where two blocks meet. */
public final class SurveyBlocks {
    /** Readings are thinned to this many within the reach; denser ones would only repeat the same ties. */
    private static final double POINTS_PER_REACH = 20;

    /** A tie's slope is measured at most 2.5 reaches from the other block, so readings beyond this play no part. */
    private static final double MARGIN_REACHES = 3;

    /** A tie starts within one reach of a later block. The rest allows for rounding. */
    private static final double START_REACHES = 1.01;

    private final List<String> names;
    private final int[] blockOfLine;

    /**
     * Two readings of different blocks at about one place, and their difference less what the field's slope explains.
     */
    public record Tie(ReadingIndex.Point first, ReadingIndex.Point second, double difference) {}

    public SurveyBlocks(List<Line> lines) {
        names = lines.stream()
                .map(line -> line.settings().rawRecord())
                .distinct()
                .toList();
        blockOfLine = lines.stream()
                .mapToInt(line -> names.indexOf(line.settings().rawRecord()))
                .toArray();
    }

    public List<String> names() {
        return names;
    }

    /** Returns the block of the line with an index. */
    public int blockOf(int line) {
        return blockOfLine[line];
    }

    /** Returns the pairs of readings within a reach that are each other's nearest, with the earlier block's first. */
    public List<Tie> ties(List<Line> lines, int sensor, Function<Line, double[]> values, double reachMetres) {
        double step = ReadingIndex.thinningStepMetres(lines, reachMetres / POINTS_PER_REACH, reachMetres);
        if (names.size() < 2) {
            return List.of();
        }
        List<Bounds> extents =
                InOrder.map(lines, line -> line.readings().track(sensor).bounds());
        List<Bounds> areas = new ArrayList<>(Collections.nCopies(names.size(), Bounds.EMPTY));
        for (int i = 0; i < lines.size(); i++) {
            areas.set(blockOf(i), areas.get(blockOf(i)).union(extents.get(i)));
        }
        List<ReadingIndex.Point> points = new ArrayList<>();
        List<ReadingIndex.Point> starts = new ArrayList<>();
        double marginMetres = MARGIN_REACHES * reachMetres;
        InOrder.run(
                IntStream.range(0, lines.size())
                        .filter(i ->
                                meetsAnother(areas, blockOf(i), extents.get(i).widened(marginMetres)))
                        .boxed()
                        .toList(),
                i -> ReadingIndex.pointsOf(i, lines.get(i).readings().track(sensor), values.apply(lines.get(i)), step),
                ofLine -> {
                    for (ReadingIndex.Point point : ofLine) {
                        Bounds place = new Bounds(point.easting(), point.easting(), point.northing(), point.northing());
                        int block = blockOf(point.line());
                        if (meetsAnother(areas, block, place.widened(marginMetres))) {
                            points.add(point);
                        }
                        if (meetsLater(areas, block, place.widened(START_REACHES * reachMetres))) {
                            starts.add(point);
                        }
                    }
                });
        ReadingIndex index = new ReadingIndex(points, reachMetres);
        return starts.parallelStream()
                .flatMap(point -> tiesOf(point, index).stream())
                .toList();
    }

    private static boolean meetsAnother(List<Bounds> areas, int block, Bounds near) {
        return meetsAny(areas, 0, block, near) || meetsLater(areas, block, near);
    }

    private static boolean meetsLater(List<Bounds> areas, int block, Bounds near) {
        return meetsAny(areas, block + 1, areas.size(), near);
    }

    private static boolean meetsAny(List<Bounds> areas, int from, int to, Bounds near) {
        for (int block = from; block < to; block++) {
            if (areas.get(block).meets(near)) {
                return true;
            }
        }
        return false;
    }

    private List<Tie> tiesOf(ReadingIndex.Point point, ReadingIndex index) {
        List<Tie> ties = new ArrayList<>();
        for (ReadingIndex.Point partner : index.nearestOfOthers(point, this::blockOf)) {
            if (blockOf(partner.line()) > blockOf(point.line())
                    && index.nearestOfOthers(partner, this::blockOf).contains(point)) {
                double explained = DoubleStream.of(fall(index, point, partner), -fall(index, partner, point))
                        .filter(Double::isFinite)
                        .average()
                        .orElse(0);
                ties.add(new Tie(point, partner, point.value() - partner.value() - explained));
            }
        }
        return ties;
    }

    /**
     * Returns how far the field would fall from one reading to another, at its slope just before in the first's block.
     */
    private double fall(ReadingIndex index, ReadingIndex.Point from, ReadingIndex.Point to) {
        ReadingIndex.Point behind = new ReadingIndex.Point(
                from.line(), from.row(), 2 * from.easting() - to.easting(), 2 * from.northing() - to.northing(), 0);
        return index.near(behind)
                .filter(point ->
                        blockOf(point.line()) == blockOf(from.line()) && point.distance(behind) < from.distance(to) / 2)
                .min(Comparator.comparingDouble(behind::distance))
                .map(point -> (point.value() - from.value()) * from.distance(to) / from.distance(point))
                .orElse(Double.NaN);
    }
}
