package org.lodeline.readers.text;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.Feedback;
import org.lodeline.flow.ImportOperation;
import org.lodeline.flow.io.LogReader;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Numbers;

/** One text file as a reader sees it: its lines, the user's options, and the account of its damage. */
public final class TextFile {
    /** A preamble of 10,000 lines, and some rows after it. */
    public static final int MAX_HEAD_LINES = 10_200;

    /** A format shows itself within this many lines that are mostly numbers. */
    private static final int HEAD_ROWS = 300;

    /** No instrument writes a longer record or heading, so patterns are spared longer lines. */
    public static final int MAX_RECORD_LENGTH = 1000;

    /** This bounds the memory that the first lines take, however long they are. */
    private static final int MAX_HEAD_CHARACTERS = 1 << 22;

    /** Cancellation is checked once in this many lines. */
    private static final int LINES_PER_CHECK = 1 << 12;

    /** Text has hardly any control characters; a tenth of random bytes are such. */
    private static final double BINARY_SHARE = 0.05;

    /** A short text file may have this many control characters, whatever their share. */
    private static final int MAX_STRAY_CONTROLS = 5;

    private final Path path;
    private final LogReader.Extent extent;
    private final Arguments options;
    private final Feedback feedback;
    private final DamageReport damage;
    private @Nullable List<String> head;
    private TextLines.TextLine current = new TextLines.TextLine(0, "", true, false);
    private final List<TextLines.TextLine> ahead = new ArrayList<>();
    private @Nullable TextLines source;
    private long firstGuessedLine;
    private boolean limited;
    private boolean sawData;
    private boolean respelt;
    private Optional<String> utcDoubt = Optional.empty();
    private UnaryOperator<String> respelling = UnaryOperator.identity();

    public TextFile(Path path, Arguments options, Feedback feedback) {
        this(path, LogReader.Extent.WHOLE, options, feedback);
    }

    TextFile(Path path, LogReader.Extent extent, Arguments options, Feedback feedback) {
        this.path = path;
        this.extent = extent;
        this.options = options;
        this.feedback = feedback;
        damage = new DamageReport(path, options);
    }

    /** Returns a file whose warnings and notes are discarded, as they are while its format is being recognised. */
    public static TextFile quiet(Path path, Arguments options) {
        return new TextFile(path, options, Feedback.silent());
    }

    public Path path() {
        return path;
    }

    public Arguments options() {
        return options;
    }

    public Feedback feedback() {
        return feedback;
    }

    public DamageReport damage() {
        return damage;
    }

    /** Returns the first lines, for recognising the file; none if it is not text. */
    public List<String> head() {
        if (head == null) {
            head = head(MAX_HEAD_LINES, HEAD_ROWS);
        }
        return head;
    }

    public FirstLines start() {
        return new FirstLines(head());
    }

    /** Returns up to so many first lines. */
    public List<String> head(int maxLines) {
        return head(maxLines, maxLines);
    }

    private List<String> head(int maxLines, int maxDataRows) {
        List<String> lines = new ArrayList<>();
        int rows = 0;
        long letters = 0;
        long controls = 0;
        try (TextLines in = open()) {
            for (TextLines.TextLine line = in.next(); line != null; line = in.next()) {
                lines.add(respelling.apply(line.text()));
                rows += RowText.looksLikeData(line.text()) ? 1 : 0;
                letters += line.text().length() + 1;
                controls += RowText.count(line.text(), letter -> letter < ' ' && letter != '\t');
                if (lines.size() == maxLines || rows == maxDataRows || letters > MAX_HEAD_CHARACTERS) {
                    break;
                }
            }
        } catch (DataException damaged) {
            // Reading the whole file reports this, if the lines so far are enough to recognise it.
            if (lines.isEmpty()) {
                throw damaged;
            }
        } catch (IOException e) {
            throw DataException.of(path, e);
        }
        return controls > MAX_STRAY_CONTROLS && controls > BINARY_SHARE * letters ? List.of() : lines;
    }

    /**
     * Rewrites every line that is read from now on, as when a spreadsheet has changed the separators. The function
     * chooses the rewriting by the first lines. A second call does nothing.
     */
    public void respell(Function<List<String>, UnaryOperator<String>> choice) {
        if (!respelt) {
            respelt = true;
            respelling = choice.apply(head());
            head = head().stream().map(respelling).toList();
        }
    }

    /** Returns whether the present line is a title: neither it nor any line above it looks like data. */
    public boolean isTitle() {
        return !sawData;
    }

