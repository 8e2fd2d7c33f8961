package org.lodeline.corrections.heading;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lodeline.corrections.fitting.ReadingIndex;
import org.lodeline.corrections.fitting.RobustFit;
import org.lodeline.numerics.InOrder;
import org.lodeline.numerics.Track;
import org.lodeline.survey.Channels;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Line;
import org.lodeline.survey.Numbers;
import org.lodeline.survey.Table;

/**
 * The effect of heading h as a cos h + b sin h + c cos 2h + d sin 2h. It is fitted to the differences between near
 * readings of different lines. Terms in h come from a carrier's permanent magnetisation, and terms in 2h from its
 * induced one.
 */
final class HeadingFunction {
    /** Readings are thinned to this many within the reach; denser ones would only repeat the same pairs. */
    private static final double POINTS_PER_REACH = 10;

    private static final int TERMS = 4;

    /** The fit takes an even sample of about this many readings at most, which is ample for six unknowns. */
    private static final int MAX_POINTS = 20_000;

    /**
     * The course is measured from this many readings before a reading to as many after, to smooth the fixes' jitter.
     */
    private static final int COURSE_READINGS = 15;

    /** Each term is pulled to 0 by this share of the opposed pairs, as two headings alone cannot tell four terms. */
    private static final double DAMPING = 0.02;

    private final double[] coefficients;

    private record NearReadings(ReadingIndex.Point point, ReadingIndex.Point partner) {}

    HeadingFunction(List<Line> lines, int sensor, Function<Line, double[]> values, double reachMetres) {
        double step = ReadingIndex.thinningStepMetres(lines, reachMetres / POINTS_PER_REACH, reachMetres);
        List<ReadingIndex.Point> points = new ArrayList<>();
        InOrder.run(
                IntStream.range(0, lines.size()).boxed().toList(),
                i -> ReadingIndex.pointsOf(i, lines.get(i).readings().track(sensor), values.apply(lines.get(i)), step),
                points::addAll);
        List<NearReadings> pairs = sampledPairs(points, reachMetres);
        Map<ReadingIndex.Point, double[]> termsAt = termsAt(pairs, lines);
        // Two more unknowns take up the field's own gradient.
        RobustFit fit = new RobustFit(TERMS + 2);
        int[] all = IntStream.range(0, TERMS + 2).toArray();
        double opposedPairs = 0;
        for (NearReadings pair : pairs) {
            double[] pointTerms = Objects.requireNonNull(termsAt.get(pair.point));
            double[] partnerTerms = Objects.requireNonNull(termsAt.get(pair.partner));
            if (Double.isFinite(pointTerms[0] + partnerTerms[0])) {
                double[] factors = new double[TERMS + 2];
                for (int k = 0; k < TERMS; k++) {
                    factors[k] = pointTerms[k] - partnerTerms[k];
                }
                factors[TERMS] = (pair.point.easting() - pair.partner.easting()) / reachMetres;
                factors[TERMS + 1] = (pair.point.northing() - pair.partner.northing()) / reachMetres;
                fit.add(all, factors, pair.point.value() - pair.partner.value(), 1);
                // A pair counts 1 if its headings are opposite, and 0 if they are the same.
                opposedPairs += (1 - pointTerms[0] * partnerTerms[0] - pointTerms[1] * partnerTerms[1]) / 2;
            }
        }
        if (opposedPairs < 1) {
            throw new DataException("No two lines of different headings come within " + Numbers.brief(reachMetres, 2)
                    + " m of each other; give a wider --reach");
        }
        coefficients = fit.solveDamped(DAMPING * opposedPairs);
    }

    private HeadingFunction(double[] coefficients) {
        this.coefficients = coefficients;
    }

