package org.lodeline.readers.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.Feedback;
import org.lodeline.flow.io.Dataset;
import org.lodeline.readers.text.Delimiter;
import org.lodeline.readers.text.ReaderOptions;
import org.lodeline.survey.DataException;

/** Blocks of rows give just what the same rows give one by one, which a limit on the lines brings about. */
class PlainRowsTest {
    private static final List<String> DAMAGE = List.of(
            "",
            "# remark",
            "Line 7",
            "1,2",
            "\"",
            "x",
            "NaN",
            "-9999",
            "1e3",
            "1.234",
            "1,5",
            "+.5",
            "-0",
            "007.",
            "1234.5",
            "99:00:00",
            "23:59:60",
            "é",
            "\0",
            "\r",
            "\t",
            "  ",
            "0.12345678901234567890",
            "*",
            "Z",
            "-");

    @TempDir
    private Path folder;

    @Test
    void seededTablesWithDamage() throws IOException {
        int read = 0;
        for (int seed = 0; seed < (Boolean.getBoolean("lodeline.full") ? 600 : 60); seed++) {
            Path file = Files.writeString(folder.resolve("table.txt"), table(new Random(seed), seed));
            List<Object> byBlocks = outcome(file, Arguments.none());
            assertThat(byBlocks)
                    .as("seed %d", seed)
                    .isEqualTo(outcome(file, Arguments.none().with(ReaderOptions.LINE_LIMIT, 1_000_000)));
            read += byBlocks.size() > 1 ? 1 : 0;
        }
        assertThat(read).isGreaterThan(45);
    }

    @Test
    void aBlockHasTheNearestDoubles() {
        Random random = new Random(1);
        List<String> cells = Stream.generate(
                        () -> BigDecimal.valueOf(random.nextLong() >> random.nextInt(60), random.nextInt(20))
                                .toPlainString())
                .limit(5000)
                .toList();
        byte[] bytes = (String.join("\n", cells) + "\n").getBytes(StandardCharsets.US_ASCII);
        PlainBlock block = new PlainBlock(bytes, new PlainBlock.Kind[] {PlainBlock.Kind.NUMBER}, Delimiter.COMMA);
        assertThat(block.read(bytes.length, row -> true)).isTrue();
        assertThat(Arrays.copyOf(block.numbers[0], block.rows))
                .isEqualTo(cells.stream().mapToDouble(Double::parseDouble).toArray());
    }

    private static String table(Random random, int seed) {
        String between = List.of(",", " ", "\t", "; ", "   ").get(seed % 5);
        String ending = seed % 2 == 0 ? "\n" : "\r\n";
        List<String> clock = List.of(List.of("date", "time"), List.of("time"), List.of("date", "time(UTC+2)"))
                .get(seed % 3);
        StringBuilder text = new StringBuilder("line" + between + String.join(between, clock) + between
                + String.join(between, "lon", "lat", "total_field", "depth(ft)", "extra") + ending);
        for (int row = 0; row < 6000; row++) {
            String time = DateTimeFormatter.ofPattern("yyyy-MM-dd'T'HH:mm:ss.SSS", Locale.ROOT)
                    .format(LocalDateTime.of(2024, 5, 20, 23, 40 + seed % 19).plusNanos(row * 125_000_000L));
            List<String> cells = new ArrayList<>(List.of((seed % 4 == 0 ? "L" : "") + row / 900));
            cells.addAll(clock.size() == 1 ? List.of(time + (seed % 7 < 3 ? "Z" : "")) : List.of(time.split("T", -1)));
            cells.addAll(List.of(
                    String.valueOf(-3 - random.nextDouble()),
                    String.format(Locale.ROOT, "%.7f", 53 + random.nextDouble()),
                    String.format(Locale.ROOT, "%.3f", 48_000 + 9 * random.nextGaussian()),
                    String.format(Locale.ROOT, "%.2f", 40 * random.nextDouble()),
                    String.valueOf(random.nextInt(3000))));
            if (row > 200 && random.nextInt(2500) == 0) {
                int cell = random.nextInt(cells.size());
                cells.set(
                        cell,
                        (random.nextBoolean() ? cells.get(cell) : "") + DAMAGE.get(random.nextInt(DAMAGE.size())));
            }
            text.append(
                            row > 200 && random.nextInt(6000) == 0
                                    ? DAMAGE.get(random.nextInt(4))
                                    : String.join(between, cells))
                    .append(ending);
        }
        return text.substring(0, text.length() - (seed % 6 == 0 ? 4 : 0));
    }

    private static List<Object> outcome(Path file, Arguments options) {
        Feedback feedback = Feedback.silent();
        try {
            Dataset.Rows rows = (Dataset.Rows)
                    new DelimitedTextReader().read(file, options, feedback).data();
            List<Object> all = new ArrayList<>(List.of(feedback.messages()));
            rows.parts()
                    .get(0)
                    .channels()
                    .forEach(channel -> all.add(channel.name()
                            + (channel.isText() ? channel.texts().hashCode() : Arrays.hashCode(channel.numbers()))));
            return all;
        } catch (DataException e) {
            return List.of(e.getMessage());
        }
    }
}
