package org.lodeline.numerics;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Finds where tracks cross, by sorting their steps into the cells of a grid and comparing those that share one. */
public final class CrossingFinder {
    /** A loop of fewer readings and metres than these is the jitter of a track's fixes. */
    private static final int LEAST_LOOP = 20;

    private static final double LEAST_LOOP_METRES = 500;

    private static final int MOST_CELLS_A_SIDE = 1 << 15;

    private final List<Track> tracks;
    private final int[] trackOfStep;
    private final int[] startOfStep;
    private final Bounds area;
    private final double cell;

    /** A place on a track: its reading before, and the share of the step from there. */
    public record Place(int track, int reading, double share) {
        /** Returns a value there, linear between the readings. */
        public double of(IntToDoubleFunction values) {
            return values.applyAsDouble(reading)
                    + share * (values.applyAsDouble(reading + 1) - values.applyAsDouble(reading));
        }
    }

    /** The first place is on the earlier track, or earlier on the same. */
    public record Crossing(Place first, Place second) {}

    /** Takes tracks with no missing position, and for each the longest step that is no gap. */
    public CrossingFinder(List<Track> tracks, ToDoubleFunction<Track> longestStep) {
        this.tracks = tracks;
        IntStream.Builder owners = IntStream.builder();
        IntStream.Builder starts = IntStream.builder();
        double length = 0;
        for (int index = 0; index < tracks.size(); index++) {
            Track track = tracks.get(index);
            double longest = longestStep.applyAsDouble(track);
            for (int i = 0; i + 1 < track.size(); i++) {
                if (track.distance(i, i + 1) > 0 && track.distance(i, i + 1) <= longest) {
                    owners.add(index);
                    starts.add(i);
                    length += track.distance(i, i + 1);
                }
            }
        }
        trackOfStep = owners.build().toArray();
        startOfStep = starts.build().toArray();
        area = tracks.stream().map(Track::bounds).reduce(Bounds.EMPTY, Bounds::union);
        cell = Math.max(4 * length / startOfStep.length, area.diagonal() / (MOST_CELLS_A_SIDE - 2));
    }

    /** Returns the crossings, in the order of their first places. */
    public List<Crossing> find(Runnable checkCancelled) {
        LongStream.Builder entries = LongStream.builder();
        for (int step = 0; step < startOfStep.length; step++) {
            long from = cellOf(new Place(trackOfStep[step], startOfStep[step], 0));
            long to = cellOf(new Place(trackOfStep[step], startOfStep[step], 1));
            for (long row = Math.min(from, to) / MOST_CELLS_A_SIDE;
                    row <= Math.max(from, to) / MOST_CELLS_A_SIDE;
                    row++) {
                long west = Math.min(from % MOST_CELLS_A_SIDE, to % MOST_CELLS_A_SIDE);
                for (long column = west;
                        column <= Math.max(from % MOST_CELLS_A_SIDE, to % MOST_CELLS_A_SIDE);
                        column++) {
                    entries.add(((row * MOST_CELLS_A_SIDE + column) << Integer.SIZE) | step);
                }
            }
        }
        long[] sorted = entries.build().sorted().toArray();
        // Two steps may share several cells.
        Set<Crossing> found = new HashSet<>();
        for (int i = 0; i < sorted.length; i++) {
            if (i % 4096 == 0) {
                checkCancelled.run();
            }
            for (int j = i + 1; j < sorted.length && sorted[j] >> Integer.SIZE == sorted[i] >> Integer.SIZE; j++) {
                crossing((int) sorted[i], (int) sorted[j]).ifPresent(found::add);
            }
        }
        Comparator<Place> inOrder = Comparator.comparingInt(Place::track)
                .thenComparingInt(Place::reading)
                .thenComparingDouble(Place::share);
        return found.stream()
                .sorted(Comparator.comparing(Crossing::first, inOrder).thenComparing(Crossing::second, inOrder))
                .toList();
    }

    private long cellOf(Place place) {
        Track track = tracks.get(place.track);
        int reading = place.reading + (int) place.share;
        long row = (long) ((track.northing(reading) - area.south()) / cell);
        long column = (long) ((track.easting(reading) - area.west()) / cell);
        return row * MOST_CELLS_A_SIDE + column;
    }

    /** A reading that lies on the other step counts as being to its left, so no crossing is found twice. */
    private Optional<Crossing> crossing(int one, int other) {
        if (trackOfStep[one] == trackOfStep[other]
                && isJitter(tracks.get(trackOfStep[one]), startOfStep[one], startOfStep[other])) {
            return Optional.empty();
        }
        double oneStart = side(other, one, 0);
        double oneEnd = side(other, one, 1);
        double otherStart = side(one, other, 0);
        double otherEnd = side(one, other, 1);
        return (oneStart < 0) == (oneEnd < 0) || (otherStart < 0) == (otherEnd < 0)
                ? Optional.empty()
                : Optional.of(new Crossing(
                        new Place(trackOfStep[one], startOfStep[one], oneStart / (oneStart - oneEnd)),
                        new Place(trackOfStep[other], startOfStep[other], otherStart / (otherStart - otherEnd))));
    }

    private static boolean isJitter(Track track, int from, int to) {
        return to - from < 2
                || (to - from < LEAST_LOOP
                        && IntStream.range(from + 1, to)
                                        .mapToDouble(row -> track.distance(row, row + 1))
                                        .sum()
                                < LEAST_LOOP_METRES);
    }

    /** Returns how far to the left of one step an end of another is, times the first one's length. */
    private double side(int divider, int step, int end) {
        Track line = tracks.get(trackOfStep[divider]);
        Track other = tracks.get(trackOfStep[step]);
        int from = startOfStep[divider];
        int point = startOfStep[step] + end;
        return (line.easting(from + 1) - line.easting(from)) * (other.northing(point) - line.northing(from))
                - (line.northing(from + 1) - line.northing(from)) * (other.easting(point) - line.easting(from));
    }
}
