package org.lodeline.flow.io;

import java.io.IOException;
import java.nio.file.Path;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.Feedback;

/**
 * A reader of lines of text, which can read a file while another program adds to it. The files of any other reader are
 * read only when they are finished.
 */
public interface LogReader extends FormatReader {
    /**
     * The part of a file to read.
     *
     * @param bytes how many, from its start
     * @param growing true if more is to come, so that a last line with no line break is no reading and no damage
     */
    record Extent(long bytes, boolean growing) {
        /** All of a finished file. */
        public static final Extent WHOLE = new Extent(Long.MAX_VALUE, false);
    }

    /** Reads a part of a file that it recognises, and no byte beyond that. */
    Result read(Path file, Extent extent, Arguments options, Feedback feedback) throws IOException;

    @Override
    default Result read(Path file, Arguments options, Feedback feedback) throws IOException {
        return read(file, Extent.WHOLE, options, feedback);
    }
}
