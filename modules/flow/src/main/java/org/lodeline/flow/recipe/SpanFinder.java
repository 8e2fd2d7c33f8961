package org.lodeline.flow.recipe;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lodeline.flow.DecisionOperation.LineRange;
import org.lodeline.flow.ReadingMark;
import org.lodeline.survey.Line;
import org.lodeline.survey.Survey;

/** Finds where a survey has some spans of readings now. */
final class SpanFinder {
    private final List<Line> lines;
    private final List<String> names;
    private final Map<ReadingMark, ReadingMark.Found> found;

    SpanFinder(List<Decision.Span> spans, Survey survey) {
        lines = survey.lines();
        names = lines.stream().map(Line::name).toList();
        List<ReadingMark> marks = new ArrayList<>();
        spans.forEach(span -> marks.addAll(List.of(span.first(), span.last())));
        found = ReadingMark.find(marks, survey);
    }

    boolean has(Decision.Span span) {
        return found.containsKey(span.first()) || found.containsKey(span.last());
    }

    /** Returns the lines that hold most of each old line, with any others that lie mostly within it. */
    List<String> linesNow(List<Decision.Span> oldLines) {
        Set<String> now = new LinkedHashSet<>();
        for (Decision.Span span : oldLines) {
            List<LineRange> ranges = rangesNow(span);
            for (LineRange range : ranges) {
                int lineRows = lines.get(names.indexOf(range.line())).readings().rowCount();
                if (2 * size(range) > lineRows
                        || range.equals(Collections.max(ranges, Comparator.comparingInt(SpanFinder::size)))) {
                    now.add(range.line());
                }
            }
        }
        return List.copyOf(now);
    }

    private static int size(LineRange range) {
        return range.lastRow() - range.firstRow() + 1;
    }

    List<LineRange> rangesNow(Decision.Span span) {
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
}
