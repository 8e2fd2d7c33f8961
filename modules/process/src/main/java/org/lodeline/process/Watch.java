package org.lodeline.process;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.LockSupport;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.HeldMessages;
import org.lodeline.flow.History;
import org.lodeline.flow.ImportOperation;
import org.lodeline.flow.Job;
import org.lodeline.flow.Monitor;
import org.lodeline.flow.UsageException;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Line;
import org.lodeline.survey.Message;
import org.lodeline.survey.Numbers;
import org.lodeline.survey.SurveyFile;

/** Keeps the main job's folder up to date while its inputs are written. It holds the folder until it is closed. */
final class Watch implements AutoCloseable {
    /** Between two updates the survey is left to the user for at least this long, and half as long as the last took. */
    static final Duration MIN_REST = Duration.ofSeconds(5);

    /** How many actions can still be undone after a compaction. */
    static final int KEPT_ACTIONS = 5;

    private static final Duration LOOK_INTERVAL = Duration.ofMillis(500);

    /** Failed work whose inputs are unchanged waits this many times as long as it took. */
    private static final int RETRY_RATIO = 4;

    /** The survey is compacted when it is this many times its last compacted size, and larger by some bytes too. */
    private static final int COMPACTION_RATIO = 2;

    private static final long USUAL_SLACK_BYTES = 50_000_000;

    private final Job job;
    private final Arguments arguments;
    private final Monitor monitor;
    private final Clock clock;
    private final long slackBytes;
    private final Path surveyPath;
    private final InputActivity inputs;
    private final WatchReport report;
    private final ResultFolder results;

    private boolean changed = true;
    private boolean hasWorked;
    private boolean saidWaiting;
    private long compactedBytes;
    private Instant lastEnd = Instant.MIN;
    private Instant restEnd = Instant.MIN;
    private Instant retryTime = Instant.MAX;
    private @Nullable String surveyFailure;
    private @Nullable String filesFailure;

    /** The progress of endless updates would bury their reports. */
    private record NoProgress(Monitor target) implements Monitor {
        @Override
        public void progress(String task, double share) {}

        @Override
        public void report(Message message) {
            target.report(message);
        }

        @Override
        public boolean isCancelled() {
            return target.isCancelled();
        }
    }

    Watch(Job job, Arguments arguments, Monitor monitor) {
        this(job, arguments, monitor, Clock.system(ZoneId.systemDefault()), USUAL_SLACK_BYTES);
    }

    /** Takes the number of bytes by which the survey may grow, whatever its size, before it is compacted. */
    Watch(Job job, Arguments arguments, Monitor monitor, Clock clock, long slackBytes) {
        this.job = job;
        this.arguments = arguments;
        this.monitor = monitor;
        this.clock = clock;
        this.slackBytes = slackBytes;
        Path folder = arguments.get(ProcessFiles.OUT);
        surveyPath = folder.resolve(ResultFolder.SURVEY);
        inputs = new InputActivity(arguments.get(ImportOperation.INPUTS), folder);
        report = new WatchReport(monitor, clock);
        results = Files.exists(surveyPath) ? newJob().folderForUpdates() : newJob().folderForNewSurvey();
        compactedBytes = surveyBytes();
    }

    /**
     * Watches until the user cancels.
     *
     * @throws DataException if the last attempt at an update had failed by then
     */
    void run() {
        report.say("Watching " + inputNames() + ". To stop, press Ctrl-C.");
        report.flush();
        try {
            while (!monitor.isCancelled() && !Thread.currentThread().isInterrupted()) {
                turn();
                LockSupport.parkNanos(LOOK_INTERVAL.toNanos());
            }
        } catch (CancellationException e) {
            changed = true;
        }
        String failure = surveyFailure == null ? filesFailure : surveyFailure;
        if (failure != null) {
            throw new DataException("The watch has stopped, and the results are not up to date. " + failure);
        }
        boolean behind = Files.exists(surveyPath) && (inputs.look(clock.instant()) || changed || inputs.hasOpenFiles());
        report.say("Stopped." + (behind ? " To take in any later readings, run process again with --update." : ""));
        report.flush();
    }

    /** Looks at the inputs once, and does an update if one is due. */
    void turn() {
        Instant start = clock.instant();
        changed |= inputs.look(start);
        // The computer's clock may be set back, as by a receiver.
        boolean resting = start.isBefore(restEnd) && !start.isBefore(lastEnd);
        if (resting || (!changed && start.isBefore(retryTime))) {
            return;
        }
        boolean surveyDue = changed || surveyFailure != null;
        changed = false;
        if (Files.exists(surveyPath)) {
            update(surveyDue, start);
        } else {
            begin();
            rest(start);
        }
        report.flush();
        lastEnd = clock.instant();
        boolean failed = surveyFailure != null || filesFailure != null;
        retryTime = failed ? lastEnd.plus(Duration.between(start, lastEnd).multipliedBy(RETRY_RATIO)) : Instant.MAX;
        if (!failed) {
            report.forgetFailures();
        }
    }

