package org.lodeline.application;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lodeline.testsupport.TargetAims.assertMeetsTheAims;

import java.awt.geom.Line2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lodeline.numerics.Statistics;
import org.lodeline.testbasics.Program;
import org.lodeline.testbasics.SharedData;
import org.lodeline.testsupport.Lodeline;
import org.lodeline.testsupport.TargetScore;

/** The main job on the shared surveys. */
class RealSurveysTest {
    @TempDir
    private Path out;

    @Test
    void twoWalkedBlocksMakeOneMapOnALocalGrid() throws IOException {
        String summary = Lodeline.output(
                "process",
                SharedData.path("stn/data_1.stn"),
                SharedData.path("stn/data_2.stn"),
                "--out",
                out,
                "--verbose");

        assertThat(summary).contains("35,632 readings", "42 lines", "Left out IGRF: a local grid");
        assertThat(out.toFile().list())
                .containsExactlyInAnyOrder(
                        ".lodeline-files",
                        "project.survey",
                        "flow.txt",
                        "report.html",
                        "survey.dxf",
                        "survey.scr",
                        "survey.gpkg",
                        "survey-picture-1.png",
                        "survey-picture-1.pgw",
                        "anomaly.tif",
                        "analytic-signal.tif",
                        "detectability.tif",
                        "targets.csv",
                        "pipelines.csv",
                        "map.png");
        assertThat(Program.output("gdalinfo", out.resolve("anomaly.tif")))
                .contains("Origin = (-0.5000", ",100.5000", "Size is 101, 203", "NoData Value=nan")
                .doesNotContain("EPSG");
        // The blocks meet between northings 0 and -1.6. Geology makes steps of either sign there, and an offset of one.
        double[] steps = IntStream.rangeClosed(2, 19)
                .mapToDouble(line -> gdalValue("-geoloc", 5 * line, 0) - gdalValue("-geoloc", 5 * line, -2))
                .toArray();
        assertThat(Statistics.median(steps)).isCloseTo(0, within(5.0));
        assertThat(Statistics.median(Arrays.stream(steps).map(Math::abs).toArray()))
                .isLessThan(20);
        // The readings differ by under 20 nT between these neighbours. Backgrounds fitted apart differ by 60 nT or
        // more.
        assertThat(gdalValue("-geoloc", 35, 18)).isCloseTo(gdalValue("-geoloc", 30, 18), within(20.0));
        assertThat(summary)
                .contains("read 9 nT higher than their neighbours. The difference is now 0.", "above data_1.stn");
        assertThat(Lodeline.column(Files.readString(out.resolve("targets.csv")), "lon"))
                .isNotEmpty()
                .containsOnly(Double.NaN);
    }

    @Test
    void anOceanTransitGetsAProfileAndNoGrid() throws IOException {
        String summary = Lodeline.output("process", SharedData.path("marine-raw/X378_L1T.XYZ"), "--out", out);
        DoubleSummaryStatistics anomaly =
                Statistics.summary(Lodeline.column(Lodeline.output("dump", out.resolve("project.survey")), "anomaly"));

        assertThat(summary).contains("EPSG:32760", "Left out the grids and targets");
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
        assertThat(anomaly.getCount()).isEqualTo(30_541);
        assertThat(anomaly.getMin()).isCloseTo(-280, within(10.0));
        assertThat(anomaly.getMax()).isCloseTo(350, within(10.0));
        assertThat(ImageIO.read(out.resolve("map.png").toFile()).getWidth()).isEqualTo(1600);
    }

    @Test
    void theLagOfATowedSiteIsFoundAndCanBeTurnedOff() throws IOException {
        Path logs = SharedData.path("simulated/pipeline-and-lag/raw");
        String said = Lodeline.output("process", logs, "--out", out, "--verbose");
        Matcher lag =
                Pattern.compile("\nlag --lag (\\S+)").matcher(Lodeline.output("log", out.resolve("project.survey")));

        assertThat(lag.find()).isTrue();
        assertThat(Double.parseDouble(lag.group(1))).isCloseTo(2, within(0.3));
        assertThat(said).contains("standard error", "Applied a lag");

        assertMeetsTheAims(scoreOfShared("pipeline-and-lag", Files.readString(out.resolve("targets.csv"))));
        assertFollowsTheSharedPipe(Files.readString(out.resolve("pipelines.csv")));

        Lodeline.output("process", logs, "--out", out, "--overwrite", "--lag", 0);
        assertThat(out.resolve("flow.txt")).content().doesNotContain("\nlag");
    }

