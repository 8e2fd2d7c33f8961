package org.lodeline.numerics;

import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Closed-form fields for the tests. */
final class Fields {
    private Fields() {}

    /** The total-field anomaly in nT of an induced dipole at the origin, some metres below. */
    static double dipole(double east, double north, double below, double momentAm2, double inclinationDegrees) {
        double along = Math.cos(Math.toRadians(inclinationDegrees)) * north
                - Math.sin(Math.toRadians(inclinationDegrees)) * below;
        double squared = east * east + north * north + below * below;
        return 100 * momentAm2 * (3 * along * along / squared - 1) / Math.pow(squared, 1.5);
    }

    /** Returns a generator whose first numbers differ widely between small seeds. */
    static Random random(long seed) {
        return new Random(new SplittableRandom(seed).nextLong());
    }

    /** Returns the largest difference between two grids where both have values. */
    static double largestDifference(Grid first, Grid second) {
        double[] a = first.values();
        double[] b = second.values();
        return IntStream.range(0, a.length)
                .mapToDouble(i -> Math.abs(a[i] - b[i]))
                .filter(Double::isFinite)
                .max()
                .orElseThrow();
    }
}
