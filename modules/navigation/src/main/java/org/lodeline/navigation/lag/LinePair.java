package org.lodeline.navigation.lag;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lodeline.navigation.series.Series;
import org.lodeline.navigation.series.TimeSeries;
import org.lodeline.numerics.Samples;
import org.lodeline.numerics.Statistics;
import org.lodeline.numerics.Track;

/** Two neighbouring lines that were run in opposite directions, sampled evenly along the first one's. */
final class LinePair {
    /** The scale is the distance over which neighbours are expected to look alike. */
    static final int STEPS_PER_SCALE = 20;

    /** An anomaly is compared over two scales to each side of its centre. */
    private static final int HALF_WINDOW_STEPS = 2 * STEPS_PER_SCALE;

    /** Its match is sought within one and a half scales of the shift that suits the whole lines. */
    private static final int SEARCH_STEPS = 3 * STEPS_PER_SCALE / 2;

    /** A lower limit would give more matches, but more of them between different anomalies. */
    private static final double MIN_CORRELATION = 0.75;

    /** An anomaly is this many times as strong as the lower quartile of its line. */
    private static final double ABOVE_NOISE = 4;

    private final Profile first;
    private final Profile second;
    private final double step;
    private final double starboardMetres;
    private final int[] anomalies;

    /** One line's band-passed values, which are 0 where it has none, and their strength. */
    private static final class Profile {
        private final double[] values;

        /** A value is kept only where this share of the coarse blur's weight falls on readings. */
        private static final double MIN_KERNEL_SHARE = 0.98;

        private final double[] strength;
        private final double threshold;

        Profile(double[] evenValues) {
            double[] fine = blurred(evenValues, STEPS_PER_SCALE / 8.0);
            double[] coarse = blurred(evenValues, STEPS_PER_SCALE);
            double[] band = Series.of(fine.length, i -> fine[i] - coarse[i]);
            // The blur is one-sided at an end, which would make an anomaly of every slope.
            double[] known =
                    blurredWithZeros(Series.of(band.length, i -> Double.isNaN(band[i]) ? 0 : 1), STEPS_PER_SCALE);
            values = Series.of(band.length, i -> known[i] > MIN_KERNEL_SHARE && Double.isFinite(band[i]) ? band[i] : 0);
            double[] power =
                    blurredWithZeros(Series.of(values.length, i -> values[i] * values[i]), STEPS_PER_SCALE / 2.0);
            strength = Series.of(power.length, i -> Math.sqrt(power[i]));
            threshold = ABOVE_NOISE
                    * Statistics.quantile(
                            Series.of(values.length, i -> values[i] == 0 ? Double.NaN : strength[i]), 0.25);
        }

        double at(int i) {
            return i >= 0 && i < values.length ? values[i] : 0;
        }

        /** Returns a value scaled so that every anomaly counts alike, and noise hardly at all. */
        double normalised(int i) {
            return values[i] == 0 ? 0 : values[i] / Math.hypot(strength[i], threshold);
        }
    }

    /**
     * Samples two lines.
     *
     * @param starboardMetres how far the second lies to starboard of the first, in metres
     */
    LinePair(StraightLine firstLine, StraightLine secondLine, double starboardMetres, double scale) {
        this.starboardMetres = starboardMetres;
        step = scale / STEPS_PER_SCALE;
        int count = (int) (firstLine.length() / step) + 1;
        first = new Profile(resampled(firstLine.samples(), firstLine, count));
        second = new Profile(resampled(secondLine.samples(), firstLine, count));
        anomalies = Series.where(
                count,
                i -> first.strength[i] > first.threshold
                        && IntStream.range(
                                        Math.max(0, i - HALF_WINDOW_STEPS), Math.min(count, i + HALF_WINDOW_STEPS + 1))
                                .allMatch(j -> first.strength[j] < first.strength[i]
                                        || (j >= i && first.strength[j] == first.strength[i])));
    }

    double starboardMetres() {
        return starboardMetres;
    }

    /** Adds the correlation at each shift, in steps, to sums that are centred on no shift. */
    void addCorrelation(double[] sums) {
        double[] firstValues = Series.of(first.values.length, first::normalised);
        double[] secondValues = Series.of(second.values.length, second::normalised);
        int middle = sums.length / 2;
        // With the shifts innermost, no addition waits for the one before it.
        for (int i = 0; i < firstValues.length; i++) {
            double value = firstValues[i];
            int end = Math.min(sums.length, i + middle + 1);
            for (int k = Math.max(0, i + middle + 1 - secondValues.length); k < end; k++) {
                sums[k] += value * secondValues[i + middle - k];
            }
        }
    }

