package org.lodeline.process;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.History;
import org.lodeline.flow.ImportOperation;
import org.lodeline.flow.Invocation;
import org.lodeline.flow.Job;
import org.lodeline.flow.Monitor;
import org.lodeline.flow.Parameter;
import org.lodeline.flow.PlannedJob;
import org.lodeline.flow.SurveyCheck;
import org.lodeline.flow.io.OutputSet;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Step;
import org.lodeline.survey.Survey;
import org.lodeline.survey.SurveyFile;
import org.lodeline.survey.Version;

/** One run of the main job on its folder: the first, or an update. */
final class FolderJob {
    final JobSummary summary;
    private final Job job;
    private final Arguments arguments;
    private final Path folder;
    private final Path surveyPath;
    private final List<Path> inputs;
    private @Nullable Predicate<Path> mayGrow;

    FolderJob(Job job, Arguments arguments, Monitor monitor) {
        this.job = job;
        this.arguments = arguments;
        folder = arguments.get(ProcessFiles.OUT);
        surveyPath = folder.resolve(ResultFolder.SURVEY);
        inputs = arguments.get(ImportOperation.INPUTS);
        summary = new JobSummary(monitor);
    }

    /** Has the job take its inputs as ones that are still being written, and returns it. */
    FolderJob watching(Predicate<Path> unfinished) {
        mayGrow = unfinished;
        return this;
    }

    ResultFolder folderForNewSurvey() {
        return ResultFolder.forNewSurvey(folder, arguments.get(Parameter.OVERWRITE), protectedPaths());
    }

    ResultFolder folderForUpdates() {
        return ResultFolder.forUpdates(folder, protectedPaths());
    }

    void start() {
        try (ResultFolder results = folderForNewSurvey()) {
            start(results);
        }
        showSummary();
    }

    /** Makes a new survey and its files aside, and then puts all of them in place. */
    void start(ResultFolder results) {
        List<Step> log = new ArrayList<>();
        OutputSet.Replaced replaced = results.replace(draft -> {
            try (SurveyFile file = SurveyFile.create(draft.resolve(ResultFolder.SURVEY))) {
                process(file);
                log.addAll(file.read().log());
                return write(results, file, draft);
            }
        });
        describeResults(log, replaced);
    }

    void showSummary() {
        summary.show(arguments.get(ProcessFiles.VERBOSE));
    }

    private void process(SurveyFile file) {
        PlannedJob planned = plannedJob(file, Optional.empty());
        Optional<SurveyFile> replaced = arguments.get(ProcessFiles.DROP_DECISIONS) ? Optional.empty() : openEarlier();
        if (replaced.isEmpty()) {
            planned.start(inputs);
            return;
        }
        try (SurveyFile earlier = replaced.get()) {
            Optional<List<String>> changes = planned.startInPlaceOf(earlier, inputs);
            if (changes.isPresent()) {
                summary.add(
                        JobSummary.Section.FOUND,
                        "The decisions and the targets' IDs of the earlier survey are taken over. Any steps that you had added or changed are not; --update keeps those too.");
                changes.get().forEach(sentence -> summary.add(JobSummary.Section.FOUND, sentence));
            }
        }
    }

    private Optional<SurveyFile> openEarlier() {
        try {
            return Files.exists(surveyPath) ? Optional.of(SurveyFile.open(surveyPath)) : Optional.empty();
        } catch (DataException e) {
            summary.warn("No decision is taken over from the earlier survey. " + e.getMessage() + ".");
            return Optional.empty();
        }
    }

    /** Updates the survey in place, and then its files. If those cannot be written, the survey's update is undone. */
    void update() {
        try (ResultFolder results = folderForUpdates();
                SurveyFile file = SurveyFile.open(surveyPath)) {
            results.checkReplaceable();
            boolean changed = updateSurvey(file);
            Survey updated = file.read();
            try {
                updateFiles(results, file);
            } catch (RuntimeException e) {
                if (changed && file.read().log().equals(updated.log())) {
                    file.undo();
                }
                throw e;
            }
        }
    }

    /** Brings the survey up to date with the inputs, and returns whether that changed it. */
    boolean updateSurvey(SurveyFile file) {
        Optional<Invocation> earlier = PlannedJob.of(file.read());
        List<String> unused = earlier.isEmpty() ? JobOptions.ofSteps(job, arguments) : List.of();
        if (!unused.isEmpty()) {
            summary.warn(
                    "The survey does not record the options of process, so its steps are repeated as they are, and "
                            + String.join(", ", unused)
                            + " has no effect. To change a step, use revise; or start again with"
                            + " --overwrite, which keeps the decisions.");
        }
        Optional<List<String>> changes = plannedJob(file, earlier).update(inputs);
        changes.orElse(List.of()).forEach(summary::addChange);
        if (changes.isEmpty()) {
            summary.add(JobSummary.Section.READ, "The inputs hold no new readings.");
            summary.addChange("No target is new, moved or gone.");
        }
        return changes.isPresent();
    }

    /** Writes the files again unless they show the survey as it is, and ends with the summary. */
    private void updateFiles(ResultFolder results, SurveyFile file) {
        Survey survey = file.read();
        if (areCurrent(results, survey)) {
            summary.add(JobSummary.Section.RESULTS, "The files in " + folder + " are up to date.");
            SurveyCheck.allFindings(survey, summary.monitorOfReport()).forEach(summary::addRerun);
        } else {
            writeFiles(results, file);
        }
        showSummary();
    }

    static boolean areCurrent(ResultFolder results, Survey survey) {
        return results.isComplete() && results.stamp().equals(stampOf(survey));
    }

    void writeFiles(ResultFolder results, SurveyFile file) {
        describeResults(file.read().log(), results.replace(draft -> write(results, file, draft)));
    }

    private PlannedJob plannedJob(SurveyFile file, Optional<Invocation> earlier) {
        PlannedJob planned = new PlannedJob(
                file,
                JobOptions.merged(job, arguments, earlier),
                (options, steps, monitor) -> Recipe.plan(options, steps, summary),
                summary.monitorOfImport());
        return mayGrow == null ? planned : planned.watching(mayGrow);
    }

    private List<Path> protectedPaths() {
        return arguments.inputPaths(job.declaration().parameters());
    }

    /** Writes a survey's files into a draft, and returns its stamp. */
    private String write(ResultFolder results, SurveyFile file, Path draft) {
        StepRunner exports = StepRunner.forExports(file, summary);
        results.write(exports, draft);
        return stampOf(exports.survey());
    }

    /** Returns a word that changes with any step of the survey, and with the version that writes its files. */
    private static String stampOf(Survey survey) {
        String state = Version.current() + survey.log() + survey.lastStep();
        return UUID.nameUUIDFromBytes(state.getBytes(StandardCharsets.UTF_8)).toString();
    }

    private void describeResults(List<Step> log, OutputSet.Replaced replaced) {
        replaced.notes().forEach(note -> summary.add(JobSummary.Section.ATTENTION, note));
        List<String> commands = log.stream()
                .filter(step -> !step.intent().idle())
                .map(History::nameOf)
                .distinct()
                .toList();
        summary.add(JobSummary.Section.RESULTS, "Wrote " + String.join(", ", replaced.names()) + " to " + folder + ".");
        summary.add(JobSummary.Section.RESULTS, "The steps were: " + String.join(", ", commands) + ".");
        summary.add(
                JobSummary.Section.RESULTS,
                "To see what each step did, run: lodeline log " + surveyPath + " --messages");
    }
}
