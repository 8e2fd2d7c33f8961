package org.lodeline.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lodeline.flow.io.Checksum;
import org.lodeline.flow.io.OutputSet;
import org.lodeline.testbasics.Program;
import org.lodeline.testsupport.Lodeline;
import org.lodeline.testsupport.SmallSite;

/** The main job loses no file of the user's, and takes none of its own for data. */
class ResultFolderTest {
    @TempDir
    private static Path shared;

    private static Path site;
    private static Path track;

    @TempDir
    private Path folder;

    private Path out;
    private Path survey;

    @BeforeAll
    static void processOnce() throws IOException {
        site = SmallSite.write(shared);
        track = Files.write(
                shared.resolve("track.csv"), Files.readAllLines(site).subList(0, 200));
        Lodeline.output("process", site, "--out", shared.resolve("out"));
    }

    @BeforeEach
    void copyTheResults() throws IOException {
        out = Files.createDirectory(folder.resolve("out"));
        survey = out.resolve(ResultFolder.SURVEY);
        for (Path file : filesIn(shared.resolve("out"))) {
            Files.copy(file, out.resolve(file.getFileName()));
        }
    }

    private static List<Path> filesIn(Path top) throws IOException {
        try (Stream<Path> files = Files.walk(top)) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }

    private List<Path> kept() throws IOException {
        return filesIn(out.resolve("lodeline-kept"));
    }

    @Test
    void aReviewAndAChangedListAreKeptAndNamed() throws IOException {
        Lodeline.output("edit-target", survey, "--id", 1, "--comment", "An anchor");
        Files.writeString(out.resolve("targets.csv"), "as sent to the client");
        Files.writeString(out.resolve("anomaly.tif.ovr"), "overviews");

        String summary = Lodeline.output("process", track, "--out", out, "--overwrite");

        List<Path> kept = kept();
        assertThat(kept)
                .map(file -> String.valueOf(file.getFileName()))
                .containsExactly("anomaly.tif.ovr", "project.survey", "targets.csv");
        kept.forEach(file -> assertThat(summary).contains(file.toString()));
        assertThat(Lodeline.output("dump", kept.get(1), "--item", "targets")).contains("An anchor");
        assertThat(out.resolve("anomaly.tif")).doesNotExist();
    }

    @Test
    void aSurveyThatWasOnlyLookedAtIsNotKept() {
        Lodeline.output("undo", survey);
        Lodeline.output("redo", survey);

        assertThat(Lodeline.output("process", track, "--out", out, "--overwrite"))
                .doesNotContain("Kept");
        assertThat(out.resolve("lodeline-kept")).doesNotExist();
    }

    @Test
    void aNewSurveyKeepsTheOneWithDecisionsThatItReplaces() throws IOException {
        Lodeline.output("edit-target", survey, "--id", 1, "--comment", "An anchor");

        assertThat(Lodeline.run("new", survey, "--overwrite").err()).contains("Kept", "decisions");
        assertThat(Lodeline.output("dump", kept().get(0), "--item", "targets")).contains("An anchor");
    }

    @Test
    void theResultsOfAnEarlierReleaseAreKeptAndNoneStaysBehind() throws IOException {
        Files.delete(out.resolve(".lodeline-files"));

        Lodeline.output("process", track, "--out", out, "--overwrite");

        assertThat(kept()).map(file -> String.valueOf(file.getFileName())).contains("anomaly.tif", "targets.csv");
        assertThat(out.resolve("anomaly.tif")).doesNotExist();
    }

    @Test
    void anOpenListStopsTheJobAndNothingChanges() throws IOException {
        Files.createFile(out.resolve("~$targets.csv"));
        List<String> before = filesIn(out).stream().map(Checksum::of).toList();

        Program job = Lodeline.run("process", track, "--out", out, "--overwrite");

        assertThat(job.status()).isOne();
        assertThat(job.err())
                .contains(out.resolve("targets.csv") + ": ", "close it")
                .hasLineCount(1);
        assertThat(filesIn(out)).map(Checksum::of).isEqualTo(before);
    }

    @Test
    void updatesLeaveTheSurveyInPlace() throws IOException {
        String checksum = Checksum.of(survey);
        try (ResultFolder results = ResultFolder.forUpdates(out, List.of(site))) {
            assertThat(results.isComplete()).isTrue();
            Files.delete(out.resolve("map.png"));
            assertThat(results.isComplete()).isFalse();
            assertThat(Lodeline.run("process", track, "--out", out, "--overwrite")
                            .err())
                    .contains("another run");

            for (String stamp : List.of("day 1", "day 2")) {
                OutputSet.Replaced replaced = results.replace(draft -> {
                    Lodeline.output("export", survey, "--item", "targets", "--out", draft.resolve("targets.csv"));
                    return stamp;
                });
                assertThat(replaced).isEqualTo(new OutputSet.Replaced(List.of("targets.csv"), List.of()));
                assertThat(results.stamp()).isEqualTo(stamp);
                assertThat(results.isComplete()).isTrue();
            }
        }
        assertThat(Checksum.of(survey)).isEqualTo(checksum);
        assertThat(out.toFile().list()).containsExactlyInAnyOrder(".lodeline-files", "project.survey", "targets.csv");
    }

    @Test
    void aPackageAndLooseResultsAmongTheLogsAreLeftOut() throws IOException {
        Path logs = Files.createDirectory(folder.resolve("logs"));
        Files.copy(track, logs.resolve("track.csv"));
        Lodeline.output("export-package", survey, "--out", logs.resolve("package"));
        Files.copy(logs.resolve("package/tables/line-qc.csv"), logs.resolve("quality.csv"));
        Lodeline.output("export-cad", survey, "--out", logs.resolve("site plan.dxf"));
        Lodeline.output("export-kml", survey, "--out", logs.resolve("earth.kml"));
        Lodeline.output("export-gis", survey, "--out", logs.resolve("plotter.gpx"));
        Lodeline.output("export-gis", survey, "--out", logs.resolve("web.geojson"));
        // These are the results of an earlier release, which have no record.
        for (Path file : filesIn(out)) {
            if (!file.endsWith(".lodeline-files")) {
                Files.copy(file, logs.resolve(file.getFileName()));
            }
        }
        Path again = folder.resolve("again.survey");
        Lodeline.output("new", again);

        Program imported = Lodeline.run("import", again, logs);

        assertThat(imported.err()).doesNotContain("Left out");
        assertThat(imported.out())
                .containsOnlyOnce("files that Lodeline wrote")
                .contains("Read 199 readings from 1 ")
                .doesNotContain("Read the");
        assertThat(Lodeline.output("import", again, logs.resolve("package/grids/anomaly.tif")))
                .contains("Read the grid");
    }

    @Test
    void aSuppliersListOfChecksumsIsNoRecordOfOurs() throws IOException {
        Path logs = Files.createDirectory(folder.resolve("logs"));
        Files.copy(track, logs.resolve("track.csv"));
        Files.writeString(logs.resolve("contents.txt"), Checksum.of(track) + "  track.csv\n");

        assertThat(Lodeline.run("export-package", survey, "--out", logs, "--overwrite")
                        .err())
                .contains("no part of a package");
        assertThat(Lodeline.output("process", logs, "--out", logs.resolve("out")))
                .contains("Read 199 readings");
        Program second = Lodeline.run("process", logs, "--out", logs.resolve("out"), "--overwrite");
        assertThat(second.out()).contains("Read 199 readings", "that Lodeline wrote");
        assertThat(second.err()).doesNotContain("holds a survey");
    }
}
