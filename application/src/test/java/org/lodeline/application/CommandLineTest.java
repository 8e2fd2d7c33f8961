package org.lodeline.application;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lodeline.testbasics.Program;
import org.lodeline.testsupport.Lodeline;
import org.lodeline.testsupport.NearestPlaces;
import org.lodeline.testsupport.SmallSite;

class CommandLineTest {
    @TempDir
    private Path folder;

    private Path site;
    private Path survey;

    @BeforeEach
    void importASmallSite() throws IOException {
        site = SmallSite.write(folder);
        survey = folder.resolve("site.survey");
        Lodeline.output("new", survey, "--title", "Ice & snow");
        Lodeline.output("import", survey, site);
    }

    @Test
    void stepByStepFindsTheDipoleAndEveryStepCanBeUndone() {
        List<String> states = new ArrayList<>();
        for (String step : List.of(
                "split-lines",
                "despike",
                "igrf",
                "remove-background",
                "grid --channel residual --name anomaly",
                "analytic-signal",
                "pick-peaks",
                "remove --item site.1")) {
            states.add(state());
            Lodeline.output(
                    Stream.concat(Stream.of(step.split(" ")), Stream.of(survey)).toArray());
        }
        String targets = Lodeline.output("dump", survey, "--item", "targets");

        assertThat(NearestPlaces.nearestMetres(targets, "lon,lat\n" + SmallSite.LON + "," + SmallSite.LAT))
                .containsExactly(new double[] {0}, within(0.7));
        // On the line 0.7 m off, the closed form runs from -2.2 to 114.1 nT.
        assertThat(Lodeline.column(targets, "peak_to_peak_nT")[0]).isCloseTo(116.3, within(3.0));
        assertThat(Lodeline.output("info", survey)).contains("Ice & snow", "EPSG:32719", "in 8 lines", "(out of date)");
        assertThat(Lodeline.output("log", survey, "--line", "site.2").lines().map(line -> line.split(" ")[0]))
                .containsExactly("import", "split-lines", "despike", "igrf", "remove-background");
        for (int i = states.size() - 1; i >= 0; i--) {
            Lodeline.output("undo", survey);
            assertThat(state().equals(states.get(i))).as("state %d", i).isTrue();
        }
        assertThat(Lodeline.output("redo", survey)).startsWith("Redid: split-lines");
    }

    @Test
    void anOperationOnSomeLinesIsInTheirLogsAlone() {
        Lodeline.output("split-lines", survey);
        Lodeline.output("igrf", survey, "--line", "site.2", "--line", "site.4");

        assertThat(Lodeline.output("log", survey, "--line", "site.4")).endsWith("igrf --line site.2 --line site.4\n");
        assertThat(Lodeline.output("log", survey, "--line", "site.3")).doesNotContain("igrf");
        assertThat(Lodeline.run("grid", survey, "--channel", "anomaly", "--cell", "1")
                        .err())
                .contains("Passed over 7 lines with no anomaly");
    }

    @Test
    void fileToFileGivesWhatTheSurveyDoes() {
        Path grid = folder.resolve("field.tif");
        Lodeline.output("grid", site, "--channel", "total_field", "--cell", "1", "--out", grid);
        Lodeline.output("analytic-signal", grid, "--out", folder.resolve("signal.tif"));
        Lodeline.output("convert", folder.resolve("signal.tif"), "--out", folder.resolve("signal.csv"));
        Lodeline.output("grid", survey, "--channel", "total_field", "--cell", "1");
        Lodeline.output("analytic-signal", survey);

        // A GeoTIFF holds 32-bit floats, whose step at 48,000 nT is 0.004 nT.
        assertThat(Lodeline.column(Lodeline.output("dump", folder.resolve("signal.csv")), "value"))
                .containsExactly(
                        Lodeline.column(Lodeline.output("dump", survey, "--item", "analytic-signal"), "value"),
                        within(0.03));
        assertThat(Program.output("gdalinfo", folder.resolve("signal.tif")))
                .contains("ID[\"EPSG\",32719]]", "Unit Type: nT/m");
    }

    @Test
    void igrfRunsOnPlacesAllOverTheWorldAndRefusesALateDate() throws IOException {
        Path in = Files.writeString(
                folder.resolve("in.csv"),
                "time,lon,lat,total_field\n"
                        + "2030-01-01T00:00:00Z,-40,-23,23400\n"
                        + "2020-01-01T00:00:00Z,140,90,57000\n"
                        + ",0,0,1\n");
        Path late = Files.writeString(
                folder.resolve("late.csv"), "time,lon,lat,total_field\n2030-01-02T00:00:00Z,-40,-23,23400\n");
        Lodeline.output("igrf", in, "--out", folder.resolve("out.csv"));
        String out = Files.readString(folder.resolve("out.csv"));

        assertThat(out).startsWith("time,lon,lat,total_field,igrf,anomaly\n").endsWith("\n,0,0,1,,\n");
        assertThat(Lodeline.column(out, "anomaly")[0]).isCloseTo(23_400 - 23_362, within(0.5));
        assertThat(Lodeline.column(out, "igrf")[1]).isBetween(56_000.0, 57_500.0);
        assertFails(
                1, "2030-01-02T00:00:00Z is outside IGRF-14", "igrf", late, "--out", folder.resolve("late-out.csv"));
        assertThat(folder.resolve("late-out.csv")).doesNotExist();
    }

