package org.lodeline.flow.recipe;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.lodeline.flow.Invocation;
import org.lodeline.flow.Monitor;
import org.lodeline.flow.RemoveOperation;
import org.lodeline.flow.ReviewKeeper;
import org.lodeline.flow.importing.GrowingInputs;
import org.lodeline.survey.Branch;
import org.lodeline.survey.Entry;
import org.lodeline.survey.Message;
import org.lodeline.survey.Step;
import org.lodeline.survey.Survey;
import org.lodeline.survey.SurveyFile;
import org.openide.util.Lookup;

/** Runs steps, and keeps the decisions, the reviews and the backlog in step with them. Use it within one undo. */
public final class Recorder {
    final SurveyFile file;
    final StepOrder.Executor executor;
    final GrowingInputs growing;

    public Recorder(SurveyFile file, StepOrder.Executor executor, GrowingInputs growing) {
        this.growing = growing;
        this.file = file;
        this.executor = executor;
    }

    static List<ReviewKeeper> keepers() {
        return List.copyOf(Lookup.getDefault().lookupAll(ReviewKeeper.class));
    }

    /** Runs what the user has asked for as the next step. */
    public void append(Invocation invocation, boolean takeUpReviews, Monitor monitor) {
        Survey beforeRemoval = invocation.command() instanceof RemoveOperation ? file.read() : null;
        if (!runNew(invocation, monitor)) {
            return;
        }
        if (beforeRemoval != null) {
            file.amendLast(edit -> keepers().forEach(keeper -> keeper.setAside(beforeRemoval, edit)));
        }
        Survey survey = file.read();
        if (takeUpReviews) {
            takeUpReviews(survey, Set.of(), monitor);
        }
        List<String> backlog = renewBacklog(survey);
        if (backlog.size() > survey.backlog().size()) {
            monitor.report(new Message(
                    true,
                    backlog.get(backlog.size() - 1) + " Until then all results are out of date. To run them, use Update"
                            + " Results, or: lodeline update NAME.survey"));
        }
    }

    /** Drops the reviews that wait since the survey went back to its original data, as one action. */
    public void dropSetAsideReviews(Monitor monitor) {
        Survey survey = file.read();
        if (keepers().stream().anyMatch(keeper -> keeper.hasSetAside(survey))) {
            file.asOneAction(
                    "removal of the waiting review",
                    survey.log().size(),
                    () -> file.amendLast(edit -> keepers().forEach(keeper -> keeper.dropSetAside(edit))));
            monitor.report(new Message(
                    true, "The flow edits targets itself, so the review that was waiting for a search is dropped."));
        }
    }

    /** Runs an operation for the first time, and stores it if it is a decision. Returns whether it was logged. */
    boolean runNew(Invocation invocation, Monitor monitor) {
        if (!StepRole.isDecision(invocation)) {
            return executor.run(StepOrder.of(invocation, null), monitor);
        }
        Decision decision = Ledger.tied(invocation, file.read());
        executor.run(StepOrder.of(invocation, decision.number()), monitor);
        List<Step> log = file.read().log();
        Decision logged = decision.withCommand(log.get(log.size() - 1).command());
        file.amendLast(edit -> edit.putLasting(Decision.TYPE, logged));
        return true;
    }

    /** Puts back the reviews whose results an earlier survey had, whether or not any step has made those again. */
    void takeUpReviewsOf(Survey earlier, Monitor monitor) {
        Set<String> results =
                earlier.entries(Branch.GL).stream().map(Entry::name).collect(Collectors.toSet());
        takeUpReviews(file.read(), results, new QuietSteps(monitor));
    }

    /** Puts back the reviews whose results are there again, and those of some results that are due in any case. */
    void takeUpReviews(Survey survey, Set<String> due, Monitor monitor) {
        for (ReviewKeeper keeper : keepers()) {
            if (keeper.hasSetAside(survey)) {
                List<Invocation> steps = new ArrayList<>();
                file.amendLast(edit -> steps.addAll(keeper.takeUp(edit, due)));
                steps.forEach(step -> executor.run(StepOrder.of(step, null), monitor));
            }
        }
    }

    /** Stores which data have missed steps, and returns that. */
    List<String> renewBacklog(Survey survey) {
        List<String> reasons =
                Arrears.of(survey).stream().map(Arrears.Late::sentence).toList();
        if (!reasons.equals(survey.backlog())) {
            file.amendLast(edit -> edit.setBacklog(reasons));
        }
        return reasons;
    }
}
