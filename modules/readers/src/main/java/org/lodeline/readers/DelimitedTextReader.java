package org.lodeline.readers;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.Feedback;
import org.lodeline.flow.io.FormatReader;
import org.lodeline.survey.Channels;
import org.lodeline.survey.Table;
import org.openide.util.lookup.ServiceProvider;

/** Reads any table whose header names a column in a usual way. That covers SeaLINK logs. */
@ServiceProvider(service = FormatReader.class, position = 10_000)
public final class DelimitedTextReader extends HeadedTableReader {

    @Override
    public String name() {
        return "delimited text";
    }

    @Override
    Optional<Header> header(List<String> head) {
        return Header.find(head, UsualNames::recognise);
    }

    @Override
    Table table(Path file, Header header, Arguments options, Feedback feedback) throws IOException {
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
        return namesNoLine ? table.without(Channels.LINE) : table;
    }
}
