package org.lodeline.flow.replacing;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.lodeline.flow.Invocation;
import org.lodeline.flow.UsageException;
import org.lodeline.flow.importing.InputFiles;
import org.lodeline.flow.io.Checksum;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Layer;
import org.lodeline.survey.RawRecord;
import org.lodeline.survey.Step;
import org.lodeline.survey.Survey;

/** The files that a command reads, or that its survey was made from. None of them may be replaced. */
public final class ProtectedInputs {
    /** Files and folders, each with the last moment at which it was read. */
    private final Map<String, Instant> readAt = new LinkedHashMap<>();

    private final Map<String, String> pathByChecksum = new LinkedHashMap<>();

    /** Reading a log loads its commands, so that waits until there is a file to be replaced. */
    private final Set<Step> unreadSteps = new LinkedHashSet<>();

    /** Adds files, and folders whose data files are read. */
    public void add(List<Path> inputs) {
        inputs.forEach(input -> add(input.toString(), Instant.MAX));
    }

    /** Adds a survey's raw files and map layers, and whatever the steps of its log name. */
    public void add(Survey survey) {
        for (RawRecord raw : survey.all(RawRecord.TYPE)) {
            add(raw.source().path(), Instant.MAX);
            pathByChecksum.put(raw.source().sha256(), raw.source().path());
        }
        survey.all(Layer.TYPE).forEach(layer -> add(layer.source().path(), Instant.MAX));
        unreadSteps.addAll(survey.log());
    }

    private void add(String path, Instant time) {
        readAt.merge(path, time, (first, second) -> first.isAfter(second) ? first : second);
    }

    private void readSteps() {
        for (Step step : unreadSteps) {
            try {
                // A step's time may be cut to the second.
                Instant time = Instant.parse(step.time()).plusSeconds(1);
                Invocation invocation = Invocation.of(step);
                for (Path path : invocation
                        .arguments()
                        .inputPaths(invocation.command().declaration().parameters())) {
                    add(path.toString(), time);
                }
            } catch (UsageException | DateTimeParseException e) {
                Logger.getLogger(ProtectedInputs.class.getName()).log(Level.FINE, "A step cannot be read", e);
            }
        }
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
            for (Map.Entry<String, Instant> input : readAt.entrySet()) {
                // The survey may come from a system whose paths are none here.
                File source = new File(input.getKey());
                if (source.exists() && wasRead(file, source.toPath(), input.getValue())) {
                    throw new UsageException(
                            file + ": it is also an input, and raw data is never changed; choose another name");
                }
            }
        } catch (IOException e) {
            throw DataException.of(file, e);
        }
        checkNotMoved(file);
    }

    private boolean wasRead(Path file, Path source, Instant time) throws IOException {
        if (!Files.isDirectory(source)) {
            return Files.isSameFile(file, source);
        }
        // What was written into a folder after its import is no input of that import.
        return Files.getLastModifiedTime(file).toInstant().isBefore(time) && InputFiles.isFoundIn(source, file);
    }

    /** A mere copy may be replaced, as long as the file that was read is still in its place. */
    private void checkNotMoved(Path file) {
        if (pathByChecksum.isEmpty()) {
            return;
        }
        String checksum = Checksum.of(file);
        String origin = pathByChecksum.get(checksum);
        if (origin != null
                && !(new File(origin).isFile() && Checksum.of(Path.of(origin)).equals(checksum))) {
            throw new UsageException(file + ": it is also an input, which was read as " + origin
                    + ", and raw data is never changed; choose another name");
        }
    }
}
