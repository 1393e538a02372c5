package dev.nexus.crud.internal.dialect;

import java.util.Collection;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.springframework.data.jdbc.core.dialect.JdbcDialect;
import org.springframework.data.relational.core.dialect.AbstractDialect;
import org.springframework.data.relational.core.dialect.IdGeneration;
import org.springframework.data.relational.core.dialect.InsertRenderContext;
import org.springframework.data.relational.core.dialect.LimitClause;
import org.springframework.data.relational.core.dialect.LockClause;
import org.springframework.data.relational.core.sql.IdentifierProcessing;
import org.springframework.data.relational.core.sql.LockOptions;

/** SQLite's SQL, for Spring Data JDBC. */
public final class SqliteDialect extends AbstractDialect implements JdbcDialect {

    private static final IdentifierProcessing IDENTIFIERS = IdentifierProcessing.create(
            IdentifierProcessing.Quoting.ANSI, IdentifierProcessing.LetterCasing.LOWER_CASE);

    SqliteDialect() {}

    /** Returns a GLOB pattern that finds the text in any letter case. SQLite's LIKE knows the case of ASCII only. */
    public static String globPattern(String text) {
        return text.codePoints()
                .mapToObj(character -> {
                    String cases = IntStream.of(
                                    character, Character.toLowerCase(character), Character.toUpperCase(character))
                            .distinct()
                            .mapToObj(Character::toString)
                            .collect(Collectors.joining());
                    return character == '^' || character == ']' ? cases : "[" + cases + "]";
                })
                .collect(Collectors.joining("", "*", "*"));
    }

    @Override
    public String getName() {
        return "SQLite";
    }

    @Override
    public IdentifierProcessing getIdentifierProcessing() {
        return IDENTIFIERS;
    }

    @Override
    public IdGeneration getIdGeneration() {
        return new RowIds();
    }

    @Override
    public LimitClause limit() {
        return new Limits();
    }

    @Override
    public LockClause lock() {
        return new NoRowLocks();
    }

    @Override
    public InsertRenderContext getInsertRenderContext() {
        return () -> " DEFAULT VALUES";
    }

    @Override
    public Collection<Object> getConverters() {
        return SqliteColumns.converters();
    }

    /** The driver reports only the last row id of a batch. */
    private record RowIds() implements IdGeneration {

        @Override
        public boolean supportedForBatchOperations() {
            return false;
        }

        @Override
        public boolean sequencesSupported() {
            return false;
        }
    }

    private record Limits() implements LimitClause {

        @Override
        public String getLimit(long limit) {
            return "LIMIT " + limit;
        }

        @Override
        public String getOffset(long offset) {
            return getLimitOffset(-1, offset);
        }

        @Override
        public String getLimitOffset(long limit, long offset) {
            return getLimit(limit) + " OFFSET " + offset;
        }

        @Override
        public LimitClause.Position getClausePosition() {
            return LimitClause.Position.AFTER_ORDER_BY;
        }
    }

    /** A writer locks the whole database. */
    private record NoRowLocks() implements LockClause {

        @Override
        public String getLock(LockOptions options) {
            return "";
        }

        @Override
        public LockClause.Position getClausePosition() {
            return LockClause.Position.AFTER_ORDER_BY;
        }
    }
}
