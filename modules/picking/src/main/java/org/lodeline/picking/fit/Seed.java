package org.lodeline.picking.fit;

/**
 * A place on a line that looks like a source's anomaly.
 *
 * @param distanceMetres from the sensor to that source
 * @param strength the chi-squared that it would gain, unweighted
 */
record Seed(Pass pass, int index, double distanceMetres, double strength) {
    Vector place() {
        return pass.place(index);
    }

    double ground() {
        return pass.ground[index % pass.size];
    }
}
