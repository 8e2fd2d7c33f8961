package org.lodeline.workbench.workspace;

import java.awt.EventQueue;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.swing.event.ChangeListener;
import org.jspecify.annotations.Nullable;
import org.lodeline.flow.Invocation;
import org.lodeline.flow.Job;
import org.lodeline.flow.KnownModules;
import org.lodeline.flow.Monitor;
import org.lodeline.flow.SetupOperation;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Message;
import org.lodeline.survey.SurveyFile;
import org.lodeline.workbench.api.FlowLine;
import org.lodeline.workbench.api.OpenSurvey;
import org.lodeline.workbench.spi.SurveyAccess;
import org.lodeline.workbench.support.Texts;
import org.openide.util.ChangeSupport;
import org.openide.util.Lookup;
import org.openide.util.RequestProcessor;
import org.openide.util.lookup.AbstractLookup;
import org.openide.util.lookup.InstanceContent;

/**
 * Holds the one open survey. Whatever opens or changes it runs in turn on a worker thread; the Swing thread sees only
 * immutable snapshots.
 */
public final class Workspace implements SurveyAccess {
    private static final Workspace INSTANCE = new Workspace();

    /** How often the open file is checked for changes by another program. */
    private static final int WATCH_MILLIS = 1500;

    /** How long closing the workbench waits for cancelled work to clear up. */
    private static final int STOP_PATIENCE_MILLIS = 10_000;

    /** How soon a read is tried again while another program has the survey locked. */
    private static final int REREAD_MILLIS = 500;

    private final RequestProcessor worker = new RequestProcessor("Survey worker");
    private final RequestProcessor readers = new RequestProcessor("Survey reader", 4);
    private final InstanceContent content = new InstanceContent();
    private final Lookup lookup = new AbstractLookup(content);
    private final ChangeSupport changes = new ChangeSupport(this);
    private final Set<BackgroundTask> tasks = ConcurrentHashMap.newKeySet();
    private volatile Report report = new Report("", List.of(), false);

    /** Only the worker thread uses it. */
    private @Nullable WatchedFile file;

    /** Whether the windows have yet to be shown the worker's last change. Only the worker thread uses it. */
    private boolean unpublished;

    /** How often another program has been seen to change the survey. Only the worker thread uses it. */
    private int outsideChanges;

    /**
     * Whether a read has met another program's lock. All threads share one connection, so the readers then hold off
     * until the worker finds the survey free, and do not queue up for it ahead of an edit.
     */
    private volatile boolean locked;

    /** How many of those changes the windows show. */
    private volatile int shownOutsideChanges;

    /** What the latest command said, and whether it was run from a dialog and not by a gesture. */
    public record Report(String title, List<Message> messages, boolean fromDialog) {}

    private Workspace() {}

    public static Workspace get() {
        return INSTANCE;
    }

    @Override
    public Lookup lookup() {
        return lookup;
    }

    public Optional<OpenSurvey> current() {
        return Optional.ofNullable(lookup.lookup(OpenSurvey.class));
    }

    public Report report() {
        return report;
    }

    @Override
    public void addListener(ChangeListener listener) {
        changes.addChangeListener(listener);
    }

    @Override
    public void removeListener(ChangeListener listener) {
        changes.removeChangeListener(listener);
    }

    /** Opens a survey in place of the present one, which stays if that fails. */
    public void open(Path path) {
        Texts.status("");
        submit(
                "Open Survey",
                task -> task.outwait(() -> {
                    WatchedFile opened = new WatchedFile(path);
                    replaceFile(opened);
                    KnownModules.doubt(opened.current().read())
                            .ifPresent(sentence -> task.report(new Message(true, sentence)));
                }));
    }

    /** Opens the survey of the last sitting, unless another is open by now. */
    public void reopen() {
        submit("Open Survey", task -> {
            Optional<Path> last = RecentSurveys.lastOpen();
            if (file == null && last.isPresent() && Files.exists(last.get())) {
                task.outwait(() -> replaceFile(new WatchedFile(last.get())));
            }
        });
        worker.post(this::watch, WATCH_MILLIS);
    }

    /** Creates an empty survey where there is no file, and opens it. */
    public void create(Path path) {
        submit("New Survey", monitor -> {
            SurveyFile.create(path).close();
            replaceFile(new WatchedFile(path));
        });
    }

    public void close() {
        submit("Close Survey", monitor -> replaceFile(null));
    }

    @Override
    public void run(Invocation invocation, Consumer<String> failed) {
        String title = invocation.command().declaration().title();
        if (invocation.command() instanceof Job job) {
            submit(
                    title,
                    task -> {
                        Path made = job.run(invocation.arguments(), task).survey();
                        task.outwait(() -> replaceFile(new WatchedFile(made)));
                    },
                    Optional.of(failed));
        } else {
            change(title, (open, monitor) -> withoutPresentCrs(invocation, open).run(open, monitor), failed);
        }
    }

    /**
     * The setup's forms are filled in with the present system. A step that named it would move the survey back there
     * whenever it is repeated, and so would stand in the way of a later change of system.
     */
    private static Invocation withoutPresentCrs(Invocation invocation, SurveyFile open) {
        if (!(invocation.command() instanceof SetupOperation)) {
            return invocation;
        }
        Optional<String> present = Optional.ofNullable(open.read().setup().crs());
        return invocation.arguments().find(SetupOperation.CRS).equals(present)
                ? FlowLine.of(invocation).with(SetupOperation.CRS.name(), "").invocation()
                : invocation;
    }

    @Override
    public void change(String title, BiConsumer<SurveyFile, Monitor> work) {
        submit(title, onOpenFile(title, work));
    }

