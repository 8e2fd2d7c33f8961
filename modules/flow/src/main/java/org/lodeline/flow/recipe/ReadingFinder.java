package org.lodeline.flow.recipe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lodeline.flow.ReadingMark;
import org.lodeline.numerics.Statistics;
import org.lodeline.survey.Channels;
import org.lodeline.survey.Line;
import org.lodeline.survey.Survey;
import org.lodeline.survey.Table;

/** Finds marked readings in a survey, in one pass over its lines. */
public final class ReadingFinder {
    /** Tying the clocks again, with more data, moves a time by far less than this. */
    private static final double SAME_TIME_SECONDS = 1;

    /** Five measurements in a row, to a hundredth of a nT or better, seldom occur twice in a survey. */
    private static final int PATTERN_REACH = 2;

    private static final double ANOMALY_STEPS_PER_NANOTESLA = 1e6;

    private static final Comparator<Candidate> BEST_FIRST = Comparator.comparing(Candidate::evidence)
            .thenComparing(Candidate::otherLine)
            .thenComparingDouble(Candidate::distance);

    private final Map<ReadingMark, Candidate> best = new HashMap<>();

    /** Why a reading may be the marked one, the surest first. */
    private enum Evidence {
        TIME_AND_FIELD,
        PATTERN,
        ROW_AND_FIELD,
        TIME,
        ROW
    }

    /** The distance is in seconds or rows, as suits the evidence. */
    private record Candidate(ReadingMark.Found found, Evidence evidence, boolean otherLine, double distance) {}

    private ReadingFinder() {}

    /** Returns a line's measurements as they were read. */
    public static double[] rawFields(Line line) {
        Table table = line.readings();
        if (table.has(Channels.TOTAL_FIELD) || !table.has(Channels.ANOMALY)) {
            return table.numbersOrMissing(table.has(Channels.TOTAL_FIELD) ? Channels.TOTAL_FIELD : Channels.GRAVITY);
        }
        // Corrections write into an anomaly, and keep what they took off. The rounding hides that of the sums.
        double[] fields = table.numbers(Channels.ANOMALY);
        for (String name : table.names()) {
            if (name.matches("removed_[a-z_]+") && !table.channel(name).isText()) {
                double[] removed = table.numbers(name);
                Arrays.setAll(fields, row -> fields[row] + (Double.isNaN(removed[row]) ? 0 : removed[row]));
            }
        }
        Arrays.setAll(
                fields,
                row -> Math.rint(fields[row] * ANOMALY_STEPS_PER_NANOTESLA) / ANOMALY_STEPS_PER_NANOTESLA + 0.0);
        return fields;
    }

    public static int pattern(double[] fields, int row) {
        return Arrays.hashCode(Arrays.copyOfRange(
                fields, Math.max(0, row - PATTERN_REACH), Math.min(fields.length, row + PATTERN_REACH + 1)));
    }

    public static Map<ReadingMark, ReadingMark.Found> find(Collection<ReadingMark> marks, Survey survey) {
        ReadingFinder finder = new ReadingFinder();
        Map<String, List<ReadingMark>> byLine = new HashMap<>();
        marks.forEach(mark ->
                byLine.computeIfAbsent(mark.line(), name -> new ArrayList<>()).add(mark));
        List<Line> lines = survey.lines();
        for (Line line : lines) {
            if (byLine.containsKey(line.name())) {
                finder.search(line, byLine.get(line.name()));
            }
        }
        // Most readings are where they were, so the other lines are read only for the rest.
        List<ReadingMark> rest =
                marks.stream().filter(mark -> !finder.isSure(mark)).toList();
        if (!rest.isEmpty()) {
            lines.forEach(line -> finder.search(line, rest));
        }
        Map<ReadingMark, ReadingMark.Found> found = new HashMap<>();
        finder.best.forEach((mark, candidate) -> found.put(mark, candidate.found));
        return found;
    }

    private boolean isSure(ReadingMark mark) {
        Candidate candidate = best.get(mark);
        return candidate != null
                && (candidate.evidence.compareTo(Evidence.PATTERN) <= 0
                        || (candidate.evidence == Evidence.TIME && Double.isNaN(mark.field())));
    }

    private void search(Line line, List<ReadingMark> marks) {
        double[] times = line.readings().numbersOrMissing(Channels.TIME);
        double[] fields = rawFields(line);
        DoubleSummaryStatistics span = Statistics.summary(times);
        Map<Double, List<ReadingMark>> byField = new HashMap<>();
        for (ReadingMark mark : marks) {
            boolean hasField = !Double.isNaN(mark.field());
            boolean sameName = mark.line().equals(line.name());
            if (hasField) {
                byField.computeIfAbsent(mark.field(), field -> new ArrayList<>())
                        .add(mark);
            }
            // Another vessel's line may have the same times, so a changed field is believed only under the same name.
            if ((sameName || !hasField)
                    && mark.time() >= span.getMin() - SAME_TIME_SECONDS
                    && mark.time() <= span.getMax() + SAME_TIME_SECONDS) {
                offerNearestInTime(mark, line, times);
            }
            if (sameName
                    && !hasField
                    && mark.row() < fields.length
                    && isWholeQuarterHours(times[mark.row()] - mark.time())) {
                offer(mark, line, mark.row(), Evidence.ROW, 0);
            }
        }
        for (int row = 0; row < fields.length && !byField.isEmpty(); row++) {
            for (ReadingMark mark : byField.getOrDefault(fields[row], List.of())) {
                double seconds = Math.abs(times[row] - mark.time());
                if (seconds <= SAME_TIME_SECONDS) {
                    offer(mark, line, row, Evidence.TIME_AND_FIELD, seconds);
                } else if (pattern(fields, row) == mark.pattern()) {
                    offer(mark, line, row, Evidence.PATTERN, Math.abs(row - mark.row()));
                } else if (row == mark.row() && mark.line().equals(line.name())) {
                    offer(mark, line, row, Evidence.ROW_AND_FIELD, 0);
                }
            }
        }
    }

    /** Returns whether two times differ only as time zones do, or cannot be compared. */
    private static boolean isWholeQuarterHours(double seconds) {
        return !(Math.abs(Math.IEEEremainder(seconds, 15 * 60)) > 1e-3);
    }

    private void offerNearestInTime(ReadingMark mark, Line line, double[] times) {
        for (int row = 0; row < times.length; row++) {
            double seconds = Math.abs(times[row] - mark.time());
            if (seconds <= SAME_TIME_SECONDS) {
                offer(mark, line, row, Evidence.TIME, seconds);
            }
        }
    }

    private void offer(ReadingMark mark, Line line, int row, Evidence evidence, double distance) {
        Candidate candidate = new Candidate(
                new ReadingMark.Found(line, row), evidence, !line.name().equals(mark.line()), distance);
        Candidate known = best.get(mark);
        int order = known == null ? -1 : BEST_FIRST.compare(candidate, known);
        // Readings may share a coarse time and a value, and then the one in the marked row is the likeliest.
        if (order < 0 || (order == 0 && row == mark.row())) {
            best.put(mark, candidate);
        }
    }
}
