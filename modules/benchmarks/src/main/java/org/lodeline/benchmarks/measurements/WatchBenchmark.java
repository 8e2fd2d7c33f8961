package org.lodeline.benchmarks.measurements;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.lodeline.benchmarks.Bench;
import org.lodeline.numerics.Statistics;
import org.lodeline.testsupport.Lodeline;

/**
 * Feeds the demo's logs to a watch, and times each object from the end of the line that first shows it to its row in
 * targets.csv. The survey took over three hours, so only the end of each line is written at its true pace, and a turn
 * lasts only until the watch is idle. An update of the rest of the line has thus just begun when it ends, which is the
 * worst case.
 */
public final class WatchBenchmark {
    private static final int ROWS_PER_SECOND = 10;
    private static final int PACED_SECONDS = 1;

    /** The watch rests for this long after an update of the survey. */
    private static final int REST_SECONDS = 5;

    private static final int TICKS_PER_SECOND = 8;
    private static final double MAX_WAIT_SECONDS = 300;

    /** A row is an object's if it is within a line spacing of it, or for the wreck within its length. */
    private static final double ITEM_METRES = 5;

    private static final double WRECK_METRES = 18;

    private final Bench bench;
    private final Process watch;
    private final double[] eastings;
    private final double[] northings;

    /** When each object was first seen in the file; NaN until then. */
    private final double[] seenSeconds;

    private WatchBenchmark(Bench bench, Process watch, String truth) {
        this.bench = bench;
        this.watch = watch;
        eastings = Lodeline.column(truth, "easting");
        northings = Lodeline.column(truth, "northing");
        seenSeconds = new double[eastings.length];
        Arrays.fill(seenSeconds, Double.NaN);
    }

    public static void run(Bench bench) throws IOException {
        bench.output("lodeline demo --out demo --no-window && mkdir logs");
        List<String> logs = bench.output("ls demo/raw");
        Process watch = bench.start("exec lodeline process logs --out out --utc-offset 0 --watch > watch.txt");
        try {
            new WatchBenchmark(bench, watch, Files.readString(bench.file("demo/simulated-truth.csv"))).measure(logs);
        } finally {
            watch.destroy();
            watch.onExit().join();
        }
        Bench.print(
                "The watch ended with status %d and %d targets, and one run has %d; the survey takes %.0f MB",
                watch.exitValue(),
                Files.readAllLines(bench.file("out/targets.csv")).size() - 1,
                Files.readAllLines(bench.file("demo/targets.csv")).size() - 1,
                Files.size(bench.file("out/project.survey")) / 1e6);
    }

    private void measure(List<String> logs) throws IOException {
        List<Double> ofLines = new ArrayList<>();
        List<Double> ofObjects = new ArrayList<>();
        long readings = 0;
        for (String log : logs) {
            double start = now();
            while (now() < start + REST_SECONDS) {
                tick();
            }
            readings += feed(log);
            double end = now();
            awaitFiles(readings);
            ofLines.add(now() - end);
            for (double seen : seenSeconds) {
                if (seen > start) {
                    ofObjects.add(Math.max(0, seen - end));
                }
            }
        }
        print(ofObjects.size() + " of " + seenSeconds.length + " objects had a row", ofObjects);
        print("The files had the whole of each of " + logs.size() + " lines", ofLines);
    }

    private static void print(String what, List<Double> seconds) {
        double[] all = seconds.stream().mapToDouble(Double::doubleValue).toArray();
        Bench.print(
                "%s %.1f s after the line's end in the median, and %.1f s at worst",
                what, Statistics.median(all), Statistics.summary(all).getMax());
    }

    /** Writes one line's log, in pieces that end within rows. Returns its number of readings. */
    private int feed(String name) throws IOException {
        String text = Files.readString(bench.file("demo/raw/" + name));
        int rows = (int) text.lines().count() - 1;
        int piece = text.length() / rows * ROWS_PER_SECOND / TICKS_PER_SECOND;
        int written = 0;
        for (int ticksLeft = PACED_SECONDS * TICKS_PER_SECOND; ticksLeft >= 0; ticksLeft--) {
            tick();
            int end = text.length() - ticksLeft * piece;
            Files.writeString(
                    bench.file("logs/" + name),
                    text.substring(written, end),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.APPEND);
            written = end;
        }
        return rows;
    }

    /** The watch reports the survey's readings, and then replaces the files. Its first report follows the files. */
    private void awaitFiles(long readings) throws IOException {
        String count = String.format(Locale.ROOT, " %,d readings ", readings);
        double start = now();
        while (!Files.readString(bench.file("watch.txt")).contains(count)) {
            tickSince(start);
        }
        Path flow = bench.file("out/flow.txt");
        long earlier = flow.toFile().lastModified();
        boolean isUpdate = Files.readString(bench.file("watch.txt")).contains("The survey has" + count);
        while (isUpdate && flow.toFile().lastModified() <= earlier) {
            tickSince(start);
        }
        tick();
    }

    private void tickSince(double startSeconds) throws IOException {
        if (!watch.isAlive() || now() - startSeconds > MAX_WAIT_SECONDS) {
            throw new IOException("The watch does not follow: " + Files.readString(bench.file("err.log")));
        }
        tick();
    }

    /** Waits a moment, and then looks for objects in the target list. */
    private void tick() throws IOException {
        LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(1) / TICKS_PER_SECOND);
        String targets;
        try {
            targets = Files.readString(bench.file("out/targets.csv"));
        } catch (NoSuchFileException notYet) {
            return;
        }
        double[] east = Lodeline.column(targets, "easting");
        double[] north = Lodeline.column(targets, "northing");
        for (int object = 0; object < seenSeconds.length; object++) {
            // The wreck is the last of the true objects.
            double reach = object == seenSeconds.length - 1 ? WRECK_METRES : ITEM_METRES;
            for (int row = 0; row < east.length && Double.isNaN(seenSeconds[object]); row++) {
                if (Math.hypot(east[row] - eastings[object], north[row] - northings[object]) <= reach) {
                    seenSeconds[object] = now();
                }
            }
        }
    }

    private static double now() {
        return System.nanoTime() / 1e9;
    }
}
