package dev.nexus.crud.stores;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nexus.ErrorCode;
import dev.nexus.core.wiring.WiringException;
import dev.nexus.crud.NexusCrudAutoConfiguration;
import dev.nexus.crud.Store;
import dev.nexus.support.RunningApp;
import dev.nexus.support.servers.ScratchDatabase;
import java.util.List;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.annotation.Bean;

class JdbcStoreTests {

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
    class OnPostgres extends Contract {

        @Override
        RunningApp start() {
            return start(ScratchDatabase.postgres(), "gen_random_uuid()");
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
