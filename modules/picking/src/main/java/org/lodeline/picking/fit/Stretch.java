package org.lodeline.picking.fit;

import java.nio.DoubleBuffer;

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

    double[] of(DoubleBuffer all) {
        double[] own = new double[count()];
        for (int sensor = 0; sensor < pass.sensors.size(); sensor++) {
            all.get(sensor * pass.size + first, own, sensor * size(), size());
        }
        return own;
    }

    Vector middle() {
        return pass.place((first + end) / 2);
    }

    /** Returns how far its samples lie from its middle, at most. */
    double radiusMetres() {
        Vector middle = middle();
        double most = 0;
        for (int start = first; start < pass.count(); start += pass.size) {
            for (int i = start; i < start + size(); i++) {
                most = Math.max(most, pass.squaredDistance(i, middle));
            }
        }
        return Math.sqrt(most);
    }
}
