package org.lodeline.application.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lodeline.flow.io.Checksum;
import org.lodeline.flow.io.OutputSet;
import org.lodeline.testbasics.Program;
import org.lodeline.testbasics.Project;
import org.lodeline.testsupport.Lodeline;
import org.lodeline.testsupport.SmallSite;
import org.sqlite.util.LibraryLoaderUtil;

/** Whatever stops the main job in a process of its own, its folder holds one job's files. */
class ReplacingFilesTest {
    private static final boolean FULL = Boolean.getBoolean("lodeline.full");

    @TempDir
    private static Path folder;

    private static Path site;
    private static Path track;
    private static Path earlier;

    @BeforeAll
    static void processOnce() throws IOException {
        site = SmallSite.write(folder);
        track = Files.write(
                folder.resolve("track.csv"), Files.readAllLines(site).subList(0, 200));
        earlier = folder.resolve("earlier");
        // A job would otherwise unpack SQLite's library for itself, which a limit on the size of files forbids.
        String library = LibraryLoaderUtil.getNativeLibName();
        try (InputStream in = LibraryLoaderUtil.class.getResourceAsStream(
                LibraryLoaderUtil.getNativeLibResourcePath() + "/" + library)) {
            Files.copy(Objects.requireNonNull(in), folder.resolve(library));
        }
        Lodeline.output("process", site, "--out", earlier);
    }

    private static Path copyOfEarlier() throws IOException {
        Path out = Files.createTempDirectory(folder, "out");
        for (String name : checksumsIn(earlier).keySet()) {
            Files.copy(earlier.resolve(name), out.resolve(name));
        }
        return out;
    }

    /** A subfolder has no checksum, but is listed. */
    private static Map<String, String> checksumsIn(Path out) throws IOException {
        Map<String, String> checksums = new TreeMap<>();
        try (Stream<Path> files = Files.list(out)) {
            files.forEach(file ->
                    checksums.put(file.getFileName().toString(), Files.isDirectory(file) ? "" : Checksum.of(file)));
        }
        return checksums;
    }

    private static ProcessBuilder overwriting(Path input, Path out, String... limits) {
        List<String> command = new ArrayList<>(List.of(limits));
        command.add(Project.root().resolve("packaging/lodeline").toString());
        command.addAll(List.of("process", input.toString(), "--out", out.toString(), "--overwrite"));
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().put("LODELINE_HOME", Lodeline.home().toString());
        builder.environment().put("LODELINE_USERDIR", folder.resolve("user").toString());
        builder.environment()
                .put(
                        "LODELINE_JAVA_OPTIONS",
                        "-XX:TieredStopAtLevel=1 -Djava.io.tmpdir=" + folder + " -Dorg.sqlite.lib.path=" + folder);
        return builder;
    }

    private static void assertRefused(ProcessBuilder job, Path out, String... words) throws IOException {
        Program refused = Program.run(job);
        assertThat(refused.status()).as(refused.err()).isOne();
        assertThat(refused.err()).contains(words);
        assertThat(checksumsIn(out)).containsAllEntriesOf(checksumsIn(earlier));
    }

    @Test
    void aFileThatAnotherProgramHasLocked() throws IOException {
        Path out = copyOfEarlier();
        Path targets = out.resolve("targets.csv");

        assertRefused(overwriting(track, out, "flock", targets.toString()), out, targets + ": it is locked");
        try (FileChannel channel = FileChannel.open(targets, StandardOpenOption.WRITE)) {
            channel.lock();
            assertRefused(overwriting(track, out), out, targets + ": it is locked", "close it");
        }
    }

    @Test
    void aSecondRunIntoOneFolder() throws IOException {
        Path out = copyOfEarlier();
        try (OutputSet first = OutputSet.in(out)) {
            assertRefused(overwriting(track, out), out, out + ": another run");
            assertThat(first.names()).contains("targets.csv");
        }
    }

    /** A limit on the size of files fails a write as a full disk does. The report is the last file and the largest. */
    @Test
    void aDiskThatFillsUpAtTheLastFile() throws IOException {
        Path out = copyOfEarlier();
        long bytes = Files.size(earlier.resolve("report.html")) - 10_000;

        assertRefused(
                overwriting(site, out, "prlimit", "--fsize=" + bytes),
                out,
                out.resolve("report.html") + ": it could not be written",
                "the disk has room");
        assertThat(checksumsIn(out)).isEqualTo(checksumsIn(earlier));
    }

    @Test
    void aKillWhileTheFilesAreRenamed() throws Exception {
        Random random = new Random(1);
        Map<String, String> old = checksumsIn(earlier);
        Map<String, Integer> outcomes = new TreeMap<>();
        for (int turn = 0; turn < (FULL ? 30 : 1); turn++) {
            Path out = copyOfEarlier();
            Process job = overwriting(track, out)
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
            // The survey is the first file to leave.
            while (job.isAlive() && Files.exists(out.resolve("project.survey"))) {
                LockSupport.parkNanos(20_000);
            }
            LockSupport.parkNanos(turn == 0 ? 0 : random.nextInt(2_000_000));
            job.destroyForcibly().waitFor();

            Map<String, String> shown = checksumsIn(out);
            shown.keySet().removeIf(name -> name.startsWith(".") || name.equals("lodeline-unfinished"));
            assertThat(shown.keySet().stream()
                            .map(name -> Objects.equals(shown.get(name), old.get(name)))
                            .distinct())
                    .as("turn %d, %s", turn, shown.keySet())
                    .hasSizeLessThan(2);
            boolean unfinished = Files.exists(out.resolve("lodeline-unfinished"));

            String log = Lodeline.output("log", out.resolve("project.survey"));

            assertThat(out.resolve("lodeline-unfinished")).doesNotExist();
            assertThat(Files.readString(out.resolve("flow.txt")))
                    .contains(log.contains("track.csv") ? "track.csv" : "site.csv");
            Program.output("sh", "-c", "cd \"$0\" && sha256sum --quiet -c .lodeline-files", out);
            outcomes.merge(
                    (log.contains("track.csv") ? "new" : "old") + (unfinished ? ", mended" : ""), 1, Integer::sum);
            // The locks have ended with their process.
            Lodeline.output("process", track, "--out", out, "--overwrite");
            assertThat(out.resolve("lodeline-kept")).doesNotExist();
        }
        System.out.println("Kills while renaming: " + outcomes);
    }
}
