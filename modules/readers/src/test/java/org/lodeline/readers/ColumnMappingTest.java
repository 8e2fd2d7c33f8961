package org.lodeline.readers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lodeline.flow.UsageException;
import org.lodeline.flow.io.NothingToRead;

class ColumnMappingTest {
    @TempDir
    private Path folder;

    @Test
    void aTableThatSaysNothingNamesTheOptionAndItsColumns() {
        assertThatThrownBy(() -> Reading.ofText(folder, "1.5 2.5\n3.5 4.5\n"))
                .isInstanceOf(NothingToRead.class)
                .hasMessageContainingAll("no header", "--column", "2 '2.5'");
        assertThatThrownBy(() -> Reading.ofText(folder, "Ost;Nord\n1,5;2,5\n"))
                .hasMessageContainingAll("line 1", "--column", "2 'Nord'");
    }

    @Test
    void mapsByHeadingNumberWordAndUnit() {
        String table =
                "Title\nБлок;Tiefe;Wert;Ort;Rest\n;;;;\n007;10;48,5;fix S33 30.0;1\n008;20;48,6;fix S33 45.0;2\n";

        assertThat(Reading.ofText(
                                folder,
                                table,
                                Reading.mapping(
                                        "line=блок",
                                        "depth=Tiefe:ft",
                                        "total_field=3:uT",
                                        "lat=4.2+4.3",
                                        "skip=Ort",
                                        "my_name=Rest"))
                        .row(1))
                .isEqualTo("line=008 depth=6.096 total_field=48600 lat=-33.75 my_name=2");
    }

    @Test
    void aMappingDisplacesTheUsualColumnAndKeepsIt() {
        assertThat(Reading.ofText(
                                folder,
                                "x,y,mag,filtered,height\n1,2,50000,50001,3\n",
                                Reading.mapping("total_field=filtered", "altitude=height"))
                        .row(0))
                .isEqualTo("easting=1 northing=2 mag=50000 total_field=50001 altitude=3");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2019,7,11,1,2,3.5|time=1-6", "2019,192,1,2,3.5|date=1+2 time=3-5", "1562806923.5,0|time=1:unix",
                "1562806923500,0|time=1:unix-ms", "20190711,3723.5|date=1 time=2:s",
                        "20190711,10203.5|date=1 time=2:hhmmss",
                "43657.0430960648,0|time=1:excel", "$2019/07/11 01:02:03.5,0|time=1",
                        "11VII19,1.0343055556|date=1 time=2:h"
            })
    void takesTimesInEveryUsualShape(String row, String columns) {
        assertThat(Reading.ofText(folder, row + "\n" + row + "\n", Reading.mapping(columns.split(" ")))
                        .table()
                        .numbers("time")[0])
                .isCloseTo(1_562_806_923.5, within(1e-4));
    }

    @Test
    void aTimeOfDayTakesTheStartDateAndPassesMidnight() {
        String table = "time,mag\n23:59:58,1\n23:59:59,2\n00:00:00,3\n00:00:01,4\n";

        assertThat(Reading.ofText(folder, table).warnings())
                .singleElement()
                .asString()
                .contains("--start-date");
        assertThat(Reading.ofText(folder, table, "--start-date", "2020-12-31").column("time"))
                .containsExactly(
                        "2020-12-31T23:59:58Z", "2020-12-31T23:59:59Z", "2021-01-01T00:00:00Z", "2021-01-01T00:00:01Z");
    }

    @Test
    void aMappingThatCannotHoldIsRefused() {
        assertThatThrownBy(() -> Reading.ofText(folder, SampleLogs.TABLE, Reading.mapping("depth=Tiefe")))
                .hasMessageContainingAll("Tiefe", "6 'depth'");
        assertThatThrownBy(() -> Reading.ofText(folder, SampleLogs.TABLE, Reading.mapping("depth=7")))
                .hasMessageContaining("names no column");
        assertThatThrownBy(() -> Reading.ofText(folder, SampleLogs.TABLE, Reading.mapping("depth=6:nT")))
                .hasMessageContaining("unit");
        assertThatThrownBy(() -> Reading.ofText(folder, SampleLogs.TABLE, Reading.mapping("depth=5", "depth=6")))
                .isInstanceOf(UsageException.class);
        assertThatThrownBy(() -> Reading.ofText(folder, SampleLogs.TABLE, Reading.mapping("depth")))
                .isInstanceOf(UsageException.class);
    }

    @Test
    void aMisjudgedLayoutAndOwnCodesCanBeGiven() {
        assertThat(Reading.ofText(
                                folder,
                                "a b\nc,d e\n1,5 0\n2,5 7\n",
                                "--delimiter",
                                "blanks",
                                "--header-line",
                                "1",
                                "--column",
                                "depth=a",
                                "--no-data",
                                "0")
                        .all())
                .containsExactly("depth[1.5, 2.5]", "b[, 7]");
    }
}
