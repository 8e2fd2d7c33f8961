package org.lodeline.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.LongStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lodeline.geodesy.Coordinates;
import org.lodeline.geodesy.Crs;
import org.lodeline.survey.Branch;
import org.lodeline.survey.Entry;
import org.lodeline.survey.Survey;
import org.lodeline.survey.SurveyFile;
import org.lodeline.testbasics.Program;
import org.lodeline.testbasics.Project;
import org.lodeline.testsupport.Csv;
import org.lodeline.testsupport.Lodeline;

/**
 * A job goes through random additions of data, decisions, revisions and undoing, and every command reopens its survey.
 * After each, no decision is lost, no ID has changed its object, and every current result equals a rebuild.
 */
class RandomJobTest {
    private static final int MOVES = 16;
    private static final int MUTED = 64;
    private static final int EXCLUDED = 16;

    @TempDir
    private Path folder;

    private Path survey;
    private Random random;
    private Expected expected = new Expected();
    private final Deque<Expected> undoable = new ArrayDeque<>();
    private final List<String> story = new ArrayList<>();

    /** What the survey must hold, worked out without it. */
    private static final class Expected {
        final Set<Integer> days = new HashSet<>();
        final Map<Integer, String> idOfObject = new HashMap<>();
        final Map<String, String> commentOfId = new HashMap<>();
        final Map<String, double[]> manualPlaces = new HashMap<>();
        final Set<String> mutedTimes = new HashSet<>();
        final Set<String> excludedTimes = new HashSet<>();
        double[] lineament = {};
        String crs = TowedDays.CRS.code();
        double layback = TowedDays.LAYBACK_METRES;

        Expected copy() {
            Expected copy = new Expected();
            copy.days.addAll(days);
            copy.idOfObject.putAll(idOfObject);
            copy.commentOfId.putAll(commentOfId);
            copy.manualPlaces.putAll(manualPlaces);
            copy.mutedTimes.addAll(mutedTimes);
            copy.excludedTimes.addAll(excludedTimes);
            copy.lineament = lineament;
            copy.crs = crs;
            copy.layback = layback;
            return copy;
        }
    }

