package org.lodeline.flow;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import org.lodeline.flow.recipe.Ledger;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Step;
import org.lodeline.survey.Survey;
import org.lodeline.survey.SurveyFile;

/** A command with its arguments: one line of a flow. */
public record Invocation(Command command, Arguments arguments) {

    /**
     * Reads a command's name and the words after it.
     *
     * @param folder what relative paths start from
     * @throws UsageException if they are wrong, or no enabled module has the command
     */
    public static Invocation parse(List<String> words, Path folder) {
        String name = words.get(0);
        Command command = Commands.find(name)
                .orElseThrow(() -> new UsageException(KnownModules.absence(name)
                        .orElse("there is no operation '" + name
                                + "'; check its spelling, and that its module is installed and enabled")));
        List<Parameter<?>> parameters = command.declaration().parameters();
        Syntax.Parsed parsed = Syntax.parse(parameters, words.subList(1, words.size()));
        command.declaration().checkOperands(parsed.operands());
        return new Invocation(command, Arguments.of(parameters, parsed::words, folder));
    }

    /** Reads a flow line. Relative paths start from the working folder. */
    public static Invocation ofLine(String line) {
        List<String> words = Words.split(line);
        if (words.isEmpty()) {
            throw new UsageException("the line is empty; give an operation and its options");
        }
        return parse(words, Arguments.WORKING_FOLDER);
    }

    /** Returns what a step of the log ran. */
    public static Invocation of(Step step) {
        return ofLine(step.command());
    }

    /** Returns what a step of the log was given, without the values that it chose. */
    public static Invocation givenTo(Step step) {
        return ofLine(step.intent().given());
    }

    /** Returns a command with its defaults, and whichever of the given arguments it takes. */
    public static Invocation of(Command command, Arguments given) {
        return new Invocation(
                command, Arguments.of(command.declaration().parameters(), given::words, Arguments.WORKING_FOLDER));
    }

    /** Returns the flow line. It spells out the defaults, so it means the same if they change. */
    public String line() {
        Declaration declaration = command.declaration();
        return (declaration.name() + " " + arguments.line(declaration.parameters())).strip();
    }

    /** Runs an operation, as one step of the survey's log, or an export. */
    public void run(SurveyFile file, Monitor monitor) {
        if (command instanceof Operation) {
            new History(file, monitor).append(this);
            return;
        }
        if (!(command instanceof Export export)) {
            throw new IllegalStateException(command.declaration().name() + " makes a survey of its own");
        }
        Feedback feedback = new Feedback(command.declaration().title(), monitor);
        Survey survey = file.read();
        for (String reason : survey.backlog()) {
            feedback.warn(reason + " Until then all results are out of date. To bring them up to date, use Update"
                    + " Results, or: lodeline update NAME.survey");
        }
        Ledger.warnings(survey).forEach(feedback::warn);
        try {
            export.run(arguments, survey, feedback);
        } catch (UncheckedIOException e) {
            throw new DataException(String.valueOf(e.getMessage()), e);
        }
        feedback.finish();
    }
}