    @Test
    void aSiteWithNoObjectHasNoTargetsAndAnOverwriteLeavesNoStaleResult() throws IOException {
        Path out = folder.resolve("out");
        Lodeline.output("process", SmallSite.write(folder, 0), "--out", out);
        assertThat(Files.readAllLines(out.resolve("targets.csv"))).hasSize(1);

        Path transit = Files.write(
                folder.resolve("transit.csv"), Files.readAllLines(site).subList(0, 200));
        assertFails(2, "--overwrite", "process", transit, "--out", out);
        assertFails(1, "no such file", "process", folder.resolve("absent"), "--out", out, "--overwrite");
        assertThat(out.toFile().list()).hasSize(15).contains("pipelines.csv", "survey-picture-1.png");
        Lodeline.output("process", transit, "--out", out, "--overwrite");
        assertThat(out.toFile().list())
                .containsExactlyInAnyOrder(
                        ".lodeline-files",
                        "project.survey",
                        "flow.txt",
                        "map.png",
                        "report.html",
                        "survey.dxf",
                        "survey.scr",
                        "survey.gpkg",
                        "survey.kmz");
    }

    @Test
    void badFilesGetOneLineAndLeaveTheSurveyAsItWas() throws IOException {
        String text = Files.readString(site);
        Path good = Files.writeString(folder.resolve("good.csv"), text.replace("2024", "2023"));
        Map<Path, String> complaints = Map.of(
                folder.resolve("missing.csv"), "missing.csv: no such file",
                Files.writeString(folder.resolve("empty.csv"), ""), "empty.csv, line 1: the file is empty",
                Files.writeString(folder.resolve("cut.csv"), text.substring(0, text.length() - 15)),
                        "cut.csv, line 2710: the file seems truncated",
                Files.writeString(folder.resolve("letter.txt"), "Dear Sir,\nthe survey is done.\n"),
                        "letter.txt, line 1: the content is in no format",
                Files.write(folder.resolve("noise.bin"), new byte[5000]),
                        "noise.bin, line 1: the content is in no format",
                Files.writeString(folder.resolve("cut.tif"), "II*\0\10\0\0\0"), "cut.tif: the TIFF is truncated",
                Files.writeString(folder.resolve("local.csv"), "x,y,mag\n1,2,3\n"),
                        "local.csv: it has only eastings and northings");
        byte[] before = Files.readAllBytes(survey);

        complaints.forEach((file, complaint) -> assertFails(1, complaint, "import", survey, good, file, "--strict"));

        assertThat(Arrays.equals(Files.readAllBytes(survey), before)).isTrue();
    }

    @Test
    void fileToFileKeepsRowsNamesAndTheFilesOwnFlags() throws IOException {
        Path in = Files.writeString(
                folder.resolve("in.csv"),
                "line,total_field,flags,moment_Am2\nA,50001,1,1\nB,50002,0,2\nA,50003,0,3\n,4,0,4\n");

        Lodeline.output("despike", in, "--out", folder.resolve("out.csv"));

        assertThat(folder.resolve("out.csv"))
                .hasContent(
                        "line,total_field,flags,moment_Am2,flags_raw\nA,50001,1,1,1\nB,50002,0,2,0\nA,50003,0,3,0\n,4,2,4,0\n");
    }

    @Test
    void importingAFileAgainDoesNotDoubleIt() {
        String before = state();

        assertThat(Lodeline.run("import", survey, site).err()).contains("same file already");
        assertThat(state().equals(before)).isTrue();
    }

    @Test
    void eastingsInAnotherZoneAreConvertedAndTheSurveyCanChangeItsOwn() throws IOException {
        Path other = folder.resolve("zone18.csv");
        Lodeline.output("convert", site, "--crs", "EPSG:32718", "--out", other);
        Files.writeString(other, Files.readString(other).replaceFirst("lon,lat", "a,b"));
        double[] own = Lodeline.column(Lodeline.output("dump", survey), "easting");

        Lodeline.output("import", survey, other, "--crs", "EPSG:32718");
        assertThat(Lodeline.column(Lodeline.output("dump", survey, "--item", "zone18"), "easting"))
                .containsExactly(own, within(0.005));
        Lodeline.output("setup", survey, "--crs", "32718");
        assertThat(Lodeline.column(Lodeline.output("dump", survey, "--item", "site"), "easting"))
                .containsExactly(Lodeline.column(Files.readString(other), "easting"));
    }

    @Test
    void wrongUsageIsStatusTwoAndImpossibleWorkIsStatusOne() {
        assertFails(2, "no command 'gird'", "gird", survey);
        assertFails(2, "--channel is needed", "grid", survey);
        assertFails(2, "--cell: give a number above 0 (m)", "grid", survey, "--channel", "total_field", "--cell", "-1");
        assertFails(2, "--out is needed", "igrf", site);
        assertFails(2, "--out is for FILE inputs", "igrf", survey, "--out", "x.csv");
        assertFails(2, "also an input", "igrf", site, "--out", site, "--overwrite");
        assertFails(2, "cannot hold a table", "convert", site, "--out", folder.resolve("x.tif"));
        assertFails(2, "--overwrite", "new", survey);
        assertFails(2, "not a map projection", "setup", survey, "--crs", "EPSG:4326");
        assertFails(1, "needs the channel depth", "grid", survey, "--channel", "depth");
        assertFails(1, "larger --cell", "grid", survey, "--channel", "total_field", "--cell", "0.0001");
        assertFails(1, "nothing to redo", "redo", survey);
    }

    private String state() {
        return Lodeline.output("info", survey).replaceAll(", and \\d+ undone", "") + Lodeline.output("dump", survey);
    }

    private static void assertFails(int status, String complaint, Object... words) {
        Program program = Lodeline.run(words);

        assertThat(program.err()).startsWith("lodeline: ").contains(complaint).hasLineCount(1);
        assertThat(program.out()).isEmpty();
        assertThat(program.status()).as(program.err()).isEqualTo(status);
    }
}
