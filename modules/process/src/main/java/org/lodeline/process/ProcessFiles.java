package org.lodeline.process;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.Declaration;
import org.lodeline.flow.ImportOperation;
import org.lodeline.flow.Job;
import org.lodeline.flow.Monitor;
import org.lodeline.flow.Parameter;
import org.lodeline.flow.Planner;
import org.lodeline.flow.UsageException;
import org.openide.util.lookup.ServiceProvider;

/**
 * The main job. It imports files into a new survey, runs the steps that {@link Recipe} chooses for them, and leaves the
 * results and the client's files in a folder. It computes nothing itself: each step is another module's command.
 */
@ServiceProvider(service = Job.class)
public final class ProcessFiles implements Job, Planner {
    static final Parameter<Path> OUT =
            Parameter.outputFolder("The folder for the results.").required();
    static final Parameter<Boolean> UPDATE = Parameter.toggle(
                    "update",
                    "Bring the results of an earlier run up to date with the inputs. New and changed files are treated"
                            + " as the first were, with the options that were given before and any that you give now."
                            + " Your decisions, your changes to the steps and the targets' IDs are kept.")
            .inGroup("Output");
    static final Parameter<Boolean> WATCH = Parameter.toggle(
                    "watch",
                    "Do as --update does whenever an input file is added or grows, until you press Ctrl-C. A half-written"
                            + " last line is waited for.")
            .inGroup("Output");
    static final Parameter<Boolean> DROP_DECISIONS = Parameter.toggle(
                    "drop-decisions",
                    "With --overwrite, do not take over the decisions and the targets' IDs of the earlier survey. A copy"
                            + " of a survey that has decisions is kept in either case.")
            .inGroup("Output");
    static final Parameter<Boolean> VERBOSE = Parameter.toggle(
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
                                List.of(
                                        ImportOperation.INPUTS,
                                        OUT,
                                        Parameter.OVERWRITE,
                                        UPDATE,
                                        WATCH,
                                        DROP_DECISIONS,
                                        VERBOSE),
                                PositioningSteps.OPTIONS,
                                SearchSteps.OPTIONS,
                                List.of(Recipe.CELL),
                                ImportOperation.options())
                        .flatMap(List::stream)
                        .toList());
    }

    @Override
    public Outcome run(Arguments arguments, Monitor monitor) {
        Path survey = arguments.get(OUT).resolve(ResultFolder.SURVEY);
        FolderJob job = new FolderJob(this, arguments, monitor);
        if ((arguments.get(UPDATE) || arguments.get(WATCH)) && arguments.get(DROP_DECISIONS)) {
            throw new UsageException((arguments.get(WATCH) ? WATCH : UPDATE).spelling()
                    + " keeps the decisions; give --drop-decisions with --overwrite alone");
        }
        if (arguments.get(WATCH)) {
            try (Watch watch = new Watch(this, arguments, monitor)) {
                watch.run();
            }
        } else if (arguments.get(UPDATE) && Files.exists(survey)) {
            job.update();
        } else {
            job.start();
        }
        return new Outcome(survey, false);
    }

    /** Chooses the steps when another command than this has added data. Only its warnings and findings are shown. */
    @Override
    public void plan(Arguments options, Steps steps, Monitor monitor) {
        JobSummary summary = new JobSummary(monitor);
        Recipe.plan(options, steps, summary);
        summary.showBriefly();
    }
}
