package org.lodeline.picking.fit.readings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.lodeline.numerics.Statistics;
import org.lodeline.survey.Numbers;

/** The sizes of some of each line's values in each band of an {@link AnomalyScan}, which measure the background. */
public final class BandSamples {
    /** The background is judged by its smaller values, because in a crowd most of a line is anomalies. */
    private static final double QUIET_SHARE = 0.3;

    /** That share of a Gaussian's values lie within this many standard deviations of 0. */
    private static final double QUIET_SIGMAS = 0.385;

    /** In smooth or coarsely rounded readings, the background of a band may measure nothing at all. */
    private static final double MIN_BAND_NANOTESLA = 0.05;

    /** This is well within the factor by which a noise model's background may be off, whatever the rounding. */
    private static final double SURE_RATIO = 1.3;

    private final int bandCount;
    private final Map<String, double[][]> byLine;

    /**
     * Counts of one band's values, against a background that was measured before. Those of all lines add up, and so
     * show whether that background still holds when only a few lines have been read again.
     *
     * @param belowLow how many would be quiet in a clearly lower background
     * @param belowHigh how many would be quiet in a clearly higher one
     */
    public record Tally(long count, long belowLow, long belowHigh) {
        public static final Tally NONE = new Tally(0, 0, 0);

        public Tally plus(Tally other) {
            return new Tally(count + other.count, belowLow + other.belowLow, belowHigh + other.belowHigh);
        }

        /** Returns whether these values would surely measure about the background that they were counted against. */
        public boolean confirms(double bandNanotesla) {
            if (bandNanotesla == 0) {
                return count == 0;
            }
            double quiet = QUIET_SHARE * count;
            return belowHigh > quiet + 1 && (bandNanotesla <= SURE_RATIO * MIN_BAND_NANOTESLA || belowLow < quiet - 1);
        }
    }

    BandSamples(int bandCount, Map<String, double[][]> byLine) {
        this.bandCount = bandCount;
        this.byLine = byLine;
    }

    /** Returns the standard deviation of the background in each band, the widest first; 0 if no line shows the band. */
    public List<Double> sigmasNanotesla() {
        List<Double> sigmas = new ArrayList<>();
        for (int band = 0; band < bandCount; band++) {
            DoubleStream.Builder sizes = DoubleStream.builder();
            for (double[][] line : byLine.values()) {
                Arrays.stream(line[band]).forEach(sizes);
            }
            double sigma = Statistics.quantile(sizes.build().toArray(), QUIET_SHARE) / QUIET_SIGMAS;
            sigmas.add(Double.isNaN(sigma) ? 0 : Numbers.significant(Math.max(MIN_BAND_NANOTESLA, sigma), 3));
        }
        return sigmas;
    }

    /** Counts a line's values in each band against a background. */
    public List<Tally> tallies(String line, List<Double> bandsNanotesla) {
        double[][] samples = Objects.requireNonNull(byLine.get(line), line);
        List<Tally> tallies = new ArrayList<>();
        for (int band = 0; band < bandCount; band++) {
            double quiet = QUIET_SIGMAS * bandsNanotesla.get(band);
            long belowLow = 0;
            long belowHigh = 0;
            for (double size : samples[band]) {
                belowLow += size < quiet / SURE_RATIO ? 1 : 0;
                belowHigh += size < quiet * SURE_RATIO ? 1 : 0;
            }
            tallies.add(new Tally(samples[band].length, belowLow, belowHigh));
        }
        return tallies;
    }
}
