package org.lodeline.numerics;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The exact distance from every node to the nearest marked one, in linear time (Felzenszwalb and Huttenlocher 2012,
 * Theory of Computing 8, 415).
 */
final class DistanceTransform {
    private DistanceTransform() {}

    /** Returns squared distances in square metres; infinite if no node is marked. */
    static double[] squared(GridGeometry geometry, IntPredicate marked) {
        int columns = geometry.columns();
        double[] squared = new double[geometry.nodeCount()];
        Arrays.setAll(squared, node -> marked.test(node) ? 0 : Double.POSITIVE_INFINITY);
        IntStream.range(0, geometry.rows())
                .parallel()
                .forEach(row -> lowerEnvelope(squared, row * columns, 1, columns, geometry.cellEast()));
        IntStream.range(0, columns)
                .parallel()
                .forEach(column -> lowerEnvelope(squared, column, columns, geometry.rows(), geometry.cellNorth()));
        return squared;
    }

    /** Replaces one row or column by the lowest of the parabolas that stand on its values. */
    private static void lowerEnvelope(double[] squared, int start, int stride, int count, double cell) {
        double[] apexes = new double[count];
        double[] heights = new double[count];
        double[] lowestFrom = new double[count];
        int top = -1;
        for (int i = 0; i < count; i++) {
            double height = squared[start + i * stride];
            if (Double.isInfinite(height)) {
                continue;
            }
            double apex = i * cell;
            double crossing = Double.NEGATIVE_INFINITY;
            while (top >= 0) {
                crossing = ((height - heights[top]) / (apex - apexes[top]) + apex + apexes[top]) / 2;
                if (crossing > lowestFrom[top]) {
                    break;
                }
                top--;
            }
            top++;
            apexes[top] = apex;
            heights[top] = height;
            lowestFrom[top] = crossing;
        }
        for (int i = count - 1; i >= 0 && top >= 0; i--) {
            while (lowestFrom[top] > i * cell) {
                top--;
            }
            double offset = i * cell - apexes[top];
            squared[start + i * stride] = offset * offset + heights[top];
        }
    }
}
