package org.lodeline.flow.replacing;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lodeline.survey.DataException;

/**
 * The record of the files that Lodeline wrote into a folder as a set. It is stored as sha256sum prints it.
 *
 * @param checksums by name
 * @param stamp one line of the writer's own; empty if there is none
 */
public record WrittenFiles(Map<String, String> checksums, String stamp) {
    /** The record of a folder of results. */
    public static final String HIDDEN = ".lodeline-files";

    /** The record of a package, which its client reads too. */
    public static final String CONTENTS = "contents.txt";

    /** No record. */
    public static final WrittenFiles NONE = new WrittenFiles(Map.of(), "");

    /** Every package lists these. Somebody's list of the checksums of raw logs must not be taken for ours. */
    private static final List<String> IN_EVERY_PACKAGE = List.of("cad/survey.dxf", "gis/survey.gpkg");

    private static final Pattern ENTRY = Pattern.compile("(\\p{XDigit}{64})  (.+)");
    private static final String STAMP = "# ";
    private static final long MAX_BYTES = 16L << 20;

    /** Reads one of a folder's records. A line that names a file outside the folder is passed over. */
    public static WrittenFiles read(Path folder, String recordName) {
        Path file = folder.resolve(recordName);
        Map<String, String> checksums = new TreeMap<>();
        String stamp = "";
        try {
            if (!Files.isRegularFile(file) || Files.size(file) > MAX_BYTES) {
                return NONE;
            }
            String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
            for (String line : text.lines().toList()) {
                Matcher entry = ENTRY.matcher(line);
                if (entry.matches() && FolderPaths.staysWithin(folder, entry.group(2))) {
                    checksums.put(entry.group(2), entry.group(1));
                } else if (line.startsWith(STAMP)) {
                    stamp = line.substring(STAMP.length());
                }
            }
        } catch (IOException e) {
            throw DataException.of(file, e);
        }
        boolean foreign = recordName.equals(CONTENTS) && !checksums.keySet().containsAll(IN_EVERY_PACKAGE);
        return foreign ? NONE : new WrittenFiles(checksums, stamp);
    }

    /** Writes the record. */
    public void write(Path file) throws IOException {
        StringBuilder text = new StringBuilder(stamp.isEmpty() ? "" : STAMP + stamp.replaceAll("\\R", " ") + "\n");
        new TreeMap<>(checksums).forEach((name, checksum) -> text.append(checksum + "  " + name + "\n"));
        Files.writeString(file, text);
    }
}
