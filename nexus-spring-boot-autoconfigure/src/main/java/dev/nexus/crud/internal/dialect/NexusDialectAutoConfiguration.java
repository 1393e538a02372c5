package dev.nexus.crud.internal.dialect;

import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.jdbc.support.SQLExceptionTranslator;

/** Sets up what the databases need besides a dialect, which Spring Data finds in {@code spring.factories}. */
@AutoConfiguration
public final class NexusDialectAutoConfiguration {

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(name = {"org.sqlite.SQLiteException", "org.springframework.jdbc.core.JdbcTemplate"})
    static class Sqlite {

        @Bean
        @ConditionalOnMissingBean(SQLExceptionTranslator.class)
        SqliteErrors nexusSqliteErrors() {
            return new SqliteErrors();
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(
            name = {"org.postgresql.util.PGobject", "org.springframework.data.jdbc.core.dialect.JdbcPostgresDialect"})
    static class Postgres {

        @Bean
        static PostgresJson nexusPostgresJson() {
            return new PostgresJson();
        }
    }
}
