package org.lodeline.picking.fit;

import java.util.ArrayList;
import java.util.List;
import org.lodeline.numerics.Track;

/** One line as it was read. */
public final class LineReadings {
    final String name;
    final double[] seabed;
    final List<Sensor> sensors = new ArrayList<>();

    /** What one sensor read. */
    static final class Sensor {
        final int number;
        final Track track;
        final double[] altitudes;
        final double[] values;

        Sensor(int number, Track track, double[] altitudes, double[] values) {
            this.number = number;
            this.track = track;
            this.altitudes = altitudes;
            this.values = values;
        }

        boolean has(int row) {
            return Double.isFinite(values[row] + altitudes[row] + track.easting(row) + track.northing(row));
        }
    }

    /** Takes the seabed's height at each reading above any level, NaN where it is not known. */
    public LineReadings(String name, double[] seabed) {
        this.name = name;
        this.seabed = seabed.clone();
    }

    /** Adds a sensor's heights above the seabed or ground, and its values, NaN where they are not to be used. */
    public void add(int sensor, Track track, double[] altitudes, double[] values) {
        sensors.add(new Sensor(sensor, track, altitudes.clone(), values.clone()));
    }
}
