package dev.nexus.crud.internal.dialect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nexus.support.servers.ScratchDatabase;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.FilteredClassLoader;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.annotation.Bean;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.data.annotation.Id;
import org.springframework.data.domain.Sort;
import org.springframework.data.jdbc.core.JdbcAggregateTemplate;
import org.springframework.data.jdbc.repository.config.AbstractJdbcConfiguration;
import org.springframework.data.relational.core.query.Criteria;
import org.springframework.data.relational.core.query.Query;
import org.springframework.jdbc.core.JdbcOperations;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.namedparam.NamedParameterJdbcTemplate;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.jdbc.support.SQLExceptionSubclassTranslator;
import org.springframework.jdbc.support.SQLExceptionTranslator;
import tools.jackson.databind.JsonNode;

/** Plain Spring Data JDBC on SQLite, with no store in between. */
class SqliteTests {

    private final ApplicationContextRunner bare = new ApplicationContextRunner()
            .withConfiguration(AutoConfigurations.of(NexusDialectAutoConfiguration.class));

    @TempDir
    Path folder;

    enum Colour {
        RED,
        BLUE
    }

    record Part(String label) {}

    record Thing(
            @Id Long id,
            boolean done,
            UUID token,
            Instant moment,
            OffsetDateTime zoned,
            LocalDateTime local,
            LocalDate day,
            LocalTime hour,
            JsonNode json,
            Set<Colour> colours,
            List<Long> numbers,
            List<Part> parts) {}

    static class Data extends AbstractJdbcConfiguration {

        @Override
        protected Collection<String> getMappingBasePackages() {
            return List.of();
        }

        @Bean
        NamedParameterJdbcTemplate jdbc(DataSource source, SQLExceptionTranslator translator) {
            JdbcTemplate template = new JdbcTemplate(source);
            template.setExceptionTranslator(translator);
            return new NamedParameterJdbcTemplate(template);
        }
    }

    @Test
    void typesThatSqliteLacksComeBackAsTheyWere() {
        withDatabase().run(context -> {
            JdbcAggregateTemplate rows = context.getBean(JdbcAggregateTemplate.class);
            Thing early = rows.save(thing("2030-01-02T03:04:05Z"));
            Thing late = rows.save(thing("2030-01-02T03:04:05.000000001Z"));
            Query all = Query.query(Criteria.where("id").in(early.id(), late.id()))
                    .sort(Sort.by("moment").descending());

            assertThat(rows.findAll(all, Thing.class)).containsExactly(late, early);
            assertThat(rows.findAll(all.offset(1), Thing.class)).containsExactly(early);
            assertThat(rows.findAll(Query.query(Criteria.where("moment").greaterThan(early.moment())), Thing.class))
                    .containsExactly(late);
        });
    }

    /** The values are as release 0.1.0 stores them, and are never edited. */
    @Test
    void storedFormOfEachTypeIsReadAndWrittenAsItWas() {
        withDatabase().run(context -> {
            JdbcOperations jdbc =
                    context.getBean(NamedParameterJdbcTemplate.class).getJdbcOperations();
            JdbcAggregateTemplate rows = context.getBean(JdbcAggregateTemplate.class);
            jdbc.update("""
                    insert into thing values (1, 1, '0b5e7c1e-52a4-4f0e-9d57-3c1f0a6b8e21',
                        '2030-01-02T03:04:05.000000000Z', '2030-01-02T03:04:05.000000000Z',
                        '2030-01-02T03:04:05.000000000', '2030-01-02', '03:04:05',
                        '{"exact":0.12345678901234567890123,"list":[1,null]}', '["BLUE"]', '[1,9223372036854775807]')
                    """);
            Map<String, Object> stored = jdbc.queryForMap("select * from thing");

            Thing read = rows.findById(1L, Thing.class);
            rows.save(read);

            assertThat(read)
                    .usingRecursiveComparison()
                    .ignoringFields("id", "token", "parts")
                    .isEqualTo(thing("2030-01-02T03:04:05Z"));
            assertThat(jdbc.queryForMap("select * from thing")).isEqualTo(stored);
        });
    }

    @Test
    void sqlitesOwnTimestampIsRead() {
        withDatabase().run(context -> {
            context.getBean(NamedParameterJdbcTemplate.class)
                    .getJdbcOperations()
                    .update("insert into thing (done, moment) values (0, datetime(86400, 'unixepoch'))");

            assertThat(context.getBean(JdbcAggregateTemplate.class)
                            .findById(1L, Thing.class)
                            .moment())
                    .isEqualTo("1970-01-02T00:00:00Z");
        });
    }

    @Test
    void constraintErrorsAreSpringsUsualOnes() {
        withDatabase().run(context -> {
            JdbcOperations jdbc =
                    context.getBean(NamedParameterJdbcTemplate.class).getJdbcOperations();
            String insert = "insert into thing (id, done) values (1, 0)";
            jdbc.update(insert);

            assertThatThrownBy(() -> jdbc.update(insert)).isInstanceOf(DuplicateKeyException.class);
            assertThat(List.of("update thing set done = null", "insert into part (thing) values (2)"))
                    .allSatisfy(sql -> assertThatThrownBy(() -> jdbc.update(sql))
                            .isExactlyInstanceOf(DataIntegrityViolationException.class));
        });
    }

    @Test
    void applicationsOwnTranslatorWins() {
        bare.withBean(SQLExceptionSubclassTranslator.class)
                .run(context -> assertThat(context).doesNotHaveBean(SqliteErrors.class));
    }

    @Test
    void nothingLoadsWithoutTheDrivers() {
        bare.withClassLoader(new FilteredClassLoader("org.sqlite", "org.postgresql"))
                .run(context ->
                        assertThat(context).doesNotHaveBean(SqliteErrors.class).doesNotHaveBean(PostgresJson.class));
    }

    private ApplicationContextRunner withDatabase() {
        ScratchDatabase database = ScratchDatabase.sqlite(folder);
        database.execute("""
                create table thing (id integer primary key, done integer not null, token text, moment text, zoned text,
                    local text, day text, hour text, json text, colours text, numbers text);
                create table part (thing integer references thing (id), thing_key integer, label text);
                """);
        return bare.withBean(DataSource.class, () -> new DriverManagerDataSource(database.url()))
                .withUserConfiguration(Data.class);
    }

    private static Thing thing(String moment) {
        OffsetDateTime time = OffsetDateTime.parse(moment);
        return new Thing(
                null,
                true,
                UUID.randomUUID(),
                time.toInstant(),
                time,
                time.toLocalDateTime(),
                time.toLocalDate(),
                time.toLocalTime(),
                ColumnConverters.JSON.readTree("{\"exact\":0.12345678901234567890123,\"list\":[1,null]}"),
                Set.of(Colour.BLUE),
                List.of(1L, Long.MAX_VALUE),
                List.of(new Part("first"), new Part("second")));
    }
}
