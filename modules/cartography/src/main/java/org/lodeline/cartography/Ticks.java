package org.lodeline.cartography;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.LongStream;
import org.lodeline.numerics.Statistics;

/** Chooses round values for an axis. */
public final class Ticks {
    private Ticks() {}

    /** Returns about the given number of evenly spaced round values within a range. */
    public static List<Double> between(double low, double high, double count) {
        double step = Statistics.roundNumber((high - low) / Math.max(1, count));
        return LongStream.rangeClosed((long) Math.ceil(low / step), (long) Math.floor(high / step))
                .mapToObj(multiple -> BigDecimal.valueOf(step)
                        .multiply(BigDecimal.valueOf(multiple))
                        .doubleValue())
                .toList();
    }
}
