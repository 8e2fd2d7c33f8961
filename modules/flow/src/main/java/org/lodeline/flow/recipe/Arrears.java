package org.lodeline.flow.recipe;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lodeline.flow.Declaration;
import org.lodeline.flow.History;
import org.lodeline.flow.Invocation;
import org.lodeline.flow.Operation;
import org.lodeline.flow.Purpose;
import org.lodeline.survey.Branch;
import org.lodeline.survey.Entry;
import org.lodeline.survey.Step;
import org.lodeline.survey.Survey;

/**
 * Finds the steps of a log that came too late. An import is late if its lines or records missed an earlier step that
 * treats all such, and an edit of a sensor or a base station is late if an earlier step had used that already. A step
 * that the user has since run on the new data is not missed.
 */
final class Arrears {
    private final List<Step> log;
    private final List<Entry> lines;
    private final Set<Integer> changingLines = new HashSet<>();
    private final Map<Integer, List<Entry>> rawItemsMade = new HashMap<>();
    private final Map<Integer, Optional<Invocation>> invocations = new HashMap<>();

    /** A step, and the earlier ones that should have come after it. */
    record Late(Step step, List<Step> missed) {
        boolean isData() {
            return StepRole.purposeOf(step) == Purpose.DATA;
        }

        String sentence() {
            List<String> names = missed.stream().map(History::nameOf).distinct().toList();
            return (isData() ? "The data of step " : "The change in step ") + step.number() + " ("
                    + History.nameOf(step) + ") came after " + String.join(", ", names) + ", so "
                    + (names.size() == 1 ? "that step" : "those steps") + " must run again.";
        }
    }

    private Arrears(Survey survey) {
        log = survey.log();
        lines = survey.entries(Branch.PR);
        lines.forEach(line -> changingLines.addAll(line.steps()));
        for (Entry raw : survey.entries(Branch.RS)) {
            raw.steps()
                    .forEach(number -> rawItemsMade
                            .computeIfAbsent(number, unused -> new ArrayList<>())
                            .add(raw));
        }
    }

    static List<Late> of(Survey survey) {
        Arrears arrears = new Arrears(survey);
        List<Late> late = new ArrayList<>();
        for (Step step : arrears.log) {
            List<Step> missed = arrears.rawItemsMade.containsKey(step.number()) ? arrears.missedBy(step) : List.of();
            if (!missed.isEmpty()) {
                late.add(new Late(step, missed));
            }
        }
        return late;
    }

    private List<Step> missedBy(Step step) {
        boolean changesLines = changingLines.contains(step.number());
        boolean isData = StepRole.purposeOf(step) == Purpose.DATA;
        if (changesLines && !isData) {
            return List.of();
        }
        List<Step> missed = new ArrayList<>();
        for (Step earlier : log.subList(0, step.number() - 1)) {
            if (!History.nameOf(earlier).equals(History.nameOf(step))
                    && ((changesLines && treatsAllLines(earlier)) || readsWhatIsMade(earlier, step))) {
                missed.add(earlier);
            }
        }
        return missed.stream()
                .filter(earlier -> !isMadeUpFor(earlier, missed, step))
                .toList();
    }

    /** Returns whether the like of a step has run since a late one, on each new line, as often as it was missed. */
    private boolean isMadeUpFor(Step earlier, List<Step> missed, Step late) {
        long times = missed.stream().filter(other -> isAlike(other, earlier)).count();
        List<Step> repeats = log.subList(late.number(), log.size()).stream()
                .filter(later -> isAlike(later, earlier))
                .toList();
        List<Step> onSomeLines = repeats.stream().filter(StepRole::namesLines).toList();
        for (Entry line : lines) {
            long passedOver = onSomeLines.stream()
                    .filter(repeat -> !line.steps().contains(repeat.number()))
                    .count();
            if (line.steps().contains(late.number()) && repeats.size() - passedOver < times) {
                return false;
            }
        }
        return repeats.size() >= times;
    }

    /** Two steps are alike if they are one operation and write under one name, whatever their other values. */
    private boolean isAlike(Step step, Step other) {
        return History.nameOf(step).equals(History.nameOf(other))
                && nameWritten(step).equals(nameWritten(other));
    }

    private List<String> nameWritten(Step step) {
        Invocation invocation = invocationOf(step);
        if (invocation == null) {
            return List.of();
        }
        return invocation.command().declaration().parameters().stream()
                .filter(parameter -> parameter.name().equals("name"))
                .flatMap(parameter -> invocation.arguments().words(parameter).stream())
                .toList();
    }

    private @Nullable Invocation invocationOf(Step step) {
        return invocations
                .computeIfAbsent(step.number(), unused -> StepRole.parsed(step))
                .orElse(null);
    }

    private boolean treatsAllLines(Step step) {
        Purpose purpose = StepRole.purposeOf(step);
        if ((purpose != Purpose.PROCESSING && purpose != Purpose.FILTER)
                || StepRole.namesLines(step)
                || StepRole.isDecision(step)) {
            return false;
        }
        Operation operation = StepRole.operationOf(step);
        return changingLines.contains(step.number())
                || (step.intent().idle()
                        && operation != null
                        && operation.declaration().needs() != Declaration.Needs.NOTHING);
    }

    private boolean readsWhatIsMade(Step reader, Step maker) {
        Invocation invocation = invocationOf(reader);
        return invocation != null
                && invocation.command() instanceof Operation operation
                && rawItemsMade.getOrDefault(maker.number(), List.of()).stream()
                        .anyMatch(raw -> operation.wouldRead(raw, invocation.arguments()));
    }
}
