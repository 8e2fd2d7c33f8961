package org.lodeline.flow.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lodeline.flow.Feedback;
import org.lodeline.flow.UsageException;
import org.lodeline.flow.replacing.FolderPaths;
import org.lodeline.survey.DataException;

/** What becomes of the files that are in a folder when a set, or one file, is written there. */
class OutputSetTest {
    @TempDir
    private Path folder;

    private Path targets;

    @BeforeEach
    void writeAnEarlierSet() {
        replace("old", "grid.tif", "stale.tif", "targets.csv");
        targets = folder.resolve("targets.csv");
    }

    private OutputSet.Replaced replace(String text, String... names) {
        try (OutputSet set = OutputSet.in(folder)) {
            return set.replace(draft -> fill(draft, text, names));
        }
    }

    private static String fill(Path draft, String text, String... names) {
        for (String name : names) {
            new Output(draft.resolve(name), false).write(file -> Files.writeString(file, text));
        }
        return text;
    }

    /** Returns each file's text. The record is left out, and so is the time in a kept file's name. */
    private Map<String, String> content() throws IOException {
        Map<String, String> content = new TreeMap<>();
        for (String name : FolderPaths.filesIn(folder)) {
            content.put(name.replaceFirst("lodeline-kept/[^/]*", "kept"), Files.readString(folder.resolve(name)));
        }
        content.remove(".lodeline-files");
        return content;
    }

    private void assertRefused(String... words) throws IOException {
        Map<String, String> before = content();
        assertThatThrownBy(() -> replace("new", "grid.tif", "targets.csv"))
                .isInstanceOf(DataException.class)
                .hasMessageStartingWith(targets + ": ")
                .hasMessageContainingAll(words);
        assertThat(content()).isEqualTo(before);
    }

    @Test
    void onlyWhatWasWrittenAndIsUnchangedIsDeleted() throws IOException {
        Files.writeString(targets, "reviewed");
        Files.writeString(folder.resolve("notes.txt"), "mine");
        Files.writeString(folder.resolve("map.png"), "mine");

        OutputSet.Replaced replaced = replace("new", "grid.tif", "map.png", "targets.csv");

        assertThat(content())
                .isEqualTo(Map.of(
                        "grid.tif", "new",
                        "map.png", "new",
                        "targets.csv", "new",
                        "notes.txt", "mine",
                        "kept/map.png", "mine",
                        "kept/targets.csv", "reviewed"));
        assertThat(replaced.notes()).hasSize(2).first().asString().startsWith("Kept your changed targets.csv as ");
    }

    @Test
    void withNoRecordTheEarlierFilesAreKeptOnce() throws IOException {
        Files.delete(folder.resolve(".lodeline-files"));

        try (OutputSet set = OutputSet.in(folder).formerly(List.of("stale.tif"))) {
            assertThat(set.replace(draft -> fill(draft, "new", "grid.tif")).notes())
                    .hasSize(1);
            assertThat(set.replace(draft -> fill(draft, "newer", "grid.tif")).notes())
                    .isEmpty();
            assertThat(set.stamp()).isEqualTo("newer");
        }

        assertThat(content())
                .isEqualTo(Map.of(
                        "grid.tif", "newer", "targets.csv", "old", "kept/grid.tif", "old", "kept/stale.tif", "old"));
    }

    @Test
    void aRecordCannotHaveAFileOutsideItsFolderDeleted() throws IOException {
        Path inner = Files.createDirectory(folder.resolve("inner"));
        Files.createSymbolicLink(inner.resolve("link"), folder);
        String checksum = Checksum.of(targets) + "  ";
        Files.write(
                inner.resolve(".lodeline-files"),
                List.of(checksum + "../targets.csv", checksum + targets, checksum + "link/targets.csv"));

        try (OutputSet set = OutputSet.in(inner)) {
            set.replace(draft -> fill(draft, "new", "a.csv"));
        }

        assertThat(targets).hasContent("old");
    }

    @ParameterizedTest
    @ValueSource(strings = {".~lock.targets.csv#", "~$targets.csv"})
    void aFileThatASpreadsheetHasOpenStopsTheWholeSet(String marker) throws IOException {
        Files.createFile(folder.resolve(marker));
        assertRefused("close it", marker);
    }

