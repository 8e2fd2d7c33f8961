package org.lodeline.picking.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.lodeline.numerics.Statistics;
import org.lodeline.numerics.Track;
import org.lodeline.picking.api.Vector;
import org.lodeline.picking.fit.Cells;
import org.lodeline.picking.fit.MapArea;
import org.lodeline.survey.Branch;
import org.lodeline.survey.Channels;
import org.lodeline.survey.Entry;
import org.lodeline.survey.Line;
import org.lodeline.survey.Survey;

/**
 * Where a survey's readings differ from those of an earlier search by enough to matter.
 *
 * <p>Heading and levelling are solved again over all lines whenever some are added, which changes every line by a
 * trace. A fit sees only the shape of a line within its window. A line's level against its neighbours bears only on
 * pipes that run with the lines, and on the range of the readings. So traces in both are let pass. They are added up
 * from update to update, and a place is searched again when their sum is no longer a trace.
 */
final class ReadingChanges {
    /** A change of shape whose whole range is this share of the noise adds under 1% to the noise's variance. */
    private static final double MAX_SHAPE_NOISES = 0.1;

    /**
     * A line may rise against its neighbours by this much. No peak-to-peak changes by more, and most not at all. A pipe
     * that runs with the lines must lift one by five times as much.
     */
    private static final double MAX_LEVEL_NANOTESLA = 1;

    /** A span's level is compared with that of the spans whose middles are within this many neighbourhoods. */
    private static final double LEVEL_NEIGHBOURHOODS = 1.5;

    /** The channels, of any sensor, that say where a reading was taken. */
    private static final Pattern GEOMETRY =
            Pattern.compile("(easting|northing|altitude|seabed_clearance|depth)(_\\d+)?");

    /** The places of the readings that have come, gone or changed. */
    final MapArea area;

    /** The present lines that are new, or have any such place. */
    final List<Line> lines = new ArrayList<>();

    /** How far the other readings of each present line have strayed since they were last searched, by its name. */
    final Map<String, Drift> drifts = new HashMap<>();

    private final SearchSetup setup;
    private final SearchRecord earlier;
    private final Map<String, Entry> oldEntries;
    private final Map<String, Entry> entries;
    private final double noiseNanotesla;
    private final Cells<Span> spans;

    /**
     * Bounds on how far some readings have strayed.
     *
     * @param shapeNanotesla the range of the change along any span of a sensor
     * @param levelNanotesla the range of the change over any span and those around it
     */
    record Drift(double shapeNanotesla, double levelNanotesla) {
        static final Drift NONE = new Drift(0, 0);

        Drift plus(Drift other) {
            return new Drift(shapeNanotesla + other.shapeNanotesla, levelNanotesla + other.levelNanotesla);
        }

        Drift atLeast(Drift other) {
            return new Drift(
                    Math.max(shapeNanotesla, other.shapeNanotesla), Math.max(levelNanotesla, other.levelNanotesla));
        }
    }

    /**
     * Two neighbourhoods of a line, from the first row to just before the end. Spans overlap by half, so one holds the
     * whole window of any usual fit.
     *
     * @param least the least change of any sensor, in nT like the greatest and the shape's
     */
    private record Span(int first, int end, Vector middle, double least, double most, double shape) {}

    /**
     * How one line differs.
     *
     * @param places where readings have come, gone or moved
     * @param spans of the other readings; none if the line is new or has moved
     */
    private record Difference(Line line, List<Vector> places, List<Span> spans) {}

    /** Compares the lines of a setup with those of the survey that an earlier search was given. */
    ReadingChanges(SearchSetup setup, Survey before, SearchRecord earlier, double noiseNanotesla) {
        this.setup = setup;
        this.earlier = earlier;
        this.noiseNanotesla = noiseNanotesla;
        oldEntries = linesOf(before);
        oldEntries.keySet().retainAll(earlier.lines().keySet());
        entries = linesOf(setup.context.survey());
        List<Difference> differences = new ArrayList<>();
        setup.context.inParallel(setup.lines, this::compare, differences::add);
        spans = new Cells<>(LEVEL_NEIGHBOURHOODS * setup.site.neighbourhoodMetres());
        for (Difference difference : differences) {
            difference.spans.forEach(span -> spans.add(span, span.middle, 0));
        }
        List<Vector> places = new ArrayList<>();
        for (Difference difference : differences) {
            places.addAll(judge(difference));
        }
        for (Entry old : oldEntries.values()) {
            if (!drifts.containsKey(old.name())) {
                places.addAll(placesOf(old.as(Line.TYPE)));
            }
        }
        area = setup.site.areaOf(places);
    }

    private static Map<String, Entry> linesOf(Survey survey) {
        Map<String, Entry> byName = new HashMap<>();
        for (Entry entry : survey.entries(Branch.PR)) {
            if (entry.is(Line.TYPE)) {
                byName.put(entry.name(), entry);
            }
        }
        return byName;
    }

