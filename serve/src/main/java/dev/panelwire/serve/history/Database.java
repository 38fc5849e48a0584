package dev.panelwire.serve.history;

import dev.panelwire.site.error.SiteException;
import dev.panelwire.site.text.SiteErrors;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The SQLite file of one server, which no second one can open meanwhile. */
public final class Database implements AutoCloseable {
    static final String FILE = "panelwire.db";

    /** The step to each version from the one before. A released step is never changed. */
    static final List<String> MIGRATIONS = List.of("""
            CREATE TABLE event (
                seq INTEGER PRIMARY KEY AUTOINCREMENT, time INTEGER NOT NULL, kind TEXT NOT NULL, display TEXT NOT NULL, facts TEXT NOT NULL);
            CREATE INDEX event_by_time ON event (time);
            CREATE INDEX event_by_display ON event (display, seq);
            CREATE TABLE usage (
                hour INTEGER NOT NULL, display TEXT NOT NULL, watched INTEGER NOT NULL, switched_on INTEGER NOT NULL, lost INTEGER NOT NULL,
                hottest INTEGER, PRIMARY KEY (hour, display)) WITHOUT ROWID;
            CREATE TABLE memory (topic TEXT NOT NULL, key TEXT NOT NULL, value TEXT NOT NULL, PRIMARY KEY (topic, key)) WITHOUT ROWID;
            """);

    /** Some statements that take effect together, or not at all. */
    interface Transaction {
        void run(Connection connection) throws SQLException;
    }

    /** Turns a row of a query into a value. */
    interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }

    private final Path file;
    private final Deque<AutoCloseable> opened = new ArrayDeque<>();
    private final Connection writer;
    private final Connection reader;

    /**
     * Opens the database in a folder. Either is made if it is missing, and an older version is brought up to date.
     *
     * @throws SiteException if another server has it, or it cannot be used
     */
    public Database(Path folder) {
        this(folder, MIGRATIONS);
    }

    Database(Path folder, List<String> migrations) {
        file = folder.resolve(FILE);
        try {
            lock(folder);
            writer = connect();
            migrate(migrations);
            // This survives the end of the process. A power cut can cost the last moments, but not the file.
            execute(
                    writer,
                    "PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL; PRAGMA journal_size_limit = 4000000");
            reader = connect();
        } catch (IOException | SQLException | RuntimeException failure) {
            close();
            if (failure instanceof IOException ofFile) {
                throw SiteErrors.ofFile("keep data in", folder, ofFile);
            }
            throw failure instanceof SiteException worded
                    ? worded
                    : SiteErrors.badInput("Cannot open " + file + ": " + failure.getMessage());
        }
    }

    void write(Transaction transaction) throws SQLException {
        synchronized (writer) {
            execute(writer, "BEGIN IMMEDIATE");
            try {
                transaction.run(writer);
                execute(writer, "COMMIT");
            } catch (SQLException | RuntimeException failure) {
                try {
                    execute(writer, "ROLLBACK");
                } catch (SQLException rolledBackAlready) {
                    failure.addSuppressed(rolledBackAlready);
                }
                throw failure;
            }
        }
    }

    <T> List<T> query(String sql, RowReader<T> rows, Object... values) {
        synchronized (reader) {
            try (PreparedStatement statement = reader.prepareStatement(sql)) {
                List<T> found = new ArrayList<>();
                try (ResultSet row = bind(statement, values).executeQuery()) {
                    while (row.next()) {
                        found.add(rows.read(row));
                    }
                }
                return found;
            } catch (SQLException failure) {
                throw SiteErrors.of(
                        SiteException.Kind.INTERNAL, List.of("The history cannot be read: " + failure.getMessage()));
            }
        }
    }

    static PreparedStatement bind(PreparedStatement statement, @Nullable Object... values) throws SQLException {
        for (int i = 0; i < values.length; i++) {
            statement.setObject(i + 1, values[i]);
        }
        return statement;
    }

    static void execute(Connection connection, String script) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.executeUpdate(script);
        }
    }

    @Override
    public void close() {
        while (!opened.isEmpty()) {
            try {
                opened.pop().close();
            } catch (Exception unclosed) {
                System.getLogger(Database.class.getName())
                        .log(System.Logger.Level.DEBUG, "Cannot close " + file, unclosed);
            }
        }
    }

    /** The system lets go of this lock however the process ends. */
    private void lock(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            if (Files.exists(folder)) {
                throw SiteErrors.badInput("Cannot keep data in " + folder + ": it is a file, and no folder.");
            }
            Files.createDirectories(folder);
        }
        FileChannel channel =
                FileChannel.open(folder.resolve("panelwire.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        opened.push(channel);
        boolean taken;
        try {
            taken = channel.tryLock() == null;
        } catch (OverlappingFileLockException byThisProcess) {
            taken = true;
        }
        if (taken) {
            throw SiteErrors.badInput(
                    "Another server keeps its data in " + folder + ". Stop it, or give this one a folder of its own.");
        }
    }

    private Connection connect() throws SQLException {
        // As a URI, a ? or a # in the folder's name stays a part of it.
        Connection connection = new org.sqlite.SQLiteConfig().createConnection("jdbc:sqlite:" + file.toUri());
        opened.push(connection);
        return connection;
    }

    private void migrate(List<String> migrations) throws SQLException {
        int version;
        try (Statement statement = writer.createStatement();
                ResultSet row = statement.executeQuery("PRAGMA user_version")) {
            version = row.getInt(1);
        }
        if (version > migrations.size()) {
            throw SiteErrors.badInput(file + " has version " + version + ", and this Panelwire reads up to "
                    + migrations.size() + ". Use a newer one.");
        }
        if (version < migrations.size()) {
            write(connection -> execute(
                    connection,
                    String.join("\n", migrations.subList(version, migrations.size())) + "\nPRAGMA user_version = "
                            + migrations.size()));
        }
    }
}
