package org.lodeline.corrections.heading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lodeline.survey.Channel;
import org.lodeline.survey.Line;
import org.lodeline.survey.Table;

class HeadingMethodsTest {
    @Test
    void matchingQuantilesUndoesAGainAndAnOffset() {
        double[] reference = new Random(1).doubles(200).toArray();
        QuantileMatch match = new QuantileMatch(
                Arrays.stream(reference).map(value -> 2 * value + 5).toArray(), reference);

        // The map is linear, so interpolating between the quantiles leaves only rounding.
        assertThat(6.2 - match.excess(6.2)).isCloseTo(0.6, within(1e-12));
        assertThat(match.excess(1000)).isEqualTo(match.excess(7));
        assertThat(match.excess(Double.NaN)).isNaN();
    }

    private static double effect(double degrees) {
        double heading = Math.toRadians(degrees);
        return 3 * Math.cos(heading) - 2 * Math.sin(heading) + Math.cos(2 * heading) + 0.5 * Math.sin(2 * heading);
    }

    /** Returns a line that runs north over a sloping field, while its carrier points another way. */
    private static Line line(int number) {
        double[] northings = IntStream.range(0, 20).asDoubleStream().toArray();
        double heading = 135.0 * number % 360;
        return new Line(
                "L" + number,
                new Line.Settings("log", false),
                new Table(List.of(
                        Channel.ofNumbers(
                                "easting",
                                "m",
                                Arrays.stream(northings)
                                        .map(northing -> 5.0 * number)
                                        .toArray()),
                        Channel.ofNumbers("northing", "m", northings),
                        Channel.ofNumbers(
                                "heading",
                                "deg",
                                Arrays.stream(northings)
                                        .map(northing -> heading)
                                        .toArray()),
                        Channel.ofNumbers(
                                "anomaly",
                                "nT",
                                Arrays.stream(northings)
                                        .map(northing -> 0.4 * number + 0.1 * northing + effect(heading))
                                        .toArray()))));
    }

    @Test
    void theFunctionOfHeadingIsRecoveredOverASlope() {
        List<Line> lines =
                IntStream.range(0, 17).mapToObj(HeadingMethodsTest::line).toList();

        HeadingFunction function =
                new HeadingFunction(lines, 1, line -> line.readings().numbers("anomaly"), 7.5);

        for (Line line : lines) {
            // The damping shrinks each term by 1% to 2%, and the effect reaches 4.5 nT.
            assertThat(function.effects(HeadingFunction.termsOf(line.readings()))[0])
                    .isCloseTo(effect(line.readings().numbers("heading")[0]), within(0.1));
        }
    }
}
