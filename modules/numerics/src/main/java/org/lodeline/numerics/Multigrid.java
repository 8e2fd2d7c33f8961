package org.lodeline.numerics;

import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * One level of a symmetric multigrid V-cycle for a plate on springs. Coarser levels lump the springs at their nodes.
 * The smoother is the fourth-kind Chebyshev iteration (Lottes 2023, Numer. Linear Algebra Appl. 30, e2518), which needs
 * only an upper bound on the stiffness. Each step is done a row at a time, while that row is in the cache.
 */
final class Multigrid {
    private static final int SWEEPS = 4;
    private static final int COARSEST_SWEEPS = 12;

    private final Plate plate;
    private final @Nullable Springs springs;
    private final double[] nodeStiffness;
    private final double[] compliance;

    /** The heights of the sweep before last, which the next one replaces. */
    private final double[] spare;

    private final @Nullable Coarser coarser;

    /** The next level, with the arrays of its problem. */
    private static final class Coarser {
        final Multigrid level;
        final double[] load;
        final double[] heights;

        Coarser(Multigrid level) {
            this.level = level;
            load = level.plate.newArray();
            heights = level.plate.newArray();
        }
    }

    Multigrid(Plate plate, Springs springs) {
        this(plate, springs, springs.nodeStiffness());
    }

    private Multigrid(Plate plate, @Nullable Springs springs, double[] nodeStiffness) {
        this.plate = plate;
        this.springs = springs;
        this.nodeStiffness = springs == null ? nodeStiffness : new double[0];
        compliance = new double[nodeStiffness.length];
        for (int i = 0; i < compliance.length; i++) {
            compliance[i] = 1 / (nodeStiffness[i] + plate.largestStiffness());
        }
        spare = plate.newArray();
        if (Math.max(plate.columns, plate.rows) > 3) {
            Plate coarse = plate.coarser();
            double[] lumped = coarse.newArray();
            restrict(plate, nodeStiffness, coarse, lumped);
            coarser = new Coarser(new Multigrid(coarse, null, lumped));
        } else {
            coarser = null;
        }
    }

    /** Sets the force that holds the plate and its springs at the given heights. */
    void apply(double[] heights, double[] result) {
        forEachForce(heights, (force, row) -> System.arraycopy(force, 0, result, plate.index(0, row), plate.columns));
    }

    /** Sets heights that roughly balance the load, by one cycle. */
    void approximate(double[] load, double[] heights) {
        int sweeps = coarser == null ? COARSEST_SWEEPS : SWEEPS;
        // Sweeps go back and forth between two arrays, and the last must end in the heights.
        boolean even = coarser != null || sweeps % 2 == 0;
        double[] smoothed = smooth(load, even ? heights : spare, even ? spare : heights, sweeps, true);
        if (coarser == null) {
            return;
        }
        double[] rest = smoothed == heights ? spare : heights;
        forEachForce(smoothed, (force, row) -> {
            for (int column = 0, i = plate.index(0, row); column < force.length; column++, i++) {
                rest[i] = load[i] - force[column];
            }
        });
        restrict(plate, rest, coarser.level.plate, coarser.load);
        coarser.level.approximate(coarser.load, coarser.heights);
        addInterpolated(coarser.level.plate, coarser.heights, smoothed);
        smooth(load, smoothed, rest, sweeps, false);
    }

    /** Smooths heights, or else a flat plate, and returns whichever of the two arrays has the result. */
    private double[] smooth(double[] load, double[] first, double[] second, int sweeps, boolean flat) {
        for (int sweep = 1; sweep <= sweeps; sweep++) {
            double[] now = sweep % 2 == 1 ? first : second;
            double[] next = sweep % 2 == 1 ? second : first;
            double carried = sweep == 1 ? 0 : (2.0 * sweep - 3) / (2 * sweep + 1);
            double gain = (8.0 * sweep - 4) / (2 * sweep + 1);
            if (flat && sweep == 1) {
                plate.forEachRow(row -> {
                    for (int i = plate.index(0, row); i < plate.index(plate.columns, row); i++) {
                        now[i] = 0;
                        next[i] = gain * compliance[i] * load[i];
                    }
                });
            } else {
                forEachForce(now, (force, row) -> {
                    for (int column = 0, i = plate.index(0, row); column < force.length; column++, i++) {
                        next[i] = now[i]
                                + carried * (now[i] - next[i])
                                + gain * compliance[i] * (load[i] - force[column]);
                    }
                });
            }
        }
        return sweeps % 2 == 0 ? first : second;
    }

    private void forEachForce(double[] heights, ObjIntConsumer<double[]> use) {
        if (springs != null) {
            springs.stretch(heights);
        }
        plate.forEachBand((first, end) -> {
            double[] force = new double[plate.columns];
            for (int row = first; row < end; row++) {
                plate.force(heights, row, force);
                if (springs != null) {
                    springs.addForce(row, force);
                } else {
                    for (int column = 0, i = plate.index(0, row); column < force.length; column++, i++) {
                        force[column] += nodeStiffness[i] * heights[i];
                    }
                }
                use.accept(force, row);
            }
        });
    }

    /** The transpose of bilinear interpolation. It reads the fine array's margin of zeros. */
    private static void restrict(Plate fine, double[] from, Plate coarse, double[] to) {
        coarse.forEachRow(row -> {
            for (int column = 0, i = fine.index(0, 2 * row); column < coarse.columns; column++, i += 2) {
                int south = i - fine.stride;
                int north = i + fine.stride;
                to[coarse.index(column, row)] = from[i]
                        + 0.5 * (from[i - 1] + from[i + 1] + from[south] + from[north])
                        + 0.25 * (from[south - 1] + from[south + 1] + from[north - 1] + from[north + 1]);
            }
        });
    }

    private void addInterpolated(Plate coarse, double[] from, double[] to) {
        plate.forEachRow(row -> {
            int south = coarse.index(0, row / 2);
            int north = coarse.index(0, (row + 1) / 2);
            int start = plate.index(0, row);
            for (int column = 0; column < plate.columns; column++) {
                int west = column >> 1;
                int east = (column + 1) >> 1;
                to[start + column] +=
                        0.25 * (from[south + west] + from[south + east] + from[north + west] + from[north + east]);
            }
        });
    }
}
