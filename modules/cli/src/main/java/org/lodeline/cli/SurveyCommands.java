package org.lodeline.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.Feedback;
import org.lodeline.flow.Flow;
import org.lodeline.flow.HeldMessages;
import org.lodeline.flow.Invocation;
import org.lodeline.flow.KnownModules;
import org.lodeline.flow.Parameter;
import org.lodeline.flow.SetupOperation;
import org.lodeline.flow.Syntax;
import org.lodeline.flow.UsageException;
import org.lodeline.flow.io.Output;
import org.lodeline.survey.Branch;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Message;
import org.lodeline.survey.Step;
import org.lodeline.survey.Survey;
import org.lodeline.survey.SurveyFile;

/** The subcommands that make a survey, look at it, and move through its log. */
final class SurveyCommands {
    private static final String SURVEY = "NAME.survey";
    private static final Parameter<String> TARGET = Parameter.text(
                    "survey", "The survey to run the flow on, as NAME.survey. It is created if it does not exist.")
            .required();
    private static final Parameter<String> LINE =
            Parameter.text("line", "Print only the steps that made and changed this line.");
    private static final Parameter<Boolean> MESSAGES =
            Parameter.toggle("messages", "Add each step's time, notes and warnings as comments.");
    private static final Parameter<Boolean> NUMBERS = Parameter.toggle(
            "numbers",
            "End each line with the number of its step, as a comment. The command revise takes that number.");
    private static final Parameter<Boolean> GIVEN = Parameter.toggle(
            "given",
            "Print each step as it was given, without the values that it chose. Copy such a line to revise it.");
    private static final List<Parameter<?>> LOG_OPTIONS = List.of(LINE, GIVEN, NUMBERS, MESSAGES);
    private static final List<Parameter<?>> NEW_OPTIONS =
            List.of(SetupOperation.TITLE, SetupOperation.CRS, Parameter.OVERWRITE);

    private SurveyCommands() {}

    static List<Subcommand> all() {
        return List.of(
                new Subcommand(
                        "new",
                        Subject.SURVEYS,
                        List.of(SURVEY + " [options]"),
                        "Creates an empty survey.",
                        NEW_OPTIONS,
                        SurveyCommands::create),
                new Subcommand(
                        "run",
                        Subject.SURVEYS,
                        List.of("FLOW --survey " + SURVEY),
                        "Replays a flow on a survey. If a line fails, the survey is left as it was.",
                        List.of(TARGET),
                        SurveyCommands::replay),
                onSurvey("info", "Describes a survey: its setup, records, lines and results.", (file, terminal) -> {
                    SurveyDescription.of(file.read()).forEach(terminal::println);
                    KnownModules.doubt(file.read()).ifPresent(sentence -> terminal.report(new Message(true, sentence)));
                }),
                new Subcommand(
                        "log",
                        Subject.SURVEYS,
                        List.of(SURVEY + " [options]"),
                        "Prints a survey's log, which is the flow that makes it again.",
                        LOG_OPTIONS,
                        SurveyCommands::log),
                onSurvey("undo", "Undoes the last step of a survey.", SurveyCommands::undo),
                onSurvey(
                        "redo",
                        "Redoes the step that was undone last. A new operation discards the undone steps.",
                        SurveyCommands::redo));
    }

    private static void undo(SurveyFile file, Terminal terminal) {
        Optional<Step> undone = file.undo();
        if (undone.isEmpty()) {
            throw DataException.in(
                    file.path(),
                    file.read().log().isEmpty()
                            ? "there is nothing to undo"
                            : "it was compacted, so its steps cannot be undone; change one with: lodeline revise");
        }
        terminal.println("Undid: " + undone.get().command());
    }

    private static void redo(SurveyFile file, Terminal terminal) {
        Step redone = file.redo().orElseThrow(() -> DataException.in(file.path(), "there is nothing to redo"));
        terminal.println("Redid: " + redone.command());
    }

    private static Subcommand onSurvey(String name, String description, BiConsumer<SurveyFile, Terminal> action) {
        return new Subcommand(name, Subject.SURVEYS, List.of(SURVEY), description, List.of(), (words, terminal) -> {
            try (SurveyFile file = SurveyFile.open(Subcommand.onlyOperand(words, SURVEY))) {
                action.accept(file, terminal);
            }
        });
    }

    private static void create(Syntax.Parsed words, Terminal terminal) {
        Path path = surveyName(Subcommand.onlyOperand(words, SURVEY));
        Arguments arguments = Subcommand.arguments(NEW_OPTIONS, words);
        createWith(new Output(path, arguments.get(Parameter.OVERWRITE)), terminal, file -> {
            if (arguments.find(SetupOperation.TITLE).isPresent()
                    || arguments.find(SetupOperation.CRS).isPresent()) {
                Invocation.of(new SetupOperation(), arguments).run(file, terminal);
            }
        });
        terminal.println("Created " + path + ".");
    }

    private static void replay(Syntax.Parsed words, Terminal terminal) {
        Path path = surveyName(
                Subcommand.path(Subcommand.arguments(List.of(TARGET), words).get(TARGET)));
        Flow flow = Flow.read(Subcommand.onlyOperand(words, "FLOW"));
        Subcommand.recover(path, terminal);
        HeldMessages held = new HeldMessages(terminal);
        if (Files.exists(path)) {
            try (SurveyFile file = SurveyFile.open(path)) {
                flow.run(file, held);
            }
        } else {
            createWith(new Output(path, false), terminal, file -> flow.run(file, held));
        }
        held.release();
    }

    /** The survey appears only if its first use succeeds. */
    private static void createWith(Output output, Terminal terminal, Consumer<SurveyFile> firstUse) {
        Feedback feedback = Feedback.silent();
        output.reportingTo(feedback).write(draft -> {
            try (SurveyFile file = SurveyFile.create(draft)) {
                firstUse.accept(file);
            }
        });
        feedback.messages().forEach(terminal::report);
    }

    private static Path surveyName(Path path) {
        if (!SurveyFile.isSurveyName(path)) {
            throw new UsageException(path + ": a survey's name ends in " + SurveyFile.EXTENSION + "; add it");
        }
        return path;
    }

    private static void log(Syntax.Parsed words, Terminal terminal) {
        Arguments arguments = Subcommand.arguments(LOG_OPTIONS, words);
        try (SurveyFile file = SurveyFile.open(Subcommand.onlyOperand(words, SURVEY))) {
            Survey survey = file.read();
            List<Step> steps = arguments
                    .find(LINE)
                    .map(name -> survey.logOf(survey.entry(Branch.PR, name)
                            .orElseThrow(() -> DataException.in(
                                    file.path(), "it has no line '" + name + "'; 'lodeline info' lists them"))))
                    .orElse(survey.log());
            for (Step step : steps) {
                String line = arguments.get(GIVEN) ? step.intent().given() : step.command();
                terminal.println(line + (arguments.get(NUMBERS) ? "  # " + step.number() : ""));
                if (arguments.get(MESSAGES)) {
                    terminal.println("  # Step " + step.number() + ", " + step.time() + ", Lodeline " + step.version());
                    step.messages()
                            .forEach(message ->
                                    terminal.println("  # " + (message.warning() ? "warning: " : "") + message.text()));
                }
            }
        }
    }
}
