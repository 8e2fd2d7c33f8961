package org.lodeline.picking.fit;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.lodeline.numerics.Statistics;

/**
 * Bodies and shifts in a window, with their misfit and the normal equations of the next step. Shifts come first in
 * those.
 */
final class Solution {
    final Window window;
    final List<Body> bodies;

    /** The chi-squared of the readings, the shifts and the bodies' penalties. */
    final double cost;

    /** Whitened and weighted, by transect. */
    final double[][] residuals;

    private final double[] shifts;
    private final double[][] normal;
    private final double[] descent;

    Solution(Window window, List<? extends Body> bodies, double[] shifts) {
        this.window = window;
        this.bodies = List.copyOf(bodies);
        this.shifts = shifts;
        int own = bodies.stream().mapToInt(Body::parameterCount).sum();
        normal = new double[shifts.length + own][shifts.length + own];
        descent = new double[normal.length];
        residuals = new double[window.transects.size()][];
        double sum = Symmetric.dot(shifts, shifts);
        for (int i = 0; i < shifts.length; i++) {
            normal[i][i] = 1;
            descent[i] = -shifts[i];
        }
        for (int t = 0; t < residuals.length; t++) {
            sum += addTransect(t, own);
        }
        for (int b = 0; b < bodies.size(); b++) {
            sum += addPenalties(bodies.get(b), firstUnknown(b));
        }
        cost = sum;
    }

    private double addTransect(int t, int own) {
        Transect transect = window.transects.get(t);
        double[][] columns = new double[Transect.SHIFTS + own][transect.values.length];
        residuals[t] = transect.whitened(transect.residuals(bodies, shifts(t), columns));
        add(
                transect.whitened(columns),
                residuals[t],
                k -> k < Transect.SHIFTS ? Transect.SHIFTS * t + k : shifts.length + k - Transect.SHIFTS);
        return Symmetric.dot(residuals[t], residuals[t]);
    }

    private double addPenalties(Body body, int first) {
        double[] penalties = body.penalties(window.site);
        double[][] columns = new double[body.parameterCount()][];
        for (int k = 0; k < columns.length; k++) {
            double[] step = new double[columns.length];
            step[k] = -1e-6;
            double[] moved = body.moved(step, 0, window.site).penalties(window.site);
            Arrays.setAll(moved, i -> (moved[i] - penalties[i]) / 1e-6);
            columns[k] = moved;
        }
        add(columns, penalties, k -> first + k);
        return Symmetric.dot(penalties, penalties);
    }

    private void add(double[][] columns, double[] misfits, IntUnaryOperator unknown) {
        for (int j = 0; j < columns.length; j++) {
            double[] row = normal[unknown.applyAsInt(j)];
            descent[unknown.applyAsInt(j)] += Symmetric.dot(columns[j], misfits);
            for (int k = 0; k <= j; k++) {
                row[unknown.applyAsInt(k)] += Symmetric.dot(columns[j], columns[k]);
            }
        }
    }

    double[] shifts(int transect) {
        return Arrays.copyOfRange(shifts, Transect.SHIFTS * transect, Transect.SHIFTS * (transect + 1));
    }

    int firstUnknown(int body) {
        return shifts.length
                + bodies.subList(0, body).stream()
                        .mapToInt(Body::parameterCount)
                        .sum();
    }

    List<Dipole> dipoles() {
        return bodies.stream()
                .filter(Dipole.class::isInstance)
                .map(Dipole.class::cast)
                .toList();
    }

    /** Returns other bodies with these shifts. */
    Solution with(List<? extends Body> others) {
        return new Solution(window, others, shifts);
    }

    /** Descends by Levenberg and Marquardt's method, until a step gains little. */
    Solution improved(int mostSteps) {
        Solution best = this;
        double damping = 1e-4;
        for (int count = 0; count < mostSteps && damping < 1e3; count++) {
            double[] step = new Symmetric(best.normal, damping).solve(best.descent);
            if (damping < 0.01 && Symmetric.dot(step, best.descent) < 0.1 + 0.001 * best.cost) {
                break;
            }
            Solution next = best.stepped(step);
            if (next.cost < best.cost) {
                best = next;
                damping /= 8;
            } else {
                damping = Math.max(1e-4, 8 * damping);
            }
        }
        return best;
    }

    /** No body moves by more than half its range at once. */
    private Solution stepped(double[] step) {
        double share = 1;
        for (int b = 0; b < bodies.size(); b++) {
            double[] lengths = Arrays.copyOfRange(
                    step, firstUnknown(b), firstUnknown(b) + bodies.get(b).lengthCount());
            share = Math.min(
                    share, 0.5 * bodies.get(b).range(window.site) / Math.sqrt(Symmetric.dot(lengths, lengths)));
        }
        for (int i = 0; i < step.length; i++) {
            step[i] *= share;
        }
        return new Solution(
                window,
                IntStream.range(0, bodies.size())
                        .mapToObj(b -> bodies.get(b).moved(step, firstUnknown(b), window.site))
                        .toList(),
                IntStream.range(0, shifts.length)
                        .mapToDouble(i -> shifts[i] + step[i])
                        .toArray());
    }

    /**
     * Returns whether a dipole's anomaly is of about the readings' size at most. Two far greater ones that cancel can
     * mimic anything.
     */
    boolean isPlausible(Dipole dipole) {
        double observed = 0;
        double own = 0;
        for (int t = 0; t < residuals.length; t++) {
            Transect transect = window.transects.get(t);
            observed = Math.max(observed, span(transect.values));
            own = Math.max(own, span(transect.anomaly(List.of(dipole), shifts(t))));
        }
        return own > 0 && own < 2.5 * observed;
    }

    private static double span(double[] values) {
        DoubleSummaryStatistics range = Statistics.summary(values);
        return range.getMax() - range.getMin();
    }

    /**
     * Returns how many times noisier than expected the readings are here, and at least 1. It is robust to a missing
     * source.
     */
    double excess() {
        double sigma = Statistics.median(Arrays.stream(residuals)
                        .flatMapToDouble(Arrays::stream)
                        .map(Math::abs)
                        .toArray())
                / 0.6745;
        return sigma > 1 ? sigma * sigma : 1;
    }

    /**
     * Returns the equations whose inverse is the covariance of the unknowns. Fixed sources are left out: as if known
     * exactly, they would pin the lines.
     */
    Symmetric information() {
        return new Symmetric(new Solution(window.alone(), bodies, shifts).normal, 0);
    }

    void absorb() {
        for (int t = 0; t < residuals.length; t++) {
            window.transects.get(t).absorb(bodies, shifts(t));
        }
    }
}
