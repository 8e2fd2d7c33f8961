package org.lodeline.corrections.levelling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lodeline.testbasics.Program;
import org.lodeline.testbasics.SharedData;
import org.lodeline.testsupport.Csv;
import org.lodeline.testsupport.Lodeline;

/** Diurnal, heading and levelling corrections, against errors that were planted. */
class LevellingTest {
    private static final Instant START = Instant.parse("2021-03-04T22:00:00Z");

    @TempDir
    private Path folder;

    private Path surveyOf(Object... inputs) {
        Path survey = folder.resolve("site" + Objects.hash(inputs) + ".survey");
        Lodeline.output("new", survey);
        Lodeline.output(Stream.concat(Stream.of("import", survey), Arrays.stream(inputs))
                .toArray());
        return survey;
    }

    /** Returns lines of 100 m, 5 m apart, that run north and south in turn, with a value for each line and northing. */
    private Path zigzag(String name, String channel, int lines, double south, DoubleBinaryOperator value)
            throws IOException {
        return Csv.write(folder.resolve(name), "line,time,easting,northing," + channel, 101 * lines, i -> {
            int line = i / 101;
            double northing = south + (line % 2 == 0 ? i % 101 : 100 - i % 101);
            return List.of(line, START.plusSeconds(i), 5 * line, northing, value.applyAsDouble(line, northing));
        });
    }

    @Test
    void driftOverMidnightIsSolvedStoredAndApplied() throws IOException {
        // Four lines of an hour each drift by 1 nT/h. The two ties are right.
        Path survey = surveyOf(Csv.write(folder.resolve("in.csv"), "line,time,easting,northing,anomaly", 600, i -> {
            int line = i / 100;
            double along = 10 * (i % 100) - 45;
            double easting = line < 4 ? 200 * line + 100 : along;
            double northing = line < 4 ? along : 700 * (line - 4) + 100;
            return List.of(
                    "L" + line,
                    START.plusSeconds(36L * i),
                    easting,
                    northing,
                    0.02 * easting - 0.01 * northing + (line < 4 ? 3 + i / 100.0 : 0));
        }));
        Lodeline.output("level", survey, "--model", "drift", "--fixed", "L4", "--fixed", "L5", "--solve-only");
        assertThat(Csv.of(survey).names()).doesNotContain("removed_level");
        assertThat(Csv.of(survey, "--item", "levelling").numbers("drift"))
                .containsExactly(new double[] {1, 1, 1, 1, 0, 0}, within(1e-4));

        Lodeline.output("apply-levelling", survey);
        Lodeline.output("apply-levelling", survey);
        Lodeline.output("crossovers", survey, "--channel", "anomaly");
        assertThat(Csv.of(survey, "--item", "crossovers").numbers("difference"))
                .hasSize(8)
                .containsOnly(new double[] {0}, within(0.001));
    }

    @Test
    void aLineWithOneCrossingGetsAnOffsetAndOneWithNoneIsListed() throws IOException {
        Path in = Csv.write(
                folder.resolve("in.csv"),
                "line,easting,northing,anomaly",
                30,
                i -> i < 10 ? List.of("T", i, 4.5, 0) : List.of(i < 20 ? "A" : "B", i < 20 ? 4.5 : 50, i % 10, 7));
        Csv solution = Csv.after("level", in, "--model", "drift", "--fixed", "T", "--solve-only");

        assertThat(solution.texts("model")).containsExactly("fixed", "offset", "unlevelled");
        assertThat(Csv.after("level", in, "--fixed", "T").numbers("anomaly")[15])
                .isCloseTo(0, within(1e-6));
    }

    @Test
    void aTrackThatLoopsCrossesItselfOnce() throws IOException {
        Csv out = Csv.after(
                "crossovers",
                Csv.write(folder.resolve("in.csv"), "easting,northing,anomaly", 400, i -> {
                    double t = (i - 199.5) / 100;
                    return List.of(100 * t * t, 100 * (t * t * t - t), t);
                }),
                "--channel",
                "anomaly");

        assertThat(out.numbers("difference")).containsExactly(new double[] {-2}, within(1e-3));
        assertThat(out.last("easting")).isCloseTo(100, within(0.1));
    }

