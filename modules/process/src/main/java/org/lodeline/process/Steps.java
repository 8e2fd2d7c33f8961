package org.lodeline.process;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.Commands;
import org.lodeline.flow.HeldMessages;
import org.lodeline.flow.Invocation;
import org.lodeline.flow.Monitor;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Message;
import org.lodeline.survey.RawRecord;
import org.lodeline.survey.Survey;
import org.lodeline.survey.SurveyFile;

/** Runs commands by name on the survey in the making, and says what is left out. */
final class Steps {
    private final SurveyFile file;
    private final Monitor monitor;
    private final List<String> warnings = new ArrayList<>();
    private Survey survey;

    Steps(SurveyFile file, Monitor monitor) {
        this.file = file;
        this.monitor = monitor;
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

    /** Runs a flow line and returns true, or says that its module is absent and returns false. */
    boolean run(String name, String... options) {
        return run(name, List.of(options));
    }

    boolean run(String name, List<String> options) {
        if (Commands.find(name).isEmpty()) {
            warn("Left out " + name + " and what needs it: its module is not installed or not enabled.");
            return false;
        }
        Invocation.parse(Stream.concat(Stream.of(name), options.stream()).toList(), Arguments.WORKING_FOLDER)
                .run(file, monitor);
        survey = file.read();
        return true;
    }

    /** Runs a step that the job can do without, and only warns if the data do not suit it. Returns whether it ran. */
    boolean runOrWarn(String name, List<String> options) {
        try {
            return run(name, options);
        } catch (DataException e) {
            warn("Left out " + name + ". " + e.getMessage() + ".");
            return false;
        }
    }

    void leaveOut(String what, String reason) {
        note("Left out " + what + ": " + reason + ".");
    }

    void note(String sentence) {
        monitor.report(new Message(false, sentence));
    }

    void warn(String sentence) {
        warnings.add(sentence);
        monitor.report(new Message(true, sentence));
    }

    /** Keeps the job's own warnings in the survey's log, where a later report finds them. */
    void logWarnings() {
        if (!warnings.isEmpty() && Commands.find("note").isPresent()) {
            Invocation.parse(
                            Stream.concat(Stream.of("note"), warnings.stream().map(sentence -> "--warning=" + sentence))
                                    .toList(),
                            Arguments.WORKING_FOLDER)
                    .run(file, new HeldMessages(monitor));
            survey = file.read();
        }
    }
}
