package org.lodeline.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LineFiltersTest {
    private static final double[] PLACES =
            IntStream.rangeClosed(0, 2000).mapToDouble(i -> 0.25 * i).toArray();

    /** The index of the reading at 250 m, far from both ends. */
    private static final int MIDDLE = 1000;

    private static double[] cosine(double wavelength) {
        return Arrays.stream(PLACES)
                .map(x -> Math.cos(2 * Math.PI * (x - 250) / wavelength))
                .toArray();
    }

    /** The window leaves out 0.3% of the Gaussian's weight, which can move the gain by twice that. */
    @ParameterizedTest
    @ValueSource(doubles = {20, 40, 120})
    void theLowPassHasAGaussiansGainAndHalvesItsWavelength(double wavelength) {
        assertThat(new LineFilters(PLACES, 1).lowPass(cosine(wavelength), 40)[MIDDLE])
                .isCloseTo(Math.pow(0.5, Math.pow(40 / wavelength, 2)), within(0.006));
    }

    /** Second differences over 80 or more readings a wave are good to about a thousandth. */
    @ParameterizedTest
    @ValueSource(doubles = {20, 40, 120})
    void theSplineHasAFourthOrderGain(double wavelength) {
        double[] weights = new double[PLACES.length];
        Arrays.fill(weights, 1);

        assertThat(new SmoothingSpline(PLACES, 40).fit(cosine(wavelength), weights)[MIDDLE])
                .isCloseTo(1 / (1 + Math.pow(40 / wavelength, 4)), within(0.001));
    }

    /** Both filters are exact for a straight line, so only rounding is allowed for. */
    @Test
    void aSlopeIsKeptToItsEndsAndNoWindowCrossesAGap() {
        double[] places = Arrays.stream(PLACES).map(x -> x < 250 ? x : x + 2).toArray();
        double[] values =
                Arrays.stream(places).map(x -> x < 250 ? 0.3 * x : 900 - x).toArray();
        LineFilters filters = new LineFilters(places, 1);

        assertThat(filters.gaussian(values, 30)).containsExactly(values, within(1e-9));
        assertThat(filters.median(values, 30)).containsExactly(values, within(1e-9));
    }

    @Test
    void aMedianRemovesASpikeAndKeepsAStep() {
        assertThat(new LineFilters(new double[] {0, 1, 2, 3, 4, 5, 6}, 1).median(new double[] {0, 9, 0, 0, 4, 4, 4}, 2))
                .containsExactly(0, 0, 0, 0, 4, 4, 4);
    }
}
