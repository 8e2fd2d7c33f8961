package org.lodeline.numerics;

import java.util.List;
import java.util.function.DoubleConsumer;

/**
 * The amplitude of the analytic signal: the length of the field's gradient vector, which peaks over a compact source
 * whatever its magnetisation (Roest, Verhoef and Pilkington 1992, Geophysics 57, 116).
 */
public final class AnalyticSignal {
    /** The peak working memory of the transform. */
    public static final int BYTES_PER_NODE = 300;

    /** Makes the amplitude. */
    public static final GridTransform TRANSFORM =
            GridTransform.lengthOf(List.of(WaveFilter.EAST, WaveFilter.NORTH, WaveFilter.DOWN));

    private AnalyticSignal() {}

    /**
     * Returns the amplitude in the grid's unit per metre, blank where the grid is.
     *
     * @param field a potential field on a level surface, with at least one value
     * @param progress told the share done; it may throw to cancel
     */
    public static Grid of(Grid field, DoubleConsumer progress) {
        return TRANSFORM.whole(field, true, progress);
    }
}
