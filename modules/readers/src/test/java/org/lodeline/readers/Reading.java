package org.lodeline.readers;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.Feedback;
import org.lodeline.flow.Monitor;
import org.lodeline.flow.Syntax;
import org.lodeline.flow.io.Dataset;
import org.lodeline.flow.io.FormatReader;
import org.lodeline.flow.io.Formats;
import org.lodeline.survey.Message;
import org.lodeline.survey.Setup;
import org.lodeline.survey.Table;

/** What reading one file gave: its table, its setup and its warnings. */
record Reading(Table table, Setup setup, List<String> warnings) {
    private static final Monitor SILENT = new Monitor() {
        @Override
        public void progress(String task, double share) {}

        @Override
        public void report(Message message) {}

        @Override
        public boolean isCancelled() {
            return false;
        }
    };

    /** Reads a file with whichever reader recognises it. */
    static Reading of(Path file, String... options) {
        Feedback feedback = new Feedback("", SILENT);
        Arguments arguments = Arguments.of(
                ReaderOptions.ALL, Syntax.parse(ReaderOptions.ALL, List.of(options))::words, Arguments.WORKING_FOLDER);
        FormatReader.Result result = Formats.read(Formats.readerOf(file), file, arguments, feedback);
        return new Reading(
                ((Dataset.Rows) result.data()).parts().get(0),
                result.setup(),
                feedback.messages().stream()
                        .filter(Message::warning)
                        .map(Message::text)
                        .toList());
    }

    static Reading of(Path folder, String name, byte[] content, String... options) {
        try {
            return of(Files.write(folder.resolve(name), content), options);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Reading ofText(Path folder, String text, String... options) {
        return of(folder, "log.txt", text.getBytes(StandardCharsets.UTF_8), options);
    }

    /** Returns a channel as it is printed. */
    List<String> column(String name) {
        return table.channel(name).texts();
    }

    /** Returns every channel's name and values. */
    List<String> all() {
        return table.names().stream().map(name -> name + column(name)).toList();
    }
}
