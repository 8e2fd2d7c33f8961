package org.lodeline.numerics;

import java.util.Arrays;

/** Values along a track, each with a position and none missing. */
public final class Samples {
    private final Track track;
    private final double[] values;

    /** Keeps the readings that have both a position and a value. */
    public Samples(Track allPositions, double[] allValues) {
        int[] usable = Arrays.stream(allPositions.positioned())
                .filter(row -> Double.isFinite(allValues[row]))
                .toArray();
        track = allPositions.select(usable);
        values = Arrays.stream(usable).mapToDouble(row -> allValues[row]).toArray();
    }

    public Track track() {
        return track;
    }

    public double value(int sample) {
        return values[sample];
    }

    public double[] values() {
        return values.clone();
    }
}
