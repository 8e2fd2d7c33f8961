package org.lodeline.picking.fit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** Works out the errors of a dipole from its fit, and describes its anomaly. */
final class Appraisal {
    /** A line shows a source that gains this much on it alone. */
    private static final double SHOWN_GAIN = 12;

    /** With less than this on its second line, a source's place across the lines may not be one Gaussian peak. */
    private static final double FIXING_GAIN = 100;

    private final Fitter fitter;
    private final Solution solution;
    private final Dipole dipole;
    private final List<Transect> transects;
    private final double[] gains;
    private final List<Integer> clearest;

    private Appraisal(Fitter fitter, Solution solution) {
        this.fitter = fitter;
        this.solution = solution;
        dipole = solution.dipoles().get(0);
        transects = solution.window.transects;
        gains = IntStream.range(0, transects.size())
                .mapToDouble(t -> {
                    double[] white = transects.get(t).whitened(own(t));
                    return Symmetric.dot(white, white);
                })
                .toArray();
        clearest = IntStream.range(0, gains.length)
                .boxed()
                .sorted(Comparator.comparingDouble(t -> -gains[t]))
                .toList();
    }

    static Finding of(Fitter fitter, Dipole dipole, double commonErrorMetres) {
        List<Dipole> group = fitter.group(dipole);
        Solution solution = fitter.fit(group);
        Appraisal appraisal = new Appraisal(fitter, solution);
        return new Finding(
                appraisal.dipole,
                fitter.evidence(fitter.withoutFirst(solution), solution, appraisal.dipole),
                appraisal.errors(commonErrorMetres),
                appraisal.sighting());
    }

    private double[] own(int transect) {
        return transects.get(transect).anomaly(List.of(dipole), solution.shifts(transect));
    }

    private Finding.Errors errors(double commonErrorMetres) {
        int first = solution.firstUnknown(0);
        Symmetric information = solution.information();
        double excess = solution.excess() * fitter.noise.inflationAt(dipole.range(fitter.coverage.site));
        double[][] covariance = IntStream.range(0, Dipole.PARAMETERS)
                .mapToObj(k -> Arrays.stream(information.inverseColumn(first + k), first, first + Dipole.PARAMETERS)
                        .map(value -> value * excess)
                        .toArray())
                .toArray(double[][]::new);
        Stretch stretch = transects.get(clearest.get(0)).stretch;
        Vector along = stretch.pass().course(stretch.index(nearestSample(clearest.get(0))));
        double common = commonErrorMetres * commonErrorMetres;
        double ahead = Math.sqrt(variance(covariance, 0, along) + common);
        double aside = Math.sqrt(variance(covariance, 0, along.right()) + common);
        double momentShare = Math.sqrt(variance(covariance, 3, dipole.moment()))
                / dipole.moment().dot(dipole.moment());
        double range = dipole.range(fitter.coverage.site);
        Finding.Errors plain = new Finding.Errors(
                Math.min(3 * range, Sideways.radius(ahead, aside)),
                Math.min(range, Math.sqrt(covariance[2][2])),
                momentShare,
                Optional.empty());
        boolean fixed = gains.length > 1 && gains[clearest.get(1)] > FIXING_GAIN;
        return fixed
                ? plain
                : new Sideways(
                                solution,
                                along.right(),
                                transects.get(clearest.get(0)).place(nearestSample(clearest.get(0))))
                        .widen(plain, ahead);
    }

    private static double variance(double[][] covariance, int first, Vector direction) {
        double[] parts = {direction.east(), direction.north(), direction.up()};
        double variance = IntStream.range(0, 3)
                .mapToDouble(j ->
                        parts[j] * Symmetric.dot(parts, Arrays.copyOfRange(covariance[first + j], first, first + 3)))
                .sum();
        return Double.isNaN(variance) ? Double.POSITIVE_INFINITY : variance;
    }

    private int nearestSample(int transect) {
        Transect own = transects.get(transect);
        return IntStream.range(0, own.values.length)
                .boxed()
                .min(Comparator.comparingDouble(
                        i -> own.place(i).minus(dipole.place()).length()))
                .orElseThrow();
    }

    private Finding.Sighting sighting() {
        List<Integer> showing = clearest.stream()
                .filter(t -> t.equals(clearest.get(0)) || gains[t] > SHOWN_GAIN)
                .toList();
        DoubleSummaryStatistics fitted =
                showing.stream().flatMapToDouble(t -> Arrays.stream(own(t))).summaryStatistics();
        // A line that shows little of it has nothing to put markers on.
        int nearest = clearest.stream()
                .filter(t -> gains[t] >= gains[clearest.get(0)] / 10)
                .min(Comparator.comparingDouble(
                        t -> transects.get(t).place(nearestSample(t)).across(dipole.place())))
                .orElseThrow();
        Stretch stretch = transects.get(nearest).stretch;
        double[] own = own(nearest);
        double peak = Arrays.stream(own).map(Math::abs).max().orElseThrow();
        IntSummaryStatistics wide = IntStream.range(0, own.length)
                .filter(i -> Math.abs(own[i]) >= peak / 2)
                .map(i -> stretch.first() + i % stretch.size())
                .summaryStatistics();
        Pass pass = stretch.pass();
        int first = Math.max(0, wide.getMin() - 1);
        int last = Math.min(pass.size - 1, wide.getMax() + 1);
        double[] rest = detrended(clearest.get(0));
        return new Finding.Sighting(
                showing.stream()
                        .map(t -> transects.get(t).stretch.pass().line)
                        .distinct()
                        .toList(),
                new Finding.Passage(pass.line, pass.rows[first], pass.rows[last]),
                fitted.getMin(),
                fitted.getMax(),
                pass.place(first).across(pass.place(last)) * (last - first - 1) / (last - first),
                Math.sqrt(Symmetric.dot(rest, rest) / rest.length),
                isSpiky());
    }

    /** Returns what the fit leaves of a transect, less a straight background for each sensor. */
    private double[] detrended(int transect) {
        double[] rest = transects.get(transect).residuals(solution.bodies, solution.shifts(transect));
        int size = transects.get(transect).stretch.size();
        for (int first = 0; first < rest.length; first += size) {
            SimpleRegression line = new SimpleRegression();
            for (int i = first; i < first + size; i++) {
                line.addData(i, rest[i]);
            }
            for (int i = first; i < first + size; i++) {
                rest[i] -= line.predict(i);
            }
        }
        return rest;
    }

    private boolean isSpiky() {
        double[][] without = solution.with(solution.bodies.subList(1, solution.bodies.size())).residuals;
        double gain = IntStream.range(0, without.length)
                .mapToDouble(t -> Symmetric.dot(without[t], without[t])
                        - Symmetric.dot(solution.residuals[t], solution.residuals[t]))
                .sum();
        Transect transect = transects.get(clearest.get(0));
        double[] rest = without[clearest.get(0)];
        List<double[]> impulses = IntStream.range(0, rest.length)
                .mapToObj(i -> {
                    double[] impulse = new double[rest.length];
                    impulse[i] = 1;
                    return transect.whitened(impulse);
                })
                .toList();
        return IntStream.range(1, rest.length).anyMatch(i -> {
            double[] one = impulses.get(i - 1);
            double[] other = impulses.get(i);
            double[] right = {Symmetric.dot(one, rest), Symmetric.dot(other, rest)};
            double[][] normal = {{Symmetric.dot(one, one)}, {Symmetric.dot(one, other), Symmetric.dot(other, other)}};
            return Symmetric.dot(right, new Symmetric(normal, 0).solve(right)) > gain;
        });
    }
}
