package org.lodeline.readers;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NmeaTest {
    private static final String NAME = "20210304_000000.log";

    @TempDir
    private Path folder;

    private static List<String> track() {
        return IntStream.range(0, 12).mapToObj(SampleLogs::gga).collect(Collectors.toCollection(ArrayList::new));
    }

    private Reading read(List<String> rows, String... options) {
        return Reading.ofFile(folder, NAME, String.join("\r\n", rows) + "\r\n", options);
    }

    @Test
    void theSentencesOfOneMomentMakeOneRow() {
        Reading log = read(Stream.of(
                        "GPRMC,120001,A,3330.001,S,07045.000,W,10.0,180.0,050321,,",
                        "GNGGA,120001.20,3330.0012,S,07045.0000,W,4,09,0.9,12.5,M,-20.0,M,,",
                        "GPVTG,181.0,T,,M,9.7,N,18.0,K,A",
                        "GPHDT,359.9,T",
                        "GPGSV,1,1,00",
                        "HEHDT,1.5,T")
                .map(SampleLogs::nmea)
                .toList());

        assertThat(log.tables())
                .extracting(table -> Reading.row(table, 0))
                .containsExactly(
                        "time=2021-03-05T12:00:01.200Z lon=-70.75 lat=-33.50002 height=-7.5 elevation=12.5 heading=359.9 course=181 speed=5 fix_quality=4 satellites=9 hdop=0.9",
                        "time=2021-03-05T12:00:01.200Z heading=1.5");
        assertThat(log.table().rowCount()).isOne();
        assertThat(log.messages()).anyMatch(message -> message.text().contains("passed over 1 GSV"));
    }

    /** With the old checksum the junk is a fault of the line; with a new one, of the receiver. */
    @Test
    void junkInAnyFieldMakesNoJump() {
        List<String> sound = read(track()).column("lat");
        for (int field = 1; field <= 12; field++) {
            for (String junk : List.of("x7", "-", "1e3", "3,0", "")) {
                String[] fields = track().get(5).split(",", -1);
                fields[field] = junk;
                String spoilt = String.join(",", fields);
                for (String sentence : List.of(spoilt, SampleLogs.nmea(spoilt.substring(1, spoilt.indexOf('*'))))) {
                    List<String> rows = track();
                    rows.set(5, sentence);
                    Reading log = read(rows);

                    assertThat(log.column("lat")).as(sentence).isSubsetOf(sound).hasSizeGreaterThanOrEqualTo(11);
                    assertThat(log.column("lon")).as(sentence).containsOnly("-70.75");
                    assertThat(log.table().rowCount() == 12
                                    || log.damage().toString().contains("at line 6"))
                            .as(sentence)
                            .isTrue();
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"3330.0,3330.1", "3330.00,3330.01", "07045,07035", "S,N", "W,E", "1200,1300"})
    void aWrongDigitIsCaughtByTheChecksumAndTheTrack(String sound, String wrong) {
        for (int row : new int[] {0, 1, 5, 11}) {
            List<String> rows = track();
            rows.set(row, rows.get(row).replace(sound, wrong));
            if (!rows.equals(track())) {
                Reading log = read(rows);

                assertThat(log.table().rowCount()).as(rows.get(row)).isEqualTo(11);
                assertThat(log.damage())
                        .singleElement()
                        .asString()
                        .contains("1 GGA record skipped (failed checksum), at line " + (row + 1));
            }
        }
    }

    @Test
    void wrongChecksumsOnSoundFixesAreOnlyDoubted() {
        List<String> rows = track();
        rows.replaceAll(row -> row.replaceFirst("\\*..", "*ZZ"));
        rows.set(5, rows.get(5).replace("07045", "07035"));
        Reading log = read(rows);

        assertThat(log.column("lon")).hasSize(11).containsOnly("-70.75");
        assertThat(log.damage())
                .hasSize(2)
                .anyMatch(warning ->
                        warning.contains("11 GGA records doubted (failed checksum), at lines 1, 2, 3, 4, 5 and more"));
    }

    @Test
    void aDamagedHeadingOrAFixThatIsNoneIsSkipped() {
        List<String> rows = track();
        rows.addAll(List.of(
                SampleLogs.nmea("GPHDT,154.0,T").replace("154", "54"),
                SampleLogs.nmea("GPGGA,120012.00,3330.0120,S,07045.0000,W,0,00,,,M,,M,,"),
                SampleLogs.nmea("GPGLL,3330.0130,S,07045.0000,W,120013.00,V")));
        Reading log = read(rows);

        assertThat(log.table().rowCount()).isEqualTo(12);
        assertThat(log.table().has("heading")).isFalse();
        assertThat(log.damage().toString())
                .contains(
                        "1 HDT record skipped (failed checksum)",
                        "1 GGA record skipped (no fix)",
                        "1 GLL record skipped (no fix)");
    }

    /** The example of ge0mlib's manual: a computer ten hours east, whose morning is the evening before in UTC. */
    @Test
    void aTimeOfDayTakesTheDayNearestToItsStamp() {
        String row = SampleLogs.nmea("GPGGA,234303.85,5600.0004,N,14200.0082,E,11,12,1.0,0.7,M,0.0,M,0.00,")
                + "  06/07/14 08:43:13.562";
        String farEast = row.replace(" 08:", " 12:");

        assertThat(read(List.of(row)).row(0))
                .startsWith("time=2014-06-06T23:43:03.850Z computer_time=2014-06-07T08:43:13.562");
        assertThat(read(List.of(farEast)).warnings()).singleElement().asString().contains("a day off", "--utc-offset");
        assertThat(read(List.of(farEast), "--utc-offset", "13").column("time"))
                .containsExactly("2014-06-06T23:43:03.850Z");
    }

    @Test
    void aBareLogPassesMidnightAndSaysWhenItHasNoDate() {
        String text = Stream.of("235958", "235959", "000000", "000001")
                .map(time -> SampleLogs.nmea("GPGLL,3330.0,S,07045.0,W," + time + ",A") + "\n")
                .collect(Collectors.joining());
        String dated = text + SampleLogs.nmea("GPZDA,000001,01,01,2021,,") + "\n";

        assertThat(Reading.ofText(folder, dated).column("time"))
                .containsExactly(
                        "2020-12-31T23:59:58Z", "2020-12-31T23:59:59Z", "2021-01-01T00:00:00Z", "2021-01-01T00:00:01Z")
                .isEqualTo(Reading.ofText(folder, text, "--start-date", "2020-12-31")
                        .column("time"));
        assertThat(Reading.ofText(folder, text).column("second_of_day"))
                .containsExactly("86398", "86399", "86400", "86401");
        assertThat(Reading.ofText(folder, text).warnings())
                .singleElement()
                .asString()
                .contains("--start-date");
    }

    @Test
    void aRollOverWithNothingToCheckItByIsSuspectedAndCanBeSettled() {
        String text = SampleLogs.nmea("GPRMC,120000,A,3330.0,S,07045.0,W,0,0,161294,,") + "\n";

        assertThat(Reading.ofText(folder, text).warnings())
                .singleElement()
                .asString()
                .contains("roll-over", "2014-08-01");
        assertThat(Reading.ofText(folder, text, "--start-date", "2014-08-01").column("time"))
                .containsExactly("2014-08-01T12:00:00Z");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2021-03-24T12:00:01.25Z ",
                "03/24/2021,12:00:01.250,",
                "[24.03.2021 13:00:01,25 ",
                "gps1 2021:083:12:00:01.2500\t",
                "1616587201.25 ",
                "1616587201250,",
                "2021-03-24 21:00:01.25+09:00;"
            })
    void otherLoggersStampsAreRead(String stamp) {
        assertThat(Reading.ofText(folder, stamp + SampleLogs.gga(1) + "\n").column("time"))
                .containsExactly("2021-03-24T12:00:01Z");
    }

    @Test
    void aFixAfterAGapTakesTheDateThatFollowsIt() {
        List<String> rows = Stream.of(
                        "GPZDA,000010,06,01,1980,,",
                        "GPGLL,3330.0,S,07045.0,W,093000,A",
                        "GPZDA,093000,07,06,2022,,",
                        "GPGLL,3330.0,S,07045.0,W,100000,A",
                        "GPZDA,100000,10,06,2022,,")
                .map(SampleLogs::nmea)
                .toList();

        assertThat(read(rows).column("time")).containsExactly("2022-06-07T09:30:00Z", "2022-06-10T10:00:00Z");
    }

    @Test
    void aBareLogsNameHasTheComputersDate() {
        assertThat(read(List.of(SampleLogs.gga(1)), "--utc-offset", "13").column("time"))
                .containsExactly("2021-03-03T12:00:01Z");
    }

    @Test
    void aReadingInAnOutageOfABareLogHasNoTime() {
        Reading log = read(List.of(
                SampleLogs.gga(1),
                "$ 50001.000,1000",
                SampleLogs.nmea("GPGGA,120500,,,,,0,00,,,M,,M,,"),
                "$ 50002.000,1000"));

        assertThat(log.column("time")).containsExactly("2021-03-04T12:00:01Z", "");
    }

    @Test
    void lessUsualSentencesAreRead() {
        Reading log = read(Stream.of(
                        "GPGGA,120000,3330.0,S,07045.0,W,1,09,0.9,EHT57.0,M,7.0,M,,",
                        "GPVTG,054.7,034.4,005.5,018.0",
                        "GPGGA,120001,3330.0,S,07045.0,W,1,09,0.9,100,F,10,F,,",
                        "GPGLL,3330.1,S,07045.0,W")
                .map(SampleLogs::nmea)
                .toList());

        assertThat(log.all()).contains("height[57, 33.528, ]", "elevation[50, 30.48, ]", "speed[5, , ]");
    }

    @Test
    void withoutChecksumsATurnAfterAGapIsKeptAndAJumpIsNot() {
        List<String> rows = track();
        rows.replaceAll(row -> row.substring(0, row.indexOf('*')));
        rows.set(5, rows.get(5).replace("07045", "07046"));
        rows.add("$GPGGA,121000.00,3330.0110,S,07045.4000,W,2,09,0.9,12.5,M,20.0,M,,");
        Reading log = read(rows);

        assertThat(log.table().rowCount()).isEqualTo(12);
        assertThat(log.damage()).singleElement().asString().contains("at line 6:");
    }
}
