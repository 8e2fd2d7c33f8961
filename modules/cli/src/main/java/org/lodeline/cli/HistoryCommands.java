package org.lodeline.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.Decisions;
import org.lodeline.flow.History;
import org.lodeline.flow.ImportOperation;
import org.lodeline.flow.Invocation;
import org.lodeline.flow.Parameter;
import org.lodeline.flow.Syntax;
import org.lodeline.flow.UsageException;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Message;
import org.lodeline.survey.Numbers;
import org.lodeline.survey.Step;
import org.lodeline.survey.SurveyFile;

/** The subcommands that change a survey's flow. Like undo, they are no lines of a flow themselves. */
final class HistoryCommands {
    private static final String SURVEY = "NAME.survey";
    private static final Parameter<String> STEP = Parameter.text(
                    "step",
                    "The step to change: its number, as lodeline log --numbers prints it, or the name of its operation, such as grid.")
            .required();
    private static final Parameter<String> TO =
            Parameter.text("to", "The flow line to put in the place of the step, in quotes.");
    private static final Parameter<String> INSERT =
            Parameter.text("insert", "A flow line to put before the step, in quotes.");
    private static final Parameter<Boolean> REMOVE = Parameter.toggle("remove", "Take the step out of the flow.");
    private static final Parameter<Integer> KEEP = Parameter.whole(
                    "keep", "", 0, 1_000_000, "How many of the last steps can still be undone.")
            .withDefault(0);
    private static final Parameter<Boolean> AFRESH = Parameter.toggle(
            "afresh",
            "Run the whole recipe again, and have every step choose its values anew, such as the lag and the noise.");
    private static final Parameter<Integer> FORGET = Parameter.whole(
            "forget",
            "",
            1,
            1_000_000,
            "The number of a decision to take back. To change the review of a target, use edit-target.");
    private static final List<Parameter<?>> OPTIONS = List.of(STEP, TO, INSERT, REMOVE);

    private HistoryCommands() {}

    static List<Subcommand> all() {
        return List.of(
                new Subcommand(
                        "revise",
                        Subject.SURVEYS,
                        List.of(SURVEY + " --step N [options]"),
                        "Changes one step of a survey's log, and runs the later ones again. One undo takes it all back.",
                        OPTIONS,
                        "Window > History",
                        HistoryCommands::revise),
                new Subcommand(
                        "update",
                        Subject.SURVEYS,
                        List.of(SURVEY + " [INPUT...] [options]"),
                        "Brings a survey up to date. Data that were imported late are treated as the first were, and the"
                                + " results that are out of date are made again. With INPUT, the new and changed files"
                                + " among those files and folders are added first. Decisions and target IDs are kept,"
                                + " and one undo takes it all back.",
                        List.of(AFRESH),
                        "Edit > Update Results",
                        HistoryCommands::update),
                new Subcommand(
                        "decisions",
                        Subject.SURVEYS,
                        List.of(SURVEY + " [options]"),
                        "Lists your decisions in a survey, and says which no longer match its data. They are the mutes,"
                                + " the edits of lines and of the base station, the drawings and the review of targets.",
                        List.of(FORGET),
                        "Window > Decisions",
                        HistoryCommands::decisions),
                new Subcommand(
                        "restart",
                        Subject.SURVEYS,
                        List.of(SURVEY),
                        "Goes back to the original data: only the imports, layers and setup stay. It can be undone.",
                        List.of(),
                        "Edit > Back to the Original Data",
                        on(History::restart)),
                new Subcommand(
                        "compact",
                        Subject.SURVEYS,
                        List.of(SURVEY + " [options]"),
                        "Makes a survey's file smaller, by dropping what only undo and redo need. Its data and its log stay, and its steps can still be changed.",
                        List.of(KEEP),
                        "Edit > Compact Survey",
                        (words, terminal) -> on(history -> history.compact(Subcommand.arguments(List.of(KEEP), words)
                                        .get(KEEP)))
                                .run(words, terminal)));
    }

