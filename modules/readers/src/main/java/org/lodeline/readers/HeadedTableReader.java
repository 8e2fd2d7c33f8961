package org.lodeline.readers;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.Feedback;
import org.lodeline.flow.Parameter;
import org.lodeline.flow.io.FormatReader;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Table;

/** A reader of a text format that is a table under a header. */
abstract class HeadedTableReader implements FormatReader {

    /** Returns the header among a file's first lines, if they are in this format. */
    abstract Optional<Header> header(List<String> head);

    /** Reads the rows under the header. */
    abstract Table table(Path file, Header header, Arguments options, Feedback feedback) throws IOException;

    @Override
    public final List<Parameter<?>> parameters() {
        return ReaderOptions.ALL;
    }

    @Override
    public final boolean recognises(Path file) throws IOException {
        return header(TextLines.head(file, Arguments.none())).isPresent();
    }

    @Override
    public final Result read(Path file, Arguments options, Feedback feedback) throws IOException {
        Header header = header(TextLines.head(file, options))
                .orElseThrow(() -> DataException.at(file, 1, "no header is found in this encoding; check --encoding"));
        return Result.of(table(file, header, options, feedback));
    }
}
