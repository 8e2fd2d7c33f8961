package org.lodeline.picking.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lodeline.picking.api.Target;
import org.lodeline.testsupport.Lodeline;
import org.lodeline.testsupport.SimulatedSite;
import org.lodeline.testsupport.SitePlan;
import org.lodeline.testsupport.Sites;

/** An update that searches only a part must give what a search of everything does. */
class SearchUpdateTest {
    private static final String SEARCHED_PART = "(?s).*Searched [\\d.]+% of the readings again.*";
    private static final String MAPPED_PART = "(?s).*Mapped [\\d.]+% of the area again.*";
    private static final String KEPT = "No reading has changed enough to matter";
    private static final String NEAR_PIPELINE = "Searched all readings again, because a pipeline";

    private static final int LINES = 80;
    private static final double SPACING_METRES = 6;

    @TempDir
    private Path folder;

    /** Returns a strip of short lines, seventeen neighbourhoods wide. */
    private static SimulatedSite strip(long seed, int objects) {
        SitePlan plan = new SitePlan(seed);
        plan.lines = LINES;
        plan.spacing = SPACING_METRES;
        plan.length = 64;
        plan.objects = objects;
        return Sites.of(plan);
    }

    /** Returns a place on a line, counted from 1, at a distance from its middle. */
    private static double[] on(SimulatedSite site, double line, double alongMetres) {
        return site.onMap((line - (LINES + 1) / 2.0) * SPACING_METRES, alongMetres);
    }

    private static void plant(SimulatedSite site, double line, double alongMetres, double moment) {
        double[] place = on(site, line, alongMetres);
        site.plant(place[0], place[1], 0.8, moment, 0.3);
    }

    @Test
    void linesAreAddedOnEitherSide() throws IOException {
        SimulatedSite site = strip(1, 12);
        plant(site, 2.3, 10, 20);
        plant(site, 74.6, -12, 30);
        plant(site, 78.2, 15, 10);
        try (UpdatedSite survey = new UpdatedSite(site, folder)) {
            survey.add(6, 74);
            survey.update();
            int count = survey.targets().size();

            survey.add(75, LINES);
            assertThat(survey.updateAndCompare()).matches(SEARCHED_PART).matches(MAPPED_PART);
            survey.add(1, 5);
            assertThat(survey.updateAndCompare()).matches(SEARCHED_PART).matches(MAPPED_PART);
            assertThat(survey.targets()).hasSizeGreaterThanOrEqualTo(count + 2);
        }
    }

    @Test
    void readingsAreMutedAndLinesExcludedAndRemoved() throws IOException {
        SimulatedSite site = strip(2, 8);
        plant(site, 10, 0, 1.5);
        plant(site, 35.2, 15, 25);
        plant(site, 79, -15, 5);
        try (UpdatedSite survey = new UpdatedSite(site, folder)) {
            survey.add(1, LINES);
            survey.update();
            int count = survey.targets().size();

            survey.run("mute", "--line", 9, "--line", 10, "--line", 11, "--from-distance", 20, "--to-distance", 44);
            assertThat(survey.updateAndCompare()).matches(SEARCHED_PART).matches(MAPPED_PART);
            assertThat(survey.targets()).hasSize(count - 1);
            survey.run("exclude-lines", "--line", 35);
            assertThat(survey.updateAndCompare()).matches(SEARCHED_PART);
            for (int line = 77; line <= LINES; line++) {
                survey.run("remove", "--item", "PR/" + line);
            }
            assertThat(survey.updateAndCompare()).matches(SEARCHED_PART).matches(MAPPED_PART);
            assertThat(survey.targets()).hasSizeLessThan(count - 1);
        }
    }

    /** Each object overlaps the next, from the new lines to beyond the first margins. */
    @Test
    void aCrowdLiesAcrossTheBorder() throws IOException {
        SimulatedSite site = strip(3, 0);
        Random random = new Random(3);
        for (double line = 64; line < 79; line += 1.1) {
            plant(site, line, 5 * random.nextGaussian(), 5 + 30 * random.nextDouble());
        }
        try (UpdatedSite survey = new UpdatedSite(site, folder)) {
            survey.add(1, 75);
            survey.update();

            survey.add(76, LINES);
            assertThat(survey.updateAndCompare()).matches(SEARCHED_PART);
        }
    }

