package org.lodeline.corrections;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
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

    @Test
    void aLineChangesUnderItsName() throws IOException {
        Path updated = processed("updated", log(1, 500), log(2, 500));
        Lodeline.output("update", updated, log(2, 0));

        assertSame(
                updated, processed("whole", log(1, 500), log(2, 0)), "Flagged 1 reading in spikes and 2 in drop-outs.");
    }
}
