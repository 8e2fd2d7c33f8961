package org.lodeline.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TriangulationTest {
    @Test
    void givesAPlaneBackInsideItsPointsAndNothingOutside() {
        Random random = new Random(1);
        double[] eastings = random.doubles(500, 500_000, 500_100).toArray();
        double[] northings = random.doubles(500, 6_000_000, 6_000_100).toArray();
        DoubleBinaryOperator plane = (easting, northing) -> 0.3 * (easting - 500_000) - 0.1 * (northing - 6_000_000);
        double[] values = IntStream.range(0, 500)
                .mapToDouble(i -> plane.applyAsDouble(eastings[i], northings[i]))
                .toArray();
        Triangulation mesh = new Triangulation(eastings, northings);

        assertThat(mesh.linear(values, 500_040, 6_000_070, 50)).isCloseTo(5, within(1e-8));
        assertThat(mesh.linear(values, 500_040, 6_000_070, 0.1)).isNaN();
        assertThat(mesh.linear(values, 500_140, 6_000_070, 50)).isNaN();
        assertThat(mesh.nearest(eastings[7] + 1e-3, northings[7])).isEqualTo(7);
    }

    @Test
    void pointsOnALineOrTwiceAtOnePlaceDoNoHarm() {
        double[] values = {1, 2, 3, 3};

        assertThat(new Triangulation(new double[] {0, 1, 2, 3}, new double[4]).linear(values, 1, 0, 9))
                .isNaN();
        assertThat(new Triangulation(new double[] {0, 2, 0, 0}, new double[] {0, 0, 2, 2}).linear(values, 0.5, 0.5, 9))
                .isCloseTo(1.75, within(1e-12));
    }
}