    /** Reads the coefficients as 'a,b,c,d'. */
    static HeadingFunction parse(String text) {
        if (!text.matches("(-?\\d{1,9}(\\.\\d+)?,){3}-?\\d{1,9}(\\.\\d+)?")) {
            throw new IllegalArgumentException("give four numbers as a,b,c,d, not '" + text + "'");
        }
        return new HeadingFunction(Arrays.stream(text.split(",", -1))
                .mapToDouble(Double::parseDouble)
                .toArray());
    }

    @Override
    public String toString() {
        return Arrays.stream(coefficients, 0, TERMS).mapToObj(Numbers::exact).collect(Collectors.joining(","));
    }

    private static List<NearReadings> sampledPairs(List<ReadingIndex.Point> points, double reachMetres) {
        ReadingIndex index = new ReadingIndex(points, reachMetres);
        List<NearReadings> pairs = new ArrayList<>();
        for (int i = 0; i < points.size(); i += 1 + points.size() / MAX_POINTS) {
            for (ReadingIndex.Point partner : index.nearestOfOthers(points.get(i), line -> line)) {
                pairs.add(new NearReadings(points.get(i), partner));
            }
        }
        return pairs;
    }

    /** Returns the terms at the readings of some pairs, which are few of a large survey's. */
    private static Map<ReadingIndex.Point, double[]> termsAt(List<NearReadings> pairs, List<Line> lines) {
        Map<Integer, List<ReadingIndex.Point>> byLine = new HashMap<>();
        for (NearReadings pair : pairs) {
            for (ReadingIndex.Point point : List.of(pair.point, pair.partner)) {
                byLine.computeIfAbsent(point.line(), line -> new ArrayList<>()).add(point);
            }
        }
        Map<ReadingIndex.Point, double[]> all = new HashMap<>();
        InOrder.run(
                List.copyOf(byLine.values()),
                points -> {
                    IntToDoubleFunction headings =
                            headings(lines.get(points.get(0).line()).readings());
                    Map<ReadingIndex.Point, double[]> ofLine = new HashMap<>();
                    points.forEach(point -> ofLine.put(point, terms(headings.applyAsDouble(point.row()))));
                    return ofLine;
                },
                all::putAll);
        return all;
    }

    /** Returns the terms at each reading of a line, which all its sensors share. */
    static double[][] termsOf(Table table) {
        IntToDoubleFunction headings = headings(table);
        double[][] terms = new double[table.rowCount()][];
        for (int row = 0; row < terms.length; row++) {
            terms[row] = terms(headings.applyAsDouble(row));
        }
        return terms;
    }

    /** Returns the effect at each reading of a line, given {@link #termsOf} it. */
    double[] effects(double[][] terms) {
        double[] effects = new double[terms.length];
        for (int row = 0; row < effects.length; row++) {
            for (int k = 0; k < TERMS; k++) {
                effects[row] += coefficients[k] * terms[row][k];
            }
        }
        return effects;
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
        double cos = Math.cos(radians);
        double sin = Math.sin(radians);
        return new double[] {cos, sin, cos * cos - sin * sin, 2 * sin * cos};
    }

    /**
     * Returns each row's logged heading in radians, or else the course on the grid. A fish does not point as its vessel
     * does.
     */
    private static IntToDoubleFunction headings(Table table) {
        if (table.has(Channels.HEADING) && !table.has(Channels.DEPTH)) {
            double[] degrees = table.numbers(Channels.HEADING);
            return row -> Math.toRadians(degrees[row]);
        }
        Track track = table.track(1);
        double[] times = table.numbersOrMissing(Channels.TIME);
        int[] rows = track.positioned();
        return row -> {
            int i = rows.length == times.length ? row : Arrays.binarySearch(rows, row);
            if (i < 0) {
                return 0;
            }
            int from = rows[Math.max(0, i - COURSE_READINGS)];
            int to = rows[Math.min(rows.length - 1, i + COURSE_READINGS)];
            return (times[to] < times[from] ? Math.PI : 0)
                    + Math.atan2(track.easting(to) - track.easting(from), track.northing(to) - track.northing(from));
        };
    }
}
