package org.lodeline.workbench.workspace;

import java.awt.EventQueue;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.lodeline.flow.Monitor;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Message;
import org.lodeline.survey.SurveyFile;
import org.lodeline.workbench.support.Texts;
import org.netbeans.api.progress.ProgressHandle;

/** Work in the background, with a progress bar and a way to cancel it. */
final class BackgroundTask implements Monitor {
    /** The number of steps of the progress bar. */
    private static final int UNITS = 1000;

    /** How long work waits for another program to finish writing. An update of a large survey takes minutes. */
    private static final Duration LOCK_PATIENCE = Duration.ofMinutes(10);

    private static final int RETRY_MILLIS = 200;

    private final String title;
    private final ProgressHandle handle;
    private final List<Message> messages = new CopyOnWriteArrayList<>();
    private volatile boolean cancelled;
    private volatile boolean waiting;
    private String stage = "";
    private int unitsDone;

    BackgroundTask(String title) {
        this.title = title;
        handle = ProgressHandle.createHandle(title, this::cancel);
    }

    /** Does the work on the calling thread, and tells the user how it ended. */
    void run(Consumer<Monitor> work, Consumer<String> failed) {
        handle.start(UNITS);
        try {
            work.accept(this);
            List<Message> warnings = messages.stream().filter(Message::warning).toList();
            if (!warnings.isEmpty()) {
                Texts.status("Warning: " + warnings.get(0).text()
                        + (warnings.size() == 1 ? "" : " The Log has " + (warnings.size() - 1) + " more."));
            } else if (!messages.isEmpty()) {
                Texts.status(messages.get(messages.size() - 1).text());
            }
        } catch (CancellationException e) {
            Texts.status(title + " was cancelled; nothing was changed.");
        } catch (RuntimeException | OutOfMemoryError e) {
            String sentence = Texts.sentenceFor(e);
            EventQueue.invokeLater(() -> failed.accept(sentence));
        } finally {
            handle.finish();
        }
    }

    /** Does work that is all or nothing, and tries it again for as long as another program has the survey locked. */
    void outwait(Runnable work) {
        long deadline = System.nanoTime() + LOCK_PATIENCE.toNanos();
        while (true) {
            try {
                work.run();
                break;
            } catch (DataException e) {
                if (!SurveyFile.isBusy(e)) {
                    throw e;
                }
                if (System.nanoTime() - deadline > 0) {
                    throw new DataException(title + " was not done. " + e.getMessage(), e);
                }
                messages.clear();
                pause();
            }
        }
        if (waiting) {
            waiting = false;
            Texts.status(title + " is done.");
        }
    }

    private void pause() {
        waiting = true;
        Texts.status(title + " is waiting for another program to finish writing to the survey.");
        progress("Waiting for another program", 0);
        try {
            Thread.sleep(RETRY_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            cancel();
        }
        if (cancelled) {
            throw new CancellationException();
        }
    }

    boolean isWaiting() {
        return waiting;
    }

    List<Message> messages() {
        return List.copyOf(messages);
    }

    boolean cancel() {
        cancelled = true;
        return true;
    }

    @Override
    public synchronized void progress(String task, double share) {
        int units = (int) (UNITS * Math.max(0, Math.min(1, share)));
        if (!task.equals(stage) || units < unitsDone / 2) {
            // A bar cannot run backwards, so each pass over the data starts it afresh.
            handle.switchToIndeterminate();
            handle.switchToDeterminate(UNITS);
            handle.progress(task, units);
            stage = task;
            unitsDone = units;
        } else if (units > unitsDone) {
            handle.progress(units);
            unitsDone = units;
        }
    }

    @Override
    public void report(Message message) {
        messages.add(message);
    }

    @Override
    public boolean isCancelled() {
        return cancelled;
    }
}