    private static Subcommand.Action on(Consumer<History> action) {
        return (words, terminal) -> {
            try (SurveyFile file = SurveyFile.open(Subcommand.onlyOperand(words, SURVEY))) {
                action.accept(new History(file, terminal));
            }
        };
    }

    private static void update(Syntax.Parsed words, Terminal terminal) {
        List<String> operands = words.operands();
        if (operands.isEmpty()) {
            throw new UsageException("name the survey first, as in: lodeline update " + SURVEY);
        }
        List<String> inputWords = operands.subList(1, operands.size());
        List<Path> inputs = inputWords.isEmpty()
                ? List.of()
                : Arguments.of(List.of(ImportOperation.INPUTS), unused -> inputWords, Arguments.WORKING_FOLDER)
                        .get(ImportOperation.INPUTS);
        boolean afresh = Subcommand.arguments(List.of(AFRESH), words).get(AFRESH);
        try (SurveyFile file = SurveyFile.open(Subcommand.path(operands.get(0)))) {
            new History(file, terminal).update(inputs, afresh);
        }
    }

    private static void decisions(Syntax.Parsed words, Terminal terminal) {
        Optional<Integer> forgotten =
                Subcommand.arguments(List.of(FORGET), words).find(FORGET);
        try (SurveyFile file = SurveyFile.open(Subcommand.onlyOperand(words, SURVEY))) {
            if (forgotten.isPresent()) {
                new History(file, terminal).forget(forgotten.get());
                return;
            }
            List<Decisions.Listed> decisions = Decisions.of(file.read());
            if (decisions.isEmpty()) {
                terminal.report(new Message(false, "The survey has no decisions."));
            }
            for (Decisions.Listed decision : decisions) {
                terminal.println((decision.number() > 0 ? decision.number() + ": " : "")
                        + decision.description()
                        + (decision.matches() ? "" : "  # does not match: " + decision.problem()));
            }
        }
    }

    /** A step that an update has repeated is the same step, so its name means the first of them. */
    private static Step stepNamed(String word, SurveyFile file) {
        List<Step> log = file.read().log();
        if (word.matches("[-+]?[\\d.]+")) {
            if (!word.matches("\\+?0*[1-9]\\d{0,6}(\\.0*)?")) {
                throw new UsageException(
                        "--step: give a whole number from 1, or an operation's name, not '" + word + "'");
            }
            int number = (int) Double.parseDouble(word);
            if (number > log.size()) {
                throw DataException.in(
                        file.path(),
                        "it has only " + Numbers.count(log.size(), "step") + "; 'lodeline log' lists them");
            }
            return log.get(number - 1);
        }
        List<Step> named =
                log.stream().filter(step -> History.nameOf(step).equals(word)).toList();
        if (named.isEmpty()) {
            throw DataException.in(
                    file.path(), "it has no step " + word + "; 'lodeline log --numbers' lists its steps");
        }
        if (named.stream().map(step -> step.intent().given()).distinct().count() > 1) {
            throw DataException.in(
                    file.path(),
                    "it has several steps " + word + "; give --step one of "
                            + named.stream()
                                    .map(step -> String.valueOf(step.number()))
                                    .collect(Collectors.joining(", ")));
        }
        return named.get(0);
    }

    private static void revise(Syntax.Parsed words, Terminal terminal) {
        Arguments arguments = Subcommand.arguments(OPTIONS, words);
        if (Stream.of(TO, INSERT, REMOVE)
                        .filter(option -> !arguments.words(option).isEmpty())
                        .count()
                != 1) {
            throw new UsageException("give one of --to, --insert and --remove");
        }
        try (SurveyFile file = SurveyFile.open(Subcommand.onlyOperand(words, SURVEY))) {
            Step step = stepNamed(arguments.get(STEP), file);
            History history = new History(file, terminal);
            arguments.find(TO).ifPresent(line -> history.change(step, Invocation.ofLine(line)));
            arguments.find(INSERT).ifPresent(line -> history.insertBefore(step, Invocation.ofLine(line)));
            if (arguments.get(REMOVE)) {
                history.remove(step);
            }
        }
    }
}
