package org.lodeline.readers.text;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import org.lodeline.flow.UsageException;
import org.lodeline.flow.io.LogReader;
import org.lodeline.flow.io.NothingToRead;
import org.lodeline.flow.io.Unpacking;
import org.lodeline.survey.DataException;

/**
 * Streams the lines of a text file as people save it: gzipped or not, with or without a byte-order mark, in Unicode or
 * a code page, and with any line ending.
 */
final class TextLines implements AutoCloseable {

    /** A file with a longer line is not a text log, and reading on would only fill the memory. */
    private static final int MAX_LINE_LENGTH = 1 << 20;

    /** A power failure leaves zeros where data had not reached the disk. A run of them counts as one letter. */
    private static final int MAX_ZEROS = 1 << 26;

    private static final Charset WESTERN = Charset.forName("windows-1252");

    private final Path path;
    private final boolean growing;
    private final LineBlocks blocks;
    /** Null if each char holds one byte, so that a line that is not ASCII must still be decoded. */
    private final @Nullable Reader unicode;

    private final Optional<Charset> codePage;
    private char[] buffer = new char[1 << 15];
    private final StringBuilder text = new StringBuilder();
    private int filled;
    private int position;
    private int zeros;
    private long number;
    private boolean afterReturn;
    private boolean cutShort;

    /**
     * A line, without its ending.
     *
     * @param number from 1
     * @param terminated false for a last line that has no ending
     * @param guessed true if its code page is only a guess
     */
    record TextLine(long number, String text, boolean terminated, boolean guessed) {}

