package org.lodeline.process;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.lodeline.deliverables.Deliverable;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.Commands;
import org.lodeline.flow.HeldMessages;
import org.lodeline.flow.Invocation;
import org.lodeline.flow.Monitor;
import org.lodeline.flow.Parameter;
import org.lodeline.flow.Planner;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Line;
import org.lodeline.survey.RawRecord;
import org.lodeline.survey.Survey;
import org.lodeline.survey.SurveyFile;

/** Runs commands by name on the survey in the making, and tells the summary what is done and what is left out. */
final class StepRunner {
    private static final Set<String> KEY_OPTIONS = Set.of("sensor", "item", "name");

    final JobSummary summary;
    private final Planner.Steps target;
    private final List<String> warnings = new ArrayList<>();
    private final Map<String, Integer> usesOfKeys = new HashMap<>();
    private final Set<String> removedCommands = new HashSet<>();
    private Survey survey;

    StepRunner(Planner.Steps target, JobSummary summary) {
        this.target = target;
        this.summary = summary;
        survey = target.survey();
    }

    /** Returns a runner for the commands that write a finished survey's files, and are no steps of its recipe. */
    static StepRunner forExports(SurveyFile file, JobSummary summary) {
        Survey finished = file.read();
        return new StepRunner(
                new Planner.Steps() {
                    @Override
                    public Survey survey() {
                        return finished;
                    }

                    @Override
                    public boolean run(String key, Invocation export, Monitor monitor) {
                        export.run(file, monitor);
                        return true;
                    }

                    @Override
                    public void applyDecisions() {
                        // They are in the survey already.
                    }
                },
                summary);
    }

    /** Lets the user's mutes and exclusions take effect, once the lines and their positions are final. */
    void applyDecisions() {
        target.applyDecisions();
        survey = target.survey();
    }

    /** Returns whether a step did not run because the user has taken it out of the recipe. */
    boolean wasRemoved(StepKind kind) {
        return removedCommands.contains(kind.command);
    }

    Survey survey() {
        return survey;
    }

    /** Returns whether the readings are an archive's, whose positions are final and whose track has no pattern. */
    boolean isCruise() {
        return !survey.lines().isEmpty()
                && survey.all(RawRecord.TYPE).stream()
                        .allMatch(raw -> raw.source().format().startsWith("MGD77"));
    }

    /** Returns the spacing of the survey's lines, or nothing if they do not cover an area. */
    OptionalDouble lineSpacingMetres() {
        return Line.spacingMetres(survey.lines(), share -> {});
    }

    /** Runs a step and returns true, or returns false if its module is absent or the user has taken it out. */
    boolean run(StepKind kind, String... options) {
        return run(kind, List.of(options));
    }

    boolean run(StepKind kind, List<String> options) {
        for (String word : options) {
            if (!kind.allows(word)) {
                throw new IllegalArgumentException(kind + " does not list " + word);
            }
        }
        return run(kind.command, options, summary.monitorOf(kind));
    }

    private boolean run(String command, List<String> options, Monitor monitor) {
        if (Commands.find(command).isEmpty()) {
            warn("Left out " + command + " and what needs it: its module is not installed or not enabled.");
            return false;
        }
        List<String> words = new ArrayList<>(options);
        words.add(0, command);
        Invocation step = Invocation.parse(words, Arguments.WORKING_FOLDER);
        try {
            boolean ran = target.run(keyOf(step), step, monitor);
            if (!ran) {
                removedCommands.add(command);
            }
            return ran;
        } finally {
            // The user's own steps may have run before it, even if it failed.
            survey = target.survey();
        }
    }

    /** A step is known by its command, the items that it names, and how many such have come before it. */
    private String keyOf(Invocation step) {
        List<String> words =
                new ArrayList<>(List.of(step.command().declaration().name()));
        for (Parameter<?> parameter : step.command().declaration().parameters()) {
            if (KEY_OPTIONS.contains(parameter.name())) {
                words.addAll(step.arguments().words(parameter));
            }
        }
        String key = String.join(" ", words);
        return key + " #" + usesOfKeys.merge(key, 1, Integer::sum);
    }

    /** Runs a step that the job can do without, and only warns if the data do not suit it. Returns whether it ran. */
    boolean runOrWarn(StepKind kind, List<String> options) {
        try {
            return run(kind, options);
        } catch (DataException e) {
            warnOfFailure(kind.command, e);
            return false;
        }
    }

    /** Writes one of the client's files into a folder, or warns that the data do not suit it. */
    void deliver(Deliverable deliverable, Path folder) {
        try {
            run(
                    deliverable.command(),
                    List.of("--out=" + folder.resolve(deliverable.fileName())),
                    deliverable == Deliverable.REPORT ? summary.monitorOfReport() : summary.monitorOf(StepKind.EXPORT));
        } catch (DataException e) {
            warnOfFailure(deliverable.command(), e);
        }
    }

    /** Warns of data that do not suit a step. A failure of the disk is no such case, and ends the job. */
    void warnOfFailure(String what, DataException failure) {
        for (Throwable cause = failure.getCause(); cause != null; cause = cause.getCause()) {
            if (cause instanceof IOException) {
                throw failure;
            }
        }
        warn("Left out " + what + ". " + failure.getMessage() + ".");
    }

    void leaveOut(String what, String reason) {
        summary.add(JobSummary.Section.ATTENTION, "Left out " + what + ": " + reason + ".");
    }

    void warn(String sentence) {
        warnings.add(sentence);
        summary.warn(sentence);
    }

    /** Keeps the job's own warnings in the survey's log, where a later report finds them. */
    void logWarnings() {
        if (!warnings.isEmpty() && Commands.find(StepKind.NOTE.command).isPresent()) {
            List<String> options =
                    warnings.stream().map(sentence -> "--warning=" + sentence).toList();
            // The user has been given these already, so what the step says is held and never released.
            run(StepKind.NOTE.command, options, new HeldMessages(summary.monitorOf(StepKind.NOTE)));
        }
    }
}