    private void rest(Instant lockedSince) {
        Instant now = clock.instant();
        Duration share = Duration.between(lockedSince, now).dividedBy(2);
        restEnd = now.plus(share.compareTo(MIN_REST) > 0 ? share : MIN_REST);
    }

    private void begin() {
        surveyFailure = null;
        if (!inputs.isEmpty()) {
            FolderJob first = newJob();
            surveyFailure = attempt("Nothing can be processed yet", () -> first.start(results));
            if (surveyFailure == null) {
                hasWorked = true;
                compactedBytes = surveyBytes();
                report.say("Made the first results.");
                report.flush();
                first.showSummary();
                report.remember(first.summary);
                return;
            }
        }
        if (!saidWaiting) {
            saidWaiting = true;
            report.say("Waiting for readings in " + inputNames() + ".");
        }
    }

    /** The survey comes first, so that an open workbench follows at once, and even while the files are locked. */
    private void update(boolean surveyDue, Instant start) {
        FolderJob update = newJob();
        if (surveyDue) {
            surveyFailure = attempt("The survey is not updated yet", () -> updateSurvey(update));
            report.flush();
            rest(start);
        }
        if (surveyFailure == null) {
            filesFailure = attempt("The files are not updated yet", () -> updateFiles(update));
        }
        if (!surveyDue && filesFailure != null) {
            rest(start);
        }
        report.showNews(update.summary);
    }

    private void updateSurvey(FolderJob update) {
        try (SurveyFile file = SurveyFile.open(surveyPath)) {
            if (update.updateSurvey(file) || !hasWorked || surveyFailure != null) {
                List<Line> lines = file.read().lines();
                long readings = lines.stream()
                        .mapToLong(line -> line.readings().rowCount())
                        .sum();
                report.say("The survey has " + Numbers.count(readings, "reading") + " in "
                        + Numbers.count(lines.size(), "line") + ".");
                update.summary.changes().forEach(report::add);
            }
            hasWorked = true;
            if (surveyBytes() > Math.max(COMPACTION_RATIO * compactedBytes, compactedBytes + slackBytes)) {
                attempt("The survey is not compacted yet", () -> compact(file));
            }
        }
    }

    private void compact(SurveyFile file) {
        new History(file, new HeldMessages(new NoProgress(monitor))).compact(KEPT_ACTIONS);
        compactedBytes = surveyBytes();
        report.add("Compacted the survey to " + Numbers.brief(compactedBytes / 1e6, 2) + " MB. Its last " + KEPT_ACTIONS
                + " actions can still be undone.");
    }

    private void updateFiles(FolderJob update) {
        try (SurveyFile file = SurveyFile.open(surveyPath)) {
            boolean due = !FolderJob.areCurrent(results, file.read());
            if (due) {
                results.checkReplaceable();
                update.writeFiles(results, file);
            }
            if (filesFailure != null) {
                report.say("The files are up to date again.");
            }
            if (due) {
                report.showReruns(update.summary.reruns());
            }
        }
    }

    /** Does some work, and returns null; or warns of its failure, and returns the reason. */
    private @Nullable String attempt(String consequence, Runnable work) {
        String reason;
        try {
            work.run();
            return null;
        } catch (CancellationException e) {
            throw e;
        } catch (UsageException e) {
            if (!hasWorked) {
                throw e;
            }
            reason = String.valueOf(e.getMessage());
        } catch (DataException e) {
            reason = String.valueOf(e.getMessage());
        } catch (RuntimeException e) {
            // Nobody may be there to start the watch again, and the next data may well suit the step.
            Logger.getLogger(Watch.class.getName()).log(Level.FINE, "An update failed", e);
            reason = "A step failed unexpectedly (" + e + ")";
        }
        report.fail(consequence + ", and the watch will try again. " + reason + ".");
        return reason;
    }

    private FolderJob newJob() {
        return new FolderJob(job, arguments, hasWorked ? new NoProgress(monitor) : monitor).watching(inputs::mayGrow);
    }

    private long surveyBytes() {
        return surveyPath.toFile().length();
    }

    private String inputNames() {
        return arguments.get(ImportOperation.INPUTS).stream()
                .map(Path::toString)
                .collect(Collectors.joining(", "));
    }

    @Override
    public void close() {
        results.close();
    }
}
