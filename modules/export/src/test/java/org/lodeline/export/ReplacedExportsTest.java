package org.lodeline.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lodeline.testbasics.Program;
import org.lodeline.testsupport.HostileSurvey;
import org.lodeline.testsupport.Lodeline;

/** An export that is written beside or over another spoils neither. */
class ReplacedExportsTest {
    @TempDir
    private static Path folder;

    private static Path survey;

    @BeforeAll
    static void writeTheSurvey() throws IOException {
        survey = HostileSurvey.write(folder);
    }

    @ParameterizedTest
    @CsvSource({"север.dxf,запад.dxf", "a b.dxf,a_b.dxf"})
    void drawingsWhoseNamesDifferOnlyInOtherLettersHavePicturesOfTheirOwn(String first, String second)
            throws IOException {
        assumeTrue(Charset.forName(System.getProperty("native.encoding"))
                .newEncoder()
                .canEncode(first));
        List<String> pictures = List.of(pictureOf(first), pictureOf(second));

        assertThat(pictures).doesNotHaveDuplicates().allMatch(name -> Files.exists(folder.resolve(name)));
    }

    private static String pictureOf(String drawing) throws IOException {
        Lodeline.output("export-cad", survey, "--out", folder.resolve(drawing));
        return Pattern.compile("[\\w-]+-picture-1\\.png")
                .matcher(Files.readString(folder.resolve(drawing)))
                .results()
                .findFirst()
                .orElseThrow()
                .group();
    }

    /**
     * Python ends without closing the database, and so leaves its change in the log beside it, as a crashed GIS does.
     */
    @Test
    void theWriteAheadLogOfAnEarlierGeoPackageIsNotAppliedToTheNewOne() {
        Path gis = folder.resolve("a.gpkg");
        Lodeline.output("export-gis", survey, "--out", gis);
        Program.output(
                "/usr/bin/python3",
                "-c",
                "import os, sqlite3, sys; db = sqlite3.connect(sys.argv[1]);"
                        + " db.executescript('PRAGMA journal_mode = WAL; DELETE FROM gpkg_contents;'); os._exit(0)",
                gis);

        Program export = Lodeline.run("export-gis", survey, "--out", gis, "--overwrite");

        assertThat(export.err()).contains("Kept your changed a.gpkg", "a.gpkg-wal");
        assertThat(folder.resolve("a.gpkg-wal")).doesNotExist();
        assertThat(Program.output("ogrinfo", gis)).contains("tracks");
    }

    @Test
    void aChangedFileOfAPackageIsKept() throws IOException {
        Path pack = folder.resolve("package");
        Lodeline.output("export-package", survey, "--out", pack);
        Files.writeString(pack.resolve("tables/lines.csv"), "mine");
        Files.writeString(pack.resolve("grids/anomaly.tif.ovr"), "overviews");

        Program again = Lodeline.run("export-package", survey, "--out", pack, "--overwrite", "--no-line-data");

        assertThat(again.err()).contains("Kept your changed tables/lines.csv", "Kept grids/anomaly.tif.ovr");
        assertThat(pack.resolve("tables/lines.csv")).doesNotExist();
        assertThat(pack.resolve("lodeline-kept")).isDirectoryRecursivelyContaining("glob:**/tables/lines.csv");
    }
}
