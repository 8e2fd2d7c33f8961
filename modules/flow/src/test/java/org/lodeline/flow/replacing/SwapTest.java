package org.lodeline.flow.replacing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lodeline.flow.replacing.SwapJournal.Arrival;
import org.lodeline.flow.replacing.SwapJournal.Departure;
import org.lodeline.survey.DataException;

/** A swap is broken off at each of its renames in turn, by a refusal and by a kill. */
class SwapTest {
    private static final String KEPT = "lodeline-kept/then/edited.csv";
    private static final Map<String, String> OLD =
            Map.of("a.csv", "old", "gone/b c.tif", "old", "edited.csv", "old", "notes.txt", "mine");
    private static final Map<String, String> NEW =
            Map.of("a.csv", "new", "added/c+d.tif", "new", "edited.csv", "new", "notes.txt", "mine", KEPT, "old");

    /** The journal comes, three files leave, three arrive, and the journal goes. */
    private static final int RENAMES = 8;

    @TempDir
    private Path top;

    /** Nothing in the product catches it, so it leaves the disk as a kill would. */
    private static final class Killed extends RuntimeException {}

    private static final class FaultyDisk implements Swap.Renamer {
        private final IntPredicate refused;
        private final int killedAt;
        private int count;

        FaultyDisk(IntPredicate refused, int killedAt) {
            this.refused = refused;
            this.killedAt = killedAt;
        }

        static FaultyDisk killingAt(int rename) {
            return new FaultyDisk(any -> false, rename);
        }

        @Override
        public void rename(Path from, Path to) throws IOException {
            int number = count++;
            if (number == killedAt) {
                throw new Killed();
            }
            if (refused.test(number)) {
                throw new FileSystemException(from.toString(), null, "it is being used by another process");
            }
            Swap.ATOMIC.rename(from, to);
        }
    }

    private Path oldFolder() throws IOException {
        Path folder = Files.createTempDirectory(top, "out");
        for (Map.Entry<String, String> file : OLD.entrySet()) {
            write(folder.resolve(file.getKey()), file.getValue());
        }
        return folder;
    }

    private void swap(Path folder, Swap.Renamer disk) throws IOException {
        Path staging = Files.createTempDirectory(top, "staging");
        List<Arrival> arrivals = new ArrayList<>();
        for (String name : List.of("a.csv", "added/c+d.tif", "edited.csv")) {
            Path draft = write(staging.resolve(Swap.NEW).resolve(name), "new");
            arrivals.add(new Arrival(name, SwapJournal.sizeAndTime(draft)));
        }
        List<Departure> departures = List.of(
                new Departure("a.csv", Swap.DISCARDED + "a.csv"),
                new Departure("gone/b c.tif", Swap.DISCARDED + "gone/b c.tif"),
                new Departure("edited.csv", KEPT));
        new Swap(folder, new SwapJournal(departures, arrivals), disk).run(staging);
    }

    private static Path write(Path file, String text) throws IOException {
        Files.createDirectories(FolderPaths.parentOf(file));
        return Files.writeString(file, text);
    }

    private static Map<String, String> contentOf(Path folder) throws IOException {
        Map<String, String> content = new TreeMap<>();
        for (String name : FolderPaths.filesIn(folder)) {
            content.put(name, Files.readString(folder.resolve(name)));
        }
        return content;
    }

    private static void assertNoMixture(Path folder) throws IOException {
        Map<String, String> shown = contentOf(folder);
        shown.keySet().removeIf(name -> name.startsWith("lodeline-"));
        assertThat(shown.containsValue("old") && shown.containsValue("new"))
                .as(shown.toString())
                .isFalse();
    }

    @Test
    void aWholeSwapLeavesNoEmptyFolder() throws IOException {
        Path folder = oldFolder();
        swap(folder, Swap.ATOMIC);

        assertThat(contentOf(folder)).isEqualTo(NEW);
        assertThat(folder.resolve("gone")).doesNotExist();
    }

    @Test
    void aRefusedRenameNamesItsFileAndPutsAllBack() throws IOException {
        List<String> names = List.of("a.csv", "b c.tif", "edited.csv", "a.csv", "c+d.tif", "edited.csv");
        for (int rename = 1; rename < RENAMES - 1; rename++) {
            Path folder = oldFolder();
            int refused = rename;

            assertThatThrownBy(() -> swap(folder, new FaultyDisk(number -> number == refused, -1)))
                    .isInstanceOf(DataException.class)
                    .hasMessageContainingAll(names.get(rename - 1), "close the program");
            assertThat(contentOf(folder)).isEqualTo(OLD);
            assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.csv", "gone", "edited.csv", "notes.txt");
        }
    }

    @Test
    void whatCannotBePutBackAtOnceIsPutBackByTheNextCommand() throws IOException {
        Path folder = oldFolder();

        assertThatThrownBy(() -> swap(folder, new FaultyDisk(number -> number >= 5, -1)))
                .hasMessageContainingAll(FolderPaths.UNFINISHED, "next command");
        Swap.recoverAround(folder);

        assertThat(contentOf(folder)).isEqualTo(OLD);
    }

    @Test
    void aKillOfTheSwapAndThenOfItsRecoveryNeverMixesOrLosesFiles() throws IOException {
        for (int first = 1; first < RENAMES; first++) {
            for (int second = 0; second < first; second++) {
                Path folder = oldFolder();
                FaultyDisk swapping = FaultyDisk.killingAt(first);
                FaultyDisk recovering = FaultyDisk.killingAt(second);

                assertThatThrownBy(() -> swap(folder, swapping)).isInstanceOf(Killed.class);
                assertNoMixture(folder);
                assertThat(folder.resolve("lodeline-unfinished/READ-ME.txt")).exists();
                Throwable ending = catchThrowable(() -> Swap.recover(folder, recovering));
                assertThat(ending == null || ending instanceof Killed).isTrue();
                assertNoMixture(folder);
                Swap.recoverAround(folder.resolve("added/c+d.tif"));

                assertThat(contentOf(folder)).isEqualTo(first == RENAMES - 1 ? NEW : OLD);
            }
        }
    }

    @Test
    void aFileThatIsChangedAfterTheKillIsKept() throws IOException {
        Path folder = oldFolder();
        assertThatThrownBy(() -> swap(folder, FaultyDisk.killingAt(5))).isInstanceOf(Killed.class);
        Files.writeString(folder.resolve("a.csv"), "new, and reviewed");
        Files.writeString(folder.resolve("edited.csv"), "saved from Excel");

        List<String> notes = Swap.recoverAround(folder);

        assertThat(contentOf(folder)).containsAllEntriesOf(OLD).containsValues("new, and reviewed", "saved from Excel");
        assertThat(notes).hasSize(3).first().asString().contains("as they were before");
    }

    @Test
    void aJournalThatNamesAFileOutsideItsFolderIsRefused() throws IOException {
        Path folder = oldFolder();
        write(folder.resolve(Swap.DISCARDED + "x"), "planted");
        write(folder.resolve(Swap.WAITING + "a.csv"), "new");
        new SwapJournal(List.of(new Departure("../x", Swap.DISCARDED + "x")), List.of(new Arrival("a.csv", "0")))
                .write(folder.resolve(FolderPaths.UNFINISHED).resolve(SwapJournal.FILE));

        assertThatThrownBy(() -> Swap.recoverAround(folder)).hasMessageContaining("journal is damaged");
        assertThat(top.resolve("x")).doesNotExist();
    }
}