    @Test
    void aLockedFileStopsTheWholeSet() throws IOException {
        try (FileChannel channel = FileChannel.open(targets, StandardOpenOption.WRITE)) {
            channel.lock();
            assertRefused("locked", "close it");
        }
    }

    @Test
    void aReadOnlyFileOrAFolderInItsPlaceStopsTheWholeSet() throws IOException {
        Files.setPosixFilePermissions(targets, PosixFilePermissions.fromString("r--r--r--"));
        assertRefused("read-only", "allow writing");
        Files.delete(targets);
        Files.createDirectory(targets);
        assertRefused("a folder", "move it");
    }

    @Test
    void aFailedWriteNamesTheFileAndNotItsDraft() throws IOException {
        Map<String, String> before = content();

        try (OutputSet set = OutputSet.in(folder)) {
            assertThatThrownBy(() -> set.replace(draft -> {
                        fill(draft, "new", "grid.tif");
                        new Output(draft.resolve("targets.csv"), false).write(file -> {
                            throw new IOException("No space left on device");
                        });
                        return "";
                    }))
                    .hasMessageStartingWith(targets + ": ")
                    .hasMessageContainingAll("No space", "the disk has room");
        }

        assertThat(content()).isEqualTo(before);
    }

    @Test
    void aSecondRunIsRefusedButASingleFileMayBeWritten() {
        try (OutputSet first = OutputSet.in(folder)) {
            assertThatThrownBy(() -> OutputSet.in(folder.resolve("."))).hasMessageContaining("another run");
            fill(folder, "extra", "extra.csv");
            assertThat(first.names()).containsExactly("grid.tif", "stale.tif", "targets.csv");
        }
        assertThat(replace("new", "grid.tif").names()).containsExactly("grid.tif");
    }

    @Test
    void ofTwoWritersOfOneNewFileTheSecondFails() {
        Output slower = new Output(folder.resolve("a.csv"), false);
        fill(folder, "quicker", "a.csv");

        assertThatThrownBy(() -> slower.write(file -> Files.writeString(file, "slower")))
                .hasMessageContaining("--overwrite");
        assertThat(folder.resolve("a.csv")).hasContent("quicker");
    }

    @ParameterizedTest
    @CsvSource({
        "a.tif,a.tif.ovr",
        "a.tif,a.tif.msk",
        "a.tif,a.tif.aux.xml",
        "a.tif,a.tfw",
        "a.png,a.pgw",
        "a.shp,a.qix",
        "a.shp,a.sbn",
        "a.gpkg,a.gpkg-wal",
        "a.gpkg,a.gpkg-shm",
        "a.survey,a.survey-journal"
    })
    void whatLiesBesideAFileIsPutAsideAndNamed(String name, String beside) throws IOException {
        Files.writeString(folder.resolve(beside), "of the earlier file");
        Feedback feedback = Feedback.silent();

        new Output(folder.resolve(name), false).reportingTo(feedback).write(file -> Files.writeString(file, "new"));

        assertThat(content()).doesNotContainKey(beside).containsKeys(name, "kept/" + beside);
        assertThat(feedback.messages()).singleElement().asString().contains("Kept " + beside);
    }

    @Test
    void oneChangedFileOfASetIsKeptWhenItAloneIsWrittenAgain() throws IOException {
        Files.writeString(targets, "reviewed");

        new Output(targets, true).write(file -> Files.writeString(file, "new"));

        assertThat(content()).containsEntry("targets.csv", "new").containsEntry("kept/targets.csv", "reviewed");
    }

    @Test
    void aCompanionThatIsAnInputOrServesAnotherFileIsNotReplaced() throws IOException {
        Path prj = Files.writeString(folder.resolve("a.prj"), "mine");
        Output.Content content = file -> Files.writeString(file, "grid");
        Output grid = new Output(folder.resolve("a.asc"), true).notOneOf(List.of(prj));

        assertThatThrownBy(() -> grid.write(content, List.of("a.prj"))).hasMessageContaining("also an input");
        Files.createFile(folder.resolve("a.shp"));
        assertThatThrownBy(() -> new Output(folder.resolve("a.asc"), true).write(content, List.of("a.prj")))
                .isInstanceOf(UsageException.class)
                .hasMessageContaining("a.shp");
        assertThat(prj).hasContent("mine");
    }
}
