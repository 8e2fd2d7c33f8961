package org.lodeline.corrections;

import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.stream.Collectors;
import org.lodeline.numerics.Statistics;
import org.lodeline.survey.Numbers;

/**
 * The range and scatter of a channel's values before and after an operation, for its message. Any thread may add to it.
 */
public final class ChangeSummary {
    private static final int NAMES_SHOWN = 5;

    private final String unit;
    private final RunningSummary before = new RunningSummary();
    private final RunningSummary after = new RunningSummary();

    /** A running count, mean and sum of squared deviations (Chan, Golub and LeVeque 1983). */
    private static final class RunningSummary {
        private long count;
        private double mean;
        private double squares;
        private double min = Double.POSITIVE_INFINITY;
        private double max = Double.NEGATIVE_INFINITY;

        static RunningSummary of(double[] values) {
            RunningSummary summary = new RunningSummary();
            DoubleSummaryStatistics plain = Statistics.summary(values);
            double mean = plain.getAverage();
            double squares = 0;
            for (double value : values) {
                if (Double.isFinite(value)) {
                    squares += (value - mean) * (value - mean);
                }
            }
            summary.count = plain.getCount();
            summary.mean = mean;
            summary.squares = squares;
            summary.min = plain.getMin();
            summary.max = plain.getMax();
            return summary;
        }

        void add(RunningSummary part) {
            if (part.count > 0) {
                double step = part.mean - mean;
                double share = (double) part.count / (count + part.count);
                squares += part.squares + step * step * count * share;
                mean += step * share;
                count += part.count;
                min = Math.min(min, part.min);
                max = Math.max(max, part.max);
            }
        }

        double deviation() {
            return Math.sqrt(squares / count);
        }

        String describe(String unit) {
            if (count == 0) {
                return "no values";
            }
            return Numbers.count(count, "value") + " from " + Numbers.brief(min, 4) + " to "
                    + withUnit(Numbers.brief(max, 4), unit) + ", with a standard deviation of "
                    + withUnit(Numbers.brief(deviation(), 3), unit);
        }
    }

    /** Takes the unit of the values, which is empty if they have none. */
    public ChangeSummary(String unit) {
        this.unit = unit;
    }

    /** Returns a number as a message gives it, followed by its unit if it has one. */
    public static String withUnit(String number, String unit) {
        return unit.isEmpty() ? number : number + " " + unit;
    }

    public void add(double[] valuesBefore, double[] valuesAfter) {
        RunningSummary partBefore = RunningSummary.of(valuesBefore);
        RunningSummary partAfter = RunningSummary.of(valuesAfter);
        synchronized (this) {
            before.add(partBefore);
            after.add(partAfter);
        }
    }

    public synchronized String sentence() {
        return "Before: " + before.describe(unit) + ". After: " + after.describe(unit) + ".";
    }

    /** Returns the first few of some names, for a message. */
    public static String firstFew(Collection<String> names) {
        return names.stream().limit(NAMES_SHOWN).collect(Collectors.joining(", "))
                + (names.size() > NAMES_SHOWN ? " and more" : "");
    }

    public synchronized String describeResult() {
        return after.describe(unit);
    }

    /** Returns how many times the standard deviation has grown. */
    synchronized double growth() {
        return after.deviation() / before.deviation();
    }

    public synchronized boolean leavesNothing() {
        return after.count == 0;
    }
}
