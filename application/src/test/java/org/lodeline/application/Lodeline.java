package org.lodeline.application;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.lodeline.cli.Main;
import org.lodeline.testsupport.Program;
import org.lodeline.testsupport.Project;

/** Runs the command line: in this process, or as a user does through the launcher. */
public final class Lodeline {
    private Lodeline() {}

    /** Runs a command in this process. */
    public static Program run(Object... words) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(Arrays.stream(words).map(Object::toString).toList(), out, err);
        return new Program(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    /** Runs a command that must succeed in this process, and returns its standard output. */
    public static String output(Object... words) {
        Program program = run(words);
        assertThat(program.status()).as(program.err()).isZero();
        return program.out();
    }

    /** Returns the launcher. */
    public static Path launcher() {
        return Project.root().resolve("lodeline");
    }

    /** Returns the assembled application. */
    public static Path home() {
        return Project.root().resolve("application/target/lodeline");
    }

    /** Returns a column of CSV that has no quoted cells, NaN where it is empty. */
    public static double[] column(String csv, String name) {
        int index = List.of(csv.lines().findFirst().orElseThrow().split(",")).indexOf(name);
        return csv.lines()
                .skip(1)
                .map(row -> row.split(",", -1)[index])
                .mapToDouble(cell -> cell.isEmpty() ? Double.NaN : Double.parseDouble(cell))
                .toArray();
    }
}
