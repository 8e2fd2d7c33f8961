package org.lodeline.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.Invocation;
import org.lodeline.flow.Monitor;
import org.lodeline.flow.io.Checksum;
import org.lodeline.survey.Channels;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Message;
import org.lodeline.survey.RawRecord;
import org.lodeline.survey.SurveyEdit;
import org.lodeline.survey.SurveyFile;
import org.lodeline.testbasics.Project;
import org.lodeline.testsupport.Lodeline;
import org.lodeline.testsupport.SmallSite;

/** The watch, driven turn by turn on a clock of the test's own. */
class WatchTest {
    private static final int ROWS_PER_LINE = 301;

    @TempDir
    private Path folder;

    private final List<Message> said = new ArrayList<>();
    private Duration elapsed = Duration.ZERO;
    private Instant start = Instant.EPOCH;
    private boolean cancelled;
    private String site = "";

    @BeforeEach
    void simulate() throws IOException {
        site = Files.readString(SmallSite.writeInduced(folder));
        start = Instant.now();
    }

    @Test
    void aSurveyThatStartsAsHalfARowEndsAsOneRunDoes() throws IOException {
        Path log = Files.createDirectory(folder.resolve("logs")).resolve("site.csv");
        Path out = folder.resolve("logs/results");
        try (Watch watch = watch(out, log.getParent())) {
            turn(watch);
            turn(watch);
            growTo(log, endOfRow(0) + 10);
            turn(watch);
            assertThat(sentences("Waiting for readings")).hasSize(1);
            assertThat(out.resolve("project.survey")).doesNotExist();
            assertThat(Lodeline.run("process", log, "--out", out).err()).contains("another run");

            // Each piece ends within the last number of a row.
            for (int rows : new int[] {100, 6 * ROWS_PER_LINE}) {
                growTo(log, endOfRow(rows + 1) - 3);
                turn(watch);
                Path whole = Files.writeString(folder.resolve("whole.csv"), site.substring(0, endOfRow(rows)));
                assertThat(fields(out)).hasSize(rows);
                assertThat(checksum(out)).isEqualTo(Checksum.of(whole));
            }
            assertThat(sentences("1 target is new")).hasSize(1);

            said.clear();
            growTo(log, endOfRow(6 * ROWS_PER_LINE + 1) - 2);
            turn(watch);
            assertThat(said).as("half a row is no news").isEmpty();

            growTo(log, site.length() - 1);
            turn(watch);
            assertThat(fields(out)).hasSize(9 * ROWS_PER_LINE - 1);
            elapsed = elapsed.plus(InputActivity.SETTLING);
            turn(watch);
            assertThat(fields(out)).containsExactly(Lodeline.column(site, "total_field"));
            assertThat(sentences("its last line has no line break")).hasSize(1);
        }
        Path once = folder.resolve("once");
        Lodeline.output("process", log, "--out", once);
        assertSameTargets(out, once);
    }

    @Test
    void eachObstacleIsNamedOnceAndTriedAgain() throws IOException {
        Path out = folder.resolve("job");
        Path log = Files.createDirectories(out.resolve("raw")).resolve("site.csv");
        growTo(log, endOfRow(100));
        try (Watch watch = watch(out, log.getParent())) {
            turn(watch);
            Path lock = Files.createFile(out.resolve("~$flow.txt"));
            Files.writeString(log.resolveSibling("bad.csv"), "time,lon,lat,total_field\nx,1,2,3\ny,1,2,3\n");
            byte[] map = Files.readAllBytes(out.resolve("map.png"));
            for (int rows : new int[] {110, 120}) {
                growTo(log, endOfRow(rows));
                turn(watch);
                assertThat(fields(out)).hasSize(rows);
            }
            assertThat(sentences("flow.txt: it is open in another program")).hasSize(1);
            assertThat(sentences("bad.csv")).hasSize(1);
            assertThat(out.resolve("map.png")).hasBinaryContent(map);
            cancelled = true;
            assertThatThrownBy(watch::run).isInstanceOf(DataException.class).hasMessageContaining("flow.txt");
            cancelled = false;

            Files.delete(lock);
            turn(watch);
            assertThat(sentences("The files are up to date again")).hasSize(1);
            assertThat(Files.readAllBytes(out.resolve("map.png"))).isNotEqualTo(map);

            growTo(log, endOfRow(125));
            turn(watch);
            growTo(log, endOfRow(130));
            watch.turn();
            assertThat(fields(out)).as("the survey is left to the user").hasSize(125);
            try (SurveyFile workbench = SurveyFile.open(out.resolve("project.survey"));
                    SurveyEdit edit = workbench.edit()) {
                turn(watch);
                assertThat(edit.isChanged()).isFalse();
            }
            assertThat(sentences("another process is writing")).hasSize(1);
            turn(watch);
            assertThat(fields(out)).hasSize(130);
            cancelled = true;
            watch.run();
            assertThat(sentences("Stopped.")).hasSize(1);
        }
    }

