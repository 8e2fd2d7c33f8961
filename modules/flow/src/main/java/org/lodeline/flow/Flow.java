package org.lodeline.flow;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Step;
import org.lodeline.survey.SurveyFile;

/** A text file of commands, one a line, in the words of the command line. */
public final class Flow {
    private static final long LARGEST_BYTES = 64L << 20;

    private final Path path;
    private final List<NumberedLine> lines = new ArrayList<>();

    private record NumberedLine(int number, Invocation invocation) {}

    private Flow(Path path) {
        this.path = path;
    }

    /** Reads and checks a whole flow. Relative paths in it start from its own folder. */
    public static Flow read(Path path) {
        Flow flow = new Flow(path);
        List<String> texts = text(path).lines().toList();
        for (int number = 1; number <= texts.size(); number++) {
            try {
                flow.add(number, Words.split(texts.get(number - 1)));
            } catch (UsageException e) {
                throw DataException.at(path, number, String.valueOf(e.getMessage()));
            }
        }
        if (flow.lines.isEmpty()) {
            throw DataException.at(path, 1, "the flow has no operations; write one a line");
        }
        return flow;
    }

    /** Returns the flow that makes a survey again. */
    public static String textOf(List<Step> log) {
        return log.stream().map(step -> step.command() + "\n").collect(Collectors.joining());
    }

    private static String text(Path path) {
        try {
            if (Files.size(path) > LARGEST_BYTES) {
                throw DataException.in(path, "this is too large to be a flow; check the path");
            }
            byte[] bytes = Files.readAllBytes(path);
            boolean utf16 = bytes.length > 1 && (bytes[0] & 0xFE) == 0xFE;
            String text = (utf16 ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8)
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
            return text.startsWith("\uFEFF") ? text.substring(1) : text;
        } catch (CharacterCodingException e) {
            throw new DataException(path + ": this is not UTF-8 text; save the flow as UTF-8", e);
        } catch (IOException e) {
            throw DataException.of(path, e);
        }
    }

    private void add(int number, List<String> words) {
        if (words.isEmpty()) {
            return;
        }
        Invocation invocation = Invocation.parse(
                words, Objects.requireNonNull(path.toAbsolutePath().getParent()));
        if (invocation.command() instanceof Job) {
            throw new UsageException(words.get(0) + " makes a survey of its own; run it outside the flow");
        }
        lines.add(new NumberedLine(number, invocation));
    }

    /** Runs each line. If one fails or is cancelled, those before it are undone, and can be redone. */
    public void run(SurveyFile file, Monitor monitor) {
        int stepsBefore = file.read().log().size();
        List<Step> ownSteps = new ArrayList<>();
        for (NumberedLine line : lines) {
            try {
                line.invocation().run(file, monitor);
                ownSteps = file.read().log().stream().skip(stepsBefore).toList();
            } catch (DataException | UsageException e) {
                undo(file, ownSteps);
                throw DataException.at(path, line.number(), String.valueOf(e.getMessage()));
            } catch (RuntimeException | OutOfMemoryError e) {
                undo(file, ownSteps);
                throw e;
            }
        }
    }

    /** Stops at any step that another process has added meanwhile. */
    private static void undo(SurveyFile file, List<Step> ownSteps) {
        for (int i = ownSteps.size() - 1;
                i >= 0 && file.read().log().size() == ownSteps.get(i).number();
                i--) {
            file.undo();
        }
    }
}
