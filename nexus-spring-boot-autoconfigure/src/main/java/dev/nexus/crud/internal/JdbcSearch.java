package dev.nexus.crud.internal;

import dev.nexus.crud.internal.dialect.SqliteDialect;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.jdbc.core.JdbcAggregateOperations;
import org.springframework.data.jdbc.core.convert.JdbcConverter;
import org.springframework.data.jdbc.core.mapping.JdbcValue;
import org.springframework.data.relational.core.dialect.Dialect;
import org.springframework.data.relational.core.mapping.RelationalPersistentEntity;
import org.springframework.data.relational.core.mapping.RelationalPersistentProperty;
import org.springframework.data.support.PageableExecutionUtils;
import org.springframework.jdbc.core.JdbcOperations;
import org.springframework.jdbc.core.SqlParameterValue;

/**
 * Finds the ids of a filtered page. Spring Data's criteria cannot name an escape character, without which SQLite would
 * read a caller's text as a pattern.
 */
final class JdbcSearch {

    private final JdbcOperations jdbc;
    private final Dialect dialect;
    private final JdbcConverter converter;
    private final RelationalPersistentEntity<?> mapping;

    JdbcSearch(JdbcAggregateOperations operations, RelationalPersistentEntity<?> mapping) {
        this.jdbc = operations.getDataAccessStrategy().getJdbcOperations().getJdbcOperations();
        this.dialect = operations.getDataAccessStrategy().getDialect();
        this.converter = operations.getConverter();
        this.mapping = mapping;
    }

    Page<Object> ids(Pageable wanted, Conditions conditions) {
        List<Object> arguments = new ArrayList<>();
        String rows = " FROM " + mapping.getQualifiedTableName().toSql(dialect.getIdentifierProcessing()) + " WHERE "
                + where(conditions, arguments);
        String order = wanted.getSort().stream()
                .map(key -> column(key.getProperty()) + " " + key.getDirection())
                .collect(Collectors.joining(", ", " ORDER BY ", " "));
        RelationalPersistentProperty id = mapping.getRequiredIdProperty();
        List<Object> ids = jdbc.query(
                "SELECT " + column(id.getName()) + rows + order
                        + dialect.limit().getLimitOffset(wanted.getPageSize(), wanted.getOffset()),
                (row, number) -> Objects.requireNonNull(converter.readValue(row.getObject(1), id.getTypeInformation())),
                arguments.toArray());
        return PageableExecutionUtils.getPage(
                ids,
                wanted,
                () -> Objects.requireNonNull(
                        jdbc.queryForObject("SELECT COUNT(*)" + rows, Long.class, arguments.toArray())));
    }

    private String where(Conditions conditions, List<Object> arguments) {
        StringJoiner all = new StringJoiner(" AND ");
        for (Conditions.Equal equal : conditions.values()) {
            Object value = equal.value();
            all.add(column(equal.property()) + (value == null ? " IS NULL" : " = ?"));
            if (value != null) {
                arguments.add(stored(mapping.getRequiredPersistentProperty(equal.property()), value));
            }
        }
        boolean sqlite = dialect instanceof SqliteDialect;
        String contains = sqlite ? "%s GLOB ?" : "UPPER(%s) LIKE UPPER(?) ESCAPE '" + Conditions.ESCAPE + "'";
        StringJoiner any = new StringJoiner(" OR ", "(", ")");
        for (String property : conditions.searched()) {
            any.add(contains.formatted(column(property)));
            arguments.add(sqlite ? SqliteDialect.globPattern(conditions.text()) : conditions.likePattern());
        }
        return (conditions.searched().isEmpty() ? all : all.add(any.toString())).toString();
    }

    private SqlParameterValue stored(RelationalPersistentProperty property, Object value) {
        JdbcValue written = converter.writeJdbcValue(
                value, converter.getColumnType(property), converter.getTargetSqlType(property));
        return new SqlParameterValue(written.getJdbcType().getVendorTypeNumber(), written.getValue());
    }

    private String column(String property) {
        return mapping.getRequiredPersistentProperty(property).getColumnName().toSql(dialect.getIdentifierProcessing());
    }
}
