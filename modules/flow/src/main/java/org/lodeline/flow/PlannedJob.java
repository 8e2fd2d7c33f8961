package org.lodeline.flow;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.lodeline.flow.importing.EarlierInputs;
import org.lodeline.flow.importing.GrowingInputs;
import org.lodeline.flow.recipe.FirstRun;
import org.lodeline.flow.recipe.JobRecord;
import org.lodeline.flow.recipe.Update;
import org.lodeline.survey.Survey;
import org.lodeline.survey.SurveyFile;

/**
 * Runs a job that imports files and then has a {@link Planner} choose its steps. The survey records the job, so that
 * later data are treated alike. The monitor gets the import's notes, and those of the user's own steps as detail.
 */
public final class PlannedJob {
    private final SurveyFile file;
    private final Update.JobRun job;
    private final Monitor monitor;
    private final GrowingInputs growing;

    /**
     * Takes the job with those of its options that bear on the survey. Other options than before redo all its steps.
     */
    public PlannedJob(SurveyFile file, Invocation job, Planner planner, Monitor monitor) {
        this(file, new Update.JobRun(job, planner), monitor, GrowingInputs.NONE);
    }

    private PlannedJob(SurveyFile file, Update.JobRun job, Monitor monitor, GrowingInputs growing) {
        this.file = file;
        this.job = job;
        this.monitor = monitor;
        this.growing = growing;
    }

    /**
     * Returns the job for inputs that are still being written, and will be read again. A file that cannot be read yet
     * is left out with a warning.
     *
     * @param mayGrow tells the files that are not known to be finished, on any thread. Such a log is read up to its
     *     last line break, and any other such file is left for later
     */
    public PlannedJob watching(Predicate<Path> mayGrow) {
        return new PlannedJob(file, job, monitor, new GrowingInputs(true, mayGrow));
    }

    /** Returns the job that made a survey, with the options that it was last given. */
    public static Optional<Invocation> of(Survey survey) {
        return JobRecord.of(survey).map(job -> Invocation.ofLine(job.command()));
    }

    /** Runs it in a new survey. */
    public void start(List<Path> inputs) {
        FirstRun run = new FirstRun(StepExecutor.recorder(file, growing), job, monitor);
        run.importFiles(inputs);
        run.runSteps();
    }

    /**
     * Runs it in a new survey that is to replace another. If the two share a file, they are of one site, and the new
     * one takes over the decisions and the targets' IDs.
     *
     * @return sentences that say how the results differ from the other survey's; nothing if it is of another site
     */
    public Optional<List<String>> startInPlaceOf(SurveyFile earlier, List<Path> inputs) {
        FirstRun run = new FirstRun(StepExecutor.recorder(file, growing), job, monitor);
        run.importFiles(inputs);
        Set<String> shared = EarlierInputs.checksumsOf(file.read());
        shared.retainAll(EarlierInputs.checksumsOf(earlier.read()));
        if (shared.isEmpty()) {
            run.runSteps();
            return Optional.empty();
        }
        return Optional.of(run.runStepsWithDecisionsOf(earlier));
    }

    /**
     * Brings the survey up to date with the inputs, as one action for undo.
     *
     * @return sentences that say what has changed; nothing if the survey was up to date
     */
    public Optional<List<String>> update(List<Path> inputs) {
        List<List<String>> outcome = new ArrayList<>();
        file.asOneUndo(
                () -> Update.run(StepExecutor.recorder(file, growing), new Update.Request(inputs, job, false), monitor)
                        .ifPresent(outcome::add));
        return outcome.stream().findFirst();
    }
}
