package org.lodeline.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.lodeline.benchmarks.indexes.IndexBenchmarks;
import org.lodeline.benchmarks.measurements.CrossoverBenchmarks;
import org.lodeline.benchmarks.measurements.CruiseBenchmarks;
import org.lodeline.benchmarks.measurements.GriddingBenchmarks;
import org.lodeline.benchmarks.measurements.RedrawBenchmarks;
import org.lodeline.benchmarks.measurements.SeasonBenchmarks;
import org.lodeline.benchmarks.measurements.TargetBenchmarks;
import org.lodeline.benchmarks.measurements.TransformBenchmarks;
import org.lodeline.benchmarks.measurements.UpdateBenchmarks;
import org.lodeline.benchmarks.measurements.WatchBenchmark;
import org.lodeline.benchmarks.scoreboard.FieldScoreboard;
import org.lodeline.flow.UsageException;

/** Runs the benchmarks that are named, or all. */
public final class Benchmarks {
    private Benchmarks() {}

    /** Takes the names of benchmarks. Those of surveys may follow "field". */
    public static void main(String[] words) throws IOException {
        Map<String, Benchmark> all = new LinkedHashMap<>();
        List<String> surveys = new ArrayList<>();
        all.put("field", bench -> FieldScoreboard.run(bench, surveys));
        all.put("import", SeasonBenchmarks::importing);
        all.put("crossovers", CrossoverBenchmarks::rio);
        all.put("crossovers-tenfold", CrossoverBenchmarks::tenfold);
        all.put("continue", TransformBenchmarks::continuation);
        all.put("help", SeasonBenchmarks::help);
        all.put("season", bench -> SeasonBenchmarks.process(bench, 1, 10, 100));
        all.put("update", UpdateBenchmarks::addingATenth);
        all.put("watch", WatchBenchmark::run);
        all.put("grid-rio", GriddingBenchmarks::rio);
        all.put("grid-britain", GriddingBenchmarks::britain);
        all.put("grid-sources", GriddingBenchmarks::sources);
        all.put("targets", TargetBenchmarks::accuracy);
        all.put("targets-speed", TargetBenchmarks::speed);
        all.put("redraw", RedrawBenchmarks::redraw);
        all.put("mgd77list", CruiseBenchmarks::listing);
        all.put("indexes", bench -> IndexBenchmarks.run());
        List<String> chosen = new ArrayList<>(words.length == 0 ? all.keySet() : List.of());
        for (String word : words) {
            if (chosen.contains("field") && !all.containsKey(word)) {
                surveys.add(word);
            } else {
                chosen.add(word);
            }
        }
        if (!all.keySet().containsAll(chosen)) {
            System.err.println("The benchmarks are: " + String.join(", ", all.keySet()));
            System.exit(2);
        }
        for (String name : chosen) {
            System.out.println("\n" + name);
            try (Bench bench = new Bench(Path.of(System.getProperty("lodeline.root")))) {
                Objects.requireNonNull(all.get(name)).run(bench);
            } catch (UsageException e) {
                System.err.println(e.getMessage());
                System.exit(2);
            }
        }
    }
}
