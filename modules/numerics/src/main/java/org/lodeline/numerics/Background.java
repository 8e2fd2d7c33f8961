package org.lodeline.numerics;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * Separates the slowly varying background of a profile from its compact anomalies.
 *
 * <p>A linear high-pass filter spreads each anomaly into side lobes of the opposite sign. Here a smoothing spline is
 * fitted again and again, each time with less weight on what stands off it, until it bridges the anomalies. The weights
 * are Cauchy's at first, which cannot lose the curve, and then Geman and McClure's, under which a strong anomaly has no
 * pull at all.
 */
public final class Background {
    /** This quantile of the fit's curvature stands for the background's, since anomalies bend only the lesser part. */
    private static final double BEND_QUANTILE = 0.6;

    /** Keeps the weights defined where the fit is exact. */
    private static final double MIN_SCALE = 1e-9;

    /** Bins this fine resolve the anomalies that are to be bridged, and far more than the background needs. */
    private static final int BINS_PER_WINDOW = 40;
    /** The first rounds use Cauchy's weights, and the rest Geman and McClure's. */
    private static final int CAUCHY_ROUNDS = 8;

    private static final int ROUNDS = 20;

    /** Weight falls off beyond this many times the usual misfit. */
    private static final double REJECTION_MISFITS = 3;

    /** A dipole's anomaly crosses the background between its lobes; bins so near a lobe go with it. */
    private static final int FRINGE_BINS = 2;

    private final double[] places;
    private final double[] levels;
    private final double window;

    /** Reduces the profile to bin medians, which makes the work linear in the readings. */
    private Background(double[] distances, double[] values, double window) {
        double[] usableDistances = new double[values.length];
        double[] usableValues = new double[values.length];
        int count = 0;
        for (int i = 0; i < values.length; i++) {
            if (Double.isFinite(values[i]) && Double.isFinite(distances[i])) {
                usableDistances[count] = distances[i];
                usableValues[count++] = values[i];
            }
        }
        DoubleStream.Builder binPlaces = DoubleStream.builder();
        DoubleStream.Builder binLevels = DoubleStream.builder();
        int first = 0;
        while (first < count) {
            int end = first + 1;
            while (end < count && usableDistances[end] - usableDistances[first] < window / BINS_PER_WINDOW) {
                end++;
            }
            binPlaces.add(Statistics.median(Arrays.copyOfRange(usableDistances, first, end)));
            binLevels.add(Statistics.median(Arrays.copyOfRange(usableValues, first, end)));
            first = end;
        }
        this.places = binPlaces.build().toArray();
        this.levels = binLevels.build().toArray();
        this.window = window;
    }

    /**
     * Returns the background at each reading that has a value.
     *
     * @param distances along the profile, never decreasing
     * @param window the shortest wavelength of the background, in the unit of the distances; anomalies under about a
     *     third of it are kept whole
     */
    public static double[] of(double[] distances, double[] values, double window) {
        Background bins = new Background(distances, values, window);
        double[] fit = bins.fit();
        double[] background = new double[values.length];
        int bin = 0;
        for (int i = 0; i < values.length; i++) {
            if (Double.isFinite(values[i]) && Double.isFinite(distances[i])) {
                bin = bins.binBefore(distances[i], bin);
                background[i] =
                        fit.length == 1 ? fit[0] : fit[bin] + bins.slope(fit, bin) * (distances[i] - bins.places[bin]);
            } else {
                background[i] = Double.NaN;
            }
        }
        return background;
    }

    private double[] fit() {
        if (places.length < 3) {
            return levels;
        }
        double[] weights = new double[places.length];
        Arrays.fill(weights, 1);
        SmoothingSpline spline = new SmoothingSpline(places, window);
        double[] fit = spline.fit(levels, weights);
        for (int round = 0; round < ROUNDS; round++) {
            fit = spline.fit(levels, robustWeights(fit, round >= CAUCHY_ROUNDS));
        }
        return fit;
    }

    private double[] robustWeights(double[] fit, boolean strict) {
        int count = fit.length;
        double[] misfits = new double[count];
        for (int i = 0; i < count; i++) {
            misfits[i] = Math.abs(levels[i] - fit[i]);
        }
        double[] bends = new double[count - 2];
        double slopeBefore = slope(fit, 0);
        for (int i = 0; i < bends.length; i++) {
            double slopeAfter = slope(fit, i + 1);
            bends[i] = Math.abs(slopeAfter - slopeBefore) * 2 / (places[i + 2] - places[i]);
            slopeBefore = slopeAfter;
        }
        // A spline misses a curved background by about this much at its ends, and that is no anomaly.
        double stiffnessMisfit = Statistics.quantile(bends, BEND_QUANTILE) * Math.pow(window / (2 * Math.PI), 2);
        double scale = REJECTION_MISFITS * (Statistics.median(misfits) + stiffnessMisfit) + MIN_SCALE;
        double[] weights = new double[count];
        for (int i = 0; i < count; i++) {
            // Sizes are ordered as their bits are, and whole numbers are compared much faster.
            long largest = 0;
            for (int k = -FRINGE_BINS; k <= FRINGE_BINS; k++) {
                largest =
                        Math.max(largest, Double.doubleToRawLongBits(misfits[Math.max(0, Math.min(count - 1, i + k))]));
            }
            double worst = Double.longBitsToDouble(largest) / scale;
            double cauchy = 1 / (1 + worst * worst);
            weights[i] = strict ? cauchy * cauchy : cauchy;
        }
        return weights;
    }

    private double slope(double[] fit, int bin) {
        return (fit[bin + 1] - fit[bin]) / (places[bin + 1] - places[bin]);
    }

    /** Returns the bin whose slope holds at a place, searching from another. */
    private int binBefore(double place, int start) {
        int bin = start;
        while (bin > 0 && places[bin] > place) {
            bin--;
        }
        while (bin + 2 < places.length && places[bin + 1] <= place) {
            bin++;
        }
        return bin;
    }
}
