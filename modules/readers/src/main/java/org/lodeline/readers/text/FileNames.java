package org.lodeline.readers.text;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a file's name says: its date, its extension, and the files that go with it. */
public final class FileNames {
    private static final Pattern DATE_IN_NAME =
            Pattern.compile("(?<!\\d)((?:19|20)\\d\\d)([-_]?)(0[1-9]|1[0-2])\\2(\\d\\d)(?=\\D|$|\\d{6}(\\D|$))");

    private FileNames() {}

    /** Returns the file beside this one that has its name and the given extension, in any case and perhaps gzipped. */
    public static Optional<Path> sibling(Path file, String extension) {
        String stem = file.getFileName().toString().replaceFirst("(?i)\\.[^.]*(\\.gz)?$", "");
        return Stream.of(extension, extension.toUpperCase(Locale.ROOT))
                .flatMap(ending -> Stream.of(ending, ending + ".gz"))
                .map(ending -> file.resolveSibling(stem + ending))
                .filter(Files::isRegularFile)
                .findFirst();
    }

    /** Returns whether a file's name ends in one of some extensions, in any case and perhaps gzipped. */
    public static boolean hasExtension(Path file, String... extensions) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return Arrays.stream(extensions).anyMatch(ending -> name.endsWith(ending) || name.endsWith(ending + ".gz"));
    }

    /** Returns the first date in a file's name, as 20210304 or 2021-03-04. */
    static Optional<LocalDate> date(Path file) {
        return DATE_IN_NAME
                .matcher(file.getFileName().toString())
                .results()
                .filter(date -> YearMonth.of(Integer.parseInt(date.group(1)), Integer.parseInt(date.group(3)))
                        .isValidDay(Integer.parseInt(date.group(4))))
                .map(date -> LocalDate.parse(date.group(1) + "-" + date.group(3) + "-" + date.group(4)))
                .findFirst();
    }
}
