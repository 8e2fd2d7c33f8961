package org.lodeline.survey;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * The tables of a survey file, which docs/reference/survey-file.md describes. Each version of an item lives from the
 * step that added it to the step that removed it, so undo and redo only move the current step.
 */
final class Catalogue {
    /** The latest format. A file of an earlier one is read as it is, and raised by its next step. */
    static final int FORMAT_VERSION = 4;

    /** The first format that says how far undo can go. */
    private static final int COMPACTED = 3;

    /** What the column of branches holds for a lasting item. */
    private static final String LASTING = "DE";

    /** "LODE" in ASCII. */
    private static final int APPLICATION_ID = 0x4C4F4445;

    private static final List<String> SCHEMA = List.of(
            "PRAGMA application_id = " + APPLICATION_ID,
            "PRAGMA user_version = 1",
            "CREATE TABLE state (current_step INTEGER NOT NULL)",
            "INSERT INTO state VALUES (0)",
            "CREATE TABLE step (number INTEGER PRIMARY KEY, crc32 INTEGER NOT NULL, json TEXT NOT NULL)",
            """
          CREATE TABLE item (
            branch TEXT NOT NULL, name TEXT NOT NULL, kind TEXT NOT NULL, sort_key TEXT NOT NULL,
            added_step INTEGER NOT NULL, removed_step INTEGER,
            crc32 INTEGER NOT NULL, json TEXT NOT NULL, PRIMARY KEY (branch, name, added_step))
          """,
            """
          CREATE TABLE chunk (
            id INTEGER PRIMARY KEY AUTOINCREMENT, sha256 BLOB NOT NULL UNIQUE,
            added_step INTEGER NOT NULL, crc32 INTEGER NOT NULL, data BLOB NOT NULL)
          """,
            "CREATE INDEX chunk_by_step ON chunk (added_step)");

    private final Path path;
    private final Database database;
    private final ChunkStore chunks;

    /**
     * The items of the last reading, by their JSON. Most are the same at the next, and a season's take long to parse.
     */
    private Map<ByteBuffer, Descriptor> parsed = Map.of();

    /** The rows of the log at the last reading, with their checksums. Only the last few are ever new. */
    private final List<ParsedRow> parsedRows = new ArrayList<>();

    private record ParsedRow(long crc32, LogRow row) {}

    Catalogue(Path path, Database database, HeldChannels held) {
        this.path = path;
        this.database = database;
        this.chunks = new ChunkStore(database, held);
    }

    ChunkStore chunks() {
        return chunks;
    }

    /** Large pages are read and written twice as fast as SQLite's usual ones. */
    void create() {
        database.script("PRAGMA page_size = 16384; PRAGMA auto_vacuum = INCREMENTAL");
        database.transaction(true, () -> {
            SCHEMA.forEach(database::script);
            upgrade();
            return path;
        });
    }

    /** Reads the survey at its current step. Call it within a transaction. */
    Survey read() {
        if (database.number("PRAGMA application_id") != APPLICATION_ID) {
            throw database.notASurvey();
        }
        long version = database.number("PRAGMA user_version");
        if (version > FORMAT_VERSION) {
            throw DataException.in(
                    path,
                    "a newer Lodeline saved this survey (format "
                            + version
                            + "; this one reads up to "
                            + FORMAT_VERSION
                            + "); update Lodeline to open it");
        }
        // A view or a trigger in someone else's file would be a program of theirs.
        if (database.number(
                        "SELECT count(*) FROM sqlite_master WHERE type IN ('view', 'trigger') OR (type = 'table' AND ifnull(rootpage, 0) = 0)")
                > 0) {
            throw DataException.in(
                    path,
                    "it holds SQL views or triggers, which Lodeline does not run; drop them, or ask for the survey again");
        }
        return itemsOf(journal(version));
    }

    /** Returns the survey with the items that are in force at a journal's current row. */
    Survey itemsOf(Journal journal) {
        Map<ByteBuffer, Descriptor> now = new HashMap<>();
        List<Entry> entries = new ArrayList<>();
        List<Entry> lasting = new ArrayList<>();
        // The plus keeps SQLite off the index of added steps, which would lead it through every earlier version.
        database.query(
                "SELECT * FROM item WHERE (removed_step IS NULL OR removed_step > ?1) AND +added_step <= ?1",
                row -> (LASTING.equals(row.getString("branch")) ? lasting : entries).add(entry(row, now)),
                journal.current());
        parsed = now;
        return new Survey(entries, lasting, journal);
    }

    private Journal journal(long version) {
        int current = currentRow();
        List<LogRow> rows = logRows();
        Journal.Limit limit = version < COMPACTED
                ? Journal.Limit.NONE
                : new Journal.Limit(
                        (int) database.number("SELECT earliest_step FROM state"),
                        database.query("SELECT number FROM kept_step", row -> row.getInt(1)));
        if (current < Math.max(0, limit.earliest()) || current > rows.size()) {
            throw database.damaged();
        }
        return new Journal(rows, current, limit);
    }

    private List<LogRow> logRows() {
        List<Long> checksums = database.query("SELECT crc32 FROM step ORDER BY number", row -> row.getLong(1));
        int same = 0;
        while (same < Math.min(checksums.size(), parsedRows.size())
                && parsedRows.get(same).crc32 == checksums.get(same)) {
            same++;
        }
        parsedRows.subList(same, parsedRows.size()).clear();
        parsedRows.addAll(database.query(
                "SELECT json, crc32 FROM step WHERE number > ? ORDER BY number",
                row -> new ParsedRow(row.getLong("crc32"), json(row, LogRow.class)),
                same));
        return parsedRows.stream().map(ParsedRow::row).toList();
    }