    @Test
    void mediansFollowPymagrasExampleAndHistogramsItsQuantiles() throws IOException {
        double[] medians = {0, 15, 20, 35, 40, 55};
        double[] levelled = Csv.after(
                        "heading-effect", zigzag("a.csv", "anomaly", 6, 0, (line, north) -> medians[(int) line]))
                .numbers("anomaly");
        Path stretched = zigzag("b.csv", "anomaly", 6, 0, (line, north) -> line % 2 == 0 ? north : 3 + 2 * north);

        assertThat(IntStream.range(0, 6)
                        .mapToDouble(line -> levelled[101 * line])
                        .toArray())
                .containsExactly(0, 10, 20, 30, 40, 40);
        for (String method : List.of("histogram", "local-histogram")) {
            Csv out = Csv.after("heading-effect", stretched, "--method", method);
            assertThat(out.numbers("anomaly")).containsExactly(out.numbers("northing"), within(0.5));
        }
    }

    @Test
    void aFunctionOfHeadingTakesTheStripesAndLeavesTheSlope() throws IOException {
        Csv out = Csv.after(
                "heading-effect",
                zigzag("a.csv", "anomaly", 21, 0, (line, north) -> 0.5 * line + (line % 2 == 0 ? 2 : -2)),
                "--method",
                "function");

        assertThat(out.numbers("anomaly"))
                .containsExactly(
                        Arrays.stream(out.numbers("easting"))
                                .map(east -> east / 10)
                                .toArray(),
                        within(0.05));
    }

    @Test
    void microLevellingTakesStripesAndKeepsACompactAnomaly() throws IOException {
        DoubleBinaryOperator truth = (line, north) -> 0.3 * line
                + 0.02 * north
                + 50 * Math.exp(-(Math.pow(5 * (line - 10), 2) + Math.pow(north - 50, 2)) / 18);
        Csv out = Csv.after(
                "micro-level",
                zigzag(
                        "a.csv",
                        "anomaly",
                        21,
                        0,
                        (line, north) -> truth.applyAsDouble(line, north) + (line % 2 == 0 ? 2 : -2)));
        double[] northings = out.numbers("northing");
        double[] values = out.numbers("anomaly");

        for (int row = 303; row < values.length - 303; row++) {
            assertThat(values[row])
                    .isCloseTo(truth.applyAsDouble(Math.floorDiv(row, 101), northings[row]), within(0.3));
        }
    }

    @Test
    void blocksAndSensorsAreBroughtToOneLevel() throws IOException {
        Path survey = surveyOf(
                zigzag("north.csv", "total_field", 6, 0, (line, north) -> 48_000 + line),
                zigzag("south.csv", "total_field", 6, -101, (line, north) -> 48_012 + line));
        Lodeline.output("join-blocks", survey);
        Csv sensors = Csv.after(
                "level-sensors",
                Csv.write(
                        folder.resolve("two.csv"),
                        "easting,northing,total_field,total_field_2",
                        9,
                        i -> List.of(0, i, 48_000 + i, 48_003 + i + (i == 4 ? 90 : 0))));

        assertThat(Csv.of(survey).last("total_field_corrected")).isCloseTo(48_005, within(1e-6));
        assertThat(sensors.last("total_field_corrected_2")).isEqualTo(48_008);
    }

