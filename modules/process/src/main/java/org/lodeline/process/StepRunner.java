package org.lodeline.process;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.lodeline.deliverables.Deliverable;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.Commands;
import org.lodeline.flow.HeldMessages;
import org.lodeline.flow.Invocation;
import org.lodeline.flow.Monitor;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Line;
import org.lodeline.survey.RawRecord;
import org.lodeline.survey.Survey;
import org.lodeline.survey.SurveyFile;

/** Runs commands by name on the survey in the making, and tells the summary what is done and what is left out. */
final class StepRunner {
    final JobSummary summary;
    private final SurveyFile file;
    private final List<String> warnings = new ArrayList<>();
    private Survey survey;

    StepRunner(SurveyFile file, JobSummary summary) {
        this.file = file;
        this.summary = summary;
        survey = file.read();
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

    /** Runs a step and returns true, or says that its module is absent and returns false. */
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
        Invocation.parse(words, Arguments.WORKING_FOLDER).run(file, monitor);
        survey = file.read();
        return true;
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
                    summary.monitorOf(StepKind.EXPORT));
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
