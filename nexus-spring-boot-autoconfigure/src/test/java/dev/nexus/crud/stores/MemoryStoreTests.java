package dev.nexus.crud.stores;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nexus.ErrorCode;
import dev.nexus.crud.AsCrud;
import dev.nexus.crud.Store;
import dev.nexus.support.RunningApp;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.springframework.context.annotation.Bean;

class MemoryStoreTests extends StoreContract {

    @Override
    RunningApp start() {
        return RunningApp.start(List.of(Stores.class));
    }

    @Test
    void fullStoreRefusesUntilSomethingIsDeleted() {
        Store<Records.Counter, Long> store = Store.inMemory(Records.Counter.class, 1);
        Records.Counter draft = new Records.Counter(0, 1, null);
        long id = store.create(draft).id();

        assertFails(ErrorCode.UNAVAILABLE, () -> store.create(draft));
        store.delete(id);
        assertThat(store.create(draft).id()).isGreaterThan(id);
    }

    static class Stores {

        @Bean
        @AsCrud(graphql = true)
        Store<Records.Note, UUID> notes() {
            return Store.inMemory(Records.Note.class);
        }

        @Bean
        @AsCrud
        Store<Records.Counter, Long> counters() {
            return Store.inMemory(Records.Counter.class);
        }

        @Bean
        @AsCrud
        Store<Records.Token, UUID> tokens() {
            return Store.inMemory(Records.Token.class);
        }

        @Bean
        @AsCrud
        Store<Records.Label, String> labels() {
            return Store.inMemory(Records.Label.class);
        }

        @Bean
        @AsCrud
        Store<Records.Ticket, Long> tickets() {
            return Store.inMemory(Records.Ticket.class);
        }
    }
}
