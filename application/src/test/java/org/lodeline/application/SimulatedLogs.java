package org.lodeline.application;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleFunction;

/**
 * Writes a voyage's raw logs, as loggers on one drifting computer would. Each reading's field tells its number, so that
 * it can be matched with the truth whatever time it is given.
 */
final class SimulatedLogs {
    static final String DEPTH_COEFFICIENTS = "0.064255,-2.55";
    static final double DRIFT = 60e-6;

    private static final double SET_BACK_SECONDS = 120;
    private static final double FIELD = 23_000;
    private static final double READING_SECONDS = 0.2;

    private final SimulatedVoyage voyage;
    private final Instant start;
    private final double seconds;
    private final double secondsAhead;
    private final Path folder;
    private final Random random;
    private double setBackAt = Double.POSITIVE_INFINITY;

    SimulatedLogs(Path folder, Instant start, double hours, double hoursAhead, long seed) {
        this.folder = folder;
        this.start = start;
        seconds = 3600 * hours;
        secondsAhead = 3600 * hoursAhead + 2.35;
        voyage = new SimulatedVoyage(seconds);
        random = new Random(seed);
    }

    /** Returns the seconds after the start at which a field was read. */
    static double secondsOf(double field) {
        return READING_SECONDS * Math.rint((field - FIELD) * 1000);
    }

    /** Has the computer's clock set back by two minutes, some seconds after the start. */
    void setClockBackAt(double time) {
        setBackAt = time;
    }

    SimulatedVoyage voyage() {
        return voyage;
    }

    /** Writes a SeaSpy, whose own clock is wrong too, and a receiver, each in its folder of hourly files. */
    void writeGLog() throws IOException {
        gLog("mag", READING_SECONDS, 0.04, time -> {
            LocalDateTime own = clock(secondsAhead - 77.7 + time);
            return format(
                    "*%ty.%<tj/%<tT.%d F:%010.3f S:178 D:%+06.1fm A:004.02m L0 0149ms Q:99     ",
                    own,
                    own.getNano() / 100_000_000,
                    field(time),
                    voyage.at(time).depth());
        });
        gLog("gps", 1, 0.03, this::fix);
        writeVessel();
    }

    /** Writes a G-882 and a receiver as MagLog does. */
    void writeMagLog() throws IOException {
        magLog(
                "day.MAG",
                READING_SECONDS,
                time -> format(
                        "$ %.3f,1204,%04d,0659",
                        field(time), Math.round((voyage.at(time).depth() + 2.55) / 0.064255)));
        magLog("day.GPS", 1, this::fix);
        writeVessel();
    }

    /** Writes a USBL at the antenna, whose fixes have a metre of noise, and of which some are wild. */
    void writeUsbl() throws IOException {
        gLog("usbl", 2, 0.01, time -> {
            SimulatedVoyage.Moment now = voyage.at(time);
            double noise = random.nextInt(20) == 0 ? 25 : 1;
            double east = now.fish().east() - now.antenna().east() + noise * random.nextGaussian();
            double north = now.fish().north() - now.antenna().north() + noise * random.nextGaussian();
            double bearing = Math.atan2(east, north) - Math.toRadians(now.heading());
            double range = Math.hypot(east, north);
            return format(
                    "1 %tT %.0f %.1f %.1f %.1f %.1f %.1f 0.0",
                    clock(time),
                    now.heading(),
                    (Math.toDegrees(bearing) + 720) % 360,
                    Math.hypot(range, now.depth()),
                    range * Math.sin(bearing),
                    range * Math.cos(bearing),
                    now.depth());
        });
    }

    /** Writes a line log to the minute, on the computer's clock. */
    Path writeLineLog() throws IOException {
        StringBuilder text = new StringBuilder();
        double cycle = SimulatedVoyage.LINE_SECONDS + SimulatedVoyage.TURN_SECONDS;
        for (int line = 0; (line + 1) * cycle <= seconds; line++) {
            text.append(format(
                    "%1$tY/%1$tm/%1$td\tL %2$02d\t%1$tR\t%3$tR\t%4$.0f\t%2$d\r\n",
                    clock(secondsAhead + line * cycle),
                    line + 1,
                    clock(secondsAhead + line * cycle + SimulatedVoyage.LINE_SECONDS),
                    SimulatedVoyage.course(line * cycle + 1) % 360));
        }
        return Files.writeString(folder.resolve("lines.txt"), text);
    }

