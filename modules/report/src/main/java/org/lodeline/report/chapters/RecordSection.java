package org.lodeline.report.chapters;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.lodeline.flow.History;
import org.lodeline.report.html.ReportFact;
import org.lodeline.survey.Branch;
import org.lodeline.survey.Entry;
import org.lodeline.survey.Message;
import org.lodeline.survey.RawRecord;
import org.lodeline.survey.Step;
import org.lodeline.survey.Survey;
import org.lodeline.survey.Version;

/**
 * How the survey was made: its warnings, its steps and its input files.
 *
 * @param warnings each is labelled with where it arose
 * @param stepVersions the versions of Lodeline that ran the steps, in words
 */
public record RecordSection(
        List<ReportFact> warnings,
        String version,
        String stepVersions,
        List<LoggedStep> steps,
        List<InputFile> inputs) {

    /** The step that carries a review over. Its line holds every target, with the user's comments. */
    private static final String RESTORE_TARGETS = "restore-targets";

    /**
     * A step of the flow, with those of its messages that are no warnings.
     *
     * @param shortened true if its options are left out
     * @param idle true if it had nothing to do
     */
    public record LoggedStep(String command, boolean shortened, boolean idle, List<String> notes) {}

    /** An imported file. It is named without its folder. */
    public record InputFile(String fileName, String format, String sha256) {}

    public static RecordSection of(Survey survey) {
        List<ReportFact> warnings = new ArrayList<>();
        for (Entry result : survey.entries(Branch.GL)) {
            if (survey.isOutOfDate(result)) {
                warnings.add(new ReportFact(
                        "Now", result.name() + " is out of date: what it was made from has changed since."));
            }
        }
        List<LoggedStep> steps = new ArrayList<>();
        for (Step step : survey.log()) {
            List<String> notes = new ArrayList<>();
            for (Message message : step.messages()) {
                if (message.warning()) {
                    warnings.add(new ReportFact("Step " + step.number() + ", " + History.nameOf(step), message.text()));
                } else {
                    notes.add(message.text());
                }
            }
            boolean shortened = History.nameOf(step).equals(RESTORE_TARGETS);
            steps.add(new LoggedStep(
                    shortened ? RESTORE_TARGETS : step.command(),
                    shortened,
                    step.intent().idle(),
                    notes));
        }
        String stepVersions =
                survey.log().stream().map(Step::version).distinct().collect(Collectors.joining(" and "));
        List<InputFile> inputs = survey.all(RawRecord.TYPE).stream()
                .map(RawRecord::source)
                .map(source -> new InputFile(
                        source.path().replaceFirst("(?s).*[/\\\\]", ""), source.format(), source.sha256()))
                .distinct()
                .toList();
        return new RecordSection(warnings, Version.current(), stepVersions, steps, inputs);
    }
}