    @Test
    void aTowedSiteGetsItsTargetsAndItsFlowReplaysExactly() throws IOException {
        // The folder also holds truth.csv, which is no survey data.
        Program process = Lodeline.run("process", SharedData.path("simulated/plain"), "--out", out, "--verbose");
        String truth = Files.readString(SharedData.path("simulated/plain/truth.csv"));
        String targets = Files.readString(out.resolve("targets.csv"));

        assertThat(process.out()).contains("46,500 readings", "31 lines", "no lag is applied");
        assertThat(Lodeline.output("log", out.resolve("project.survey")))
                .contains("\nlag\n")
                .doesNotContain("--lag");
        assertThat(process.err()).contains("UTC offset of 0 h is assumed", "truth.csv");
        assertThat(targets)
                .startsWith("id,lon,lat,easting,northing,peak_to_peak_nT,burial_m,moment_Am2,position_error_m,");
        assertMeetsTheAims(scoreOfShared("plain", targets));
        assertThat(out.resolve("pipelines.csv")).content().hasLineCount(1);
        double[] strengths = Lodeline.column(truth, "peak_to_peak_nT");
        // GDAL, placing the grid by its own reading of the CRS, finds the strongest object's anomaly.
        int strongest = IntStream.range(0, strengths.length)
                .boxed()
                .max(Comparator.comparingDouble(i -> strengths[i]))
                .orElseThrow();
        assertThat(Math.abs(gdalValue(
                        "-wgs84", Lodeline.column(truth, "lon")[strongest], Lodeline.column(truth, "lat")[strongest])))
                .isGreaterThan(0.25 * strengths[strongest]);

        Path again = out.resolve("again.survey");
        Lodeline.output("run", out.resolve("flow.txt"), "--survey", again);
        assertThat(Lodeline.output("dump", again).equals(Lodeline.output("dump", out.resolve("project.survey"))))
                .isTrue();
        for (String item : List.of("anomaly", "analytic-signal", "targets", "detectability")) {
            assertThat(Lodeline.output("dump", again, "--item", item)
                            .equals(Lodeline.output("dump", out.resolve("project.survey"), "--item", item)))
                    .as(item)
                    .isTrue();
        }
        assertThat(Lodeline.output("log", again)).isEqualTo(Lodeline.output("log", out.resolve("project.survey")));
    }

    private static TargetScore scoreOfShared(String site, String targets) throws IOException {
        return new TargetScore()
                .add(
                        TargetScore.read(
                                Files.readString(SharedData.path("simulated/" + site + "/truth.csv")),
                                RealSurveysTest::sharedMetres),
                        TargetScore.read(targets, RealSurveysTest::sharedMetres));
    }

    /** Degrees to metres at the shared sites' 56 N, 142 E. */
    private static double[] sharedMetres(double lon, double lat) {
        return new double[] {(lon - 142) * 62_393, (lat - 56) * 111_342};
    }

    private static void assertFollowsTheSharedPipe(String pipelines) throws IOException {
        List<TargetScore.Point> axis = TargetScore.read(
                Files.readString(SharedData.path("simulated/pipeline-and-lag/pipeline.csv")),
                RealSurveysTest::sharedMetres);
        List<TargetScore.Point> route = TargetScore.read(pipelines, RealSurveysTest::sharedMetres);

        assertThat(route).allSatisfy(vertex -> {
            assertThat(Line2D.ptLineDist(
                            axis.get(0).east(),
                            axis.get(0).north(),
                            axis.get(1).east(),
                            axis.get(1).north(),
                            vertex.east(),
                            vertex.north()))
                    .isLessThan(1);
            assertThat(vertex.burial()).isCloseTo(1, within(0.25));
        });
        assertThat(Math.abs(route.get(0).east() - route.get(route.size() - 1).east()))
                .isGreaterThan(145);
    }

    private double gdalValue(String coordinates, double x, double y) {
        return Double.parseDouble(
                Program.output("gdallocationinfo", "-valonly", coordinates, out.resolve("anomaly.tif"), x, y));
    }
}
