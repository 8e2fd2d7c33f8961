package org.lodeline.corrections;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.lodeline.numerics.Track;
import org.lodeline.survey.Channels;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Line;
import org.lodeline.survey.Numbers;
import org.lodeline.survey.Table;

/** The effect of heading h as a cos h + b sin h + c cos 2h + d sin 2h, from near readings of different lines. */
final class HeadingFunction {
    private static final int TERMS = 4;
    private static final int MOST_POINTS = 20_000;
    private static final int COURSE_READINGS = 15;

    /** Each term is pulled to 0 by this share of the opposed pairs, as two headings alone cannot tell four terms. */
    private static final double DAMPING = 0.02;

    private final double[] coefficients;

    HeadingFunction(List<Line> lines, int sensor, Function<Line, double[]> values, double reach) {
        List<Neighbourhood.Point> points = IntStream.range(0, lines.size())
                .boxed()
                .flatMap(
                        i -> Neighbourhood.pointsOf(
                                i, lines.get(i).readings().track(sensor), values.apply(lines.get(i)), reach / 10)
                                .stream())
                .toList();
        Neighbourhood map = new Neighbourhood(points, reach);
        List<double[]> headings =
                lines.stream().map(line -> headings(line.readings())).toList();
        // Two more unknowns take up the field's own gradient.
        RobustFit fit = new RobustFit(TERMS + 2);
        int[] all = IntStream.range(0, TERMS + 2).toArray();
        double pairs = 0;
        for (int i = 0; i < points.size(); i += 1 + points.size() / MOST_POINTS) {
            Neighbourhood.Point point = points.get(i);
            for (Neighbourhood.Point other : map.nearestOfOthers(point, line -> line)) {
                double[] own = terms(headings.get(point.line())[point.row()]);
                double[] theirs = terms(headings.get(other.line())[other.row()]);
                if (Double.isFinite(own[0] + theirs[0])) {
                    fit.add(
                            all,
                            DoubleStream.concat(
                                            IntStream.range(0, TERMS).mapToDouble(k -> own[k] - theirs[k]),
                                            DoubleStream.of(
                                                    (point.easting() - other.easting()) / reach,
                                                    (point.northing() - other.northing()) / reach))
                                    .toArray(),
                            point.value() - other.value(),
                            1);
                    pairs += (1 - own[0] * theirs[0] - own[1] * theirs[1]) / 2;
                }
            }
        }
        if (pairs < 1) {
            throw new DataException("No two lines of different headings come within " + Numbers.brief(reach, 2)
                    + " m of each other; give a wider --reach");
        }
        coefficients = fit.solveDamped(DAMPING * pairs);
    }

    double[] effects(Table table) {
        return Arrays.stream(headings(table))
                .map(heading -> IntStream.range(0, TERMS)
                        .mapToDouble(k -> coefficients[k] * terms(heading)[k])
                        .sum())
                .toArray();
    }

    String formula() {
        return String.format(
                Locale.ROOT,
                "%.2f cos h %+.2f sin h %+.2f cos 2h %+.2f sin 2h",
                coefficients[0],
                coefficients[1],
                coefficients[2],
                coefficients[3]);
    }

    private static double[] terms(double radians) {
        return new double[] {Math.cos(radians), Math.sin(radians), Math.cos(2 * radians), Math.sin(2 * radians)};
    }

    /**
     * Returns the logged heading in radians, or else the course on the grid. A fish does not point as its vessel does.
     */
    private static double[] headings(Table table) {
        if (table.has(Channels.HEADING) && !table.has(Channels.DEPTH)) {
            return Arrays.stream(table.numbers(Channels.HEADING))
                    .map(Math::toRadians)
                    .toArray();
        }
        Track track = table.track(1);
        double[] times = table.numbersOrMissing(Channels.TIME);
        double[] courses = new double[track.size()];
        int[] rows = track.positioned();
        for (int i = 0; i < rows.length; i++) {
            int from = rows[Math.max(0, i - COURSE_READINGS)];
            int to = rows[Math.min(rows.length - 1, i + COURSE_READINGS)];
            courses[rows[i]] = (times[to] < times[from] ? Math.PI : 0)
                    + Math.atan2(track.easting(to) - track.easting(from), track.northing(to) - track.northing(from));
        }
        return courses;
    }
}
