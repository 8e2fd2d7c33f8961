package org.lodeline.survey;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteOpenMode;

/** One SQLite connection that threads take turns on, and whose failures are messages for the user. */
final class Database implements AutoCloseable {
    private static final int WAIT_FOR_LOCK_MILLIS = 1500;

    /** SQLite ends a journal with these bytes if it names a super-journal. */
    private static final long JOURNAL_MAGIC = 0xD9D505F920A163D7L;

    private final Path path;
    private final boolean lasting;
    private final Connection connection;
    private final Map<String, PreparedStatement> prepared = new HashMap<>();
    private int depth;

    /**
     * The failure of a statement within the open transaction. SQLite may have rolled all of that back by itself, so
     * work that carries on after it must not be committed.
     */
    private @Nullable DataException failure;

    /** Reads one row of a query's result. */
    interface Row<T> {
        T read(ResultSet row) throws SQLException;
    }

    private interface Use<T> {
        T of(PreparedStatement statement) throws SQLException;
    }

    /** Opens a file that exists; an empty one is an empty database. */
    Database(Path path, boolean lasting) {
        this.path = path;
        this.lasting = lasting;
        refuseForeignJournal();
        SQLiteConfig config = new SQLiteConfig();
        config.setGetGeneratedKeys(false);
        config.resetOpenMode(SQLiteOpenMode.CREATE);
        config.setBusyTimeout(WAIT_FOR_LOCK_MILLIS);
        try {
            // As a URI, a question mark in the name is not taken for the start of options.
            connection = config.createConnection("jdbc:sqlite:" + path.toUri().toASCIIString());
        } catch (SQLException e) {
            throw explain(e);
        }
    }

    /** SQLite deletes the file that the end of such a journal names. Lodeline never writes one. */
    private void refuseForeignJournal() {
        Path journal = Path.of(path + "-journal");
        try (RandomAccessFile in =
                new RandomAccessFile(Path.of(path.toRealPath() + "-journal").toFile(), "r")) {
            in.seek(Math.max(0, in.length() - Long.BYTES));
            if (in.readLong() == JOURNAL_MAGIC) {
                throw DataException.in(journal, "Lodeline did not write this journal; move it away to open the survey");
            }
        } catch (IOException e) {
            Logger.getLogger(Database.class.getName()).log(Level.FINEST, "There is no journal", e);
        }
    }

    /** Runs statements that take no values. */
    synchronized void script(String sql) {
        try (Statement statement = connection.createStatement()) {
            statement.executeUpdate(sql);
        } catch (SQLException e) {
            throw explain(e);
        }
    }

    void execute(String sql, Object... values) {
        run(sql, values, PreparedStatement::execute);
    }

    /** Returns the id of the row that a statement adds. */
    synchronized long insert(String sql, Object... values) {
        execute(sql, values);
        return number("SELECT last_insert_rowid()");
    }

    <T> List<T> query(String sql, Row<T> reader, Object... values) {
        return run(sql, values, statement -> {
            List<T> results = new ArrayList<>();
            try (ResultSet rows = statement.executeQuery()) {
                while (rows.next()) {
                    results.add(reader.read(rows));
                }
            }
            return results;
        });
    }

    /** Statements are kept for their next use, but for pragmas, which act when they are prepared. */
    private synchronized <T> T run(String sql, Object[] values, Use<T> use) {
        try {
            PreparedStatement known = prepared.remove(sql);
            PreparedStatement statement = known == null ? connection.prepareStatement(sql) : known;
            try {
                for (int i = 0; i < values.length; i++) {
                    statement.setObject(i + 1, values[i]);
                }
                T result = use.of(statement);
                if (!sql.startsWith("PRAGMA")) {
                    statement.clearParameters();
                    prepared.put(sql, statement);
                }
                return result;
            } finally {
                if (!prepared.containsKey(sql)) {
                    statement.close();
                }
            }
        } catch (SQLException e) {
            throw explain(e);
        }
    }

    /** Returns the number in the first row of a query. */
    long number(String sql, Object... values) {
        return query(sql, row -> row.getLong(1), values).stream().findFirst().orElseThrow(this::damaged);
    }