    @Test
    void aBaseIsBridgedShiftedAndAccountedFor() throws IOException {
        // Its clock is 100 s slow. It stops early, and a lorry stands beside it for a minute.
        Path base = Csv.write(
                folder.resolve("base.csv"),
                "time,total_field",
                51,
                i -> List.of(
                        START.plusSeconds(10L * i - 100), 47_000 + 0.1 * i + (i >= 20 && i < 26 ? 12 + i % 3 * 9 : 0)));
        Path survey = surveyOf(
                base,
                zigzag(
                        "a.csv",
                        "total_field",
                        6,
                        0,
                        (line, north) -> 48_000 + 1.01 * line + (line % 2 == 0 ? north : 100 - north) / 100));
        Program muting = Lodeline.run(
                "base-station", survey, "--from-time", START.plusSeconds(100), "--to-time", START.plusSeconds(150));
        Lodeline.output("diurnal", survey, "--base-level", 0);
        Program run = Lodeline.run("diurnal", survey, "--shift", 100, "--base-level", 47_000);
        Csv out = Csv.of(survey);

        assertThat(muting.out() + muting.err())
                .contains("The base station is from")
                .doesNotContain("must run again");
        Program late = Lodeline.run("base-station", survey, "--restore");
        assertThat(late.out() + late.err())
                .containsPattern("warning: .*came after diurnal, so that step must run again");

        assertThat(Arrays.copyOf(out.numbers("total_field_corrected"), 501))
                .containsOnly(new double[] {48_000}, within(1e-6));
        assertThat(Arrays.stream(out.numbers("flags"))
                        .filter(flags -> flags > 0)
                        .toArray())
                .hasSize(105)
                .containsOnly(256);
        assertThat(run.err())
                .contains("does not cover 105 readings", "line 5 between")
                .doesNotContain("disturbed");
        assertThat(Lodeline.run("diurnal", survey, "--disturbance", 2).err()).contains("The field was disturbed");
        Lodeline.output("export", survey, "--item", "base", "--out", folder.resolve("base.stn"));
        assertThat(Csv.of(folder.resolve("base.stn")).last("total_field")).isEqualTo(47_005);
    }

    @Test
    void withoutABaseAPolynomialThroughTheMediansTakesTheVariationAndSparesAnomalies() throws IOException {
        Csv out = Csv.after("fit-diurnal", zigzag("a.csv", "anomaly", 15, 0, (line, north) -> {
            double hours = (101 * line + (line % 2 == 0 ? north : 100 - north)) / 3600;
            return 10 * hours + 30 * hours * hours + (line == 7 && north == 90 ? 5000 : 0);
        }));
        double[] values = out.numbers("anomaly");

        assertThat(Arrays.stream(values).filter(value -> value < 1000).toArray())
                .hasSize(1514)
                .containsOnly(new double[] {values[0]}, within(0.02));
    }

    @Test
    void correctionsSurviveTheRemovalOfTheMainField() throws IOException {
        Path survey = surveyOf(
                SharedData.path("ground/cerritos_datos_estaciones.csv"),
                SharedData.path("ground/cerritos_estaciones_base.csv"));
        Lodeline.output("diurnal", survey, "--base-level", 40_000);
        Lodeline.output("igrf", survey);
        Csv out = Csv.of(survey);
        double[] fields = out.numbers("total_field");
        double[] main = out.numbers("igrf");
        double[] removed = out.numbers("removed_diurnal");

        assertThat(out.numbers("anomaly"))
                .containsExactly(IntStream.range(0, 170)
                        .mapToDouble(i -> fields[i] - main[i] - removed[i])
                        .toArray());
        assertThat(removed[0]).isCloseTo(126.815, within(1e-6));
    }

    @Test
    void wisconsinsTmiIsReproduced() throws IOException {
        Path out = folder.resolve("out.csv");
        Lodeline.output(
                "diurnal",
                SharedData.path("aeromag/WI_Magnetics.csv"),
                "--channel",
                "mag_filt",
                "--base-channel",
                "diurnal",
                "--out",
                out);
        Csv table = new Csv(Files.readString(out));

        assertThat(table.numbers("mag_filt_corrected"))
                .hasSize(6785)
                .containsExactly(table.numbers("tmi"), within(1e-6));
    }

    @Test
    void aBaseChannelsDropOutIsFlaggedAndTakesTheNearestValue() throws IOException {
        Csv out = Csv.after(
                "diurnal",
                Csv.write(
                        folder.resolve("in.csv"),
                        "time,total_field,base",
                        9,
                        i -> List.of(START.plusSeconds(i), 48_100, i == 4 ? 0 : 48_000)),
                "--base-channel",
                "base",
                "--base-level",
                0);

        assertThat(out.numbers("total_field_corrected")).containsOnly(100);
        assertThat(out.numbers("flags")).containsExactly(0, 0, 0, 0, 256, 0, 0, 0, 0);
    }
}
