package org.lodeline.readers;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.Feedback;
import org.lodeline.flow.UsageException;
import org.lodeline.survey.DataException;

/**
 * Streams the lines of a text file as people save it: gzipped or not, with or without a byte-order mark, in UTF-8,
 * UTF-16 or a code page, and with any line ending.
 */
final class TextLines implements AutoCloseable {
    private static final int LONGEST_LINE = 1 << 20;
    private static final int HEAD_LINES = 500;
    private static final Charset WESTERN = Charset.forName("windows-1252");

    private final Path path;
    private final Reader reader;
    private final Optional<Charset> codePage;

    /** True if each char holds one byte, so that a line that is not ASCII must still be decoded. */
    private final boolean undecoded;

    private final char[] buffer = new char[1 << 16];
    private final StringBuilder line = new StringBuilder();
    private int filled;
    private int position;
    private long number;
    private boolean afterReturn;
    private boolean terminated;
    private long firstGuessedLine;

    TextLines(Path path, Arguments options) throws IOException {
        this.path = path;
        codePage = options.find(ReaderOptions.ENCODING).map(TextLines::charset);
        InputStream in = open(path);
        try {
            Optional<Charset> unicode = skipByteOrderMark(in);
            undecoded = unicode.isEmpty();
            reader = new InputStreamReader(in, unicode.orElse(StandardCharsets.ISO_8859_1));
        } catch (IOException e) {
            in.close();
            throw cutShort(e);
        }
    }

    /** Returns the first lines of a file, for recognising it; none if it is not text. */
    static List<String> head(Path path, Arguments options) throws IOException {
        List<String> head = new ArrayList<>();
        try (TextLines lines = new TextLines(path, options)) {
            for (String text = lines.next(); text != null && head.size() < HEAD_LINES; text = lines.next()) {
                if (head.isEmpty() && text.indexOf('\0') >= 0) {
                    break;
                }
                head.add(text);
            }
        } catch (DataException damaged) {
            // Reading the whole file reports this, if the lines so far are enough to recognise it.
            return head;
        }
        return head;
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new UsageException("--encoding: '" + name + "' is unknown; give a name such as windows-1251", e);
        }
    }

    private InputStream open(Path file) throws IOException {
        InputStream in = new BufferedInputStream(Files.newInputStream(file));
        try {
            in.mark(2);
            boolean gzipped = in.read() == 0x1F && in.read() == 0x8B;
            in.reset();
            return gzipped ? new BufferedInputStream(new GZIPInputStream(in)) : in;
        } catch (IOException e) {
            in.close();
            throw cutShort(e);
        }
    }

    /** Returns UTF-16 if the file is that. Without a mark, the zeros in its ASCII letters show it. */
    private static Optional<Charset> skipByteOrderMark(InputStream in) throws IOException {
        in.mark(4);
        byte[] start = in.readNBytes(4);
        in.reset();
        String hex = HexFormat.of().formatHex(start);
        if (hex.startsWith("efbbbf")) {
            in.skipNBytes(3);
        } else if (hex.startsWith("fffe") || hex.startsWith("feff")) {
            return Optional.of(StandardCharsets.UTF_16);
        } else if (hex.matches("(?!00)..00(?!00)..00")) {
            return Optional.of(StandardCharsets.UTF_16LE);
        } else if (hex.matches("00(?!00)..00(?!00)..")) {
            return Optional.of(StandardCharsets.UTF_16BE);
        }
        return Optional.empty();
    }

    /** Returns the next line without its ending, or null after the last. */
    @Nullable
    String next() throws IOException {
        line.setLength(0);
        int allBits = 0;
        while (position < filled || fill()) {
            if (afterReturn && buffer[position] == '\n') {
                position++;
            }
            afterReturn = false;
            int start = position;
            while (position < filled && buffer[position] != '\n' && buffer[position] != '\r') {
                allBits |= buffer[position++];
            }
            line.append(buffer, start, position - start);
            if (line.length() > LONGEST_LINE) {
                throw DataException.at(
                        path, number + 1, "the line is over a million letters long; check that this is a text log");
            }
            if (position < filled) {
                afterReturn = buffer[position++] == '\r';
                return finish(true, allBits);
            }
        }
        // DOS programs end a file with Ctrl-Z.
        return line.length() == 0 || line.toString().equals("\u001A") ? null : finish(false, allBits);
    }

    /** Returns the number of the last line read, from 1. */
    long number() {
        return number;
    }

    /** Returns whether the last line read had a line ending. */
    boolean isTerminated() {
        return terminated;
    }

    /** Warns if any letters were read in a code page that was only guessed. */
    void reportGuess(Feedback feedback) {
        if (firstGuessedLine > 0) {
            feedback.warn(path
                    + ", line "
                    + firstGuessedLine
                    + ": the text is not UTF-8 and was read as windows-1252. Give --encoding if names"
                    + " look wrong.");
        }
    }

    private boolean fill() throws IOException {
        try {
            filled = Math.max(0, reader.read(buffer));
        } catch (IOException e) {
            throw cutShort(e);
        }
        position = 0;
        return filled > 0;
    }

    private IOException cutShort(IOException cause) {
        if (cause instanceof EOFException || cause instanceof ZipException) {
            throw DataException.at(path, number + 1, "the compressed file is truncated or damaged here; copy it again");
        }
        return cause;
    }

    private String finish(boolean hadEnding, int allBits) {
        number++;
        terminated = hadEnding;
        String text = line.toString();
        if (!undecoded || allBits < 0x80) {
            return text;
        }
        byte[] bytes = text.getBytes(StandardCharsets.ISO_8859_1);
        if (codePage.isPresent()) {
            return new String(bytes, codePage.get());
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException notUtf8) {
            firstGuessedLine = firstGuessedLine == 0 ? number : firstGuessedLine;
            return new String(bytes, WESTERN);
        }
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}
