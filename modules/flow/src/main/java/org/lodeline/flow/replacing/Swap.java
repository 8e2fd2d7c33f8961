package org.lodeline.flow.replacing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.lodeline.flow.io.Scratch;
import org.lodeline.flow.replacing.SwapJournal.Arrival;
import org.lodeline.flow.replacing.SwapJournal.Departure;
import org.lodeline.survey.DataException;

/**
 * Exchanges some files of a folder for others, by renames alone.
 *
 * <p>No system renames several files at once. So all the earlier files leave before the first new one arrives, and the
 * folder never shows a mixture. Meanwhile the others wait in a visible subfolder, with a journal and a note for whoever
 * finds it after a kill. That subfolder comes and goes by one rename each. The caller holds the folder's lock for
 * renaming, so a subfolder that is there when the lock is taken is a dead process's.
 */
public final class Swap {
    /** The part of a staging folder that holds the new files. */
    static final String NEW = "new";

    static final String WAITING = FolderPaths.UNFINISHED + "/" + NEW + "/";
    static final String DISCARDED = FolderPaths.UNFINISHED + "/earlier/";

    /** A package's deepest files, as grids/pictures/anomaly.tif, lie this many folders below its own. */
    private static final int MAX_DEPTH = 2;

    private static final String NOTE = """
            Lodeline was stopped while it replaced files in the folder above this one, so some may be missing there.
            Do not use those files yet. Nothing is lost.

            Run any Lodeline command on that folder or a file in it, such as: lodeline info project.survey
            It makes the files whole again, and removes this folder.

            The files that were being replaced are in "earlier" here, or in "lodeline-kept" above.
            The new files that are not in place yet are in "new".
            """;

    /** Renames a file. Tests put faults in its place. */
    interface Renamer {
        void rename(Path from, Path to) throws IOException;
    }

