package org.lodeline.flow.io;

import java.nio.file.Path;
import org.lodeline.survey.DataException;

/** A file that gives no readings as it stands. In a folder it is left out with a warning; named, it is an error. */
public final class NothingToRead extends DataException {
    /** Takes a line of the file, from 1, and the problem with its remedy. */
    public NothingToRead(Path file, long line, String problem) {
        super(file, line, problem);
    }

    /** Takes the failure of a file that a survey can do without. */
    public NothingToRead(DataException failure) {
        super(String.valueOf(failure.getMessage()), failure);
    }
}
