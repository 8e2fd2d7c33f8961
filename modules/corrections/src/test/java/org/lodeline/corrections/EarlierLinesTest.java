package org.lodeline.corrections;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lodeline.survey.Message;
import org.lodeline.survey.Step;
import org.lodeline.survey.SurveyFile;
import org.lodeline.testsupport.Csv;
import org.lodeline.testsupport.Lodeline;

/** Steps that take over their earlier work on unchanged lines must give, and say, what a whole run does. */
class EarlierLinesTest {
    private static final Instant NOON = Instant.parse("2021-03-04T12:00:00Z");

    @TempDir
    private Path folder;

    /** Writes a line with a spike of some height, a drop-out, and a reading that has no time. */
    private Path log(int line, double spikeNanotesla) throws IOException {
        return Csv.write(
                folder.resolve("day" + line + ".csv"), "line,time,lon,lat,total_field,total_field_2", 200, row -> {
                    double field = 49_000 + line + 0.1 * Math.sin(row * row);
                    return List.of(
                            "L" + line,
                            row == 20 ? "" : NOON.plusSeconds(1000L * line + row),
                            3 + 1e-4 * line,
                            53 + 1e-5 * row,
                            field + (row == 50 ? spikeNanotesla : 0),
                            row == 90 ? 100 : field);
                });
    }

    private Path processed(String name, Path... logs) {
        Path survey = folder.resolve(name + ".survey");
        Lodeline.output("new", survey);
        for (Path log : logs) {
            Lodeline.output("import", survey, log);
        }
        Lodeline.output("despike", survey);
        Lodeline.output("igrf", survey);
        return survey;
    }

    private static List<Message> saidByCorrections(Path survey) {
        try (SurveyFile file = SurveyFile.open(survey)) {
            return file.read().log().stream()
                    .filter(step -> step.command().matches("(despike|igrf).*"))
                    .map(Step::messages)
                    .flatMap(List::stream)
                    .toList();
        }
    }

    private static void assertSame(Path updated, Path whole, String counts) {
        assertThat(Lodeline.output("dump", updated)).isEqualTo(Lodeline.output("dump", whole));
        assertThat(saidByCorrections(updated))
                .isEqualTo(saidByCorrections(whole))
                .contains(new Message(false, counts));
    }

    @Test
    void aLineIsAdded() throws IOException {
        Path updated = processed("updated", log(1, 500), log(2, 500));
        Lodeline.output("update", updated, log(3, 500));

        assertSame(
                updated,
                processed("whole", log(1, 500), log(2, 500), log(3, 500)),
                "Flagged 3 readings in spikes and 3 in drop-outs.");
    }

    /** Writes a block of ten lines, which stands higher than the one before it and has a heading error of 1 nT. */
    private Path block(int block, int readings) throws IOException {
        Random random = new Random(block);
        int perLine = readings / 10;
        return Csv.write(folder.resolve("block" + block + ".csv"), "line,easting,northing,anomaly", readings, row -> {
            int line = 10 * block + row / perLine;
            int direction = line % 2 == 0 ? 1 : -1;
            double north = 0.1 * (direction > 0 ? row % perLine : perLine - 1 - row % perLine);
            double field = 7 * block + direction + 0.1 * random.nextGaussian();
            return List.of("L" + line, 4.0 * line + 0.2 * Math.sin(north / 9 + line), north, field);
        });
    }

    @Test
    void theFirstLinesOfALargeSurveyStayBitForBitAsItGrows() throws IOException {
        Path survey = folder.resolve("large.survey");
        Lodeline.output("new", survey);
        Lodeline.output("import", survey, block(0, 130_000), block(1, 130_000));
        Lodeline.output("heading-effect", survey, "--method", "function");
        Lodeline.output("join-blocks", survey);
        String before = Lodeline.output("dump", survey, "--item", "L15");

        Lodeline.output("update", survey, block(2, 10_000));
        Lodeline.output("update", survey, block(3, 10_000));

        assertThat(Lodeline.output("dump", survey, "--item", "L15")).isEqualTo(before);
        Csv added = Csv.of(survey, "--item", "L35");
        // The noise of 0.1 nT leaves each of three steps uncertain by about a hundredth.
        assertThat(added.last("removed_block_offset")).isCloseTo(21, within(0.2));
        assertThat(Lodeline.output("log", survey, "--given")).doesNotContain("--hold", "--function");
        Path replayed = folder.resolve("replayed.survey");
        Lodeline.output(
                "run",
                Files.writeString(folder.resolve("exact.txt"), Lodeline.output("log", survey)),
                "--survey",
                replayed);
        assertThat(Csv.of(replayed, "--item", "L35")).isEqualTo(added);
    }

    @Test
    void aLineChangesUnderItsName() throws IOException {
        Path updated = processed("updated", log(1, 500), log(2, 500));
        Lodeline.output("update", updated, log(2, 0));

        assertSame(
                updated, processed("whole", log(1, 500), log(2, 0)), "Flagged 1 reading in spikes and 2 in drop-outs.");
    }
}
