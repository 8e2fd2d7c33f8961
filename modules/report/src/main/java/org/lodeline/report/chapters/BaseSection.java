package org.lodeline.report.chapters;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.lodeline.flow.History;
import org.lodeline.flow.io.Instrument;
import org.lodeline.numerics.Bounds;
import org.lodeline.report.html.SvgChart;
import org.lodeline.report.quality.LineQuality;
import org.lodeline.survey.Branch;
import org.lodeline.survey.Channels;
import org.lodeline.survey.Numbers;
import org.lodeline.survey.RawRecord;
import org.lodeline.survey.Survey;
import org.lodeline.survey.Table;
import org.lodeline.survey.Times;

/**
 * What the base stations recorded while the lines were run, with a chart for each day in UTC.
 *
 * @param corrected whether the lines have had a diurnal correction
 */
public record BaseSection(boolean corrected, boolean hasStations, List<Station> stations) {
    /** The caption gives the greatest change of the field within five minutes. */
    private static final int WINDOW_SECONDS = 300;

    private static final int DAY_SECONDS = 86_400;

    /** An observatory's file may span years, which would swamp the report. */
    private static final int MAX_DAYS = 60;

    private static final int CHART_WIDTH_PIXELS = 860;
    private static final int CHART_HEIGHT_PIXELS = 170;

    /** The time axis takes the shortest of these steps that gives it fewer than {@link #MAX_MARKS} marks. */
    private static final List<Integer> MARK_STEPS_SECONDS = List.of(60, 300, 900, 1800, 3600, 10_800);

    private static final int MAX_MARKS = 12;

    /** One station, on the days of the survey; or on all its days if it has none of those. */
    public record Station(
            boolean coversSurvey, List<SvgChart.Drawing> charts, boolean cutShort, int shownDays, int allDays) {}

    public static BaseSection of(Survey survey, List<LineQuality> lines) {
        List<Station> stations = new ArrayList<>();
        if (!lines.isEmpty()) {
            stationReadings(survey).forEach(readings -> stations.add(station(readings, lines)));
        }
        return new BaseSection(survey.channelNames().contains("removed_diurnal"), !stations.isEmpty(), stations);
    }

    /** Returns the edited records if there are any, and otherwise the raw ones. */
    private static List<Table> stationReadings(Survey survey) {
        List<Table> edited = survey.entries(Branch.RS).stream()
                .filter(entry -> entry.kind().equals("base"))
                .map(entry -> entry.content().table("readings"))
                .toList();
        if (!edited.isEmpty()) {
            return edited;
        }
        return survey.all(RawRecord.TYPE).stream()
                .filter(raw -> isStation(raw, survey))
                .map(RawRecord::readings)
                .filter(table -> table.has(Channels.TIME, Channels.TOTAL_FIELD))
                .toList();
    }

    /** A plain table of times and fields counts as a station if the diurnal correction has been made with it. */
    private static boolean isStation(RawRecord raw, Survey survey) {
        if (Instrument.BASE_STATION.name().equals(raw.source().instrument())) {
            return true;
        }
        if (Stream.of(Channels.LON, Channels.EASTING, Channels.COMPUTER_TIME).anyMatch(raw.readings()::has)) {
            return false;
        }
        return survey.log().stream()
                .filter(step ->
                        History.nameOf(step).equals("diurnal") && !step.intent().idle())
                .flatMap(step -> step.messages().stream())
                .anyMatch(message -> message.text().contains(raw.name()));
    }

    private static Station station(Table readings, List<LineQuality> lines) {
        double[] times = readings.numbers(Channels.TIME);
        double[] fields = readings.unflagged(Channels.TOTAL_FIELD);
        Map<Long, List<Integer>> rowsByDay = new TreeMap<>();
        for (int row = 0; row < times.length; row++) {
            if (Double.isFinite(times[row])) {
                long day = (long) Math.floor(times[row] / DAY_SECONDS);
                rowsByDay.computeIfAbsent(day, any -> new ArrayList<>()).add(row);
            }
        }
        boolean coversSurvey = rowsByDay.keySet().stream().anyMatch(day -> isSurveyed(day, lines));
        if (coversSurvey) {
            rowsByDay.keySet().removeIf(day -> !isSurveyed(day, lines));
        }
        List<SvgChart.Drawing> charts = new ArrayList<>();
        for (List<Integer> rows : rowsByDay.values().stream().limit(MAX_DAYS).toList()) {
            double[] dayTimes = rows.stream().mapToDouble(row -> times[row]).toArray();
            double[] dayFields = rows.stream().mapToDouble(row -> fields[row]).toArray();
            if (!Bounds.of(dayTimes, dayFields).isEmpty()) {
                charts.add(chart(dayTimes, dayFields, lines));
            }
        }
        return new Station(coversSurvey, charts, rowsByDay.size() > MAX_DAYS, MAX_DAYS, rowsByDay.size());
    }

    private static boolean isSurveyed(long day, List<LineQuality> lines) {
        return lines.stream()
                .anyMatch(line -> line.times.getMin() < (day + 1.0) * DAY_SECONDS
                        && line.times.getMax() >= (double) day * DAY_SECONDS);
    }

    private static SvgChart.Drawing chart(double[] times, double[] fields, List<LineQuality> lines) {
        Bounds range = Bounds.of(times, fields);
        double start = range.west();
        double end = range.east();
        SvgChart chart = new SvgChart(CHART_WIDTH_PIXELS, CHART_HEIGHT_PIXELS, range);
        for (LineQuality line : lines) {
            if (line.times.getMin() < end && line.times.getMax() > start) {
                chart.shade(Math.max(start, line.times.getMin()), Math.min(end, line.times.getMax()));
            }
        }
        chart.curve("observed", times, fields);
        int step = markStepSeconds(range.width());
        List<Double> marks = new ArrayList<>();
        for (double time = Math.ceil(start / step) * step; time <= end; time += step) {
            marks.add(time);
        }
        String caption = Times.utc(start).substring(0, "yyyy-mm-dd".length()) + ", UTC. Total field in nT: a range of "
                + Numbers.brief(range.height(), 3) + " nT, and up to "
                + Numbers.brief(greatestChange(times, fields), 2) + " nT within five minutes.";
        return chart.finish(caption, marks, BaseSection::hourAndMinute);
    }

    private static String hourAndMinute(double time) {
        return Times.utc(time).substring("yyyy-mm-ddT".length(), "yyyy-mm-ddThh:mm".length());
    }

    private static int markStepSeconds(double spanSeconds) {
        for (int step : MARK_STEPS_SECONDS) {
            if (spanSeconds / step < MAX_MARKS) {
                return step;
            }
        }
        return MARK_STEPS_SECONDS.get(MARK_STEPS_SECONDS.size() - 1);
    }

    /** Returns the greatest range in a moving window. The map counts how often each value occurs in the window. */
    private static double greatestChange(double[] times, double[] fields) {
        NavigableMap<Double, Integer> window = new TreeMap<>();
        double greatest = 0;
        for (int row = 0, first = 0; row < times.length; row++) {
            for (; times[row] - times[first] > WINDOW_SECONDS; first++) {
                window.computeIfPresent(fields[first], (field, count) -> count == 1 ? null : count - 1);
            }
            if (Double.isFinite(fields[row])) {
                window.merge(fields[row], 1, Integer::sum);
                greatest = Math.max(greatest, window.lastKey() - window.firstKey());
            }
        }
        return greatest;
    }
}
