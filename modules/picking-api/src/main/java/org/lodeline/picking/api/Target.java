package org.lodeline.picking.api;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lodeline.survey.Table;

/** One row of a target list. It does not change. A missing figure is NaN, and a missing label empty. */
public final class Target {
    public static final Target BLANK = new Target(new EnumMap<>(Figure.class), new EnumMap<>(Label.class));

    // The values of the labels that the program itself reads.
    public static final String MANUAL = "manual";
    public static final String AUTOMATIC = "automatic";
    public static final String MOVED = "moved";

    /** The doubt of a target that the user has edited, and that the last search did not find. */
    public static final String LOST = "not found again";

    /** The doubt of a target whose anomaly is no longer much like the one that was accepted or rejected. */
    public static final String CHANGED = "changed since review";

    public static final String LONG = "long";
    public static final String WRECK_SIZED = "wreck-sized";

    private static final String SEPARATOR = "; ";

    private final EnumMap<Figure, Double> figures;
    private final EnumMap<Label, String> labels;

    private Target(EnumMap<Figure, Double> figures, EnumMap<Label, String> labels) {
        this.figures = figures;
        this.labels = labels;
    }

    public double get(Figure figure) {
        return figures.getOrDefault(figure, Double.NaN);
    }

    public String get(Label label) {
        return labels.getOrDefault(label, "");
    }

    public Target with(Figure figure, double value) {
        EnumMap<Figure, Double> changed = new EnumMap<>(figures);
        changed.put(figure, value);
        return new Target(changed, labels);
    }

    public Target with(Label label, String text) {
        EnumMap<Label, String> changed = new EnumMap<>(labels);
        changed.put(label, text);
        return new Target(figures, changed);
    }

    /** Returns the entries of a label that is a list. */
    public List<String> entries(Label label) {
        return get(label).isEmpty() ? List.of() : List.of(get(label).split(SEPARATOR, -1));
    }

    public Target with(Label label, Stream<String> entries) {
        return with(label, entries.distinct().collect(Collectors.joining(SEPARATOR)));
    }

    public Target adding(Label label, String entry) {
        return with(label, Stream.concat(entries(label).stream(), Stream.of(entry)));
    }

    /** Returns a copy that has some of its labels from another target. */
    public Target taking(Target other, List<Label> taken) {
        Target result = this;
        for (Label label : taken) {
            result = result.with(label, other.get(label));
        }
        return result;
    }

    public String id() {
        return get(Label.ID);
    }

    public Vector place() {
        return new Vector(get(Figure.EASTING), get(Figure.NORTHING), 0);
    }

    /** Returns where its source was fitted, which is not its place if it may lie on either side of a line. */
    public Vector fittedPlace() {
        return Double.isNaN(get(Figure.FIT_EASTING))
                ? place()
                : new Vector(get(Figure.FIT_EASTING), get(Figure.FIT_NORTHING), 0);
    }

    public Target at(Vector place) {
        return with(Figure.EASTING, place.east()).with(Figure.NORTHING, place.north());
    }

    public Status status() {
        return Status.ofCell(get(Label.STATUS));
    }

    public Target with(Status status) {
        return with(Label.STATUS, status.cell());
    }

    public boolean isRejected() {
        return status() == Status.REJECTED;
    }

    /** Returns whether it was fitted as a rod, and so has a length and a bearing. */
    public boolean isLong() {
        return get(Label.SHAPE).equals(LONG);
    }

    /** Returns whether it stands for a cluster of heavy sources, which are listed among the other sources. */
    public boolean isWreckSized() {
        return get(Label.SHAPE).equals(WRECK_SIZED);
    }

    public boolean isManual() {
        return get(Label.ORIGIN).equals(MANUAL);
    }

    /** Returns whether a search found it and the user then moved it. */
    public boolean isMoved() {
        return get(Label.ORIGIN).equals(MOVED);
    }

    public boolean isLost() {
        return entries(Label.DOUBTS).contains(LOST);
    }

    public boolean hasChangedSinceReview() {
        return entries(Label.DOUBTS).contains(CHANGED);
    }

    /** Returns whether it is rejected, and that still holds. Only such a target may be hidden or greyed. */
    public boolean isDismissed() {
        return isRejected() && !hasChangedSinceReview();
    }

    /** Returns the words that must go wherever it is shown, because it is lost or has changed; else nothing. */
    public String caution() {
        if (isLost()) {
            return hasChangedSinceReview() ? LOST + ", " + CHANGED : LOST;
        }
        return hasChangedSinceReview() ? CHANGED : "";
    }

    /** Returns its ID with any caution, as maps and waypoints name it. */
    public String displayName() {
        return caution().isEmpty() ? id() : id() + " (" + caution() + ")";
    }

    public boolean isEdited() {
        return isManual()
                || isMoved()
                || Label.EDITS.stream().anyMatch(label -> !get(label).isEmpty());
    }

    /** Reads a list's table, which may lack columns. */
    public static List<Target> listOf(Table table) {
        List<Target> targets = new ArrayList<>();
        for (int row = 0; row < table.rowCount(); row++) {
            targets.add(new Target(new EnumMap<>(Figure.class), new EnumMap<>(Label.class)));
        }
        for (Figure figure : Figure.values()) {
            double[] values = table.numbersOrMissing(figure.column);
            for (int row = 0; row < values.length; row++) {
                targets.get(row).figures.put(figure, values[row]);
            }
        }
        for (Label label : Label.values()) {
            List<String> texts =
                    table.has(label.column()) ? table.channel(label.column()).texts() : List.of();
            for (int row = 0; row < texts.size(); row++) {
                targets.get(row).labels.put(label, texts.get(row));
            }
        }
        return List.copyOf(targets);
    }
}
