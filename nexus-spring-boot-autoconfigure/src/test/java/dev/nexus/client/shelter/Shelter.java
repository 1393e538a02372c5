package dev.nexus.client.shelter;

import dev.nexus.AsQuery;
import dev.nexus.NexusModule;
import dev.nexus.crud.AsCrud;
import dev.nexus.crud.Store;
import dev.nexus.ws.RoomGuard;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;

/** The application that the type tests are compiled against, and that the client calls from Node. */
@Configuration(proxyBeanMethods = false)
@Import({Pets.class, Desk.class, Papers.class, Lounge.class, Accounts.class, Tokens.class, Shelter.Annex.class})
public class Shelter {

    record Note(UUID id, String title, @Nullable String body, Pets.@Nullable Address place) {}

    record Kennel(Long id, int size, Pets.@Nullable Address place) {}

    @Bean
    @AsCrud(live = true)
    Store<Note, UUID> notes() {
        return Store.inMemory(Note.class);
    }

    @Bean
    @AsCrud(rest = false, graphql = true)
    Store<Kennel, Long> kennels() {
        return Store.inMemory(Kennel.class);
    }

    @Bean
    RoomGuard lobby() {
        return (session, room) -> room.equals("lobby");
    }

    @NexusModule(value = "annex", path = "/annex")
    static class Annex {

        @AsQuery
        String count() {
            return "none";
        }
    }
}
