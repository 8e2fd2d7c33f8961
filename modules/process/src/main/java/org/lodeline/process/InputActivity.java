package org.lodeline.process;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.lodeline.survey.SurveyFile;

/**
 * Follows the sizes and dates of the input files. It looks for itself, because a network folder sends no notice of a
 * change.
 */
final class InputActivity {
    /** A file that has not changed for this long is taken to be finished. */
    static final Duration SETTLING = Duration.ofSeconds(30);

    private final List<Path> inputs;
    private final Path results;
    private Map<Path, State> states = Map.of();
    private boolean hasLooked;

    private record Stamp(long bytes, Instant modified) {}

    private record State(Stamp stamp, Instant since, boolean finished) {}

    /** Takes the files and folders to follow, and the folder of the results, which may lie in one of them. */
    InputActivity(List<Path> inputs, Path results) {
        this.inputs = inputs;
        this.results = results;
    }

    /** Looks at the files. Returns whether any has come, gone, changed or been finished since the last look. */
    boolean look(Instant now) {
        Map<Path, Stamp> stamps = new HashMap<>();
        inputs.forEach(input -> collect(input, stamps));
        Map<Path, State> earlier = states;
        Map<Path, State> present = new HashMap<>();
        stamps.forEach((file, stamp) -> {
            State known = earlier.get(file);
            Instant since = now;
            if (known != null && known.stamp.equals(stamp)) {
                since = known.since;
            } else if (!hasLooked && stamp.modified.isBefore(now)) {
                // Another computer's clock may have dated it, so a date is trusted only where nothing else is known.
                since = stamp.modified;
            }
            present.put(file, new State(stamp, since, !since.plus(SETTLING).isAfter(now)));
        });
        states = present;
        hasLooked = true;
        return !present.equals(earlier);
    }

    /** Returns whether the last look found no file with anything in it. */
    boolean isEmpty() {
        return states.values().stream().allMatch(state -> state.stamp.bytes == 0);
    }

    /** Returns whether the last look found a file that is not known to be finished. */
    boolean hasOpenFiles() {
        return states.values().stream().anyMatch(state -> !state.finished);
    }

    /** Returns false only for a file that was finished at the last look, and is still as it was then. */
    boolean mayGrow(Path file) {
        State known = states.get(file);
        if (known == null) {
            // A recipe may also read files that are not watched.
            return inputs.stream().anyMatch(file::startsWith);
        }
        return !known.finished || !known.stamp.equals(stampOf(file));
    }

    private void collect(Path path, Map<Path, Stamp> stamps) {
        if (!Files.isDirectory(path)) {
            Stamp stamp = stampOf(path);
            if (stamp != null) {
                stamps.put(path, stamp);
            }
            return;
        }
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(path)) {
            for (Path entry : entries) {
                if (mayHoldData(entry)) {
                    collect(entry, stamps);
                }
            }
        } catch (IOException | DirectoryIteratorException e) {
            passOver(e);
        }
    }

    private boolean mayHoldData(Path entry) throws IOException {
        String name = String.valueOf(entry.getFileName());
        if (name.startsWith(".") || SurveyFile.isSurveyName(entry) || name.endsWith(".survey-journal")) {
            return false;
        }
        return !Files.isDirectory(entry)
                || (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS) && !Files.isSameFile(entry, results));
    }

    private static @Nullable Stamp stampOf(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return new Stamp(attributes.size(), attributes.lastModifiedTime().toInstant());
        } catch (IOException e) {
            passOver(e);
            return null;
        }
    }

    private static void passOver(Exception e) {
        Logger.getLogger(InputActivity.class.getName()).log(Level.FINE, "The update names what cannot be read", e);
    }
}
