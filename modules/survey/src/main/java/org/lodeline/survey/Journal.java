package org.lodeline.survey;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * All rows of the table of steps, and what they add up to. Rows are only ever added, so an action that rewrites the log
 * is undone like any other. They are numbered from 1.
 *
 * @param current the last row that is not undone, or 0
 */
record Journal(List<LogRow> rows, int current, Limit limit) {
    /**
     * What compaction has left of the past.
     *
     * @param earliest the row that undo can go back to
     * @param kept earlier rows whose items are there too
     */
    record Limit(int earliest, List<Integer> kept) {
        static final Limit NONE = new Limit(0, List.of());

        boolean hasItemsOf(int row) {
            return row >= earliest || kept.contains(row);
        }
    }

    /** Returns the rows of some steps of the log, as far as the file has their items. */
    List<Integer> rowsWithItems(List<Integer> steps) {
        List<Integer> inForce = rowsInForce();
        return steps.stream()
                .filter(step -> step >= 1 && step <= inForce.size())
                .map(step -> inForce.get(step - 1))
                .filter(limit::hasItemsOf)
                .distinct()
                .toList();
    }

    /** Returns the row of a step of the log. */
    int rowOf(int step) {
        return rowsInForce().get(step - 1);
    }

    Journal at(int row) {
        return new Journal(rows, row, limit);
    }

    Journal withoutUndone() {
        return new Journal(rows.subList(0, current), current, limit);
    }

    /** Returns the latest step, no later than the given one, whose items the file still has. */
    int restorable(int steps) {
        List<Integer> inForce = rowsInForce();
        int kept = steps;
        while (kept > 0 && kept < inForce.size() && !limit.hasItemsOf(inForce.get(kept - 1))) {
            kept--;
        }
        return kept;
    }

    /** Returns the steps that are in force. */
    List<Step> log() {
        return rowsInForce().stream().map(row -> rows.get(row - 1).step()).toList();
    }

    /** Returns the row that left the survey as it was after a given step of the log, or 0 for step 0. */
    int rowAfter(int steps) {
        List<Integer> inForce = rowsInForce();
        if (steps == inForce.size()) {
            return current;
        }
        return steps == 0 ? 0 : inForce.get(steps - 1);
    }

    /** Returns the first row of the last action, which is 0 if there is none. */
    int lastAction() {
        int row = current;
        while (row > 1 && rows.get(row - 1).joined() != null) {
            row--;
        }
        return row;
    }

    /** Returns the last row of the action that was undone last. There must be one. */
    int endOfNextAction() {
        int row = current + 1;
        while (row < rows.size() && rows.get(row).joined() != null) {
            row++;
        }
        return row;
    }

    Optional<Step> toUndo() {
        return current <= limit.earliest
                ? Optional.empty()
                : Optional.of(rows.get(lastAction() - 1).step());
    }

    List<Step> toRedo() {
        return rows.stream()
                .skip(current)
                .filter(row -> row.joined() == null)
                .map(LogRow::step)
                .toList();
    }

    private List<Integer> rowsInForce() {
        List<Integer> inForce = new ArrayList<>();
        for (int row = 1; row <= current; row++) {
            Integer keeps = rows.get(row - 1).keeps();
            if (keeps == null) {
                inForce.add(row);
            } else {
                inForce.subList(Math.min(keeps, inForce.size()), inForce.size()).clear();
            }
        }
        return inForce;
    }
}
