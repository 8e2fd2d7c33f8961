package org.lodeline.flow.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.Feedback;
import org.lodeline.flow.Parameter;
import org.lodeline.survey.Setup;
import org.lodeline.survey.Table;

/** Reads one file format. Readers are asked in the order of their service positions. */
public interface FormatReader {
    /** Returns the format's name for the user. */
    String name();

    /** Returns the options that the reader takes. None may be required or have a default. */
    default List<Parameter<?>> parameters() {
        return List.of();
    }

    /** Returns whether a file is in this format, judging by the start of its content. */
    boolean recognises(Path file) throws IOException;

    /** Returns the data file that this one only accompanies, as a settings file does. */
    default Optional<Path> companionOf(Path file) {
        return Optional.empty();
    }

    /**
     * Reads a file that it recognises, into the standard channels and units.
     *
     * @throws DataException naming the file, the line and the remedy
     */
    Result read(Path file, Arguments options, Feedback feedback) throws IOException;

    /**
     * A file's content.
     *
     * @param data a grid, or rows in one table
     * @param setup whatever the file says of the survey as a whole
     */
    record Result(Dataset data, Setup setup) {
        /** Returns a table of readings that says nothing of the setup. */
        public static Result of(Table readings) {
            return new Result(new Dataset.Rows(List.of(readings)), Setup.EMPTY);
        }
    }
}
