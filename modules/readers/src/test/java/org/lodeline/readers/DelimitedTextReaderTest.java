package org.lodeline.readers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.lodeline.survey.DataException;
import org.lodeline.testsupport.SharedData;

class DelimitedTextReaderTest {
    @TempDir
    private Path folder;

    @Test
    void readsARealSeaLinkLog() {
        Reading log = Reading.of(SharedData.path("marine-raw/X378_L1T.XYZ"));

        assertThat(log.table().rowCount()).isEqualTo(30_541);
        assertThat(log.table().names().stream()
                        .map(name -> name + "=" + log.column(name).get(0)))
                .containsExactly(
                        "time=2020-01-07T04:30:54.200Z",
                        "total_field=45727.906",
                        "depth=1.5",
                        "lon=177.67079",
                        "lat=-23.672681");
        assertThat(log.warnings()).singleElement().asString().contains("UTC offset of 0 h is assumed");
    }

    static Stream<UnaryOperator<String>> otherSpellings() {
        return Stream.of(
                text -> text.replace(',', ';').replaceAll("(\\d)\\.(\\d)", "$1,$2"),
                text -> text.replace(',', '\t'),
                text -> text.replace(",", "   "),
                text -> text.replace(",", " , "),
                text -> text.replace("\n", ",\n"),
                text -> text.replace("\n", "\n\n,,,,,\n"),
                text -> text.replaceAll("([^,\n]+)", "\"$1\""),
                text -> "Survey of the bay, day 2\nTime, and what we found\n\n" + text,
                text -> "# "
                        + text.replace(
                                "Bé,",
                                "# a remark, with 1 number\n"
                                        + text.lines().findFirst().orElseThrow()
                                        + "\nBé,"),
                text -> text.replace(
                        "line,time,lon,lat,total_field,depth",
                        "LName,Date Time,Longitude (deg),LATITUDE,Total Field [nT],depth_m"),
                text -> text.replace("depth\n", "depth\n,,deg,deg,nT,m\n"),
                text -> text.replace("48487.41", "\"48,487.41\"").replace("5.8", "5.8 m"),
                text -> text.replace("-8.2389", "8.2389W").replace("-51.5648", "S 51.5648"),
                text -> text.replace("2021-03-04T05:06:07.250Z", "2021-03-04 14:06:07.25+09:00"),
                String::strip);
    }

    @ParameterizedTest
    @MethodSource("otherSpellings")
    void otherSpellingsGiveTheSameTable(UnaryOperator<String> respell) {
        assertThat(Reading.ofText(folder, respell.apply(SampleLogs.TABLE)).all())
                .isEqualTo(Reading.ofText(folder, SampleLogs.TABLE).all());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "16-Apr-2016|17:15:13.5|2016-04-16T17:15:13.500Z", "26/03/2019|95602|2019-03-26T09:56:02Z",
                        "03/26/19|1:02:03 PM|2019-03-26T13:02:03Z",
                "04.03.2019|12:00 AM|2019-03-04T00:00:00Z", "19620301|000010|1962-03-01T00:00:10Z",
                        "2019/12/31|24:00:00|2020-01-01T00:00:00Z"
            })
    void readsTheUsualDatesAndTimes(String date, String time, String expected) {
        assertThat(Reading.ofText(folder, "date,time,mag\n" + date + "," + time + ",50000\n")
                        .column("time"))
                .containsExactly(expected);
    }

    @Test
    void takesGe0mlibNamesAndConvertsUnits() {
        Reading log = Reading.ofText(
                folder,
                "GpsDay,GpsTime,GpsE,GpsN,MagAbsT (uT),Depth (ft),GpsLat\n"
                        + "735756,3600.5,-9999,2,50.5,10,N38 23.4\n"
                        + "735756,3601,1,2,-9999,*,38°23'24\"S\n");

        assertThat(log.all())
                .containsExactly(
                        "time[2014-06-06T01:00:00.500Z, 2014-06-06T01:00:01Z]",
                        "easting[-9999, 1]",
                        "northing[2, 2]",
                        "total_field[50500, ]",
                        "depth[3.048, ]",
                        "lat[38.39, -38.39]");
    }

    @Test
    void theOffsetMovesOnlyTimesThatNameNoZone() {
        assertThat(Reading.ofText(folder, "time,mag\n2020-01-01 09:00,1\n2020-01-01T09:00Z,2\n", "--utc-offset", "9")
                        .column("time"))
                .containsExactly("2020-01-01T00:00:00Z", "2020-01-01T09:00:00Z");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "date,mag/03-04-19,1|2|--date-order",
                "x;mag/1;45,727|2|--decimal",
                "x;mag/1,5;45.727|2|--decimal",
                "date,time,mag/2020-01-01,0.25,1|2|hh:mm:ss",
                "x,depth (fathom)/1,2|1|unit",
                "lon,lat/1,2/1,5600.1|3|latitude",
                "lon,lat/1,2/1,2W|3|N or S",
                "x,mag/1,2/1,2x|3|'2x'",
                "x,mag/1,2/#VALUE!,2|3|#VALUE!",
                "x,y,mag/1,2,3/1,2|3|2 fields",
                "x,y,mag/1,2,3/y,x,mag/1,2,3|3|columns change",
                "date,mag/2021-02-30,1|2|not a date",
                "lon,lat,mag/|1|no readings"
            })
    void doubtOrDamageIsAnErrorThatNamesTheLine(String rows, int line, String complaint) {
        assertThatThrownBy(() -> Reading.ofText(folder, rows.replace('/', '\n')))
                .isInstanceOf(DataException.class)
                .hasMessageContainingAll("log.txt, line " + line + ":", complaint);
    }

    @Test
    void optionsSettleADoubt() {
        assertThat(Reading.ofText(folder, "date;mag\n03/04/19;45,727\n", "--date-order", "dmy", "--decimal", "point")
                        .all())
                .containsExactly("time[2019-04-03T00:00:00Z]", "total_field[45727]");
    }

    @Test
    void skippedRecordsAreAccountedFor() {
        Reading log = Reading.ofText(folder, SampleLogs.TABLE.replace("48533.05", "485#3.05"), "--skip-bad-records");

        assertThat(log.column("total_field")).containsExactly("48487.41", "48544.17", "48549.19");
        assertThat(log.column("time")).hasSize(3);
        assertThat(log.warnings()).singleElement().asString().contains("1 bad record", "line 3");
    }
}
