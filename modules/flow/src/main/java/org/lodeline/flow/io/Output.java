package org.lodeline.flow.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.lodeline.flow.Feedback;
import org.lodeline.flow.UsageException;
import org.lodeline.flow.replacing.Obstacles;
import org.lodeline.flow.replacing.ProtectedInputs;
import org.lodeline.flow.replacing.Replacement;
import org.lodeline.flow.replacing.Replacement.Standing;
import org.lodeline.flow.replacing.WriteFailures;
import org.lodeline.flow.replacing.WrittenFiles;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Survey;

/**
 * A file to be written whole or not at all. An earlier one stays until the new one is complete. It is replaced as the
 * files of an {@link OutputSet} are, but its folder gets no record.
 */
public final class Output {
    private final Path path;
    private final boolean overwrite;
    private final ProtectedInputs inputs = new ProtectedInputs();
    private final List<String> untold = new ArrayList<>();
    private boolean keepsEarlier;
    private Feedback feedback = Feedback.silent();

    /** Writes the content to a new file of the same extension. */
    public interface Content {
        void writeTo(Path file) throws IOException;
    }

    /**
     * Checks, before any work is done, that the file may be written.
     *
     * @throws UsageException if it exists and may not be replaced
     */
    public Output(Path path, boolean overwrite) {
        untold.addAll(OutputSet.recover(path));
        check(path, overwrite);
        this.path = path.toAbsolutePath();
        this.overwrite = overwrite;
    }

    /** Makes the constructor's check alone, for a file that something else will write. */
    public static void check(Path path, boolean overwrite) {
        if (Files.isDirectory(path)) {
            throw new UsageException(path + ": this is a folder; name a file");
        }
        if (!overwrite && Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
            throw new UsageException(
                    path + ": it exists already; add --overwrite to replace it, or choose another name");
        }
    }

    public Path path() {
        return path;
    }

    /** Refuses to replace a file that the same command reads, by its name or from a folder. */
    public Output notOneOf(List<Path> paths) {
        inputs.add(paths);
        inputs.check(path);
        return this;
    }

    /** Refuses to replace a file that a survey was made from, wherever that file is now. */
    public Output notOneOf(Survey survey) {
        inputs.add(survey);
        inputs.check(path);
        return this;
    }

    /** Keeps an earlier file that differs from the new one. It is for a name that the user did not choose. */
    public Output keepingEarlier() {
        keepsEarlier = true;
        return this;
    }

    /** Takes where to warn of each earlier file that is kept under another name, as one that lay beside this is. */
    public Output reportingTo(Feedback listener) {
        feedback = listener;
        return this;
    }

    /** Writes the file, making its folder if need be. */
    public void write(Content content) {
        write(content, List.of());
    }

    /**
     * Writes the file with any of its companions. An earlier one that is not written again would misplace it, and goes.
     */
    public void write(Content content, List<String> companions) {
        Path folder = Objects.requireNonNull(path.getParent());
        String name = String.valueOf(path.getFileName());
        Obstacles.check(path);
        try (Replacement replacement = new Replacement(folder)) {
            Path drafts = replacement.draft();
            try {
                content.writeTo(drafts.resolve(name));
            } catch (DataException e) {
                throw replacement.withFinalNames(e);
            }
            List<String> names = new ArrayList<>();
            for (String companion : companions) {
                if (Files.exists(drafts.resolve(companion))) {
                    names.add(companion);
                }
            }
            // The file comes last, so that it is never seen without its companions.
            names.add(name);
            untold.addAll(replacement.commit(names, new NamedFiles(replacement, companions), inputs));
        } catch (IOException e) {
            throw WriteFailures.ofWriting(path, e);
        } catch (UncheckedIOException e) {
            throw WriteFailures.ofWriting(path, new IOException(e.getMessage(), e.getCause()));
        }
        untold.forEach(feedback::warn);
        untold.clear();
    }

    private final class NamedFiles implements Replacement.EarlierFiles {
        private final Replacement replacement;
        private final List<String> companions;

        NamedFiles(Replacement replacement, List<String> companions) {
            this.replacement = replacement;
            this.companions = companions;
        }

        @Override
        public Collection<String> outdated() {
            return companions;
        }

        /** Another run may have written the file since the first check. Two files may share a companion. */
        @Override
        public Standing standingOf(String name) throws IOException {
            check(
                    path.resolveSibling(name),
                    overwrite || (companions.contains(name) && replacement.isSameAsDraft(name)));
            Path folder = Objects.requireNonNull(path.getParent());
            String written =
                    WrittenFiles.read(folder, WrittenFiles.HIDDEN).checksums().get(name);
            return written == null && !keepsEarlier ? Standing.DISPOSABLE : Standing.of(folder.resolve(name), written);
        }
    }
}
