package org.lodeline.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lodeline.testbasics.Program;
import org.lodeline.testsupport.Csv;
import org.lodeline.testsupport.Lodeline;

/** What an update keeps, and what it says, on a simulated job of four days. */
class UpdateTest {
    private static final int MUTED = 64;

    @TempDir
    private Path folder;

    private Path logs;
    private Path survey;

    @BeforeEach
    void name() {
        logs = folder.resolve("logs");
        survey = folder.resolve("out/project.survey");
    }

    private Program update(Object... options) {
        List<Object> words = new ArrayList<>(List.of("process", logs, "--out", survey.getParent(), "--update"));
        words.addAll(List.of(options));
        Program program = Lodeline.run(words.toArray());
        assertThat(program.status()).as(program.err()).isZero();
        return program;
    }

    private void writeDays(int count) throws IOException {
        for (int day = 1; day <= count; day++) {
            TowedDays.write(logs, day);
        }
    }

    private Csv targets() {
        return Csv.of(survey, "--item", "targets");
    }

    private int stepOf(String command) {
        List<String> log = Lodeline.output("log", survey)
                .lines()
                .map(line -> line.split(" ", 2)[0])
                .toList();
        assertThat(log).contains(command);
        return log.indexOf(command) + 1;
    }

    private List<Double> mutedFields() {
        Csv lines = Csv.of(survey);
        double[] flags = lines.numbers("flags");
        double[] fields = lines.numbers("total_field");
        List<Double> muted = new ArrayList<>();
        for (int row = 0; row < flags.length; row++) {
            if (((int) flags[row] & MUTED) != 0) {
                muted.add(fields[row]);
            }
        }
        return muted;
    }

    @Test
    void aJobThatStartsWithOneLineEndsAsOneRunWouldAndSaysWhatIsNew() throws IOException {
        TowedDays.write(logs, 1, 1);
        update("--layback", 20);
        assertThat(folder.resolve("out/anomaly.tif")).doesNotExist();
        assertThat(update().out()).contains("no new readings", "are up to date");

        writeDays(2);
        // The third object shows from beside the second day's last line.
        assertThat(update().out()).contains("day1.csv has grown by 200 readings", "2 targets are new: 2, 3.");
        writeDays(4);
        assertThat(update().out()).contains("1 target is new: 4.");

        Lodeline.output("process", logs, "--layback", 20, "--out", folder.resolve("once"));
        assertThat(folder.resolve("out/anomaly.tif")).hasSameBinaryContentAs(folder.resolve("once/anomaly.tif"));
        assertThat(folder.resolve("out/flow.txt")).hasSameTextualContentAs(folder.resolve("once/flow.txt"));
        assertThat(folder.resolve("out/flow.txt"))
                .content()
                .contains("\nlag\n", "\nlevel ")
                .doesNotContain("--cell", "--noise-model");
        assertThat(targets().texts("id").get(TowedDays.rowOf(0, targets()))).isEqualTo("1");

        Lodeline.output("undo", survey);
        assertThat(targets().texts("id")).hasSize(3);
    }

    @Test
    void aReviewMovesWithItsAnomalyWhenTheLaybackIsPutRight() throws IOException {
        writeDays(4);
        update("--layback", 0, "--lag", 0);
        Csv wrong = targets();
        // The first line runs north, so without a layback its anomaly lies 20 m too far north.
        int row = wrong.texts("nearest_line").indexOf("day1.1");
        assertThat(TowedDays.metres(wrong, row)[1]).isCloseTo(50, within(2.0));
        String id = wrong.texts("id").get(row);
        Lodeline.output("edit-target", survey, "--id", id, "--class", "anchor", "--marker", "1:500001,5870052");
        Lodeline.output("add-target", survey, "--at", "500003,5870090", "--id", "buoy");

        assertThat(update("--layback", 20).out()).containsPattern("moved: .*" + id + " by (19|20|21) m");

        Csv right = targets();
        int found = TowedDays.rowOf(0, right);
        assertThat(List.of(right.texts("id").get(found), right.texts("class").get(found)))
                .containsExactly(id, "anchor");
        assertThat(right.texts("markers").get(found)).startsWith("1:500001,5870032");
        assertThat(right.texts("id")).hasSize(TowedDays.OBJECTS.size() + 1);
        assertThat(right.last("northing")).isEqualTo(5_870_090);
    }

