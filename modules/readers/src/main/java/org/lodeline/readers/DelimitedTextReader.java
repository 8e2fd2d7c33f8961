package org.lodeline.readers;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.Feedback;
import org.lodeline.flow.Parameter;
import org.lodeline.flow.io.FormatReader;
import org.lodeline.survey.Channels;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Table;
import org.openide.util.lookup.ServiceProvider;

/** Reads any table whose header names a column in a usual way. That covers SeaLINK logs. */
@ServiceProvider(service = FormatReader.class, position = 10_000)
public final class DelimitedTextReader implements FormatReader {

    @Override
    public String name() {
        return "delimited text";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return ReaderOptions.ALL;
    }

    @Override
    public boolean recognises(Path file) throws IOException {
        return header(file, Arguments.none()).isPresent();
    }

    @Override
    public Result read(Path file, Arguments options, Feedback feedback) throws IOException {
        Header header = header(file, options)
                .orElseThrow(() -> DataException.at(file, 1, "no header is found in this encoding; check --encoding"));
        Table table = new TableParser(file, header, Optional.empty(), options, feedback)
                .read("The table's times name no zone");
        String renamed = header.columns().stream()
                .filter(column -> column.role() == Column.Role.MEASURED
                        && !column.heading().equalsIgnoreCase(column.channel()))
                .map(column -> column.heading() + " as " + column.channel())
                .collect(Collectors.joining(", "));
        if (!renamed.isEmpty()) {
            feedback.note("Took " + renamed + ".");
        }
        boolean namesNoLine = table.has(Channels.LINE)
                && table.channel(Channels.LINE).texts().stream().allMatch(String::isEmpty);
        return Result.of(namesNoLine ? table.without(Channels.LINE) : table);
    }

    private static Optional<Header> header(Path file, Arguments options) throws IOException {
        return Header.find(TextLines.head(file, options), UsualNames::recognise);
    }
}
