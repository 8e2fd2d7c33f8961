package org.lodeline.application.ui;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.Locale;
import java.util.Random;

/**
 * A walked field on a local grid, 40 m by 50 m, with a vertical gradiometer and a base station. It has a buried dyke
 * and three objects, a diurnal swing and a heading error. A car passes the base while one line is walked.
 */
final class SimulatedField {
    static final Instant START = Instant.parse("2025-04-08T09:00:00Z");
    static final int LINES = 41;
    static final int SECONDS_PER_LINE = 60;

    /** The car is at the base in the middle of this line, whose easting is its number. */
    static final int CAR_LINE = 30;

    static final double CAR_NANOTESLA = 8;
    private static final double INCLINATION = Math.toRadians(65);

    /** Easting, northing, depth and moment in A m^2. */
    private static final double[][] OBJECTS = {{9, 38, 1.2, 3}, {22, 9, 0.8, 1.2}, {35, 42, 1.6, 5}};

    private SimulatedField() {}

    /** Writes field.csv and base.csv into a new folder. */
    static Path write(Path folder) throws IOException {
        Random random = new Random(7);
        StringBuilder walk =
                new StringBuilder("line,time,easting,northing,total_field,total_field_2,altitude,altitude_2\n");
        for (int line = 0; line < LINES; line++) {
            for (int step = 0; step <= 250; step++) {
                double seconds = line * SECONDS_PER_LINE + 0.2 * step;
                double east = line + 0.04 * Math.sin(step / 17.0 + line);
                double north = 0.2 * (line % 2 == 0 ? step : 250 - step);
                double common = 48_000 + diurnal(seconds) + (line % 2 == 0 ? 1.5 : -1.5);
                walk.append(String.format(
                        Locale.ROOT,
                        "%d,%s,%.3f,%.2f,%.2f,%.2f,1.4,0.5\n",
                        line,
                        START.plusMillis(Math.round(1000 * seconds)),
                        east,
                        north,
                        common + anomaly(east, north, 1.4) + 0.08 * random.nextGaussian(),
                        common + anomaly(east, north, 0.5) + 0.08 * random.nextGaussian()));
            }
        }
        StringBuilder base = new StringBuilder("time,total_field\n");
        for (int seconds = -300; seconds <= LINES * SECONDS_PER_LINE + 300; seconds += 2) {
            double car = CAR_NANOTESLA * Math.exp(-Math.pow((seconds - CAR_LINE * SECONDS_PER_LINE - 25) / 14.0, 2));
            base.append(String.format(
                    Locale.ROOT,
                    "%s,%.2f\n",
                    START.plusSeconds(seconds),
                    47_950 + diurnal(seconds) + car + 0.03 * random.nextGaussian()));
        }
        Files.createDirectories(folder);
        Files.writeString(folder.resolve("field.csv"), walk);
        Files.writeString(folder.resolve("base.csv"), base);
        return folder;
    }

    private static double diurnal(double seconds) {
        return 5 * Math.sin(seconds / 1100) + 0.5 * Math.sin(seconds / 170);
    }

    private static double anomaly(double east, double north, double height) {
        double sum = Arrays.stream(OBJECTS)
                .mapToDouble(object -> dipole(east - object[0], north - object[1], height + object[2], object[3]))
                .sum();
        for (double along = -30; along <= 70; along += 0.5) {
            sum += dipole(east - along, north - 14 - 0.42 * along, height + 2, 0.5);
        }
        return sum;
    }

    private static double dipole(double east, double north, double above, double moment) {
        double squared = east * east + north * north + above * above;
        double along = north * Math.cos(INCLINATION) - above * Math.sin(INCLINATION);
        return 100 * moment * (3 * along * along / squared - 1) / Math.pow(squared, 1.5);
    }
}
