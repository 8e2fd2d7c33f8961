package org.lodeline.numerics;

import java.util.function.DoubleConsumer;

/**
 * The amplitude of the analytic signal: the length of the field's gradient vector, which peaks over a compact source
 * whatever its magnetisation (Roest, Verhoef and Pilkington 1992, Geophysics 57, 116).
 */
public final class AnalyticSignal {
    /** The peak working memory of the transform. */
    public static final int BYTES_PER_NODE = 300;

    private AnalyticSignal() {}

    /**
     * Returns the amplitude in the grid's unit per metre, blank where the grid is.
     *
     * @param field a potential field on a level surface, with at least one value
     * @param progress told the share done; it may throw to cancel
     */
    public static Grid of(Grid field, DoubleConsumer progress) {
        GridGeometry geometry = field.geometry();
        Spectrum spectrum = new Spectrum(field, done -> progress.accept(0.7 * done));
        Spectrum.Response zero = (east, north) -> 0;
        double[] eastward = spectrum.filtered(zero, (east, north) -> east);
        progress.accept(0.8);
        double[] northward = spectrum.filtered(zero, (east, north) -> north);
        progress.accept(0.9);
        double[] downward = spectrum.filtered((east, north) -> Math.sqrt(east * east + north * north), zero);
        double planeEastward = spectrum.plane().perColumn() / geometry.cellEast();
        double planeNorthward = spectrum.plane().perRow() / geometry.cellNorth();
        double[] amplitude = new double[geometry.nodeCount()];
        for (int i = 0; i < amplitude.length; i++) {
            double east = eastward[i] + planeEastward;
            double north = northward[i] + planeNorthward;
            amplitude[i] = Math.sqrt(east * east + north * north + downward[i] * downward[i]);
        }
        return new Grid(geometry, amplitude);
    }
}
