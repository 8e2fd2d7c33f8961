package org.lodeline.readers.exchange;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.lodeline.flow.Feedback;
import org.lodeline.flow.io.Dataset;
import org.lodeline.flow.io.FormatWriter;
import org.lodeline.survey.Channels;
import org.lodeline.survey.Table;
import org.lodeline.survey.Times;
import org.openide.util.lookup.ServiceProvider;

/** Writes Geosoft XYZ in UTF-8: every channel, with a star where a value is missing. */
@ServiceProvider(service = FormatWriter.class)
public final class GeosoftWriter implements FormatWriter {
    private static final Pattern PLAIN_WORD = Pattern.compile("[^\\s\\u00A0\",;/#%][^\\s\\u00A0\",;]*");
    private static final Pattern TIE_LINE = Pattern.compile("T\\d[\\d.]*");

    @Override
    public List<String> extensions() {
        return List.of(".xyz");
    }

    @Override
    public boolean accepts(Dataset data) {
        return data instanceof Dataset.Rows;
    }

    @Override
    public void write(Dataset data, Path file, Feedback feedback) throws IOException {
        List<Table> parts = ((Dataset.Rows) data).parts();
        List<String> names = ((Dataset.Rows) data)
                .names().stream().filter(name -> !name.equals(Channels.LINE)).toList();
        // Geosoft has channels of dates and of times of day, but none of both.
        String headings = names.stream()
                .map(name -> name.equals(Channels.TIME) ? "date time(UTC)" : word(name))
                .collect(Collectors.joining(" "));
        try (Writer out = Files.newBufferedWriter(file, StandardCharsets.UTF_8)) {
            out.write("/ " + headings + "\n/ " + headings.replaceAll("\\S", "=") + "\n");
            String line = "";
            for (int i = 0; i < parts.size(); i++) {
                feedback.progress((double) i / parts.size());
                line = write(parts.get(i), names, line, out);
            }
        }
    }

    /** Writes a table's rows, and returns the name of the line that is then open. */
    private static String write(Table table, List<String> names, String openLine, Writer out) throws IOException {
        List<String> lines = texts(table, Channels.LINE);
        List<IntFunction<String>> columns =
                names.stream().map(name -> column(table, name)).toList();
        String line = openLine;
        for (int row = 0; row < table.rowCount(); row++) {
            if (!lines.get(row).equals(line)) {
                line = lines.get(row);
                out.write(
                        TIE_LINE.matcher(line).matches()
                                ? "Tie " + line.substring(1)
                                : "Line " + quoted(line.replaceAll("\\R", " ")));
                out.write('\n');
            }
            for (IntFunction<String> column : columns) {
                out.append(' ').append(column.apply(row));
            }
            out.write('\n');
        }
        return line;
    }

    private static List<String> texts(Table table, String name) {
        return table.has(name) ? table.channel(name).texts() : Collections.nCopies(table.rowCount(), "");
    }

    private static IntFunction<String> column(Table table, String name) {
        if (table.has(name) && table.channel(name).isText()) {
            List<String> texts = texts(table, name);
            return row -> word(texts.get(row));
        }
        double[] numbers = table.numbersOrMissing(name);
        if (name.equals(Channels.TIME)) {
            return row -> Double.isFinite(numbers[row])
                    ? Times.local(numbers[row]).replace('-', '/').replace('T', ' ')
                    : "* *";
        }
        return row -> Double.isFinite(numbers[row]) ? table.channel(name).print(numbers[row]) : "*";
    }

    private static String word(String text) {
        return text.isEmpty() ? "*" : quoted(text);
    }

    private static String quoted(String text) {
        return PLAIN_WORD.matcher(text).matches() ? text : '"' + text.replace("\"", "\"\"") + '"';
    }
}
