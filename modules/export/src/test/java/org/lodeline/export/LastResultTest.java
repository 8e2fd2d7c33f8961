package org.lodeline.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.Export;
import org.lodeline.flow.Feedback;
import org.lodeline.flow.Invocation;
import org.lodeline.survey.Line;
import org.lodeline.survey.SurveyEdit;
import org.lodeline.survey.SurveyFile;
import org.lodeline.testsupport.Lodeline;
import org.lodeline.testsupport.SmallSite;

/** Exports of one open survey share their work, and must still follow each option and each change. */
class LastResultTest {
    @TempDir
    private Path folder;

    private String script(SurveyFile file, String... options) throws IOException {
        Path out = folder.resolve("site.scr");
        List<String> words = new ArrayList<>(List.of("export-cad", "--out=" + out, "--overwrite"));
        words.addAll(List.of(options));
        Invocation invocation = Invocation.parse(words, Arguments.WORKING_FOLDER);
        ((Export) invocation.command()).run(invocation.arguments(), file.read(), Feedback.silent());
        return Files.readString(out);
    }

    private String scriptOfNewlyOpened(Path survey, String... options) throws IOException {
        try (SurveyFile file = SurveyFile.open(survey)) {
            return script(file, options);
        }
    }

    @Test
    void aDrawingIsWhatItWouldBeWithNoExportBeforeIt() throws IOException {
        Path survey = folder.resolve("site.survey");
        Lodeline.output("new", survey);
        Lodeline.output("import", survey, SmallSite.writeInduced(folder));
        String clipped = scriptOfNewlyOpened(survey, "--wiggle-clip=2");
        try (SurveyFile file = SurveyFile.open(survey)) {
            String usual = script(file);
            assertThat(script(file)).isEqualTo(usual);
            assertThat(script(file, "--wiggle-clip=2")).isEqualTo(clipped).isNotEqualTo(usual);

            try (SurveyEdit edit = file.edit()) {
                Line line = edit.survey().lines().get(0);
                int[] firstHalf =
                        IntStream.range(0, line.readings().rowCount() / 2).toArray();
                edit.put(Line.TYPE, line.withReadings(line.readings().select(firstHalf)));
                edit.commit("halve", List.of());
            }
            assertThat(script(file, "--wiggle-clip=2"))
                    .isNotEqualTo(clipped)
                    .isEqualTo(scriptOfNewlyOpened(survey, "--wiggle-clip=2"));
        }
    }
}
