package org.lodeline.flow.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.Feedback;
import org.lodeline.flow.Parameter;
import org.lodeline.flow.UsageException;
import org.lodeline.survey.DataException;
import org.openide.util.Lookup;

/** Finds the readers and writers of the modules that are present and enabled. */
public final class Formats {
    private Formats() {}

    /** Returns the readers in the order that they are asked. */
    public static List<FormatReader> readers() {
        return List.copyOf(Lookup.getDefault().lookupAll(FormatReader.class));
    }

    /** Returns the options of all readers; one that several share is listed once. */
    public static List<Parameter<?>> readerParameters() {
        return readers().stream()
                .flatMap(reader -> reader.parameters().stream())
                .distinct()
                .toList();
    }

    /** Returns the reader of a file, if any knows its content. */
    public static Optional<FormatReader> findReader(Path file) {
        try {
            if (Files.size(file) > 0) {
                for (FormatReader reader : readers()) {
                    if (reader.recognises(file)) {
                        return Optional.of(reader);
                    }
                }
            }
            return Optional.empty();
        } catch (IOException e) {
            throw DataException.of(file, e);
        }
    }

    /** Returns the reader of a file, or fails with the reason that there is none. */
    public static FormatReader readerOf(Path file) {
        if (Files.isDirectory(file)) {
            throw DataException.in(file, "this is a folder; name one file");
        }
        return findReader(file)
                .orElseThrow(() -> DataException.at(
                        file,
                        1,
                        file.toFile().length() == 0
                                ? "the file is empty; copy it from the logger again"
                                : "the content is in no format that Lodeline knows ("
                                        + readers().stream()
                                                .map(FormatReader::name)
                                                .collect(Collectors.joining(", "))
                                        + "); save it as a table under a header such as"
                                        + " time,lon,lat,total_field"));
    }

    /** Reads a file with its reader. */
    public static FormatReader.Result read(FormatReader reader, Path file, Arguments options, Feedback feedback) {
        try {
            return reader.read(file, options, feedback);
        } catch (IOException e) {
            throw DataException.of(file, e);
        }
    }

    /**
     * Returns the writer that a file's extension picks.
     *
     * @throws UsageException if there is none
     */
    public static FormatWriter writerOf(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return writers()
                .filter(writer -> writer.extensions().stream().anyMatch(name::endsWith))
                .findFirst()
                .orElseThrow(() -> new UsageException(
                        file + ": its extension names no format that Lodeline writes; use " + extensions(writers())));
    }

    /** Writes data in the format of the file's extension, whole or not at all. */
    public static void write(Dataset data, Output output, Feedback feedback) {
        FormatWriter writer = writerOf(output.path());
        if (!writer.accepts(data)) {
            throw new UsageException(output.path()
                    + ": this format cannot hold "
                    + (data instanceof Dataset.Raster ? "a grid" : "a table")
                    + "; use "
                    + extensions(writers().filter(other -> other.accepts(data))));
        }
        output.write(file -> writer.write(data, file, feedback));
    }

    private static Stream<FormatWriter> writers() {
        return List.<FormatWriter>copyOf(Lookup.getDefault().lookupAll(FormatWriter.class)).stream();
    }

    private static String extensions(Stream<FormatWriter> writers) {
        return writers.flatMap(writer -> writer.extensions().stream()).sorted().collect(Collectors.joining(", "));
    }
}
