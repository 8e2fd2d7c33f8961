package org.lodeline.picking.fit.readings;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lodeline.numerics.Bounds;
import org.lodeline.numerics.Spill;
import org.lodeline.picking.api.Vector;
import org.lodeline.picking.fit.MapArea;
import org.lodeline.picking.fit.noise.Whitener;

/**
 * An unbroken stretch of a line, as means of a few readings each, called samples. An array of all sensors holds the
 * first one's samples, then the second's, and so on.
 */
public final class Pass {
    /** The course and the step are measured over this many samples each way, or about a sensor height. */
    private static final int COURSE_SAMPLES = 3;

    public final String line;
    public final List<Integer> sensors;

    /** The samples of one sensor. */
    public final int size;

    /** The distance between samples. It is that of the whole line, so a mute elsewhere does not change it. */
    public final double usualStepMetres;

    /** The middle reading of each sample. */
    public final int[] rows;

    /** The height of the seabed under each sample. */
    public final double[] ground;

    /** The seabed above any level, without its shorter relief; NaN where it is not known. */
    final double[] broadSeabed;

    public final DoubleBuffer east;
    public final DoubleBuffer north;
    public final DoubleBuffer up;
    public final DoubleBuffer values;

    /** The part of the values that errors of position explain. */
    public final DoubleBuffer absorbed;

    /** The local size of the whitened values, in standard deviations of the noise. */
    public final DoubleBuffer envelope;

    /** What each whitened sample counts for, up to 1. */
    public final DoubleBuffer weights;

    public final List<Whitener> whiteners = new ArrayList<>();

    /** The samples that came before its first in the pass that it was cut from, if it was. */
    public final int samplesCutOff;

    public Pass(String line, List<Integer> sensors, int size, double usualStepMetres, Spill spill) {
        this(line, sensors, size, usualStepMetres, spill, 0);
    }

    private Pass(String line, List<Integer> sensors, int size, double usualStepMetres, Spill spill, int samplesCutOff) {
        this.samplesCutOff = samplesCutOff;
        this.usualStepMetres = usualStepMetres;
        this.line = line;
        this.sensors = sensors;
        this.size = size;
        rows = new int[size];
        ground = new double[size];
        broadSeabed = new double[size];
        east = spill.keep(new double[count()]);
        north = spill.keep(new double[count()]);
        up = spill.keep(new double[count()]);
        values = spill.keep(new double[count()]);
        absorbed = spill.keep(new double[count()]);
        envelope = spill.keep(new double[count()]);
        weights = spill.keep(new double[count()]);
    }

    /** Returns the samples from the first to just before the end. Nothing may have been fitted to them yet. */
    private Pass cut(int first, int end, Spill spill) {
        if (end - first == size) {
            return this;
        }
        Stretch kept = new Stretch(this, first, end);
        Pass part = new Pass(line, sensors, kept.size(), usualStepMetres, spill, first);
        System.arraycopy(rows, first, part.rows, 0, part.size);
        System.arraycopy(ground, first, part.ground, 0, part.size);
        System.arraycopy(broadSeabed, first, part.broadSeabed, 0, part.size);
        part.east.put(0, kept.of(east));
        part.north.put(0, kept.of(north));
        part.up.put(0, kept.of(up));
        part.values.put(0, kept.of(values));
        return part;
    }

    /** Returns the parts of it that reach into an area, in whole pieces. */
    List<Pass> partsIn(MapArea area, Spill spill) {
        List<Pass> parts = new ArrayList<>();
        int first = 0;
        int end = 0;
        for (Stretch piece : Coverage.piecesOf(this)) {
            // The last piece may be too short to stand alone.
            boolean wanted = reaches(piece, area) && (end > first || piece.size() >= Binning.MIN_SAMPLES);
            if (!wanted) {
                if (end > first) {
                    parts.add(cut(first, end, spill));
                }
                first = piece.end();
            }
            end = piece.end();
        }
        if (end > first) {
            parts.add(cut(first, end, spill));
        }
        return parts;
    }

    private boolean reaches(Stretch piece, MapArea area) {
        for (int position = 0; position < piece.count(); position++) {
            int index = piece.index(position);
            if (area.holds(east.get(index), north.get(index))) {
                return true;
            }
        }
        return false;
    }

    Bounds bounds() {
        Stretch whole = new Stretch(this, 0, size);
        return Bounds.of(whole.of(east), whole.of(north));
    }

    /** Returns the number of samples of all sensors. */
    public int count() {
        return size * sensors.size();
    }

    /** Returns the number of the sensor before the one at a position in the list, or 0. */
    public int sensorBefore(int position) {
        return position == 0 ? 0 : sensors.get(position - 1);
    }

    /** Returns the distance between samples near one, which varies with the speed. */
    public double localStepMetres(int index) {
        int first = Math.max(0, index % size - COURSE_SAMPLES);
        int last = Math.min(size - 1, index % size + COURSE_SAMPLES);
        return Math.max(1e-3, place(first).horizontalDistanceMetres(place(last)) / (last - first));
    }

    public Vector place(int index) {
        return new Vector(east.get(index), north.get(index), up.get(index));
    }

    /** Returns the square of a sample's distance on the map from a place. */
    public double squaredDistance(int index, Vector place) {
        double x = east.get(index) - place.east();
        double y = north.get(index) - place.north();
        return x * x + y * y;
    }

    /** Returns whether any sensor is within a distance of a place at a sample. */
    boolean comesWithin(int sample, Vector place, double metres) {
        for (int i = sample; i < count(); i += size) {
            if (squaredDistance(i, place) <= metres * metres) {
                return true;
            }
        }
        return false;
    }

    /** Returns the level direction of travel at a sample. */
    public Vector course(int index) {
        int sample = index % size;
        return place(Math.max(0, sample - COURSE_SAMPLES)).towards(place(Math.min(size - 1, sample + COURSE_SAMPLES)));
    }

    /** Whitens an array of all sensors, over the whole pass or any part of it. */
    public double[] whitened(double[] from) {
        double[] to = new double[from.length];
        int count = from.length / sensors.size();
        for (int sensor = 0; sensor < sensors.size(); sensor++) {
            whiteners.get(sensor).apply(from, sensor * count, count, to);
        }
        return to;
    }

    /** Whitens several such arrays. */
    public double[][] whitened(double[][] from) {
        int padded = (from.length + 3) / 4 * 4;
        double[][] filled = Arrays.copyOf(from, padded);
        Arrays.fill(filled, from.length, padded, from[0]);
        double[][] to = new double[padded][from[0].length];
        int count = from[0].length / sensors.size();
        for (int array = 0; array < padded; array += 4) {
            for (int sensor = 0; sensor < sensors.size(); sensor++) {
                whiteners.get(sensor).applyToFour(filled, array, sensor * count, count, to);
            }
        }
        return Arrays.copyOf(to, from.length);
    }
}
