package org.lodeline.readers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lodeline.survey.Line;
import org.lodeline.survey.SurveyFile;
import org.lodeline.testbasics.Program;
import org.lodeline.testsupport.Lodeline;

/** Importing as a user does: folders, templates, repeats and conversions. */
class ImportTest {
    private static final String TRACK = "time,lon,lat,mag\n"
            + IntStream.range(10, 40)
                    .mapToObj(i -> "2021-03-04T10:00:" + i + "Z,3.00" + i + ",50.5,480" + i + ".5\n")
                    .collect(Collectors.joining());

    @TempDir
    private Path folder;

    private Path survey;
    private Path logs;

    @BeforeEach
    void newSurvey() throws IOException {
        survey = folder.resolve("a.survey");
        logs = Files.createDirectory(folder.resolve("logs"));
        Lodeline.output("new", survey);
    }

    private Path log(String name, String text) throws IOException {
        return Files.writeString(logs.resolve(name), text);
    }

    @Test
    void aFolderOfEverythingOpensAndItsDamageGoesIntoTheLog() throws IOException {
        log("0 base.stn", "*  0  63 100010    1 480001\n*  0  63 100020    2 48#002\n");
        log("20210304_100000.log", "~36000000,$GPGLL,5030.00,N,00300.00,E,100000,A\r\n~36000100,+0033m\r");
        log("false start.INT", "MAG1 SIGNAL1 DATE TIME GPS_LON GPS_LAT\n");
        log("diary.csv", "Date,Time,Remark\n03/04/21,10:00,left port\n");
        log("no fix.log", "$GPGGA,100000,,,,,0,00,,,M,,M,,\n".repeat(3));
        log("numbers.txt", "1 2 3\n4 5 6\n");
        log("track.csv", TRACK);

        Program run = Lodeline.run("import", survey, logs);

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.err())
                .contains(
                        "Left out " + logs.resolve("false start.INT"), "numbers.txt, line 1: the table has no header");
        assertThat(Lodeline.output("dump", survey, "--item", "0 base.stn")).contains("2021-03-04T10:00:10Z");
        assertThat(Lodeline.output("dump", survey, "--item", "20210304_100000.log cable counter"))
                .endsWith(",33\n");
        try (SurveyFile file = SurveyFile.open(survey)) {
            assertThat(file.read().lines()).extracting(Line::name).containsExactly("track");
            assertThat(file.read().lastStep().orElseThrow().messages())
                    .anyMatch(message ->
                            message.warning() && message.text().contains("1 record skipped (garbled), at line 2"));
        }
    }

    @Test
    void neitherACopyNorALogThatHasGrownDoublesTheData() throws IOException {
        Lodeline.output("import", survey, log("early.csv", TRACK.substring(0, TRACK.indexOf("2021-03-04T10:00:20"))));
        Lodeline.output("import", survey, log("later.csv", TRACK.substring(0, TRACK.indexOf("2021-03-04T10:00:30"))));
        log("whole.csv", TRACK);
        log("windows.csv", "\uFEFF" + TRACK.replace("\n", "\r\n"));

        assertThat(Lodeline.run("import", survey, logs).err())
                .contains("20 readings of", "windows.csv: the survey has the same readings");
        assertThat(Lodeline.column(Lodeline.output("dump", survey), "total_field"))
                .containsExactly(Lodeline.column(TRACK, "mag"));

        Lodeline.output("export", survey, "--out", logs.resolve("exported.csv"));
        log("cut.csv", TRACK.replaceAll(".*:1\\dZ.*\n", ""));
        Lodeline.output("import", survey, logs);
        assertThat(Lodeline.output("dump", survey).lines()).hasSize(31);

        // Another sensor, which by chance agrees with the first in some rows.
        Lodeline.output("import", survey, log("other.csv", TRACK.replaceAll("([1-9])\\.5\n", "$1.6\n")));
        assertThat(Lodeline.output("dump", survey).lines()).hasSize(61);
    }

    @Test
    void theSameReadingsAtOtherPositionsAreNamedAndLeftOut() throws IOException {
        Path first = log("first.csv", TRACK);
        Path corrected = log("corrected.csv", TRACK.replace(",50.5,", ",50.50003,"));

        assertThat(Lodeline.run("import", survey, first, corrected).err())
                .contains("Left out " + corrected + ": it repeats the times and fields of first.csv");
        assertThat(Lodeline.column(Lodeline.output("dump", survey), "lat"))
                .hasSize(30)
                .containsOnly(50.5);

        // A second vessel's sensor has the same times, and noise of its own.
        Path beside = log("beside.csv", TRACK.replace(",50.5,", ",50.5001,").replaceAll("([1-9])\\.5\n", "$1.6\n"));
        assertThat(Lodeline.run("import", survey, beside).err()).isEmpty();
        Path far = log("far.csv", TRACK.replace(",50.5,", ",50.6,"));
        assertThat(Lodeline.run("import", survey, far).err()).contains("the survey now has both");
        assertThat(Lodeline.output("dump", survey).lines()).hasSize(91);
    }

    @Test
    void equalRowsAndFurtherSensorsAreNotTakenForRepeats() throws IOException {
        String row = "2021-03-04T10:00:00Z,3.5,50.5,48000.5\n";
        Lodeline.output("import", survey, log("a.csv", "time,lon,lat,mag\n" + row.repeat(2)));
        Lodeline.output("import", survey, log("b.csv", "time,lon,lat,mag\n" + row.repeat(5)));
        assertThat(Lodeline.output("dump", survey).lines()).hasSize(6);

        Path both = log("c.csv", "time,lon,lat,mag,mag2\n" + row.replace("\n", ",48001\n"));
        assertThat(Lodeline.run("import", survey, both).err()).contains("the survey now has both");
        assertThat(Lodeline.output("dump", survey)).contains("48001");
    }

    @Test
    void aTemplateIsSpeltOutInTheLogAndGivesWayToOptions() throws IOException {
        Path template = folder.resolve("ship.txt");
        Path table = log("ship.dat", "10:00:00;3,5;50,5;48000,5\n10:00:01;3,6;50,5;48001,5\n");
        log("headed.csv", TRACK);
        Lodeline.output(
                "template",
                "--out",
                template,
                "--column",
                "time=1",
                "--column",
                "lon=2",
                "--column",
                "lat=3",
                "--column",
                "total_field=4",
                "--start-date",
                "2021-03-04",
                "--utc-offset",
                "1",
                "--strict");

        Lodeline.output("import", survey, logs, "--template", template, "--utc-offset", "2");
        Path flow = Files.writeString(folder.resolve("flow.txt"), Lodeline.output("log", survey));
        assertThat(Lodeline.output("dump", table, "--template", template))
                .contains("2021-03-04T09:00:00Z,3.5,50.5,48000.5");
        assertThat(Lodeline.run("template", "--out", template, "--strict").status())
                .isEqualTo(2);
        Files.writeString(template, "# mine\n--colum lat=3\n");
        Lodeline.output("run", flow, "--survey", folder.resolve("again.survey"));

        assertThat(flow).content().contains("--column lat=3", "--strict").doesNotContain("--template");
        assertThat(Lodeline.output("dump", folder.resolve("again.survey")))
                .isEqualTo(Lodeline.output("dump", survey))
                .contains("ship,2021-03-04T08:00:00Z", "headed,2021-03-04T10:00:10Z");
        assertThat(Lodeline.run("dump", table, "--template", template).err()).contains("ship.txt, line 2", "--column");
    }

    @Test
    void aBrgmFileIsPlacedAsProjPlacesIt() throws IOException {
        Lodeline.output(
                "import",
                survey,
                log(
                        "flight.xyz",
                        "/ BRGM\nLine 320\n" + "666000 2200000 0 0 85 0 410 0 0 0 0 0 0 0 -12.5\n".repeat(2)));
        String dump = Lodeline.output("dump", survey);
        String[] proj = Program.output(
                        "cs2cs", "-f", "%.8f", "EPSG:27572", "EPSG:4326", log("point", "666000 2200000\n"))
                .split("\\s+", -1);

        assertThat(Lodeline.column(dump, "easting")).containsOnly(666_000);
        assertThat(Lodeline.column(dump, "lat")[0]).isCloseTo(Double.parseDouble(proj[0]), within(5e-5));
        assertThat(Lodeline.column(dump, "lon")[0]).isCloseTo(Double.parseDouble(proj[1]), within(5e-5));
    }
}
