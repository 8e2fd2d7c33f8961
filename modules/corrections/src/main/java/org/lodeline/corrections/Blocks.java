package org.lodeline.corrections;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.lodeline.survey.Line;

/** The lines of each raw record as a block, and the places where blocks meet. */
final class Blocks {
    private final List<String> names;
    private final int[] blockOfLine;

    /** Two readings of different blocks at about one place. */
    record Tie(Neighbourhood.Point one, Neighbourhood.Point other) {
        double difference() {
            return one.value() - other.value();
        }
    }

    Blocks(List<Line> lines) {
        names = lines.stream()
                .map(line -> line.settings().rawRecord())
                .distinct()
                .toList();
        blockOfLine = lines.stream()
                .mapToInt(line -> names.indexOf(line.settings().rawRecord()))
                .toArray();
    }

    List<String> names() {
        return names;
    }

    int of(int line) {
        return blockOfLine[line];
    }

    /** Returns the pairs of readings within a reach that are each other's nearest, with the earlier block's first. */
    List<Tie> ties(List<Line> lines, int sensor, Function<Line, double[]> values, double reach) {
        List<Neighbourhood.Point> points = IntStream.range(0, names.size() > 1 ? lines.size() : 0)
                .boxed()
                .flatMap(
                        i -> Neighbourhood.pointsOf(
                                i, lines.get(i).readings().track(sensor), values.apply(lines.get(i)), reach / 20)
                                .stream())
                .toList();
        Neighbourhood map = new Neighbourhood(points, reach);
        return points.stream()
                .flatMap(point -> map.nearestOfOthers(point, this::of).stream()
                        .filter(other -> of(other.line()) > of(point.line())
                                && map.nearestOfOthers(other, this::of).contains(point))
                        .map(other -> new Tie(point, other)))
                .toList();
    }
}
