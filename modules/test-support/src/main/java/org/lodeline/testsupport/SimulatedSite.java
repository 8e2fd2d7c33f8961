package org.lodeline.testsupport;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A simulated survey with known objects, written as a table. It shares no code with the product. Its readings have
 * geology, drift, heading error, swell, spikes and white noise, and its positions and altitudes have errors.
 */
public final class SimulatedSite {
    private static final double METRES_PER_DEGREE = 111_319.49;
    private static final double ECCENTRICITY_SQUARED = 0.00669438;
    /** The first reading's time. */
    public static final Instant START = Instant.parse("2024-05-01T08:00:00Z");

    private static final int WAVES = 40;

    public final List<Source> objects = new ArrayList<>();
    private final List<Source> scenery = new ArrayList<>();
    private final SitePlan plan;
    private final Random random;
    private final double[] field;
    private final double[][] geology;
    private final double azimuth;

    /**
     * A dipole, in metres east and north of the site's middle, with its moment in A m^2. It keeps the range of its
     * anomaly.
     */
    public static final class Source {
        public final double east;
        public final double north;
        public final double burial;
        private final double[] moment;
        private double least;
        private double most;

        Source(double east, double north, double burial, double[] moment) {
            this.east = east;
            this.north = north;
            this.burial = burial;
            this.moment = moment;
        }

        public double moment() {
            return Math.sqrt(dot(moment, moment));
        }

        /** Returns the range in nT of its own anomaly over the readings that have been written. */
        public double peakToPeak() {
            return most - least;
        }
    }

    /** Takes the main field in nT: east, north and up. */
    public SimulatedSite(SitePlan plan, double... field) {
        this.plan = plan;
        this.field = field.clone();
        random = new Random(new SplittableRandom(plan.seed).nextLong());
        azimuth = Math.PI * random.nextDouble();
        geology = IntStream.range(0, WAVES)
                .mapToObj(i -> {
                    double wavelength = plan.geologyMetres * Math.pow(6, random.nextDouble());
                    double heading = 2 * Math.PI * random.nextDouble();
                    return new double[] {
                        2 * Math.PI / wavelength * Math.sin(heading),
                        2 * Math.PI / wavelength * Math.cos(heading),
                        2 * Math.PI * random.nextDouble(),
                        plan.geologyNanotesla
                                * Math.pow(wavelength / plan.geologyMetres / 3, 1.5)
                                * Math.sqrt(2.0 / WAVES)
                    };
                })
                .toArray(double[][]::new);
        double scale = Math.pow(plan.altitude / 3.5, 2);
        for (int tries = 0; objects.size() < plan.objects && tries < 100 * plan.objects; tries++) {
            double[] place = onMap(
                    (random.nextDouble() - 0.5) * (plan.lines - 3) * plan.spacing,
                    (random.nextDouble() - 0.5) * (plan.length - 8 * plan.altitude));
            // Every seventh object is one of a close pair.
            if (objects.size() % 7 == 6) {
                Source partner = objects.get(objects.size() - 1);
                double turn = 2 * Math.PI * random.nextDouble();
                double apart = (1.2 + random.nextDouble()) * Math.max(plan.altitude, 0.7 * plan.spacing);
                place = new double[] {partner.east + apart * Math.sin(turn), partner.north + apart * Math.cos(turn)};
            } else if (isNear(place, 3 * Math.max(plan.altitude, 0.7 * plan.spacing))) {
                continue;
            }
            plant(
                    place[0],
                    place[1],
                    Math.min(2, plan.altitude) * random.nextDouble(),
                    scale * 1.5 * Math.pow(60, random.nextDouble()),
                    0.6);
        }
    }

    private boolean isNear(double[] place, double metres) {
        return objects.stream().anyMatch(other -> Math.hypot(other.east - place[0], other.north - place[1]) < metres);
    }

    /** Adds an object whose moment is along the field, plus a remanent share in any direction. */
    public void plant(double east, double north, double burial, double induced, double remanentShare) {
        objects.add(new Source(
                east,
                north,
                burial,
                IntStream.range(0, 3)
                        .mapToDouble(k -> induced
                                * (field[k] / Math.sqrt(dot(field, field))
                                        + remanentShare * random.nextGaussian() / Math.sqrt(3)))
                        .toArray()));
    }

    /** Adds a row of dipoles half a metre apart that is no object, with a moment per metre along the field. */
    public void lay(DoubleFunction<double[]> path, double lengthMetres, double burial, double perMetre) {
        for (double along = -lengthMetres / 2; along <= lengthMetres / 2; along += 0.5) {
            double[] place = path.apply(along);
            scenery.add(new Source(
                    place[0],
                    place[1],
                    burial,
                    Arrays.stream(field)
                            .map(part -> 0.5 * perMetre * part / Math.sqrt(dot(field, field)))
                            .toArray()));
        }
    }

    /** Returns east and north for a place to the right of the middle line, and along it. */
    public double[] onMap(double right, double along) {
        return new double[] {
            right * Math.cos(azimuth) + along * Math.sin(azimuth), along * Math.cos(azimuth) - right * Math.sin(azimuth)
        };
    }

    /** Returns the longitude and latitude of a place. */
    public double[] degrees(double east, double north) {
        double w = Math.sqrt(1 - ECCENTRICITY_SQUARED * Math.pow(Math.sin(Math.toRadians(plan.lat)), 2));
        return new double[] {
            plan.lon + east * w / METRES_PER_DEGREE / Math.cos(Math.toRadians(plan.lat)),
            plan.lat + north * w * w * w / METRES_PER_DEGREE / (1 - ECCENTRICITY_SQUARED)
        };
    }

