package org.lodeline.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.DataExport;
import org.lodeline.flow.Feedback;
import org.lodeline.flow.FileToFile;
import org.lodeline.flow.ImportOperation;
import org.lodeline.flow.ImportTemplate;
import org.lodeline.flow.Parameter;
import org.lodeline.flow.UsageException;
import org.lodeline.flow.io.CsvWriter;
import org.lodeline.flow.io.Dataset;
import org.lodeline.flow.io.Formats;
import org.lodeline.flow.io.Output;
import org.lodeline.survey.Message;
import org.lodeline.survey.SurveyFile;

/** The subcommands that show or convert a file as it is. */
final class FileCommands {
    private static final Parameter<Path> OUT = Parameter.outputFile(
                    "The file to write; its extension picks the format.")
            .required();

    private static final Parameter<Path> TEMPLATE_OUT =
            Parameter.outputFile("The template to write.").required();

    private FileCommands() {}

    static List<Subcommand> all() {
        List<Parameter<?>> reading = Subcommand.join(List.of(DataExport.ITEM), ImportOperation.options());
        List<Parameter<?>> converting = Subcommand.join(List.of(OUT, Parameter.OVERWRITE, DataExport.CHANNEL), reading);
        List<Parameter<?>> saving =
                Subcommand.join(List.of(TEMPLATE_OUT, Parameter.OVERWRITE), ImportOperation.options());
        return List.of(
                new Subcommand(
                        "dump",
                        Subject.FILES,
                        List.of("FILE [options]"),
                        "Prints what a file or survey holds, as CSV. Of a survey it prints the lines, or the"
                                + " item that --item names.",
                        reading,
                        (words, terminal) -> withData(
                                Subcommand.onlyOperand(words, "FILE"),
                                Subcommand.arguments(reading, words),
                                terminal,
                                (data, feedback) -> terminal.print(out -> CsvWriter.print(data, out, feedback)))),
                new Subcommand(
                        "convert",
                        Subject.FILES,
                        List.of("IN --out FILE [options]"),
                        "Writes a table or grid in another format. IN may be a survey, as for dump.",
                        converting,
                        (words, terminal) -> convert(
                                Subcommand.onlyOperand(words, "file to convert"),
                                Subcommand.arguments(converting, words),
                                terminal)),
                new Subcommand(
                        "template",
                        Subject.FILES,
                        List.of("--out FILE [options]"),
                        "Saves reading options, such as a table's column mapping, for --template.",
                        saving,
                        (words, terminal) -> saveTemplate(words.operands(), Subcommand.arguments(saving, words))));
    }

    private static void saveTemplate(List<String> operands, Arguments arguments) {
        if (!operands.isEmpty()) {
            throw new UsageException("template takes only options; remove '" + operands.get(0) + "'");
        }
        ImportTemplate.write(arguments, new Output(arguments.get(TEMPLATE_OUT), arguments.get(Parameter.OVERWRITE)));
    }

    private static void convert(Path input, Arguments arguments, Terminal terminal) {
        Output output = new Output(arguments.get(OUT), arguments.get(Parameter.OVERWRITE))
                .notOneOf(List.of(input))
                .notOneOf(arguments.inputPaths(ImportOperation.options()));
        Formats.writerOf(output.path());
        if (SurveyFile.isSurveyName(input)) {
            try (SurveyFile file = SurveyFile.open(input)) {
                output.notOneOf(file.read());
            }
        }
        withData(
                input,
                Formats.holdsGridsOnly(output.path()) && !SurveyFile.isSurveyName(input)
                        ? arguments.with(ImportOperation.AS_GRID, true)
                        : arguments,
                terminal,
                (data, feedback) -> Formats.write(DataExport.narrowed(data, arguments), output, feedback));
    }

    private static void withData(
            Path input, Arguments arguments, Terminal terminal, BiConsumer<Dataset, Feedback> use) {
        Feedback feedback = new Feedback("Read " + input.getFileName(), terminal);
        if (SurveyFile.isSurveyName(input)) {
            for (Parameter<?> option : ImportOperation.options()) {
                if (!arguments.words(option).isEmpty()) {
                    throw new UsageException(
                            option.spelling() + " is for data files, and " + input + " is a survey; leave it out");
                }
            }
            try (SurveyFile file = SurveyFile.open(input)) {
                use.accept(DataExport.data(file.read(), arguments, feedback), feedback);
            }
        } else if (arguments.find(DataExport.ITEM).isPresent()) {
            throw new UsageException("--item is for surveys, and " + input + " is a data file; leave it out");
        } else {
            use.accept(FileToFile.read(input, arguments, feedback), feedback);
        }
        // Standard output may be the data itself, so only the warnings are passed on.
        feedback.messages().stream().filter(Message::warning).forEach(terminal::report);
    }
}
