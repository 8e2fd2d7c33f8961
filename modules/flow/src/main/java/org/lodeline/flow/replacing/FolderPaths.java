package org.lodeline.flow.replacing;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;

/** The names of files within an output folder. A name is a path from that folder, with forward slashes. */
public final class FolderPaths {
    /** The subfolder for files that were replaced and that Lodeline could not make again. */
    public static final String KEPT = "lodeline-kept";

    /** The subfolder that exists while files are being renamed, and after a kill at that moment. */
    public static final String UNFINISHED = "lodeline-unfinished";

    private static final int STICKY_BIT = 1 << 9;
    private static final DateTimeFormatter MOMENT = DateTimeFormatter.ofPattern("yyyy-MM-dd_HH-mm-ss", Locale.ROOT);

    private FolderPaths() {}

    /** Returns the names of all files in a folder and below it, in order. Links are not followed. */
    public static List<String> filesIn(Path folder) throws IOException {
        Path top = folder.toRealPath();
        try (Stream<Path> files = Files.walk(top)) {
            return files.filter(file -> !Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS))
                    .map(file -> nameOf(top, file))
                    .sorted()
                    .toList();
        }
    }

    static String nameOf(Path folder, Path file) {
        return folder.relativize(file).toString().replace(File.separatorChar, '/');
    }

    /** A link that leads nowhere counts too, as it takes up the name. */
    static boolean exists(Path file) {
        return Files.exists(file, LinkOption.NOFOLLOW_LINKS);
    }

    static Path parentOf(Path file) {
        return Objects.requireNonNull(file.toAbsolutePath().getParent());
    }

    /** Returns whether a name that was read from a file stays within the folder, by its letters and by any links. */
    static boolean staysWithin(Path folder, String name) {
        try {
            Path relative = Path.of(name);
            if (name.isEmpty()
                    || relative.getRoot() != null
                    || relative.startsWith("..")
                    || !relative.normalize().equals(relative)) {
                return false;
            }
            for (Path above = relative.getParent(); above != null; above = above.getParent()) {
                if (Files.isSymbolicLink(folder.resolve(above))) {
                    return false;
                }
            }
            return true;
        } catch (InvalidPathException e) {
            return false;
        }
    }

    /** Returns whether a file is another user's, in a folder such as /tmp where users may not touch each other's. */
    static boolean isAStrangers(Path file) {
        try {
            int mode = (Integer) Files.getAttribute(parentOf(file), "unix:mode");
            return (mode & STICKY_BIT) != 0 && !Files.getOwner(file).getName().equals(System.getProperty("user.name"));
        } catch (IOException | UnsupportedOperationException e) {
            return false;
        }
    }

    /** Returns the name of a subfolder for kept files that does not exist yet. It tells the local time. */
    static String newKeptFolder(Path folder) {
        String first = KEPT + "/" + MOMENT.format(LocalDateTime.now(ZoneId.systemDefault()));
        String name = first;
        for (int number = 2; exists(folder.resolve(name)); number++) {
            name = first + "_" + number;
        }
        return name;
    }

    /** Removes the subfolders on the way to a name, as far as they are empty. */
    static void removeEmptyFolders(Path folder, String name) {
        Path above = Path.of(name).getParent();
        while (above != null
                && Files.isDirectory(folder.resolve(above), LinkOption.NOFOLLOW_LINKS)
                && folder.resolve(above).toFile().delete()) {
            above = above.getParent();
        }
    }

    /** Waits until a folder's renames are on the disk. Windows offers no way to ask for that. */
    static void flush(Path folder) {
        try (FileChannel channel = FileChannel.open(folder)) {
            channel.force(true);
        } catch (IOException e) {
            Logger.getLogger(FolderPaths.class.getName()).log(Level.FINE, "The folder cannot be flushed", e);
        }
    }
}