    @Test
    void aLongWatchCompactsTheSurveyAndKeepsItsLastActions() throws IOException {
        Path log = folder.resolve("track.csv");
        Path out = folder.resolve("out");
        int rows = 20;
        try (Watch watch = watch(out, log)) {
            for (int turns = 0; turns < 20 && sentences("Compacted").isEmpty(); turns++) {
                rows += 10;
                growTo(log, endOfRow(rows));
                turn(watch);
            }
            assertThat(sentences("Compacted")).hasSize(1);
            growTo(log, endOfRow(rows + 10));
            turn(watch);
        }
        assertThat(fields(out)).hasSize(rows + 10);
        Lodeline.output("undo", out.resolve("project.survey"));
        Lodeline.output("undo", out.resolve("project.survey"));
        assertThat(fields(out)).hasSize(rows - 10);
    }

    @Test
    void aLoggersSeparateFilesEndAsOneRunDoes() throws IOException {
        List<Path> folders = new ArrayList<>();
        List<String> kinds = List.of("mag", "gps", "cable");
        for (String kind : kinds) {
            folders.add(Files.createDirectory(folder.resolve(kind)));
        }
        Path out = folder.resolve("out");
        try (Watch watch = watch(out, folders.toArray(Path[]::new))) {
            for (double[] shares : new double[][] {{0.02, 0, 0}, {0.05, 0.04, 0}, {0.5, 1, 0}, {1, 1, 1}}) {
                for (int i = 0; i < kinds.size(); i++) {
                    String name = "20240601_100000." + kinds.get(i);
                    try (InputStream in = new GZIPInputStream(
                            Files.newInputStream(Project.root().resolve("examples/tow/" + name + ".gz")))) {
                        byte[] all = in.readAllBytes();
                        Files.write(folders.get(i).resolve(name), Arrays.copyOf(all, (int) (shares[i] * all.length)));
                    }
                }
                turn(watch);
            }
        }
        assertThat(sentences("truncated")).isEmpty();
        assertThat(sentences("is assumed")).isEmpty();
        assertThat(sentences("has changed since")).isEmpty();
        assertThat(sentences("not updated")).isEmpty();
        Path once = folder.resolve("once");
        Lodeline.output("process", folders.get(0), folders.get(1), folders.get(2), "--out", once);
        assertSameTargets(out, once);
    }

    private static void assertSameTargets(Path out, Path once) throws IOException {
        for (String column : List.of("easting", "northing", "moment_Am2")) {
            assertThat(Lodeline.column(Files.readString(out.resolve("targets.csv")), column))
                    .isNotEmpty()
                    .containsExactly(Lodeline.column(Files.readString(once.resolve("targets.csv")), column));
        }
    }

    /** Returns the length of the site's table up to the end of a row. The header is row 0. */
    private int endOfRow(int row) {
        return site.lines().limit(row + 1L).mapToInt(line -> line.length() + 1).sum();
    }

    private void growTo(Path log, int length) throws IOException {
        Files.writeString(
                log,
                site.substring((int) log.toFile().length(), length),
                StandardCharsets.UTF_8,
                StandardOpenOption.CREATE,
                StandardOpenOption.APPEND);
    }

    private static double[] fields(Path out) {
        try (SurveyFile file = SurveyFile.open(out.resolve("project.survey"))) {
            return file.read().all(RawRecord.TYPE).get(0).readings().numbers(Channels.TOTAL_FIELD);
        }
    }

    private static String checksum(Path out) {
        try (SurveyFile file = SurveyFile.open(out.resolve("project.survey"))) {
            return file.read().all(RawRecord.TYPE).get(0).source().sha256();
        }
    }

    private List<String> sentences(String part) {
        return said.stream()
                .map(Message::text)
                .filter(text -> text.contains(part))
                .toList();
    }

    private void turn(Watch watch) {
        elapsed = elapsed.plus(Watch.MIN_REST);
        watch.turn();
    }

    private Watch watch(Path out, Path... inputs) {
        List<String> words = new ArrayList<>(List.of("process", "--watch", "--out", out.toString()));
        Arrays.stream(inputs).forEach(input -> words.add(input.toString()));
        Arguments arguments = Invocation.parse(words, Arguments.WORKING_FOLDER).arguments();
        return new Watch(new ProcessFiles(), arguments, new Listener(), new TurnClock(), 0);
    }

    private final class Listener implements Monitor {
        @Override
        public void progress(String task, double share) {}

        @Override
        public void report(Message message) {
            said.add(message);
        }

        @Override
        public boolean isCancelled() {
            return cancelled;
        }
    }

    private final class TurnClock extends Clock {
        @Override
        public Instant instant() {
            return start.plus(elapsed);
        }

        @Override
        public ZoneId getZone() {
            return ZoneOffset.UTC;
        }

        @Override
        public Clock withZone(ZoneId zone) {
            return Clock.fixed(instant(), zone);
        }
    }
}
