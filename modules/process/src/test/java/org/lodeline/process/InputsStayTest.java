package org.lodeline.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lodeline.flow.io.Checksum;
import org.lodeline.testbasics.Program;
import org.lodeline.testsupport.Lodeline;
import org.lodeline.testsupport.SmallSite;

/** However a file came to be read, no command writes over it. */
class InputsStayTest {
    @TempDir
    private Path folder;

    private Path logs;
    private Path site;
    private Path survey;

    @BeforeEach
    void writeLogs() throws IOException {
        logs = Files.createDirectory(folder.resolve("logs"));
        site = SmallSite.write(logs);
        survey = folder.resolve("a.survey");
        Lodeline.output("new", survey);
    }

    private static void assertRefused(Path input, Object... words) {
        String checksum = Checksum.of(input);
        List<Object> all = new ArrayList<>(List.of(words));
        all.add("--overwrite");

        Program refused = Lodeline.run(all.toArray());

        assertThat(refused.status()).as(refused.err()).isEqualTo(2);
        assertThat(refused.err()).contains(input + ": it is also an input");
        assertThat(Checksum.of(input)).isEqualTo(checksum);
    }

    @Test
    void oneThatCameThroughAFolder() throws IOException {
        assertRefused(site, "igrf", logs, "--out", site);
        Path named =
                Files.move(site, Files.createDirectory(logs.resolve("day1")).resolve("targets.csv"));
        assertRefused(named, "process", logs, "--out", logs.resolve("day1"));
    }

    @Test
    void aGridThatCameThroughAFolderButNotALaterExportThere() throws IOException {
        Path grid = logs.resolve("regional.asc");
        Files.writeString(grid, "ncols 2\nnrows 2\nxllcorner 0\nyllcorner 0\ncellsize 1\n1 2\n3 4\n");
        Files.delete(site);
        Lodeline.output("import", survey, logs);

        assertRefused(grid, "export", survey, "--item", "regional", "--out", grid);
        Lodeline.output("export", survey, "--item", "regional", "--out", logs.resolve("copy.tif"));
        Lodeline.output("export", survey, "--item", "regional", "--out", logs.resolve("copy.tif"), "--overwrite");
    }

    @Test
    void oneThatCameThroughAnOptionNowOrInTheLog() throws IOException {
        StringBuilder text = new StringBuilder("time,total_field\n");
        for (int minute = 0; minute < 10; minute++) {
            text.append("2024-02-01T10:0" + minute + ":00Z," + (48_000 + minute) + "\n");
        }
        Path base = Files.writeString(folder.resolve("targets.csv"), text);

        assertRefused(base, "diurnal", site, "--base", base, "--out", base);
        assertRefused(base, "process", site, "--line-log", base, "--out", folder);
        Lodeline.output("import", survey, site);
        Lodeline.output("diurnal", survey, "--base", base);
        assertRefused(base, "export", survey, "--out", base);
        assertRefused(base, "convert", survey, "--out", base);
    }

    @Test
    void oneThatHasMovedButNotAMereCopy() throws IOException {
        Lodeline.output("import", survey, site);
        Path copy = Files.copy(site, folder.resolve("copy.csv"));
        Lodeline.output("export", survey, "--out", copy, "--overwrite");

        Path moved = Files.move(site, folder.resolve("moved.csv"));
        assertRefused(moved, "export", survey, "--out", moved);
    }

    @Test
    void aSurveyIsReplacedOnlyByASurvey() {
        assertThat(Lodeline.run("template", "--utc-offset", 1, "--out", survey, "--overwrite")
                        .err())
                .contains("this is a survey");
        assertThat(Lodeline.run("info", survey).status()).isZero();
    }
}
