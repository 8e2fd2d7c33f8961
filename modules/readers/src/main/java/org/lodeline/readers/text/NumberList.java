package org.lodeline.readers.text;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.lodeline.flow.Parameter;
import org.lodeline.survey.Numbers;

/** An option's numbers, with commas between them. */
public record NumberList(List<Double> values) {
    /**
     * Returns an option that takes such a list.
     *
     * @param allowedCount says how many numbers there may be
     * @param wanted ends the sentence "give ..."
     */
    public static Parameter<NumberList> option(String name, IntPredicate allowedCount, String wanted, String help) {
        return Parameter.parsed(name, text -> parse(text, allowedCount, wanted), help);
    }

    private static NumberList parse(String text, IntPredicate allowedCount, String wanted) {
        List<String> cells = Delimiter.COMMA.split(text);
        if (!allowedCount.test(cells.size())
                || !cells.stream().allMatch(cell -> cell.matches("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,2})?"))) {
            throw new IllegalArgumentException("give " + wanted + ", not '" + text + "'");
        }
        return new NumberList(cells.stream().map(Double::valueOf).toList());
    }

    @Override
    public String toString() {
        return values.stream().map(Numbers::exact).collect(Collectors.joining(","));
    }
}
