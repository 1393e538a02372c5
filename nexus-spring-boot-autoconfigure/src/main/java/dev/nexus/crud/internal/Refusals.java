package dev.nexus.crud.internal;

import dev.nexus.ErrorCode;
import dev.nexus.NexusException;
import java.sql.SQLException;
import java.util.Set;
import org.springframework.dao.ConcurrencyFailureException;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.dao.DuplicateKeyException;

/** Words a database's refusal for the caller, the same for every module. The original's message may hold SQL. */
public final class Refusals {

    private static final String UNIQUE = "23505";
    private static final String NOT_NULL = "23502";
    private static final Set<String> CHECK = Set.of("23513", "23514");
    private static final String BAD_DATA_CLASS = "22";

    private Refusals() {}

    /** Returns a failure that is not the caller's doing as it is. */
    public static RuntimeException explain(RuntimeException failure) {
        if (failure instanceof ConcurrencyFailureException) {
            return new NexusException(ErrorCode.CONFLICT, "The data was changed by another request", failure);
        }
        if (!(failure instanceof DataIntegrityViolationException)) {
            return failure;
        }
        String state = sqlState(failure);
        if (failure instanceof DuplicateKeyException || state.equals(UNIQUE)) {
            return new NexusException(ErrorCode.CONFLICT, "A value that must be unique is already in use", failure);
        }
        if (state.startsWith(BAD_DATA_CLASS)) {
            return invalid("A value is too long, too large or otherwise unfit for the database", failure);
        }
        if (state.equals(NOT_NULL)) {
            return invalid("A value that the database requires is missing", failure);
        }
        if (CHECK.contains(state)) {
            return invalid("A value breaks one of the database's rules", failure);
        }
        return new NexusException(ErrorCode.CONFLICT, "The change conflicts with stored data", failure);
    }

    private static NexusException invalid(String message, Throwable cause) {
        return new NexusException(ErrorCode.INVALID_INPUT, message, cause);
    }

    private static String sqlState(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof SQLException sql && sql.getSQLState() != null) {
                return sql.getSQLState();
            }
        }
        return "";
    }
}
