package org.lodeline.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lodeline.testbasics.SharedData;
import org.lodeline.testsupport.Csv;
import org.lodeline.testsupport.Lodeline;

/** The shared cases of a job that goes on for days. They hold three objects, which a sound run finds to 0.1 m. */
class DaysTest {
    @TempDir
    private Path folder;

    private static Path input(String name) {
        return SharedData.path("../cases/days/" + name);
    }

    private Path survey() {
        return folder.resolve("out/project.survey");
    }

    private Csv targets() {
        return Csv.of(survey(), "--item", "targets");
    }

    private void assertAllThreeFound() throws IOException {
        Csv truth = new Csv(Files.readString(input("../three-objects.csv")));
        Csv targets = targets();
        assertThat(targets.texts("id")).hasSize(3);
        for (int object = 0; object < 3; object++) {
            double nearest = Double.POSITIVE_INFINITY;
            for (int row = 0; row < 3; row++) {
                nearest = Math.min(
                        nearest,
                        Math.hypot(
                                targets.numbers("easting")[row] - truth.numbers("easting_32619")[object],
                                targets.numbers("northing")[row] - truth.numbers("northing_32619")[object]));
            }
            assertThat(nearest).isLessThan(0.1);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aDayThatIsImportedLateIsTreatedAsTheFirstWas(boolean partlyByHand) throws IOException {
        Lodeline.output("process", input("day1.csv"), "--layback", 20, "--out", folder.resolve("out"));
        assertThat(Lodeline.run("import", survey(), input("day2.csv")).err()).contains("came after layback");
        if (partlyByHand) {
            Lodeline.output("igrf", survey());
            Lodeline.output("remove-background", survey());
            Lodeline.output("find-targets", survey());
        }
        assertThat(Lodeline.output("info", survey())).containsPattern("targets: .*out of date");

        Lodeline.output("update", survey());

        assertAllThreeFound();
        assertThat(Lodeline.output("info", survey())).doesNotContain("out of date");
    }

    @Test
    void overwritingKeepsTheReviewAndACopyOfTheSurvey() throws IOException {
        Path out = folder.resolve("out");
        Lodeline.output("process", input("survey.csv"), "--out", out);
        Lodeline.output("edit-target", survey(), "--id", 2, "--status", "rejected", "--comment", "a | b @ 5%");
        Lodeline.output("mute", survey(), "--line", "L1", "--to-reading", 4);

        assertThat(Lodeline.output("process", input("survey.csv"), "--out", out, "--overwrite"))
                .contains("taken over", "Kept");

        assertThat(Files.readString(out.resolve("targets.csv"))).contains("rejected,,a | b @ 5%");
        assertThat(Csv.of(survey()).numbers("flags")).startsWith(64, 64, 64, 64, 0);
        Lodeline.output("process", input("survey.csv"), "--out", out, "--overwrite", "--drop-decisions");
        assertThat(targets().texts("status")).containsOnly("");
    }

    @ParameterizedTest
    @ValueSource(strings = {"revise", "setup", "process"})
    void aManualTargetStaysWhereItIsOnTheEarth(String command) {
        Lodeline.output("process", input("survey.csv"), "--out", folder.resolve("out"));
        Lodeline.output("add-target", survey(), "--at", "290410,4563950");
        Lodeline.output("edit-target", survey(), "--id", 1, "--status", "accepted");
        Csv before = targets();

        switch (command) {
            case "revise" ->
                Lodeline.output(
                        "revise",
                        survey(),
                        "--step",
                        1,
                        "--to",
                        "import '" + input("survey.csv") + "' --crs EPSG:26719");
            case "setup" -> Lodeline.output("setup", survey(), "--crs", "EPSG:26719");
            default ->
                Lodeline.output(
                        "process",
                        input("survey.csv"),
                        "--out",
                        folder.resolve("out"),
                        "--update",
                        "--crs",
                        "EPSG:26719");
        }

        Csv after = targets();
        assertThat(after.last("lon")).isCloseTo(-71.499564, within(1e-6));
        assertThat(after.last("lat")).isCloseTo(41.199804, within(1e-6));
        assertThat(Math.abs(after.last("northing") - 4_563_950)).isGreaterThan(100);
        for (String column : List.of("id", "status", "doubts")) {
            assertThat(after.texts(column)).isEqualTo(before.texts(column));
        }
    }

    @Test
    void theLinesOfALogThatWasMovedAwayStayAndItIsNamed() throws IOException {
        Path logs = Files.createDirectory(folder.resolve("logs"));
        for (String name : List.of("day1.csv", "day2.csv")) {
            Files.copy(input(name), logs.resolve(name));
        }
        Lodeline.output("process", logs, "--layback", 20, "--out", folder.resolve("out"));
        Csv before = Csv.of(survey());
        Files.move(logs.resolve("day1.csv"), folder.resolve("archived.csv"));

        assertThat(Lodeline.run("revise", survey(), "--step", 1, "--to", "import '" + logs + "' --utc-offset 0")
                        .err())
                .containsPattern("gone.*day1.csv");

        assertThat(Csv.of(survey())).isEqualTo(before);
        assertAllThreeFound();
    }
}
