package org.lodeline.picking.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.lodeline.numerics.Statistics;

/** Measures what the sources do not explain, and sets each pass's whitening and weights from it. */
final class Noise {
    /** The share of an anomaly that a fit is taken to miss, until that is measured. */
    static final double FIRST_MISMATCH = 0.1;

    private static final double LEAST_MISMATCH = 0.005;
    private static final double MOST_MISMATCH = 0.25;

    /** A mismatch is smooth, so it counts for more than noise of its size; and the fits have taken up some of it. */
    private static final double MISMATCH_MARGIN = 2;

    /** A route is known only at its nodes, and no pipe is even. */
    private static final double PIPE_MISMATCH = 0.04;

    private static final double STRONG_ENVELOPE = 20;
    private static final int LEAST_STRONG_SAMPLES = 30;
    private static final int ENVELOPE_SAMPLES = 4;
    private static final int ROUGHNESS_SAMPLES = 60;

    /** The lower quartile of the running mean square of white noise, with a margin for its scatter. */
    private static final double USUAL_QUARTILE = 0.74 * 1.4;

    private static final int NULL_PLACES = 150;

    /** The median of chi-squared with three degrees of freedom. */
    static final double NULL_MEDIAN = 2.37;

    private final Coverage coverage;
    private final Model model;
    private final NavigableMap<Double, Double> inflations = new TreeMap<>();

    /** A sensor, and the one before it in a pass, or 0. */
    private record Pairing(int sensor, int before) {
        static Pairing of(Pass pass, int index) {
            return new Pairing(pass.sensors.get(index), index == 0 ? 0 : pass.sensors.get(index - 1));
        }
    }

    Noise(Coverage coverage, Model model) {
        this.coverage = coverage;
        this.model = model;
    }

    /** Returns the distances at which sources are sought: from just under the ground to well below it. */
    static double[] scales(Site site) {
        return DoubleStream.iterate(
                        1.15 * site.heightMetres(),
                        metres -> metres < Math.max(3.5 * site.heightMetres(), 4),
                        metres -> 1.7 * metres)
                .toArray();
    }

    /** Measures the noise afresh, and weights the samples for a mismatch. */
    void update(double mismatch) {
        List<double[]> residuals =
                coverage.passes.parallelStream().map(model::residuals).toList();
        Map<Pairing, List<Whitener.Series>> series = new HashMap<>();
        for (int p = 0; p < residuals.size(); p++) {
            Pass pass = coverage.passes.get(p);
            for (int s = 0; s < pass.sensors.size(); s++) {
                series.computeIfAbsent(Pairing.of(pass, s), any -> new ArrayList<>())
                        .add(new Whitener.Series(residuals.get(p), s * pass.size, pass.size));
            }
        }
        Map<Pairing, Whitener> whiteners = series.entrySet().parallelStream()
                .collect(Collectors.toMap(Map.Entry::getKey, entry -> Whitener.fit(entry.getValue())));
        IntStream.range(0, residuals.size()).parallel().forEach(p -> {
            Pass pass = coverage.passes.get(p);
            pass.whiteners.clear();
            IntStream.range(0, pass.sensors.size())
                    .forEach(s -> pass.whiteners.add(Objects.requireNonNull(whiteners.get(Pairing.of(pass, s)))));
            weigh(pass, residuals.get(p), mismatch);
        });
        for (double scale : scales(coverage.site)) {
            inflations.put(scale, inflation(scale));
        }
    }

    /** A sample's variance is that of the noise on its part of the line, plus the mismatch of the anomaly there. */
    private void weigh(Pass pass, double[] residuals, double mismatch) {
        double[] pipes = Running.meanSquares(pass.whitened(model.ofRoutes(pass)), ENVELOPE_SAMPLES);
        double[] signal = pass.whitened(new Stretch(pass, 0, pass.size).of(pass.values));
        double[] rest = pass.whitened(residuals);
        for (int first = 0; first < signal.length; first += pass.size) {
            double[] energies =
                    Running.meanSquares(Arrays.copyOfRange(signal, first, first + pass.size), ENVELOPE_SAMPLES);
            double[] roughness = Running.quantiles(
                    Running.meanSquares(Arrays.copyOfRange(rest, first, first + pass.size), Running.REACH),
                    ROUGHNESS_SAMPLES,
                    0.25);
            for (int i = 0; i < pass.size; i++) {
                pass.envelope.put(first + i, Math.sqrt(energies[i]));
                pass.weights.put(
                        first + i,
                        1
                                / Math.sqrt(Math.max(1, roughness[i] / USUAL_QUARTILE)
                                        + mismatch * mismatch * energies[i]
                                        + PIPE_MISMATCH * PIPE_MISMATCH * pipes[first + i]));
            }
        }
    }

