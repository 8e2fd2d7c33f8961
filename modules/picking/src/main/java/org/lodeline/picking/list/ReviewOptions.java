package org.lodeline.picking.list;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.Parameter;
import org.lodeline.flow.UsageException;
import org.lodeline.picking.api.Figure;
import org.lodeline.picking.api.Label;
import org.lodeline.picking.api.Target;
import org.lodeline.picking.list.TargetList.Anchor;
import org.lodeline.survey.Numbers;

/** Writes a review as the options of a flow line, and reads it back, so that a log gives the same IDs and edits. */
final class ReviewOptions {
    static final Parameter<List<Row>> TARGETS = Parameter.repeated(
            "target",
            Row::parse,
            "An earlier target, as 'ID@E,N', and then '|COLUMN=VALUE' for each other column that is to be kept.");
    static final Parameter<List<Row>> FOUND_AT = Parameter.repeated(
            "found-at", Row::parse, "Where the search had found a target that was then moved, as 'ID@E,N'.");
    static final Parameter<List<Row>> MERGED_AT = Parameter.repeated(
            "merged-at",
            Row::parse,
            "Where the search had found something that was merged into a target, as 'ID@E,N'.");
    static final Parameter<List<Row>> RETIRED = Parameter.repeated(
            "retired", Row::parse, "An ID that has left the list, and where its target was, as 'ID@E,N'.");

    /** The column that says how far a target's readings have moved. */
    private static final String SHIFT = "shifted_m";

    /** A target that nobody has decided on is only sought again, for which these suffice. */
    private static final Set<Figure> SOUGHT_BY = Set.of(
            Figure.PEAK_TO_PEAK,
            Figure.POSITION_ERROR,
            Figure.BELOW_SENSOR,
            Figure.WIDTH,
            Figure.LENGTH,
            Figure.MIRROR_EASTING,
            Figure.MIRROR_NORTHING,
            Figure.FIT_EASTING,
            Figure.FIT_NORTHING);

    private ReviewOptions() {}

    /** One value of those options. */
    record Row(Target target, double shiftMetres) {
        static Row parse(String text) {
            String[] cells = text.split("\\|", -1);
            String[] head = cells[0].split("@", -1);
            if (head.length != 2 || head[0].isBlank()) {
                throw new IllegalArgumentException("give an ID and a place, as 7@E,N, not '" + cells[0] + "'");
            }
            Target target = Target.BLANK.with(Label.ID, unescaped(head[0])).at(Places.parse(head[1]));
            double shiftMetres = 0;
            for (int i = 1; i < cells.length; i++) {
                String[] cell = cells[i].split("=", 2);
                if (cell.length == 2 && cell[0].equals(SHIFT)) {
                    shiftMetres = number(cell[1]);
                } else {
                    target = with(target, cell);
                }
            }
            return new Row(target, shiftMetres);
        }

        private static Target with(Target target, String[] cell) {
            for (Figure figure : Figure.values()) {
                if (cell.length == 2 && figure.column.equals(cell[0])) {
                    return target.with(figure, number(cell[1]));
                }
            }
            for (Label label : Label.values()) {
                if (cell.length == 2 && label.column().equals(cell[0])) {
                    return target.with(label, unescaped(cell[1]));
                }
            }
            throw new IllegalArgumentException("give a column of a target list and its value, not '" + cell[0] + "'");
        }

        private static double number(String text) {
            if (!text.matches("-?\\d{1,15}(\\.\\d+)?")) {
                throw new IllegalArgumentException("give a plain number, not '" + text + "'");
            }
            return Double.parseDouble(text);
        }

        @Override
        public String toString() {
            StringBuilder text = new StringBuilder(escaped(target.id()) + "@" + Places.print(target.place()));
            boolean whole = Review.isDecided(target);
            for (Label label : Label.values()) {
                if (whole && label != Label.ID && !target.get(label).isEmpty()) {
                    text.append('|').append(label.column()).append('=').append(escaped(target.get(label)));
                }
            }
            for (Figure figure : Figure.values()) {
                boolean wanted =
                        whole ? figure != Figure.EASTING && figure != Figure.NORTHING : SOUGHT_BY.contains(figure);
                if (wanted && Double.isFinite(target.get(figure))) {
                    text.append('|').append(figure.column).append('=').append(Numbers.exact(target.get(figure)));
                }
            }
            return text + (shiftMetres > 0 ? "|" + SHIFT + "=" + Numbers.exact(shiftMetres) : "");
        }

        private static String escaped(String text) {
            return text.replace("%", "%25")
                    .replace("|", "%7C")
                    .replace("@", "%40")
                    .replace("\n", "%0A")
                    .replace("\r", "%0D");
        }

        private static String unescaped(String text) {
            return text.replace("%0D", "\r")
                    .replace("%0A", "\n")
                    .replace("%40", "@")
                    .replace("%7C", "|")
                    .replace("%25", "%");
        }
    }

    static Arguments of(Review review) {
        List<Row> rows = review.targets.stream()
                .map(target -> new Row(target, review.shiftsMetres.getOrDefault(target.id(), 0.0)))
                .toList();
        return Arguments.none()
                .withAny(TARGETS, Optional.of(rows))
                .withAny(FOUND_AT, Optional.of(rowsOf(review.anchors, false, review)))
                .withAny(MERGED_AT, Optional.of(rowsOf(review.anchors, true, review)))
                .withAny(RETIRED, Optional.of(rowsOf(review.retired, false, review)))
                .with(TargetListEditor.NEXT_ID, review.nextNumber);
    }

    private static List<Row> rowsOf(List<Anchor> anchors, boolean merged, Review review) {
        List<Row> rows = new ArrayList<>();
        for (Anchor anchor : anchors) {
            if (anchor.merged() == merged) {
                Target place = Target.BLANK.with(Label.ID, anchor.id()).at(Review.placeOf(anchor));
                rows.add(new Row(place, review.shiftsMetres.getOrDefault(anchor.id(), 0.0)));
            }
        }
        return rows;
    }

    static Review read(Arguments arguments) {
        Review review = new Review();
        review.nextNumber = arguments.find(TargetListEditor.NEXT_ID).orElse(1);
        Set<String> ids = new HashSet<>();
        for (Parameter<List<Row>> option : List.of(TARGETS, FOUND_AT, MERGED_AT, RETIRED)) {
            for (Row row : arguments.find(option).orElse(List.of())) {
                String id = row.target.id();
                boolean ownsId = option.equals(TARGETS) || option.equals(RETIRED);
                if (ownsId && !ids.add(id)) {
                    throw new UsageException("the ID '" + id + "' is given twice; give each once");
                }
                review.shiftsMetres.put(id, row.shiftMetres);
                if (option.equals(TARGETS)) {
                    review.targets.add(row.target);
                } else {
                    (ownsId ? review.retired : review.anchors)
                            .add(Review.anchor(id, row.target.place(), option.equals(MERGED_AT)));
                }
            }
        }
        return review;
    }
}