    @Test
    void theUsersChangesToTheStepsOutliveNewData() throws IOException {
        writeDays(2);
        update("--layback", 20);
        Lodeline.output(
                "revise", survey, "--step", "grid", "--to", "grid --channel residual --name anomaly --cell 0.5");
        Lodeline.output("revise", survey, "--step", "detectability", "--remove");
        Lodeline.output(
                "revise", survey, "--step", stepOf("igrf"), "--insert", "filter --kind median --by time --width 1");
        Lodeline.output("contour", survey, "--grid", "anomaly");

        TowedDays.write(logs, 3);
        update();

        String info = Lodeline.output("info", survey);
        assertThat(info).contains("0.5 m apart", "contours").doesNotContain("detectability", "out of date");
        assertThat(Csv.of(survey, "--item", "day3.2").texts("filtered")).doesNotContain("");
        assertThat(stepOf("filter")).isEqualTo(stepOf("igrf") - 1);

        update("--cell", 2);
        assertThat(Lodeline.output("info", survey)).contains("2 m apart");
    }

    @Test
    void aMuteKeepsItsReadingsWhenLinesAreRenamedAndTheClockIsCorrected() throws IOException {
        Path log = TowedDays.write(logs, 1);
        Files.writeString(log, Files.readString(log).replace("Z,", ","));
        update("--layback", 20);
        Lodeline.output("mute", survey, "--line", "day1.2", "--from-distance", 10, "--to-distance", 14);
        Lodeline.output(
                "mute", survey, "--from-time", TowedDays.timeOf(1, 1, 150), "--to-time", TowedDays.timeOf(1, 1, 153));
        List<Double> muted = mutedFields();
        assertThat(muted).hasSizeBetween(12, 13);

        Lodeline.output(
                "revise", survey, "--step", stepOf("despike"), "--insert", "divide-line --line day1.2 --at-reading 25");
        assertThat(mutedFields()).isEqualTo(muted);
        update("--utc-offset", 2);
        assertThat(Csv.of(survey).texts("time").get(0)).contains("T06:00");
        assertThat(mutedFields()).isEqualTo(muted);
    }

    @Test
    void aDecisionWhoseReadingsHaveGoneIsKeptUntilTheyAreBack() throws IOException {
        writeDays(2);
        update("--layback", 20);
        String id = targets().texts("id").get(TowedDays.rowOf(1, targets()));
        Lodeline.output("edit-target", survey, "--id", id, "--status", "accepted");
        Lodeline.output("mute", survey, "--line", "day2.2", "--to-reading", 7);

        Program revised =
                Lodeline.run("revise", survey, "--step", 1, "--to", "import '" + logs.resolve("day1.csv") + "'");

        assertThat(revised.status()).isZero();
        assertThat(revised.err()).contains("no longer in the survey: mute");
        assertThat(Lodeline.output("decisions", survey)).containsPattern("1: mute .*does not match");
        assertThat(mutedFields()).isEmpty();

        update();
        assertThat(mutedFields()).hasSize(7);
        int row = TowedDays.rowOf(1, targets());
        assertThat(List.of(
                        targets().texts("id").get(row),
                        targets().texts("status").get(row)))
                .containsExactly(id, "accepted");
        assertThat(Lodeline.output("decisions", survey)).doesNotContain("does not match");

        Lodeline.output("decisions", survey, "--forget", 1);
        assertThat(mutedFields()).isEmpty();
    }

    @Test
    void aChangedInputIsNamedAndReadAgainOnlyWhenAsked() throws IOException {
        writeDays(2);
        update("--layback", 20);
        TowedDays.write(logs, 2, 1);

        assertThat(Lodeline.run("update", survey).err()).containsPattern("have changed.*day2.csv");
        assertThat(Csv.of(survey).lineNames()).hasSize(4);

        assertThat(update().err()).containsPattern("day2.csv has changed .*400 readings.*200 readings");
        assertThat(Csv.of(survey).lineNames()).hasSize(3);
    }

    @Test
    void anEditOfTheBaseStationPutsTheDiurnalCorrectionOutOfDate() throws IOException {
        writeDays(1);
        writeBase(logs.resolve("base.csv"), 6);
        update("--layback", 20);
        assertThat(diurnalRange()).isCloseTo(6, within(0.1));

        Lodeline.output(
                "base-station", survey, "--from-time", "2024-05-01T07:57:00Z", "--to-time", "2024-05-01T08:03:30Z");
        assertThat(Lodeline.output("info", survey))
                .containsPattern("targets: .*out of date")
                .contains("came after diurnal");
        Lodeline.output("update", survey);

        assertThat(diurnalRange()).isLessThan(0.1);
        assertThat(Lodeline.output("info", survey)).doesNotContain("out of date");
    }

