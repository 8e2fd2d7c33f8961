package org.lodeline.survey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lodeline.numerics.Grid;
import org.lodeline.numerics.GridGeometry;

class SurveyFileTest {
    @TempDir
    private Path folder;

    private Path path;

    @BeforeEach
    void createSurveyOfOneLine() {
        path = folder.resolve("what? 100% é.survey");
        try (SurveyFile file = SurveyFile.create(path)) {
            put(file, "first", line("A", 1, 2, Double.NaN));
        }
    }

    @Test
    void itemsThatWereStoredWithoutTheOptionalAttributesAreRead() {
        assertThat(Json.read(
                        "{\"rawRecord\":\"a\",\"wholeRecord\":true}".getBytes(StandardCharsets.UTF_8),
                        Line.Settings.class))
                .isEqualTo(new Line.Settings("a", true));
        assertThat(Json.read(
                        "{\"path\":\"a\",\"format\":\"b\",\"sha256\":\"c\"}".getBytes(StandardCharsets.UTF_8),
                        RawRecord.Source.class))
                .isEqualTo(new RawRecord.Source("a", "b", "c"));
    }

    @Test
    void keepsNumbersAndTextExactlyAcrossChunks() {
        double[] numbers = new Random(1).doubles(150_000).toArray();
        List<String> texts = IntStream.range(0, numbers.length)
                .mapToObj(i -> "Линия \"" + i % 7)
                .toList();
        try (SurveyFile file = SurveyFile.open(path)) {
            put(
                    file,
                    "second",
                    line("B")
                            .withReadings(new Table(
                                    List.of(Channel.ofNumbers("x", "m", numbers), Channel.ofTexts("note", texts)))));
        }
        try (SurveyFile file = SurveyFile.open(path)) {
            Table stored = file.read().lines().get(1).readings();
            assertThat(Arrays.equals(stored.numbers("x"), numbers)).isTrue();
            assertThat(stored.channel("x").unit()).isEqualTo("m");
            assertThat(stored.channel("note").texts()).isEqualTo(texts);
        }
    }

    /** A list of states is the model: any mix of steps, undo, redo and restarts must agree with it. */
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void undoAndRedoSurviveRestarts(long seed) {
        Random random = new Random(seed);
        List<Double> states = new ArrayList<>(List.of(1.0));
        int current = 0;
        for (int turn = 0; turn < 40; turn++) {
            try (SurveyFile file = SurveyFile.open(path)) {
                int move = random.nextInt(3);
                if (move == 0) {
                    states.subList(++current, states.size()).clear();
                    states.add((double) random.nextInt(4));
                    put(file, "set", line("A", states.get(current)));
                } else if (move == 1 && current > 0) {
                    assertThat(file.undo()).isPresent();
                    current--;
                } else {
                    assertThat(file.redo().isPresent()).isEqualTo(current + 1 < states.size());
                    current = Math.min(current + 1, states.size() - 1);
                }
                assertThat(file.read().lines().get(0).readings().numbers("anomaly")[0])
                        .isEqualTo(states.get(current));
                assertThat(file.read().log()).hasSize(current + 1);
            }
        }
    }

    @Test
    void anOpenFileFollowsAStepThatAnotherProgramPutsInThePlaceOfTheLast() {
        try (SurveyFile watching = SurveyFile.open(path);
                SurveyFile other = SurveyFile.open(path)) {
            put(other, "set", line("A", 5));
            assertThat(watching.read().lines().get(0).readings().numbers("anomaly"))
                    .containsExactly(5);

            other.undo();
            put(other, "set", line("A", 6));

            assertThat(watching.read().lines().get(0).readings().numbers("anomaly"))
                    .containsExactly(6);
        }
    }

    @Test
    void anAbandonedEditChangesNothingAndKeepsTheRedo() throws IOException {
        try (SurveyFile file = SurveyFile.open(path)) {
            put(file, "second", line("B", 5));
            file.undo();
            byte[] before = Files.readAllBytes(path);
            try (SurveyEdit edit = file.edit()) {
                edit.put(Line.TYPE, line("C", 6));
            }
            assertThat(Files.readAllBytes(path)).isEqualTo(before);
            assertThat(file.redo().orElseThrow().command()).isEqualTo("second");
        }
    }

