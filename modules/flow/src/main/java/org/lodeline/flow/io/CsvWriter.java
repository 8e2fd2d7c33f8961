package org.lodeline.flow.io;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.lodeline.flow.Feedback;
import org.lodeline.numerics.GridGeometry;
import org.lodeline.numerics.GridSource;
import org.lodeline.survey.Channel;
import org.lodeline.survey.Numbers;
import org.lodeline.survey.Table;
import org.openide.util.lookup.ServiceProvider;

/** Writes CSV in UTF-8: one header row, and empty cells for missing values. A grid is its nodes. */
@ServiceProvider(service = FormatWriter.class)
public final class CsvWriter implements FormatWriter {
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[,\"\r\n]|^\\s|\\s$");

    /** What a spreadsheet would run: it starts as a formula does, and is not just a number. */
    private static final Pattern FORMULA = Pattern.compile("(?![+-]\\d+(\\.\\d+)?$)'*[=+\\-@\t\r]");

    @Override
    public List<String> extensions() {
        return List.of(".csv");
    }

    @Override
    public boolean accepts(Dataset data) {
        return true;
    }

    @Override
    public void write(Dataset data, Path file, Feedback feedback) throws IOException {
        try (Writer out = Files.newBufferedWriter(file, StandardCharsets.UTF_8)) {
            print(data, out, feedback);
        }
    }

    /** Prints the data, leaving the writer open. */
    public static void print(Dataset data, Writer out, Feedback feedback) throws IOException {
        if (data instanceof Dataset.Raster raster) {
            printNodes(raster.grid().source(), out, feedback);
            return;
        }
        Dataset.Rows rows = (Dataset.Rows) data;
        List<Table> parts = rows.parts();
        List<String> names = rows.names();
        out.write(names.stream().map(CsvWriter::cell).collect(Collectors.joining(",", "", "\n")));
        for (int i = 0; i < parts.size(); i++) {
            Table part = parts.get(i);
            List<IntFunction<String>> columns =
                    names.stream().map(name -> column(part, name)).toList();
            StringBuilder text = new StringBuilder();
            for (int row = 0; row < part.rowCount(); row++) {
                if (row % 10_000 == 0) {
                    feedback.progress((i + (double) row / part.rowCount()) / parts.size());
                }
                text.setLength(0);
                for (IntFunction<String> column : columns) {
                    text.append(column.apply(row)).append(',');
                }
                text.setCharAt(text.length() - 1, '\n');
                out.append(text);
            }
        }
    }

    /** Returns a cell's text without the apostrophe that this writer put before a would-be formula. */
    public static String unguarded(String cell) {
        return cell.startsWith("'") && FORMULA.matcher(cell.substring(1)).lookingAt() ? cell.substring(1) : cell;
    }

    private static IntFunction<String> column(Table table, String name) {
        if (!table.has(name)) {
            return row -> "";
        }
        Channel channel = table.channel(name);
        if (channel.isText()) {
            List<String> texts = channel.texts();
            return row -> cell(texts.get(row));
        }
        double[] numbers = channel.numbers();
        return row -> channel.print(numbers[row]);
    }

    private static String cell(String text) {
        String guarded = FORMULA.matcher(text).lookingAt() ? "'" + text : text;
        return NEEDS_QUOTES.matcher(guarded).find() ? '"' + guarded.replace("\"", "\"\"") + '"' : guarded;
    }

    private static void printNodes(GridSource grid, Writer out, Feedback feedback) throws IOException {
        GridGeometry nodes = grid.geometry();
        out.write("easting,northing,value\n");
        for (int row = 0; row < nodes.rows(); row++) {
            feedback.progress((double) row / nodes.rows());
            double[] values = grid.row(row);
            for (int column = 0; column < values.length; column++) {
                out.write(
                        Numbers.exact(nodes.eastingAt(column, row)) + "," + Numbers.exact(nodes.northingAt(column, row))
                                + "," + (Double.isFinite(values[column]) ? Numbers.exact(values[column]) : "") + "\n");
            }
        }
    }
}
