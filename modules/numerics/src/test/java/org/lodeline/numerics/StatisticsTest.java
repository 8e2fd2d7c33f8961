package org.lodeline.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;

class StatisticsTest {
    /** The constant has five digits, and 10,001 quantiles resolve the median deviation to about as many. */
    @Test
    void theRobustSigmaOfANormalDistributionIsItsStandardDeviation() {
        NormalDistribution normal = new NormalDistribution(50_000, 3);
        double[] values = IntStream.rangeClosed(0, 10_000)
                .mapToDouble(i -> normal.inverseCumulativeProbability((i + 0.5) / 10_001))
                .toArray();
        values[10_000] = 1e9;

        assertThat(Statistics.robustSigma(values)).isCloseTo(3, within(0.001));
    }

    /** The borders are the geometric means: 1.414 between 1 and 2, and 7.07 between 5 and 10. */
    @Test
    void aRoundNumberIsTheNearestInRatio() {
        assertThat(Arrays.stream(new double[] {0.141, 0.142, 23, 700, 710})
                        .map(Statistics::roundNumber)
                        .toArray())
                .containsExactly(0.1, 0.2, 25, 500, 1000);
    }

    @Test
    void aQuantileIsThatOfTheSortedValuesWhateverTheirOrderAndRepeats() {
        Random random = new Random(1);
        double[] awkward = {-0.0, 0.0, Double.MIN_VALUE, -Double.MIN_VALUE, 1, Math.nextUp(1.0), -1e300, 1e300};
        for (int trial = 0; trial < 2000; trial++) {
            int kinds = 1 + random.nextInt(awkward.length);
            double[] values = trial % 2 == 0
                    ? random.doubles(1 + random.nextInt(300), -1, 1).toArray()
                    : random.ints(1 + random.nextInt(300), 0, kinds)
                            .mapToDouble(i -> awkward[i])
                            .toArray();
            double[] sorted = Arrays.stream(values).sorted().toArray();
            double fraction = random.nextInt(11) / 10.0;
            double rank = fraction * (values.length - 1);
            double below = sorted[(int) rank];
            double next = sorted[Math.min(values.length - 1, (int) rank + 1)];
            double expected = below + (rank - (int) rank) * (next - below);

            assertThat(Statistics.quantile(values, fraction)).isEqualTo(expected);
            assertThat(Statistics.quantile(sorted, fraction)).isEqualTo(expected);
        }
    }
}
