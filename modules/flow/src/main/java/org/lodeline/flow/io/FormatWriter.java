package org.lodeline.flow.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.lodeline.flow.Feedback;

/** Writes one file format. */
public interface FormatWriter {
    /** Returns the endings of its file names, in lower case with the dot. */
    List<String> extensions();

    /** Returns whether the format can hold such data. */
    boolean accepts(Dataset data);

    /** Writes a new file, the same in every locale. */
    void write(Dataset data, Path file, Feedback feedback) throws IOException;

    /** Returns the names of the small files that it may write beside one of a name, such as a world file. */
    default List<String> companions(String fileName) {
        return List.of();
    }
}
