package org.lodeline.readers;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Small invented files, one of each format. */
final class SampleLogs {
    static final String TABLE = """
            line,time,lon,lat,total_field,depth
            A,2021-03-04T05:06:07.250Z,-8.2389,-51.5648,48487.41,5.8
            A,2021-03-04T05:06:08.250Z,-8.2388,-51.5649,48533.05,6.1
            A,2021-03-04T05:06:09.250Z,-8.2387,-51.5651,48544.17,6.2
            Bé,2021-03-04T05:06:10.250Z,-8.2386,-51.5652,48549.19,6.4
            """;
    static final String MAGLOG = """
            MAG1 SIGNAL1 DEPTH1(m) ALTITUDE1(ft) DATE TIME GPS_LON GPS_LAT SHIFT_LON SHIFT_LAT LON_MAG1 LAT_MAG1 LINE LAYBACK(m)
            50001.125 1100.000 9.500 10.000 03/04/21 23:59:59.800 -3.1000000 -50.1000000 -3.2000000 -50.2000000 -3.3000000 -50.3000000 7 40.00
            50002.250 1101.000 9.600 10.000 03/04/21 23:59:59.900 -3.1000010 -50.1000010 -3.2000010 -50.2000010 0.0000000 0.0000000 7 40.00
            50003.375 1102.000 9.700 10.000 03/05/21 00:00:00.000 -3.1000020 -50.1000020 -3.2000020 -50.2000020 -3.3000020 -50.3000020 8 40.00
            50004.500 1103.000 9.800 10.000 03/05/21 00:00:00.100 -3.1000030 -50.1000030 -3.2000030 -50.2000030 -3.3000030 -50.3000030 8 40.00
            """;
    static final String STN = """
            99 0 0
            3   2.000   20.000 10:00:09.00 05/14/23   0   4   2   5
            0   48005.500  48015.500 10:00:08.00 05/14/23   0
            0   48004.500  48014.500 10:00:07.00 05/14/23   0
            3   2.000   10.000 10:00:04.00 05/14/23   2   4   1   4
            0   48003.500  48013.500 10:00:03.00 05/14/23   0
            0   48002.500  48012.500 10:00:02.00 05/14/23   0
            0   48001.500  48011.500 10:00:01.00 05/14/23   0
            3   2.000    0.000 10:00:00.00 05/14/23   3   4   0  36
            """;
    static final String GSM_WALK =
            "/Gem Systems GSM-19GW 1234567 v7.0 1 I 2010 M\n/ID 1 file 03site.wg  31VIII21\n/UTC+02\n"
                    + "/X Y elevation nT nT/m sq cor-nT sat time\nline  000012\n"
                    + rows("-33.92000%d0  -070.6500000  000520  2410%1$d.25  0001.5%1$d 99  000000.00 08 11595%1$d.0");
    static final String GDF2_DEFINITION = """
            DEFN   ST=RECD,RT=COMM;RT:A4;COMMENTS:A76
            DEFN 1 ST=RECD,RT=;LINE:A6
            DEFN 2 ST=RECD,RT=;LONGITUDE:F9.4:UNIT=degrees;LATITUDE:F8.4:UNIT=degrees
            DEFN 3 ST=RECD,RT=;MAGCOMP:F9.3:UNIT=nT,NULL=-9000.000
            DEFN 4 ST=RECD,RT=;RADALT:F6.1:UNIT=ft
            DEFN 5 ST=RECD,RT=;SPEC:2I3;END DEFN
            """;

    /** Its fields touch, so only their widths part them. */
    static final String GDF2 = rows("L 10  -120.500%d-30.250%1$d5400%1$d.125 100.0 1%1$d 2%1$d");

    private SampleLogs() {}

    /**
     * One file, of five readings unless it is one of the first three.
     *
     * @param tabular true if its numbers may be written with decimal commas
     */
    record Sample(String format, String name, String text, boolean tabular) {
        Reading read(Path folder, byte[] content, String... options) {
            try {
                Files.writeString(folder.resolve("gdf2.dfn"), GDF2_DEFINITION);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return Reading.of(folder, name, content, options);
        }

        Reading read(Path folder, String content, String... options) {
            return read(folder, content.getBytes(StandardCharsets.UTF_8), options);
        }

        @Override
        public String toString() {
            return name;
        }
    }

    /** Returns five rows, with the digits 1 to 5 in a pattern. */
    static String rows(String pattern) {
        return rows(digit -> pattern.formatted(digit));
    }

