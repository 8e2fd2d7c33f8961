package org.lodeline.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lodeline.testsupport.Csv;
import org.lodeline.testsupport.Lodeline;

/** Data that come late, out of order or twice, in surveys that are built step by step. */
class LateDataTest {
    @TempDir
    private Path folder;

    private Path logs;
    private Path survey;

    @BeforeEach
    void create() throws IOException {
        logs = Files.createDirectory(folder.resolve("logs"));
        survey = folder.resolve("job.survey");
        Lodeline.output("new", survey);
    }

    /** Writes lines L1, L2... of an anomaly with no times. Each block lies 100 m east of the one before. */
    private Path writeUntimed(String name, int block, int lines) throws IOException {
        Random random = new Random(block);
        return Csv.write(
                logs.resolve(name),
                "line,easting,northing,anomaly",
                50 * lines,
                row -> List.of(
                        "L" + (1 + row / 50),
                        100 * block + row / 50,
                        row % 50,
                        Math.round(1000 * random.nextGaussian()) / 1000.0));
    }

    private List<Double> flaggedEastings() {
        Csv lines = Csv.of(survey);
        double[] flags = lines.numbers("flags");
        double[] eastings = lines.numbers("easting");
        return IntStream.range(0, flags.length)
                .filter(row -> flags[row] > 0)
                .mapToObj(row -> eastings[row])
                .distinct()
                .toList();
    }

    @Test
    void decisionsStayWithTheirReadingsWhenAnotherFileTakesTheLinesNames() throws IOException {
        Path ninth = writeUntimed("day9.csv", 9, 4);
        Lodeline.output("import", survey, logs);
        Lodeline.output("exclude-lines", survey, "--line", "L2");
        Lodeline.output("mute", survey, "--line", "L3", "--to-reading", 5);
        Lodeline.output("remove", survey, "--item", "L4");
        Lodeline.output("calculate", survey, "--name", "doubled", "--expression", "2 * anomaly", "--line", "L1");
        Path tenth = writeUntimed("day10.csv", 10, 4);

        Lodeline.output("revise", survey, "--step", "import", "--to", "import '" + logs + "' --decimal point");
        assertThat(Csv.of(survey).lineNames()).startsWith("L1", "L2", "L3", "day10:L1");

        Lodeline.output("revise", survey, "--step", "import", "--to", "import '" + ninth + "'");
        Lodeline.output("revise", survey, "--step", "import", "--insert", "import '" + tenth + "'");
        assertThat(flaggedEastings()).containsExactly(901.0, 902.0);
        assertThat(Csv.of(survey).numbers("easting")).contains(1003).doesNotContain(903);
        assertThat(Lodeline.output("decisions", survey)).doesNotContain("does not match");
    }

    @Test
    void aStepThatNamesALineFollowsItWhenTheLinesAreRenumbered() throws IOException {
        Lodeline.output("import", survey, writeUntimed("day9.csv", 9, 2));
        Lodeline.output("calculate", survey, "--name", "doubled", "--expression", "2 * anomaly", "--line", "L1");
        Lodeline.output("exclude-lines", survey, "--line", "L2");

        Lodeline.output("revise", survey, "--step", 1, "--insert", "import '" + writeUntimed("day8.csv", 8, 2) + "'");

        assertThat(Lodeline.output("log", survey)).contains("--line day9:L1", "exclude-lines --line day9:L2");
        assertThat(flaggedEastings()).containsExactly(901.0);
    }

    @Test
    void aFileWithNoTimesThatRepeatsAnotherIsNamed() throws IOException {
        Lodeline.output("import", survey, writeUntimed("monday.csv", 1, 2));

        assertThat(Lodeline.run("update", survey, writeUntimed("tuesday.csv", 1, 3))
                        .err())
                .containsPattern("100 readings of .*tuesday.csv.* as monday.csv");

        assertThat(Csv.of(survey).lineNames()).containsExactly("L1", "L2", "L3");
    }

    @Test
    void aStepThatIsRepeatedByHandMustReachEveryNewLineAsOftenAsItWasMissed() throws IOException {
        Lodeline.output("import", survey, writeUntimed("day1.csv", 1, 2));
        List<String> expressions = List.of("anomaly + 1000", "level - 990");
        expressions.forEach(
                expression -> Lodeline.output("calculate", survey, "--name", "level", "--expression", expression));
        Lodeline.output("import", survey, writeUntimed("day2.csv", 2, 2));

        Lodeline.output("calculate", survey, "--name", "level", "--expression", expressions.get(0));
        assertThat(Lodeline.output("info", survey)).contains("came after calculate");
        Lodeline.output(
                "calculate", survey, "--name", "level", "--expression", expressions.get(1), "--line", "day2:L1");
        assertThat(Lodeline.output("info", survey)).contains("came after calculate");
        Lodeline.output(
                "calculate", survey, "--name", "level", "--expression", expressions.get(1), "--line", "day2:L2");
        assertThat(Lodeline.output("info", survey)).doesNotContain("came after");
    }

