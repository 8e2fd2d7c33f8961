package org.lodeline.readers;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.Feedback;
import org.lodeline.flow.ImportOperation;
import org.lodeline.flow.Syntax;
import org.lodeline.flow.io.Dataset;
import org.lodeline.flow.io.FormatReader;
import org.lodeline.flow.io.Formats;
import org.lodeline.survey.Message;
import org.lodeline.survey.Setup;
import org.lodeline.survey.Table;

/** What reading one file gave: its tables, its setup and its messages. */
record Reading(String format, FormatReader.Result result, List<Message> messages) {
    /** Reads a file with whichever reader recognises it. */
    static Reading of(Path file, String... options) {
        Feedback feedback = Feedback.silent();
        Arguments arguments = Arguments.of(
                ImportOperation.options(),
                Syntax.parse(ImportOperation.options(), List.of(options))::words,
                Arguments.WORKING_FOLDER);
        FormatReader reader = Formats.readerOf(file, arguments);
        return new Reading(reader.name(), Formats.read(reader, file, arguments, feedback), feedback.messages());
    }

    static Reading of(Path folder, String name, byte[] content, String... options) {
        try {
            return of(Files.write(folder.resolve(name), content), options);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Reading ofFile(Path folder, String name, String text, String... options) {
        return of(folder, name, text.getBytes(StandardCharsets.UTF_8), options);
    }

    static Reading ofText(Path folder, String text, String... options) {
        return ofFile(folder, "log.txt", text, options);
    }

    /** Returns the options that map some columns. */
    static String[] mapping(String... columns) {
        return Arrays.stream(columns)
                .flatMap(column -> Stream.of("--column", column))
                .toArray(String[]::new);
    }

    List<Table> tables() {
        return ((Dataset.Rows) result.data()).parts();
    }

    Table table() {
        return tables().get(0);
    }

    Setup setup() {
        return result.setup();
    }

    List<String> warnings() {
        return messages.stream().filter(Message::warning).map(Message::text).toList();
    }

    /** Returns the warnings that account for damage. */
    List<String> damage() {
        return warnings().stream()
                .filter(text -> text.contains(" skipped (") || text.contains(" doubted ("))
                .toList();
    }

    /** Returns a channel as it is printed. */
    List<String> column(String name) {
        return table().channel(name).texts();
    }

    /** Returns a row as name=value, with blanks between and without what is missing. */
    String row(int row) {
        return row(table(), row);
    }

    static String row(Table table, int row) {
        return table.select(new int[] {row}).channels().stream()
                .filter(channel -> !channel.texts().get(0).isEmpty())
                .map(channel -> channel.name() + "=" + channel.texts().get(0))
                .collect(Collectors.joining(" "));
    }

    /** Returns every channel's name and values. */
    List<String> all() {
        return tables().stream()
                .flatMap(table -> table.channels().stream())
                .map(channel -> channel.name() + channel.texts())
                .toList();
    }
}
