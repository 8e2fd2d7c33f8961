package org.lodeline.application;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table of CSV that has no quoted cells. */
public record Csv(String text) {
    static Csv of(Object... dumpWords) {
        return new Csv(Lodeline.output(
                Stream.concat(Stream.of("dump"), Arrays.stream(dumpWords)).toArray()));
    }

    /** Writes a header and so many rows, whose cells a function gives. */
    static Path write(Path file, String header, int rows, IntFunction<List<Object>> cells) throws IOException {
        return Files.writeString(
                file,
                IntStream.range(0, rows)
                        .mapToObj(row ->
                                cells.apply(row).stream().map(String::valueOf).collect(Collectors.joining(",")))
                        .collect(Collectors.joining("\n", header + "\n", "\n")));
    }

    /** Runs an operation from file to file, and returns what it wrote. */
    static Csv after(String operation, Path input, Object... options) throws IOException {
        Path out = input.resolveSibling("after-" + input.getFileName());
        Lodeline.output(Stream.concat(Stream.of(operation, input, "--out", out, "--overwrite"), Arrays.stream(options))
                .toArray());
        return new Csv(Files.readString(out));
    }

    List<String> names() {
        return List.of(text.lines().findFirst().orElseThrow().split(","));
    }

    public double[] numbers(String name) {
        return Lodeline.column(text, name);
    }

    public double last(String name) {
        double[] values = numbers(name);
        return values[values.length - 1];
    }

    public List<String> texts(String name) {
        int index = names().indexOf(name);
        return text.lines().skip(1).map(row -> row.split(",", -1)[index]).toList();
    }

    List<String> lineNames() {
        return texts("line").stream().distinct().toList();
    }
}
