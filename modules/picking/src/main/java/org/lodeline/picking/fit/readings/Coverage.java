package org.lodeline.picking.fit.readings;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lodeline.numerics.Bounds;
import org.lodeline.numerics.Spill;
import org.lodeline.picking.api.Vector;
import org.lodeline.picking.fit.Body;
import org.lodeline.picking.fit.Cells;
import org.lodeline.picking.fit.Dipole;
import org.lodeline.picking.fit.MapArea;
import org.lodeline.picking.fit.Site;
import org.lodeline.picking.fit.noise.Whitener;

/** All passes of a survey, and where they are. */
public final class Coverage {

    /** A line that is farther than this many slant distances shows nothing of a source. */
    private static final double MAX_WINDOW_SLANTS = 8;

    /** A window takes in the next line on each side, with a margin for uneven spacing. */
    private static final double WINDOW_SPACINGS = 1.3;

    /** At this many slant distances, a dipole's field has fallen to a few per cent of its peak. */
    private static final double WINDOW_SLANTS = 2.8;

    /**
     * Passes are indexed in pieces of this many samples. Shorter ones would fit a circle better, and be more to search.
     */
    private static final int PIECE_SAMPLES = 16;

    /** The seabed's broad shape is smooth, so every fourth sample is enough to fit it. */
    private static final int SOUNDING_SAMPLES = 4;

    /** No window has a larger radius, which bounds the time of a fit, and how far its influence goes. */
    private static final int MAX_RADIUS_SAMPLES = 45;

    public final Site site;
    public final List<Pass> passes = new ArrayList<>();
    private final Map<Pass, Integer> order = new HashMap<>();
    private final Map<String, Bounds> lineBounds = new HashMap<>();
    private final Cells<Stretch> pieces;
    private final Seabed seabed;
    private final Spill spill = new Spill(0);
    private final List<PlainAnomaly> spikes = new ArrayList<>();

    private record BinnedLine(
            String name, List<Pass> whole, List<Pass> kept, Bounds bounds, List<PlainAnomaly> spikes) {}

    /** One sample of one sensor. */
    public record Sample(Pass pass, int index) {
        public Vector place() {
            return pass.place(index);
        }

        public double ground() {
            return pass.ground[index % pass.size];
        }
    }

    private Coverage(Site site) {
        this.site = site;
        seabed = new Seabed(site);
        pieces = new Cells<>(Math.max(4 * site.heightMetres(), site.spacingMetres()));
    }

    /** Averages the readings of all lines into passes. */
    public static Coverage of(AnomalyScan.Lines lines, Site site) {
        return of(lines, site, Optional.empty());
    }

    /** Does the same, and keeps only what reaches into an area, if one is given. The samples stay the same. */
    public static Coverage of(AnomalyScan.Lines lines, Site site, Optional<MapArea> area) {
        Coverage coverage = new Coverage(site);
        lines.each(line -> coverage.binned(line, area), coverage::add);
        coverage.raiseOntoSeabed();
        return coverage;
    }

    private BinnedLine binned(LineReadings line, Optional<MapArea> area) {
        List<PlainAnomaly> lineSpikes = new ArrayList<>();
        LineReadings cleaned = LoneSpikes.removed(line, site.heightMetres(), lineSpikes);
        List<Pass> whole = Binning.passes(cleaned, site.stepMetres(), spill);
        List<Pass> kept = new ArrayList<>();
        Bounds bounds = Bounds.EMPTY;
        for (Pass pass : whole) {
            kept.addAll(area.isPresent() ? pass.partsIn(area.get(), spill) : List.of(pass));
            bounds = bounds.union(pass.bounds());
        }
        return new BinnedLine(line.name, whole, kept, bounds, lineSpikes);
    }

    private void add(BinnedLine line) {
        line.kept.forEach(this::add);
        line.whole.forEach(this::addSoundings);
        lineBounds.put(line.name, line.bounds);
        spikes.addAll(line.spikes);
    }

    /** Returns the bounds of all samples of each line that was read, by its name. */
    public Map<String, Bounds> lineBounds() {
        return Collections.unmodifiableMap(lineBounds);
    }

    /** Returns the lone wild readings that were left out. */
    public List<PlainAnomaly> spikes() {
        return spikes;
    }

    private void add(Pass pass) {
        order.put(pass, passes.size());
        passes.add(pass);
        piecesOf(pass).forEach(piece -> pieces.add(piece, piece.middle(), piece.radiusMetres()));
    }

    private void addSoundings(Pass pass) {
        for (int i = 0; i < pass.size; i += SOUNDING_SAMPLES) {
            if (Double.isFinite(pass.broadSeabed[i])) {
                seabed.add(pass.place(i).atHeight(pass.broadSeabed[i]));
            }
        }
    }

    /** Raises all passes onto the seabed's broad shape. */
    private void raiseOntoSeabed() {
        passes.parallelStream().forEach(pass -> {
            for (int i = 0; i < pass.count(); i++) {
                double broad = seabed.at(pass.place(i));
                pass.up.put(i, pass.up.get(i) + broad);
                if (i < pass.size) {
                    pass.ground[i] += broad;
                }
            }
        });
    }

    /** Returns the seabed's height at a place, with the relief of a sample near it. */
    public double groundAt(Vector place, Sample sample) {
        return sample.ground() + seabed.at(place) - seabed.at(sample.pass.place(sample.index % sample.pass.size));
    }

    public boolean isEmpty() {
        return passes.isEmpty();
    }

    public Site site() {
        return site;
    }