    /**
     * Returns how much further along the first line has each anomaly than the second, in metres, near a shift in steps.
     */
    double[] shiftsNear(int expected) {
        return Arrays.stream(anomalies)
                .mapToDouble(centre -> step * bestShift(centre, expected))
                .filter(Double::isFinite)
                .toArray();
    }

    /** Returns how many anomalies match in the middle half of the search, where true matches gather. */
    long closeMatches(int expected) {
        return Arrays.stream(shiftsNear(expected))
                .filter(shift -> Math.abs(shift / step - expected) <= SEARCH_STEPS / 2.0)
                .count();
    }

    private double bestShift(int centre, int expected) {
        double[] correlations = Series.of(2 * SEARCH_STEPS + 1, k -> correlation(centre, expected + k - SEARCH_STEPS));
        int best = Series.indexOfMax(correlations);
        int centreOnSecond = centre - (expected + best - SEARCH_STEPS);
        if (best == 0
                || best == correlations.length - 1
                || correlations[best] < MIN_CORRELATION
                || centreOnSecond < 0
                || centreOnSecond >= second.strength.length
                || !(second.strength[centreOnSecond] > second.threshold / 2)) {
            return Double.NaN;
        }
        // The peak of the parabola through the best three correlations lies between the steps.
        double fractionOfStep = (correlations[best - 1] - correlations[best + 1])
                / (2 * (correlations[best - 1] - 2 * correlations[best] + correlations[best + 1]));
        return expected + best - SEARCH_STEPS + fractionOfStep;
    }

    private double correlation(int centre, int shift) {
        double product = 0;
        double firstPower = 0;
        double secondPower = 0;
        for (int i = centre - HALF_WINDOW_STEPS; i <= centre + HALF_WINDOW_STEPS; i++) {
            product += first.at(i) * second.at(i - shift);
            firstPower += first.at(i) * first.at(i);
            secondPower += second.at(i - shift) * second.at(i - shift);
        }
        return product == 0 ? 0 : product / Math.sqrt(firstPower * secondPower);
    }

    private double[] resampled(Samples samples, StraightLine axis, int count) {
        Track track = samples.track();
        double[] sums = new double[count];
        double[] places = new double[count];
        int[] counts = new int[count];
        for (int i = 0; i < track.size(); i++) {
            double place = axis.along(track.easting(i), track.northing(i)) / step;
            int bin = (int) Math.round(place);
            if (bin >= 0 && bin < count) {
                sums[bin] += samples.value(i);
                places[bin] += place;
                counts[bin]++;
            }
        }
        return new TimeSeries(
                        Series.of(count, bin -> places[bin] / counts[bin]),
                        Series.of(count, bin -> sums[bin] / counts[bin]),
                        Optional.of(STEPS_PER_SCALE / 2.0))
                .at(Series.of(count, bin -> bin));
    }

    /** Returns Gaussian means of the values that are there. */
    private static double[] blurred(double[] values, double sigma) {
        double level = Statistics.median(values);
        double[] sums =
                blurredWithZeros(Series.of(values.length, i -> Double.isNaN(values[i]) ? 0 : values[i] - level), sigma);
        double[] weights = blurredWithZeros(Series.of(values.length, i -> Double.isNaN(values[i]) ? 0 : 1), sigma);
        return Series.of(values.length, i -> Double.isNaN(values[i]) ? Double.NaN : sums[i] / weights[i]);
    }

    /** Returns Gaussian means, with zeros beyond the ends. */
    private static double[] blurredWithZeros(double[] values, double sigma) {
        int reach = (int) (3 * sigma);
        double[] kernel = Series.of(2 * reach + 1, k -> Math.exp(-Math.pow((k - reach) / sigma, 2) / 2));
        double total = Arrays.stream(kernel).sum();
        double[] result = new double[values.length];
        // With the kernel outermost and one index for both arrays, the processor takes several values at a time.
        double[] shifted = new double[values.length];
        for (int k = 0; k < kernel.length; k++) {
            int from = Math.max(0, reach - k);
            int to = Math.min(values.length, values.length + reach - k);
            if (from < to) {
                System.arraycopy(values, from + k - reach, shifted, from, to - from);
            }
            double weight = kernel[k];
            for (int i = from; i < to; i++) {
                result[i] += weight * shifted[i] / total;
            }
        }
        return result;
    }
}
