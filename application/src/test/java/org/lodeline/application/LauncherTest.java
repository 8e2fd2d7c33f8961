package org.lodeline.application;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lodeline.cli.Main;
import org.lodeline.testbasics.Program;
import org.lodeline.testsupport.Lodeline;
import org.lodeline.testsupport.NearestPlaces;
import org.lodeline.testsupport.SmallSite;

/** The assembled application, started as a user starts it. */
class LauncherTest {
    @TempDir
    private Path folder;

    @Test
    void theDemoRunsThroughASymlinkFromAnyFolderWithNoDisplay() throws IOException {
        Path work = Files.createDirectories(folder.resolve("a $folder with blanks"));
        Path link = Files.createSymbolicLink(
                folder.resolve("link"),
                folder.toRealPath().relativize(Lodeline.launcher().toRealPath()));
        ProcessBuilder builder = new ProcessBuilder(link.toString(), "demo").directory(work.toFile());
        builder.environment().remove("DISPLAY");
        builder.environment()
                .put(
                        "LODELINE_JAVA_OPTIONS",
                        "-XX:TieredStopAtLevel=1 -Duser.language=de -Duser.country=DE -Duser.timezone=Asia/Tokyo");

        Program demo = Program.run(builder);

        Path out = work.resolve("lodeline-demo");
        assertThat(demo.status()).as(demo.err()).isZero();
        assertThat(demo.err().lines()).allMatch(line -> line.endsWith("%"));
        assertThat(demo.out())
                .contains("no display", out.resolve("project.survey").toString(), "MagLog .INT");
        assertThat(Arrays.stream(NearestPlaces.nearestMetres(
                        Files.readString(out.resolve("simulated-truth.csv")),
                        Files.readString(out.resolve("targets.csv")))))
                .hasSize(23)
                .allMatch(metres -> metres < 5);
    }

    @Test
    void aRunningOperationKeepsOtherWritersOutAndCanBeInterrupted() throws Exception {
        Path survey = folder.resolve("site.survey");
        Lodeline.output("new", survey);
        Lodeline.output("import", survey, SmallSite.write(folder));
        String log = Lodeline.output("log", survey);
        Process slow = new ProcessBuilder(
                        Lodeline.launcher().toString(),
                        "grid",
                        survey.toString(),
                        "--channel",
                        "total_field",
                        "--tension",
                        "0",
                        "--cell",
                        "0.02")
                .redirectError(folder.resolve("err").toFile())
                .start();
        try {
            // With nothing to redo, this changes nothing until it meets the lock.
            while (!Lodeline.run("redo", survey).err().contains("another process is writing")) {
                assertThat(slow.waitFor(100, TimeUnit.MILLISECONDS)).isFalse();
            }
            Program.output("sh", "-c", "kill " + slow.pid());

            assertThat(slow.waitFor(2, TimeUnit.MINUTES)).isTrue();
        } finally {
            slow.destroyForcibly();
        }
        assertThat(Files.readString(folder.resolve("err"))).endsWith("lodeline: cancelled; nothing was changed\n");
        assertThat(Lodeline.output("log", survey)).isEqualTo(log);
    }

    @Test
    void withoutAModuleTheMainJobSaysWhatItLeavesOut() throws IOException {
        String classPath;
        try (Stream<Path> jars = Stream.concat(
                Files.list(Lodeline.home().resolve("lodeline/modules")),
                Files.list(Lodeline.home().resolve("platform/lib")))) {
            classPath = jars.map(Path::toString)
                    .filter(jar -> jar.endsWith(".jar") && !jar.endsWith("org-lodeline-picking.jar"))
                    .collect(Collectors.joining(File.pathSeparator));
        }

        Program process = Program.run(new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                classPath,
                Main.class.getName(),
                "process",
                SmallSite.write(folder).toString(),
                "--out",
                folder.resolve("out").toString()));

        assertThat(process.err()).contains("Left out find-targets", "not installed or not enabled");
        assertThat(folder.resolve("out").toFile().list())
                .containsExactlyInAnyOrder(
                        ".lodeline-files",
                        "project.survey",
                        "flow.txt",
                        "anomaly.tif",
                        "analytic-signal.tif",
                        "map.png",
                        "report.html",
                        "survey.dxf",
                        "survey.scr",
                        "survey.gpkg",
                        "survey.kmz",
                        "survey-picture-1.png",
                        "survey-picture-1.pgw");
    }
}
