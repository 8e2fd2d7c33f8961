package org.lodeline.benchmarks.fuzz;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lodeline.cli.Main;

/**
 * Jazzer's target for the files that only a command reads. An input's first byte chooses a command, and the rest takes
 * the place of one of its files. The command line turns every refusal into a sentence, so any exception is a finding.
 */
public final class FuzzedCommands {
    /** The commands work on this survey in the working folder, which is put back before each. */
    private static final Path SURVEY = Path.of("site.survey");

    private static final List<Seed> SEEDS = new ArrayList<>();
    private static byte[] soundSurvey = {};

    private record Seed(Path changed, List<String> words) {
        int run(OutputStream messages) {
            return Main.run(words, OutputStream.nullOutputStream(), messages);
        }
    }

    private FuzzedCommands() {}

    /** Takes a list whose rows are a file and a command that reads it, and the folder to put the first inputs into. */
    public static void fuzzerInitialize(String[] paths) throws IOException {
        soundSurvey = Files.readAllBytes(SURVEY);
        for (String row : Files.readAllLines(Path.of(paths[0]))) {
            List<String> words = List.of(row.split(" ", -1));
            Seed seed = new Seed(Path.of(words.get(0)), words.subList(1, words.size()));
            FuzzedFiles.replace(SURVEY, soundSurvey);
            if (seed.run(System.err) != 0) {
                throw new IOException("This fails even with sound files: " + row);
            }
            try (OutputStream out = Files.newOutputStream(Path.of(paths[1], "seed-" + SEEDS.size()))) {
                out.write(SEEDS.size());
                Files.copy(seed.changed, out);
            }
            SEEDS.add(seed);
        }
    }

    /** Runs one command on one input. */
    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        if (input.length < 2) {
            return;
        }
        Seed seed = SEEDS.get(Byte.toUnsignedInt(input[0]) % SEEDS.size());
        FuzzedFiles.replace(SURVEY, soundSurvey);
        byte[] sound = Files.readAllBytes(seed.changed);
        try {
            FuzzedFiles.replace(seed.changed, Arrays.copyOfRange(input, 1, input.length));
            seed.run(OutputStream.nullOutputStream());
        } finally {
            FuzzedFiles.replace(seed.changed, sound);
        }
    }
}
