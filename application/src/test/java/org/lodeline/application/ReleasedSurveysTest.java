package org.lodeline.application;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Surveys of simulated data, as earlier releases stored them. */
class ReleasedSurveysTest {
    @TempDir
    private Path folder;

    @Test
    void formatOneOpensWholeAndCanBeRevised() throws Exception {
        Path survey = folder.resolve("old.survey");
        try (InputStream packed = new GZIPInputStream(getClass().getResourceAsStream("format-1.survey.gz"))) {
            Files.copy(packed, survey);
        }
        // These are the digests of what the release that wrote it printed.
        List<String> released = List.of("eb6cfcf18f014a85", "663214bf78e4557b", "179307e62c0635bf");
        assertThat(digests(survey)).isEqualTo(released);
        Lodeline.output("redo", survey);
        assertThat(Lodeline.output("info", survey)).contains("analytic-signal");
        assertThat(formatOf(survey)).isEqualTo(1);

        Lodeline.output("revise", survey, "--step", 3, "--remove");
        assertThat(digests(survey).get(0)).isNotEqualTo(released.get(0));
        assertThat(Lodeline.output("dump", survey, "--item", "targets")).contains("accepted,,dive first");
        assertThat(formatOf(survey)).isEqualTo(2);

        Lodeline.output("undo", survey);
        assertThat(digests(survey)).isEqualTo(released);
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
