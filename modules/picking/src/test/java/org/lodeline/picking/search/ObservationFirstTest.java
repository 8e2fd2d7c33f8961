package org.lodeline.picking.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lodeline.testbasics.SharedData;
import org.lodeline.testsupport.Csv;
import org.lodeline.testsupport.Lodeline;
import org.lodeline.testsupport.SimulatedSite;
import org.lodeline.testsupport.SitePlan;
import org.lodeline.testsupport.Sites;
import org.lodeline.testsupport.TargetScore;

/** What the readings plainly show is listed, whatever the fit makes of it, and an edit changes only what is near. */
class ObservationFirstTest {
    @TempDir
    private Path folder;

    /** The lines beside it show nothing, which no source that wide allows. */
    @Test
    void anAnomalyThatNoSourceFitsIsListedAtItsPeakAsMeasured() throws IOException {
        Random random = new Random(1);
        Path table = Csv.write(folder.resolve("site.csv"), "line,easting,northing,altitude,anomaly", 11 * 600, row -> {
            double northing = row % 600 * 0.2;
            double bump = row / 600 == 5 ? 200 * Math.exp(-Math.pow((northing - 70) / 4, 2) / 2) : 0;
            return List.of(row / 600, row / 600 * 2, northing, 3, bump + 0.1 * random.nextGaussian());
        });
        Path out = folder.resolve("targets.csv");

        String said = Lodeline.output("find-targets", table, "--out", out, "--inclination", 60, "--declination", 0);

        Csv targets = new Csv(Files.readString(out));
        assertThat(targets.texts("doubts").get(0)).contains("no fit");
        assertThat(targets.numbers("easting")[0]).isEqualTo(10);
        assertThat(targets.numbers("northing")[0]).isCloseTo(70, within(0.5));
        assertThat(targets.numbers("peak_to_peak_nT")[0]).isCloseTo(200, withinPercentage(3));
        // A Gaussian is 2.355 standard deviations wide at half its height.
        assertThat(targets.numbers("width_m")[0]).isCloseTo(9.4, within(0.5));
        assertThat(targets.numbers("moment_Am2")[0]).isNaN();
        assertThat(targets.numbers("burial_m")[0]).isNaN();
        assertThat(said).contains("No source fits");
    }

    @ParameterizedTest
    @ValueSource(doubles = {10, 12, 14, 16})
    void anAnomalyThatFillsItsShortLinesIsFound(double lengthMetres) throws IOException {
        SitePlan plan = Sites.small((long) lengthMetres);
        plan.lines = 7;
        plan.spacing = 3;
        plan.altitude = 3;
        plan.length = lengthMetres;
        SimulatedSite site = Sites.of(plan);
        site.plant(0.5, -0.7, 1, 25, 0.3);

        TargetScore score = new TargetScore().add(site, Sites.targets(Sites.searched(site, folder.resolve("s.csv"))));

        assertThat(score.foundShare()).as("%s", score).isEqualTo(1);
        assertThat(score.mostFalse()).as("%s", score).isZero();
    }

    @Test
    void objectsInACrowdDoNotHideEachOther() throws IOException {
        Path out = folder.resolve("targets.csv");
        String said = Lodeline.output(
                "find-targets",
                SharedData.path("../cases/targets/crowd.csv"),
                "--out",
                out,
                "--inclination",
                64.1,
                "--declination",
                2.7,
                "--field",
                50_070);

        assertThat(Lodeline.output(
                        "match-targets",
                        out,
                        "--known",
                        SharedData.path("../cases/targets/crowd-truth.csv"),
                        "--reach",
                        0.3,
                        "--out",
                        folder.resolve("matches.csv")))
                .contains("Matched 36 of 36", "0 extra");
        // The simulation's noise is 0.5 nT.
        assertThat(Double.parseDouble(said.replaceAll("(?s).*The noise is ([\\d.]+).*", "$1")))
                .isCloseTo(0.5, within(0.1));
    }

    @Test
    void noTargetOfARealWreckSearchExceedsItsReadingsAndItsLonePeakIsListed() {
        Path survey = folder.resolve("mole.survey");
        Lodeline.output("new", survey);
        Lodeline.output("import", survey, SharedData.path("field/fremantle/south-mole.csv"));
        Lodeline.output("split-lines", survey);
        Lodeline.output("despike", survey);
        Lodeline.output("find-targets", survey, "--date", "2025-01-01");
        double[] amplitudes = Lodeline.column(Sites.targets(survey), "peak_to_peak_nT");

        // One pass reads a clean peak of 1,222 nT beside far larger ones.
        assertThat(Arrays.stream(amplitudes)).anyMatch(nanotesla -> nanotesla > 1100 && nanotesla < 1500);
        double[] readings = Csv.of(survey).numbers("total_field");
        assertThat(Arrays.stream(amplitudes).max().orElseThrow())
                .isLessThan(Arrays.stream(readings).max().orElseThrow()
                        - Arrays.stream(readings).min().orElseThrow());
    }

    @Test
    void anUpdateAfterAMuteReusesTheNoiseAndMovesNoDistantTarget() throws IOException {
        SitePlan plan = Sites.small(18);
        plan.objects = 14;
        Path survey = Sites.searched(Sites.of(plan), folder.resolve("site.csv"));
        Csv before = new Csv(Sites.targets(survey));

        Lodeline.output("mute", survey, "--line", 1, "--from-reading", 5, "--to-reading", 60);
        Lodeline.output("update", survey);

        Csv after = new Csv(Sites.targets(survey));
        List<String> searches = Lodeline.output("log", survey)
                .lines()
                .filter(step -> step.startsWith("find-targets"))
                .toList();
        assertThat(searches.get(0)).contains("--noise-model");
        assertThat(searches.stream().map(step -> step.replaceFirst(" --next-id \\d+", "")))
                .containsExactly(searches.get(0), searches.get(0));
        assertThat(after.texts("id")).hasSizeGreaterThan(10).isEqualTo(before.texts("id"));
        assertThat(IntStream.range(0, after.texts("id").size())
                        .mapToDouble(row -> Math.hypot(
                                after.numbers("easting")[row] - before.numbers("easting")[row],
                                after.numbers("northing")[row] - before.numbers("northing")[row])))
                .allMatch(metres -> metres < 0.05);
    }

    @Test
    void aNoiseModelOfOtherReadingsIsNotUsed() throws IOException {
        String quiet = Lodeline.output("log", Sites.searched(Sites.of(Sites.small(19)), folder.resolve("quiet.csv")))
                .replaceAll("(?s).*--noise-model '?([^' ]+).*", "$1");
        SitePlan plan = Sites.small(19);
        plan.noise = 1;
        Path noisy = Sites.survey(Sites.of(plan).write(folder.resolve("noisy.csv")));

        assertThat(Lodeline.output("find-targets", noisy, "--noise-model", quiet))
                .contains("the noise is measured again", "Found 0 targets");
        assertThat(Lodeline.run("find-targets", noisy, "--noise-model", "3,5").err())
                .contains("not a whole noise model");
    }
}
