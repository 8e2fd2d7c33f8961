package org.lodeline.picking.list;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.lodeline.flow.ReadingMark;
import org.lodeline.numerics.Track;
import org.lodeline.picking.api.Figure;
import org.lodeline.picking.api.Label;
import org.lodeline.picking.api.Target;
import org.lodeline.picking.api.Vector;
import org.lodeline.survey.Channel;
import org.lodeline.survey.Channels;
import org.lodeline.survey.Line;
import org.lodeline.survey.Survey;
import org.lodeline.survey.Table;

/**
 * Ties each target, by its ID, to one reading of its anomaly. When another layback or lag moves that reading, the
 * target is sought as far away again. A target that the user placed on the map has no tie, and stays where it is.
 */
final class TargetTies {
    private final Map<String, Tie> byId = new LinkedHashMap<>();

    /** A reading, and where it was. */
    private record Tie(ReadingMark reading, Vector place) {}

    /**
     * How a tied reading has changed.
     *
     * @param line the name of its line now
     * @param rows how much its number on that line has grown
     */
    record Shift(Vector metres, String line, int rows) {}

    TargetTies() {}

    TargetTies(Table stored) {
        if (stored.rowCount() == 0) {
            return;
        }
        List<String> ids = stored.channel("id").texts();
        List<String> lines = stored.channel(Channels.LINE).texts();
        double[] rows = stored.numbers("row");
        double[] times = stored.numbers(Channels.TIME);
        double[] fields = stored.numbers("field");
        double[] patterns = stored.numbers("pattern");
        Track places = stored.track(1);
        for (int i = 0; i < ids.size(); i++) {
            ReadingMark reading = new ReadingMark(lines.get(i), (int) rows[i], times[i], fields[i], (int) patterns[i]);
            byId.put(ids.get(i), new Tie(reading, Places.of(places, i)));
        }
    }

    Table table() {
        return new Table(List.of(
                Channel.ofTexts("id", List.copyOf(byId.keySet())),
                Channel.ofTexts(
                        Channels.LINE,
                        byId.values().stream().map(tie -> tie.reading.line()).toList()),
                column("row", tie -> tie.reading.row()),
                column(Channels.TIME, tie -> tie.reading.time()),
                column("field", tie -> tie.reading.field()),
                column("pattern", tie -> tie.reading.pattern()),
                column(Channels.EASTING, tie -> tie.place.east()),
                column(Channels.NORTHING, tie -> tie.place.north())));
    }

    private Channel column(String name, ToDoubleFunction<Tie> value) {
        return Channel.ofNumbers(
                name, "", byId.values().stream().mapToDouble(value).toArray());
    }

    void remove(String id) {
        byId.remove(id);
    }

    void rename(String id, String newId) {
        Tie tie = byId.remove(id);
        if (tie != null) {
            byId.put(newId, tie);
        }
    }

    /** Ties each target that has a line and no tie to the nearest of its anomaly's readings. */
    void complete(List<Target> targets, Survey survey) {
        Map<String, List<Target>> byLine = new HashMap<>();
        for (Target target : targets) {
            if (!byId.containsKey(target.id()) && !target.isLost()) {
                byLine.computeIfAbsent(target.get(Label.NEAREST_LINE), name -> new ArrayList<>())
                        .add(target);
            }
        }
        for (Line line : survey.lines()) {
            if (byLine.containsKey(line.name())) {
                tie(byLine.get(line.name()), line);
            }
        }
    }

    private void tie(List<Target> targets, Line line) {
        Track track = line.readings().track(1);
        int[] rows =
                targets.stream().mapToInt(target -> nearestRow(target, track)).toArray();
        List<ReadingMark> marks = ReadingMark.of(line, rows);
        for (int i = 0; i < rows.length; i++) {
            Vector place = Places.of(track, rows[i]);
            if (Double.isFinite(place.length())) {
                byId.put(targets.get(i).id(), new Tie(marks.get(i), place));
            }
        }
    }

    private static int nearestRow(Target target, Track track) {
        boolean marked = target.get(Figure.END_READING) <= track.size();
        int first = marked ? (int) target.get(Figure.START_READING) - 1 : 0;
        int end = marked ? (int) target.get(Figure.END_READING) : track.size();
        int nearest = first;
        double nearestMetres = Double.POSITIVE_INFINITY;
        for (int row = first; row < end; row++) {
            double metres = Places.of(track, row).horizontalDistanceMetres(target.place());
            if (metres < nearestMetres) {
                nearest = row;
                nearestMetres = metres;
            }
        }
        return nearest;
    }

    /**
     * Moves the ties to where a survey has their readings, and returns how each has changed. One whose reading the
     * survey lacks stays where it is on the Earth.
     *
     * @param toSystem puts a place of the ties into the survey's coordinate system
     */
    Map<String, Shift> follow(Survey survey, UnaryOperator<Vector> toSystem) {
        Map<ReadingMark, ReadingMark.Found> found =
                ReadingMark.find(byId.values().stream().map(Tie::reading).toList(), survey);
        Map<String, Shift> shifts = new HashMap<>();
        byId.replaceAll((id, tie) -> {
            Vector before = toSystem.apply(tie.place);
            ReadingMark.Found now = found.get(tie.reading);
            Vector place = now == null ? before : placeOf(now);
            if (now == null || Double.isNaN(place.length())) {
                return new Tie(tie.reading, before);
            }
            shifts.put(id, new Shift(place.minus(before), now.line().name(), now.row() - tie.reading.row()));
            ReadingMark old = tie.reading;
            return new Tie(
                    new ReadingMark(now.line().name(), now.row(), old.time(), old.field(), old.pattern()), place);
        });
        return shifts;
    }

    private static Vector placeOf(ReadingMark.Found reading) {
        Table table = reading.line().readings();
        if (!table.has(Channels.EASTING, Channels.NORTHING)) {
            return new Vector(Double.NaN, Double.NaN, 0);
        }
        return new Vector(
                table.channel(Channels.EASTING).numbers(reading.row(), 1)[0],
                table.channel(Channels.NORTHING).numbers(reading.row(), 1)[0],
                0);
    }
}
