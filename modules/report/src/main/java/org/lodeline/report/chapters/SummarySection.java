package org.lodeline.report.chapters;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.lodeline.flow.History;
import org.lodeline.geodesy.Coordinates;
import org.lodeline.geodesy.Crs;
import org.lodeline.numerics.Bounds;
import org.lodeline.picking.api.Cautions;
import org.lodeline.report.html.ReportFact;
import org.lodeline.report.quality.QualityControl;
import org.lodeline.report.quality.QualityMeasure;
import org.lodeline.survey.Branch;
import org.lodeline.survey.GridResult;
import org.lodeline.survey.Message;
import org.lodeline.survey.Numbers;
import org.lodeline.survey.RawRecord;
import org.lodeline.survey.Setup;
import org.lodeline.survey.Survey;
import org.lodeline.survey.Times;

/**
 * The report's first page: the headline figures, and the facts of the survey and its coordinates.
 *
 * @param cautions what is unfinished, and which decisions are in doubt
 * @param searched whether the survey has a target list
 * @param remarks what the user added with the command note
 */
public record SummarySection(
        List<Headline> headlines,
        boolean outOfDate,
        List<String> cautions,
        boolean searched,
        boolean hasDetectability,
        List<String> remarks,
        List<ReportFact> facts) {

    /** A large number, and the words under it. */
    public record Headline(String number, String words, boolean alarming) {}

    public static SummarySection of(
            Survey survey, QualityControl quality, List<TargetSection> targetLists, int warningCount) {
        List<String> remarks = survey.log().stream()
                .filter(step -> History.nameOf(step).equals("note"))
                .flatMap(step -> step.messages().stream())
                .filter(message -> !message.warning())
                .map(Message::text)
                .toList();
        return new SummarySection(
                headlines(quality, targetLists, warningCount),
                survey.entries(Branch.GL).stream().anyMatch(survey::isOutOfDate),
                Cautions.of(survey),
                !targetLists.isEmpty(),
                survey.find(GridResult.TYPE, "detectability").isPresent(),
                remarks,
                facts(survey, quality));
    }

    public boolean hasCautions() {
        return !cautions.isEmpty();
    }

    private static List<Headline> headlines(QualityControl quality, List<TargetSection> targetLists, int warningCount) {
        List<Headline> headlines = new ArrayList<>();
        long readings = quality.lines.stream().mapToLong(line -> line.readings).sum();
        headlines.add(
                new Headline(grouped(readings), "readings in " + Numbers.count(quality.lines.size(), "line"), false));
        double metres = quality.lines.stream()
                .filter(line -> !line.excluded)
                .mapToDouble(line -> line.lengthMetres)
                .filter(Double::isFinite)
                .sum();
        if (metres > 0) {
            String length =
                    metres < 1000 ? Math.round(metres) + " m" : String.format(Locale.ROOT, "%,.1f km", metres / 1000);
            headlines.add(new Headline(length, "of line", false));
        }
        for (TargetSection list : targetLists) {
            String where = targetLists.size() > 1 ? " in " + list.name() : "";
            headlines.add(new Headline(list.count(), list.tally() + where, false));
        }
        int reruns = quality.toRerun().size();
        headlines.add(new Headline(grouped(reruns), reruns == 1 ? "line to rerun" : "lines to rerun", reruns > 0));
        headlines.add(
                new Headline(grouped(warningCount), warningCount == 1 ? "warning" : "warnings", warningCount > 0));
        return headlines;
    }

    private static String grouped(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }

    private static List<ReportFact> facts(Survey survey, QualityControl quality) {
        Setup setup = survey.setup();
        Bounds area = quality.lines.stream().map(line -> line.area).reduce(Bounds.EMPTY, Bounds::union);
        List<ReportFact> facts = new ArrayList<>(coordinateFacts(setup, area));
        DoubleSummaryStatistics times = new DoubleSummaryStatistics();
        quality.lines.forEach(line -> times.combine(line.times));
        if (times.getCount() > 0) {
            facts.add(new ReportFact("Surveyed, in UTC", minute(times.getMin()) + " to " + minute(times.getMax())));
        }
        facts.add(new ReportFact("Read from", filesByFormat(survey)));
        Setup.NormalField field = setup.normalField();
        if (field != null) {
            facts.add(new ReportFact("Earth's field", field.description()));
        }
        for (QualityMeasure measure :
                List.of(QualityMeasure.ALTITUDE, QualityMeasure.SPEED, QualityMeasure.SPACING, QualityMeasure.NOISE)) {
            if (quality.isMeasured(measure)) {
                boolean isQuantile = measure == QualityMeasure.ALTITUDE || measure == QualityMeasure.SPEED;
                String value = Numbers.brief(quality.median(measure), 3) + " " + measure.unit(quality.unit);
                facts.add(new ReportFact(
                        measure.heading + ", on the median line", (isQuantile ? "within " : "") + value));
            }
        }
        return ReportFact.known(facts);
    }

    private static List<ReportFact> coordinateFacts(Setup setup, Bounds area) {
        List<ReportFact> facts = new ArrayList<>();
        String code = setup.crs();
        Crs crs = code == null ? null : Crs.of(code);
        String system = "A local grid, which is not tied to the Earth";
        if (crs != null) {
            system = crs.code().startsWith("EPSG:") ? crs.toString() : crs.code();
        }
        facts.add(new ReportFact("Coordinate system", system + "; in metres"));
        Double gridAzimuth = setup.gridAzimuthDegrees();
        if (crs == null && gridAzimuth != null) {
            facts.add(new ReportFact("Grid north", Numbers.exact(gridAzimuth) + "° east of true north"));
        }
        if (area.isEmpty()) {
            return facts;
        }
        facts.add(new ReportFact(
                "Extent",
                String.format(
                        Locale.ROOT,
                        "E %.0f to %.0f, N %.0f to %.0f",
                        area.west(),
                        area.east(),
                        area.south(),
                        area.north())));
        if (crs != null) {
            Coordinates middle = crs.unproject(
                    new double[] {area.west() + area.width() / 2}, new double[] {area.south() + area.height() / 2});
            facts.add(new ReportFact(
                    "Middle, on WGS 84",
                    String.format(Locale.ROOT, "lat %.5f°, lon %.5f°", middle.y()[0], middle.x()[0])));
        }
        return facts;
    }

    private static String filesByFormat(Survey survey) {
        Map<String, Set<String>> paths = new TreeMap<>();
        for (RawRecord raw : survey.all(RawRecord.TYPE)) {
            paths.computeIfAbsent(raw.source().format(), any -> new HashSet<>())
                    .add(raw.source().path());
        }
        return paths.entrySet().stream()
                .map(format -> Numbers.count(format.getValue().size(), format.getKey() + " file"))
                .collect(Collectors.joining(", "));
    }

    private static String minute(double time) {
        return Times.utc(time).substring(0, "yyyy-mm-ddThh:mm".length()).replace('T', ' ');
    }
}
