package org.lodeline.benchmarks;

import java.io.IOException;

/** One measurement, which prints its figures. */
@FunctionalInterface
interface Benchmark {
    void run(Bench bench) throws IOException;
}
