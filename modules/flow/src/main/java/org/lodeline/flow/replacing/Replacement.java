package org.lodeline.flow.replacing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lodeline.flow.UsageException;
import org.lodeline.flow.io.Checksum;
import org.lodeline.flow.io.Scratch;
import org.lodeline.flow.replacing.KeptFiles.Reason;
import org.lodeline.flow.replacing.SwapJournal.Arrival;
import org.lodeline.flow.replacing.SwapJournal.Departure;
import org.lodeline.survey.DataException;
import org.lodeline.survey.SurveyFile;

/**
 * One writing of files into a folder. They are made in a hidden draft folder. Then it decides which earlier files go
 * and which of those are kept, checks that each may go, and has a {@link Swap} exchange them.
 */
public final class Replacement implements AutoCloseable {
    /** What the command knows of the files that are there already. */
    public interface EarlierFiles {
        /** Returns the names of files that go even if no new file takes their place. */
        Collection<String> outdated();

        /** Returns what is known of a file that is about to go. It may also refuse, by throwing. */
        Standing standingOf(String name) throws IOException;
    }

    /** Whether an earlier file may simply be deleted. */
    public enum Standing {
        /** Lodeline wrote it as it is, or the user named it to be replaced. */
        DISPOSABLE,
        CHANGED,
        UNKNOWN;

        /** Compares a file with the checksum that it was written with, if there is one. */
        public static Standing of(Path file, @Nullable String checksum) {
            if (checksum == null) {
                return UNKNOWN;
            }
            return Files.isRegularFile(file) && Checksum.of(file).equals(checksum) ? DISPOSABLE : CHANGED;
        }
    }

    private final Path folder;
    private final Scratch scratch;
    private final Path staging;

    /** Makes the draft folder, and the folder itself if need be. */
    public Replacement(Path folder) throws IOException {
        this.folder = folder;
        scratch = Scratch.in(folder);
        staging = scratch.folder().resolve("set");
        try {
            Files.createDirectories(draft());
        } catch (IOException e) {
            scratch.close();
            throw e;
        }
    }

    /** Returns the folder to write the new files into. */
    public Path draft() {
        return staging.resolve(Swap.NEW);
    }

    /** Returns a failure that names files as the user knows them, and not their drafts. */
    public DataException withFinalNames(DataException failure) {
        String message = String.valueOf(failure.getMessage());
        String plain = message.replace(draft().toString(), folder.toString());
        return plain.equals(message) ? failure : new DataException(plain, failure);
    }

    /** Puts the drafts of some names in place, in that order. Returns what the user must be told. */
    public List<String> commit(List<String> names, EarlierFiles earlier, ProtectedInputs inputs) throws IOException {
        scratch.flush();
        FolderLock lock = FolderLock.forRenaming(folder);
        try (lock) {
            List<String> notes = new ArrayList<>(Swap.recover(folder, Swap.ATOMIC));
            KeptFiles kept = new KeptFiles(folder);
            List<Departure> departures = departures(names, earlier, inputs, kept);
            if (names.size() == 1 && departures.stream().allMatch(one -> isDiscardOf(names.get(0), one))) {
                renameOver(names.get(0));
            } else {
                List<Arrival> arrivals = new ArrayList<>();
                for (String name : names) {
                    arrivals.add(new Arrival(name, SwapJournal.sizeAndTime(draft().resolve(name))));
                }
                new Swap(folder, new SwapJournal(departures, arrivals), Swap.ATOMIC).run(staging);
            }
            notes.addAll(kept.notes());
            return notes;
        }
    }

    private static boolean isDiscardOf(String name, Departure departure) {
        return departure.refuge().equals(Swap.DISCARDED + name);
    }

    /** One rename is whole by itself, and needs no journal. */
    private void renameOver(String name) {
        try {
            Swap.ATOMIC.rename(draft().resolve(name), folder.resolve(name));
        } catch (IOException e) {
            throw WriteFailures.ofRenaming(folder.resolve(name), e);
        }
    }

    private List<Departure> departures(List<String> names, EarlierFiles earlier, ProtectedInputs inputs, KeptFiles kept)
            throws IOException {
        Set<String> replaced = new LinkedHashSet<>(names);
        replaced.addAll(earlier.outdated());
        Set<String> candidates = new LinkedHashSet<>(replaced);
        replaced.forEach(name -> candidates.addAll(SideFiles.of(name)));
        // On some disks, names that differ in case are one file.
        Set<Path> seen = new HashSet<>();
        List<Departure> departures = new ArrayList<>();
        for (String name : candidates) {
            Path file = folder.resolve(name);
            if (!FolderPaths.exists(file) || !seen.add(file.toRealPath(LinkOption.NOFOLLOW_LINKS))) {
                continue;
            }
            inputs.check(file);
            Obstacles.check(file);
            Reason reason = replaced.contains(name) ? reasonToKeep(name, earlier) : Reason.BESIDE;
            if (name.endsWith(".prj") && !isSameAsDraft(name)) {
                SideFiles.checkNotShared(folder, name, replaced);
            }
            departures.add(new Departure(name, reason == null ? Swap.DISCARDED + name : kept.add(name, reason)));
        }
        return departures;
    }

    private @Nullable Reason reasonToKeep(String name, EarlierFiles earlier) throws IOException {
        Path file = folder.resolve(name);
        Standing standing = earlier.standingOf(name);
        if (SurveyFile.isSurveyName(file)) {
            if (!SurveyKeeping.isDatabase(draft().resolve(name))) {
                throw new UsageException(file + ": this is a survey; choose another name");
            }
            return SurveyKeeping.reasonFor(file);
        }
        if (SideFiles.hasPendingWrites(file)) {
            return Reason.CHANGED;
        }
        if (standing == Standing.DISPOSABLE || isSameAsDraft(name)) {
            return null;
        }
        return standing == Standing.CHANGED ? Reason.CHANGED : Reason.UNKNOWN;
    }

    /** Returns whether a file is there already, exactly as it has just been made. */
    public boolean isSameAsDraft(String name) throws IOException {
        Path fresh = draft().resolve(name);
        Path file = folder.resolve(name);
        return Files.isRegularFile(fresh)
                && Files.isRegularFile(file)
                && Files.size(fresh) == Files.size(file)
                && Files.mismatch(fresh, file) < 0;
    }

    /** Removes the drafts that were not put in place, and the earlier files that were not kept. */
    @Override
    public void close() {
        scratch.close();
    }
}
