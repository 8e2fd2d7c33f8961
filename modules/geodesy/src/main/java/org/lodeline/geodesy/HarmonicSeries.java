package org.lodeline.geodesy;

/** The spherical harmonic series of a main field between two epochs, over which it is linear in time. */
final class HarmonicSeries {
    /** For each term: g and its change in a year, the same for h, and the two factors of the recursion in degree. */
    private static final int STRIDE = 6;

    private final double firstYear;

    /** Models before 2000 end at degree 10. */
    private final int degree;

    /** By order, and then by degree. */
    private final double[] terms;

    /** P(m + 1, m + 1) is this times sin(colatitude) P(m, m). */
    private final double[] sectoralFactors;

    HarmonicSeries(double firstYear, double[] first, double lastYear, double[] last) {
        this.firstYear = firstYear;
        int used = first.length;
        while (used > 1 && first[used - 1] == 0 && last[used - 1] == 0) {
            used--;
        }
        degree = (int) Math.sqrt(used);
        terms = new double[STRIDE * (degree + 1) * (degree + 2) / 2];
        sectoralFactors = new double[degree + 1];
        int at = 0;
        for (int m = 0; m <= degree; m++) {
            sectoralFactors[m] = m == 0 ? 1 : Math.sqrt((2.0 * m + 1) / (2 * m + 2));
            for (int n = m; n <= degree; n++, at += STRIDE) {
                for (int part = 0; n > 0 && part <= Math.min(m, 1); part++) {
                    int index = n * n - 1 + Math.max(0, 2 * m - 1) + part;
                    terms[at + 2 * part] = first[index];
                    terms[at + 2 * part + 1] = (last[index] - first[index]) / (lastYear - firstYear);
                }
                double higher = Math.sqrt((n + 1) * (n + 1) - m * m);
                terms[at + 4] = (2 * n + 1) / higher;
                terms[at + 5] = Math.sqrt(n * n - m * m) / higher;
            }
        }
    }

    /**
     * Returns the field on geocentric axes.
     *
     * @param ratio the reference radius over the place's
     * @param sinTheta of the colatitude; not zero
     */
    FieldVector field(double decimalYear, double ratio, double sinTheta, double cosTheta, double lonRadians) {
        double years = decimalYear - firstYear;
        double cosLon = Math.cos(lonRadians);
        double sinLon = Math.sin(lonRadians);
        double axial = ratio * cosTheta;
        double radial = ratio * sinTheta;
        double squared = ratio * ratio;
        double cotangent = cosTheta / sinTheta;
        double north = 0;
        double east = 0;
        double down = 0;
        double cosOrder = 1;
        double sinOrder = 0;
        double sectoral = squared;
        int at = 0;
        for (int m = 0; m <= degree; m++) {
            // p is ratio^(n + 2) P(n, m), and slope is its derivative by colatitude.
            double p = sectoral;
            double slope = m * cotangent * sectoral;
            double lowerP = 0;
            double lowerSlope = 0;
            double quadrature = 0;
            for (double weight = m + 1; weight <= degree + 1; weight++, at += STRIDE) {
                double g = terms[at] + years * terms[at + 1];
                double h = terms[at + 2] + years * terms[at + 3];
                double inPhase = g * cosOrder + h * sinOrder;
                north += inPhase * slope;
                quadrature += (g * sinOrder - h * cosOrder) * p;
                down -= weight * inPhase * p;
                double same = terms[at + 4] * axial;
                double lower = terms[at + 5] * squared;
                double higherP = same * p - lower * lowerP;
                double higherSlope = same * slope - (terms[at + 4] * radial * p + lower * lowerSlope);
                lowerP = p;
                lowerSlope = slope;
                p = higherP;
                slope = higherSlope;
            }
            east += m * quadrature;
            sectoral *= radial * sectoralFactors[m];
            double nextCos = cosOrder * cosLon - sinOrder * sinLon;
            sinOrder = sinOrder * cosLon + cosOrder * sinLon;
            cosOrder = nextCos;
        }
        return new FieldVector(north, east / sinTheta, down);
    }
}
