package org.lodeline.readers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.Feedback;
import org.lodeline.flow.io.Dataset;
import org.lodeline.flow.io.FormatReader;
import org.lodeline.flow.io.Formats;
import org.lodeline.flow.io.LogReader;
import org.lodeline.survey.Message;
import org.lodeline.testsupport.Lodeline;

/** Logs that another program is still writing. */
class GrowingLogTest {
    /** The fields differ in length, so that a cut one looks like any other. */
    private static final String LOG = "time,lon,lat,total_field\n"
            + IntStream.range(10, 60)
                    .mapToObj(i -> "2021-03-04T10:00:" + i + "Z,3.00" + i + ",50.5,480" + i + "." + i * i * i + "\n")
                    .collect(Collectors.joining());

    @TempDir
    private Path folder;

    @Test
    void whereverAGrowingLogEndsOnlyWholeRowsAreRead() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(LOG.getBytes(StandardCharsets.UTF_8));
        }
        double[] all = Lodeline.column(LOG, "total_field");
        for (byte[] bytes : List.of(
                LOG.getBytes(StandardCharsets.UTF_8), LOG.getBytes(StandardCharsets.UTF_16LE), packed.toByteArray())) {
            Path file = Files.write(folder.resolve("log.csv"), bytes);
            FormatReader reader = Formats.readerOf(file);
            for (int length = bytes.length / 2; length < bytes.length / 2 + 50; length++) {
                Feedback feedback = Feedback.silent();
                Dataset data = Formats.read(
                                reader, file, new LogReader.Extent(length, true), Arguments.none(), feedback)
                        .data();

                double[] read = ((Dataset.Rows) data).parts().get(0).numbers("total_field");
                assertThat(read.length).isBetween(5, 40);
                assertThat(read).containsExactly(Arrays.copyOf(all, read.length));
                assertThat(feedback.messages()).noneMatch(Message::warning);
            }
        }
    }

    @Test
    void anUpdateByHandNamesALastValueThatMayBeCutAndTheNextMendsIt() throws IOException {
        Path survey = folder.resolve("a.survey");
        Path log = Files.writeString(folder.resolve("log.csv"), LOG.substring(0, LOG.indexOf("2021-03-04T10:00:30")));
        Lodeline.output("new", survey);
        Lodeline.output("import", survey, log);

        Files.writeString(log, LOG.substring(0, LOG.length() - 2));
        assertThat(Lodeline.run("update", survey, log).err()).contains("log.csv: its last line has no line break");

        Files.writeString(log, LOG);
        assertThat(Lodeline.run("update", survey, log).err()).isEmpty();
        assertThat(Lodeline.column(Lodeline.output("dump", survey), "total_field"))
                .containsExactly(Lodeline.column(LOG, "total_field"));
    }
}
