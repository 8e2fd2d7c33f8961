package org.lodeline.export;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.lodeline.flow.UsageException;
import org.lodeline.flow.io.Output;
import org.lodeline.flow.io.OutputSet;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Survey;

/** The folder of a package. It holds nothing else, as the whole of it goes to the client. */
final class PackageFolder {
    private static final String CONTENTS = "contents.txt";

    /** What file managers and office programs leave in a folder, and the files that an earlier replacement kept. */
    private static final String PASSED_OVER = "(.*/)?(\\..*|~\\$.*|Thumbs\\.db|desktop\\.ini)|lodeline-kept/.*";

    /** What a GIS adds beside a file that it has shown. The replacement puts these aside. */
    private static final String GIS_FILES =
            ".*(\\.aux\\.xml|\\.ovr|\\.msk|\\.qix|\\.sbn|\\.sbx|\\.gpkg-(wal|shm|journal))";

    private PackageFolder() {}

    /** Checks that the folder holds nothing but an earlier package, and has some work make a new one in its place. */
    static OutputSet.Replaced fill(Path folder, boolean overwrite, Survey survey, Consumer<Path> work) {
        try (OutputSet files = OutputSet.ofPackage(folder).notOneOf(survey)) {
            List<String> listed = files.names();
            for (String name : namesIn(folder)) {
                boolean ofPackage = !listed.isEmpty()
                        && (listed.contains(name) || name.equals(CONTENTS) || name.matches(GIS_FILES));
                if (!ofPackage && !name.matches(PASSED_OVER)) {
                    throw new UsageException(
                            folder + ": it holds " + name + ", which is no part of a package; give --out a new folder");
                }
            }
            Output.check(folder.resolve(CONTENTS), overwrite);
            files.check(listed);
            return files.replace(draft -> {
                work.accept(draft);
                return "";
            });
        }
    }

    private static List<String> namesIn(Path folder) {
        Path top = folder.resolve(".");
        try (Stream<Path> files = Files.walk(top)) {
            return files.filter(file -> !Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS))
                    .map(file -> top.relativize(file).toString().replace(File.separatorChar, '/'))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw DataException.of(folder, e);
        }
    }
}
