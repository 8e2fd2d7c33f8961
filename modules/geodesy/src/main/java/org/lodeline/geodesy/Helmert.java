package org.lodeline.geodesy;

import java.util.Arrays;

/**
 * A seven-parameter shift of geocentric coordinates, in the coordinate frame convention (EPSG method 1032).
 *
 * @param dx in metres, as are dy and dz
 * @param rx in arc-seconds, as are ry and rz
 */
record Helmert(double dx, double dy, double dz, double rx, double ry, double rz, double partsPerMillion) {
    private static final double RADIANS_PER_SECOND = Math.PI / (180 * 3600);

    /** Returns the shift that the same numbers mean in the position vector convention (EPSG method 1033). */
    Helmert inOtherConvention() {
        return new Helmert(dx, dy, dz, -rx, -ry, -rz, partsPerMillion);
    }

    double[] apply(double[] xyz) {
        double[] turn = cross(xyz, rotation());
        return new double[] {
            scale() * (xyz[0] + turn[0]) + dx, scale() * (xyz[1] + turn[1]) + dy, scale() * (xyz[2] + turn[2]) + dz
        };
    }

    /** Returns the exact inverse, which negated parameters only approach. */
    double[] undo(double[] xyz) {
        double[] moved = {(xyz[0] - dx) / scale(), (xyz[1] - dy) / scale(), (xyz[2] - dz) / scale()};
        double[] axis = rotation();
        double[] turn = cross(moved, axis);
        double[] result = new double[3];
        Arrays.setAll(result, i -> (moved[i] - turn[i] + dot(axis, moved) * axis[i]) / (1 + dot(axis, axis)));
        return result;
    }

    /** Returns the parameters of the way back, which hold but for the square of the rotation. */
    Helmert reversed() {
        double[] origin = undo(new double[3]);
        return new Helmert(origin[0], origin[1], origin[2], -rx, -ry, -rz, -partsPerMillion / scale());
    }

    private double scale() {
        return 1 + partsPerMillion * 1e-6;
    }

    private double[] rotation() {
        return new double[] {rx * RADIANS_PER_SECOND, ry * RADIANS_PER_SECOND, rz * RADIANS_PER_SECOND};
    }

    private static double dot(double[] a, double[] b) {
        return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
    }

    private static double[] cross(double[] a, double[] b) {
        return new double[] {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
    }
}
