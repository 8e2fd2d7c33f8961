package org.lodeline.benchmarks.measurements;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import org.lodeline.benchmarks.Bench;
import org.lodeline.numerics.Statistics;
import org.lodeline.testsupport.TargetScore;

/** Adding a day's log to a large survey, beside processing all the logs afresh. */
public final class UpdateBenchmarks {
    /** They make eleven files, of about a million each. */
    private static final long READINGS = 11_000_000;

    private static final int SENSORS = 4;

    /** Two lists have the same target if they put it within this distance. */
    private static final double SAME_TARGET_METRES = 1;

    private UpdateBenchmarks() {}

    public static void addingATenth(Bench bench) throws IOException {
        ArraySurvey site = new ArraySurvey(READINGS, SENSORS);
        site.write(bench.file("logs"), SeasonBenchmarks.ROWS_PER_FILE);
        bench.output("mkdir later && mv \"$(ls logs/* | tail -n 1)\" later");
        bench.output("lodeline process logs --out updated");
        double gigabytesBefore = gigabytes(bench, "updated");
        bench.output("mv later/* logs");
        double updating = bench.seconds("lodeline process logs --out updated --update");
        double whole = bench.seconds("lodeline process logs --out afresh");
        Bench.print(
                "Adding the eleventh file takes %.0f s, and processing all eleven %.0f s: a ratio of %.2f",
                updating, whole, updating / whole);
        Bench.print(
                "The survey grows from %.2f to %.2f GB; made afresh, it has %.2f GB",
                gigabytesBefore, gigabytes(bench, "updated"), gigabytes(bench, "afresh"));
        String updated = Files.readString(bench.file("updated/targets.csv"));
        String afresh = Files.readString(bench.file("afresh/targets.csv"));
        Bench.print("Updated: %s", site.score(updated));
        Bench.print("Afresh: %s", site.score(afresh));
        Bench.print("%s", agreement(ArraySurvey.picksOf(updated), ArraySurvey.picksOf(afresh)));
    }

    private static double gigabytes(Bench bench, String folder) throws IOException {
        return Files.size(bench.file(folder + "/project.survey")) / 1e9;
    }

    /** Says how many targets only one of two lists has, and how far apart they put the others. */
    static String agreement(List<TargetScore.Point> updated, List<TargetScore.Point> afresh) {
        double[] shared = sharedDistances(updated, afresh);
        return String.format(
                Locale.ROOT,
                "Only in the updated list: %d; only in the fresh one: %d; the others are %.3f m apart in the median, and %.3f m at most",
                updated.size() - shared.length,
                afresh.size() - sharedDistances(afresh, updated).length,
                Statistics.median(shared),
                Statistics.quantile(shared, 1));
    }

    /** Returns the distance to the nearest target of another list, for each target that has one near. */
    private static double[] sharedDistances(List<TargetScore.Point> targets, List<TargetScore.Point> others) {
        return targets.stream()
                .mapToDouble(target -> nearestMetres(target, others))
                .filter(metres -> metres <= SAME_TARGET_METRES)
                .toArray();
    }

    private static double nearestMetres(TargetScore.Point target, List<TargetScore.Point> others) {
        double nearest = Double.POSITIVE_INFINITY;
        for (TargetScore.Point other : others) {
            nearest = Math.min(nearest, Math.hypot(other.east() - target.east(), other.north() - target.north()));
        }
        return nearest;
    }
}
