package org.lodeline.readers;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.Feedback;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Numbers;

/** Stops at a file's first bad record or, if the user allows, leaves them out and accounts for them. */
final class BadRecords {
    private static final int LINES_SHOWN = 5;

    private final Path file;
    private final boolean skipping;
    private final List<Long> firstLines = new ArrayList<>();
    private String firstProblem = "";
    private long count;

    BadRecords(Path file, Arguments options) {
        this.file = file;
        this.skipping = options.get(ReaderOptions.SKIP_BAD);
    }

    /** Takes the problem of the line just read. */
    void add(TextLines lines, BadRecord problem) {
        add(lines.number(), (lines.isTerminated() ? "" : "the file seems truncated: ") + problem.getMessage());
    }

    void add(long line, String problem) {
        if (!skipping) {
            throw DataException.at(file, line, problem + "; mend the file, or give --skip-bad-records");
        }
        if (count++ == 0) {
            firstProblem = problem;
        }
        if (firstLines.size() < LINES_SHOWN) {
            firstLines.add(line);
        }
    }

    void report(Feedback feedback) {
        if (count > 0) {
            feedback.warn(file
                    + ": "
                    + Numbers.count(count, "bad record")
                    + " left out, at line "
                    + firstLines.stream().map(String::valueOf).collect(Collectors.joining(", "))
                    + (count > LINES_SHOWN ? " and more" : "")
                    + " ("
                    + firstProblem
                    + ").");
        }
    }
}
