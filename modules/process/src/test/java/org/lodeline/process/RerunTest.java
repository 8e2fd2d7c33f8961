package org.lodeline.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lodeline.testsupport.Lodeline;
import org.lodeline.testsupport.SmallSite;

/** Each way of adding data names the lines that should be run again. */
class RerunTest {
    private static final int ROWS_PER_LINE = 301;

    @TempDir
    private Path folder;

    @Test
    void aLineWithAGapIsNamed() throws IOException {
        List<String> site = Files.readAllLines(SmallSite.write(folder));
        List<String> rows = new ArrayList<>(List.of(site.get(0) + ",line"));
        for (int row = 0; row < 4 * ROWS_PER_LINE; row++) {
            // The second line lacks 10 m.
            if (row < 400 || row >= 440) {
                rows.add(site.get(row + 1) + ",L" + (row / ROWS_PER_LINE + 1));
            }
        }
        Path log = Files.write(folder.resolve("log.csv"), rows.subList(0, rows.size() - ROWS_PER_LINE));
        Path out = folder.resolve("out");
        String named = "Lines to rerun \\(longest gap over 6.\\d m\\): L2\\.";

        assertThat(Lodeline.output("process", log, "--out", out)).containsPattern("(?s)Needs attention.*" + named);
        assertThat(Lodeline.output("process", log, "--out", out, "--update")).containsPattern(named);
        Files.write(log, rows);
        assertThat(Lodeline.output("update", out.resolve("project.survey"), log))
                .containsPattern(named);
    }
}
