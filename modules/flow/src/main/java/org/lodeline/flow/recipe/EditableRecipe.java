package org.lodeline.flow.recipe;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lodeline.flow.History;
import org.lodeline.flow.Invocation;
import org.lodeline.flow.Parameter;
import org.lodeline.flow.Purpose;
import org.lodeline.flow.RemoveOperation;
import org.lodeline.survey.Branch;
import org.lodeline.survey.Entry;
import org.lodeline.survey.Step;
import org.lodeline.survey.Survey;

/** A survey's recipe while it is being changed: its steps in the order in which a rebuild will run them. */
public final class EditableRecipe {
    private static final Set<Parameter.Kind> NAMING_KINDS =
            Set.of(Parameter.Kind.GRID, Parameter.Kind.ITEM, Parameter.Kind.TEXT, Parameter.Kind.REPEATED);

    final List<RecipeStep> steps = new ArrayList<>();
    private final Survey survey;
    private final Map<Integer, Set<String>> resultsMade = new HashMap<>();
    private final Set<Integer> changingData = new HashSet<>();
    private final Set<Integer> makingRecords = new HashSet<>();

    EditableRecipe(Survey survey) {
        this.survey = survey;
        survey.log().forEach(step -> steps.add(RecipeStep.of(step)));
        for (Entry result : survey.entries(Branch.GL)) {
            result.steps()
                    .forEach(number -> resultsMade
                            .computeIfAbsent(number, unused -> new HashSet<>())
                            .add(result.name()));
        }
        survey.entries(Branch.PR).forEach(line -> changingData.addAll(line.steps()));
        survey.entries(Branch.RS).forEach(raw -> makingRecords.addAll(raw.steps()));
        changingData.addAll(makingRecords);
    }

    /** Returns the flow lines that treat other data as a survey's were treated, without decisions or chosen values. */
    public static List<String> linesOf(Survey survey) {
        EditableRecipe recipe = new EditableRecipe(survey);
        recipe.bringForward(Arrears.of(survey));
        recipe.repeatStaleResults();
        recipe.dropSuperseded(0);
        ImportSteps.merge(recipe.steps, 0);
        List<String> lines = new ArrayList<>();
        for (RecipeStep step : recipe.steps) {
            if (!step.isDecision() && !step.isEdit()) {
                lines.add(step.given());
            }
        }
        return lines;
    }

    /** Returns the place of a logged step, or -1 if it has been taken out. */
    int indexOf(int number) {
        for (int index = 0; index < steps.size(); index++) {
            if (steps.get(index).sources().contains(number)) {
                return index;
            }
        }
        return -1;
    }

    /** Returns how many of the first steps are just as the log has them. */
    int unchangedSteps() {
        List<Step> log = survey.log();
        int same = 0;
        while (same < Math.min(log.size(), steps.size())
                && log.get(same).equals(steps.get(same).repeated())) {
            same++;
        }
        return same;
    }

    /** Returns the place after the imports with which the recipe starts, or its end if nothing has been imported. */
    int afterFirstImports() {
        int after = -1;
        for (int index = 0; index < steps.size(); index++) {
            Step step = steps.get(index).earlier();
            if (ImportSteps.isDaily(steps.get(index))
                    || (step != null && StepRole.purposeOf(step) == Purpose.DATA && makesRecords(steps.get(index)))) {
                after = index + 1;
            } else if (after >= 0
                    && (step == null
                            || !StepRole.isOriginal(step)
                            || step.intent().planned() != null)) {
                break;
            }
        }
        return after < 0 ? steps.size() : after;
    }

    /** Returns the first import that read instruments' logs or tables. */
    @Nullable
    RecipeStep firstImport() {
        for (RecipeStep step : steps) {
            Step earlier = step.earlier();
            if (earlier != null && StepRole.isImport(earlier) && makesRecords(step)) {
                return step;
            }
        }
        return null;
    }

    /** Moves the decisions before each step that changed the lines and whose result they have put out of date. */
    void decideBeforeStaleCorrections() {
        int first = steps.size();
        for (Entry result : survey.entries(Branch.GL)) {
            Step maker = History.makerOf(survey, result).orElse(null);
            if (maker != null && survey.isOutOfDate(result) && changingData.contains(maker.number())) {
                first = Math.min(first, indexOf(maker.number()));
            }
        }
        for (int index = first + 1; index < steps.size(); index++) {
            if (steps.get(index).isDecision()) {
                steps.add(first++, steps.remove(index));
            }
        }
    }

    boolean makesRecords(RecipeStep step) {
        return step.sources().stream().anyMatch(makingRecords::contains);
    }

