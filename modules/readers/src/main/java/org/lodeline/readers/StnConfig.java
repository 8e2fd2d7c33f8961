package org.lodeline.readers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.lodeline.flow.Arguments;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Setup;

/**
 * Pymagra's settings for a .stn file, one value a row in NAME.config.
 *
 * @param secondMetres the second sensor's height or, for sensors side by side, their spacing
 * @param clockShiftSeconds to add to the instrument's times
 */
record StnConfig(
        boolean gravity,
        Setup setup,
        double firstHeightMetres,
        double secondMetres,
        boolean vertical,
        double clockShiftSeconds) {
    private static final Set<String> FILE_TYPES = Set.of("GEOMETRICS", "GXF", "BRGM", "MGWIN");
    private static final int ROWS = 9;

    /** Returns the file beside a data file that has its name and the given extension. */
    static Optional<Path> sibling(Path file, String extension) {
        String stem = file.getFileName().toString().replaceFirst("\\.[^.]*(\\.gz)?$", "");
        return Stream.of(extension, extension.toUpperCase(Locale.ROOT), extension + ".gz")
                .map(ending -> file.resolveSibling(stem + ending))
                .filter(Files::isRegularFile)
                .findFirst();
    }

    /** Reads either form: with the file type in the first row, or the older one without it. */
    static StnConfig read(Path file, Arguments options) throws IOException {
        List<String> all =
                TextLines.head(file, options).stream().map(String::strip).toList();
        int first = !all.isEmpty() && FILE_TYPES.contains(all.get(0).toUpperCase(Locale.ROOT)) ? 1 : 0;
        List<String> rows = Header.withoutTrailingBlanks(all);
        if (rows.size() < first + ROWS) {
            throw DataException.at(
                    file,
                    rows.size() + 1,
                    "the settings end early; they need the data type, title, azimuth, two heights,"
                            + " disposition, field, inclination and declination");
        }
        String dataType = rows.get(first).toLowerCase(Locale.ROOT);
        if (!dataType.startsWith("m") && !dataType.startsWith("g")) {
            throw DataException.at(
                    file, first + 1, "the data type is '" + rows.get(first) + "'; write magnetic or gravity");
        }
        IntToDoubleFunction number = row -> number(file, rows, first + row);
        String disposition = rows.get(first + 5).toLowerCase(Locale.ROOT);
        Setup.NormalField field =
                new Setup.NormalField(number.applyAsDouble(6), number.applyAsDouble(7), number.applyAsDouble(8));
        return new StnConfig(
                dataType.startsWith("g"),
                new Setup(rows.get(first + 1), null, field, number.applyAsDouble(2)),
                number.applyAsDouble(3),
                number.applyAsDouble(4),
                disposition.startsWith("v") || disposition.equals("0"),
                rows.size() > first + ROWS ? number.applyAsDouble(ROWS) : 0);
    }

    private static double number(Path file, List<String> rows, int index) {
        try {
            return new NumberCells(Arguments.none()).required(rows.get(index));
        } catch (BadRecord e) {
            throw DataException.at(file, index + 1, e.getMessage() + "; mend the settings");
        }
    }
}
