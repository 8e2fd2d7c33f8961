package org.lodeline.readers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lodeline.survey.Table;

/** A position of 33 degrees 30.75 minutes by 120 degrees 15.5 minutes, in each quarter of the globe and each format. */
class HemispheresTest {
    private static final double LAT = 33 + 30.75 / 60;
    private static final double LON = 120 + 15.5 / 60;

    @TempDir
    private Path folder;

    static Stream<String> formats() {
        String gga = "GPGGA,120000.00,3330.7500,{ns},12015.5000,{ew},1,09,0.9,12.5,M,20.0,M,,";
        return Stream.of(
                "$" + gga,
                "$" + gga + "  03/04/21 21:00:00.250",
                "~43200250,$" + gga,
                "2021-03-04 12:00:00.2 $" + gga,
                "$GPGLL,3330.7500,{ns},12015.5000,{ew},120000.00,A",
                "~43200250,$INGLL,3330.7500,{ns},12015.5000,{ew},120000.00,A,",
                "$GNRMC,120000.00,A,3330.7500,{ns},12015.5000,{ew},9.1,215.1,040321,24.7,W,A",
                "lat,lon\n{lat},{lon}",
                "lat,lon\n{ns}33 30.75,{ew}120 15.5",
                "lat;lon\n33°30'45\"{ns};120°15'30\"{ew}",
                "lat;lon\n33° 30,75' {ns};120° 15,5' {ew}",
                "lat,lon\n{-ns}33:30:45,{-ew}120:15:30",
                "lat,lon\n3330.75{ns},12015.5{ew}",
                "lat (ddmm),lon (ddmm)\n{-ns}3330.75,{-ew}12015.5",
                "Lat_deg,Lat_min,NS,Lon_deg,Lon_min,EW\n33,30.75,{ns},120,15.5,{ew}",
                "lat,min,sec,lon,min,sec\n{-ns}33,30,45,{-ew}120,15,30",
                "lat lon mag\n33.5125 {ns} 120.2583333 {ew} 50000",
                "lat,lon\n33-30-45{ns},120d15m30s{ew}",
                "Latitude {ns},Longitude {ew},mag\n33.5125,120.2583333,50000",
                "lat lon\n{-ns}33.30.45.00 {-ew}120.15.30.00",
                "lat,N/S,lon,E/W\n33.5125,{ns},120.2583333,{ew}",
                "lat,lat_hem,lon,lon_hem\n3330.75,{ns},12015.5,{ew}",
                "lat (°{ns}),lon (deg {ew})\n33.5125,120.2583333",
                "MAG1 DATE TIME LON_MAG1 LAT_MAG1\n50000.000 03/04/21 12:00:00.000 {lon} {lat}",
                "/Date,Time,Field_Mag1,Longitude,Latitude\n2021/03/04,12:00:00.0,50000.000,{lon},{lat}",
                "Counter,Latitude,Longitude,Mag,MagValid\n1,{lat},{lon},50000.0,1",
                "Timestamp [ms]; B1x [nT]; B1y [nT]; B1z [nT]; Latitude [Decimal Degrees]; Longitude [Decimal Degrees];\n0;1;2;3;{lat};{lon};",
                "/Gem Systems GSM-19W\n/ID 1 file 01.wg 04III21\n/X Y nT time\n{lat} {lon} 50000.00 120000.0",
                "/ Lat Lon Mag\nLine 1\n{lat} {lon} 50000");
    }

    @ParameterizedTest
    @MethodSource("formats")
    void southAndWestAreNegative(String format) {
        for (int north : new int[] {1, -1}) {
            for (int east : new int[] {1, -1}) {
                String text = format.replace("{ns}", north > 0 ? "N" : "S")
                        .replace("{ew}", east > 0 ? "E" : "W")
                        .replace("{-ns}", north > 0 ? "" : "-")
                        .replace("{-ew}", east > 0 ? "" : "-")
                        .replace("{lat}", String.format(Locale.ROOT, "%.7f", north * LAT))
                        .replace("{lon}", String.format(Locale.ROOT, "%.7f", east * LON));
                Table table = Reading.ofText(folder, text + "\n").table();

                assertThat(table.numbers("lat")).as(text).containsExactly(new double[] {north * LAT}, within(1e-7));
                assertThat(table.numbers("lon")).as(text).containsExactly(new double[] {east * LON}, within(1e-7));
            }
        }
    }

    @Test
    void aSignSurvivesZeroDegrees() {
        assertThat(Reading.ofText(folder, "lat,lon\n-0 30.0,0 15.0 W\n").row(0)).isEqualTo("lat=-0.5 lon=-0.25");
        assertThat(Reading.ofText(folder, "$GPGLL,0030.00,S,00015.00,W\n").row(0))
                .isEqualTo("lon=-0.25 lat=-0.5");
    }

    @Test
    void aLinesDirectionIsNoHemisphere() {
        assertThat(Reading.ofText(folder, "lon,lat,direction\n10.5,50.5,S\n").column("lat"))
                .containsExactly("50.5");
    }

    @Test
    void aLostHemisphereOrUnmarkedMinutesAreNoPosition() {
        Reading log = Reading.ofText(folder, "lat,NS,mag\n33.5,S,1\n33.6,,2\n33.7,S,3\n");

        assertThat(log.column("lat")).containsExactly("-33.5", "-33.7");
        assertThat(log.damage()).singleElement().asString().contains("line 3");
        assertThatThrownBy(() -> Reading.ofText(folder, "lat,mag\n0030.5,1\n")).hasMessageContaining(":ddmm");
    }
}