    /** Notes a line's drift, and returns the places where it has changed. */
    private List<Vector> judge(Difference difference) {
        Line line = difference.line;
        SearchRecord.LineState state = earlier.lines().get(line.name());
        Drift kept = Drift.NONE;
        BitSet strayed = new BitSet();
        for (Span span : difference.spans) {
            Drift drift = new Drift(span.shape, levelRange(span))
                    .plus(Objects.requireNonNull(state).drift());
            if (drift.shapeNanotesla > MAX_SHAPE_NOISES * noiseNanotesla
                    || drift.levelNanotesla > MAX_LEVEL_NANOTESLA) {
                strayed.set(span.first, span.end);
            } else {
                kept = kept.atLeast(drift);
            }
        }
        drifts.put(line.name(), kept);
        List<Vector> places = new ArrayList<>(difference.places);
        places.addAll(placesOf(line, strayed));
        if (!places.isEmpty() || difference.spans.isEmpty()) {
            lines.add(line);
        }
        return places;
    }

    private double levelRange(Span span) {
        double least = span.least;
        double most = span.most;
        for (Span near : spans.near(span.middle, LEVEL_NEIGHBOURHOODS * setup.site.neighbourhoodMetres())) {
            least = Math.min(least, near.least);
            most = Math.max(most, near.most);
        }
        return most - least;
    }

    private Difference compare(Line line) {
        Entry old = oldEntries.get(line.name());
        if (old == null) {
            return new Difference(line, placesOf(line), List.of());
        }
        Entry entry = Objects.requireNonNull(entries.get(line.name()));
        Line oldLine = old.as(Line.TYPE);
        List<String> channels = line.readings().sensorChannels(setup.channel);
        Predicate<String> geometry = name -> GEOMETRY.matcher(name).matches();
        if (!entry.stamp(geometry).equals(old.stamp(geometry))
                || !channels.equals(oldLine.readings().sensorChannels(setup.channel))) {
            List<Vector> places = new ArrayList<>(placesOf(line));
            places.addAll(placesOf(oldLine));
            return new Difference(line, places, List.of());
        }
        List<double[]> changes = new ArrayList<>();
        BitSet cameOrWent = new BitSet();
        for (String channel : channels) {
            double[] change = line.readings().unflagged(channel);
            double[] then = oldLine.readings().unflagged(channel);
            for (int row = 0; row < change.length; row++) {
                if (Double.isFinite(change[row]) != Double.isFinite(then[row])) {
                    cameOrWent.set(row);
                }
                change[row] -= then[row];
            }
            changes.add(change);
        }
        return new Difference(line, placesOf(line, cameOrWent), spansOf(line, channels, changes));
    }

    /** Takes the change of each sensor's readings, and returns the spans that have any readings to compare. */
    private List<Span> spansOf(Line line, List<String> channels, List<double[]> changes) {
        Track track = firstTrack(line, channels);
        int[] posts = track.vertices(setup.site.neighbourhoodMetres());
        List<Span> found = new ArrayList<>();
        for (int post = 0; post < posts.length; post++) {
            int first = post == 0 ? 0 : posts[post - 1];
            int end = post == posts.length - 1 ? track.size() : posts[post + 1] + 1;
            DoubleSummaryStatistics all = new DoubleSummaryStatistics();
            double shape = 0;
            for (double[] change : changes) {
                DoubleSummaryStatistics own = Statistics.summary(Arrays.copyOfRange(change, first, end));
                shape = Math.max(shape, own.getMax() - own.getMin());
                all.combine(own);
            }
            if (all.getCount() > 0) {
                Vector middle = new Vector(track.easting(posts[post]), track.northing(posts[post]), 0);
                found.add(new Span(first, end, middle, all.getMin(), all.getMax(), shape));
            }
        }
        return found;
    }

    /** Returns the track of the first sensor that has any position. */
    private static Track firstTrack(Line line, List<String> channels) {
        Track track = line.readings().track(1);
        for (int i = 1; i < channels.size() && track.bounds().isEmpty(); i++) {
            track = line.readings().track(Channels.sensorOf(channels.get(i)));
        }
        return track;
    }

    /** Returns places that stand for all of a line's readings that are used. */
    private List<Vector> placesOf(Line line) {
        BitSet used = new BitSet();
        for (String channel : line.readings().sensorChannels(setup.channel)) {
            double[] values = line.readings().unflagged(channel);
            for (int row = 0; row < values.length; row++) {
                if (Double.isFinite(values[row])) {
                    used.set(row);
                }
            }
        }
        return placesOf(line, used);
    }

    /** Returns places that stand for some rows: each sensor's position in those is within half a height of one. */
    private List<Vector> placesOf(Line line, BitSet rows) {
        List<Vector> places = new ArrayList<>();
        if (rows.isEmpty()) {
            return places;
        }
        for (String channel : line.readings().sensorChannels(setup.channel)) {
            Track track = line.readings()
                    .track(Channels.sensorOf(channel))
                    .select(rows.stream().toArray());
            for (int row : track.vertices(setup.site.heightMetres() / 2)) {
                places.add(new Vector(track.easting(row), track.northing(row), 0));
            }
        }
        return places;
    }
}
