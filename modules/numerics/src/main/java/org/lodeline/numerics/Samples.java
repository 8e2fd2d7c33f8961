package org.lodeline.numerics;

import java.util.Arrays;

/** Values along a track, each with a position and none missing. */
public final class Samples {
    private final Track track;
    private final double[] values;

    /** Keeps the readings that have both a position and a value. */
    public Samples(Track allPositions, double[] allValues) {
        int[] usable = allPositions.positioned();
        double[] kept = new double[usable.length];
        int count = 0;
        for (int row : usable) {
            if (Double.isFinite(allValues[row])) {
                kept[count] = allValues[row];
                usable[count++] = row;
            }
        }
        boolean all = count == allPositions.size();
        track = all ? allPositions : allPositions.select(Arrays.copyOf(usable, count));
        values = all ? kept : Arrays.copyOf(kept, count);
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
