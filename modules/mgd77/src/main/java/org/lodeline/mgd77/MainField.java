package org.lodeline.mgd77;

import org.lodeline.geodesy.Igrf;

/** IGRF's strength at sea level along a cruise. */
public final class MainField {
    private MainField() {}

    /** Returns it in nT at each record; NaN where there is no position, or no time within the model. */
    public static double[] along(double[] times, double[] lons, double[] lats) {
        double[] strengths = new double[times.length];
        for (int row = 0; row < times.length; row++) {
            strengths[row] = Igrf.covers(times[row]) && Math.abs(lats[row]) <= 90
                    ? Igrf.field(times[row], lons[row], lats[row], 0).total()
                    : Double.NaN;
        }
        return strengths;
    }
}
