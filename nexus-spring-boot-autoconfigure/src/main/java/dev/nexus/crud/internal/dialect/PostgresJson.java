package dev.nexus.crud.internal.dialect;

import java.sql.JDBCType;
import java.util.Collection;
import java.util.stream.Stream;
import org.postgresql.util.PGobject;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.data.jdbc.core.dialect.JdbcPostgresDialect;

/** Lets Spring Data's own PostgreSQL dialect keep a {@code JsonNode} in a json or jsonb column. */
final class PostgresJson implements BeanPostProcessor {

    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
        return bean.getClass() == JdbcPostgresDialect.class ? new WithJson() : bean;
    }

    private static final class WithJson extends JdbcPostgresDialect {

        @Override
        public Collection<Object> getConverters() {
            return Stream.concat(
                            super.getConverters().stream(),
                            ColumnConverters.json(JDBCType.OTHER, PGobject.class).stream())
                    .toList();
        }
    }
}
