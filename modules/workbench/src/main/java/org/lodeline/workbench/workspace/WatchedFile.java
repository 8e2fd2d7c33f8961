package org.lodeline.workbench.workspace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lodeline.flow.io.OutputSet;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Step;
import org.lodeline.survey.Survey;
import org.lodeline.survey.SurveyFile;

/** An open survey file that another program may change, or replace by a new one of its name. */
final class WatchedFile {
    private final Path path;
    private SurveyFile file;
    private Stamp opened;
    private Stamp lastRead;
    private Optional<Step> lastAction = Optional.empty();

    /**
     * Tells one state of a file from another. The identity is null on systems that have none; those do not let an open
     * file be replaced.
     */
    private record Stamp(@Nullable Object identity, FileTime modified) {}

    WatchedFile(Path path) {
        this.path = path.toAbsolutePath();
        OutputSet.recover(this.path);
        file = SurveyFile.open(this.path);
        opened = stamp(path);
        lastRead = opened;
    }

    Path path() {
        return path;
    }

    /** Returns the file that has the path now. */
    SurveyFile current() {
        Stamp now = stamp(path);
        if (!Objects.equals(now.identity(), opened.identity())) {
            SurveyFile replacement = SurveyFile.open(path);
            file.close();
            file = replacement;
            opened = now;
        }
        return file;
    }

    Survey read() {
        Stamp before = stamp(path);
        Survey survey = current().read();
        lastRead = before;
        lastAction = survey.lastStep();
        return survey;
    }

    boolean isChangedOnDisk() {
        return !stamp(path).equals(lastRead);
    }

    /** Returns whether its last action is another than when it was read. A write that was rolled back leaves none. */
    boolean hasOtherActions() {
        return !current().read().lastStep().equals(lastAction);
    }

    void close() {
        file.close();
    }

    private static Stamp stamp(Path path) {
        if (!Files.exists(path)) {
            // A survey is away for a moment while its set of files is replaced. This waits for that to end.
            OutputSet.recover(path);
        }
        try {
            BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
            return new Stamp(attributes.fileKey(), attributes.lastModifiedTime());
        } catch (IOException e) {
            throw DataException.of(path, e);
        }
    }
}
