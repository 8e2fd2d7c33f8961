package org.lodeline.application;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lodeline.testbasics.Program;
import org.lodeline.testsupport.Lodeline;

/** Several sensors side by side. */
class ArraysTest {
    @TempDir
    private Path folder;

    /** Sensor 1 alone has tracks 1 m and 7 m apart in turn. */
    @Test
    void theMainJobGridsAllTheSensorsOfALevelArrayAtTheSpacingOfItsMiddle() throws IOException {
        Path logs = table(0);
        Program job = Lodeline.run("process", logs, "--out", folder.resolve("out"));
        assertThat(job.out() + job.err())
                .contains("The lines are about 4 m apart")
                .doesNotContain("grids are of sensor 1");
        assertThat(Lodeline.output("log", folder.resolve("out/project.survey")))
                .containsPattern("grid --channel residual --cell 1 .*--all-sensors");
    }

    @Test
    void sensorsAtOtherHeightsShareNoGrid() throws IOException {
        Program job = Lodeline.run("process", table(0.3), "--out", folder.resolve("out"));
        assertThat(job.out() + job.err()).contains("grids are of sensor 1");
    }

    @Test
    void eachSensorIsGriddedAtItsOwnPlaceAndWithItsOwnFlags() throws IOException {
        Path survey = folder.resolve("a.survey");
        Lodeline.output("new", survey);
        Lodeline.output("import", survey, table(0));
        Lodeline.output("grid", survey, "--channel", "anomaly", "--cell", 0.5, "--all-sensors");
        String grid = Lodeline.output("dump", survey, "--item", "GL/anomaly");
        double[] eastings = Lodeline.column(grid, "easting");
        double[] northings = Lodeline.column(grid, "northing");
        double[] values = Lodeline.column(grid, "value");
        assertThat(IntStream.range(0, values.length)
                        .mapToDouble(node -> Math.abs(values[node] - field(eastings[node], northings[node])))
                        .max()
                        .orElseThrow())
                .isLessThan(0.5);
        Lodeline.output("clip", survey, "--channel", "anomaly_3", "--most", 0);
        assertThat(Lodeline.output("info", survey)).contains("out of date");
    }

    /** Its shortest wave is lost between the tracks of one sensor. */
    private static double field(double easting, double northing) {
        return 10 * Math.sin(easting / 2) * Math.cos(northing / 5);
    }

    private Path table(double riseMetres) throws IOException {
        StringBuilder text = new StringBuilder("line");
        List.of("", "_2", "_3", "_4")
                .forEach(suffix -> text.append(",easting#,northing#,altitude#,anomaly#".replace("#", suffix)));
        for (int row = 0; row < 12 * 240; row++) {
            int line = row / 240;
            int direction = line % 2 == 0 ? 1 : -1;
            double northing = 30 + direction * 0.25 * (row % 240 - 119.5);
            text.append("\n" + line);
            for (int sensor = 0; sensor < 4; sensor++) {
                double easting = 4 * line + direction * (sensor - 1.5);
                text.append(String.format(
                        Locale.ROOT,
                        ",%.2f,%.3f,%.2f,%.4f",
                        easting,
                        northing,
                        3 + sensor * riseMetres,
                        field(easting, northing)));
            }
        }
        return Files.writeString(folder.resolve("array.csv"), text + "\n");
    }
}
