package org.lodeline.flow.replacing;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.lodeline.flow.Invocation;
import org.lodeline.flow.Parameter;
import org.lodeline.flow.UsageException;
import org.lodeline.flow.importing.InputFiles;
import org.lodeline.flow.io.Checksum;
import org.lodeline.survey.Branch;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Entry;
import org.lodeline.survey.Intent;
import org.lodeline.survey.Layer;
import org.lodeline.survey.RawRecord;
import org.lodeline.survey.Step;
import org.lodeline.survey.Survey;
import org.lodeline.survey.SurveyFile;

/** The files that a command reads, or that its survey was made from. None of them may be replaced. */
public final class ProtectedInputs {
    /**
     * A file or folder that is read. The path is text, as a survey may come from a system whose paths are none here.
     *
     * @param time when it was read; what came into a folder later is no input
     * @param results the names of the results that were read from it, which are those of their files
     */
    private record InputPlace(String path, Instant time, Set<String> results) {}

    private final Set<InputPlace> origins = new LinkedHashSet<>();
    private final Map<String, String> pathByChecksum = new HashMap<>();

    /** Reading a log loads its commands, so that waits until there is a file to be replaced. */
    private final Map<Step, Set<String>> unreadSteps = new LinkedHashMap<>();

    /** A file is checked before the work and again after it, and may be large. The keys have its size and time. */
    private final Map<String, String> knownChecksums = new HashMap<>();

    /** Adds files, and folders whose data files are read. */
    public void add(List<Path> inputs) {
        inputs.forEach(input -> add(input.toString()));
    }

    /** Adds a survey's raw files and map layers, and whatever the steps of its log name. */
    public void add(Survey survey) {
        for (RawRecord raw : survey.all(RawRecord.TYPE)) {
            add(raw.source().path());
            pathByChecksum.put(raw.source().sha256(), raw.source().path());
        }
        survey.all(Layer.TYPE).forEach(layer -> add(layer.source().path()));
        List<Entry> results = survey.entries(Branch.GL);
        for (Step step : survey.log()) {
            Set<String> made = new HashSet<>();
            for (Entry result : results) {
                if (result.steps().contains(step.number())) {
                    made.add(result.name());
                }
            }
            unreadSteps.put(step, made);
            for (Intent.FileRead read : step.intent().files()) {
                pathByChecksum.put(read.sha256(), read.path());
            }
        }
        knownChecksums.clear();
    }

    private void add(String path) {
        origins.add(new InputPlace(path, Instant.MAX, Set.of()));
    }

    private void readSteps() {
        unreadSteps.forEach((step, results) -> {
            try {
                Invocation invocation = Invocation.of(step);
                List<Parameter<?>> parameters =
                        invocation.command().declaration().parameters();
                for (Path path : invocation.arguments().inputPaths(parameters)) {
                    origins.add(new InputPlace(path.toString(), Instant.parse(step.time()), results));
                }
            } catch (UsageException | DateTimeParseException e) {
                Logger.getLogger(ProtectedInputs.class.getName()).log(Level.FINE, "A step cannot be read", e);
            }
        });
        unreadSteps.clear();
    }

    /**
     * Checks a file that is about to be replaced or removed.
     *
     * @throws UsageException if it is an input
     */
    public void check(Path file) {
        if (!Files.isRegularFile(file)) {
            return;
        }
        readSteps();
        try {
            for (InputPlace origin : origins) {
                if (new File(origin.path).exists() && isFrom(origin, file)) {
                    throw new UsageException(
                            file + ": it is also an input, and raw data is never changed; choose another name");
                }
            }
            if (!pathByChecksum.isEmpty() && !SurveyFile.isSurveyName(file)) {
                checkNotMoved(file);
            }
        } catch (IOException e) {
            throw DataException.of(file, e);
        }
    }

    private static boolean isFrom(InputPlace origin, Path file) throws IOException {
        Path source = Path.of(origin.path);
        if (!Files.isDirectory(source)) {
            return Files.isSameFile(file, source);
        }
        boolean wasThere = Files.getLastModifiedTime(file).toInstant().isBefore(origin.time)
                || origin.results.contains(SideFiles.stemOf(String.valueOf(file.getFileName())));
        return wasThere && InputFiles.isFoundIn(source, file);
    }

    /** A mere copy may be replaced, as long as the file that was read is still in its place. */
    private void checkNotMoved(Path file) throws IOException {
        String checksum =
                knownChecksums.computeIfAbsent(file + " " + SwapJournal.sizeAndTime(file), unused -> Checksum.of(file));
        String origin = pathByChecksum.get(checksum);
        if (origin != null
                && !(new File(origin).isFile() && Checksum.of(Path.of(origin)).equals(checksum))) {
            throw new UsageException(file + ": it is also an input, which was read as " + origin
                    + ", and raw data is never changed; choose another name");
        }
    }
}
