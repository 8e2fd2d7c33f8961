package org.lodeline.report.chapters;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lodeline.flow.Feedback;
import org.lodeline.picking.api.Figure;
import org.lodeline.picking.api.Label;
import org.lodeline.picking.api.Status;
import org.lodeline.picking.api.StoredTargets;
import org.lodeline.picking.api.Target;
import org.lodeline.survey.Numbers;
import org.lodeline.survey.Survey;

/**
 * One target list: its table, and a sheet for each target.
 *
 * @param anchor tells this list's links from another's
 * @param count the number of targets
 * @param tally the words after that number, such as "targets, 2 rejected"
 */
public record TargetSection(
        String anchor,
        String name,
        String count,
        String tally,
        List<Cell> headings,
        List<Row> rows,
        TargetSheets sheets) {

    /**
     * A target's row, counted from 0.
     *
     * @param id with any caution
     * @param style the row's class in the style sheet; null for a plain row
     */
    public record Row(int row, String id, @Nullable String style, boolean hasSheet, List<Cell> cells) {}

    /** A heading or a cell. Words are set to the left, and numbers to the right. */
    public record Cell(String text, boolean words) {}

    /** A column of the table, and what gives its text in each row. */
    private record Column(String heading, boolean words, IntFunction<String> text) {}

    public static TargetSection of(Survey survey, StoredTargets list, String anchor, int maxSheets, Feedback feedback) {
        List<Target> targets = list.targets();
        List<Column> columns = columns(list).stream()
                .filter(column -> IntStream.range(0, targets.size())
                        .anyMatch(row -> !column.text.apply(row).isEmpty()))
                .toList();
        List<Row> rows = new ArrayList<>();
        for (int row = 0; row < targets.size(); row++) {
            List<Cell> cells = new ArrayList<>();
            for (Column column : columns) {
                cells.add(new Cell(column.text.apply(row), column.words));
            }
            rows.add(new Row(row, targets.get(row).displayName(), styleOf(targets.get(row)), row < maxSheets, cells));
        }
        String[] countAndNoun = Numbers.count(targets.size(), "target").split(" ", 2);
        return new TargetSection(
                anchor,
                list.name(),
                countAndNoun[0],
                countAndNoun[1] + decisions(targets),
                columns.stream()
                        .map(column -> new Cell(column.heading, column.words))
                        .toList(),
                rows,
                TargetSheets.of(survey, list, Math.min(targets.size(), maxSheets), feedback));
    }

    private static @Nullable String styleOf(Target target) {
        if (target.hasChangedSinceReview()) {
            return "changed";
        }
        if (target.isLost()) {
            return "lost";
        }
        return target.isDismissed() ? "rejected" : null;
    }

    public boolean hasRows() {
        return !rows.isEmpty();
    }

    public int sheetCount() {
        return sheets.pages().size();
    }

    public boolean lacksSheets() {
        return sheetCount() < rows.size();
    }

    private static List<Column> columns(StoredTargets list) {
        return List.of(
                twoDecimals("Easting (m)", list, Figure.EASTING),
                twoDecimals("Northing (m)", list, Figure.NORTHING),
                twoDecimals("± (m)", list, Figure.POSITION_ERROR),
                twoDecimals("Size (nT)", list, Figure.PEAK_TO_PEAK),
                twoDecimals("Burial (m)", list, Figure.BURIAL),
                // A moment has a few significant digits, and fixed decimals would claim more or lose them.
                new Column("Moment (A m²)", false, row -> list.printed(Figure.MOMENT, row)),
                words("Status", list, Label.STATUS),
                words("Class", list, Label.CLASS),
                words("Doubts", list, Label.DOUBTS));
    }

    private static Column twoDecimals(String heading, StoredTargets list, Figure figure) {
        return new Column(heading, false, row -> {
            String printed = list.printed(figure, row);
            return printed.isEmpty() ? "" : String.format(Locale.ROOT, "%.2f", Double.parseDouble(printed));
        });
    }

    private static Column words(String heading, StoredTargets list, Label label) {
        return new Column(heading, true, row -> list.targets().get(row).get(label));
    }

    private static String decisions(List<Target> targets) {
        StringBuilder words = new StringBuilder();
        for (Status status : List.of(Status.ACCEPTED, Status.REJECTED)) {
            words.append(counted(
                    targets, target -> target.status() == status && !target.hasChangedSinceReview(), status.word()));
        }
        return words
                + counted(targets, Target::hasChangedSinceReview, Target.CHANGED)
                + counted(targets, Target::isLost, Target.LOST);
    }

    private static String counted(List<Target> targets, Predicate<Target> wanted, String words) {
        long count = targets.stream().filter(wanted).count();
        return count == 0 ? "" : ", " + count + " " + words;
    }
}
