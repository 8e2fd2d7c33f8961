package org.lodeline.flow.recipe;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lodeline.flow.DecisionOperation;
import org.lodeline.flow.DecisionOperation.LineRange;
import org.lodeline.flow.Invocation;
import org.lodeline.flow.MapChange;
import org.lodeline.flow.Parameter;
import org.lodeline.flow.ReadingMark;
import org.lodeline.survey.Line;
import org.lodeline.survey.Survey;

/** A stored decision, put into the line names, reading numbers and coordinates that a survey has now. */
final class Restatement {
    private static final String ALL_GONE = "its readings are no longer in the survey";

    /** The steps that carry it out; none if it does not apply at all. */
    final List<Invocation> steps = new ArrayList<>();

    private final List<Line> lines;
    private final List<String> names;
    private final Map<ReadingMark, ReadingMark.Found> found;
    private String problem = "";

    Restatement(Decision decision, Survey survey) {
        lines = survey.lines();
        names = lines.stream().map(Line::name).toList();
        List<ReadingMark> marks = new ArrayList<>();
        for (List<Decision.Span> spans : List.of(decision.lines(), decision.readings())) {
            spans.forEach(span -> marks.addAll(List.of(span.first(), span.last())));
        }
        found = ReadingMark.find(marks, survey);
        MapChange change = new MapChange(decision.crs(), survey.setup().crs());
        Invocation given = OptionEdits.moved(Invocation.ofLine(decision.command()), change);
        if (change.movesPlaces() && OptionEdits.leavesPlacesInAFile(given)) {
            problem = "its file is in the survey's earlier coordinate system";
            return;
        }
        if (!(given.command() instanceof DecisionOperation operation)) {
            problem = "it is no decision";
            return;
        }
        List<String> named = linesNow(decision.lines());
        if (!named.isEmpty()) {
            given = new Invocation(operation, given.arguments().with(Parameter.LINES, named));
        }
        List<LineRange> ranges = new ArrayList<>();
        decision.readings().forEach(span -> ranges.addAll(rangesNow(span)));
        if (decision.readings().isEmpty() ? named.isEmpty() && !decision.lines().isEmpty() : ranges.isEmpty()) {
            problem = ALL_GONE;
        } else if (!ranges.isEmpty() && !covers(Ledger.rangesOf(given, survey), ranges)) {
            for (LineRange range : ranges) {
                steps.add(new Invocation(operation, operation.restated(given.arguments(), range)));
            }
        } else if (operation.appliesTo(given.arguments(), survey)) {
            steps.add(given);
        } else {
            problem = "the survey has no reading at its place or time";
        }
    }

    /** Returns why all or some of it does not match, as a clause; empty if it does. */
    String problem() {
        return problem;
    }

    /** Returns the lines that hold most of each old line, with any others that lie mostly within it. */
    private List<String> linesNow(List<Decision.Span> oldLines) {
        Set<String> now = new LinkedHashSet<>();
        for (Decision.Span span : oldLines) {
            List<LineRange> ranges = rangesNow(span);
            for (LineRange range : ranges) {
                int lineRows = lines.get(names.indexOf(range.line())).readings().rowCount();
                if (2 * size(range) > lineRows
                        || range.equals(Collections.max(ranges, Comparator.comparingInt(Restatement::size)))) {
                    now.add(range.line());
                }
            }
        }
        return List.copyOf(now);
    }

    private static int size(LineRange range) {
        return range.lastRow() - range.firstRow() + 1;
    }

    private List<LineRange> rangesNow(Decision.Span span) {
        ReadingMark.Found first = found.get(span.first());
        ReadingMark.Found last = found.get(span.last());
        int steps = span.last().row() - span.first().row();
        if (first != null && last != null) {
            return between(first, last);
        }
        // A log that was cut short, or whose last row was half written, has lost one end.
        if (first != null) {
            int end = Math.min(first.line().readings().rowCount() - 1, first.row() + steps);
            return List.of(new LineRange(first.line().name(), first.row(), end));
        }
        if (last != null) {
            return List.of(new LineRange(last.line().name(), Math.max(0, last.row() - steps), last.row()));
        }
        problem = "some of " + ALL_GONE;
        return List.of();
    }

    /** The parts of a record that is cut into lines stay in their order. */
    private List<LineRange> between(ReadingMark.Found first, ReadingMark.Found last) {
        int from = names.indexOf(first.line().name());
        int to = names.indexOf(last.line().name());
        if (from > to || (from == to && first.row() > last.row())) {
            return between(last, first);
        }
        List<LineRange> ranges = new ArrayList<>();
        for (int index = from; index <= to; index++) {
            Line line = lines.get(index);
            if (index == to
                    || line.settings()
                            .rawRecord()
                            .equals(first.line().settings().rawRecord())) {
                ranges.add(new LineRange(
                        line.name(),
                        index == from ? first.row() : 0,
                        index == to ? last.row() : line.readings().rowCount() - 1));
            }
        }
        return ranges;
    }

    private static boolean covers(List<LineRange> picked, List<LineRange> wanted) {
        return wanted.stream()
                .allMatch(range -> picked.stream()
                        .anyMatch(cover -> cover.line().equals(range.line())
                                && cover.firstRow() <= range.firstRow()
                                && cover.lastRow() >= range.lastRow()));
    }
}
