package org.lodeline.testsupport;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Compares target lists with the truth. A pick matches one object at most, within 3 m; those of 5 nT or more are due.
 */
public final class TargetScore {
    private static final double MATCH_METRES = 3;
    private static final double DUE_NANOTESLA = 5;

    private final List<Pair> matched = new ArrayList<>();
    private final List<Integer> falseBySite = new ArrayList<>();
    private int due;

    /** An object or a pick, in metres. A true object has no radius. */
    public record Point(double east, double north, double burial, double moment, double peakToPeak, double radius) {}

    private record Pair(Point truth, Point pick) {
        double metres() {
            return Math.hypot(truth.east - pick.east, truth.north - pick.north);
        }
    }

    /** Reads targets.csv or a table of truth, whose columns up to the radius have no quotes. */
    public static List<Point> read(String csv, BiFunction<Double, Double, double[]> toMetres) {
        List<String> names = List.of(csv.lines().findFirst().orElseThrow().split(",", -1));
        return csv.lines()
                .skip(1)
                .map(row -> {
                    String[] cells = row.split(",", -1);
                    ToDoubleFunction<String> value =
                            name -> !names.contains(name) || cells[names.indexOf(name)].isEmpty()
                                    ? Double.NaN
                                    : Double.parseDouble(cells[names.indexOf(name)]);
                    double[] place = toMetres.apply(value.applyAsDouble("lon"), value.applyAsDouble("lat"));
                    return new Point(
                            place[0],
                            place[1],
                            value.applyAsDouble("burial_m"),
                            value.applyAsDouble("moment_Am2"),
                            value.applyAsDouble("peak_to_peak_nT"),
                            value.applyAsDouble("position_error_m"));
                })
                .toList();
    }

    /** Adds a simulated site and its targets.csv. */
    public TargetScore add(SimulatedSite site, String targets) {
        return add(
                site.objects.stream()
                        .map(source -> new Point(
                                source.east,
                                source.north,
                                source.burial,
                                source.moment(),
                                source.peakToPeak(),
                                Double.NaN))
                        .toList(),
                read(targets, site::metres));
    }

    /** Adds a site, pairing the closest first. */
    public TargetScore add(List<Point> truth, List<Point> picks) {
        Set<Point> used = new HashSet<>();
        List<Pair> pairs = truth.stream()
                .flatMap(object -> picks.stream().map(pick -> new Pair(object, pick)))
                .filter(pair -> pair.metres() <= MATCH_METRES)
                .sorted(Comparator.comparingDouble(Pair::metres))
                .toList();
        for (Pair pair : pairs) {
            if (!used.contains(pair.truth) && used.add(pair.pick)) {
                used.add(pair.truth);
                matched.add(pair);
            }
        }
        falseBySite.add(picks.size() - used.size() / 2);
        due += (int) truth.stream()
                .filter(object -> object.peakToPeak >= DUE_NANOTESLA)
                .count();
        return this;
    }

    private Stream<Pair> found() {
        return matched.stream().filter(pair -> pair.truth.peakToPeak >= DUE_NANOTESLA);
    }

    public double foundShare() {
        return (double) found().count() / due;
    }

    /** Returns the objects of any strength that have a pick. */
    public int matchedCount() {
        return matched.size();
    }

    public int mostFalse() {
        return Collections.max(falseBySite);
    }

    public double positionMetres() {
        return median(Pair::metres);
    }

    public double burialMetres() {
        return median(pair -> Math.abs(pair.pick.burial - pair.truth.burial));
    }

    public double momentShare() {
        return median(pair -> Math.abs(pair.pick.moment / pair.truth.moment - 1));
    }

    /** Returns the share of the matched objects that lie within their pick's radius. */
    public double heldShare() {
        return matched.stream()
                .mapToDouble(pair -> pair.metres() <= pair.pick.radius ? 1 : 0)
                .average()
                .orElse(Double.NaN);
    }

    private double median(ToDoubleFunction<Pair> error) {
        double[] sorted = found().mapToDouble(error).sorted().toArray();
        return sorted.length == 0 ? Double.NaN : (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "found %d of %d; %d false, at most %d a site; median errors %.2f m, %.2f m in burial, %.0f%% in moment; %.1f%% within the radius",
                found().count(),
                due,
                falseBySite.stream().mapToInt(Integer::intValue).sum(),
                mostFalse(),
                positionMetres(),
                burialMetres(),
                100 * momentShare(),
                100 * heldShare());
    }
}
