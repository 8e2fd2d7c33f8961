package org.lodeline.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipFile;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lodeline.testbasics.Program;
import org.lodeline.testsupport.Csv;
import org.lodeline.testsupport.Lodeline;
import org.lodeline.testsupport.SmallSite;

/** A target that is lost or has changed, and a decision that matches nothing, are plain to see in every export. */
class CautionsInExportsTest {
    private static final String LOST = "W1 (not found again)";
    private static final String CHANGED = "R1 (changed since review)";
    private static final int LOST_RGB = 0xFFD50000;
    private static final int CHANGED_RGB = 0xFF0050E0;

    @TempDir
    private static Path folder;

    private static Path survey;
    private static Path pack;
    private static Program packing;

    @BeforeAll
    static void reviewAndExport() throws IOException {
        survey = folder.resolve("site.survey");
        pack = folder.resolve("package");
        Lodeline.output("new", survey);
        Lodeline.output("import", survey, SmallSite.writeInduced(folder));
        Lodeline.output("despike", survey);
        Lodeline.output("diurnal", survey, "--if-base");
        Lodeline.output("note", survey, "--text", "Calm sea.");
        Lodeline.output("remove-background", survey);
        Lodeline.output("find-targets", survey, "--altitude", 3);
        Csv found = Csv.of(survey, "--item", "targets");
        double east = found.numbers("easting")[0];
        double north = found.numbers("northing")[0];
        // The rejected anomaly was a hundred times weaker then, and nothing lies where the accepted one was.
        Lodeline.output(
                "restore-targets",
                survey,
                "--target=R1@" + east + "," + north + "|status=rejected|peak_to_peak_nT=1|position_error_m=1",
                "--target=W1@" + (east - 8) + "," + (north - 25) + "|status=accepted|peak_to_peak_nT=20");
        packing = Lodeline.run("export-package", survey, "--out", pack, "--columns", "id,lat,lon", "--paper", "a4");
        assertThat(packing.status()).as(packing.err()).isZero();
    }

    private static String text(String name) throws IOException {
        return new String(Files.readAllBytes(pack.resolve(name)), StandardCharsets.ISO_8859_1);
    }

    private static String zipped(String name, String entry) throws IOException {
        try (ZipFile zip = new ZipFile(pack.resolve(name).toFile())) {
            return new String(zip.getInputStream(zip.getEntry(entry)).readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    @Test
    void bothTargetsAreNamedSoWhereRejectedOnesAreLeftOut() throws IOException {
        for (String file : List.of(
                "targets.gpx", "gis/shapefiles/targets.dbf", "gis/survey.geojson", "cad/survey.dxf", "report.html")) {
            assertThat(text(file)).as(file).contains(LOST, CHANGED);
        }
        assertThat(text("cad/survey.scr").replace("\\U+0028", "(").replace("\\U+0029", ")"))
                .contains(LOST, CHANGED, "Diamonds: red for a target not found by the last search")
                .doesNotContain("targets rejected");
        assertThat(zipped("survey.kmz", "doc.kml"))
                .contains("<name>" + LOST + "</name><Snippet", "<name>" + CHANGED + "</name><Snippet")
                .contains("<name>targets not found again</name>", "Treat it as not yet reviewed");
        assertThat(Program.output("ogrinfo", pack.resolve("gis/survey.gpkg"), "targets"))
                .contains(LOST, CHANGED);
    }

    @Test
    void aTableKeepsTheDoubtsWhateverColumnsAreChosen() throws IOException {
        assertThat(text("tables/targets.csv"))
                .startsWith("id,lat,lon,doubts")
                .containsPattern("W1,.*not found again")
                .containsPattern("R1,.*changed since review");
        assertThat(zipped("tables/targets.xlsx", "xl/styles.xml")).contains("FDD9D3", "D6E4FF");
        assertThat(zipped("tables/targets.xlsx", "xl/comments1.xml")).contains("not found by the last search");
    }

    @Test
    void mapsHaveBothSymbols() throws IOException {
        Lodeline.output("map", survey, "--out", folder.resolve("map.png"));

        for (Path file : List.of(folder.resolve("map.png"), pack.resolve("sheets/map.png"))) {
            BufferedImage image = ImageIO.read(file.toFile());
            int[] pixels = image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
            for (int colour : List.of(LOST_RGB, CHANGED_RGB)) {
                assertThat(Arrays.stream(pixels).anyMatch(pixel -> pixel == colour))
                        .as("%X in %s", colour, file)
                        .isTrue();
            }
        }
    }

    @Test
    void theReportAndThePackageListTheCautionsAndTheCommandWarns() throws IOException {
        for (String file : List.of("report.html", "CAUTIONS.txt")) {
            assertThat(text(file))
                    .as(file)
                    .containsPattern("The review of target W1 .* the last search did not find its object")
                    .contains("The anomaly of target R1 has changed since the target was rejected.");
        }
        assertThat(text("report.html"))
                .contains("<code>restore-targets</code>", "class=\"changed\"", "class=\"lost\"")
                .doesNotContain("class=\"rejected\"", "W1@");
        assertThat(text("report.html")).contains("<li class=\"idle\"><code>diurnal", "<li><code>note");
        assertThat(packing.err()).contains("A decision is kept, but no longer matches");
    }

    @Test
    void dataThatHaveMissedTheStepsAreWarnedOf() throws IOException {
        Path late = Files.copy(survey, folder.resolve("late.survey"));
        String nextDay = Files.readString(folder.resolve("site.csv")).replace("2024-02-01", "2024-02-02");
        Lodeline.output("import", late, Files.writeString(folder.resolve("day2.csv"), nextDay));

        Program report = Lodeline.run("report", late, "--out", folder.resolve("late.html"), "--sheets", 0);

        assertThat(report.err()).contains("must run again", "lodeline update");
        assertThat(folder.resolve("late.html")).content().contains("The processing is not finished");
    }
}
