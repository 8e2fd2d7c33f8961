package org.lodeline.picking.fit;

import java.util.stream.IntStream;

/** The samples of a pass from the first to just before the end. */
record Stretch(Pass pass, int first, int end) {
    int size() {
        return end - first;
    }

    /** Returns the number of its values, of all sensors. */
    int count() {
        return size() * pass.sensors.size();
    }

    /** Returns where one of those is in the pass's arrays. */
    int index(int own) {
        return own / size() * pass.size + first + own % size();
    }

    double[] of(double[] all) {
        double[] own = new double[count()];
        for (int sensor = 0; sensor < pass.sensors.size(); sensor++) {
            System.arraycopy(all, sensor * pass.size + first, own, sensor * size(), size());
        }
        return own;
    }

    Vector middle() {
        return pass.place((first + end) / 2);
    }

    /** Returns how far its samples lie from its middle, at most. */
    double radiusMetres() {
        Vector middle = middle();
        return IntStream.range(0, count())
                .mapToDouble(own -> pass.place(index(own)).across(middle))
                .max()
                .orElse(0);
    }
}
