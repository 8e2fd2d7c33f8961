package org.lodeline.cli;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.lodeline.flow.Monitor;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Message;

/** Results go to standard output; progress, warnings and errors to standard error. */
final class Terminal implements Monitor {
    private static final long REDRAW_NANOS = TimeUnit.MILLISECONDS.toNanos(200);

    /** In a log file, only work that takes this long gets a line of progress. */
    private static final long LOG_NANOS = TimeUnit.SECONDS.toNanos(10);

    private final OutputStream bytes;
    private final Writer out;
    private final PrintStream err;
    private final boolean interactive;
    private volatile boolean cancelled;
    private long lastProgressNanos = System.nanoTime();
    private int progressWidth;

    /** The reader of standard output has gone, as after "| head". */
    static final class ClosedPipe extends RuntimeException {}

    /** Something to print. */
    interface Printing {
        void to(Writer out) throws IOException;
    }

    /** Something to write, which may be binary. */
    interface Writing {
        void to(OutputStream out) throws IOException;
    }

    Terminal(OutputStream out, OutputStream err, boolean interactive) {
        bytes = out;
        this.out = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8), 1 << 16);
        this.err = new PrintStream(err, true, StandardCharsets.UTF_8);
        this.interactive = interactive;
    }

    void print(String text) {
        print(writer -> writer.write(text));
    }

    void print(Printing printing) {
        write(any -> {
            printing.to(out);
            out.flush();
        });
    }

    void write(Writing writing) {
        eraseProgress();
        try {
            writing.to(bytes);
            bytes.flush();
        } catch (IOException e) {
            if (String.valueOf(e.getMessage()).toLowerCase(Locale.ROOT).contains("pipe")) {
                throw new ClosedPipe();
            }
            throw new DataException("standard output: " + e.getMessage(), e);
        }
    }

    void println(String line) {
        print(printable(line) + "\n");
    }

    /** Says something on standard error, while standard output has data. */
    synchronized void remark(Message message) {
        eraseProgress();
        err.println((message.warning() ? "warning: " : "") + printable(message.text()));
    }

    synchronized void fail(String message) {
        eraseProgress();
        err.println("lodeline: " + printable(message));
    }

    void cancel() {
        cancelled = true;
    }

    @Override
    public boolean isCancelled() {
        return cancelled;
    }

    @Override
    public synchronized void report(Message message) {
        if (message.warning()) {
            eraseProgress();
            err.println("warning: " + printable(message.text()));
        } else {
            println(message.text());
        }
    }

    @Override
    public synchronized void progress(String task, double share) {
        long now = System.nanoTime();
        if (now - lastProgressNanos < (interactive ? REDRAW_NANOS : LOG_NANOS)) {
            return;
        }
        lastProgressNanos = now;
        String text = printable(task) + ": " + Math.round(100 * share) + "%";
        if (interactive) {
            eraseProgress();
            err.print(text);
            progressWidth = text.length();
        } else {
            err.println(text);
        }
    }

    synchronized void eraseProgress() {
        if (progressWidth > 0) {
            err.print("\r" + " ".repeat(progressWidth) + "\r");
            progressWidth = 0;
        }
    }

    /** Text from a file must not move the cursor or break the line. */
    private static String printable(String text) {
        return text.replaceAll("[\\p{Cc}&&[^\t]]", "?");
    }
}