    static String rows(IntFunction<String> row) {
        return IntStream.rangeClosed(1, 5).mapToObj(row).collect(Collectors.joining("\n", "", "\n"));
    }

    /** Returns an NMEA sentence with its checksum. */
    static String nmea(String body) {
        return "$" + body + "*%02X".formatted(body.chars().reduce(0, (sum, letter) -> sum ^ letter));
    }

    /** Returns a fix at a second after noon, on a track that runs south at 1.85 m/s. */
    static String gga(int second) {
        return nmea("GPGGA,1200%02d.00,3330.%03d0,S,07045.0000,W,2,09,0.9,12.5,M,20.0,M,,".formatted(second, second));
    }

    static Stream<Sample> all() {
        return Stream.of(instrumentTables(), otherTables(), logs(), maps()).flatMap(samples -> samples);
    }

    private static Stream<Sample> instrumentTables() {
        return Stream.of(
                new Sample("delimited text", "table.csv", TABLE, true),
                new Sample("MagLog .INT", "a.INT", MAGLOG, true),
                new Sample("Geometrics .stn", "walk.stn", STN, true),
                new Sample(
                        "Geometrics .stn",
                        "base.stn",
                        "99 0 0\n"
                                + rows(i -> "0   4800%d.500      0.000 10:00:0%d.00 05/14/23   0".formatted(i, 6 - i)),
                        true),
                new Sample(
                        "SeaLINK or BOB",
                        "sealink.XYZ",
                        "/ Marine Magnetics Corp.\n/Date,Time,Field_Mag1,Alt_Mag1,Depth_Mag1,Longitude,Latitude\n"
                                + rows("2021/03/04,05:06:0%d.5,4848%1$d.410,4.25m,5.8m,-8.23892%1$d,51.56485%1$d"),
                        true),
                new Sample(
                        "MagArrow",
                        "arrow.csv",
                        "Counter,Date,Time,Latitude,Longitude,Mag, MagValid, Altitude,HeightOverEllipsoid,Track\n"
                                + rows(
                                        "%d,2021/03/04,05:06:07.00%1$d,-12.5000000%1$d,130.2500000%1$d,4600%1$d.18350, 1,30.25,50.50,252.3"),
                        true),
                new Sample(
                        "Sensys",
                        "drone.csv",
                        "Date: 04.03.2021\n###---GPS---###\n\n"
                                + "Timestamp [ms]; B1x [nT]; B1y [nT]; B1z [nT]; Latitude [Decimal Degrees]; Longitude [Decimal Degrees]; GPSTime; Temp [Deg];\n"
                                + rows(i -> i + "00;20000.00;20000.00;10000.00;"
                                        + (i % 4 == 1 ? "-10.000%d;-20.000%1$d;90419.%1$d".formatted(i) : "0;0;0")
                                        + ";20.5;"),
                        true),
                new Sample("GSM-19", "gem.txt", GSM_WALK, true),
                new Sample(
                        "GSM-19",
                        "gem.b",
                        "Gem Systems GSM-19W 1234567 v6.0\nID 1 file 01base.b   09 VII10\ndatum  48000.00\n\n"
                                + rows("11501%d.0  4848%1$d.12 99"),
                        true),
                new Sample(
                        "CG-5",
                        "cg5.txt",
                        "/\tCG-5 SURVEY\n/\tDate:\t2021/ 3/ 4\n/\tGMT DIFF.:\t3.0\n"
                                + "/------LINE-----STATION-----ALT.------GRAV.---SD.-----TIME----DEC.TIME+DATE--TERRAIN\n"
                                + rows(" 1.0000  %d.0000  0.00  318%1$d.569 0.010 12:08:0%1$d  700%1$d.50512  0.000"),
                        true));
    }

