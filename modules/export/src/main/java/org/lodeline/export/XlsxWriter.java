package org.lodeline.export;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.lodeline.flow.Feedback;
import org.lodeline.flow.io.Dataset;
import org.lodeline.flow.io.FormatWriter;
import org.lodeline.flow.io.Markup;
import org.lodeline.picking.api.Cautions;
import org.lodeline.picking.api.Label;
import org.lodeline.picking.api.Target;
import org.lodeline.survey.Channel;
import org.lodeline.survey.Channels;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Numbers;
import org.lodeline.survey.Table;
import org.openide.util.lookup.ServiceProvider;

/**
 * Writes a table as an Excel workbook. Text is stored as text, so none is a formula, and times are ISO 8601 text in
 * UTC.
 */
@ServiceProvider(service = FormatWriter.class)
public final class XlsxWriter implements FormatWriter {

    /** A column is this much wider than its text, which leaves a margin. */
    private static final int PADDING_CHARACTERS = 3;

    /** Excel's limit, less the row of headings. */
    private static final int MAX_ROWS = 1_048_575;

    /** Excel's limit. Longer text is cut. */
    private static final int MAX_CELL_CHARACTERS = 32_767;

    /** A column is as wide as its text up to this, so that one long comment does not push the rest off the screen. */
    private static final int MAX_COLUMN_CHARACTERS = 40;

    private static final String LOST_FILL = "FDD9D3";
    private static final String CHANGED_FILL = "D6E4FF";

    @Override
    public List<String> extensions() {
        return List.of(".xlsx");
    }

    @Override
    public boolean accepts(Dataset data) {
        return data instanceof Dataset.Rows;
    }

    @Override
    public void write(Dataset data, Path file, Feedback feedback) throws IOException {
        Dataset.Rows rows = (Dataset.Rows) data;
        long count = rows.parts().stream().mapToLong(Table::rowCount).sum();
        if (count > MAX_ROWS) {
            throw new DataException("A worksheet holds " + Numbers.count(MAX_ROWS, "row") + ", and these are "
                    + Numbers.count(count, "row") + "; write .csv instead");
        }
        List<String> names = rows.names();
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file));
                Workbook book = new Workbook(out, "Lodeline", "1.0")) {
            Worksheet sheet = book.newWorksheet("Lodeline");
            sheet.freezePane(0, 1);
            for (int column = 0; column < names.size(); column++) {
                String name = names.get(column);
                sheet.value(0, column, literal(name));
                sheet.style(0, column).bold().fillColor("E8EDF2").set();
                sheet.width(column, Math.min(MAX_COLUMN_CHARACTERS, PADDING_CHARACTERS + longestText(rows, name)));
            }
            int firstRow = 1;
            for (Table part : rows.parts()) {
                feedback.progress((double) firstRow / (count + 1));
                for (Channel channel : part.channels()) {
                    write(channel, sheet, firstRow, names.indexOf(channel.name()));
                }
                markCautions(part, sheet, firstRow, names.size());
                firstRow += part.rowCount();
                sheet.flush();
            }
        }
    }

    /** Colours the rows of targets that are lost or have changed, and says why in a note on the first cell. */
    private static void markCautions(Table part, Worksheet sheet, int firstRow, int columns) {
        String column = Label.DOUBTS.column();
        if (!part.has(column)) {
            return;
        }
        List<String> doubts = part.channel(column).texts();
        for (int row = 0; row < doubts.size(); row++) {
            Target target = Target.BLANK.with(Label.DOUBTS, doubts.get(row));
            if (!target.caution().isEmpty()) {
                sheet.range(firstRow + row, 0, firstRow + row, columns - 1)
                        .style()
                        .bold()
                        .fillColor(target.isLost() ? LOST_FILL : CHANGED_FILL)
                        .set();
                String meaning = target.isLost() ? "was " + Cautions.LOST_MEANING : "has " + Cautions.CHANGED_MEANING;
                sheet.comment(firstRow + row, 0, "This target " + meaning + ".");
            }
        }
    }

    /** Returns the length of a column's longest text, judged by its heading and the first part that has it. */
    private static int longestText(Dataset.Rows rows, String name) {
        int longest = name.length();
        for (Table part : rows.parts()) {
            if (part.has(name)) {
                for (String text : part.channel(name).texts()) {
                    longest = Math.max(longest, text.length());
                }
                break;
            }
        }
        return longest;
    }

    private static void write(Channel channel, Worksheet sheet, int firstRow, int column) {
        boolean text = channel.isText() || channel.unit().equals(Channels.EPOCH_SECONDS);
        List<String> cells = channel.texts();
        for (int row = 0; row < cells.size(); row++) {
            if (text && !cells.get(row).isEmpty()) {
                sheet.value(firstRow + row, column, literal(cells.get(row)));
            } else if (!cells.get(row).isEmpty()) {
                sheet.value(firstRow + row, column, Double.valueOf(cells.get(row)));
            }
        }
    }

    /** Excel reads _x0041_ as the character with that number, so such an underscore is itself written by its number. */
    private static String literal(String text) {
        return Markup.legal(text.substring(0, Math.min(MAX_CELL_CHARACTERS, text.length())))
                .replaceAll("_(?=x\\p{XDigit}{4}_)", "_x005F_");
    }
}
