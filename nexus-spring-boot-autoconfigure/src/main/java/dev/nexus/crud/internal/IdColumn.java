package dev.nexus.crud.internal;

import dev.nexus.crud.internal.dialect.SqliteDialect;
import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.data.jdbc.core.convert.DataAccessStrategy;
import org.springframework.data.relational.core.mapping.RelationalPersistentEntity;
import org.springframework.data.relational.core.sql.IdentifierProcessing;
import org.springframework.data.relational.core.sql.SqlIdentifier;
import org.springframework.jdbc.core.ConnectionCallback;
import org.springframework.jdbc.core.JdbcOperations;

/** Asks the database about a table's id, since a JDBC mapping does not say who generates it. */
final class IdColumn {

    private final JdbcOperations jdbc;
    private final RelationalPersistentEntity<?> mapping;
    private final IdentifierProcessing quoting;

    private final boolean returnsDefaults;
    private volatile @Nullable Boolean generated;

    IdColumn(DataAccessStrategy access, RelationalPersistentEntity<?> mapping) {
        this.jdbc = access.getJdbcOperations().getJdbcOperations();
        this.mapping = mapping;
        this.quoting = access.getDialect().getIdentifierProcessing();
        // SQLite's driver reports a new row's number, whatever its key is.
        this.returnsDefaults = !(access.getDialect() instanceof SqliteDialect);
    }

    /** Asks at the first insert, by which time migrations have run. */
    boolean isGenerated() {
        Boolean known = generated;
        if (known == null) {
            known = mapping.getRequiredIdProperty().hasSequence()
                    || Boolean.TRUE.equals(jdbc.execute((ConnectionCallback<Boolean>) this::fillsItself));
            generated = known;
        }
        return known;
    }

    @Nullable
    Number highest() {
        return jdbc.queryForObject("SELECT MAX(" + column() + ") FROM " + table(), BigDecimal.class);
    }

    /** Changes no row, but counts as a write. */
    void touch() {
        jdbc.update("UPDATE " + table() + " SET " + column() + " = " + column() + " WHERE 1 = 0");
    }

    private boolean fillsItself(Connection connection) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet none = statement.executeQuery("SELECT " + column() + " FROM " + table() + " WHERE 1 = 0")) {
            ResultSetMetaData id = none.getMetaData();
            return id.isAutoIncrement(1)
                    || (returnsDefaults && hasDefault(connection, id.getTableName(1), id.getColumnName(1)));
        }
    }

    private boolean hasDefault(Connection connection, String table, String column) throws SQLException {
        List<SqlIdentifier> name = mapping.getQualifiedTableName().toList();
        String schema = name.size() > 1 ? name.get(0).getReference() : connection.getSchema();
        try (ResultSet columns = connection.getMetaData().getColumns(connection.getCatalog(), null, table, column)) {
            while (columns.next()) {
                // The names were taken as patterns, in which an underscore matches anything.
                if ((schema == null || schema.equalsIgnoreCase(columns.getString("TABLE_SCHEM")))
                        && table.equals(columns.getString("TABLE_NAME"))
                        && column.equals(columns.getString("COLUMN_NAME"))) {
                    return columns.getString("COLUMN_DEF") != null;
                }
            }
            return false;
        }
    }

    private String column() {
        return mapping.getRequiredIdProperty().getColumnName().toSql(quoting);
    }

    private String table() {
        return mapping.getQualifiedTableName().toSql(quoting);
    }
}
