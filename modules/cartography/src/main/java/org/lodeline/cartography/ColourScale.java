package org.lodeline.cartography;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lodeline.numerics.Statistics;
import org.lodeline.survey.Numbers;

/**
 * Turns values into colours: blue to red about zero for values on both sides of it, and otherwise light to dark. Where
 * a few values dwarf the rest, the scale is an inverse hyperbolic sine, linear for weak values and logarithmic for
 * strong ones, so that a shell stays visible beside a wreck.
 */
public final class ColourScale {
    private static final int[] DIVERGING = {
        0x0B2F6B, 0x2166AC, 0x67A9CF, 0xC9E0EE, 0xFAF8F3, 0xFAD3B8, 0xEB8A5E, 0xB9302D, 0x620A1E
    };
    private static final int[] SEQUENTIAL = {0xFCFAE8, 0xF9DE8B, 0xF3A54A, 0xDD5F3E, 0xA82E5C, 0x611A6B, 0x1E1141};

    /** Values within this many typical ones of zero are scaled about linearly. */
    private static final double LINEAR_SPAN = 4;

    private final String unit;
    private final int[] ramp;
    private final double low;
    private final double high;

    /** Infinite for a linear scale. */
    private final double softness;

    private ColourScale(String unit, int[] ramp, double low, double high, double softness) {
        this.unit = unit;
        this.ramp = ramp;
        this.low = low;
        this.high = high > low ? high : low + 1;
        this.softness = softness;
    }

    /** Returns a scale that suits some values. The most extreme thousandth take the end colours. */
    public static ColourScale fitting(double[] values, String unit) {
        double least = Statistics.quantile(values, 0.001);
        double most = Statistics.quantile(values, 0.999);
        if (Double.isNaN(least)) {
            return new ColourScale(unit, SEQUENTIAL, 0, 1, Double.POSITIVE_INFINITY);
        }
        double limit = Math.max(-least, most);
        double typical = Statistics.median(Arrays.stream(values).map(Math::abs).toArray());
        double softness = limit > 2 * LINEAR_SPAN * typical
                ? Math.max(LINEAR_SPAN * typical, limit / 1000)
                : Double.POSITIVE_INFINITY;
        // Values that lie to one side, as Bouguer anomalies inland do, would use half of a diverging scale.
        boolean oneSided = Double.isInfinite(softness)
                && Math.min(-least, most) < limit / 2
                && Statistics.quantile(values, 0.1) * Statistics.quantile(values, 0.9) > 0;
        if (least < 0 && most > 0 && !oneSided) {
            return new ColourScale(unit, DIVERGING, -limit, limit, softness);
        }
        return new ColourScale(unit, SEQUENTIAL, least >= 0 && Double.isFinite(softness) ? 0 : least, most, softness);
    }

    public String unit() {
        return unit;
    }

    /** Returns a value's colour as ARGB; a missing value is transparent. */
    public int argb(double value) {
        return Double.isNaN(value) ? 0 : argbAtShare(share(value));
    }

    /** Returns where a value lies on the scale, from 0 to 1. */
    double share(double value) {
        return Math.max(0, Math.min(1, (stretch(value) - stretch(low)) / (stretch(high) - stretch(low))));
    }

    int argbAtShare(double share) {
        double place = share * (ramp.length - 1);
        int below = Math.min((int) place, ramp.length - 2);
        int argb = 0xFF000000;
        for (int shift = 0; shift <= 16; shift += 8) {
            int from = (ramp[below] >> shift) & 0xFF;
            int to = (ramp[below + 1] >> shift) & 0xFF;
            argb |= (int) Math.round(from + (place - below) * (to - from)) << shift;
        }
        return argb;
    }

    /** Returns round values to label, those to keep in a crowd first. */
    List<Double> ticks() {
        if (Double.isInfinite(softness)) {
            return Ticks.between(low, high, 8);
        }
        List<Double> ticks = new ArrayList<>(List.of(0.0));
        for (double mantissa : new double[] {1, 5, 2}) {
            for (int exponent = (int) Math.log10(Math.max(high, -low));
                    exponent >= Math.log10(softness) - 1;
                    exponent--) {
                double tick = Numbers.significant(mantissa * Math.pow(10, exponent), 1);
                ticks.addAll(List.of(tick, -tick));
            }
        }
        return ticks.stream().filter(tick -> tick >= low && tick <= high).toList();
    }

    private double stretch(double value) {
        if (Double.isInfinite(softness)) {
            return value;
        }
        double size = Math.abs(value) / softness;
        return Math.copySign(Math.log(size + Math.sqrt(size * size + 1)), value);
    }
}
