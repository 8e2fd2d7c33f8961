package org.lodeline.numerics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ExtremesTest {
    @Test
    void aFewRowsSpanAnyRunAndItsValues() {
        Random random = new Random(5);
        double[] values = random.doubles(50_001)
                .map(value -> value < 0.02 ? Double.NaN : value)
                .toArray();
        Extremes extremes = new Extremes(values);
        for (int trial = 0; trial < 500; trial++) {
            int first = random.nextInt(values.length);
            int end = first + 1 + random.nextInt(values.length - first);
            int buckets = 1 + random.nextInt(300);

            int[] rows = extremes.rows(first, end, buckets);

            DoubleSummaryStatistics all = Statistics.summary(Arrays.copyOfRange(values, first, end));
            DoubleSummaryStatistics kept = Statistics.summary(
                    Arrays.stream(rows).mapToDouble(row -> values[row]).toArray());
            int bucket = (end - first) / buckets;
            assertThat(rows).isSorted();
            assertThat(rows[0]).isBetween(first - bucket, first + bucket);
            assertThat(rows[rows.length - 1]).isBetween(end - 1 - bucket, end + bucket);
            assertThat(rows.length).isLessThan(4 * buckets + 5);
            assertThat(kept.getMin()).isLessThanOrEqualTo(all.getMin());
            assertThat(kept.getMax()).isGreaterThanOrEqualTo(all.getMax());
        }
    }
}
