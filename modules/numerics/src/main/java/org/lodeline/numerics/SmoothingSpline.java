package org.lodeline.numerics;

/**
 * Whittaker's smoother on uneven places: the curve that minimises its weighted misfit plus its bending. Where the
 * weights vanish it bridges by a cubic, and beyond them it runs straight on.
 */
final class SmoothingSpline {
    /** Keeps the equations solvable where nearly all weight is gone. */
    private static final double MIN_WEIGHT = 1e-10;

    private final int count;

    /** The length that each place speaks for. */
    private final double[] spans;

    /** The bending's share of the main diagonal, from the bends at the place before, at the place, and after it. */
    private final double[][] diagonalTerms;

    /** The matrix is symmetric, with two diagonals beside the main one, which owe nothing to the weights. */
    private final double[] nearBand;

    private final double[] farBand;

    /**
     * Prepares any number of fits.
     *
     * @param places at least three, increasing
     * @param wavelength that is halved under full weights; longer ones pass
     */
    SmoothingSpline(double[] places, double wavelength) {
        count = places.length;
        spans = new double[count];
        diagonalTerms = new double[3][count];
        nearBand = new double[count];
        farBand = new double[count];
        double stiffness = Math.pow(wavelength / (2 * Math.PI), 4);
        for (int i = 0; i < count; i++) {
            double before = places[i] - places[Math.max(0, i - 1)];
            double after = places[Math.min(count - 1, i + 1)] - places[i];
            double span = (before + after) / 2;
            // A place beside a gap does not speak for the whole gap.
            spans[i] = Math.min(span, wavelength / 4);
            if (i > 0 && i < count - 1) {
                double[] bend = {1 / before, -1 / before - 1 / after, 1 / after};
                for (int row = 0; row < 3; row++) {
                    diagonalTerms[2 - row][i - 1 + row] = stiffness * bend[row] * bend[row] / span;
                }
                nearBand[i - 1] += stiffness * bend[0] * bend[1] / span;
                nearBand[i] += stiffness * bend[1] * bend[2] / span;
                farBand[i - 1] += stiffness * bend[0] * bend[2] / span;
            }
        }
    }

    /** Returns the curve at each place. The weights are from 0 to 1. */
    double[] fit(double[] values, double[] weights) {
        double[] diagonal = new double[count];
        double[] curve = new double[count];
        for (int i = 0; i < count; i++) {
            double weight = Math.max(MIN_WEIGHT, weights[i]) * spans[i];
            diagonal[i] = diagonalTerms[0][i] + weight + diagonalTerms[1][i] + diagonalTerms[2][i];
            curve[i] = weight * (values[i] - values[0]);
        }
        solve(diagonal, nearBand.clone(), curve);
        for (int i = 0; i < count; i++) {
            curve[i] += values[0];
        }
        return curve;
    }

    /** Gaussian elimination in place, which needs no pivoting on a positive definite matrix. */
    private void solve(double[] diagonal, double[] near, double[] right) {
        for (int i = 0; i + 1 < count; i++) {
            double factor = near[i] / diagonal[i];
            diagonal[i + 1] -= factor * near[i];
            near[i + 1] -= factor * farBand[i];
            right[i + 1] -= factor * right[i];
            if (i + 2 < count) {
                double farFactor = farBand[i] / diagonal[i];
                diagonal[i + 2] -= farFactor * farBand[i];
                right[i + 2] -= farFactor * right[i];
            }
        }
        right[count - 1] /= diagonal[count - 1];
        right[count - 2] = (right[count - 2] - near[count - 2] * right[count - 1]) / diagonal[count - 2];
        for (int i = count - 3; i >= 0; i--) {
            right[i] = (right[i] - near[i] * right[i + 1] - farBand[i] * right[i + 2]) / diagonal[i];
        }
    }
}
