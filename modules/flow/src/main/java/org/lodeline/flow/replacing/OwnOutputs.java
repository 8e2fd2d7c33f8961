package org.lodeline.flow.replacing;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lodeline.survey.DataException;

/**
 * Tells the files that Lodeline wrote from data, in the search of a folder. It goes by the folders' records, and by
 * content where that is certain. An exported table of readings or a grid is not certain: it may be meant as input.
 */
public final class OwnOutputs {
    private static final int SAMPLE_BYTES = 1 << 14;
    private static final String FLOW = "flow.txt";

    /** What the main job wrote before it kept a record, apart from the files that their content gives away. */
    private static final List<String> UNRECORDED_RESULTS = List.of(
            "anomaly.tif",
            "analytic-signal.tif",
            "detectability.tif",
            "bouguer.tif",
            "free-air.tif",
            "map.png",
            "free-air.png");

    private static final Pattern PICTURE = Pattern.compile("(.*)-picture-\\d+\\.(png|pgw)");
    private static final Pattern DXF_HEADER =
            Pattern.compile("\\$MEASUREMENT\\s+70\\s+[01]\\s+9\\s+\\$HANDSEED\\s+5\\s+7FFFFFFF\\s");

    private final Set<Path> recorded = new HashSet<>();

    /** Returns whether a folder is one that Lodeline puts replaced files into. */
    public static boolean holdsReplacedFiles(Path folder) {
        return folder.endsWith(FolderPaths.KEPT) || folder.endsWith(FolderPaths.UNFINISHED);
    }

    /** Reads the records of a folder. Call it before asking about files in the folder or below it. */
    public void enter(Path folder) {
        Set<String> results =
                WrittenFiles.read(folder, WrittenFiles.HIDDEN).checksums().keySet();
        Set<String> packed =
                WrittenFiles.read(folder, WrittenFiles.CONTENTS).checksums().keySet();
        results.forEach(name -> add(folder, name));
        packed.forEach(name -> add(folder, name));
        if (!packed.isEmpty()) {
            add(folder, WrittenFiles.CONTENTS);
        }
        if (results.isEmpty() && hasOwnContent(folder.resolve(FLOW))) {
            UNRECORDED_RESULTS.forEach(name -> add(folder, name));
        }
    }

    private void add(Path folder, String name) {
        recorded.add(folder.resolve(name));
        SideFiles.of(name).forEach(beside -> recorded.add(folder.resolve(beside)));
    }

    /** Returns whether Lodeline wrote a file. One that the user has changed since is still no data. */
    public boolean contains(Path file) {
        if (recorded.contains(file) || hasOwnContent(file)) {
            return true;
        }
        Matcher picture = PICTURE.matcher(String.valueOf(file.getFileName()));
        return picture.matches() && isBesideItsDrawing(file, picture.group(1));
    }

    /** A drawing names its pictures, in words that need not be those of its own name. */
    private static boolean isBesideItsDrawing(Path picture, String prefix) {
        String stem = prefix.replaceFirst("_kml$", "");
        for (String ending : List.of(".dxf", ".scr", ".kml")) {
            if (hasOwnContent(picture.resolveSibling(stem + ending))) {
                return true;
            }
        }
        // Where the drawing's name had other letters, the picture's has underscores, and now also a code.
        String pattern = Pattern.quote(stem.replaceFirst("-\\p{XDigit}{8}$", ""))
                        .replace("_", "\\E.\\Q") + "\\.(?i:dxf|scr|kml)";
        String[] names = FolderPaths.parentOf(picture).toFile().list((unused, name) -> name.matches(pattern));
        return names != null && names.length > 0 && hasOwnContent(picture.resolveSibling(names[0]));
    }

    private static boolean hasOwnContent(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        if (!Files.isRegularFile(file)) {
            return false;
        }
        return switch (name.substring(name.lastIndexOf('.') + 1)) {
            case "csv" -> isResultTable(start(file).lines().findFirst().orElse(""));
            case "txt" -> start(file).startsWith("# Replay with: lodeline run ");
            case "dxf" -> DXF_HEADER.matcher(start(file)).find();
            case "scr" -> start(file).startsWith("-osnap off") && end(file).contains(" 0 Metres, ");
            case "kml" -> start(file).contains("_kml-picture-1.png</href>");
            case "kmz" -> end(file).contains("_kml-picture-1.png");
            case "gpx" -> start(file).contains("<gpx version=\"1.1\" creator=\"Lodeline\"");
            case "geojson" -> start(file).contains("\"properties\":{\"layer\":\"tracks\",\"line\":");
            case "gpkg" ->
                start(file).contains("(table_name TEXT NOT NULL UNIQUE REFERENCES gpkg_contents(table_name),");
            case "html" -> end(file).contains("This report was written by Lodeline ");
            default -> false;
        };
    }

    /** Target lists, pipelines and the quality of lines have columns that no logger writes. */
    private static boolean isResultTable(String header) {
        List<String> columns = List.of(header.split("[,;]", -1));
        return columns.containsAll(List.of("id", "peak_to_peak_nT", "position_error_m"))
                || columns.containsAll(List.of("feature", "part", "moment_Am2_per_m"))
                || columns.containsAll(List.of("line", "flagged_percent", "verdict", "over_limit"));
    }

    private static String start(Path file) {
        return sample(file, 0);
    }

    private static String end(Path file) {
        return sample(file, Math.max(0, file.toFile().length() - SAMPLE_BYTES));
    }

    private static String sample(Path file, long offset) {
        try (InputStream in = Files.newInputStream(file)) {
            in.skipNBytes(offset);
            return new String(in.readNBytes(SAMPLE_BYTES), StandardCharsets.UTF_8).replace("\uFEFF", "");
        } catch (IOException e) {
            throw DataException.of(file, e);
        }
    }
}
