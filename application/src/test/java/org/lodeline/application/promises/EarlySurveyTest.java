package org.lodeline.application.promises;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lodeline.testsupport.Csv;
import org.lodeline.testsupport.Lodeline;

/** A survey of format 1 that has fitted targets, which the first release could not yet make. */
class EarlySurveyTest {
    @TempDir
    private Path folder;

    @Test
    void formatOneOpensWholeAndCanBeRevised() throws Exception {
        Path survey = formatOne();
        // These are the digests of what the release that wrote it printed.
        List<String> released = List.of("eb6cfcf18f014a85", "663214bf78e4557b", "179307e62c0635bf");
        assertThat(digests(survey)).isEqualTo(released);
        Lodeline.output("redo", survey);
        assertThat(Lodeline.output("info", survey)).contains("analytic-signal");
        assertThat(formatOf(survey)).isEqualTo(1);

        Lodeline.output("revise", survey, "--step", 3, "--remove");
        assertThat(digests(survey).get(0)).isNotEqualTo(released.get(0));
        assertThat(Lodeline.output("dump", survey, "--item", "targets")).contains("accepted,,dive first");
        assertThat(formatOf(survey)).isEqualTo(4);

        Lodeline.output("undo", survey);
        assertThat(digests(survey)).isEqualTo(released);
    }

    @Test
    void formatOneCanBeCompacted() throws Exception {
        Path survey = formatOne();
        List<String> before = digests(survey);
        long bytes = Files.size(survey);
        Lodeline.output("compact", survey);
        assertThat(digests(survey)).isEqualTo(before);
        assertThat(Files.size(survey)).isLessThan(bytes);
        assertThat(formatOf(survey)).isEqualTo(3);
        assertThat(Lodeline.output("info", survey)).doesNotContain("out of date");
    }

    /** The flow is that survey's log, and its input the table that the survey keeps as its raw record. */
    @Test
    void aFlowOfThatReleaseMakesTheSameLinesGridAndTarget() throws Exception {
        Path old = formatOne();
        Lodeline.output("export", old, "--item", "RS/site.csv", "--out", folder.resolve("site.csv"));
        try (InputStream flow = getClass().getResourceAsStream("format-1-flow.txt")) {
            Files.copy(flow, folder.resolve("flow.txt"));
        }
        Path made = folder.resolve("new.survey");
        Lodeline.output("run", folder.resolve("flow.txt"), "--survey", made);
        assertSame(old, made, "residual", 1e-6);
        assertSame(old, made, "value", 1e-3, "--item", "anomaly");
        for (String column : List.of("easting", "northing", "below_sensor_m")) {
            assertSame(old, made, column, 0.02, "--item", "targets");
        }
        assertThat(Lodeline.output("dump", made, "--item", "targets")).contains("accepted,,dive first");
    }

    private static void assertSame(Path old, Path made, String column, double tolerance, Object... item) {
        Function<Path, double[]> values = survey -> Arrays.stream(Lodeline.column(
                        Csv.of(Stream.concat(Stream.of(survey), Arrays.stream(item))
                                        .toArray())
                                .text(),
                        column))
                .map(value -> Double.isNaN(value) ? -1e9 : value)
                .toArray();
        assertThat(values.apply(made)).isNotEmpty().containsExactly(values.apply(old), within(tolerance));
    }

    private Path formatOne() throws IOException {
        Path survey = folder.resolve("old.survey");
        try (InputStream packed = new GZIPInputStream(getClass().getResourceAsStream("format-1.survey.gz"))) {
            Files.copy(packed, survey);
        }
        return survey;
    }

    /** SQLite's header has the user version at byte 60. */
    private static int formatOf(Path survey) throws IOException {
        return ByteBuffer.wrap(Files.readAllBytes(survey)).getInt(60);
    }

    private static List<String> digests(Path survey) throws NoSuchAlgorithmException {
        MessageDigest sha = MessageDigest.getInstance("SHA-256");
        return Stream.of(Csv.of(survey), Csv.of(survey, "--item", "anomaly"), Csv.of(survey, "--item", "targets"))
                .map(dump -> HexFormat.of().formatHex(sha.digest(dump.text().getBytes(StandardCharsets.UTF_8)), 0, 8))
                .toList();
    }
}