    /** Puts each late step before the first of those that it missed, and a late import beside the other imports. */
    void bringForward(List<Arrears.Late> arrears) {
        for (Arrears.Late late : arrears) {
            RecipeStep step = steps.remove(indexOf(late.step().number()));
            int firstMissed = indexOf(late.missed().get(0).number());
            steps.add(late.isData() ? Math.min(firstMissed, afterFirstImports()) : firstMissed, step);
        }
    }

    /** Adds the steps that made the results which are out of date once more, each after those that it uses. */
    void repeatStaleResults() {
        List<Entry> due = new ArrayList<>(History.outOfDate(survey));
        Set<Step> makers = new LinkedHashSet<>();
        while (!due.isEmpty()) {
            Entry next = nextToMake(due);
            due.remove(next);
            makers.add(History.makerOf(survey, next).orElseThrow());
        }
        makers.forEach(maker -> steps.add(RecipeStep.of(maker)));
    }

    /** Returns the first of some results that is made from none of the others. */
    static Entry nextToMake(List<Entry> due) {
        for (Entry result : due) {
            if (due.stream().noneMatch(other -> result.origin().results().contains(other.name()))) {
                return result;
            }
        }
        return due.get(0);
    }

    /** Returns the places of the steps that ask for the same as a logged one, and make nothing but results. */
    List<Integer> twinsOf(Step step) {
        RecipeStep model = RecipeStep.of(step);
        List<Integer> twins = new ArrayList<>();
        for (int index = 0; index < steps.size(); index++) {
            RecipeStep other = steps.get(index);
            if (other.sources().contains(step.number())
                    || (makesOnlyResults(model)
                            && makesOnlyResults(other)
                            && other.given().equals(model.given()))) {
                twins.add(index);
            }
        }
        return twins;
    }

    /** Takes out each step whose results are made again, from a given place on, before anything uses them. */
    void dropSuperseded(int firstRepeat) {
        Set<RecipeStep> repeats = new HashSet<>(steps.subList(Math.min(firstRepeat, steps.size()), steps.size()));
        for (int index = steps.size() - 1; index >= 0; index--) {
            RecipeStep step = steps.get(index);
            int twin = makesOnlyResults(step) ? nextTwinBeforeUse(index) : -1;
            if (twin >= 0 && repeats.contains(steps.get(twin))) {
                RecipeStep later = steps.get(twin);
                if (later.planned() == null && step.planned() != null) {
                    // The user ran one of the job's steps again, and it stays the job's.
                    steps.set(twin, new RecipeStep(later.given(), later.earlier(), step.planned(), later.sources()));
                    repeats.add(steps.get(twin));
                }
                steps.remove(index);
            }
        }
    }

    private int nextTwinBeforeUse(int index) {
        RecipeStep step = steps.get(index);
        Set<String> results = resultsMade.getOrDefault(step.sources().get(0), Set.of());
        for (int later = index + 1; later < steps.size(); later++) {
            if (steps.get(later).given().equals(step.given())) {
                return later;
            }
            if (mayUse(steps.get(later), results)) {
                break;
            }
        }
        return -1;
    }

    private boolean makesOnlyResults(RecipeStep step) {
        Step earlier = step.earlier();
        return earlier != null
                && resultsMade.containsKey(earlier.number())
                && !changingData.contains(earlier.number())
                && StepRole.purposeOf(earlier) == Purpose.PROCESSING
                && !step.isDecision();
    }

    /** The results that a step chose by itself are part of its given line, so its options name all that it uses. */
    private static boolean mayUse(RecipeStep step, Set<String> results) {
        if (step.isEdit() || step.isDecision()) {
            return false;
        }
        Invocation invocation = StepRole.parsed(step.given()).orElse(null);
        // What a step removes is no longer among the results, so it cannot be told whether this step made it.
        if (invocation == null || invocation.command() instanceof RemoveOperation) {
            return true;
        }
        for (Parameter<?> parameter : invocation.command().declaration().parameters()) {
            List<String> words = NAMING_KINDS.contains(parameter.kind())
                    ? invocation.arguments().words(parameter)
                    : List.of();
            if (words.stream().anyMatch(word -> names(word, results))) {
                return true;
            }
        }
        return false;
    }

    /** A word may be a list or an expression, so any whole name within it counts. */
    private static boolean names(String word, Set<String> results) {
        return results.stream()
                .anyMatch(name -> Pattern.compile("(?<![\\w-])" + Pattern.quote(name) + "(?!\\w)")
                        .matcher(word)
                        .find());
    }
}
