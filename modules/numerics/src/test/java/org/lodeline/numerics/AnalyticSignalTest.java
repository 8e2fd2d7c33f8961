package org.lodeline.numerics;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AnalyticSignalTest {
    private static final GridGeometry GEOMETRY = new GridGeometry(101, 128, -50, -48, 1, 0.75);
    private static final double BELOW = 5;

    @ParameterizedTest
    @ValueSource(doubles = {90, 55, 0, -30})
    void matchesTheGradientOfADipoleOnARegionalSlope(double inclination) {
        Grid field = Grid.of(GEOMETRY, (east, north) -> field(east, north, BELOW, inclination));
        Grid truth = gradientLength(inclination);

        assertThat(Fields.largestDifference(AnalyticSignal.of(field, done -> {}), truth))
                .isLessThan(0.002 * Statistics.summary(truth.values()).getMax());
    }

    @Test
    void keepsBlanksAndMakesNoRimAroundThem() {
        Grid field = Grid.of(
                GEOMETRY,
                (east, north) -> east + north > 30 || Math.hypot(east + 25, north) < 6
                        ? Double.NaN
                        : field(east, north, BELOW, 60));
        Grid truth = gradientLength(60);

        Grid signal = AnalyticSignal.of(field, done -> {});

        assertThat(Statistics.summary(signal.values()).getCount())
                .isEqualTo(Statistics.summary(field.values()).getCount());
        assertThat(Fields.largestDifference(signal, truth))
                .isLessThan(0.01 * Statistics.summary(truth.values()).getMax());
    }

    private static double field(double east, double north, double below, double inclination) {
        return 50_000 + 0.3 * east - 0.1 * north + Fields.dipole(east, north, below, 100, inclination);
    }

    /** Central differences of the closed form, over a millimetre. */
    private static Grid gradientLength(double inclination) {
        double h = 5e-4;
        return Grid.of(
                GEOMETRY,
                (e, n) -> Math.hypot(
                                Math.hypot(
                                        field(e + h, n, BELOW, inclination) - field(e - h, n, BELOW, inclination),
                                        field(e, n + h, BELOW, inclination) - field(e, n - h, BELOW, inclination)),
                                field(e, n, BELOW + h, inclination) - field(e, n, BELOW - h, inclination))
                        / (2 * h));
    }
}