    /** Returns the places of all samples. */
    public Stream<Vector> places() {
        return passes.stream().flatMap(pass -> IntStream.range(0, pass.count()).mapToObj(pass::place));
    }

    /** Returns a place anywhere along the lines, and up to half a spacing to either side. */
    public Vector randomPlace(Random random) {
        long index = random.nextLong(passes.stream().mapToLong(Pass::count).sum());
        int number = 0;
        while (index >= passes.get(number).count()) {
            index -= passes.get(number++).count();
        }
        Pass pass = passes.get(number);
        double aside = (random.nextDouble() - 0.5) * site.spacingMetres();
        return pass.place((int) index).plus(pass.course((int) index).right().times(aside));
    }

    /** Returns a dipole at a depth below the ground at a place. */
    public Dipole buried(Vector place, double burialMetres, Vector moment) {
        double ground = nearest(place).map(sample -> groundAt(place, sample)).orElseGet(() -> seabed.at(place));
        return new Dipole(place.atHeight(site.belowSensors(ground - burialMetres, ground)), moment, ground);
    }

    public static List<Stretch> piecesOf(Pass pass) {
        return IntStream.iterate(0, first -> first < pass.size, first -> first + PIECE_SAMPLES)
                .mapToObj(first -> new Stretch(pass, first, Math.min(pass.size, first + PIECE_SAMPLES)))
                .toList();
    }

    public Optional<Sample> nearest(Vector place, double withinMetres) {
        Sample best = null;
        double nearestSquared = withinMetres * withinMetres;
        for (Stretch piece : pieces.near(place, withinMetres)) {
            Pass pass = piece.pass();
            for (int start = piece.first(); start < pass.count(); start += pass.size) {
                for (int i = start; i < start + piece.size(); i++) {
                    double squared = pass.squaredDistance(i, place);
                    if (squared < nearestSquared) {
                        nearestSquared = squared;
                        best = new Sample(pass, i);
                    }
                }
            }
        }
        return Optional.ofNullable(best);
    }

    /** Returns the sample at an anomaly's peak, unless its readings are too few to have made a pass. */
    public Optional<Sample> sampleAt(PlainAnomaly anomaly) {
        double reach = Math.max(3 * site.stepMetres(), anomaly.widthMetres() / 2);
        Sample best = null;
        double nearestSquared = reach * reach;
        for (Stretch piece : pieces.near(anomaly.place(), reach)) {
            Pass pass = piece.pass();
            int position = pass.sensors.indexOf(anomaly.sensor());
            if (position < 0 || !pass.line.equals(anomaly.passage().line())) {
                continue;
            }
            for (int i = position * pass.size + piece.first(); i < position * pass.size + piece.end(); i++) {
                if (pass.squaredDistance(i, anomaly.place()) < nearestSquared) {
                    nearestSquared = pass.squaredDistance(i, anomaly.place());
                    best = new Sample(pass, i);
                }
            }
        }
        return Optional.ofNullable(best);
    }

    /** Returns the nearest sample within two line spacings or four heights. */
    public Optional<Sample> nearest(Vector place) {
        return nearest(place, Math.max(2 * site.spacingMetres(), 4 * site.heightMetres()));
    }

    /**
     * Returns the stretches within some circles, each with some more samples at its ends for the whitening to work on.
     */
    public List<Stretch> within(List<Vector> centres, double radiusMetres) {
        List<Stretch> found = new ArrayList<>();
        for (Vector centre : centres) {
            for (Stretch piece : pieces.near(centre, radiusMetres)) {
                Pass pass = piece.pass();
                int first = pass.size;
                int last = -1;
                for (int sample = piece.first(); sample < piece.end(); sample++) {
                    if (pass.comesWithin(sample, centre, radiusMetres)) {
                        first = Math.min(first, sample);
                        last = sample;
                    }
                }
                if (last >= 0) {
                    found.add(new Stretch(
                            pass,
                            Math.max(0, first - Whitener.ORDER / 2),
                            Math.min(pass.size, last + 1 + Whitener.ORDER / 2)));
                }
            }
        }
        found.sort(Comparator.<Stretch>comparingInt(stretch -> order.getOrDefault(stretch.pass(), 0))
                .thenComparingInt(Stretch::first));
        List<Stretch> joined = new ArrayList<>();
        for (Stretch next : found) {
            int last = joined.size() - 1;
            if (last >= 0
                    && joined.get(last).pass().equals(next.pass())
                    && joined.get(last).end() >= next.first()) {
                joined.set(
                        last,
                        new Stretch(
                                next.pass(),
                                joined.get(last).first(),
                                Math.max(joined.get(last).end(), next.end())));
            } else {
                joined.add(next);
            }
        }
        return joined;
    }

    /** Returns the distance from a body to the nearest sensor, roughly. */
    public double slant(Body body) {
        double aside = nearest(body.place())
                .map(sample -> sample.place().horizontalDistanceMetres(body.place()))
                .orElse(2 * site.spacingMetres());
        return Math.hypot(aside, body.range(site));
    }

    /** Returns the distance beyond which two fits share no sample. */
    public double apartMetres() {
        return 3 * MAX_RADIUS_SAMPLES * site.stepMetres();
    }

    /** Returns the radius that holds nearly all that is known of a source at such a distance, with the next lines. */
    public double windowRadius(double slantMetres) {
        return Math.min(
                MAX_RADIUS_SAMPLES * site.stepMetres(),
                Math.max(
                        WINDOW_SLANTS * slantMetres,
                        Math.min(WINDOW_SPACINGS * site.spacingMetres(), MAX_WINDOW_SLANTS * slantMetres)));
    }
}
