package org.lodeline.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Line2D;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The quick ways to a quantile and to crossings, against the plain ones; and the helpers for large surveys. */
class LargeWorkTest {
    @Test
    void aQuantileIsThatOfTheSortedValues() {
        Random random = new Random(1);
        for (int trial = 0; trial < 2000; trial++) {
            int distinct = 1 << random.nextInt(16);
            double[] values = random.ints(1 + random.nextInt(400), 0, distinct)
                    .asDoubleStream()
                    .toArray();
            double[] sorted = Arrays.stream(values).sorted().toArray();
            double rank = random.nextInt(9) / 8.0 * (values.length - 1);
            double expected = sorted[(int) rank] + rank % 1 * (sorted[(int) Math.ceil(rank)] - sorted[(int) rank]);
            assertThat(Statistics.quantile(
                            trial % 5 == 0 ? sorted : values, rank == 0 ? 0 : rank / (values.length - 1)))
                    .isCloseTo(expected, within(1e-6));
        }
    }

    /**
     * The tracks are straight, gently bent or tangled, have gaps, and take steps over 500 m so that no loop is jitter.
     */
    @Test
    void theCrossingsAreThoseOfEveryPairOfSteps() {
        int total = 0;
        for (int seed = 0; seed < 40; seed++) {
            Random random = new Random(seed);
            List<Track> tracks = Stream.generate(() -> wander(random, Math.pow(4, -random.nextInt(6))))
                    .limit(6)
                    .toList();
            List<List<Integer>> expected = new ArrayList<>();
            for (int one = 0; one < tracks.size(); one++) {
                for (int other = one; other < tracks.size(); other++) {
                    addCrossings(tracks, one, other, expected);
                }
            }
            assertThat(new CrossingFinder(tracks, track -> 5000).find(() -> {}))
                    .map(found -> List.of(
                            found.first().track(),
                            found.first().reading(),
                            found.second().track(),
                            found.second().reading()))
                    .containsExactlyInAnyOrderElementsOf(expected);
            total += expected.size();
        }
        assertThat(total).isGreaterThan(1000);
    }

    private static void addCrossings(List<Track> tracks, int one, int other, List<List<Integer>> crossings) {
        Track a = tracks.get(one);
        Track b = tracks.get(other);
        for (int i = 0; i + 1 < a.size(); i++) {
            for (int j = one == other ? i + 2 : 0; j + 1 < b.size(); j++) {
                if (a.distance(i, i + 1) <= 5000
                        && b.distance(j, j + 1) <= 5000
                        && Line2D.linesIntersect(
                                a.easting(i),
                                a.northing(i),
                                a.easting(i + 1),
                                a.northing(i + 1),
                                b.easting(j),
                                b.northing(j),
                                b.easting(j + 1),
                                b.northing(j + 1))) {
                    crossings.add(List.of(one, i, other, j));
                }
            }
        }
    }

    private static Track wander(Random random, double turnRadians) {
        double[] eastings = new double[300];
        double[] northings = new double[300];
        double course = 7 * random.nextDouble();
        eastings[0] = 500_000 + 40_000 * random.nextDouble() - 60_000 * Math.sin(course);
        northings[0] = 6_000_000 + 40_000 * random.nextDouble() - 60_000 * Math.cos(course);
        for (int i = 1; i < eastings.length; i++) {
            course += turnRadians * random.nextGaussian();
            double step = random.nextInt(100) == 0 ? 6000 : 600;
            eastings[i] = eastings[i - 1] + step * Math.sin(course);
            northings[i] = northings[i - 1] + step * Math.cos(course);
        }
        return new Track(eastings, northings);
    }

    @Test
    void resultsComeInOrderFromNestedWorkAndTheFirstFailureIsThrown() {
        assertThat(InOrder.map(50, outer -> InOrder.map(20, inner -> 20 * outer + inner)).stream()
                        .flatMap(List::stream))
                .isEqualTo(IntStream.range(0, 1000).boxed().toList());
        assertThatThrownBy(() -> InOrder.map(100, index -> Objects.checkIndex(index, 30)))
                .hasMessageContaining("Index 30 ");
    }

    @Test
    void spilledValuesAreOutsideTheHeapAndCanBeChanged() {
        Spill spill = new Spill(Long.MAX_VALUE);
        List<DoubleBuffer> kept = IntStream.range(0, 4)
                .mapToObj(part -> spill.keep(new Random(part).doubles(3_000_000).toArray()))
                .toList();
        kept.get(1).put(5, -1);
        for (int part = 0; part < kept.size(); part++) {
            double[] expected = new Random(part).doubles(3_000_000).toArray();
            expected[5] = part == 1 ? -1 : expected[5];
            assertThat(kept.get(part).isDirect() && kept.get(part).equals(DoubleBuffer.wrap(expected)))
                    .isTrue();
        }
    }
}