    @Test
    void aWreckLiesAcrossTheBorder() throws IOException {
        SimulatedSite site = strip(4, 0);
        for (int frame = 0; frame < 6; frame++) {
            plant(site, 74 + 0.6 * frame, 2.0 * frame, 200);
        }
        plant(site, 64, -10, 8);
        try (UpdatedSite survey = new UpdatedSite(site, folder)) {
            survey.add(1, 75);
            survey.update();

            survey.add(76, LINES);
            assertThat(survey.updateAndCompare()).matches(SEARCHED_PART);
            assertThat(survey.targets()).anyMatch(Target::isWreckSized);
        }
    }

    @Test
    void aPipelineIsKeptIfItIsFarOffAndElseAllIsSearched() throws IOException {
        SimulatedSite site = strip(5, 0);
        site.lay(along -> on(site, 72 + along / 8, along * 0.66), 250, 1, 15);
        plant(site, 4, 0, 15);
        try (UpdatedSite survey = new UpdatedSite(site, folder)) {
            survey.add(1, 62);
            survey.update();
            assertThat(survey.routes()).isEmpty();

            survey.add(63, LINES);
            assertThat(survey.updateAndCompare()).contains(NEAR_PIPELINE);
            assertThat(survey.routes()).hasSize(1);
            survey.run("exclude-lines", "--line", 4);
            assertThat(survey.updateAndCompare()).matches(SEARCHED_PART).matches(MAPPED_PART);
            survey.run("exclude-lines", "--line", 72);
            assertThat(survey.update()).contains(NEAR_PIPELINE).doesNotMatch(MAPPED_PART);
        }
    }

    @Test
    void tracesAreLetPassUntilTheyAddUp() throws IOException {
        try (UpdatedSite survey = new UpdatedSite(strip(9, 5), folder)) {
            survey.add(1, LINES);
            survey.update();

            // All lines rise alike, but for a slope that is too gentle to show between neighbours.
            survey.addToAnomaly((line, row) -> 40 + 0.005 * line);
            assertThat(survey.updateAndCompare()).contains(KEPT);
            DoubleBinaryOperator ripple = (line, row) -> line == 5 ? 0.06 * UpdatedSite.NOISE_NANOTESLA * (row % 2) : 0;
            survey.addToAnomaly(ripple);
            assertThat(survey.update()).contains(KEPT);
            survey.addToAnomaly(ripple);
            assertThat(survey.update()).matches(SEARCHED_PART);
            DoubleBinaryOperator rise = (line, row) -> line == 55 ? 0.6 : 0;
            survey.addToAnomaly(rise);
            assertThat(survey.update()).contains(KEPT);
            survey.addToAnomaly(rise);
            assertThat(survey.update()).matches(SEARCHED_PART);
        }
    }

    @Test
    void aNewBackgroundIsMeasuredAgain() throws IOException {
        try (UpdatedSite survey = new UpdatedSite(strip(7, 3), folder)) {
            survey.add(1, 16);
            survey.update();

            Random random = new Random(7);
            survey.addToAnomaly((line, row) -> random.nextGaussian());
            assertThat(survey.update()).contains("the noise is measured again").doesNotMatch(SEARCHED_PART);
        }
    }

    @Test
    void theRecordOfASearchIsNeitherShownNorExported() throws IOException {
        try (UpdatedSite survey = new UpdatedSite(strip(8, 6), folder)) {
            survey.add(1, 12);
            survey.update();
        }
        Path file = folder.resolve("site.survey");

        assertThat(Lodeline.output("dump", file, "--item", "pipelines"))
                .hasLineCount(1)
                .doesNotContain("value");
        assertThat(Lodeline.output("info", file)).contains("pipelines, 0 rows");
    }
}
