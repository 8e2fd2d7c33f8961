package org.lodeline.workbench.api;

import java.util.Optional;
import java.util.stream.IntStream;
import org.lodeline.survey.Channels;
import org.lodeline.survey.Numbers;
import org.lodeline.survey.Table;
import org.lodeline.survey.Times;

/**
 * A run of one line's readings, between two markers.
 *
 * @param firstRow counted from 0
 * @param lastRow not before the first; it is included
 */
public record Span(String line, int firstRow, int lastRow) {
    /** Returns the run between two readings in either order. */
    public static Span between(String line, int oneRow, int otherRow) {
        return new Span(line, Math.min(oneRow, otherRow), Math.max(oneRow, otherRow));
    }

    /**
     * Returns the times of its ends, widened by a quarter of a step, if times pick out just these readings of a table.
     * Unlike their numbers, times still hold when the lines are cut otherwise.
     */
    public Optional<Interval> times(Table readings) {
        double[] times = readings.numbersOrMissing(Channels.TIME);
        double step = IntStream.range(1, times.length)
                .mapToDouble(row -> times[row] - times[row - 1])
                .min()
                .orElse(Double.NaN);
        double margin = Math.min(0.02, step / 4);
        return step >= 0.008
                ? Optional.of(new Interval(
                        Times.utc(Numbers.round(times[firstRow] - margin, 3)),
                        Times.utc(Numbers.round(times[lastRow] + margin, 3))))
                : Optional.empty();
    }

    /** Two times as a flow line has them. */
    public record Interval(String from, String to) {}
}