    static final Renamer ATOMIC = (from, to) -> Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);

    private final Path folder;
    private final Path unfinished;
    private final SwapJournal journal;
    private final Renamer renamer;

    Swap(Path folder, SwapJournal journal, Renamer renamer) {
        this.folder = folder;
        this.journal = journal;
        this.renamer = renamer;
        unfinished = folder.resolve(FolderPaths.UNFINISHED);
    }

    /** Makes the renames, or none of them. The staging folder holds the new files, and is left holding the earlier. */
    void run(Path staging) throws IOException {
        if (FolderPaths.exists(unfinished)) {
            throw DataException.in(unfinished, "Lodeline needs this name while it replaces files; move it away");
        }
        Files.writeString(staging.resolve("READ-ME.txt"), NOTE);
        journal.write(staging.resolve(SwapJournal.FILE));
        FolderPaths.flush(staging);
        renamer.rename(staging, unfinished);
        FolderPaths.flush(folder);
        String name = "";
        try {
            for (String target : targets()) {
                name = target;
                makeFolderOf(target);
            }
            for (Departure departure : journal.departures()) {
                name = departure.name();
                rename(name, departure.refuge());
            }
            for (Arrival arrival : journal.arrivals()) {
                name = arrival.name();
                rename(WAITING + name, name);
            }
        } catch (IOException e) {
            DataException failure = WriteFailures.ofRenaming(folder.resolve(name), e);
            try {
                rollBack();
            } catch (IOException second) {
                throw new DataException(
                        failure.getMessage() + ". The earlier files are in " + unfinished
                                + ", and the next command in that folder puts them back",
                        second);
            }
            finish(staging);
            throw failure;
        }
        finish(staging);
    }

    private List<String> targets() {
        List<String> names = new ArrayList<>();
        journal.departures().forEach(departure -> names.add(departure.refuge()));
        journal.arrivals().forEach(arrival -> names.add(arrival.name()));
        return names;
    }

    private void makeFolderOf(String name) throws IOException {
        Path parent = FolderPaths.parentOf(folder.resolve(name));
        if (!Files.isDirectory(parent)) {
            Files.createDirectories(parent);
        }
    }

    private void rename(String from, String to) throws IOException {
        renamer.rename(folder.resolve(from), folder.resolve(to));
    }

    private boolean exists(String name) {
        return FolderPaths.exists(folder.resolve(name));
    }

    /** The last file to arrive is the first to be taken back, so it alone tells. */
    private boolean isComplete() {
        List<Arrival> arrivals = journal.arrivals();
        return !exists(WAITING + arrivals.get(arrivals.size() - 1).name());
    }

    /**
     * Takes back whichever renames were made, and may itself be broken off and run again. Returns the new names of the
     * files that somebody had changed or added meanwhile.
     */
    private List<String> rollBack() throws IOException {
        Map<String, String> refuges = new HashMap<>();
        journal.departures().forEach(departure -> refuges.put(departure.name(), departure.refuge()));
        String keptFolder = FolderPaths.newKeptFolder(folder) + "/";
        List<String> kept = new ArrayList<>();
        for (int i = journal.arrivals().size() - 1; i >= 0; i--) {
            Arrival arrival = journal.arrivals().get(i);
            String name = arrival.name();
            String refuge = refuges.get(name);
            if (exists(WAITING + name) || !exists(name) || (refuge != null && !exists(refuge))) {
                continue;
            }
            if (SwapJournal.sizeAndTime(folder.resolve(name)).equals(arrival.sizeAndTime())) {
                rename(name, WAITING + name);
            } else {
                keep(name, keptFolder, kept);
            }
        }
        for (Departure departure : journal.departures()) {
            if (exists(departure.refuge())) {
                if (exists(departure.name())) {
                    keep(departure.name(), keptFolder, kept);
                }
                makeFolderOf(departure.name());
                rename(departure.refuge(), departure.name());
            }
        }
        return kept;
    }

    private void keep(String name, String keptFolder, List<String> kept) throws IOException {
        makeFolderOf(keptFolder + name);
        rename(name, keptFolder + name);
        kept.add(keptFolder + name);
    }

    /** The files are whole by now. If the journal cannot be taken away, the next command finds nothing left to do. */
    private void finish(Path bin) {
        FolderPaths.flush(folder);
        try {
            renamer.rename(unfinished, bin);
        } catch (IOException e) {
            Logger.getLogger(Swap.class.getName()).log(Level.FINE, "The journal stays", e);
        }
        for (Departure departure : journal.departures()) {
            FolderPaths.removeEmptyFolders(folder, departure.name());
        }
        for (String name : targets()) {
            FolderPaths.removeEmptyFolders(folder, name);
        }
    }

    /** Mends whatever a killed command left of a folder, or of the set that a file is part of. Returns what to say. */
    public static List<String> recoverAround(Path path) {
        List<String> notes = new ArrayList<>();
        Path folder = Files.isDirectory(path)
                ? path.toAbsolutePath()
                : path.toAbsolutePath().getParent();
        for (int depth = 0; folder != null && depth <= MAX_DEPTH; depth++) {
            if (hasJournal(folder)) {
                FolderLock lock = FolderLock.forRenaming(folder);
                try (lock) {
                    notes.addAll(recover(folder, ATOMIC));
                }
            }
            folder = folder.getParent();
        }
        return notes;
    }

    private static boolean hasJournal(Path folder) {
        Path unfinished = folder.resolve(FolderPaths.UNFINISHED);
        return Files.isDirectory(unfinished, LinkOption.NOFOLLOW_LINKS)
                && Files.isRegularFile(unfinished.resolve(SwapJournal.FILE))
                && !FolderPaths.isAStrangers(unfinished);
    }

    static List<String> recover(Path folder, Renamer renamer) {
        List<String> notes = new ArrayList<>();
        if (!hasJournal(folder)) {
            return notes;
        }
        try {
            Swap swap = new Swap(folder, SwapJournal.leftIn(folder), renamer);
            String stopped = "A command was stopped while it replaced files in " + folder + ". ";
            if (swap.isComplete()) {
                notes.add(stopped + "All its new files are in place.");
            } else {
                notes.add(stopped + "The files are now as they were before it; run it again for the new ones.");
                for (String name : swap.rollBack()) {
                    notes.add("Kept a file that was changed since then as " + folder.resolve(name) + ".");
                }
            }
            try (Scratch scratch = Scratch.in(folder)) {
                swap.finish(scratch.folder().resolve("finished"));
            }
            return notes;
        } catch (IOException e) {
            throw new DataException(
                    folder + ": a command was stopped while it replaced files here, and they cannot be put back ("
                            + e.getMessage() + "); close any program that has them open, check your rights to the"
                            + " folder, and try again",
                    e);
        }
    }
}