    private void writeVessel() throws IOException {
        gLog(
                "gyro",
                0.5,
                0.01,
                time -> nmea(format("HEHDT,%.1f,T", voyage.at(time).heading())));
        gLog(
                "cable",
                1,
                0.01,
                time -> format("+%04dm", Math.round(voyage.at(time).cable())));
        gLog(
                "mru",
                0.2,
                0.01,
                time -> format(
                        ":003D51 % 05dU% 05d % 05d",
                        Math.round(100 * voyage.at(time).heave()),
                        Math.round(100 * voyage.at(time).roll()),
                        Math.round(100 * voyage.at(time).pitch())));
        gLog(
                "tide",
                300,
                0.01,
                time -> format("%%%tT,%<tm-%<td-%<tY,%+06.2f,13.03V,00017&", clock(time), Math.sin(time / 7000)));
    }

    /**
     * The fixes have 0.15 m of noise. Every 1,100 s there are a short and a long gap, a wild fix and a lasting jump.
     */
    private String fix(double time) {
        double phase = time % 1100;
        if ((phase > 200 && phase < 207) || (phase > 650 && phase < 690)) {
            return "";
        }
        double jump = phase == 400 ? 35 : phase > 900 && phase < 915 ? -12 : 0;
        SimulatedVoyage.Place truth = voyage.at(time).antenna();
        SimulatedVoyage.Place place = new SimulatedVoyage.Place(
                truth.east() + jump + 0.15 * random.nextGaussian(),
                truth.north() + jump / 2 + 0.15 * random.nextGaussian());
        return nmea(format(
                "GPGGA,%tH%<tM%<tS.00,%02d%09.6f,S,%03d%09.6f,W,2,09,0.9,8.1,M,21.0,M,,",
                clock(time), (int) -place.lat(), -place.lat() % 1 * 60, (int) -place.lon(), -place.lon() % 1 * 60));
    }

    private static double field(double time) {
        return FIELD + Math.rint(time / READING_SECONDS) / 1000;
    }

    private void gLog(String device, double step, double jitter, DoubleFunction<String> message) throws IOException {
        Map<Path, StringBuilder> files = new LinkedHashMap<>();
        Path file = folder;
        int hour = -1;
        for (int i = 0; i * step <= seconds; i++) {
            LocalDateTime stamp = stamp(i * step, jitter);
            if (stamp.getHour() != hour) {
                hour = stamp.getHour();
                file = Files.createDirectories(folder.resolve(device))
                        .resolve(format("%tY%<tm%<td_%<tH%<tM%<tS.log", stamp));
            }
            String text = message.apply(i * step);
            files.computeIfAbsent(file, any -> new StringBuilder())
                    .append(
                            text.isEmpty()
                                    ? ""
                                    : format("~%08d,%s\r\n", stamp.toLocalTime().toNanoOfDay() / 1_000_000, text));
        }
        for (Map.Entry<Path, StringBuilder> one : files.entrySet()) {
            Files.writeString(one.getKey(), one.getValue());
        }
    }

    private void magLog(String name, double step, DoubleFunction<String> message) throws IOException {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i * step <= seconds; i++) {
            String own = message.apply(i * step);
            text.append(own.isEmpty() ? "" : format("%s  %tD %<tT.%<tL\r\n", own, stamp(i * step, 0.03)));
        }
        Files.writeString(Files.createDirectories(folder).resolve(name), text);
    }

    private LocalDateTime stamp(double time, double jitter) {
        return clock(secondsAhead
                - (time > setBackAt ? SET_BACK_SECONDS : 0)
                + time * (1 + DRIFT)
                + 0.01
                + jitter * random.nextDouble());
    }

    private LocalDateTime clock(double secondsAfterStart) {
        return LocalDateTime.ofInstant(start.plusMillis(Math.round(1000 * secondsAfterStart)), ZoneOffset.UTC);
    }

    private static String nmea(String body) {
        return format("$%s*%02X", body, body.chars().reduce(0, (sum, letter) -> sum ^ letter));
    }

    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
