package org.lodeline.workbench;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.lodeline.flow.Monitor;
import org.lodeline.flow.UsageException;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Message;
import org.lodeline.survey.Numbers;
import org.netbeans.api.progress.ProgressHandle;
import org.openide.awt.StatusDisplayer;

/** Work in the background, with a progress bar and a way to cancel it. */
final class Task implements Monitor {
    private static final int UNITS = 1000;

    private final String title;
    private final ProgressHandle handle;
    private final List<Message> messages = new CopyOnWriteArrayList<>();
    private volatile boolean cancelled;
    private String stage = "";
    private int unitsDone;

    Task(String title) {
        this.title = title;
        handle = ProgressHandle.createHandle(title, this::cancel);
    }

    /** Does the work on the calling thread, and tells the user how it ended. */
    void run(Consumer<Monitor> work) {
        handle.start(UNITS);
        try {
            work.accept(this);
            long warnings = messages.stream().filter(Message::warning).count();
            if (!messages.isEmpty()) {
                status(messages.get(messages.size() - 1).text()
                        + (warnings == 0 ? "" : " The Log has " + Numbers.count(warnings, "warning") + "."));
            }
        } catch (CancellationException e) {
            status(title + " was cancelled; nothing was changed.");
        } catch (DataException | UsageException e) {
            Texts.showError(String.valueOf(e.getMessage()));
        } catch (OutOfMemoryError e) {
            Texts.showError(title
                    + " ran out of memory. Raise the limit in etc/lodeline.conf, or work on less at a"
                    + " time.");
        } finally {
            handle.finish();
        }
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

    private static void status(String text) {
        StatusDisplayer.getDefault()
                .setStatusText(Texts.inert(text), StatusDisplayer.IMPORTANCE_ANNOTATION)
                .clear(20_000);
    }
}
