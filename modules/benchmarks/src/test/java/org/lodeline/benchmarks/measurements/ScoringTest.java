package org.lodeline.benchmarks.measurements;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lodeline.benchmarks.Bench;
import org.lodeline.testsupport.Csv;
import org.lodeline.testsupport.TargetScore;

class ScoringTest {
    /**
     * The site is 100 m square with one object. Picks 0.5 m apart each stand for a quarter of a square metre, and a
     * circle of 1 m holds 10 to 14 of them wherever it lies.
     */
    @Test
    void anObjectIsFoundByThePicksWithinAMetreOfIt() {
        ArraySurvey site = new ArraySurvey(10_000, 1);
        int finds = 0;
        for (double east = 8; east < 92; east += 0.5) {
            for (double north = 8; north < 92; north += 0.5) {
                String score = site.score("lon,lat\n" + (3.2 + east / 67_137) + "," + (53 + north / 111_286));
                finds += score.startsWith("1 targets; 1 of the 1 objects") ? 1 : 0;
            }
        }

        assertThat(finds).isBetween(10, 14);
        assertThat(site.score("lon,lat\n")).startsWith("0 targets; 0 of the 1 objects");
    }

    @Test
    void everyFlightLineIsWithheldInOneFoldAndNoTieLineInAny(@TempDir Path root) throws IOException {
        List<AirborneSurvey.Reading> readings = new ArrayList<>();
        for (int line = 0; line < 12; line++) {
            readings.add(new AirborneSurvey.Reading("L" + line, line >= 10, 100 * line - 30, 50, 0, line));
        }
        AirborneSurvey survey = new AirborneSurvey(readings);
        List<Double> withheld = new ArrayList<>();

        try (Bench bench = new Bench(root)) {
            for (int fold = 0; fold < AirborneSurvey.FOLDS; fold++) {
                survey.split(bench, fold);
                List<Double> values = Files.readAllLines(bench.file("withheld.txt")).stream()
                        .map(row -> Double.valueOf(row.split(" ", -1)[2]))
                        .toList();
                assertThat(Arrays.stream(new Csv(Files.readString(bench.file("kept.csv"))).numbers("anomaly")))
                        .hasSize(10)
                        .doesNotContainAnyElementsOf(values);
                withheld.addAll(values);
            }
        }

        assertThat(withheld).containsExactlyInAnyOrder(0.0, 1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 7.0, 8.0, 9.0);
        assertThat(survey.region(100)).isEqualTo("-R-100/1100/0/100 -I100");
    }

    @Test
    void twoListsAreComparedBothWays() {
        List<TargetScore.Point> updated = List.of(pickAt(0), pickAt(10), pickAt(20));
        List<TargetScore.Point> afresh = List.of(pickAt(0.1), pickAt(10.3), pickAt(22), pickAt(30));

        assertThat(UpdateBenchmarks.agreement(updated, afresh))
                .isEqualTo("Only in the updated list: 1; only in the fresh one: 2; the others are 0.200 m apart in"
                        + " the median, and 0.300 m at most");
    }

    private static TargetScore.Point pickAt(double east) {
        return new TargetScore.Point(east, 0, 1, 10, 20, 0.5);
    }
}
