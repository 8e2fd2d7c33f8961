package org.lodeline.readers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lodeline.survey.DataException;
import org.lodeline.testsupport.Project;

/** What holds for every text format. */
class TextLayerTest {
    @TempDir
    private Path folder;

    static Stream<String> samples() {
        return SampleLogs.all();
    }

    static LongStream seeds() {
        return Project.seeds(15);
    }

    @ParameterizedTest
    @MethodSource("samples")
    void encodingsLineEndingsAndGzipChangeNothing(String text) throws IOException {
        ByteArrayOutputStream gzipped = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(gzipped)) {
            out.write(text.getBytes(StandardCharsets.UTF_8));
        }
        List<String> expected = Reading.ofText(folder, text).all();

        for (byte[] saved : List.of(
                ("\uFEFF" + text).getBytes(StandardCharsets.UTF_8),
                ("\uFEFF" + text).getBytes(StandardCharsets.UTF_16LE),
                text.getBytes(StandardCharsets.UTF_16),
                text.getBytes(StandardCharsets.UTF_16LE),
                text.replace("\n", "\r\n").getBytes(Charset.forName("windows-1252")),
                (text.replace('\n', '\r') + "\u001A").getBytes(StandardCharsets.UTF_8),
                gzipped.toByteArray())) {
            assertThat(Reading.of(folder, "saved.bin", saved).all()).isEqualTo(expected);
        }
    }

    /** Wherever a file is cut, no value that was not in it may come out. */
    @ParameterizedTest
    @MethodSource("samples")
    void aCutInTheLastRecordIsAlwaysNoticed(String text) {
        int lastRow = text.strip().lastIndexOf('\n') + 1;
        long lastLine = text.lines().count();

        for (int length = lastRow + 1; length < text.length() - 1; length++) {
            String cut = text.substring(0, length);
            assertThatThrownBy(() -> Reading.ofText(folder, cut), cut)
                    .isInstanceOf(DataException.class)
                    .hasMessageContainingAll("line " + lastLine, "truncated");
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void garbledInputGivesDataOrOneClearLine(long seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        byte[] junk = "0369.,;:-/ \t\n\r\"#eEZ(\0ÿ".getBytes(StandardCharsets.ISO_8859_1);
        for (int trial = 0; trial < 60; trial++) {
            byte[] bytes = SampleLogs.all().toList().get(trial % 3).getBytes(StandardCharsets.UTF_8);
            random.ints(1 + random.nextInt(5), 0, bytes.length)
                    .forEach(at -> bytes[at] = junk[random.nextInt(junk.length)]);
            try {
                assertThat(Reading.of(
                                        folder,
                                        "log.txt",
                                        bytes,
                                        trial % 2 == 0 ? new String[0] : new String[] {"--skip-bad-records"})
                                .table()
                                .rowCount())
                        .isPositive();
            } catch (DataException e) {
                assertThat(e.getMessage()).matches(".*log\\.txt, line \\d+: (?s).*");
            }
        }
    }

    @Test
    void aGuessedCodePageIsOwnedUpToAndCanBeGiven() {
        byte[] cyrillic = "line,mag\nЛиния,1\n".getBytes(Charset.forName("windows-1251"));

        assertThat(Reading.of(folder, "log.txt", cyrillic).warnings())
                .singleElement()
                .asString()
                .contains("line 2", "--encoding");
        assertThat(Reading.of(folder, "log.txt", cyrillic, "--encoding", "windows-1251")
                        .column("line"))
                .containsExactly("Линия");
    }
}
