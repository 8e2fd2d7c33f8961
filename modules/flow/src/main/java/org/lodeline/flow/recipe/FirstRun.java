package org.lodeline.flow.recipe;

import java.nio.file.Path;
import java.util.List;
import org.lodeline.flow.ImportOperation;
import org.lodeline.flow.Invocation;
import org.lodeline.flow.Monitor;
import org.lodeline.flow.Planner;
import org.lodeline.flow.importing.EarlierInputs;
import org.lodeline.survey.Intent;
import org.lodeline.survey.Step;
import org.lodeline.survey.Survey;
import org.lodeline.survey.SurveyFile;

/** Runs a job in a new survey. */
public final class FirstRun {
    private final Recorder recorder;
    private final Update.JobRun job;
    private final Monitor monitor;

    public FirstRun(Recorder recorder, Update.JobRun job, Monitor monitor) {
        this.recorder = recorder;
        this.job = job;
        this.monitor = monitor;
    }

    /** Imports the job's files, and records the job with that step. */
    public void importFiles(List<Path> inputs) {
        Invocation importing = Invocation.of(
                new ImportOperation(), job.invocation().arguments().with(ImportOperation.INPUTS, inputs));
        recorder.file.asOneUndo(() -> {
            if (runPlanned(ImportSteps.planned(importing), importing, monitor)) {
                JobRecord record = new JobRecord(job.invocation().line(), List.of());
                recorder.file.amendLast(edit -> edit.putLasting(JobRecord.TYPE, record));
            }
        });
    }

    private boolean runPlanned(Intent.Planned planned, Invocation step, Monitor stepMonitor) {
        StepOrder.Past past = new StepOrder.Past(StepOrder.Past.NONE.run(), new EarlierInputs(recorder.growing));
        return recorder.executor.run(new StepOrder(step, step.arguments(), planned, null, 0, past), stepMonitor);
    }

    /** Runs the steps that the job chooses. Each can be undone by itself. */
    public void runSteps() {
        job.planner()
                .plan(
                        job.invocation().arguments(),
                        new Planner.Steps() {
                            @Override
                            public Survey survey() {
                                return recorder.file.read();
                            }

                            @Override
                            public boolean run(String key, Invocation step, Monitor stepMonitor) {
                                runPlanned(new Intent.Planned(key, step.line()), step, stepMonitor);
                                return true;
                            }

                            @Override
                            public void applyDecisions() {
                                // A new survey has none.
                            }
                        },
                        monitor);
    }

    /**
     * Runs those steps with the decisions and reviews of another survey. Returns sentences that say what has changed.
     */
    public List<String> runStepsWithDecisionsOf(SurveyFile earlierFile) {
        Survey earlier = earlierFile.read();
        StepQueue queue = new StepQueue(recorder, new Replay(recorder, earlierFile, earlier), earlier, monitor);
        for (Step step : earlier.log()) {
            if (StepRole.isDecision(step)) {
                queue.pending.add(RecipeStep.of(step));
            }
        }
        recorder.file.asOneAction(
                "processing with earlier decisions", recorder.file.read().log().size(), () -> {
                    recorder.file.amendLast(edit -> {
                        earlier.lasting(Decision.TYPE).forEach(decision -> edit.putLasting(Decision.TYPE, decision));
                        Recorder.keepers().forEach(keeper -> keeper.setAside(earlier, edit));
                    });
                    new PlanMerge(queue, List.of())
                            .run(steps -> job.planner().plan(job.invocation().arguments(), steps, monitor));
                    recorder.takeUpReviewsOf(earlier, monitor);
                    recorder.renewBacklog(queue.survey());
                    // An edit of the base station comes too late at first, and some decisions may not have matched
                    // before.
                    if (!queue.survey().backlog().isEmpty() || queue.tryWaitingDecisions()) {
                        Update.run(recorder, Update.Request.PLAIN, new QuietSteps(monitor));
                    }
                });
        return Rebuild.outcome(earlier, queue.survey(), monitor);
    }
}
