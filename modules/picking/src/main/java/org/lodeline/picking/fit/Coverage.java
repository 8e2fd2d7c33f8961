package org.lodeline.picking.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lodeline.numerics.Spill;

/** All passes of a survey, and where they are. */
public final class Coverage {
    private static final int PIECE_SAMPLES = 16;
    private static final int SOUNDING_SAMPLES = 4;
    private static final int MOST_RADIUS_SAMPLES = 45;

    final Site site;
    final List<Pass> passes = new ArrayList<>();
    private final Map<Pass, Integer> order = new HashMap<>();
    private final Cells<Stretch> pieces;
    private final Seabed seabed;
    private final Spill spill = new Spill(0);

    /** One sample of one sensor. */
    record Sample(Pass pass, int index) {
        Vector place() {
            return pass.place(index);
        }

        double ground() {
            return pass.ground[index % pass.size];
        }
    }

    /** Starts with no lines. */
    public Coverage(Site site) {
        this.site = site;
        seabed = new Seabed(site);
        pieces = new Cells<>(Math.max(4 * site.heightMetres(), site.spacingMetres()));
    }

    /** Averages a line's readings, on any thread, and returns what adds them. */
    public Runnable prepare(LineReadings line) {
        List<Pass> own = Binning.passes(line, site.stepMetres(), spill);
        return () -> own.forEach(pass -> {
            order.put(pass, passes.size());
            passes.add(pass);
            piecesOf(pass).forEach(piece -> pieces.add(piece, piece.middle(), piece.radiusMetres()));
        });
    }

    /** Raises all passes onto the seabed's broad shape. Call it once, after the last line. */
    public void finish() {
        passes.forEach(pass -> IntStream.iterate(0, i -> i < pass.size, i -> i + SOUNDING_SAMPLES)
                .filter(i -> Double.isFinite(pass.broadSeabed[i]))
                .forEach(i -> seabed.add(pass.place(i).atHeight(pass.broadSeabed[i]))));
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
    double groundAt(Vector place, Sample sample) {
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

    /** Returns a dipole at a depth below the ground at a place. */
    public Dipole buried(Vector place, double burialMetres, Vector moment) {
        double ground = nearest(place).map(sample -> groundAt(place, sample)).orElseGet(() -> seabed.at(place));
        return new Dipole(place.atHeight(site.belowSensors(ground - burialMetres, ground)), moment, ground);
    }

    static List<Stretch> piecesOf(Pass pass) {
        return IntStream.iterate(0, first -> first < pass.size, first -> first + PIECE_SAMPLES)
                .mapToObj(first -> new Stretch(pass, first, Math.min(pass.size, first + PIECE_SAMPLES)))
                .toList();
    }

    Optional<Sample> nearest(Vector place, double withinMetres) {
        Sample best = null;
        double least = withinMetres * withinMetres;
        for (Stretch piece : pieces.near(place, withinMetres)) {
            Pass pass = piece.pass();
            for (int start = piece.first(); start < pass.count(); start += pass.size) {
                for (int i = start; i < start + piece.size(); i++) {
                    double squared = pass.squaredDistance(i, place);
                    if (squared < least) {
                        least = squared;
                        best = new Sample(pass, i);
                    }
                }
            }
        }
        return Optional.ofNullable(best);
    }

    /** Returns the nearest sample within two line spacings or four heights. */
    Optional<Sample> nearest(Vector place) {
        return nearest(place, Math.max(2 * site.spacingMetres(), 4 * site.heightMetres()));
    }

    /**
     * Returns the stretches within some circles, each with some more samples at its ends for the whitening to work on.
     */
    List<Stretch> within(List<Vector> centres, double radiusMetres) {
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
    double slant(Body body) {
        double aside = nearest(body.place())
                .map(sample -> sample.place().across(body.place()))
                .orElse(2 * site.spacingMetres());
        return Math.hypot(aside, body.range(site));
    }

    /** Returns the distance beyond which two fits share no sample. */
    double apartMetres() {
        return 3 * MOST_RADIUS_SAMPLES * site.stepMetres();
    }

    /** Returns the radius that holds nearly all that is known of a source at such a distance, with the next lines. */
    double windowRadius(double slantMetres) {
        return Math.min(
                MOST_RADIUS_SAMPLES * site.stepMetres(),
                Math.max(2.8 * slantMetres, Math.min(1.3 * site.spacingMetres(), 8 * slantMetres)));
    }
}