    @Test
    void partsTakeTheirLinesPlaceAndLog() {
        try (SurveyFile file = SurveyFile.open(path)) {
            put(file, "second", line("B", 5));
            try (SurveyEdit edit = file.edit()) {
                edit.split(Line.TYPE, "A", List.of(line("z", 1), line("y", 2)));
                edit.commit("split", List.of());
            }
            Survey survey = file.read();
            assertThat(survey.lines()).extracting(Line::name).containsExactly("z", "y", "B");
            assertThat(survey.logOf(survey.entry(Branch.PR, "y").orElseThrow()))
                    .extracting(Step::command)
                    .containsExactly("first", "split");
        }
    }

    @Test
    void aResultIsOutOfDateJustWhileItsOriginDiffers() {
        Grid grid = new Grid(new GridGeometry(1, 1, 0, 0, 1, 1), new double[] {4});
        try (SurveyFile file = SurveyFile.open(path)) {
            try (SurveyEdit edit = file.edit()) {
                edit.put(GridResult.TYPE, new GridResult("made", "nT", grid), Origin.ofChannel("anomaly"));
                edit.put(GridResult.TYPE, new GridResult("derived", "nT", grid), Origin.NONE.andResult("made"));
                edit.commit("grid", List.of());
            }
            Line line = file.read().lines().get(0);
            put(
                    file,
                    "unrelated",
                    line.withReadings(line.readings().with(Channel.ofNumbers("depth", "m", new double[3]))));
            assertThat(outOfDate(file)).isEmpty();
            put(file, "flag", line.withReadings(Flag.SPIKE.set(line.readings(), 1, BitSet.valueOf(new long[] {1}))));
            assertThat(outOfDate(file)).containsExactly("made", "derived");
            file.undo();
            assertThat(outOfDate(file)).isEmpty();
        }
    }

    @Test
    void aSecondWriterIsToldAndAReaderIsNotHeldUp() {
        try (SurveyFile first = SurveyFile.open(path);
                SurveyEdit edit = first.edit();
                SurveyFile second = SurveyFile.open(path)) {
            edit.put(Line.TYPE, line("B", 5));
            assertThatThrownBy(second::edit).hasMessageContainingAll(path.toString(), "another process is writing");
            assertThat(second.read().lines()).hasSize(1);
        }
    }

    @Test
    void aNewerFormatIsRefused() {
        execute("PRAGMA user_version = " + (SurveyFile.FORMAT_VERSION + 1));

        assertThatThrownBy(() -> SurveyFile.open(path))
                .hasMessageContainingAll(
                        path.toString(), "newer Lodeline", "format " + (SurveyFile.FORMAT_VERSION + 1));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "UPDATE chunk SET data = zeroblob(24)",
                "DELETE FROM chunk",
                "UPDATE item SET json = replace(json, 'anomaly', 'anomalz')",
                "DROP TABLE step",
                "UPDATE state SET current_step = 9"
            })
    void damageIsNeverReadAsData(String damage) {
        execute(damage);

        assertThatThrownBy(() -> {
                    try (SurveyFile file = SurveyFile.open(path)) {
                        file.read().lines().get(0).readings().inMemory();
                    }
                })
                .isInstanceOf(DataException.class)
                .hasMessageContainingAll(path.toString(), "damaged");
    }

    @Test
    void truncatedEmptyAndForeignFilesAreRefusedUntouched() throws IOException {
        byte[] whole = Files.readAllBytes(path);
        for (byte[] content : List.of(
                Arrays.copyOf(whole, whole.length / 2),
                new byte[0],
                "time,lon,lat\n".repeat(50).getBytes(StandardCharsets.UTF_8))) {
            Files.write(path, content);
            assertThatThrownBy(() -> SurveyFile.open(path))
                    .isInstanceOf(DataException.class)
                    .hasMessageContainingAll(path.toString(), "damaged");
            assertThat(Files.readAllBytes(path)).isEqualTo(content);
        }
    }

    private void execute(String sql) {
        try (Database database = new Database(path, true)) {
            database.execute(sql);
        }
    }

    private static List<String> outOfDate(SurveyFile file) {
        Survey survey = file.read();
        return survey.entries(Branch.GL).stream()
                .filter(survey::isOutOfDate)
                .map(Entry::name)
                .toList();
    }

    private static Line line(String name, double... anomalies) {
        return new Line(
                name,
                new Line.Settings("log", false),
                new Table(List.of(Channel.ofNumbers("anomaly", "nT", anomalies))));
    }

    private static void put(SurveyFile file, String command, Line line) {
        try (SurveyEdit edit = file.edit()) {
            edit.put(Line.TYPE, line);
            edit.commit(command, List.of());
        }
    }
}