    static LongStream seeds() {
        return Project.seeds(2);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void noDecisionIsLostAndCurrentResultsEqualARebuild(long seed) throws IOException {
        random = new Random(1_000_003 * seed);
        survey = folder.resolve("out/project.survey");
        int first = 1 + random.nextInt(TowedDays.DAYS);
        Lodeline.output(
                "process", TowedDays.write(folder, first), "--layback", 20, "--lag", 0, "--out", survey.getParent());
        expected.days.add(first);
        for (int move = 0; move < MOVES; move++) {
            move();
            try {
                checkDecisions();
                checkCurrentResults();
            } catch (AssertionError e) {
                throw new AssertionError(String.join("\n", story) + "\n" + e.getMessage(), e);
            }
        }
    }

    private void move() throws IOException {
        switch (random.nextInt(12)) {
            case 0, 1, 2 -> addADay();
            case 3, 4 -> review();
            case 5 -> addTargetOrDrawing();
            case 6 -> muteOrExclude();
            case 7, 8 -> revise();
            case 9 -> undo();
            default -> update();
        }
    }

    /** Runs a command that is one action, and keeps what was expected before it for undo. */
    private void act(Object... words) {
        story.add(List.of(words).toString());
        Program program = Lodeline.run(words);
        assertThat(program.status()).as(story + program.err()).isZero();
        undoable.push(expected.copy());
    }

    private void addADay() throws IOException {
        int day = 1 + random.nextInt(TowedDays.DAYS);
        if (expected.days.contains(day)) {
            return;
        }
        Path log = TowedDays.write(folder, day);
        switch (random.nextInt(3)) {
            case 0 -> act("import", survey, log);
            case 1 -> act("update", survey, log);
            default -> act("process", log, "--out", survey.getParent(), "--update");
        }
        expected.days.add(day);
    }

    private void review() {
        List<String> ids = targets().texts("id");
        if (ids.isEmpty()) {
            return;
        }
        String id = ids.get(random.nextInt(ids.size()));
        String comment = "seen at move " + story.size();
        act("edit-target", survey, "--id", id, "--status", "accepted", "--comment", comment);
        expected.commentOfId.put(id, comment);
    }

    private void addTargetOrDrawing() {
        double[] place = {random.nextInt(35), 80 + random.nextInt(15)};
        if (random.nextBoolean() && expected.lineament.length == 0) {
            act("lineament", survey, "--points", inSurvey(place[0], place[1]) + " " + inSurvey(0, 0));
            expected.lineament = place;
        } else {
            String id = "M" + story.size();
            act("add-target", survey, "--at", inSurvey(place[0], place[1]), "--id", id);
            expected.manualPlaces.put(id, place);
        }
    }

    private String inSurvey(double east, double north) {
        Coordinates degrees = TowedDays.degrees(east, north);
        Coordinates grid = Crs.of(expected.crs).project(degrees.x(), degrees.y());
        return String.format(Locale.ROOT, "%.3f,%.3f", grid.x()[0], grid.y()[0]);
    }

    private void muteOrExclude() {
        Csv lines = Csv.of(survey);
        String name = lines.lineNames().get(random.nextInt(lines.lineNames().size()));
        List<String> times = Csv.of(survey, "--item", name).texts("time");
        // The search needs lines to be left, and a day that is not yet cut into lines is two of them.
        if (random.nextInt(3) == 0
                && expected.excludedTimes.isEmpty()
                && expected.days.size() > 2
                && name.contains(".")) {
            act("exclude-lines", survey, "--line", name);
            expected.excludedTimes.addAll(times);
        } else {
            int from = 1 + random.nextInt(20);
            act("mute", survey, "--line", name, "--from-reading", from, "--to-reading", from + 3);
            expected.mutedTimes.addAll(times.subList(from - 1, from + 3));
        }
    }

    private void revise() {
        List<String> given = Lodeline.output("log", survey, "--given").lines().toList();
        switch (random.nextInt(3)) {
            case 0 -> {
                double layback = List.of(20.0, 21.0, 32.0).get(random.nextInt(3));
                act("revise", survey, "--step", stepOf("rigging", given), "--to", "rigging --layback " + layback);
                expected.layback = layback;
            }
            case 1 -> {
                String crs = expected.crs.equals("EPSG:32631") ? "EPSG:23031" : "EPSG:32631";
                act("setup", survey, "--crs", crs);
                expected.crs = crs;
            }
            default ->
                act(
                        "revise",
                        survey,
                        "--step",
                        stepOf("despike", given),
                        "--to",
                        "despike --sigmas " + (7 + random.nextInt(5)));
        }
    }

    private static int stepOf(String command, List<String> log) {
        return log.stream().map(line -> line.split(" ", 2)[0]).toList().indexOf(command) + 1;
    }

    private void undo() {
        if (undoable.isEmpty()) {
            return;
        }
        story.add("undo");
        Lodeline.output("undo", survey);
        if (random.nextInt(4) == 0) {
            story.add("redo");
            Lodeline.output("redo", survey);
        } else {
            expected = undoable.pop();
        }
    }

    private void update() {
        if (Lodeline.output("info", survey).contains("targets, ")
                && !currentResults().contains("targets")) {
            act("update", survey);
            assertThat(Lodeline.output("info", survey)).as("%s", story).doesNotContain("out of date");
        }
    }

    private Csv targets() {
        return Csv.of(survey, "--item", "targets");
    }

    private void checkDecisions() {
        Csv targets = targets();
        List<String> ids = targets.texts("id");
        assertThat(ids)
                .doesNotHaveDuplicates()
                .containsAll(expected.commentOfId.keySet())
                .containsAll(expected.manualPlaces.keySet());
        for (int row = 0; row < ids.size(); row++) {
            assertThat(targets.texts("comment").get(row))
                    .isEqualTo(expected.commentOfId.getOrDefault(ids.get(row), ""));
        }
        expected.manualPlaces.forEach((id, place) ->
                assertThat(TowedDays.metres(targets, ids.indexOf(id))).containsExactly(place, within(0.1)));
        if (expected.lineament.length > 0) {
            assertThat(TowedDays.metres(Csv.of(survey, "--item", "lineaments"), 0))
                    .containsExactly(expected.lineament, within(0.1));
        }
        Csv lines = Csv.of(survey);
        assertThat(lines.texts("time")).hasSize(400 * expected.days.size());
        assertThat(flagged(lines, MUTED)).isEqualTo(expected.mutedTimes);
        assertThat(flagged(lines, EXCLUDED)).isEqualTo(expected.excludedTimes);
    }

    private static Set<String> flagged(Csv lines, int bit) {
        List<String> times = lines.texts("time");
        double[] flags = lines.numbers("flags");
        Set<String> flagged = new HashSet<>();
        for (int row = 0; row < flags.length; row++) {
            if (((int) flags[row] & bit) != 0) {
                flagged.add(times.get(row));
            }
        }
        return flagged;
    }

    private List<String> currentResults() {
        try (SurveyFile file = SurveyFile.open(survey)) {
            Survey now = file.read();
            return now.entries(Branch.GL).stream()
                    .filter(result -> !now.isOutOfDate(result))
                    .map(Entry::name)
                    .toList();
        }
    }

    private void checkCurrentResults() throws IOException {
        List<String> current = currentResults();
        if (!current.contains("targets")) {
            return;
        }
        // Every day has then been through the recipe, whenever it came.
        assertThat(Csv.of(survey).texts("tow_easting")).doesNotContain("");
        checkIds();
        Path rebuilt = folder.resolve("rebuilt.survey");
        Files.deleteIfExists(rebuilt);
        Lodeline.output(
                "run",
                Files.writeString(folder.resolve("exact.txt"), Lodeline.output("log", survey)),
                "--survey",
                rebuilt);
        for (String result : current) {
            assertThat(Lodeline.output("dump", rebuilt, "--item", result))
                    .as(result)
                    .isEqualTo(Lodeline.output("dump", survey, "--item", result));
        }
    }

    /** With the true layback each day's object is found in its place, and no ID has ever been another object's. */
    private void checkIds() {
        if (expected.layback != TowedDays.LAYBACK_METRES || !expected.excludedTimes.isEmpty()) {
            // An object may show twice then, and either of its IDs may be the one that stays.
            expected.idOfObject.replaceAll((object, id) -> id.startsWith("was ") ? id : "was " + id);
            return;
        }
        Csv targets = targets();
        for (int day : expected.days) {
            int row = TowedDays.rowOf(day - 1, targets);
            assertThat(row).as("the object of day %d", day).isNotNegative();
            String id = targets.texts("id").get(row);
            String earlier = expected.idOfObject.remove(day - 1);
            assertThat(expected.idOfObject.values()).doesNotContain(id, "was " + id);
            if (earlier != null && !earlier.startsWith("was ")) {
                assertThat(id).isEqualTo(earlier);
            }
            expected.idOfObject.put(day - 1, id);
        }
    }
}
