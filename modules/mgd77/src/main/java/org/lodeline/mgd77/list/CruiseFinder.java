package org.lodeline.mgd77.list;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.lodeline.flow.Arguments;
import org.lodeline.mgd77.files.CruiseFiles;
import org.lodeline.readers.text.TextFile;
import org.lodeline.survey.DataException;

/** Finds the files of cruises that are named by path, by ID, by an agency's or a vessel's digits, or in a list. */
final class CruiseFinder {
    /** In the order that they are preferred, each with the letter by which -I passes over it. */
    private static final List<Format> FORMATS = List.of(
            new Format(".nc", 'c'),
            new Format(".m77t", 'm'),
            new Format(".mgd77", 'a'),
            new Format(".a77", 'a'),
            new Format(".dat", 't'));

    private final String ignored;
    private final List<Path> folders = new ArrayList<>();

    private record Format(String extension, char letter) {}

    CruiseFinder(String ignored) {
        this.ignored = ignored;
        Path list = home().resolve("mgd77_paths.txt");
        if (Files.isRegularFile(list)) {
            entriesOf(list).stream()
                    .map(Path::of)
                    .forEach(folder -> folders.add(Files.isDirectory(folder) ? folder : home().resolve(folder)));
        } else {
            folders.add(home());
        }
    }

    /** Returns MGD77_HOME, or else the working folder. */
    static Path home() {
        return Path.of(Objects.requireNonNullElse(System.getenv("MGD77_HOME"), ""));
    }

    private static List<String> entriesOf(Path list) {
        List<String> entries = new ArrayList<>();
        TextFile.quiet(list, Arguments.none()).forEachLine(line -> {
            if (!line.isBlank() && !line.startsWith("#") && !line.startsWith(">")) {
                entries.add(line.strip());
            }
        });
        return entries;
    }

    /** Returns the names that some words stand for, sorted and each once. No word stands for all cruises. */
    List<String> expand(List<String> words) {
        Set<String> names = new TreeSet<>();
        for (String word : words.isEmpty() ? List.of("") : words) {
            for (String entry : word.startsWith("=") ? entriesOf(Path.of(word.substring(1))) : List.of(word)) {
                List<String> matches =
                        entry.length() <= 4 && entry.matches("(\\d\\d){0,2}") ? startingWith(entry) : List.of();
                names.addAll(matches.isEmpty() && !entry.isEmpty() ? List.of(entry) : matches);
            }
        }
        return List.copyOf(names);
    }

    private List<String> startingWith(String digits) {
        List<String> ids = new ArrayList<>();
        for (Path folder : folders) {
            try (Stream<Path> files =
                    Files.isDirectory(folder.toAbsolutePath()) ? Files.list(folder) : Stream.empty()) {
                files.filter(file -> formatOf(file.toString())
                                .filter(this::isAllowed)
                                .isPresent())
                        .map(CruiseFiles::stem)
                        .filter(id -> id.startsWith(digits))
                        .forEach(ids::add);
            } catch (IOException e) {
                throw DataException.of(folder, e);
            }
        }
        return ids;
    }

    /** Returns a name's file: in the working folder, or else in the archive's. */
    Path find(String name) {
        Optional<Format> stated = formatOf(name);
        if (stated.isPresent() && !isAllowed(stated.get())) {
            throw new DataException(name + ": its format is one that -I passes over");
        }
        List<String> files = new ArrayList<>();
        for (Format format : stated.isPresent() ? List.<Format>of() : FORMATS) {
            if (isAllowed(format)) {
                files.add(name.concat(format.extension));
            }
        }
        files.add(name);
        for (List<Path> places : List.of(List.of(Path.of("")), folders)) {
            for (String file : files) {
                for (Path folder : places) {
                    if (Files.isRegularFile(folder.resolve(file))) {
                        return folder.resolve(file);
                    }
                }
            }
        }
        throw new DataException(name + ": no such cruise" + (ignored.isEmpty() ? "" : " in a format that -I leaves")
                + "; give its path, or set MGD77_HOME and list its folder in mgd77_paths.txt there");
    }

    private boolean isAllowed(Format format) {
        return ignored.indexOf(format.letter) < 0;
    }

    private static Optional<Format> formatOf(String name) {
        for (Format format : FORMATS) {
            if (name.endsWith(format.extension)) {
                return Optional.of(format);
            }
        }
        return Optional.empty();
    }
}
