package org.lodeline.picking.fit.readings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.lodeline.picking.fit.Site;

/**
 * Lists the anomalies that the lines plainly show: the peaks that stand six standard deviations out of the background,
 * in any of several bands of width. It needs no model of their sources.
 */
public final class AnomalyScan {
    private static final double THRESHOLD_SIGMAS = 6;

    /** A band passes about a quarter of a peak, and one of 50 nT is plain to anyone however rough the ground is. */
    private static final double MAX_THRESHOLD_NANOTESLA = 12;

    /** A run gives about this many values to the measure of the background, which bounds the memory. */
    private static final int MAX_VALUES_PER_RUN = 500;

    /** Gives each line to some work, on any thread, and collects the results in the order of the lines. */
    public interface Lines {
        <R> void each(Function<LineReadings, R> work, Consumer<R> collect);
    }

    private final Lines lines;
    private final double[] scalesMetres;

    /** The bands double in width, from the narrowest that a source can make to the widest that the lines resolve. */
    public AnomalyScan(Lines lines, double narrowestMetres, double widestMetres) {
        this.lines = lines;
        scalesMetres = DoubleStream.iterate(widestMetres, scale -> scale / 2)
                .takeWhile(scale -> scale >= Math.min(narrowestMetres, widestMetres))
                .toArray();
    }

    /** Returns the scan that suits the height and the spacing of a site. */
    public static AnomalyScan of(Lines lines, Site site) {
        return new AnomalyScan(lines, site.heightMetres() / 8, site.resolutionMetres() / 2);
    }

    /** Returns the standard deviation of the background in each band, the widest first; 0 if no line shows the band. */
    public List<Double> measureBands() {
        return sampleBands().sigmasNanotesla();
    }

    /** Returns the values that the background is measured on. */
    public BandSamples sampleBands() {
        Map<String, double[][]> byLine = new LinkedHashMap<>();
        lines.each(
                line -> Map.entry(line.name, sampleBands(line)),
                samples -> byLine.put(samples.getKey(), samples.getValue()));
        return new BandSamples(scalesMetres.length, byLine);
    }

    private double[][] sampleBands(LineReadings line) {
        List<BandPassedLine> runs = BandPassedLine.of(line);
        double[][] samples = new double[scalesMetres.length][];
        for (int band = 0; band < samples.length; band++) {
            DoubleStream.Builder sizes = DoubleStream.builder();
            for (BandPassedLine run : runs) {
                double[] values = run.shows(scalesMetres[band]) ? run.band(scalesMetres[band]) : new double[0];
                for (int i = 1; i < values.length - 1; i += 1 + values.length / MAX_VALUES_PER_RUN) {
                    sizes.add(Math.abs(values[i]));
                }
            }
            samples[band] = sizes.build().toArray();
        }
        return samples;
    }

    /** Returns the anomalies, the largest first, given what {@link #measureBands} measured. */
    public List<PlainAnomaly> anomalies(List<Double> bandsNanotesla) {
        List<PlainAnomaly> all = new ArrayList<>();
        lines.each(line -> anomalies(line, bandsNanotesla), all::addAll);
        all.sort(Comparator.comparingDouble(anomaly -> -anomaly.sizeNanotesla()));
        return all;
    }

    private List<PlainAnomaly> anomalies(LineReadings line, List<Double> bandsNanotesla) {
        List<PlainAnomaly> distinct = new ArrayList<>();
        for (BandPassedLine run : BandPassedLine.of(line)) {
            List<PlainAnomaly> found = new ArrayList<>();
            for (int band = 0; band < Math.min(scalesMetres.length, bandsNanotesla.size()); band++) {
                if (bandsNanotesla.get(band) > 0 && run.shows(scalesMetres[band])) {
                    double threshold = Math.min(MAX_THRESHOLD_NANOTESLA, THRESHOLD_SIGMAS * bandsNanotesla.get(band));
                    found.addAll(run.anomalies(scalesMetres[band], threshold));
                }
            }
            distinct.addAll(withoutRepeats(found));
        }
        return distinct;
    }

    /** A peak shows in several bands. Its largest showing is kept. */
    private static List<PlainAnomaly> withoutRepeats(List<PlainAnomaly> found) {
        found.sort(Comparator.comparingDouble(anomaly -> -anomaly.sizeNanotesla()));
        List<PlainAnomaly> kept = new ArrayList<>();
        for (PlainAnomaly next : found) {
            if (kept.stream().noneMatch(larger -> isRepeat(next, larger))) {
                kept.add(next);
            }
        }
        return kept;
    }

    private static boolean isRepeat(PlainAnomaly anomaly, PlainAnomaly larger) {
        return anomaly.peakNanotesla() * larger.peakNanotesla() > 0
                && anomaly.place().horizontalDistanceMetres(larger.place())
                        < Math.min(anomaly.widthMetres(), larger.widthMetres()) / 2;
    }
}
