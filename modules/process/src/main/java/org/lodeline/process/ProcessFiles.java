package org.lodeline.process;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.Declaration;
import org.lodeline.flow.History;
import org.lodeline.flow.ImportOperation;
import org.lodeline.flow.Invocation;
import org.lodeline.flow.Job;
import org.lodeline.flow.Monitor;
import org.lodeline.flow.Parameter;
import org.lodeline.flow.io.OutputSet;
import org.lodeline.survey.Step;
import org.lodeline.survey.SurveyFile;
import org.openide.util.lookup.ServiceProvider;

/**
 * The main job. It imports files into a new survey, runs the steps that {@link Recipe} chooses for them, and leaves the
 * results and the client's files in a folder. It computes nothing itself: each step is another module's command.
 */
@ServiceProvider(service = Job.class)
public final class ProcessFiles implements Job {
    private static final Parameter<Path> OUT =
            Parameter.outputFolder("The folder for the results.").required();
    private static final Parameter<Boolean> VERBOSE = Parameter.toggle(
                    "verbose", "Print all that each step reports, and then the summary.")
            .inGroup("Output");

    @Override
    public Declaration declaration() {
        return new Declaration(
                "process",
                "Process Files",
                Declaration.Menu.FILE,
                2000,
                Declaration.Needs.NOTHING,
                "Turns raw logs into a survey, grids, a map and a target list. It recognises the files by"
                        + " their content, chooses the steps that suit them, and writes those to flow.txt. It ends with"
                        + " a summary of what was read, what was found, what needs attention and where the results are.",
                Stream.<List<Parameter<?>>>of(
                                List.of(ImportOperation.INPUTS, OUT, Parameter.OVERWRITE, VERBOSE),
                                PositioningSteps.OPTIONS,
                                SearchSteps.OPTIONS,
                                List.of(Recipe.CELL),
                                ImportOperation.options())
                        .flatMap(List::stream)
                        .toList());
    }

    @Override
    public Outcome run(Arguments arguments, Monitor monitor) {
        Path folder = arguments.get(OUT);
        JobSummary summary = new JobSummary(monitor);
        try (ResultFolder results = ResultFolder.forNewSurvey(
                folder,
                arguments.get(Parameter.OVERWRITE),
                arguments.inputPaths(declaration().parameters()))) {
            List<Step> log = new ArrayList<>();
            OutputSet.Replaced replaced = results.replace(draft -> {
                try (SurveyFile file = SurveyFile.create(draft.resolve(ResultFolder.SURVEY))) {
                    Invocation.of(new ImportOperation(), arguments).run(file, summary.monitorOfImport());
                    StepRunner steps = new StepRunner(file, summary);
                    new Recipe(steps, arguments).run();
                    steps.logWarnings();
                    results.write(steps, draft);
                    log.addAll(steps.survey().log());
                }
                return "";
            });
            replaced.notes().forEach(note -> summary.add(JobSummary.Section.ATTENTION, note));
            describeResults(summary, log, folder, replaced.names());
        }
        summary.show(arguments.get(VERBOSE));
        return new Outcome(folder.resolve(ResultFolder.SURVEY), false);
    }

    private static void describeResults(JobSummary summary, List<Step> log, Path folder, List<String> files) {
        List<String> commands = log.stream()
                .map(History::nameOf)
                .filter(command -> !command.equals(StepKind.NOTE.command))
                .distinct()
                .toList();
        summary.add(JobSummary.Section.RESULTS, "Wrote " + String.join(", ", files) + " to " + folder + ".");
        summary.add(JobSummary.Section.RESULTS, "The steps were: " + String.join(", ", commands) + ".");
        summary.add(
                JobSummary.Section.RESULTS,
                "To see what each step did, run: lodeline log " + folder.resolve(ResultFolder.SURVEY) + " --messages");
    }
}
