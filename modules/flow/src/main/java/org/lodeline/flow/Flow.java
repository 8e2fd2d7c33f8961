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
import org.lodeline.flow.recipe.EditableRecipe;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Step;
import org.lodeline.survey.Survey;
import org.lodeline.survey.SurveyFile;

/** A text file of commands, one a line, in the words of the command line. */
public final class Flow {
    private static final long MAX_BYTES = 64L << 20;

    private final Path path;
    private final List<NumberedLine> lines = new ArrayList<>();

    private record NumberedLine(int number, Invocation invocation) {}

    private Flow(Path path) {
        this.path = path;
    }

    /** Reads and checks a whole flow. Relative paths in it start from its own folder. */
    public static Flow read(Path path) {
        Flow flow = new Flow(path);
        List<String> texts = text(path, "flow").lines().toList();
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

    /** Returns the flow that treats other data as a survey's were treated. It has no decisions and no chosen values. */
    public static String recipeOf(Survey survey) {
        return EditableRecipe.linesOf(survey).stream().map(line -> line + "\n").collect(Collectors.joining());
    }

    /** Returns the text of a file of command words, which errors call by the given noun. */
    static String text(Path path, String noun) {
        try {
            if (Files.size(path) > MAX_BYTES) {
                throw DataException.in(path, "this is too large to be a " + noun + "; check the path");
            }
            byte[] bytes = Files.readAllBytes(path);
            // A byte order mark of UTF-16 starts with FE or FF, which UTF-8 never has.
            boolean utf16 = bytes.length > 1 && (bytes[0] & 0xFE) == 0xFE;
            String text = (utf16 ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8)
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
            return text.startsWith("\uFEFF") ? text.substring(1) : text;
        } catch (CharacterCodingException e) {
            throw new DataException(path + ": this is not UTF-8 text; save the " + noun + " as UTF-8", e);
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

    /** Runs each line as a step of its own. If one fails or is cancelled, the survey is left as it was. */
    public void run(SurveyFile file, Monitor monitor) {
        file.allOrNothing(() -> {
            boolean editing = lines.stream()
                    .anyMatch(line -> line.invocation().command() instanceof Operation operation
                            && operation.purpose() == Purpose.EDIT);
            if (editing) {
                StepExecutor.recorder(file).dropSetAsideReviews(monitor);
            }
            for (NumberedLine line : lines) {
                try {
                    new History(file, monitor).append(line.invocation(), !editing);
                } catch (DataException | UsageException e) {
                    throw DataException.at(path, line.number(), String.valueOf(e.getMessage()));
                }
            }
        });
    }
}
