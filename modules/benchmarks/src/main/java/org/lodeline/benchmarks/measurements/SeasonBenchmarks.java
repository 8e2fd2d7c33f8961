package org.lodeline.benchmarks.measurements;

import java.io.IOException;
import java.nio.file.Files;
import org.lodeline.benchmarks.Bench;

/** Import and the main job, on simulated surveys of up to a season's size. */
public final class SeasonBenchmarks {
    private static final int IMPORTED_ROWS = 10_000_000;
    /** Seven hours at 10 Hz. */
    static final int ROWS_PER_FILE = 250_000;

    private SeasonBenchmarks() {}

    public static void importing(Bench bench) throws IOException {
        new ArraySurvey(IMPORTED_ROWS, 1).write(bench.file("logs"), IMPORTED_ROWS);
        Bench.compare(
                "10 million rows in one file",
                "pandas",
                bench.seconds(
                        "/usr/bin/python3 -c 'import pandas, sys; pandas.read_csv(sys.argv[1], sep=r\"\\s+\")' logs/*"),
                bench.seconds("lodeline new big.survey && lodeline import big.survey logs"));
    }

    /** Runs the main job on surveys of some millions of readings, and opens the last. */
    public static void process(Bench bench, int... millions) throws IOException {
        double first = Double.NaN;
        for (int size : millions) {
            ArraySurvey site = new ArraySurvey(1_000_000L * size, 4);
            bench.output("rm -rf logs out");
            site.write(bench.file("logs"), ROWS_PER_FILE);
            double seconds = bench.seconds(
                    "LODELINE_JAVA_OPTIONS=-Xmx2g lodeline process logs --out out 2> messages.txt || { cat messages.txt >&2; false; }");
            first = Double.isNaN(first) ? seconds / size : first;
            Bench.print(
                    "%d million readings: %.0f s, or %.1f microseconds each, which is %.2f of the first's; a survey of %.1f GB",
                    size,
                    seconds,
                    seconds / size,
                    seconds / size / first,
                    Files.size(bench.file("out/project.survey")) / 1e9);
            Bench.print("  %s", site.score(Files.readString(bench.file("out/targets.csv"))));
            bench.output("grep '^warning: Left out' messages.txt || true")
                    .forEach(warning -> Bench.print("  %s", warning));
            RedrawBenchmarks.firstMap(bench.file("out/project.survey"));
        }
    }

    public static void help(Bench bench) throws IOException {
        Bench.print("lodeline --help takes %.2f s", bench.medianSeconds("lodeline --help"));
    }
}
