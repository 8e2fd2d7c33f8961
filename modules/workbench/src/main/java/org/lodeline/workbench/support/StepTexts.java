package org.lodeline.workbench.support;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.Invocation;
import org.lodeline.flow.Parameter;
import org.lodeline.flow.UsageException;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Step;

/** Puts a step of the log into words. What it was given stays apart from the values that it chose. */
public final class StepTexts {
    public static final String IDLE = "had nothing to do";

    /** A line may list every target or every input, which no label, cell or tooltip has room for. */
    private static final int MAX_CHARACTERS = 600;

    private StepTexts() {}

    /** Returns a line, or its start if it is long. */
    public static String brief(String line) {
        return line.length() <= MAX_CHARACTERS ? line : line.substring(0, MAX_CHARACTERS) + "...";
    }

    /** Returns the line that the step was given, cut short if it is long. */
    public static String given(Step step) {
        return brief(step.intent().given());
    }

    /** Returns what sets a step apart, such as "decision 2"; nothing for a plain one. */
    public static String mark(Step step) {
        Integer decision = step.intent().decision();
        if (decision == null) {
            return step.intent().idle() ? IDLE : "";
        }
        return "decision " + decision + (step.intent().idle() ? ", " + IDLE : "");
    }

    /** Returns the values that a step chose for the options that it was not given. */
    public static Map<Parameter<?>, List<String>> chosenValues(Step step) {
        Map<Parameter<?>, List<String>> chosen = new LinkedHashMap<>();
        if (step.command().equals(step.intent().given())) {
            return chosen;
        }
        try {
            Invocation ran = Invocation.of(step);
            Arguments given = Invocation.givenTo(step).arguments();
            for (Parameter<?> parameter : ran.command().declaration().parameters()) {
                List<String> words = ran.arguments().words(parameter);
                if (!words.isEmpty() && given.words(parameter).isEmpty()) {
                    chosen.put(parameter, words);
                }
            }
        } catch (UsageException | DataException e) {
            Logger.getLogger(StepTexts.class.getName()).log(Level.FINE, "The step's module is absent", e);
        }
        return chosen;
    }

    /** Returns those values as options, cut short if they are long. */
    public static String chosen(Step step) {
        List<String> options = new ArrayList<>();
        chosenValues(step)
                .forEach((parameter, words) -> options.add(parameter.spelling()
                        + (parameter.kind() == Parameter.Kind.TOGGLE ? "" : " " + String.join(" ", words))));
        return brief(String.join(" ", options));
    }
}
