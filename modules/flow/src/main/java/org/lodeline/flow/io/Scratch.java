package org.lodeline.flow.io;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.Objects;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.lodeline.survey.DataException;

/** A hidden folder for unfinished files, beside where they will go. Closing removes it. */
public final class Scratch implements AutoCloseable {
    private final Path folder;
    private final Path outermostMade;

    private Scratch(Path folder, Path outermostMade) {
        this.folder = folder;
        this.outermostMade = outermostMade;
    }

    /** Makes one inside a folder, and that folder too if need be. */
    public static Scratch in(Path parent) {
        try {
            Path existing = parent.toAbsolutePath();
            while (!Files.exists(existing)) {
                existing = Objects.requireNonNull(existing.getParent());
            }
            if (!Files.isDirectory(parent)) {
                Files.createDirectories(parent);
            }
            Path folder = Files.createTempDirectory(parent.toAbsolutePath(), ".lodeline-");
            return new Scratch(
                    folder, existing.resolve(existing.relativize(folder).getName(0)));
        } catch (IOException e) {
            throw DataException.of(parent, e);
        }
    }

    public Path folder() {
        return folder;
    }

    /** Waits until its files are on the disk. One that took another's name sooner could be empty after a power cut. */
    public void flush() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
                    channel.force(false);
                }
            }
        }
    }

    /** Also removes the folders that were made for it, where nothing has been put in them. */
    @Override
    public void close() {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
            for (Path made = folder.getParent();
                    made != null && made.startsWith(outermostMade);
                    made = made.getParent()) {
                Files.delete(made);
            }
        } catch (IOException e) {
            Logger.getLogger(Scratch.class.getName()).log(Level.FINE, "A folder that is in use stays", e);
        }
    }
}
