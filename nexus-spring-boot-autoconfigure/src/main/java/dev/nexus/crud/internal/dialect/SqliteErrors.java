package dev.nexus.crud.internal.dialect;

import dev.nexus.NexusException;
import java.sql.SQLException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.support.SQLExceptionSubclassTranslator;
import org.springframework.jdbc.support.SQLExceptionTranslator;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteException;

/**
 * Gives SQLite's errors the SQL states that its driver leaves out, so that Spring translates them like any other
 * database's.
 */
public final class SqliteErrors implements SQLExceptionTranslator {

    private static final int PRIMARY_CODE = 0xFF;

    private final SQLExceptionTranslator standard = new SQLExceptionSubclassTranslator();

    @Override
    public @Nullable DataAccessException translate(String task, @Nullable String sql, SQLException failure) {
        String state = failure instanceof SQLiteException sqlite ? stateOf(sqlite.getResultCode()) : null;
        return standard.translate(
                task,
                sql,
                state == null
                        ? failure
                        : new SQLException(failure.getMessage(), state, failure.getErrorCode(), failure));
    }

    /** Translates what came from a template or a commit that does not have this translator. */
    public RuntimeException translate(RuntimeException failure) {
        return failure.getCause() instanceof SQLiteException cause && !(failure instanceof NexusException)
                ? Objects.requireNonNullElse(translate("SQLite", null, cause), failure)
                : failure;
    }

    private static @Nullable String stateOf(SQLiteErrorCode code) {
        return switch (code) {
            case SQLITE_CONSTRAINT_UNIQUE, SQLITE_CONSTRAINT_PRIMARYKEY, SQLITE_CONSTRAINT_ROWID -> "23505";
            case SQLITE_CONSTRAINT_NOTNULL -> "23502";
            case SQLITE_CONSTRAINT_CHECK -> "23514";
            default ->
                switch (SQLiteErrorCode.getErrorCode(code.code & PRIMARY_CODE)) {
                    case SQLITE_CONSTRAINT -> "23000";
                    case SQLITE_TOOBIG, SQLITE_MISMATCH -> "22000";
                    case SQLITE_BUSY, SQLITE_LOCKED -> "40001";
                    default -> null;
                };
        };
    }
}
