package org.lodeline.numerics;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One level of a symmetric multigrid V-cycle for a plate on springs. Coarser levels lump the springs at their nodes.
 * The smoother is the fourth-kind Chebyshev iteration (Lottes 2023, Numer. Linear Algebra Appl. 30, e2518), which needs
 * only an upper bound on the stiffness.
 */
final class Multigrid {
    private static final int SWEEPS = 4;
    private static final int COARSEST_SWEEPS = 12;

    private final Plate plate;
    private final @Nullable Springs springs;
    private final double[] nodeStiffness;
    private final double[] compliance;
    private final double[] force;
    private final double[] step;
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
        this.nodeStiffness = nodeStiffness;
        compliance = Arrays.stream(nodeStiffness)
                .map(k -> 1 / (k + plate.largestStiffness()))
                .toArray();
        force = plate.newArray();
        step = plate.newArray();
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
        plate.force(heights, result);
        if (springs != null) {
            springs.addForce(heights, result);
        } else {
            for (int i = 0; i < result.length; i++) {
                result[i] += nodeStiffness[i] * heights[i];
            }
        }
    }

    /** Sets heights that roughly balance the load, by one cycle. */
    void approximate(double[] load, double[] heights) {
        Arrays.fill(heights, 0);
        smooth(load, heights, coarser == null ? COARSEST_SWEEPS : SWEEPS, true);
        if (coarser == null) {
            return;
        }
        apply(heights, force);
        for (int i = 0; i < force.length; i++) {
            step[i] = load[i] - force[i];
        }
        restrict(plate, step, coarser.level.plate, coarser.load);
        coarser.level.approximate(coarser.load, coarser.heights);
        addInterpolated(coarser.level.plate, coarser.heights, heights);
        smooth(load, heights, SWEEPS, false);
    }

    private void smooth(double[] load, double[] heights, int sweeps, boolean flat) {
        for (int sweep = 1; sweep <= sweeps; sweep++) {
            if (flat && sweep == 1) {
                Arrays.fill(force, 0);
            } else {
                apply(heights, force);
            }
            double carried = sweep == 1 ? 0 : (2.0 * sweep - 3) / (2 * sweep + 1);
            double gain = (8.0 * sweep - 4) / (2 * sweep + 1);
            plate.forEachRow(row -> {
                int end = plate.index(plate.columns, row);
                for (int i = plate.index(0, row); i < end; i++) {
                    step[i] = carried * step[i] + gain * compliance[i] * (load[i] - force[i]);
                    heights[i] += step[i];
                }
            });
        }
    }

    /** The transpose of bilinear interpolation. It reads the fine array's margin of zeros. */
    private static void restrict(Plate fine, double[] from, Plate coarse, double[] to) {
        coarse.forEachRow(row -> {
            for (int column = 0; column < coarse.columns; column++) {
                int centre = fine.index(2 * column, 2 * row);
                double sum = 0;
                for (int offset = -1; offset <= 1; offset++) {
                    int i = centre + offset * fine.stride;
                    sum += (offset == 0 ? 1 : 0.5) * (from[i] + 0.5 * (from[i - 1] + from[i + 1]));
                }
                to[coarse.index(column, row)] = sum;
            }
        });
    }

    private void addInterpolated(Plate coarse, double[] from, double[] to) {
        plate.forEachRow(row -> {
            int south = coarse.index(0, row / 2);
            int north = coarse.index(0, (row + 1) / 2);
            for (int column = 0; column < plate.columns; column++) {
                int west = column / 2;
                int east = (column + 1) / 2;
                to[plate.index(column, row)] +=
                        0.25 * (from[south + west] + from[south + east] + from[north + west] + from[north + east]);
            }
        });
    }
}