    @Test
    void aMuteWithAnOpenEndDoesNotSwallowTheNextDay() throws IOException {
        Lodeline.output("import", survey, TowedDays.write(logs, 1));
        Lodeline.output("mute", survey, "--from-time", TowedDays.timeOf(1, 2, 191));
        Lodeline.output("mute", survey, "--to-reading", 3);

        Lodeline.output("update", survey, TowedDays.write(logs, 2));

        assertThat(Arrays.stream(Csv.of(survey).numbers("flags")).filter(flags -> flags > 0))
                .hasSize(13);
    }

    private Path writeZoneless(int day, int lines) throws IOException {
        Path log = TowedDays.write(logs, day, lines);
        return Files.writeString(log, Files.readString(log).replace("Z,", ","));
    }

    private List<String> firstHours() {
        return Csv.of(survey).lineNames().stream()
                .map(line -> Csv.of(survey, "--item", line).texts("time").get(0).substring(11, 13))
                .toList();
    }

    @Test
    void theFirstImportsOptionsReachTheLaterDaysButForOneThatHasItsOwn() throws IOException {
        writeZoneless(1, 1);
        Lodeline.output("import", survey, logs);
        writeZoneless(2, 2);
        Lodeline.output("update", survey, logs);
        Path third = writeZoneless(3, 2);
        Lodeline.output("update", survey, third);
        Lodeline.output("revise", survey, "--step", 3, "--to", "import '" + third + "' --utc-offset 1");

        Lodeline.output("revise", survey, "--step", 1, "--to", "import '" + logs + "' --utc-offset 2");
        assertThat(firstHours()).containsExactly("06", "06", "07");

        writeZoneless(1, 2);
        Lodeline.output("update", survey, logs);
        assertThat(firstHours()).containsExactly("06", "06", "07");
    }

    @Test
    void aJobWhoseLogsHaveMovedGoesOn() throws IOException {
        writeZoneless(1, 1);
        Lodeline.output("import", survey, logs);
        logs = Files.move(logs, folder.resolve("moved"));

        for (int day = 2; day <= 3; day++) {
            writeZoneless(day, 2);
            Lodeline.output("update", survey, logs);
            String first = Lodeline.output("log", survey, "--given")
                    .lines()
                    .findFirst()
                    .orElseThrow();
            Lodeline.output(
                    "revise",
                    survey,
                    "--step",
                    1,
                    "--to",
                    first.replaceFirst(" --utc-offset \\d", "") + " --utc-offset " + day);
        }

        assertThat(firstHours()).containsExactly("05", "05", "05");
    }

    @Test
    void anEditOfTheBaseStationFollowsItsReadingsWhenItsClockIsCorrected() throws IOException {
        Random random = new Random(4);
        Instant start = Instant.parse("2024-05-01T07:00:00Z");
        Path base = Csv.write(
                logs.resolve("base.csv"),
                "time,total_field",
                700,
                row -> List.of(
                        start.plusSeconds(10L * row + 1).toString().replace("Z", ""),
                        49_000 + random.nextInt(50) / 100.0));
        Lodeline.output("import", survey, base);
        Lodeline.output(
                "base-station", survey, "--from-time", "2024-05-01T08:00:00Z", "--to-time", "2024-05-01T08:05:00Z");
        List<String> flags = Csv.of(survey, "--item", "base").texts("flags");

        Lodeline.output("revise", survey, "--step", 1, "--to", "import '" + base + "' --utc-offset 0.25");

        assertThat(Csv.of(survey, "--item", "base").texts("flags"))
                .contains("64")
                .isEqualTo(flags);
    }

    @Test
    void aListThatIsRemovedAndMadeAgainInAnotherSystemKeepsItsIdsAndReview() throws IOException {
        Lodeline.output("import", survey, TowedDays.write(logs, 1), TowedDays.write(logs, 2));
        for (String step : List.of(
                "layback --layback 20",
                "split-lines",
                "igrf",
                "find-targets",
                "edit-target --id 2 --rename Bomb",
                "setup --title Bay --crs EPSG:32631",
                "add-target --at 500001,5870030",
                "remove --item targets",
                "find-targets",
                "setup --crs EPSG:23031")) {
            List<Object> words = new ArrayList<>(List.of(step.split(" ")));
            words.add(1, survey);
            Lodeline.output(words.toArray());
        }

        Csv targets = Csv.of(survey, "--item", "targets");
        assertThat(targets.texts("id")).containsExactly("1", "Bomb", "3", "4");
        assertThat(targets.texts("doubts").get(TowedDays.rowOf(0, targets))).contains("near a manual target");
        assertThat(TowedDays.metres(targets, 3)).containsExactly(new double[] {1, 30}, within(0.02));
        Path again = folder.resolve("again.survey");
        Lodeline.output(
                "run",
                Files.writeString(folder.resolve("exact.txt"), Lodeline.output("log", survey)),
                "--survey",
                again);
        assertThat(Csv.of(again, "--item", "targets")).isEqualTo(targets);
    }
}
