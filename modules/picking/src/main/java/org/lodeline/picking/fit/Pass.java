package org.lodeline.picking.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * An unbroken stretch of a line, as means of a few readings each, called samples. An array of all sensors holds the
 * first one's samples, then the second's, and so on.
 */
final class Pass {
    final String line;
    final List<Integer> sensors;

    /** The samples of one sensor. */
    final int size;

    /** The middle reading of each sample. */
    final int[] rows;

    /** The height of the seabed under each sample. */
    final double[] ground;

    /** The seabed above any level, without its shorter relief; NaN where it is not known. */
    final double[] broadSeabed;

    final double[] east;
    final double[] north;
    final double[] up;
    final double[] values;

    /** The part of the values that errors of position explain. */
    final double[] absorbed;

    /** The local size of the whitened values, in standard deviations of the noise. */
    final double[] envelope;

    /** What each whitened sample counts for, up to 1. */
    final double[] weights;

    final List<Whitener> whiteners = new ArrayList<>();

    Pass(String line, List<Integer> sensors, int size) {
        this.line = line;
        this.sensors = sensors;
        this.size = size;
        rows = new int[size];
        ground = new double[size];
        broadSeabed = new double[size];
        east = new double[size * sensors.size()];
        north = new double[east.length];
        up = new double[east.length];
        values = new double[east.length];
        absorbed = new double[east.length];
        envelope = new double[east.length];
        weights = new double[east.length];
    }

    Vector place(int index) {
        return new Vector(east[index], north[index], up[index]);
    }

    /** Returns the level direction of travel at a sample. */
    Vector course(int index) {
        int sample = index % size;
        return place(Math.max(0, sample - 3)).towards(place(Math.min(size - 1, sample + 3)));
    }

    /** Whitens an array of all sensors, over the whole pass or any part of it. */
    double[] whitened(double[] from) {
        double[] to = new double[from.length];
        int count = from.length / sensors.size();
        for (int sensor = 0; sensor < sensors.size(); sensor++) {
            whiteners.get(sensor).apply(from, sensor * count, count, to);
        }
        return to;
    }

    /** Whitens several such arrays. */
    double[][] whitened(double[][] from) {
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
