package dev.nexus.crud.internal.dialect;

import java.util.Optional;
import org.springframework.data.jdbc.core.dialect.DialectResolver;
import org.springframework.data.relational.core.dialect.Dialect;
import org.springframework.jdbc.core.ConnectionCallback;
import org.springframework.jdbc.core.JdbcOperations;

/** Answers when Spring Data JDBC asks for the dialect of a SQLite database. */
final class SqliteDialectProvider implements DialectResolver.JdbcDialectProvider {

    @Override
    public Optional<Dialect> getDialect(JdbcOperations operations) {
        ConnectionCallback<String> product =
                connection -> connection.getMetaData().getDatabaseProductName();
        return "SQLite".equals(operations.execute(product)) ? Optional.of(new SqliteDialect()) : Optional.empty();
    }
}
