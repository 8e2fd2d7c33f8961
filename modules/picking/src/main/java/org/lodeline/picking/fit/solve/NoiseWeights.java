package org.lodeline.picking.fit.solve;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.lodeline.picking.fit.Site;
import org.lodeline.picking.fit.noise.NoiseFilter;
import org.lodeline.picking.fit.noise.NoiseModel;
import org.lodeline.picking.fit.noise.RunningStatistics;
import org.lodeline.picking.fit.noise.Whitener;
import org.lodeline.picking.fit.readings.Coverage;
import org.lodeline.picking.fit.readings.Pass;
import org.lodeline.picking.fit.readings.Stretch;

/** Sets each pass's whitening and weights from a {@link NoiseModel}. */
public final class NoiseWeights {
    /** The first distance at which sources are sought lies just under the ground. */
    private static final double FIRST_SCALE_HEIGHTS = 1.15;

    /** Each distance is this many times the last. A smaller ratio would match more sources closely, and take longer. */
    private static final double SCALE_RATIO = 1.7;

    /** The distances end below this many heights, or below {@link #MIN_END_METRES} for a very low sensor. */
    private static final double END_HEIGHTS = 3.5;

    private static final double MIN_END_METRES = 4;

    /** The median of chi-squared with three degrees of freedom, which is a dipole's usual gain in white noise. */
    public static final double NULL_MEDIAN = 2.37;

    /** The local size of a signal is its RMS over this many samples each way, or about a sensor height. */
    public static final int ENVELOPE_SAMPLES = 4;

    /** A route is known only at its nodes, and no pipe is even. */
    private static final double PIPE_MISMATCH = 0.04;

    /** Roughness is judged over this many samples each way, which is far longer than one anomaly. */
    private static final int ROUGHNESS_SAMPLES = 60;

    /** A sample bears on the weights of those up to this many away. */
    static final int INFLUENCE_SAMPLES = ROUGHNESS_SAMPLES + RunningStatistics.REACH + Whitener.ORDER;

    /** The lower quartile of the running mean square of white noise, with a margin for its scatter. */
    private static final double USUAL_QUARTILE = RunningStatistics.QUARTILE_OF_WHITE * 1.4;

    private final Coverage coverage;
    private final Model model;
    private final double[] scalesMetres;
    private List<Double> chanceGains = List.of(1.0);

    public NoiseWeights(Coverage coverage, Model model) {
        this.coverage = coverage;
        this.model = model;
        scalesMetres = scales(coverage.site);
    }

    /** Returns the distances at which sources are sought: from just under the ground to well below it. */
    public static double[] scales(Site site) {
        return DoubleStream.iterate(
                        FIRST_SCALE_HEIGHTS * site.heightMetres(),
                        metres -> metres < Math.max(END_HEIGHTS * site.heightMetres(), MIN_END_METRES),
                        metres -> SCALE_RATIO * metres)
                .toArray();
    }

    /** Whitens and weights all passes. */
    public void apply(List<NoiseFilter> filters, double mismatch) {
        Map<NoiseFilter, Whitener> whiteners = new HashMap<>();
        for (Pass pass : coverage.passes) {
            pass.whiteners.clear();
            for (int s = 0; s < pass.sensors.size(); s++) {
                NoiseFilter filter = mostAlike(filters, pass.sensors.get(s), pass.sensorBefore(s));
                pass.whiteners.add(whiteners.computeIfAbsent(filter, Whitener::new));
            }
        }
        coverage.passes.parallelStream().forEach(pass -> weigh(pass, mismatch));
    }

    /** A mute may leave sensors together that never were so when the filters were measured. */
    private static NoiseFilter mostAlike(List<NoiseFilter> filters, int sensor, int before) {
        return filters.stream()
                .filter(filter -> before > 0 || filter.before() == 0)
                .min(Comparator.comparing((NoiseFilter filter) -> (filter.before() > 0) != (before > 0))
                        .thenComparing(filter -> filter.sensor() != sensor)
                        .thenComparing(filter -> filter.before() != before))
                .orElseThrow();
    }

    public void setChanceGains(List<Double> gains) {
        chanceGains = gains;
    }

    /** A sample's variance is that of the noise, plus the part of the anomaly there that no model will fit. */
    private void weigh(Pass pass, double mismatch) {
        double[] pipes = RunningStatistics.meanSquares(pass.whitened(model.ofRoutes(pass)), ENVELOPE_SAMPLES);
        double[] signal = pass.whitened(new Stretch(pass, 0, pass.size).of(pass.values));
        for (int first = 0; first < signal.length; first += pass.size) {
            double[] energies = RunningStatistics.meanSquares(
                    Arrays.copyOfRange(signal, first, first + pass.size), ENVELOPE_SAMPLES);
            for (int i = 0; i < pass.size; i++) {
                double variance =
                        1 + mismatch * mismatch * energies[i] + PIPE_MISMATCH * PIPE_MISMATCH * pipes[first + i];
                pass.envelope.put(first + i, Math.sqrt(energies[i]));
                pass.weights.put(first + i, 1 / Math.sqrt(variance));
            }
        }
    }

    /**
     * Lowers the weights where the model leaves more than noise. A search makes that allowance fit by fit, so this is
     * only for saying what it could have found.
     */
    public void allowForRoughness() {
        coverage.passes.parallelStream().forEach(pass -> {
            double[] rest = pass.whitened(model.residuals(pass));
            Arrays.setAll(rest, i -> rest[i] * pass.weights.get(i));
            for (int first = 0; first < rest.length; first += pass.size) {
                double[] roughness = RunningStatistics.quantiles(
                        RunningStatistics.meanSquares(
                                Arrays.copyOfRange(rest, first, first + pass.size), RunningStatistics.REACH),
                        ROUGHNESS_SAMPLES,
                        0.25);
                for (int i = 0; i < pass.size; i++) {
                    double excess = Math.max(1, roughness[i] / USUAL_QUARTILE);
                    pass.weights.put(first + i, pass.weights.get(first + i) / Math.sqrt(excess));
                }
            }
        });
    }

    /** Returns how many times more than in white noise a source at such a range gains by chance. */
    double inflationAt(double rangeMetres) {
        int last = Math.min(scalesMetres.length, chanceGains.size()) - 1;
        if (rangeMetres >= scalesMetres[last]) {
            // A wider source spans more lines.
            return chanceGains.get(last) * rangeMetres / scalesMetres[last];
        }
        for (int below = last - 1; below >= 0; below--) {
            if (rangeMetres >= scalesMetres[below]) {
                double share = (rangeMetres - scalesMetres[below]) / (scalesMetres[below + 1] - scalesMetres[below]);
                return chanceGains.get(below) + share * (chanceGains.get(below + 1) - chanceGains.get(below));
            }
        }
        return chanceGains.get(0);
    }
}
