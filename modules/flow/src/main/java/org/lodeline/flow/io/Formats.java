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
import org.lodeline.flow.KnownModules;
import org.lodeline.flow.Parameter;
import org.lodeline.flow.UsageException;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Numbers;
import org.lodeline.survey.Table;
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
        return findReader(file, Arguments.none());
    }

    /** Returns the reader of a file that is read with some options, if any knows its content. */
    public static Optional<FormatReader> findReader(Path file, Arguments options) {
        try {
            if (Files.size(file) > 0) {
                for (FormatReader reader : readers()) {
                    if (reader.recognises(file, options)) {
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
        return readerOf(file, Arguments.none());
    }

    /** Returns the reader of a file that is read with some options, or fails with the reason that there is none. */
    public static FormatReader readerOf(Path file, Arguments options) {
        if (Files.isDirectory(file)) {
            throw DataException.in(file, "this is a folder; name one file");
        }
        return findReader(file, options).orElseThrow(() -> unknown(file));
    }

    private static DataException unknown(Path file) {
        Optional<Path> dataFile = dataFileOf(file);
        if (dataFile.isPresent()) {
            return DataException.in(file, "it only describes another file; name " + dataFile.get());
        }
        Optional<String> missingModule = KnownModules.readerOf(file);
        if (missingModule.isPresent() && file.toFile().length() > 0) {
            return DataException.in(file, missingModule.get());
        }
        return DataException.at(
                file,
                1,
                file.toFile().length() == 0
                        ? "the file is empty; copy it from the logger again"
                        : "the content is in no format that Lodeline knows; unpack it if it is an archive "
                                + "other than gzip, or save it as a text table of at most 4,096 columns that starts"
                                + " within 10,000 lines, under a header such as time,lon,lat,total_field");
    }

    /** Returns the data file that a file only accompanies, as a settings file does. */
    public static Optional<Path> dataFileOf(Path file) {
        return readers().stream()
                .flatMap(reader -> reader.companionOf(file).stream())
                .findFirst();
    }

    /** Reads a file with its reader. */
    public static FormatReader.Result read(FormatReader reader, Path file, Arguments options, Feedback feedback) {
        return read(reader, file, LogReader.Extent.WHOLE, options, feedback);
    }

    /** Reads a part of a file if its reader is a {@link LogReader}, and otherwise all of it. */
    public static FormatReader.Result read(
            FormatReader reader, Path file, LogReader.Extent extent, Arguments options, Feedback feedback) {
        try {
            return reader instanceof LogReader logs
                    ? logs.read(file, extent, options, feedback)
                    : reader.read(file, options, feedback);
        } catch (IOException e) {
            throw DataException.of(file, e);
        } catch (OutOfMemoryError e) {
            throw new DataException(
                    file + ": reading it takes more than the "
                            + Numbers.brief(Runtime.getRuntime().maxMemory() / 1e9, 2)
                            + " GB of memory that is available; split it, or allow more, as with LODELINE_JAVA_OPTIONS=-Xmx16g",
                    e);
        }
    }

    /**
     * Returns the writer that a file's extension picks.
     *
     * @throws UsageException if there is none
     */
    public static FormatWriter writerOf(Path file) {
        return writersOf(file)
                .findFirst()
                .orElseThrow(() -> new UsageException(
                        file + ": its extension names no format that Lodeline writes; use " + extensions(writers())));
    }

    /** Returns whether a file's extension is of a format that holds grids and no tables. */
    public static boolean holdsGridsOnly(Path file) {
        return writersOf(file).noneMatch(writer -> writer.accepts(new Dataset.Rows(List.of(new Table(List.of())))));
    }

    /** Writes data in the format of the file's extension, whole or not at all. */
    public static void write(Dataset data, Output output, Feedback feedback) {
        writerOf(output.path());
        FormatWriter writer = writersOf(output.path())
                .filter(candidate -> candidate.accepts(data))
                .findFirst()
                .orElseThrow(() -> new UsageException(output.path() + ": this format cannot hold "
                        + (data instanceof Dataset.Raster ? "a grid" : "a table") + "; use "
                        + extensions(writers().filter(other -> other.accepts(data)))));
        write(writer, data, output, feedback);
    }

    /** Writes data with a given writer, whole or not at all. */
    public static void write(FormatWriter writer, Dataset data, Output output, Feedback feedback) {
        output.reportingTo(feedback)
                .write(
                        file -> writer.write(data, file, feedback),
                        writer.companions(String.valueOf(output.path().getFileName())));
    }

    /** Several formats may share an extension, and are then asked in the order of their service positions. */
    private static Stream<FormatWriter> writersOf(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return writers().filter(writer -> writer.extensions().stream().anyMatch(name::endsWith));
    }

    private static Stream<FormatWriter> writers() {
        return List.<FormatWriter>copyOf(Lookup.getDefault().lookupAll(FormatWriter.class)).stream();
    }

    private static String extensions(Stream<FormatWriter> writers) {
        return writers.flatMap(writer -> writer.extensions().stream())
                .distinct()
                .sorted()
                .collect(Collectors.joining(", "));
    }
}