    void setLimit(Journal.Limit limit) {
        allowLimits();
        database.execute("UPDATE state SET earliest_step = ?", limit.earliest());
        database.execute("DELETE FROM kept_step");
        limit.kept().forEach(row -> database.execute("INSERT INTO kept_step VALUES (?)", row));
    }

    private void allowLimits() {
        if (database.number("PRAGMA user_version") < COMPACTED) {
            database.script("ALTER TABLE state ADD earliest_step INTEGER; UPDATE state SET earliest_step = 0;"
                    + " CREATE TABLE kept_step (number INTEGER PRIMARY KEY); PRAGMA user_version = " + COMPACTED);
        }
    }

    /** Raises the file to the latest format. No stored step or item has to change for that. */
    void upgrade() {
        if (database.number("PRAGMA user_version") < FORMAT_VERSION) {
            allowLimits();
            database.script("CREATE INDEX item_by_removal ON item (removed_step);"
                    + " CREATE INDEX item_by_step ON item (added_step); PRAGMA user_version = " + FORMAT_VERSION);
        }
    }

    /** Passes on every stored version of every item, one at a time. */
    void forEachVersion(Consumer<Descriptor> use) {
        database.query("SELECT json, crc32 FROM item", row -> {
            use.accept(json(row, Descriptor.class));
            return true;
        });
    }

    /** Opens an action, in which all but the lasting items are again as a given step of the log left them. */
    void openAction(String description, int keptSteps, boolean joined) {
        Journal journal = read().journal();
        if (journal.restorable(keptSteps) < keptSteps) {
            throw DataException.in(
                    path,
                    "it was compacted, and no longer has what step " + keptSteps + " made; start from an earlier step");
        }
        int kept = journal.rowAfter(keptSteps);
        int row = journal.current() + 1;
        discardStepsAfter(journal.current());
        upgrade();
        database.execute(
                "INSERT INTO item SELECT branch, name, kind, sort_key, ?2, NULL, crc32, json FROM item WHERE +added_step <= ?1 AND removed_step > ?1 AND branch != ?3",
                kept,
                row,
                LASTING);
        database.execute(
                "UPDATE item SET removed_step = ?2 WHERE added_step > ?1 AND added_step < ?2 AND removed_step IS NULL AND branch != ?3",
                kept,
                row,
                LASTING);
        add(row, LogRow.ofAction(description, keptSteps, joined));
    }

    private Entry entry(ResultSet row, Map<ByteBuffer, Descriptor> descriptors) throws SQLException {
        byte[] json = checkedJson(row);
        Descriptor descriptor = descriptors.computeIfAbsent(
                ByteBuffer.wrap(json),
                text -> Objects.requireNonNullElseGet(parsed.get(text), () -> Json.read(json, Descriptor.class)));
        String branchName = LASTING.equals(row.getString("branch")) ? Branch.SU.name() : row.getString("branch");
        Branch branch = Arrays.stream(Branch.values())
                .filter(b -> b.name().equals(branchName))
                .findFirst()
                .orElseThrow(database::damaged);
        return new Entry(
                branch, row.getString("kind"), row.getString("name"), row.getString("sort_key"), descriptor, chunks);
    }

    private <T> T json(ResultSet row, Class<T> type) throws SQLException {
        return Json.read(checkedJson(row), type);
    }

    private byte[] checkedJson(ResultSet row) throws SQLException {
        return chunks.checked(row.getBytes("json"), row.getLong("crc32"));
    }

    int currentRow() {
        return (int) database.number("SELECT current_step FROM state");
    }

    void setCurrentStep(int number) {
        database.execute("UPDATE state SET current_step = ?", number);
    }

    /** Forgets the undone steps. No earlier item can use a chunk that they added. */
    void discardStepsAfter(int number) {
        database.execute("DELETE FROM step WHERE number > ?", number);
        database.execute("DELETE FROM item WHERE added_step > ?", number);
        database.execute("DELETE FROM chunk WHERE added_step > ?", number);
        database.execute("UPDATE item SET removed_step = NULL WHERE removed_step > ?", number);
    }

    void add(int row, LogRow step) {
        byte[] json = Json.bytes(step);
        database.execute("INSERT INTO step VALUES (?, ?, CAST(? AS TEXT))", row, ChunkStore.crc32(json), json);
        setCurrentStep(row);
    }

    void add(Entry entry, int step) {
        add(entry.branch().name(), entry, step);
    }

    void addLasting(Entry entry, int step) {
        add(LASTING, entry, step);
    }

    private void add(String branch, Entry entry, int step) {
        byte[] json = Json.bytes(entry.descriptor());
        database.execute(
                "INSERT OR REPLACE INTO item VALUES (?, ?, ?, ?, ?, NULL, ?, CAST(? AS TEXT))",
                branch,
                entry.name(),
                entry.kind(),
                entry.sortKey(),
                step,
                ChunkStore.crc32(json),
                json);
    }

    void remove(Entry entry, int step) {
        remove(entry.branch().name(), entry.name(), step);
    }

    void removeLasting(String name, int step) {
        remove(LASTING, name, step);
    }

    private void remove(String branch, String name, int step) {
        database.execute(
                "UPDATE item SET removed_step = ? WHERE branch = ? AND name = ? AND +removed_step IS NULL",
                step,
                branch,
                name);
    }
}
