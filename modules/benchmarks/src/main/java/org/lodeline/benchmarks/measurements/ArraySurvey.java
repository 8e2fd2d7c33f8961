package org.lodeline.benchmarks.measurements;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lodeline.geodesy.FieldVector;
import org.lodeline.geodesy.Igrf;
import org.lodeline.testsupport.TargetScore;

/**
 * A simulated square site, written as MagLog .INT files. Its lines are 4 m apart and its rows 0.25 m, and it has one
 * object for each 10,000 readings. With four sensors, 100 million readings cover 25 square kilometres.
 */
final class ArraySurvey {
    private static final double LINE_METRES = 4;
    private static final double ROW_METRES = 0.25;
    private static final double ALTITUDE_METRES = 3;
    private static final double NOISE_NANOTESLA = 0.08;
    /** Beyond this the strongest object's field is under the noise, and is left out. */
    private static final double REACH_METRES = 80;

    private static final int READINGS_PER_OBJECT = 10_000;
    /** Each turn between lines takes two minutes at 10 Hz, and is not logged. */
    private static final int TURN_ROWS = 1200;

    private static final double LON = 3.2;
    private static final double LAT = 53;
    /** The length of a degree there, on WGS 84. */
    private static final double METRES_PER_LON = 67_137.2;

    private static final double METRES_PER_LAT = 111_286.2;
    private static final long START_SECONDS =
            Instant.parse("2024-05-01T08:00:00Z").getEpochSecond();

    private final int sensors;
    private final int lines;
    private final int rowsPerLine;
    private final FieldVector field = Igrf.field((double) START_SECONDS, LON, LAT, 0);
    private final double strength = Math.hypot(Math.hypot(field.east(), field.north()), field.down());
    private final List<BuriedDipole> objects;

    /** An induced dipole, in metres from the site's south-western corner, with its moment in A m^2. */
    private record BuriedDipole(double east, double north, double burial, double moment) {}

    /** A reading is one sensor's. */
    ArraySurvey(long readings, int sensors) {
        this.sensors = sensors;
        double side = Math.sqrt(readings * LINE_METRES * ROW_METRES / sensors);
        lines = (int) Math.round(side / LINE_METRES);
        rowsPerLine = (int) Math.ceil((double) readings / sensors / lines);
        SplittableRandom random = new SplittableRandom(readings);
        objects = Stream.generate(() -> new BuriedDipole(
                        random.nextDouble(10, side - 10),
                        random.nextDouble(10, side - 10),
                        random.nextDouble(2),
                        5 * Math.pow(20, random.nextDouble())))
                .limit(readings / READINGS_PER_OBJECT)
                .toList();
    }

    /** Writes whole lines into files of about so many rows. */
    void write(Path folder, int rowsPerFile) throws IOException {
        Files.createDirectories(folder);
        int perFile = Math.max(1, (int) Math.ceil((double) rowsPerFile / rowsPerLine));
        for (int first = 0; first < lines; first += perFile) {
            try (Writer out = Files.newBufferedWriter(
                    folder.resolve(String.format(Locale.ROOT, "site%04d.INT", first / perFile)))) {
                out.write(ofEachSensor("MAG# SIGNAL# DEPTH#(m) ALTITUDE#(m) ")
                        + "DATE TIME GPS_LON GPS_LAT SHIFT_LON SHIFT_LAT ATARGETS NMAGS "
                        + ofEachSensor("LON_MAG# LAT_MAG# ") + "GPS_QC GPS_HEIGHT LINE LAYBACK(m)\r\n");
                int end = Math.min(lines, first + perFile);
                for (int batch = first; batch < end; batch += 8) {
                    for (String text : IntStream.range(batch, Math.min(end, batch + 8))
                            .parallel()
                            .mapToObj(this::line)
                            .toList()) {
                        out.write(text);
                    }
                }
            }
        }
    }

    private String ofEachSensor(String headings) {
        return IntStream.rangeClosed(1, sensors)
                .mapToObj(sensor -> headings.replace("#", String.valueOf(sensor)))
                .collect(Collectors.joining());
    }

