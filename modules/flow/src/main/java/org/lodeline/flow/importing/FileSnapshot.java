package org.lodeline.flow.importing;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import org.lodeline.flow.io.Checksum;
import org.lodeline.flow.io.LogReader;
import org.lodeline.survey.DataException;

/** A file's length at one moment. Its reader and its checksum both stop there, however the file grows meanwhile. */
final class FileSnapshot {
    /** A log's last line break is sought among this many of its last bytes. */
    private static final int TAIL_BYTES = 1 << 16;

    private static final int PACKED_START_BYTES = 1024;
    private static final int GZIP_MARK = 0x1F8B;

    final Path path;
    private final BasicFileAttributes attributes;
    private final long wholeLineBytes;
    private final boolean packed;
    private final boolean endsInLine;

    FileSnapshot(Path path) {
        this.path = path;
        attributes = attributesNow();
        long size = attributes.size();
        try (SeekableByteChannel file = Files.newByteChannel(path)) {
            byte[] mark = bytesAt(file, 0, 2);
            packed = mark.length == 2 && ByteBuffer.wrap(mark).getShort() == GZIP_MARK;
            if (packed) {
                // Only unpacking shows its lines. Without the last byte, the checksum is not a finished file's.
                wholeLineBytes = size - 1;
                endsInLine = false;
                return;
            }
            long start = Math.max(0, size - TAIL_BYTES);
            String tail = new String(bytesAt(file, start, (int) (size - start)), StandardCharsets.ISO_8859_1);
            int lastBreak = tail.lastIndexOf(tail.indexOf('\n') >= 0 ? '\n' : '\r');
            wholeLineBytes = lastBreak < 0 ? 0 : start + lastBreak + 1;
            endsInLine = tail.substring(lastBreak + 1).chars().anyMatch(letter -> letter > ' ');
        } catch (IOException e) {
            throw DataException.of(path, e);
        }
    }

    private static byte[] bytesAt(SeekableByteChannel file, long position, int count) throws IOException {
        return Channels.newInputStream(file.position(position)).readNBytes(count);
    }

    private BasicFileAttributes attributesNow() {
        try {
            return Files.readAttributes(path, BasicFileAttributes.class);
        } catch (IOException e) {
            throw DataException.of(path, e);
        }
    }

    /** Returns all of a finished file, or the whole lines of one that is growing. */
    LogReader.Extent extent(boolean growing) {
        return new LogReader.Extent(growing ? wholeLineBytes : attributes.size(), growing);
    }

    String checksum(boolean growing) {
        return Checksum.of(path, extent(growing).bytes());
    }

    /** Returns whether it is packed, and so short that its first line may not have come out yet. */
    boolean isPackedStart() {
        return packed && attributes.size() < PACKED_START_BYTES;
    }

    /** Returns whether it is not packed, and has text after its last line break. */
    boolean endsInLine() {
        return endsInLine;
    }

    /** Returns whether the file has been written to since. */
    boolean isOutdated() {
        BasicFileAttributes now = attributesNow();
        return now.size() != attributes.size() || !now.lastModifiedTime().equals(attributes.lastModifiedTime());
    }
}