    private TextLines open() throws IOException {
        return new TextLines(path, extent, options.find(ReaderOptions.ENCODING));
    }

    /** Passes on each line. One that is thrown back as a {@link BadRecord} is skipped, and goes into the account. */
    public void forEachLine(Consumer<String> reader) {
        forEachLine(reader, BlockReader.NONE);
    }

    /** Passes on each line, but for those of the blocks that another reader takes whole. */
    public void forEachLine(Consumer<String> reader, BlockReader blocks) {
        damage.clear();
        int limit = options.find(ReaderOptions.LINE_LIMIT).orElse(Integer.MAX_VALUE);
        try (TextLines in = open()) {
            source = in;
            for (TextLines.TextLine line = in.next();
                    line != null;
                    line = ahead.isEmpty() ? in.next() : ahead.remove(0)) {
                limited = line.number() > limit;
                if (limited) {
                    break;
                }
                current = line;
                pass(reader);
                while (ahead.isEmpty()
                        && limit == Integer.MAX_VALUE
                        && !respelt
                        && blocks.isReady()
                        && in.offerBlock(blocks, number -> current = new TextLines.TextLine(number, "", true, false))) {
                    feedback.checkCancelled();
                }
            }
            if (in.isCutShort() && !extent.growing()) {
                damage.skip(
                        "rest of the file",
                        line(),
                        new BadRecord("truncated", "the compressed data ends early; copy it again"));
            }
        } catch (IOException e) {
            throw DataException.of(path, e);
        } finally {
            ahead.clear();
        }
    }

    private void pass(Consumer<String> reader) {
        if (current.number() % LINES_PER_CHECK == 0) {
            feedback.checkCancelled();
        }
        try {
            sawData = sawData || RowText.looksLikeData(current.text());
            reader.accept(respelling.apply(current.text()));
            if (current.guessed() && firstGuessedLine == 0) {
                firstGuessedLine = current.number();
            }
        } catch (BadRecord e) {
            skip("record", e);
        }
    }

    /** Counts the present line as skipped. */
    public void skip(String noun, BadRecord problem) {
        damage.skip(
                noun,
                line(),
                current.terminated() ? problem : new BadRecord("the file seems truncated", problem.problem()));
    }

    /** Returns a later line without taking it: 1 is the next. */
    public Optional<String> peek(int distance) {
        try {
            while (ahead.size() < distance) {
                TextLines.TextLine line = Objects.requireNonNull(source).next();
                if (line == null) {
                    return Optional.empty();
                }
                ahead.add(line);
            }
            return Optional.of(ahead.get(distance - 1).text());
        } catch (IOException e) {
            throw DataException.of(path, e);
        }
    }

    /** Takes lines that were peeked at, as part of the present record. */
    public void take(int count) {
        ahead.subList(0, count).clear();
    }

    /** Returns the number of the present line, from 1. */
    public long line() {
        return current.number();
    }

    /** Returns whether the present line has a line ending. */
    public boolean isTerminated() {
        return current.terminated();
    }

    /** Returns whether a preview stopped before the end of the file. */
    public boolean isLimited() {
        return limited;
    }

    /** Fails, with the reason, if no record could be read. */
    public void requireRecords(long count) {
        if (count == 0) {
            throw damage.noRecords(line());
        }
    }

    public void warn(String sentence) {
        feedback.warn(path + ": " + sentence);
    }

    /** Returns the clock's offset from UTC in seconds, and says which was used for whose times. */
    public double utcOffsetSeconds(String whoseTimes) {
        Optional<Double> hours = options.find(ReaderOptions.UTC_OFFSET);
        if (hours.isPresent()) {
            feedback.note(whoseTimes + "; the UTC offset is " + Numbers.exact(hours.get()) + " h.");
        } else {
            utcDoubt =
                    Optional.of(whoseTimes + "; a UTC offset of 0 h is assumed. Give --utc-offset if that is wrong.");
            feedback.warn(utcDoubt.get());
        }
        return 3600 * hours.orElse(0.0);
    }

    /** Returns the day of the first record: as the user gives it, or else as the file's name does. */
    public Optional<LocalDate> startDate() {
        return options.find(ImportOperation.START_DATE).or(() -> FileNames.date(path));
    }

    Optional<String> utcDoubt() {
        return utcDoubt;
    }

    /** Warns of the damage that was met. */
    public void report() {
        damage.report(feedback);
        if (firstGuessedLine > 0) {
            feedback.warn(path + ", line " + firstGuessedLine
                    + ": the text is not UTF-8 and was read as windows-1252. Give --encoding if names look wrong.");
        }
    }
}
