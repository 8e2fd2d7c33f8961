package org.lodeline.flow.replacing;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.List;
import java.util.Locale;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.lodeline.survey.DataException;
import org.lodeline.survey.SurveyFile;

/**
 * Finds what forbids replacing a file, before anything is touched. Linux and macOS would rename an open file, but its
 * program would go on showing the earlier values, and might save them over the new ones.
 */
public final class Obstacles {
    private static final Path LINUX_LOCKS = Path.of("/proc/locks");

    private Obstacles() {}

    /** Fails, with the remedy, if a file exists and may not be replaced now. */
    public static void check(Path file) {
        if (Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS)) {
            throw DataException.in(file, "a folder has this file's name; move it away and try again");
        }
        if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            return;
        }
        // LibreOffice and Microsoft Office mark an open file with one beside it.
        for (String name : List.of(".~lock." + file.getFileName() + "#", "~$" + file.getFileName())) {
            if (FolderPaths.exists(file.resolveSibling(name))) {
                throw DataException.in(
                        file,
                        "it is open in another program, such as Excel or LibreOffice; close it there and try again, or"
                                + " delete " + name + " beside it if it is closed already");
            }
        }
        try {
            if (isReadOnly(file)) {
                throw DataException.in(
                        file, "it is read-only, so it is not replaced; allow writing to it or move it away");
            }
            if (isLocked(file)) {
                throw DataException.in(file, "it is locked by another program; close it there and try again");
            }
        } catch (IOException e) {
            throw WriteFailures.ofRenaming(file, e);
        }
    }

    /** The system lets an administrator write to any file that is not immutable, so its permissions are read too. */
    private static boolean isReadOnly(Path file) throws IOException {
        PosixFileAttributeView posix = Files.getFileAttributeView(file, PosixFileAttributeView.class);
        return !Files.isWritable(file)
                || (posix != null && !posix.readAttributes().permissions().contains(PosixFilePermission.OWNER_WRITE));
    }

    private static boolean isLocked(Path file) throws IOException {
        if (SurveyFile.isSurveyName(file)) {
            // Closing a channel to it would release the locks that SQLite holds in this process.
            SurveyFile.checkNotBeingWritten(file);
            return hasBsdLock(file);
        }
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            return refusesLock(channel) || hasBsdLock(file);
        }
    }

    private static boolean refusesLock(FileChannel channel) {
        try {
            return channel.tryLock() == null;
        } catch (OverlappingFileLockException e) {
            return true;
        } catch (IOException e) {
            passOver(e);
            return false;
        }
    }

    /** On Linux the locks of flock(2) are apart from those that Java can try, but the kernel lists them. */
    private static boolean hasBsdLock(Path file) {
        if (!Files.isReadable(LINUX_LOCKS)) {
            return false;
        }
        try {
            long device = (Long) Files.getAttribute(file, "unix:dev");
            // The list gives major:minor:inode, and this is how the C library packs the first two.
            String key = String.format(
                    Locale.ROOT,
                    " %02x:%02x:%d ",
                    (device >> 8) & 0xFFF,
                    (device & 0xFF) | ((device >> 12) & 0xFFF00),
                    (Long) Files.getAttribute(file, "unix:ino"));
            return Files.readAllLines(LINUX_LOCKS).stream()
                    .anyMatch(line -> line.contains("FLOCK") && line.contains(key));
        } catch (IOException | UnsupportedOperationException e) {
            passOver(e);
            return false;
        }
    }

    private static void passOver(Exception e) {
        Logger.getLogger(Obstacles.class.getName()).log(Level.FINE, "The disk tells nothing of locks", e);
    }
}
