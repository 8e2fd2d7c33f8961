package org.lodeline.survey;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** Keeps channels as immutable chunks. Equal chunks are stored once, and each is checked when read. */
final class ChunkStore {
    private static final int ROWS_PER_CHUNK = 1 << 16;

    private final Database database;

    /** The values of a channel that is already in this store. */
    private final class Stored implements Channel.Values {
        private final Descriptor.Column column;
        private DoubleBuffer held = DoubleBuffer.allocate(0);
        private int heldIndex = -1;

        Stored(Descriptor.Column column) {
            this.column = column;
        }

        ChunkStore store() {
            return ChunkStore.this;
        }

        @Override
        public double[] numbers() {
            DoubleBuffer numbers = DoubleBuffer.allocate(column.length());
            for (long id : column.chunks()) {
                numbers.put(
                        ByteBuffer.wrap(read(id)).order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer());
            }
            return numbers.array();
        }

        /** A grid is read a row at a time, so the chunk that was read last is kept. */
        @Override
        public synchronized double[] numbers(int first, int count) {
            double[] numbers = new double[count];
            for (int done = 0; done < count; ) {
                int index = (first + done) / ROWS_PER_CHUNK;
                if (index != heldIndex) {
                    held = ByteBuffer.wrap(read(column.chunks().get(index)))
                            .order(ByteOrder.LITTLE_ENDIAN)
                            .asDoubleBuffer();
                    heldIndex = index;
                }
                int start = (first + done) % ROWS_PER_CHUNK;
                int length = Math.min(count - done, ROWS_PER_CHUNK - start);
                held.get(start, numbers, done, length);
                done += length;
            }
            return numbers;
        }

        @Override
        public String[] texts() {
            return column.chunks().stream()
                    .flatMap(id -> Arrays.stream(Json.read(read(id), String[].class)))
                    .toArray(String[]::new);
        }
    }

    ChunkStore(Database database) {
        this.database = database;
    }

    Channel channel(Descriptor.Column column) {
        return new Channel(column.name(), column.unit(), column.length(), column.text(), new Stored(column));
    }

    /** Stores a channel as part of a step. */
    Descriptor.Column store(Channel channel, int step) {
        List<Long> ids = new ArrayList<>();
        if (channel.values() instanceof Stored stored && stored.store() == this) {
            ids.addAll(stored.column.chunks());
        } else if (channel.isText()) {
            List<String> texts = channel.texts();
            for (int first = 0; first < texts.size(); first += ROWS_PER_CHUNK) {
                ids.add(write(Json.bytes(texts.subList(first, Math.min(texts.size(), first + ROWS_PER_CHUNK))), step));
            }
        } else {
            for (int first = 0, count = 0; first < channel.length(); first += count) {
                count = Math.min(ROWS_PER_CHUNK, channel.length() - first);
                ByteBuffer bytes = ByteBuffer.allocate(count * Double.BYTES).order(ByteOrder.LITTLE_ENDIAN);
                bytes.asDoubleBuffer().put(channel.values().numbers(first, count));
                ids.add(write(bytes.array(), step));
            }
        }
        return new Descriptor.Column(channel.name(), channel.unit(), channel.isText(), channel.length(), ids);
    }

    private long write(byte[] data, int step) {
        byte[] digest = sha256(data);
        List<Long> known = database.query("SELECT id FROM chunk WHERE sha256 = ?", row -> row.getLong(1), digest);
        if (!known.isEmpty()) {
            return known.get(0);
        }
        database.execute(
                "INSERT INTO chunk (sha256, added_step, crc32, data) VALUES (?, ?, ?, ?)",
                digest,
                step,
                crc32(data),
                data);
        return database.number("SELECT last_insert_rowid()");
    }

    private byte[] read(long id) {
        return database
                .query(
                        "SELECT data, crc32 FROM chunk WHERE id = ?",
                        row -> checked(row.getBytes(1), row.getLong(2)),
                        id)
                .stream()
                .findFirst()
                .orElseThrow(database::damaged);
    }

    /** Returns stored bytes if they are as they were written. SQLite itself does not check. */
    byte[] checked(byte @Nullable [] data, long crc32) {
        if (data == null || crc32(data) != crc32) {
            throw database.damaged();
        }
        return data;
    }

    static long crc32(byte[] data) {
        CRC32 crc = new CRC32();
        crc.update(data);
        return crc.getValue();
    }

    static byte[] sha256(byte[] data) {
        try {
            return MessageDigest.getInstance("SHA-256").digest(data);
        } catch (NoSuchAlgorithmException e) {
            throw new AssertionError("Every Java runtime has SHA-256", e);
        }
    }
}