    /** Returns east and north for a longitude and latitude. */
    public double[] metres(double lon, double lat) {
        double[] unit = degrees(1, 1);
        return new double[] {(lon - plan.lon) / (unit[0] - plan.lon), (lat - plan.lat) / (unit[1] - plan.lat)};
    }

    /** Writes the readings as CSV. */
    public Path write(Path file) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("line,time"
                    + IntStream.range(0, plan.sensors.size())
                            .mapToObj(sensor ->
                                    ",lon#,lat#,altitude#,anomaly#".replace("#", sensor == 0 ? "" : "_" + (sensor + 1)))
                            .collect(Collectors.joining())
                    + "\n");
            for (int line = 0; line < plan.lines; line++) {
                if (!plan.missingLines.contains(line)) {
                    writeLine(line, out);
                }
            }
        }
        return file;
    }

    private void writeLine(int line, Writer out) throws IOException {
        double step = plan.altitude / 17;
        int count = (int) (plan.length / step);
        double direction = line % 2 == 0 ? 1 : -1;
        DoubleUnaryOperator steering = wander(0.12 * Math.min(plan.spacing, 2.5 * plan.altitude), 150);
        DoubleUnaryOperator flying = wander(0.07 * plan.altitude, 90);
        DoubleUnaryOperator errorAcross = wander(plan.navigation, 120);
        DoubleUnaryOperator errorAlong = wander(plan.navigation, 120);
        DoubleUnaryOperator swell = wander(2 * plan.noise, 4 * plan.altitude);
        int spike = random.nextInt(count);
        double offset = (line - (plan.lines - 1) / 2.0) * plan.spacing;
        List<Source> near = objects.stream()
                .filter(source -> Math.abs(source.east * Math.cos(azimuth) - source.north * Math.sin(azimuth) - offset)
                        < 30 * plan.altitude)
                .toList();
        for (int i = 0; i < count; i++) {
            double along = direction * (i * step - plan.length / 2);
            long tenths = (long) line * (count + 900) + i;
            double shared = 6 * Math.sin(tenths / 30_000.0)
                    + direction
                    + swell.applyAsDouble(along)
                    + (i == spike ? 200 * random.nextGaussian() : 0);
            StringBuilder row = new StringBuilder((line + 1) + "," + START.plusMillis(100 * tenths));
            for (SitePlan.Mount mount : plan.sensors) {
                double right = offset + steering.applyAsDouble(along) + direction * mount.starboard();
                double altitude = plan.altitude + flying.applyAsDouble(along) + mount.up();
                double[] logged =
                        onMap(right + errorAcross.applyAsDouble(along), along + errorAlong.applyAsDouble(along));
                double[] degrees = degrees(logged[0], logged[1]);
                row.append(',')
                        .append(Math.rint(degrees[0] * 1e8) / 1e8)
                        .append(',')
                        .append(Math.rint(degrees[1] * 1e8) / 1e8)
                        .append(',')
                        .append(Math.rint(100 * (altitude + 0.01 * plan.altitude * random.nextGaussian())) / 100)
                        .append(',')
                        .append(Math.rint(1000
                                        * (anomaly(onMap(right, along), altitude, near)
                                                + shared
                                                + plan.noise * random.nextGaussian()))
                                / 1000);
            }
            out.write(row.append('\n').toString());
        }
    }

    /** Returns a smooth random function of distance, with a standard deviation and waves of about a length. */
    private DoubleUnaryOperator wander(double sigma, double metres) {
        double[][] waves = IntStream.range(0, 4)
                .mapToObj(i -> new double[] {
                    2 * Math.PI / metres * Math.pow(2, 1.6 * random.nextDouble() - 0.8),
                    2 * Math.PI * random.nextDouble()
                })
                .toArray(double[][]::new);
        return along -> sigma
                * Math.sqrt(0.5)
                * Arrays.stream(waves)
                        .mapToDouble(wave -> Math.sin(wave[0] * along + wave[1]))
                        .sum();
    }

    private double anomaly(double[] place, double altitude, List<Source> near) {
        double[] sum = field.clone();
        double strength = Math.sqrt(dot(field, field));
        for (List<Source> sources : List.of(near, scenery)) {
            for (Source source : sources) {
                double[] offset = {place[0] - source.east, place[1] - source.north, altitude + source.burial};
                double squared = dot(offset, offset);
                double radial = 3 * dot(source.moment, offset) / squared;
                double scale = 100 / (squared * Math.sqrt(squared));
                double own = 0;
                for (int k = 0; k < 3; k++) {
                    double part = scale * (radial * offset[k] - source.moment[k]);
                    sum[k] += part;
                    own += part * field[k] / strength;
                }
                source.least = Math.min(source.least, own);
                source.most = Math.max(source.most, own);
            }
        }
        return Math.sqrt(dot(sum, sum))
                - strength
                + Arrays.stream(geology)
                        .mapToDouble(wave -> wave[3] * Math.sin(wave[0] * place[0] + wave[1] * place[1] + wave[2]))
                        .sum();
    }

    private static double dot(double[] one, double[] other) {
        return one[0] * other[0] + one[1] * other[1] + one[2] * other[2];
    }
}
