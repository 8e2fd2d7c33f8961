package org.lodeline.survey;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Drops the versions of items that only undo could bring back, and gives their room back to the disk. */
final class Compaction {
    private static final int INCREMENTAL_VACUUM = 2;

    private final Database database;
    private final Catalogue catalogue;

    Compaction(Database database, Catalogue catalogue) {
        this.database = database;
        this.catalogue = catalogue;
    }

    /**
     * Keeps what some last actions need, and the survey as some first steps of the log left it. Call it within a
     * transaction.
     */
    void dropHistory(int keptActions, int firstSteps, Runnable checkCancelled) {
        Journal journal = catalogue.read().journal();
        Journal earliest = journal;
        for (int kept = 0; kept < keptActions && earliest.toUndo().isPresent(); kept++) {
            earliest = earliest.at(earliest.lastAction() - 1);
        }
        Journal.Limit limit = new Journal.Limit(earliest.current(), journal.rowAfter(journal.restorable(firstSteps)));
        catalogue.discardStepsAfter(journal.current());
        catalogue.setLimit(limit);
        database.execute(
                "DELETE FROM item WHERE removed_step <= ?1 AND NOT (added_step <= ?2 AND removed_step > ?2)",
                limit.earliest(),
                limit.original());
        Set<Long> used = new HashSet<>();
        catalogue.forEachVersion(descriptor -> descriptor.tables().values().stream()
                .flatMap(List::stream)
                .forEach(column -> used.addAll(column.chunks())));
        for (long id : database.query("SELECT id FROM chunk", row -> row.getLong(1))) {
            checkCancelled.run();
            if (!used.contains(id)) {
                database.execute("DELETE FROM chunk WHERE id = ?", id);
            }
        }
    }

    /** Moves pages into the gaps, which needs little room on the disk. An older file must be written anew, once. */
    void shrink() {
        database.script(
                database.number("PRAGMA auto_vacuum") == INCREMENTAL_VACUUM
                        ? "PRAGMA incremental_vacuum"
                        : "PRAGMA auto_vacuum = INCREMENTAL; VACUUM");
    }
}
