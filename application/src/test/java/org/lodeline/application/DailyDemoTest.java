package org.lodeline.application;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lodeline.testsupport.Csv;
import org.lodeline.testsupport.Lodeline;

/** The demo's logs come in three days, and every target is reviewed after each. */
class DailyDemoTest {
    private static final int LINES_PER_DAY = 15;

    @TempDir
    private Path folder;

    private Path survey;
    private Csv once;

    /** The comment that each ID was given when it first appeared. */
    private final Map<String, String> comments = new HashMap<>();

    private final Map<Integer, String> idOfObject = new HashMap<>();

    @Test
    void itEndsWithTheObjectsOfOneRunAndKeepsEveryIdAndDecision() throws IOException {
        Lodeline.output("demo", "--out", folder.resolve("demo"), "--no-window");
        once = Csv.of(folder.resolve("demo/project.survey"), "--item", "targets");
        Path logs = Files.createDirectory(folder.resolve("logs"));
        survey = folder.resolve("out/project.survey");
        for (int day = 1; day <= 3; day++) {
            for (int line = LINES_PER_DAY * (day - 1) + 1; line <= LINES_PER_DAY * day; line++) {
                String name = String.format(Locale.ROOT, "L%03d.INT", line);
                Files.copy(folder.resolve("demo/raw").resolve(name), logs.resolve(name));
            }
            Lodeline.output("process", logs, "--out", survey.getParent(), "--utc-offset", 0, "--update");
            for (String id : targets().texts("id")) {
                if (comments.putIfAbsent(id, "target " + id + " of day " + day) == null) {
                    Lodeline.output(
                            "edit-target", survey, "--id", id, "--status", "accepted", "--comment", comments.get(id));
                }
            }
        }
        assertSameObjectsAndReview(0.001);
        assertThat(targets().texts("comment"))
                .anyMatch(text -> text.endsWith("day 1"))
                .anyMatch(text -> text.endsWith("day 3"));

        // The true layback is 60 m. At 70 m, lines that run opposite ways disagree by 20 m, and objects show twice.
        Lodeline.output(
                "revise", survey, "--step", stepOf("despike"), "--insert", "layback --layback 70 --model fixed");
        assertThat(targets().texts("id")).containsAll(comments.keySet());
        Lodeline.output(
                "revise", survey, "--step", stepOf("layback"), "--to", "layback --layback 60.2 --model along-track");
        assertSameObjectsAndReview(1);

        Lodeline.output("setup", survey, "--crs", "EPSG:23031");
        assertSameObjectsAndReview(1);

        Lodeline.output("revise", survey, "--step", stepOf("despike"), "--to", "despike --sigmas 9");
        assertSameObjectsAndReview(1);
    }

    private Csv targets() {
        return Csv.of(survey, "--item", "targets");
    }

    private int stepOf(String command) {
        List<String> names = Lodeline.output("log", survey)
                .lines()
                .map(line -> line.split(" ", 2)[0])
                .toList();
        return names.indexOf(command) + 1;
    }

    private void assertSameObjectsAndReview(double metres) {
        Csv now = targets();
        List<String> ids = now.texts("id");
        assertThat(ids).containsExactlyInAnyOrderElementsOf(comments.keySet()).hasSameSizeAs(once.texts("id"));
        assertThat(now.texts("comment"))
                .isEqualTo(ids.stream().map(comments::get).toList());
        assertThat(now.texts("status")).containsOnly("accepted");
        assertThat(now.texts("doubts")).noneMatch(doubts -> doubts.contains("not found again"));
        double[] lons = now.numbers("lon");
        double[] lats = now.numbers("lat");
        for (int object = 0; object < ids.size(); object++) {
            double lon = once.numbers("lon")[object];
            double lat = once.numbers("lat")[object];
            int nearest = 0;
            for (int row = 0; row < ids.size(); row++) {
                if (distance(lons[row] - lon, lats[row] - lat) < distance(lons[nearest] - lon, lats[nearest] - lat)) {
                    nearest = row;
                }
            }
            assertThat(distance(lons[nearest] - lon, lats[nearest] - lat)).isCloseTo(0, within(metres));
            idOfObject.putIfAbsent(object, ids.get(nearest));
            assertThat(ids.get(nearest)).isEqualTo(idOfObject.get(object));
        }
    }

    /** A degree of longitude is 68.7 km long at the demo's site. */
    private static double distance(double lonDegrees, double latDegrees) {
        return Math.hypot(68_700 * lonDegrees, 111_300 * latDegrees);
    }
}