    @Test
    void aFileThatAnOptionNamesIsReadAgainIfItHasChanged() throws IOException {
        writeDays(1);
        update("--layback", 20);
        Path base = writeBase(folder.resolve("base.csv"), 6);
        Lodeline.output("revise", survey, "--step", "diurnal", "--to", "diurnal --base '" + base + "'");

        writeBase(base, 2);
        assertThat(update().err()).contains("base.csv has changed since diurnal read it");
        assertThat(diurnalRange()).isCloseTo(2, within(0.1));

        Files.delete(base);
        assertThat(update().err()).contains("base.csv is gone");
    }

    /** Writes a base station's log, in which a lorry passes while the first line is run. */
    private static Path writeBase(Path file, double lorryNanotesla) throws IOException {
        long start = TowedDays.timeOf(1, 1, 1).getEpochSecond() - 600;
        return Csv.write(
                file,
                "time,total_field",
                200,
                row -> List.of(
                        Instant.ofEpochSecond(start + 10L * row),
                        49_000 + 0.01 * Math.sin(row) + lorryNanotesla * Math.exp(-Math.pow((row - 62) / 4.0, 2))));
    }

    @Test
    void lineamentsFromAFileStayInPlaceWithoutItAndInAnotherSystem() throws IOException {
        writeDays(1);
        update("--layback", 20);
        Path file = Files.writeString(
                folder.resolve("lineaments.dat"), "#magnetic\n500002 5870010\n500004 5870050\n#END\n");
        Lodeline.output("lineament", survey, "--file", file);
        Files.delete(file);

        Lodeline.output("setup", survey, "--crs", "EPSG:23031");

        assertThat(TowedDays.metres(Csv.of(survey, "--item", "lineaments"), 1))
                .containsExactly(new double[] {4, 50}, within(0.01));
    }

    @Test
    void aSavedFlowBringsItsOwnDecisionsBackAfterARestartAndNoneTwice() throws IOException {
        writeDays(2);
        update("--layback", 20);
        Lodeline.output("add-target", survey, "--at", "500003,5870090");
        Lodeline.output("lineament", survey, "--points", "500002,5870010 500004,5870050");
        String decisions = Lodeline.output("decisions", survey);
        Path flow = folder.resolve("saved.txt");
        Lodeline.output("save-flow", survey, "--out", flow);

        Lodeline.output("restart", survey);
        Lodeline.output("run", flow, "--survey", survey);

        assertThat(Lodeline.output("decisions", survey)).isEqualTo(decisions);
    }

    private double diurnalRange() {
        DoubleSummaryStatistics removed =
                Arrays.stream(Csv.of(survey).numbers("removed_diurnal")).summaryStatistics();
        return removed.getMax() - removed.getMin();
    }

    @Test
    void aResultThatLeftLinesOutStaysOutOfDate() throws IOException {
        writeDays(2);
        update("--layback", 20);
        Lodeline.output(
                "calculate",
                survey,
                "--name",
                "doubled",
                "--expression",
                "2 * anomaly",
                "--line",
                "day1.1",
                "--line",
                "day1.2");

        Lodeline.output("grid", survey, "--channel", "doubled", "--cell", 1);
        Lodeline.output("update", survey);
        assertThat(Lodeline.output("info", survey)).containsPattern("doubled: .*out of date");

        Lodeline.output("grid", survey, "--channel", "doubled", "--cell", 1, "--line", "day1.1", "--line", "day1.2");
        assertThat(Lodeline.output("info", survey)).doesNotContain("out of date");
    }

    @Test
    void goingBackToTheOriginalDataSetsTheDecisionsAside() throws IOException {
        writeDays(2);
        update("--layback", 20);
        Lodeline.output("edit-target", survey, "--id", 2, "--rename", "Bomb");
        Lodeline.output("mute", survey, "--line", "day2.2", "--to-reading", 7);
        List<Double> muted = mutedFields();

        assertThat(Lodeline.output("restart", survey)).contains("keeps 2 decisions");
        assertThat(Csv.of(survey).names()).doesNotContain("flags");
        for (String step : List.of("layback", "split-lines", "igrf", "find-targets")) {
            Lodeline.output(step, survey);
        }
        assertThat(targets().texts("id")).startsWith("1", "Bomb");
        Lodeline.output("update", survey);
        assertThat(mutedFields()).isEqualTo(muted);
    }
}