    /** Starts a transaction, or a part of the one that is open. */
    synchronized void begin(boolean writing) {
        requireNoFailure();
        if (depth == 0 && writing) {
            // A commit is the removal of the journal, so its folder is flushed too, or a power cut could undo it.
            script(lasting ? "PRAGMA synchronous = EXTRA; PRAGMA fullfsync = ON" : "PRAGMA synchronous = OFF");
        }
        // Taking the write lock at once tells a second writer before it does any work.
        String begin = writing ? "BEGIN IMMEDIATE" : "BEGIN";
        execute(depth > 0 ? "SAVEPOINT part" : begin);
        depth++;
    }

    private void requireNoFailure() {
        if (depth == 0) {
            failure = null;
        } else if (failure != null) {
            throw failure;
        }
    }

    synchronized void commit() {
        requireNoFailure();
        execute(depth > 1 ? "RELEASE part" : "COMMIT");
        depth--;
    }

    synchronized void rollBack() {
        depth--;
        try (Statement statement = connection.createStatement()) {
            statement.executeUpdate(depth > 0 ? "ROLLBACK TO part; RELEASE part" : "ROLLBACK");
        } catch (SQLException e) {
            // After a full disk or an I/O error, SQLite has rolled back by itself.
            Logger.getLogger(Database.class.getName()).log(Level.FINE, "Nothing to roll back", e);
        }
    }

    /** Runs work in a transaction, which is rolled back unless the work returns. Others may read meanwhile. */
    <T> T transaction(boolean writing, Supplier<T> work) {
        begin(writing);
        boolean committed = false;
        try {
            T result = work.get();
            commit();
            committed = true;
            return result;
        } finally {
            if (!committed) {
                rollBack();
            }
        }
    }

    /** Fails if another process holds the write lock, and for no other reason. */
    synchronized void checkNotLocked() {
        try (Statement statement = connection.createStatement()) {
            statement.execute("BEGIN IMMEDIATE");
            statement.execute("ROLLBACK");
        } catch (SQLException e) {
            if (e.getErrorCode() == SQLiteErrorCode.SQLITE_BUSY.code) {
                throw explain(e);
            }
        }
    }

    static boolean isBusy(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof SQLException sql) {
                return (sql.getErrorCode() & 0xFF) == SQLiteErrorCode.SQLITE_BUSY.code;
            }
        }
        return false;
    }

    DataException damaged() {
        return DataException.in(
                path, "the survey is damaged; restore it from a backup, or rebuild it by running its flow");
    }

    DataException notASurvey() {
        return DataException.in(
                path,
                "this is not a Lodeline survey, or its start is damaged; check the path, or restore it from"
                        + " a backup. For a file of data, use dump or import");
    }

    private DataException explain(SQLException cause) {
        DataException problem = switch (SQLiteErrorCode.getErrorCode(cause.getErrorCode() & 0xFF)) {
            case SQLITE_BUSY, SQLITE_LOCKED ->
                DataException.in(path, "another process is writing to this survey; try again when it has finished");
            case SQLITE_NOTADB -> notASurvey();
            // The statements are fixed, so an error in one means that the tables are not as written.
            case SQLITE_CORRUPT, SQLITE_ERROR, SQLITE_CONSTRAINT -> damaged();
            case SQLITE_READONLY, SQLITE_CANTOPEN, SQLITE_PERM ->
                DataException.in(
                        path,
                        "the survey or its folder is read-only, or was moved; work on a copy in a folder"
                                + " of your own");
            case SQLITE_FULL -> DataException.in(path, "the disk is full; free some space and try again");
            default ->
                DataException.in(
                        path,
                        "the survey cannot be read or written (" + cause.getMessage()
                                + "); check the disk, and that it has room");
        };
        // By this cause, callers tell a failure of the file from data that do not suit a step.
        problem.initCause(new IOException(cause.getMessage(), cause));
        if (failure == null) {
            failure = problem;
        }
        return problem;
    }

    @Override
    public synchronized void close() {
        try {
            connection.close();
        } catch (SQLException e) {
            throw explain(e);
        }
    }
}
