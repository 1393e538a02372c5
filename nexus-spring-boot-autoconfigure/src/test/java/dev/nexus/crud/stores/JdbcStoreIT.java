package dev.nexus.crud.stores;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nexus.ErrorCode;
import dev.nexus.core.wiring.WiringException;
import dev.nexus.crud.Filter;
import dev.nexus.crud.ListOptions;
import dev.nexus.crud.NexusCrudAutoConfiguration;
import dev.nexus.crud.Store;
import dev.nexus.support.RunningApp;
import dev.nexus.support.servers.ScratchDatabase;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.annotation.Bean;

class JdbcStoreIT {

    @Nested
    class OnH2 extends Contract {

        @Override
        RunningApp start() {
            return start(ScratchDatabase.h2(), "random_uuid()");
        }

        @Test
        void repositoryOfAnotherEntityStopsStartUp() {
            new ApplicationContextRunner()
                    .withParent(app.context())
                    .withConfiguration(AutoConfigurations.of(NexusCrudAutoConfiguration.class))
                    .withUserConfiguration(Mismatched.class)
                    .run(context -> assertThat(context)
                            .getFailure()
                            .rootCause()
                            .hasMessageContainingAll(
                                    "Records$Label", "keeps dev.nexus.crud.stores.Records$Ticket by Long"));
        }

        @Test
        void repositoryThatCannotWriteIsRefused() {
            assertThatThrownBy(() -> Store.of(app.bean(JdbcStores.TicketReader.class)))
                    .isInstanceOf(WiringException.class)
                    .hasMessageContaining("TicketReader");
        }
    }

    @Nested
    class OnSqlite extends Contract {

        @TempDir
        static Path folder;

        @Override
        RunningApp start() {
            ScratchDatabase empty = ScratchDatabase.sqlite(folder);
            empty.execute("""
                    create table note (id text primary key, title text not null unique check (length(title) < 256),
                        stars int not null check (stars >= 0), body text, tags text, secret text, version int not null,
                        created_at text, updated_at text);
                    create table counter (id integer primary key autoincrement, %1$s);
                    create table token (id text default 'unused' primary key, %1$s);
                    create table label (id text primary key, %1$s);
                    create table ticket (id integer primary key, %1$s);
                    """.formatted("amount int not null, created_at text"));
            return start(empty, JdbcStores.class);
        }

        /** The driver could not say which id the default gave, so the store brings its own. */
        @Test
        @Override
        void columnDefaultMayAssignTheId() {
            assertThat(UUID.fromString(post("/tokens", "{'amount':1}").get("id").asString())
                            .version())
                    .isEqualTo(4);
        }

        /** A SQLite transaction cannot write once what it has read is stale. */
        @Test
        @Override
        void updateSeesAChangeMadeSinceItsTransactionReadTheRow() {
            assertFails(ErrorCode.CONFLICT, super::updateSeesAChangeMadeSinceItsTransactionReadTheRow);
            assertThat(get("/counters").at("/items/0/amount").asInt()).isEqualTo(10);
        }

        @Test
        void searchIgnoresCaseBeyondAscii() {
            note("\u00C9t\u00E9", 1);

            assertThat(store("notes")
                            .list(ListOptions.of(1, 0, null), Filter.search("\u00E9T\u00C9", "title"))
                            .total())
                    .isOne();
        }
    }

    static class Mismatched {

        @Bean
        Store<Records.Label, String> wrong(JdbcStores.Tickets repository) {
            return Store.of(repository);
        }
    }

    abstract static class Contract extends DatabaseContract {

        RunningApp start(ScratchDatabase empty, String randomUuid) {
            empty.execute("""
                    create table note (id uuid primary key, title varchar(255) not null unique,
                        stars int not null check (stars >= 0), body varchar(255), tags varchar(20) array,
                        secret varchar(255), version bigint not null,
                        created_at timestamp with time zone, updated_at timestamp with time zone);
                    create table counter (id bigint generated always as identity primary key, %1$s);
                    create table token (id uuid default %2$s primary key, %1$s);
                    create table label (id varchar(36) primary key, %1$s);
                    create table ticket (id bigint primary key, %1$s);
                    """.formatted("amount int not null, created_at timestamp with time zone", randomUuid));
            return start(empty, JdbcStores.class);
        }

        @Override
        Class<JdbcStores.Tickets> ticketRepository() {
            return JdbcStores.Tickets.class;
        }

        @Test
        void applicationsCallbackMayAssignTheId() {
            assertThat(post("/labels", "{'amount':" + JdbcStores.NUMBERED_BY_CALLBACK + "}")
                            .get("id")
                            .asString())
                    .isEqualTo("L-1");
        }

        @Test
        void nullInARequiredColumnIsInvalidInput() {
            assertFails(ErrorCode.INVALID_INPUT, () -> store("notes").create(entity("notes", "{'tags':[]}")));
        }

        @Test
        void columnDefaultMayAssignTheId() {
            List<String> statements = app.bean(Databases.class).statementsOf(() -> post("/tokens", "{'amount':1}"));

            assertThat(statements)
                    .anySatisfy(sql -> assertThat(sql).startsWith("INSERT").doesNotContainIgnoringCase("\"id\""));
        }
    }
}
