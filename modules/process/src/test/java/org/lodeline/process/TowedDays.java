package org.lodeline.process;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.lodeline.geodesy.Coordinates;
import org.lodeline.geodesy.Crs;
import org.lodeline.geodesy.FieldVector;
import org.lodeline.geodesy.Igrf;
import org.lodeline.testsupport.Csv;

/** A small towed survey in four days of two lines each. The logs have the vessel's positions, and name no lines. */
final class TowedDays {
    static final int DAYS = 4;
    static final double LAYBACK_METRES = 20;
    static final Crs CRS = Crs.of("EPSG:32631");
    static final double WEST = 500_000;
    static final double SOUTH = 5_870_000;

    /** East and north of the site's corner, and the moment in A m2. One lies under each day's lines. */
    static final List<double[]> OBJECTS = List.of(
            new double[] {1, 30, 20}, new double[] {11.5, 62, 40}, new double[] {23, 35, 60}, new double[] {33, 68, 30
            });

    private static final Instant START = Instant.parse("2024-05-01T08:00:00Z");
    private static final int READINGS = 200;
    private static final double STEP_METRES = 0.5;
    private static final double ALTITUDE_METRES = 3;
    private static final double BURIAL_METRES = 1;

    private TowedDays() {}

    /** Returns the time of a reading. Days, lines and readings count from 1. */
    static Instant timeOf(int day, int line, int reading) {
        return START.plusSeconds(86_400L * (day - 1) + 300L * (line - 1)).plusMillis(250L * (reading - 1));
    }

    /** Writes a day's log into a folder, with its first so many lines. */
    static Path write(Path folder, int day, int lines) throws IOException {
        Random random = new Random(day);
        StringBuilder text = new StringBuilder("time,lon,lat,total_field,altitude,depth\n");
        for (int line = 1; line <= lines; line++) {
            double east = 5 * (2 * (day - 1) + line - 1);
            int direction = line == 1 ? 1 : -1;
            for (int reading = 1; reading <= READINGS; reading++) {
                double north = STEP_METRES * (direction > 0 ? reading - 1 : READINGS - reading);
                Coordinates vessel = degrees(east, north + direction * LAYBACK_METRES);
                Instant time = timeOf(day, line, reading);
                FieldVector main = Igrf.field((double) time.getEpochSecond(), vessel.x()[0], vessel.y()[0], 0);
                double field = main.total() + anomaly(east, north, main) + 0.05 * random.nextGaussian();
                text.append(String.format(
                        Locale.ROOT, "%s,%.9f,%.9f,%.3f,3,12%n", time, vessel.x()[0], vessel.y()[0], field));
            }
        }
        return Files.writeString(Files.createDirectories(folder).resolve("day" + day + ".csv"), text);
    }

    static Path write(Path folder, int day) throws IOException {
        return write(folder, day, 2);
    }

    static Coordinates degrees(double east, double north) {
        return CRS.unproject(new double[] {WEST + east}, new double[] {SOUTH + north});
    }

    /** Returns a row of a table with longitudes and latitudes as metres east and north of the site's corner. */
    static double[] metres(Csv table, int row) {
        Coordinates grid =
                CRS.project(new double[] {table.numbers("lon")[row]}, new double[] {table.numbers("lat")[row]});
        return new double[] {grid.x()[0] - WEST, grid.y()[0] - SOUTH};
    }

    /** Returns the row of the target that lies within a metre of an object, or -1. */
    static int rowOf(int object, Csv targets) {
        for (int row = 0; row < targets.texts("id").size(); row++) {
            double[] place = metres(targets, row);
            if (Math.hypot(place[0] - OBJECTS.get(object)[0], place[1] - OBJECTS.get(object)[1]) < 1) {
                return row;
            }
        }
        return -1;
    }

    private static double anomaly(double east, double north, FieldVector main) {
        double sum = 0;
        for (double[] object : OBJECTS) {
            double x = east - object[0];
            double y = north - object[1];
            double z = ALTITUDE_METRES + BURIAL_METRES;
            double squared = x * x + y * y + z * z;
            double along = (x * main.east() + y * main.north() - z * main.down()) / main.total();
            sum += 100 * object[2] * (3 * along * along / squared - 1) / (squared * Math.sqrt(squared));
        }
        return sum;
    }
}
