package dev.nexus.crud;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nexus.AsWs;
import dev.nexus.Identity;
import dev.nexus.auth.IdentityResolver;
import dev.nexus.auth.Requires;
import dev.nexus.support.RunningApp;
import dev.nexus.support.SocketClient;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.springframework.context.annotation.Bean;
import reactor.core.publisher.Mono;

/** A resource that only a socket serves. */
class SocketActionsTests {

    record Card(Long id, String text, @Nullable String colour) {}

    static class Cards {

        @Bean
        IdentityResolver roles() {
            return token -> Mono.just(Identity.of("ann", token.split(",")));
        }

        @Bean
        @Requires("read")
        @AsCrud(rest = false, ws = true, live = true, writeRequires = "write")
        Store<Card, Long> cards() {
            return Store.inMemory(Card.class);
        }

        @AsWs(path = "/cards", type = "cards.list")
        public String list() {
            return "replaced";
        }
    }

    @Test
    void actionsAreMessagesWithTheResourcesGuards() {
        try (RunningApp app = RunningApp.start(List.of(Cards.class));
                SocketClient writer = SocketClient.connect(app.port(), "/cards", "Authorization", "Bearer read,write");
                SocketClient reader = SocketClient.connect(app.port(), "/cards", "Authorization", "Bearer read");
                SocketClient stranger = SocketClient.connect(app.port(), "/cards", "Authorization", "Bearer other")) {
            writer.start("cards.create", "{\"text\":\"Plan\",\"colour\":\"red\"}");
            writer.next("cards.created");
            reader.next("cards.created");
            writer.start("cards.update", "{\"id\":1,\"colour\":null}");
            reader.next("cards.updated");

            assertThat(reader.call("cards.get", "{\"id\":1}").get("data"))
                    .hasToString("{\"id\":1,\"text\":\"Plan\",\"colour\":null}");
            assertThat(reader.call("cards.list", "{}").get("data").asString()).isEqualTo("replaced");
            assertThat(reader.call("cards.delete", "{\"id\":1}")
                            .at("/data/code")
                            .asString())
                    .isEqualTo("FORBIDDEN");
            assertThat(stranger.call("cards.list", "{}").at("/data/code").asString())
                    .isEqualTo("FORBIDDEN");
            writer.start("cards.delete", "{\"id\":1}");
            reader.next("cards.deleted");
            stranger.expectNothing();
        }
    }
}