    /** Returns the share of the strong anomalies that the model usually misses. */
    double mismatch() {
        double[] shares = coverage.passes.parallelStream()
                .flatMapToDouble(pass -> {
                    double[] missed = Running.meanSquares(pass.whitened(model.residuals(pass)), ENVELOPE_SAMPLES);
                    return IntStream.range(0, missed.length)
                            .filter(i -> pass.envelope.get(i) > STRONG_ENVELOPE)
                            .mapToDouble(i -> Math.sqrt(Math.max(0, missed[i] - 1)) / pass.envelope.get(i));
                })
                .toArray();
        return shares.length < LEAST_STRONG_SAMPLES
                ? FIRST_MISMATCH
                : Math.max(LEAST_MISMATCH, Math.min(MOST_MISMATCH, MISMATCH_MARGIN * Statistics.median(shares)));
    }

    /**
     * Geology is alike on neighbouring lines, which whitening along them does not know. So dipoles are tried at
     * arbitrary places, and their usual gain is compared with that in white noise.
     */
    private double inflation(double scaleMetres) {
        Site site = coverage.site;
        long total = coverage.passes.stream().mapToLong(pass -> pass.size).sum();
        List<Dipole> trials = new ArrayList<>();
        Random random = new Random(0);
        for (Pass pass : coverage.passes) {
            for (double due = (double) NULL_PLACES * pass.size / total; random.nextDouble() < due; due--) {
                int index = random.nextInt(pass.size);
                trials.add(new Dipole(
                        pass.place(index).atHeight(pass.ground[index] + site.heightMetres() - scaleMetres),
                        site.field(),
                        pass.ground[index]));
            }
        }
        double usual = Statistics.median(trials.parallelStream()
                .mapToDouble(trial -> {
                    Window window = new Window(
                            coverage, Navigation.usual(site), List.of(trial), Window.allBut(model, List.of()));
                    return window.trial(
                                    trial,
                                    window.transects.stream()
                                            .map(transect -> {
                                                double[] rest =
                                                        transect.residuals(List.of(), new double[Transect.SHIFTS]);
                                                double[] absorbed =
                                                        transect.stretch.of(transect.stretch.pass().absorbed);
                                                Arrays.setAll(rest, i -> rest[i] - absorbed[i]);
                                                return transect.whitened(rest);
                                            })
                                            .toArray(double[][]::new))
                            .gain();
                })
                .toArray());
        return usual > NULL_MEDIAN ? usual / NULL_MEDIAN : 1;
    }

    /** Returns how many times more than in white noise a source at such a range gains by chance. */
    double inflationAt(double rangeMetres) {
        Map.Entry<Double, Double> below =
                Objects.requireNonNullElse(inflations.floorEntry(rangeMetres), inflations.firstEntry());
        Map.Entry<Double, Double> above = inflations.higherEntry(rangeMetres);
        if (above == null) {
            // A wider source spans more lines.
            return below.getValue() * rangeMetres / below.getKey();
        }
        double share =
                rangeMetres <= below.getKey() ? 0 : (rangeMetres - below.getKey()) / (above.getKey() - below.getKey());
        return below.getValue() + share * (above.getValue() - below.getValue());
    }

    /** Returns the usual error with which a sample is predicted from those before it. */
    double nanotesla() {
        return Statistics.median(coverage.passes.stream()
                .mapToDouble(pass -> pass.whiteners.get(0).noiseNanotesla())
                .toArray());
    }
}
