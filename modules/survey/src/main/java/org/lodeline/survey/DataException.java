package org.lodeline.survey;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;

/** Bad input, or a file that cannot be used. The message is one line for the user, with the remedy. */
public class DataException extends RuntimeException {
    public DataException(String message) {
        super(message);
    }

    public DataException(String message, Throwable cause) {
        super(message, cause);
    }

    /** Takes a problem at a line of a file, counted from 1. */
    protected DataException(Path file, long line, String problem) {
        super(file + ", line " + line + ": " + problem);
    }

    /** Returns a problem with a whole file. */
    public static DataException in(Path file, String problem) {
        return new DataException(file + ": " + problem);
    }

    /** Returns a problem at a line of a file, counted from 1. */
    public static DataException at(Path file, long line, String problem) {
        return new DataException(file, line, problem);
    }

    /** Returns a failure to read or write a file. */
    public static DataException of(Path file, IOException cause) {
        String problem;
        if (cause instanceof NoSuchFileException) {
            problem = "no such file or folder; check the path";
        } else if (cause instanceof AccessDeniedException) {
            problem = "permission denied; check the rights to it and to its folder";
        } else if (cause instanceof FileAlreadyExistsException) {
            problem = "a file is in the way; choose another name";
        } else if (cause instanceof FileSystemException failure && failure.getReason() != null) {
            problem = failure.getReason();
        } else {
            problem = Objects.requireNonNullElse(cause.getMessage(), "it cannot be read or written");
        }
        return new DataException(file + ": " + problem, cause);
    }
}