    private String line(int line) {
        Random random = new Random(new SplittableRandom(line).nextLong());
        double phase = 2 * Math.PI * random.nextDouble();
        double errorEast = 0.2 * random.nextGaussian();
        double errorNorth = 0.2 * random.nextGaussian();
        int direction = line % 2 == 0 ? 1 : -1;
        List<BuriedDipole> near = objects.stream()
                .filter(object -> Math.abs(object.east - line * LINE_METRES) < REACH_METRES)
                .toList();
        StringBuilder text = new StringBuilder();
        for (int row = 0; row < rowsPerLine; row++) {
            double north = ROW_METRES * (direction > 0 ? row : rowsPerLine - 1 - row);
            double middle = line * LINE_METRES + 0.4 * Math.sin(north / 23 + phase);
            double altitude = ALTITUDE_METRES + 0.25 * Math.sin(north / 14 + 2 * phase);
            long tenths = (long) line * (rowsPerLine + TURN_ROWS) + row;
            double shared = strength + 6 * Math.sin(tenths / 30_000.0) + direction + 0.15 * Math.sin(north / 2 + phase);
            StringBuilder places = new StringBuilder();
            for (int sensor = 0; sensor < sensors; sensor++) {
                double east = middle + direction * (sensor - (sensors - 1) / 2.0);
                append(
                        text,
                        shared + anomaly(east, north, altitude, near) + NOISE_NANOTESLA * random.nextGaussian(),
                        3);
                append(text, 1200 + random.nextInt(20), 3);
                append(text, 25 - altitude, 3);
                append(text, altitude + 0.02 * random.nextGaussian(), 3);
                appendPlace(places, east + errorEast, north + errorNorth);
            }
            appendTime(text, tenths);
            appendPlace(text, middle, north + 62 * direction);
            appendPlace(text, middle, north + 60 * direction);
            text.append("0 ").append(sensors).append(' ').append(places).append("11 ");
            append(text, 0.7 + 0.05 * random.nextGaussian(), 3);
            text.append(line + 1).append(" 60.00\r\n");
        }
        return text.toString();
    }

    private double anomaly(double east, double north, double altitude, List<BuriedDipole> near) {
        double sum = 4 * Math.sin(east / 31 + north / 47)
                + 9 * Math.sin(east / 83 - north / 59 + 1)
                + 2 * Math.sin(north / 19 - east / 71);
        for (BuriedDipole object : near) {
            double x = east - object.east;
            double y = north - object.north;
            if (Math.abs(y) < REACH_METRES) {
                double z = altitude + object.burial;
                double squared = x * x + y * y + z * z;
                double along = (x * field.east() + y * field.north() - z * field.down()) / strength;
                sum += 100 * object.moment * (3 * along * along / squared - 1) / (squared * Math.sqrt(squared));
            }
        }
        return sum;
    }

    private static void appendPlace(StringBuilder text, double east, double north) {
        append(text, LON + east / METRES_PER_LON, 7);
        append(text, LAT + north / METRES_PER_LAT, 7);
    }

    private static void appendTime(StringBuilder text, long tenths) {
        LocalDateTime time = LocalDateTime.ofEpochSecond(START_SECONDS + tenths / 10, 0, ZoneOffset.UTC);
        int[] parts = {
            time.getMonthValue(),
            time.getDayOfMonth(),
            time.getYear() % 100,
            time.getHour(),
            time.getMinute(),
            time.getSecond()
        };
        for (int i = 0; i < parts.length; i++) {
            text.append(parts[i] / 10).append(parts[i] % 10).append("// ::.".charAt(i));
        }
        text.append(tenths % 10).append("00 ");
    }

    /** The value is positive. A formatter would take ten times as long. */
    private static void append(StringBuilder text, double value, int decimals) {
        long unit = decimals == 3 ? 1000 : 10_000_000;
        long units = Math.round(value * unit);
        text.append(units / unit);
        int point = text.length();
        text.append(unit + units % unit).append(' ').setCharAt(point, '.');
    }

    /** Returns the rows of a targets.csv, in the site's metres. */
    static List<TargetScore.Point> picksOf(String targets) {
        return TargetScore.read(
                targets, (lon, lat) -> new double[] {(lon - LON) * METRES_PER_LON, (lat - LAT) * METRES_PER_LAT});
    }

    /** Says how many objects a targets.csv has within a metre, and how many other rows. */
    String score(String targets) {
        List<TargetScore.Point> picks = picksOf(targets);
        long found = objects.stream()
                .filter(object -> picks.stream()
                        .anyMatch(pick -> Math.abs(pick.east() - object.east) < 1
                                && Math.hypot(pick.east() - object.east, pick.north() - object.north) < 1))
                .count();
        return String.format(
                Locale.ROOT,
                "%,d targets; %,d of the %,d objects have one within 1 m",
                picks.size(),
                found,
                objects.size());
    }
}
