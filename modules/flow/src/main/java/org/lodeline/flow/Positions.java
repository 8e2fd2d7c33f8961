package org.lodeline.flow;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lodeline.geodesy.Coordinates;
import org.lodeline.geodesy.Crs;
import org.lodeline.numerics.Bounds;
import org.lodeline.numerics.Statistics;
import org.lodeline.numerics.Track;
import org.lodeline.survey.Channel;
import org.lodeline.survey.Channels;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Numbers;
import org.lodeline.survey.Table;

/** Gives readings both kinds of position, in the survey's coordinate system. */
final class Positions {
    /** UTM is true to 0.1% in its zone, and national grids to about the same. */
    private static final double TOLERABLE_SCALE_ERROR = 0.01;

    /** No survey has a fix at exactly 0, 0 unless the rest of it is this near. */
    private static final double NULL_FIX_DEGREES = 1;

    private Positions() {}

    /** Returns a system, or fails as bad usage. */
    static Crs crs(String code) {
        try {
            return Crs.of(code);
        } catch (IllegalArgumentException e) {
            throw new UsageException("--crs: " + e.getMessage(), e);
        }
    }

    static boolean isGeographic(Table table) {
        return hasAny(table, Channels.LON, Channels.LAT);
    }

    static boolean isProjected(Table table) {
        return hasAny(table, Channels.EASTING, Channels.NORTHING);
    }

    private static boolean hasAny(Table table, String x, String y) {
        return table.has(x, y) && !Bounds.of(table.numbers(x), table.numbers(y)).isEmpty();
    }

    /** Returns the UTM zone at the median position, which bad fixes and 180 degrees do not upset. */
    static String utmCode(Table table) {
        double[] lons = table.numbers(Channels.LON);
        double east = Statistics.median(
                Arrays.stream(lons).map(lon -> Math.sin(Math.toRadians(lon))).toArray());
        double north = Statistics.median(
                Arrays.stream(lons).map(lon -> Math.cos(Math.toRadians(lon))).toArray());
        return Crs.utmCode(Math.toDegrees(Math.atan2(east, north)), Statistics.median(table.numbers(Channels.LAT)));
    }

    /** Returns the table with a file's own eastings and northings set aside as _raw. */
    static Table keepingRaw(Table table) {
        return new Table(table.channels().stream()
                .map(channel -> List.of(Channels.EASTING, Channels.NORTHING).contains(channel.name())
                        ? channel.renamed(channel.name() + Channels.RAW)
                        : channel)
                .toList());
    }

    /** Sets each sensor's easting and northing from its longitude and latitude. */
    static Table projected(Table table, Crs crs, String source, Feedback feedback) {
        Table result = table;
        for (int sensor : sensors(table, Channels.LON, Channels.LAT)) {
            double[] lons = table.numbers(Channels.ofSensor(Channels.LON, sensor));
            double[] lats = table.numbers(Channels.ofSensor(Channels.LAT, sensor));
            dropNullFixes(lons, lats, source, feedback);
            Coordinates grid = crs.project(lons, lats);
            long lost = IntStream.range(0, lons.length)
                    .filter(i -> Double.isFinite(lons[i] + lats[i]) && Double.isNaN(grid.x()[i]))
                    .count();
            if (lost > 0 && Bounds.of(grid.x(), grid.y()).isEmpty()) {
                throw new DataException(
                        source + ": its positions are outside " + crs + "; choose a CRS that covers them");
            }
            if (lost > 0) {
                feedback.warn(source
                        + ": "
                        + Numbers.count(lost, "position")
                        + " too far outside "
                        + crs
                        + " got no easting or northing.");
            }
            warnOfDistortion(crs, lons, lats, feedback);
            result = result.with(
                    Channel.ofNumbers(Channels.ofSensor(Channels.EASTING, sensor), Channels.METRES, grid.x()),
                    Channel.ofNumbers(Channels.ofSensor(Channels.NORTHING, sensor), Channels.METRES, grid.y()));
        }
        return result;
    }

    /** Sets each sensor's longitude and latitude from its easting and northing. */
    static Table unprojected(Table table, Crs crs) {
        Table result = table;
        for (int sensor : sensors(table, Channels.EASTING, Channels.NORTHING)) {
            Coordinates geographic = crs.unproject(
                    table.numbers(Channels.ofSensor(Channels.EASTING, sensor)),
                    table.numbers(Channels.ofSensor(Channels.NORTHING, sensor)));
            result = result.with(
                    Channel.ofNumbers(Channels.ofSensor(Channels.LON, sensor), Channels.DEGREES, geographic.x()),
                    Channel.ofNumbers(Channels.ofSensor(Channels.LAT, sensor), Channels.DEGREES, geographic.y()));
        }
        return result;
    }

    /** Gives a table whose eastings and northings are in one system both kinds of position in another. */
    static Table converted(Table table, Crs from, Crs to, String source, Feedback feedback) {
        Table geographic = unprojected(table, from);
        return from.code().equals(to.code()) ? geographic : projected(keepingRaw(geographic), to, source, feedback);
    }

    private static List<Integer> sensors(Table table, String x, String y) {
        return table.sensorChannels(x).stream()
                .map(Channels::sensorOf)
                .filter(sensor -> table.has(Channels.ofSensor(y, sensor)))
                .toList();
    }

    private static void warnOfDistortion(Crs crs, double[] lons, double[] lats, Feedback feedback) {
        int stride = Math.max(1, lons.length / 20);
        if (IntStream.iterate(0, i -> i < lons.length, i -> i + stride)
                .anyMatch(i -> Math.abs(crs.scaleAt(lons[i], lats[i]) - 1) > TOLERABLE_SCALE_ERROR)) {
            feedback.warn("Distances in "
                    + crs
                    + " are more than 1% off in parts of the survey; choose another system with --crs.");
        }
    }

    /** Receivers write 0, 0 when they have no fix. */
    private static void dropNullFixes(double[] lons, double[] lats, String source, Feedback feedback) {
        int[] zeros = IntStream.range(0, lons.length)
                .filter(i -> lons[i] == 0 && lats[i] == 0)
                .toArray();
        if (zeros.length > 0
                && IntStream.range(0, lons.length)
                                .map(i -> Math.hypot(lons[i], lats[i]) < NULL_FIX_DEGREES ? 1 : 0)
                                .sum()
                        == zeros.length) {
            Arrays.stream(zeros).forEach(i -> lons[i] = Double.NaN);
            feedback.warn(
                    source + ": " + Numbers.count(zeros.length, "position") + " at 0, 0 got no easting or northing.");
        }
    }

    /** Returns whether eastings and northings look like degrees: in their range, and under a millimetre apart. */
    static boolean lookLikeDegrees(Track track) {
        Bounds area = track.bounds();
        return area.west() >= -180
                && area.east() <= 360
                && area.south() >= -90
                && area.north() <= 90
                && track.medianStep() < 1e-3;
    }
}
