package org.lodeline.survey;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * An open NAME.survey. There is no unsaved state: each edit commits whole or not at all. The file is locked only during
 * an edit, so several programs may have it open. Use it from one thread; the channels of its surveys may be read from
 * any.
 */
public final class SurveyFile implements AutoCloseable {
    public static final String EXTENSION = ".survey";
    public static final int FORMAT_VERSION = Catalogue.FORMAT_VERSION;

    /** A scratch survey keeps channels in memory up to one part in this many of the heap. */
    private static final int SCRATCH_HEAP_SHARES = 16;

    private final Path path;
    private final Database database;
    private final Catalogue catalogue;

    /** How many calls of {@link #asOneUndo} are under way, and the row that the outermost started from. */
    private int undoDepth;

    private int undoStartRow;

    private SurveyFile(Path path, boolean lasting) {
        this.path = path;
        database = new Database(path, lasting);
        catalogue = new Catalogue(
                path,
                database,
                new HeldChannels(lasting ? 0 : Runtime.getRuntime().maxMemory() / SCRATCH_HEAP_SHARES));
    }

    /** Creates an empty survey where there is no file yet. */
    public static SurveyFile create(Path path) {
        return create(path, true);
    }

    /**
     * Creates a survey that is of no use once it is closed, as it keeps what it can in memory. Delete its file then.
     */
    public static SurveyFile createScratch(Path path) {
        return create(path, false);
    }

    private static SurveyFile create(Path path, boolean lasting) {
        try {
            Files.createFile(path);
        } catch (IOException e) {
            throw DataException.of(path, e);
        }
        return opened(new SurveyFile(path, lasting), file -> file.catalogue.create());
    }

    /** Opens a survey, refusing one that is damaged or from a newer version. */
    public static SurveyFile open(Path path) {
        if (!Files.isRegularFile(path)) {
            throw DataException.in(path, "no such survey; check the path, or create it with: lodeline new");
        }
        return opened(new SurveyFile(path, true), SurveyFile::read);
    }

    private static SurveyFile opened(SurveyFile file, Consumer<SurveyFile> firstUse) {
        try {
            firstUse.accept(file);
            return file;
        } catch (RuntimeException e) {
            file.close();
            throw e;
        }
    }

    /**
     * Fails if another process is writing a survey that is about to be replaced. It also clears the journal of an
     * interrupted write, which would otherwise be applied to the new file.
     */
    public static void checkNotBeingWritten(Path path) {
        if (Files.isRegularFile(path)) {
            try (Database existing = new Database(path, true)) {
                existing.checkNotLocked();
            }
        }
    }

    /** Returns whether a failure was only that another process had the survey locked, so that a later try may work. */
    public static boolean isBusy(Throwable failure) {
        return Database.isBusy(failure);
    }

    /** Returns whether a path is named as a survey is. */
    public static boolean isSurveyName(Path path) {
        return path.toString().toLowerCase(Locale.ROOT).endsWith(EXTENSION);
    }

    public Path path() {
        return path;
    }

    /** Reads the survey as it is now. Not for use during an edit, which has its own view. */
    public Survey read() {
        return database.transaction(false, catalogue::read);
    }

    /** Starts a step. Closing the edit before it is committed leaves the survey as it was. */
    public SurveyEdit edit() {
        return edit(false);
    }

    private SurveyEdit edit(boolean amending) {
        database.begin(true);
        try {
            return new SurveyEdit(database, catalogue, this::joinsLastRow, amending);
        } catch (RuntimeException e) {
            database.rollBack();
            throw e;
        }
    }

    private boolean joinsLastRow() {
        return undoDepth > 0 && catalogue.currentRow() > undoStartRow;
    }

    /** Changes lasting items as a part of the step or action that has just been logged, within {@link #asOneUndo}. */
    public void amendLast(Consumer<SurveyEdit> change) {
        if (!joinsLastRow()) {
            throw new IllegalStateException("There is no step in the making to amend");
        }
        try (SurveyEdit edit = edit(true)) {
            change.accept(edit);
            edit.finish();
        }
    }

    /**
     * Reads the survey as it was just before a step of an earlier reading's log, unless compaction has dropped that.
     */
    public Optional<Survey> readBefore(Survey reading, Step step) {
        return readAt(reading, reading.journal().rowOf(step.number()) - 1);
    }

    /** Reads the survey as that step left it, likewise. */
    public Optional<Survey> readAfter(Survey reading, Step step) {
        return readAt(reading, reading.journal().rowOf(step.number()));
    }

    private Optional<Survey> readAt(Survey reading, int row) {
        Journal journal = reading.journal();
        return journal.limit().hasItemsOf(row)
                ? Optional.of(database.transaction(false, () -> catalogue.itemsOf(journal.at(row))))
                : Optional.empty();
    }

    /** Undoes the last step and returns it; nothing if the log is empty. */
    public Optional<Step> undo() {
        return database.transaction(true, () -> {
            Journal journal = catalogue.read().journal();
            Optional<Step> last = journal.toUndo();
            last.ifPresent(step -> catalogue.setCurrentStep(journal.lastAction() - 1));
            return last;
        });
    }

    /** Redoes the step that was undone last and returns it; nothing if there is none. */
    public Optional<Step> redo() {
        return database.transaction(true, () -> {
            Journal journal = catalogue.read().journal();
            Optional<Step> next = journal.toRedo().stream().findFirst();
            next.ifPresent(step -> catalogue.setCurrentStep(journal.endOfNextAction()));
            return next;
        });
    }

    /** Runs several edits, none of which is kept unless the work returns. */
    public void allOrNothing(Runnable work) {
        database.transaction(true, () -> {
            work.run();
            return path;
        });
    }

    /** Runs several edits, all or nothing, which one undo takes back. */
    public void asOneUndo(Runnable work) {
        allOrNothing(() -> {
            if (undoDepth == 0) {
                undoStartRow = catalogue.currentRow();
            }
            undoDepth++;
            try {
                work.run();
            } finally {
                undoDepth--;
            }
        });
    }

    /**
     * Goes back to a given step of the log and runs edits from there, all or nothing. One undo takes it all back, and
     * brings back the steps that were dropped.
     */
    public void asOneAction(String description, int keptSteps, Runnable work) {
        asOneUndo(() -> {
            catalogue.openAction(description, keptSteps, joinsLastRow());
            work.run();
        });
    }

    /**
     * Makes the file smaller by dropping what only undo and redo need. The items and the log stay as they are.
     *
     * @param keptActions how many times undo will still work
     * @param keptSteps the survey is also kept as each of these steps of the log left it
     * @param cancelled stops it early, with undo limited but the file not yet as small as it can be
     */
    public void compact(int keptActions, List<Integer> keptSteps, BooleanSupplier cancelled) {
        new Compaction(path, database, catalogue).run(keptActions, keptSteps, cancelled);
    }

    @Override
    public void close() {
        database.close();
    }
}
