package org.lodeline.flow.recipe;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lodeline.flow.DecisionOperation;
import org.lodeline.flow.Decisions;
import org.lodeline.flow.Invocation;
import org.lodeline.flow.ReadingMark;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Line;
import org.lodeline.survey.Numbers;
import org.lodeline.survey.Step;
import org.lodeline.survey.Survey;

/** Makes and lists the stored decisions about readings and places. */
public final class Ledger {
    /** More unmatched decisions than this are counted, and not listed. */
    private static final int MAX_LISTED = 5;

    private Ledger() {}

    /** Returns the warnings about the decisions of any sort that do not match. */
    public static List<String> warnings(Survey survey) {
        List<String> unmatched = Decisions.unmatched(survey);
        if (unmatched.size() <= MAX_LISTED) {
            return unmatched;
        }
        List<String> warnings = new ArrayList<>(unmatched.subList(0, MAX_LISTED));
        warnings.add("In all, " + Numbers.count(unmatched.size(), "decision")
                + " no longer match. To list them, run: lodeline decisions NAME.survey");
        return warnings;
    }

    /** Returns the stored decisions, after those that an earlier format has only as steps. */
    public static List<Decisions.Listed> listed(Survey survey) {
        List<Decisions.Listed> listed = new ArrayList<>();
        Map<Integer, List<String>> carriedOut = new HashMap<>();
        for (Step step : survey.log()) {
            Integer number = step.intent().decision();
            if (number != null) {
                carriedOut.computeIfAbsent(number, unused -> new ArrayList<>()).add(step.command());
            } else if (StepRole.isDecision(step)) {
                listed.add(new Decisions.Listed(0, step.command(), ""));
            }
        }
        for (Decision decision : survey.lasting(Decision.TYPE)) {
            // Its step has the names and the coordinates that the survey has now.
            List<String> steps = carriedOut.getOrDefault(decision.number(), List.of());
            String description = steps.size() == 1 ? steps.get(0) : decision.command();
            listed.add(new Decisions.Listed(decision.number(), description, decision.problem()));
        }
        return listed;
    }

    static Optional<Decision> find(Survey survey, int number) {
        return survey.lasting(Decision.TYPE).stream()
                .filter(decision -> decision.number() == number)
                .findFirst();
    }

    static int nextNumber(Survey survey) {
        return survey.lasting(Decision.TYPE).stream()
                        .mapToInt(Decision::number)
                        .max()
                        .orElse(0)
                + 1;
    }

    /** Ties a decision that is about to be carried out to the readings that it means. */
    static Decision tied(Invocation invocation, Survey survey) {
        Map<String, Line> lines = new HashMap<>();
        survey.lines().forEach(line -> lines.put(line.name(), line));
        List<Decision.Span> wholeLines =
                spansOf(((DecisionOperation) invocation.command()).lines(invocation.arguments()), survey);
        List<Decision.Span> readings = new ArrayList<>();
        for (DecisionOperation.LineRange range : rangesOf(invocation, survey)) {
            Line line = lines.get(range.line());
            if (line != null) {
                readings.add(span(line, range.firstRow(), range.lastRow()));
            }
        }
        return new Decision(
                numberFor(invocation, survey), invocation.line(), survey.setup().crs(), wholeLines, readings, "");
    }

    /** Returns the spans of whole lines, in the order of their names. A name that the survey lacks has none. */
    static List<Decision.Span> spansOf(List<String> names, Survey survey) {
        List<Decision.Span> spans = new ArrayList<>();
        for (String name : names) {
            Line line = survey.find(Line.TYPE, name).orElse(null);
            if (line != null && line.readings().rowCount() > 0) {
                spans.add(span(line, 0, line.readings().rowCount() - 1));
            }
        }
        return spans;
    }

    /** A decision that is made again while it waits, as when a saved flow is run, is the same decision. */
    private static int numberFor(Invocation invocation, Survey survey) {
        for (Decision waiting : survey.lasting(Decision.TYPE)) {
            if (!waiting.problem().isEmpty() && waiting.command().equals(invocation.line())) {
                return waiting.number();
            }
        }
        return nextNumber(survey);
    }

    /** Returns the readings that a decision picks out; none if it cannot be carried out, which running it will say. */
    static List<DecisionOperation.LineRange> rangesOf(Invocation decision, Survey survey) {
        try {
            return ((DecisionOperation) decision.command()).readings(decision.arguments(), survey);
        } catch (DataException e) {
            return List.of();
        }
    }

    private static Decision.Span span(Line line, int firstRow, int lastRow) {
        List<ReadingMark> ends = ReadingMark.of(line, firstRow, lastRow);
        return new Decision.Span(ends.get(0), ends.get(1));
    }
}
