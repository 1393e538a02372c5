package dev.nexus.support.servers;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.UUID;

/** An empty database for one test class, which is gone once it is closed. */
public record ScratchDatabase(String url, String cleanUp) implements AutoCloseable {

    public static ScratchDatabase h2() {
        return new ScratchDatabase("jdbc:h2:mem:" + newName() + ";DB_CLOSE_DELAY=-1;LOCK_TIMEOUT=20000", "shutdown");
    }

    public static ScratchDatabase sqlite(Path folder) {
        return new ScratchDatabase(
                "jdbc:sqlite:" + folder.resolve(newName())
                        + "?journal_mode=WAL&foreign_keys=on&busy_timeout=20000&synchronous=off",
                "vacuum");
    }

    /** Returns a schema of its own on the server that {@link Servers} finds. */
    public static ScratchDatabase postgres() {
        String server = Servers.addressOf(new Postgres());
        String schema = newName();
        ScratchDatabase database = new ScratchDatabase(
                server + (server.contains("?") ? "&" : "?") + "currentSchema=" + schema,
                "drop schema " + schema + " cascade");
        database.execute("create schema " + schema);
        return database;
    }

    public void execute(String sql) {
        try (Connection connection = DriverManager.getConnection(url);
                Statement statement = connection.createStatement()) {
            // Given several statements, SQLite's execute would run only the first.
            statement.executeUpdate(sql);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void close() {
        execute(cleanUp);
    }

    private static String newName() {
        return "test_" + UUID.randomUUID().toString().replace("-", "");
    }
}
