package org.lodeline.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** The path of a sensor: positions in metres, in the order of the readings. */
public final class Track {
    /** A step this many times the usual one is a gap in the record, and not a few lost fixes. */
    private static final int STEPS_PER_JUMP = 20;

    /** Longer chords pass over more jitter, but cut more off the bends. */
    private static final int STEPS_PER_CHORD = 10;

    /** The fixes of a receiver wander less than this from one to the next. */
    private static final double JITTER_METRES = 10;

    private final double[] eastings;
    private final double[] northings;

    /** Most measures of a track start from its median step, so that is kept. It is 0 until it is first asked for. */
    private volatile double medianStep;

    /** Copies the positions, in which NaN marks a reading without one. */
    public Track(double[] eastings, double[] northings) {
        this.eastings = eastings.clone();
        this.northings = northings.clone();
    }

    public int size() {
        return eastings.length;
    }

    public double easting(int reading) {
        return eastings[reading];
    }

    public double northing(int reading) {
        return northings[reading];
    }

    public Bounds bounds() {
        return Bounds.of(eastings, northings);
    }

    /** Returns the indices of the readings that have a position. */
    public int[] positioned() {
        int[] rows = new int[size()];
        int count = 0;
        for (int i = 0; i < rows.length; i++) {
            if (Double.isFinite(eastings[i]) && Double.isFinite(northings[i])) {
                rows[count++] = i;
            }
        }
        return count == rows.length ? rows : Arrays.copyOf(rows, count);
    }

    /** Returns the straight distance between two readings. */
    public double distance(int from, int to) {
        double east = eastings[to] - eastings[from];
        double north = northings[to] - northings[from];
        return Math.sqrt(east * east + north * north);
    }

    /** Returns the median distance moved between readings, ignoring repeats; NaN if none moves. */
    public double medianStep() {
        double known = medianStep;
        if (known == 0) {
            known = measuredMedianStep();
            medianStep = known;
        }
        return known;
    }

    private double measuredMedianStep() {
        int[] rows = positioned();
        double[] steps = new double[Math.max(0, rows.length - 1)];
        for (int i = 0; i < steps.length; i++) {
            double step = distance(rows[i], rows[i + 1]);
            steps[i] = step > 0 ? step : Double.NaN;
        }
        return Statistics.median(steps);
    }

    /** Returns the first and last positioned readings, and others at least a chord apart. */
    public int[] vertices(double chord) {
        int[] rows = positioned();
        IntStream.Builder kept = IntStream.builder();
        int last = -1;
        for (int i = 0; i < rows.length; i++) {
            if (last < 0 || i == rows.length - 1 || distance(last, rows[i]) >= chord) {
                last = rows[i];
                kept.add(last);
            }
        }
        return kept.build().toArray();
    }

    /** Returns the track with no position at the given readings. */
    public Track without(BitSet readings) {
        Track rest = new Track(eastings, northings);
        readings.stream().forEach(reading -> rest.eastings[reading] = Double.NaN);
        return rest;
    }

    /** Returns the positioned readings, cut wherever they jump by more than twenty usual steps. */
    public List<Track> pieces() {
        int[] rows = positioned();
        double maxStepMetres = STEPS_PER_JUMP * medianStep();
        List<Track> pieces = new ArrayList<>();
        int first = 0;
        for (int i = 1; i <= rows.length; i++) {
            if (i == rows.length || distance(rows[i - 1], rows[i]) > maxStepMetres) {
                pieces.add(select(Arrays.copyOfRange(rows, first, i)));
                first = i;
            }
        }
        return pieces;
    }

    /**
     * Returns whether the readings are stations in no order: their steps span much of their area, or mostly turn
     * sharply.
     */
    public boolean isScattered() {
        double diagonal = bounds().diagonal();
        double step = medianStep();
        return step * positioned().length > 3 * diagonal
                && (step > diagonal / 10 || (step > JITTER_METRES && mostlyTurns()));
    }

    private boolean mostlyTurns() {
        int[] rows = vertices(JITTER_METRES);
        // Two equal steps with a turn of 60 degrees between them end 0.87 of their length apart.
        return Statistics.median(IntStream.range(2, rows.length)
                        .mapToDouble(i -> distance(rows[i - 2], rows[i])
                                / (distance(rows[i - 2], rows[i - 1]) + distance(rows[i - 1], rows[i])))
                        .toArray())
                < Math.cos(Math.PI / 6);
    }

    /** Returns the track through the given readings. */
    public Track select(int[] readings) {
        Track part = new Track(new double[readings.length], new double[readings.length]);
        for (int i = 0; i < readings.length; i++) {
            part.eastings[i] = eastings[readings[i]];
            part.northings[i] = northings[readings[i]];
        }
        return part;
    }

    /**
     * Returns the distance along the track at each reading, NaN where it has no position. Lengths are measured over
     * chords of ten steps, so that position jitter does not add to them.
     */
    public double[] distancesAlong() {
        double[] along = new double[size()];
        Arrays.fill(along, Double.NaN);
        int[] rows = positioned();
        int[] vertices = vertices(STEPS_PER_CHORD * medianStep());
        double reached = 0;
        double chordStart = 0;
        int vertex = 0;
        for (int row : rows) {
            reached = Math.max(reached, chordStart + distance(vertices[vertex], row));
            along[row] = reached;
            if (vertex + 1 < vertices.length && row == vertices[vertex + 1]) {
                vertex++;
                chordStart = reached;
            }
        }
        return along;
    }
}