    private static Stream<Sample> otherTables() {
        return Stream.of(
                new Sample(
                        "G-857",
                        "g857.txt",
                        "G-857 base\nStation,Line,Date,Time,Signal,Tune,Reading\n"
                                + rows("%d,0,03/04/21,10:25:1%1$d,5.2,52.2,5226%1$d.8"),
                        true),
                new Sample(
                        "IAGA-2002",
                        "abc.min",
                        " Format                 IAGA-2002   |\n Data Type  definitive  |\n"
                                + "DATE       TIME         DOY     ABCX      ABCY      ABCZ      ABCF   |\n"
                                + rows("2021-03-04 00:0%d:00.000 063     20000.00  20000.00  10000.00  3000%1$d.25"),
                        true),
                new Sample(
                        "STCMkit",
                        "ship.stcm",
                        rows(
                                "2021 3 4 23 59 5%d 35.50%1$d 140.25 9999 46000.5 9999 30000.5 -200.5 3500%1$d.5 12.5 -1.25 0.75"),
                        true),
                new Sample(
                        "observatory table",
                        "obs.txt",
                        rows("2021 3 4 23 59 5%d 20000.50 -2000.50 40000.50 4476%1$d.25"),
                        true),
                new Sample(
                        "MagMap .dat",
                        "map.dat",
                        "X Y TOP_RDG BOTTOM_RDG TIME DATE LINE MARK\n"
                                + rows(i -> "2.000 %d.500 4800%1$d.125 4801%1$d.125 10:00:0%1$d.00 03/04/21 7 0"
                                        .formatted(6 - i)),
                        true),
                new Sample(
                        "mgwin .out", "model.out", "a model\n1 5\n" + rows("10.0 %d.0 0.0 -1%1$d.25 -2%1$d.25"), true),
                new Sample(
                        "Geosoft XYZ",
                        "air.xyz",
                        "/ XYZ EXPORT\n/ X Y Time Mag\n/==== ==== ==== ====\n//Date 2021/03/04\nLine  10\n"
                                + rows(" 50010%d.5 6200000.5 05:06:0%1$d.0 5800%1$d.25"),
                        true),
                new Sample(
                        "BRGM flight",
                        "brgm.xyz",
                        "/ BRGM\nLine 320\n" + rows("666000.5 220000%d.5 0 0 85.5 0 410.5 0 0 0 0 0 0 0 -1%1$d.25"),
                        true),
                new Sample("ASEG-GDF2", "gdf2.dat", GDF2, false));
    }

    private static Stream<Sample> logs() {
        String gLog = "20210304_120000.";
        return Stream.of(
                new Sample("G-856", "20210304.stn", rows("*  0  63 10251%d   1%1$d 52267%1$d"), false),
                new Sample(
                        "MagLog .MAG or .GPS",
                        "one.MAG",
                        rows("$ 5663%d.438,1204,0139,0659  03/04/21 08:43:1%1$d.359"),
                        false),
                new Sample(
                        "MagLog .MAG or .GPS", "one.GPS", rows(i -> gga(i) + "  03/04/21 21:00:0" + i + ".250"), false),
                new Sample("gLog", gLog + "gps", rows(i -> "~4320" + i + "250," + gga(i)), false),
                new Sample(
                        "gLog",
                        gLog + "mag",
                        rows(
                                "<4320%d250,*21.063/12:00:0%1$d.0 F:05094%1$d.927 S:178 D:+010.3m A:001.02m L0 0349ms Q:43"),
                        false),
                new Sample("gLog", gLog + "tss", rows("~4320%d2500000,:003D51 -000%1$dU-0037  0074"), false),
                new Sample("gLog", gLog + "cable", rows("~4320%d250,003%1$d"), false),
                new Sample(
                        "gLog",
                        gLog + "tide",
                        rows("~4320%d250,%%06:16:5%1$d,03-04-2021,+00.4%1$d,13.03V,00017&"),
                        false),
                new Sample(
                        "gLog",
                        gLog + "usbl",
                        rows("~4320%d250,12 11:59:5%1$d  90 180.0    50.0      0.0    -40.0    30.0      0.0"),
                        false),
                new Sample(
                        "stamped serial log",
                        "ship.log",
                        rows(i -> "2021-03-04T12:00:0" + i + ".285000Z " + gga(i)),
                        false),
                new Sample("bare serial log", "2021-03-04.nmea", rows(SampleLogs::gga), false));
    }

    private static Stream<Sample> maps() {
        return Stream.of(
                new Sample(
                        "line plan",
                        "plan.txt",
                        rows("Line %d,50000%1$d.25,6000000.75,50010%1$d.25,6000200.75")
                                + "Wreck,500050.25,6000050.75\n",
                        true),
                new Sample("line log", "lines.txt", rows("2019/09/01,Line %d,1%1$d:47,1%1$d:52,29,%1$d"), false),
                new Sample("Pymagra geography", "geography.txt", "#LINE\n" + rows("1%d.5 2%1$d.5") + "#END\n", false));
    }
}
