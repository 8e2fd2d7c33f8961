package org.lodeline.flow.replacing;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.lodeline.survey.DataException;

/** Words a failure of the disk with its file and its remedy. The cause is kept, as it tells such a failure apart. */
public final class WriteFailures {
    private WriteFailures() {}

    /** Returns the failure to write a file. */
    public static DataException ofWriting(Path file, IOException cause) {
        if (cause instanceof AccessDeniedException
                || cause instanceof NoSuchFileException
                || cause instanceof FileAlreadyExistsException) {
            return DataException.of(file, cause);
        }
        return new DataException(
                file + ": it could not be written (" + reasonOf(cause) + "); check that the disk has room and can be"
                        + " written to, and try again",
                cause);
    }

    /** Returns the failure to put a file aside or in place. On Windows, any program that has it open causes one. */
    static DataException ofRenaming(Path file, IOException cause) {
        return new DataException(
                file + ": it cannot be replaced (" + reasonOf(cause) + "); close the program that has it open, or"
                        + " check your rights to it, and try again",
                cause);
    }

    private static String reasonOf(IOException failure) {
        if (failure.getCause() instanceof IOException inner) {
            return reasonOf(inner);
        }
        String reason = failure instanceof FileSystemException refusal ? refusal.getReason() : failure.getMessage();
        return reason == null ? "the system refused" : reason.strip();
    }
}
