package org.lodeline.benchmarks;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.lodeline.cli.Main;

/** A scratch folder in which commands are run and timed. */
public final class Bench implements AutoCloseable {
    private final Path root;
    private final Path folder = Files.createTempDirectory("lodeline-benchmark");
    private final Map<String, String> variables = new HashMap<>();

    public Bench(Path root) throws IOException {
        this.root = root;
    }

    public Path root() {
        return root;
    }

    public Path data() {
        return root.resolve("../shared/data").normalize();
    }

    /** Sets a variable for later shell commands. */
    public void export(String name, String value) {
        variables.put(name, value);
    }

    public Path file(String name) {
        return folder.resolve(name);
    }

    /** Starts a shell command. It finds the launcher on its path, and the real data in $DATA. */
    public Process start(String command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder("bash", "-o", "pipefail", "-c", command)
                .directory(folder.toFile())
                .redirectOutput(file("out.log").toFile())
                .redirectError(file("err.log").toFile());
        String checkout = System.getenv().getOrDefault("LODELINE_CHECKOUT", root.toString());
        builder.environment().merge("PATH", checkout, (path, first) -> first + ":" + path);
        builder.environment().put("DATA", data().toString());
        builder.environment().putAll(variables);
        return builder.start();
    }

    /** Returns the lines that such a command prints. */
    public List<String> output(String command) throws IOException {
        try {
            if (start(command).waitFor() != 0) {
                throw new IOException(command + " failed: " + Files.readString(file("err.log")));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException(command);
        }
        return Files.readAllLines(file("out.log"));
    }

    /** Returns the wall time of a shell command. */
    public double seconds(String command) throws IOException {
        long start = System.nanoTime();
        output(command);
        return (System.nanoTime() - start) / 1e9;
    }

    /** Returns the median wall time of five runs of a shell command. */
    public double medianSeconds(String command) throws IOException {
        double[] times = new double[5];
        for (int run = 0; run < times.length; run++) {
            times[run] = seconds(command);
        }
        Arrays.sort(times);
        return times[times.length / 2];
    }

    /** Returns the wall time of a command's second run in this process, as in a workbench that has been used. */
    public double warmSeconds(List<String> words) throws IOException {
        runHere(words);
        long start = System.nanoTime();
        runHere(words);
        return (System.nanoTime() - start) / 1e9;
    }

    public static void runHere(List<String> words) throws IOException {
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        if (Main.run(words, OutputStream.nullOutputStream(), messages) != 0) {
            throw new IOException(messages.toString(StandardCharsets.UTF_8));
        }
    }

    /** Prints a peer's time and ours, with their ratio. */
    public static void compare(String work, String peer, double peerSeconds, double lodelineSeconds) {
        print(
                "%s: %s takes %.2f s, and Lodeline %.2f s, which is %.1f times as fast",
                work, peer, peerSeconds, lodelineSeconds, peerSeconds / lodelineSeconds);
    }

    public static void print(String format, Object... figures) {
        System.out.println("  " + String.format(Locale.ROOT, format, figures));
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
