package org.lodeline.flow.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.lodeline.flow.UsageException;
import org.lodeline.flow.replacing.FolderLock;
import org.lodeline.flow.replacing.FolderPaths;
import org.lodeline.flow.replacing.Obstacles;
import org.lodeline.flow.replacing.ProtectedInputs;
import org.lodeline.flow.replacing.Replacement;
import org.lodeline.flow.replacing.Replacement.Standing;
import org.lodeline.flow.replacing.Swap;
import org.lodeline.flow.replacing.WriteFailures;
import org.lodeline.flow.replacing.WrittenFiles;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Survey;
import org.lodeline.survey.SurveyFile;

/**
 * The files that a command leaves in a folder, which are all old or all new. {@link Output} is the case of one file.
 *
 * <p>The folder has a record of their names and checksums. Only a file that matches it is deleted; any other that is in
 * the way is kept in a subfolder. A survey is not in the record: it goes only when a new one takes its place, and is
 * kept if it holds decisions. No other run can open the folder until this is closed.
 *
 * <p>A file's name is its path from the folder, with forward slashes.
 */
public final class OutputSet implements AutoCloseable {
    private final Path folder;
    private final String recordName;
    private final Scratch folderMaker;
    private final FolderLock lock;
    private final ProtectedInputs inputs = new ProtectedInputs();
    private final List<String> untold = new ArrayList<>();
    private List<String> usualNames = List.of();

    /**
     * What a replacement did.
     *
     * @param names of the new files
     * @param notes sentences for the user, such as where a changed file was kept
     */
    public record Replaced(List<String> names, List<String> notes) {}

    private OutputSet(Path folder, String recordName) {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new UsageException(folder + ": this is a file; give --out a folder");
        }
        this.folder = folder;
        this.recordName = recordName;
        untold.addAll(recover(folder));
        folderMaker = Scratch.in(folder);
        try {
            lock = FolderLock.forRun(folder);
        } catch (DataException e) {
            folderMaker.close();
            throw e;
        }
    }

    /** Opens a folder whose record is hidden, and makes it if need be. Fails at once if another run has it open. */
    public static OutputSet in(Path folder) {
        return new OutputSet(folder, WrittenFiles.HIDDEN);
    }

    /** Opens the folder of a client's package likewise. Its record is contents.txt, which is one of its files. */
    public static OutputSet ofPackage(Path folder) {
        return new OutputSet(folder, WrittenFiles.CONTENTS);
    }

    /**
     * Makes a folder whole again, or the set that a file is part of, if a command was killed while it renamed files
     * there. Call it before reading what Lodeline may have written. Returns sentences for the user; usually none.
     */
    public static List<String> recover(Path path) {
        return Swap.recoverAround(path);
    }

    /** Refuses to replace any of some files, or any data file in some folders. */
    public OutputSet notOneOf(List<Path> paths) {
        inputs.add(paths);
        return this;
    }

    /** Refuses to replace a file that a survey was made from, wherever that file is now. */
    public OutputSet notOneOf(Survey survey) {
        inputs.add(survey);
        return this;
    }

    /** Takes the names that the earlier set may have if the folder has no record. Such files go, and are kept. */
    public OutputSet formerly(List<String> names) {
        usualNames = List.copyOf(names);
        return this;
    }

    /** Returns the names in the record; none if the folder has no record. */
    public List<String> names() {
        return List.copyOf(written().checksums().keySet());
    }

    /** Returns the stamp of the last replacement; empty if there is none. */
    public String stamp() {
        return written().stamp();
    }

    private WrittenFiles written() {
        return WrittenFiles.read(folder, recordName);
    }

    /** Fails if any of some files is an input, or is locked. It spares the work that a replacement would waste. */
    public void check(List<String> names) {
        for (String name : names) {
            inputs.check(folder.resolve(name));
            Obstacles.check(folder.resolve(name));
        }
    }

    /**
     * Makes a new set, and puts it in the place of the earlier one. If anything fails, the earlier one stays.
     *
     * @param work is given an empty folder to fill. It returns a stamp to store in the record: one line, which may be
     *     empty
     */
    public Replaced replace(Function<Path, String> work) {
        try (Replacement replacement = new Replacement(folder)) {
            Path draft = replacement.draft();
            String stamp;
            try {
                stamp = work.apply(draft);
            } catch (DataException e) {
                throw replacement.withFinalNames(e);
            }
            List<String> names = FolderPaths.filesIn(draft);
            Map<String, String> checksums = new HashMap<>();
            List<String> order = new ArrayList<>();
            for (String name : names) {
                if (SurveyFile.isSurveyName(Path.of(name))) {
                    order.add(0, name);
                } else {
                    order.add(name);
                    checksums.put(name, Checksum.of(draft.resolve(name)));
                }
            }
            new WrittenFiles(checksums, stamp).write(draft.resolve(recordName));
            order.add(recordName);
            untold.addAll(replacement.commit(order, new RecordedFiles(written()), inputs));
            Replaced replaced = new Replaced(names, List.copyOf(untold));
            untold.clear();
            return replaced;
        } catch (IOException e) {
            throw WriteFailures.ofWriting(folder, e);
        } catch (UncheckedIOException e) {
            throw WriteFailures.ofWriting(folder, new IOException(e.getMessage(), e.getCause()));
        }
    }

    /** Lets other runs have the folder. If it was made for this set and is still empty, it goes. */
    @Override
    public void close() {
        lock.close();
        folderMaker.close();
    }

    private final class RecordedFiles implements Replacement.EarlierFiles {
        private final Map<String, String> checksums;

        RecordedFiles(WrittenFiles written) {
            checksums = written.checksums();
        }

        @Override
        public Collection<String> outdated() {
            Collection<String> names = checksums.isEmpty() ? usualNames : checksums.keySet();
            return names.stream()
                    .filter(name -> !SurveyFile.isSurveyName(Path.of(name)))
                    .toList();
        }

        @Override
        public Standing standingOf(String name) {
            if (name.equals(recordName) && !checksums.isEmpty()) {
                return Standing.DISPOSABLE;
            }
            return Standing.of(folder.resolve(name), checksums.get(name));
        }
    }
}
