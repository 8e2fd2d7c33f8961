package org.lodeline.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.Declaration;
import org.lodeline.flow.Parameter;
import org.lodeline.flow.Syntax;
import org.lodeline.flow.UsageException;
import org.lodeline.flow.io.OutputSet;
import org.lodeline.survey.Message;

/**
 * One word after "lodeline".
 *
 * @param forms the ways to call it, after its name
 * @param description a sentence that says what it does, then any others
 * @param menuItem where the workbench has it; empty if it has not
 */
record Subcommand(
        String name,
        Subject subject,
        List<String> forms,
        String description,
        List<Parameter<?>> options,
        String menuItem,
        Action action) {

    private static final Set<Parameter.Kind> FILE_KINDS =
            Set.of(Parameter.Kind.INPUT_FILE, Parameter.Kind.OUTPUT_FILE, Parameter.Kind.OUTPUT_FOLDER);

    Subcommand(
            String name,
            Subject subject,
            List<String> forms,
            String description,
            List<Parameter<?>> options,
            Action action) {
        this(name, subject, forms, description, options, "", action);
    }

    /** The work of a subcommand. */
    interface Action {
        void run(Syntax.Parsed words, Terminal terminal);
    }

    String summary() {
        return Declaration.firstSentence(description);
    }

    List<String> synopses() {
        return forms.stream().map(form -> "lodeline " + name + " " + form).toList();
    }

    String help() {
        return Syntax.help(synopses(), description, options);
    }

    void run(List<String> words, Terminal terminal) {
        Syntax.Parsed parsed;
        try {
            parsed = Syntax.parse(options, words);
        } catch (UsageException e) {
            throw new UsageException(e.getMessage() + " (see lodeline " + name + " --help)", e);
        }
        List<String> paths = new ArrayList<>(parsed.operands());
        for (Parameter<?> option : options) {
            if (FILE_KINDS.contains(option.kind())) {
                paths.addAll(parsed.words(option));
            }
        }
        paths.forEach(word -> recover(path(word), terminal));
        action.run(parsed, terminal);
    }

    /** Makes the files at a path whole again if a command was killed while it replaced them, and says so. */
    static void recover(Path path, Terminal terminal) {
        OutputSet.recover(path).forEach(sentence -> terminal.report(new Message(true, sentence)));
    }

    /** Checks the values given for some of the options. */
    static Arguments arguments(List<Parameter<?>> parameters, Syntax.Parsed words) {
        return Arguments.of(parameters, words::words, Arguments.WORKING_FOLDER);
    }

    /** Returns the one operand, which the message calls by the given name. */
    static Path onlyOperand(Syntax.Parsed words, String what) {
        if (words.operands().size() != 1) {
            throw new UsageException(
                    "give one " + what + ", not " + words.operands().size());
        }
        return path(words.operands().get(0));
    }

    static Path path(String word) {
        try {
            return Path.of(word);
        } catch (InvalidPathException e) {
            throw new UsageException("'" + word + "' is not a file name here; check its letters and the locale", e);
        }
    }

    /** Joins lists of options. Of two with one name, the first is kept. */
    static List<Parameter<?>> join(List<Parameter<?>> first, List<Parameter<?>> second) {
        Map<String, Parameter<?>> byName = new LinkedHashMap<>();
        Stream.concat(first.stream(), second.stream()).forEach(option -> byName.putIfAbsent(option.name(), option));
        return List.copyOf(byName.values());
    }
}