    /** Changes the open survey for a dialog, which is told of any failure. */
    public void change(String title, BiConsumer<SurveyFile, Monitor> work, Consumer<String> failed) {
        submit(title, onOpenFile(title, work), Optional.of(failed));
    }

    /**
     * Changes the open survey unless another program has changed it since the windows last showed it. Undo needs that,
     * as it would otherwise take back that program's action in place of the one that the user meant.
     */
    public void changeAsShown(String title, BiConsumer<SurveyFile, Monitor> work) {
        int shown = shownOutsideChanges;
        change(
                title,
                (open, monitor) -> open.allOrNothing(() -> {
                    follow();
                    if (outsideChanges != shown) {
                        throw new DataException(
                                title + " was not done, because another program has just changed the survey."
                                        + " Look at Window > History, and try again");
                    }
                    work.accept(open, monitor);
                }));
    }

    /** Returns whether any work is held up by another program's lock, and would be lost if the workbench closed. */
    public boolean isWaitingForLock() {
        return tasks.stream().anyMatch(task -> locked || task.isWaiting());
    }

    private Consumer<BackgroundTask> onOpenFile(String title, BiConsumer<SurveyFile, Monitor> work) {
        Optional<Path> meant = current().map(OpenSurvey::path);
        return task -> task.outwait(() -> {
            if (file == null || !meant.equals(Optional.of(file.path()))) {
                throw new DataException(
                        title + " was meant for a survey that is no longer open; open it and try again");
            }
            SurveyFile open = file.current();
            follow();
            work.accept(open, task);
        });
    }

    @Override
    public <T> void read(Supplier<T> read, Consumer<T> show, Consumer<String> failed, BooleanSupplier wanted) {
        readers.post(() -> {
            if (locked) {
                readers.post(() -> read(read, show, failed, wanted), REREAD_MILLIS);
                return;
            }
            try {
                if (wanted.getAsBoolean()) {
                    T result = read.get();
                    EventQueue.invokeLater(() -> {
                        if (wanted.getAsBoolean()) {
                            show.accept(result);
                        }
                    });
                }
            } catch (RuntimeException | OutOfMemoryError e) {
                if (SurveyFile.isBusy(e)) {
                    locked = true;
                    read(read, show, failed, wanted);
                    return;
                }
                // A read fails when its survey is closed or replaced under it; once the worker has told of that, it is
                // no longer wanted.
                worker.post(this::followIfPossible);
                afterwards(() -> {
                    if (wanted.getAsBoolean()) {
                        failed.accept(Texts.sentenceFor(e));
                    }
                });
            }
        });
    }

    @Override
    public void afterwards(Runnable action) {
        worker.post(() -> EventQueue.invokeLater(action));
    }

    /** Tells the listeners to look again, as when a module has come or gone. */
    public void refresh() {
        EventQueue.invokeLater(this::tellListeners);
    }

    /** Cancels all work, and gives it time to clear up. */
    public void stop() {
        tasks.forEach(BackgroundTask::cancel);
        try {
            worker.post(() -> {}).waitFinished(STOP_PATIENCE_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void submit(String title, Consumer<BackgroundTask> work) {
        submit(title, work, Optional.empty());
    }

    private void submit(String title, Consumer<BackgroundTask> work, Optional<Consumer<String>> dialog) {
        BackgroundTask task = new BackgroundTask(title);
        tasks.add(task);
        worker.post(() -> {
            try {
                task.run(
                        monitor -> {
                            work.accept(task);
                            report = new Report(title, task.messages(), dialog.isPresent());
                            // The work is stored by now, so a lock that another program has just taken is no failure.
                            unpublished = true;
                            followIfPossible();
                        },
                        dialog.orElse(Texts::showError));
            } finally {
                tasks.remove(task);
            }
        });
    }

    private void replaceFile(@Nullable WatchedFile next) {
        if (file != null) {
            file.close();
        }
        file = next;
        RecentSurveys.setOpen(Optional.ofNullable(next).map(WatchedFile::path));
    }

    private void publish() {
        List<OpenSurvey> now = file == null ? List.of() : List.of(new OpenSurvey(file.path(), file.read()));
        int outside = outsideChanges;
        unpublished = false;
        EventQueue.invokeLater(() -> {
            shownOutsideChanges = outside;
            content.set(now, null);
            tellListeners();
        });
    }

    private void tellListeners() {
        SurveyTree.get().show(current());
        changes.fireChange();
    }

    /** Follows changes that the command line makes to the open survey. */
    private void watch() {
        try {
            followIfPossible();
        } finally {
            worker.post(this::watch, WATCH_MILLIS);
        }
    }

    private void followIfPossible() {
        try {
            follow();
        } catch (DataException e) {
            locked = SurveyFile.isBusy(e);
            if (unpublished && !SurveyFile.isBusy(e)) {
                unpublished = false;
                Texts.status("The survey cannot be read again. " + e.getMessage());
            } else if (unpublished) {
                // By the time that it can be read, it will have that program's change too.
                outsideChanges++;
            }
            Logger.getLogger(Workspace.class.getName())
                    .log(Level.FINE, "The survey is busy or gone; looking again soon", e);
        }
    }

    /** Shows the survey as it is now, if the windows do not. */
    private void follow() {
        if (unpublished) {
            publish();
        } else if (file != null && (locked || file.isChangedOnDisk())) {
            if (file.hasOtherActions()) {
                outsideChanges++;
                Texts.status("Another program has changed the survey. Window > History shows how.");
            }
            publish();
        }
        locked = false;
    }
}