    TextLines(Path path, LogReader.Extent extent, Optional<String> encoding) throws IOException {
        growing = extent.growing();
        this.path = path;
        codePage = encoding.map(TextLines::charset);
        FileChannel file = FileChannel.open(path);
        InputStream in = new BufferedInputStream(new FirstBytes(Channels.newInputStream(file), extent.bytes()));
        try {
            in = unzipped(in, file);
            Optional<Charset> wide = skipByteOrderMark(in);
            unicode = wide.isEmpty() ? null : new InputStreamReader(in, wide.get());
            blocks = new LineBlocks(in);
        } catch (IOException e) {
            in.close();
            throw damagedArchive(e);
        }
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new UsageException("--encoding: '" + name + "' is unknown; give a name such as windows-1251", e);
        }
    }

    private InputStream unzipped(InputStream in, FileChannel file) throws IOException {
        in.mark(2);
        boolean gzipped = in.read() == 0x1F && in.read() == 0x8B;
        in.reset();
        if (!gzipped) {
            return in;
        }
        InputStream unpacked = new GZIPInputStream(in, buffer.length) {
            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                try {
                    return super.read(bytes, offset, length);
                } catch (EOFException early) {
                    // What came before the cut is sound.
                    cutShort = true;
                    return -1;
                }
            }
        };
        return new BufferedInputStream(new Unpacking(unpacked, file::position));
    }

    /** Returns UTF-16 or UTF-32 if the file is that. Without a mark, the zeros in its ASCII letters show it. */
    private static Optional<Charset> skipByteOrderMark(InputStream in) throws IOException {
        in.mark(4);
        String hex = HexFormat.of().formatHex(in.readNBytes(4));
        in.reset();
        if (hex.startsWith("efbbbf")) {
            in.skipNBytes(3);
        } else if (hex.equals("fffe0000") || hex.equals("0000feff")) {
            return Optional.of(Charset.forName("UTF-32"));
        } else if (hex.startsWith("fffe") || hex.startsWith("feff")) {
            return Optional.of(StandardCharsets.UTF_16);
        } else if (hex.matches("(?!00)..00(?!00)..00")) {
            return Optional.of(StandardCharsets.UTF_16LE);
        } else if (hex.matches("00(?!00)..00(?!00)..")) {
            return Optional.of(StandardCharsets.UTF_16BE);
        }
        return Optional.empty();
    }

    /** Returns the next line, or null after the last. The last line of a growing file is the last that has ended. */
    @Nullable
    TextLine next() throws IOException {
        text.setLength(0);
        int allBits = 0;
        while (position < filled || fill()) {
            if (afterReturn && buffer[position] == '\n') {
                position++;
            }
            afterReturn = false;
            int start = position;
            while (position < filled && (buffer[position] > '\r' || !endsRun(buffer[position]))) {
                allBits |= buffer[position++];
            }
            text.append(buffer, start, position - start);
            if (text.length() > MAX_LINE_LENGTH || zeros > MAX_ZEROS) {
                throw new NothingToRead(
                        path, number + 1, "the line is over a million letters long; check that this is a text log");
            }
            if (position < filled && buffer[position] == '\0') {
                skipZeros();
            } else if (position < filled) {
                afterReturn = buffer[position++] == '\r';
                return finish(true, allBits);
            }
        }
        // DOS programs end a file with Ctrl-Z.
        if (!text.isEmpty() && text.charAt(text.length() - 1) == '\u001A') {
            text.setLength(text.length() - 1);
        }
        return text.isEmpty() || growing ? null : finish(false, allBits);
    }

    private static boolean endsRun(char letter) {
        return letter == '\n' || letter == '\r' || letter == '\0';
    }

    private void skipZeros() {
        if (text.isEmpty() || text.charAt(text.length() - 1) != '\0') {
            text.append('\0');
        }
        for (; position < filled && buffer[position] == '\0'; position++) {
            zeros++;
        }
    }

    /** Returns whether a compressed file ended before its data did. */
    boolean isCutShort() {
        return cutShort;
    }

    private boolean fill() throws IOException {
        try {
            filled = unicode == null ? load(blocks.next()) : Math.max(0, unicode.read(buffer));
        } catch (IOException e) {
            throw damagedArchive(e);
        }
        position = 0;
        return filled > 0;
    }

    private int load(LineBlocks.Block block) {
        if (buffer.length < block.limit) {
            buffer = new char[block.limit];
        }

        for (int i = 0; i < block.limit; i++) {
            buffer[i] = (char) (block.bytes[i] & 0xFF);
        }
        return block.limit;
    }

    /** Offers a reader the next block, if one starts here, and returns whether it took it. */
    boolean offerBlock(BlockReader reader, LongConsumer atLine) {
        if (afterReturn && position < filled && buffer[position] == '\n') {
            position++;
            afterReturn = false;
        }
        Optional<LineBlocks.Parsed> block =
                position < filled || afterReturn || unicode != null ? Optional.empty() : blocks.next(reader);
        if (block.isEmpty()) {
            return false;
        }
        atLine.accept(number + 1);
        int taken = block.get().keep().getAsInt();
        number += taken;
        if (taken == 0) {
            filled = load(block.get().block());
            position = 0;
        } else {
            atLine.accept(number);
        }
        return taken > 0;
    }

    private IOException damagedArchive(IOException cause) {
        if (cause instanceof Unpacking.Bomb) {
            throw DataException.in(path, String.valueOf(cause.getMessage()));
        }
        if (cause instanceof EOFException || cause instanceof ZipException) {
            throw DataException.at(
                    path, number + 1, "the compressed file is damaged, here or before this line; copy it again");
        }
        return cause;
    }

    private TextLine finish(boolean terminated, int allBits) {
        number++;
        String line = text.toString();
        if (allBits < 0x80) {
            return new TextLine(number, unwrapped(line), terminated, false);
        }
        boolean guessed = false;
        if (unicode == null) {
            byte[] bytes = line.getBytes(StandardCharsets.ISO_8859_1);
            Optional<String> known =
                    codePage.map(page -> new String(bytes, page)).or(() -> asUtf8(bytes));
            guessed = known.isEmpty();
            line = known.orElseGet(() -> new String(bytes, WESTERN));
        }
        // Files that were joined keep their marks.
        return new TextLine(number, unwrapped(line.replace("\uFEFF", "")), terminated, guessed);
    }

    /** A spreadsheet that took a whole row for one cell saves it in quotes. */
    private static String unwrapped(String line) {
        if (line.length() < 2 || line.charAt(0) != '"' || !line.endsWith("\"")) {
            return line;
        }
        String inner = line.substring(1, line.length() - 1);
        return inner.replace("\"\"", "").contains("\"") ? line : inner.replace("\"\"", "\"");
    }

    private static Optional<String> asUtf8(byte[] bytes) {
        try {
            return Optional.of(StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString());
        } catch (CharacterCodingException notUtf8) {
            return Optional.empty();
        }
    }

    @Override
    public void close() throws IOException {
        blocks.close();
    }
}
