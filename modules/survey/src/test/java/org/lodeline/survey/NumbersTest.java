package org.lodeline.survey;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class NumbersTest {
    /** Half of the numbers end in a 5 just after the last decimal, where binary and decimal rounding part. */
    @Test
    void aNumberIsRoundedAsItsDecimalDigitsAre() {
        Random random = new Random(1);
        for (int trial = 0; trial < 50_000; trial++) {
            int decimals = random.nextInt(12);
            double size = random.nextGaussian() * Math.pow(10, random.nextInt(18) - 2);
            double value = trial % 2 == 0
                    ? size / Math.pow(10, decimals)
                    : BigDecimal.valueOf(10 * (long) size + 5, decimals + 1).doubleValue();
            Double expected = BigDecimal.valueOf(value)
                    .setScale(decimals, RoundingMode.HALF_EVEN)
                    .doubleValue();

            assertThat(Double.valueOf(Numbers.round(value, decimals))).isEqualTo(expected);
        }
    }

    @Test
    void onlyTheNamesThatAreLeftOutAreCounted() {
        List<String> names = List.of("3", "7", "9");

        assertThat(Numbers.abridged(names, 3)).isEqualTo("3, 7, 9");
        assertThat(Numbers.abridged(names, 2)).isEqualTo("3, 7 and 1 more");
    }
}
