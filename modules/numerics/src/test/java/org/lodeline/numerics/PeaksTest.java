package org.lodeline.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class PeaksTest {
    private static final GridGeometry GEOMETRY = new GridGeometry(80, 60, 0, 0, 1, 1);

    @Test
    void placesPeaksBetweenNodesHighestFirstAndOmitsLowOnes() {
        Grid grid = Grid.of(
                GEOMETRY,
                (e, n) -> hill(e - 20.3, n - 30.6, 5) + hill(e - 55.8, n - 12.25, 9) + hill(e - 60, n - 45, 0.9));

        List<Peaks.Peak> peaks = Peaks.find(grid, 1, 0.2, 3);

        assertThat(peaks.stream()
                        .flatMapToDouble(peak -> DoubleStream.of(peak.easting(), peak.northing()))
                        .toArray())
                .containsExactly(new double[] {55.8, 12.25, 20.3, 30.6}, within(0.02));
    }

    @Test
    void twoSummitsAreOneHillUnlessTheDipOrTheDistanceSaysOtherwise() {
        Grid grid = Grid.of(GEOMETRY, (e, n) -> hill(e - 30, n - 30, 10) + hill(e - 40, n - 30, 9));

        // The saddle is at 0.52 of the lower summit.
        assertThat(Peaks.find(grid, 1, 0.4, 3)).hasSize(2);
        assertThat(Peaks.find(grid, 1, 0.6, 3)).hasSize(1);
        assertThat(Peaks.find(grid, 1, 0.4, 12)).hasSize(1);
    }

    @Test
    void aPlateauIsOnePeak() {
        assertThat(Peaks.find(Grid.of(GEOMETRY, (e, n) -> Math.min(4, hill(e - 30, n - 30, 10))), 1, 0.1, 0.5))
                .hasSize(1);
    }

    /** Two Gaussians convolve to one whose variance is the sum of theirs. */
    @Test
    void blurWidensAGaussianAsItShould() {
        Grid blurred = GaussianBlur.of(Grid.of(GEOMETRY, (e, n) -> hill(e - 40, n - 30, 25)), 4);

        assertThat(blurred.at(40, 30)).isCloseTo(25 * 9.0 / (9 + 16), within(0.05));
    }

    private static double hill(double east, double north, double height) {
        return height * Math.exp(-(east * east + north * north) / 18);
    }
}
