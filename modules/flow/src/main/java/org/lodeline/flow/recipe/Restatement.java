package org.lodeline.flow.recipe;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.DecisionOperation;
import org.lodeline.flow.DecisionOperation.LineRange;
import org.lodeline.flow.Invocation;
import org.lodeline.flow.MapChange;
import org.lodeline.survey.Survey;

/**
 * A stored decision, put into the line names, reading numbers and coordinates that a survey has now.
 *
 * @param steps which carry it out; none if it does not apply at all
 * @param problem why all or some of it does not match, as a clause; empty if it does
 */
record Restatement(List<Invocation> steps, String problem) {
    private static final String ALL_GONE = "its readings are no longer in the survey";

    static Restatement of(Decision decision, Survey survey) {
        MapChange change = new MapChange(decision.crs(), survey.setup().crs());
        Invocation given = OptionEdits.moved(Invocation.ofLine(decision.command()), change);
        if (!(given.command() instanceof DecisionOperation operation)) {
            return new Restatement(List.of(), "it is no decision");
        }
        if (change.movesPlaces() && OptionEdits.leavesPlacesInAFile(given)) {
            return new Restatement(List.of(), "its file is in the survey's earlier coordinate system");
        }
        List<Decision.Span> spans = decision.readings().isEmpty() ? decision.lines() : decision.readings();
        SpanFinder finder = new SpanFinder(spans, survey);
        if (!spans.isEmpty() && spans.stream().noneMatch(finder::has)) {
            return new Restatement(List.of(), ALL_GONE);
        }
        List<Arguments> steps;
        if (!decision.readings().isEmpty()) {
            List<LineRange> ranges = new ArrayList<>();
            spans.forEach(span -> ranges.addAll(finder.rangesNow(span)));
            steps = onReadings(operation, given.arguments(), ranges, survey);
        } else {
            steps = spans.isEmpty()
                    ? List.of(given.arguments())
                    : operation.onLines(given.arguments(), finder.linesNow(spans));
            if (steps.stream().noneMatch(step -> operation.appliesTo(step, survey))) {
                return new Restatement(List.of(), "the survey has no reading at its place or time");
            }
        }
        return new Restatement(
                steps.stream().map(step -> new Invocation(operation, step)).toList(),
                spans.stream().allMatch(finder::has) ? "" : "some of " + ALL_GONE);
    }

    /** The user's own words are kept if they still pick out those readings, on their lines or on all. */
    private static List<Arguments> onReadings(
            DecisionOperation operation, Arguments given, List<LineRange> ranges, Survey survey) {
        List<String> lines = ranges.stream().map(LineRange::line).distinct().toList();
        for (Arguments words : Stream.concat(Stream.of(given), operation.onLines(given, lines).stream())
                .toList()) {
            List<LineRange> picked = Ledger.rangesOf(new Invocation(operation, words), survey);
            if (covers(picked, ranges) && (operation.takesNewReadings(words) || covers(ranges, picked))) {
                return List.of(words);
            }
        }
        return ranges.stream().map(range -> operation.restated(given, range)).toList();
    }

    private static boolean covers(List<LineRange> picked, List<LineRange> wanted) {
        return wanted.stream()
                .allMatch(range -> picked.stream()
                        .anyMatch(cover -> cover.line().equals(range.line())
                                && cover.firstRow() <= range.firstRow()
                                && cover.lastRow() >= range.lastRow()));
    }
}
