package org.lodeline.demo;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.Commands;
import org.lodeline.flow.Declaration;
import org.lodeline.flow.Feedback;
import org.lodeline.flow.Invocation;
import org.lodeline.flow.Job;
import org.lodeline.flow.Monitor;
import org.lodeline.flow.Parameter;
import org.lodeline.flow.io.Dataset;
import org.lodeline.flow.io.Formats;
import org.lodeline.flow.io.Output;
import org.lodeline.flow.io.OutputSet;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Message;
import org.openide.util.lookup.ServiceProvider;

/**
 * Writes the raw logs of a simulated survey, runs the main job on them, and lists the true objects beside its results.
 * The logs are the same each time. The sources are dipoles over a flat seabed, so it shows how the product works and
 * not how accurate it is on real ground.
 */
@ServiceProvider(service = Job.class)
public final class Demo implements Job {
    /** Its presence marks a folder as an earlier demo's. */
    private static final String TRUTH = "simulated-truth.csv";

    private static final Parameter<Path> OUT = Parameter.outputFolder(
                    "The folder to write the simulated logs and the results into.")
            .withDefault(Path.of("lodeline-demo"));
    private static final Parameter<Boolean> NO_WINDOW =
            Parameter.toggle("no-window", "Do not open the result in the workbench.");

    @Override
    public Declaration declaration() {
        return new Declaration(
                "demo",
                "Run the Demo",
                Declaration.Menu.FILE,
                2200,
                Declaration.Needs.NOTHING,
                "Simulates a survey of a wreck and ordnance, processes it, and opens the result. The"
                        + " simulated MagLog files go into the subfolder raw, and the true objects are listed in"
                        + " simulated-truth.csv. If the folder holds an earlier demo, that is opened as it is,"
                        + " unless --overwrite is given.",
                List.of(OUT, Parameter.OVERWRITE, NO_WINDOW));
    }

    @Override
    public Outcome run(Arguments arguments, Monitor monitor) {
        Path folder = arguments.get(OUT);
        boolean overwrite = arguments.get(Parameter.OVERWRITE);
        Path survey = folder.resolve("project.survey");
        OutputSet.recover(folder).forEach(sentence -> monitor.report(new Message(true, sentence)));
        if (!overwrite && Files.exists(folder.resolve(TRUTH)) && Files.exists(survey)) {
            monitor.report(
                    new Message(false, "The demo is in " + folder + " already; add --overwrite to make it afresh."));
            return new Outcome(survey, !arguments.get(NO_WINDOW));
        }
        if (!(Commands.find("process").orElse(null) instanceof Job process)) {
            throw new DataException("The demo needs the module Process Files; enable it");
        }
        // Every name is checked before anything is written.
        Output.check(survey, overwrite);
        Output truth = new Output(folder.resolve(TRUTH), overwrite).keepingEarlier();
        List<Output> files = IntStream.rangeClosed(1, DemoLogs.LINE_COUNT)
                .mapToObj(line -> new Output(
                                folder.resolve("raw").resolve(String.format(Locale.ROOT, "L%03d.INT", line)), overwrite)
                        .keepingEarlier())
                .toList();

        Feedback feedback = new Feedback("Simulate logs", monitor);
        DemoLogs logs = new DemoLogs();
        for (int line = 1; line <= files.size(); line++) {
            feedback.progress((line - 1.0) / files.size());
            String text = logs.line(line);
            files.get(line - 1).reportingTo(feedback).write(file -> Files.writeString(file, text));
        }
        feedback.note("Simulated a wreck and "
                + logs.site().ordnance.size()
                + " items of ordnance; "
                + TRUTH
                + " says where they are.");
        feedback.finish();

        List<String> words = new ArrayList<>(
                List.of("process", folder.resolve("raw").toString(), "--out", folder.toString(), "--utc-offset", "0"));
        if (overwrite) {
            words.addAll(List.of(Parameter.OVERWRITE.spelling(), "--drop-decisions"));
        }
        Outcome processed =
                process.run(Invocation.parse(words, Arguments.WORKING_FOLDER).arguments(), monitor);
        Feedback writing = new Feedback("Write " + TRUTH, monitor);
        Formats.write(new Dataset.Rows(List.of(logs.truth())), truth, writing);
        writing.finish();
        return new Outcome(processed.survey(), !arguments.get(NO_WINDOW));
    }
}
