package org.lodeline.flow.replacing;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.lodeline.survey.DataException;

/**
 * Keeps other commands out of a folder. It is the system's lock on a hidden file, so it ends with its process. Where
 * the disk offers no locks, it holds only within this process.
 */
public final class FolderLock implements AutoCloseable {
    private static final Duration MAX_WAIT = Duration.ofMinutes(1);
    private static final Duration PAUSE = Duration.ofMillis(5);

    /** Opening and closing a file that this process has locked would release the lock. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path file;
    private @Nullable FileChannel channel;

    private FolderLock(Path file) {
        this.file = file;
    }

    /** Takes a folder for the whole of a run that fills it, or fails at once if another run has it. */
    public static FolderLock forRun(Path folder) {
        return take(folder, ".lodeline-run.lock", Duration.ZERO);
    }

    /** Takes a folder for the moment in which its files are renamed, and waits its turn for that. */
    static FolderLock forRenaming(Path folder) {
        return take(folder, ".lodeline-rename.lock", MAX_WAIT);
    }

    private static FolderLock take(Path folder, String name, Duration wait) {
        FolderLock lock;
        try {
            lock = new FolderLock(folder.toRealPath().resolve(name));
        } catch (IOException e) {
            throw DataException.of(folder, e);
        }
        long start = System.nanoTime();
        while (!lock.tryTaking()) {
            if (System.nanoTime() - start >= wait.toNanos()) {
                throw DataException.in(
                        folder,
                        "another run of Lodeline is writing to this folder; wait until it has finished, stop it, or"
                                + " give --out another folder");
            }
            LockSupport.parkNanos(PAUSE.toNanos());
        }
        return lock;
    }

    private boolean tryTaking() {
        if (!HELD.add(file)) {
            return false;
        }
        try {
            FileChannel opened = FileChannel.open(
                    file, StandardOpenOption.CREATE, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS);
            channel = opened;
            if (opened.tryLock() == null || opened.size() > 0) {
                channel = null;
                opened.close();
                HELD.remove(file);
                return false;
            }
        } catch (IOException e) {
            passOver(e);
        }
        return true;
    }

    @Override
    public void close() {
        try (FileChannel opened = channel) {
            if (opened != null) {
                Files.delete(file);
                // This tells a process that opened the file just before it went that its lock would be of no use.
                opened.write(ByteBuffer.allocate(1));
            }
        } catch (IOException e) {
            passOver(e);
        } finally {
            HELD.remove(file);
        }
    }

    private static void passOver(IOException e) {
        Logger.getLogger(FolderLock.class.getName()).log(Level.FINE, "The folder cannot be locked", e);
    }
}
