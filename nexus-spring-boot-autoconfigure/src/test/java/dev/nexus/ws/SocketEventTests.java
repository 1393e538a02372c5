package dev.nexus.ws;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.nexus.Identity;
import dev.nexus.core.pipeline.Caller;
import dev.nexus.support.SocketClient;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import reactor.core.publisher.Mono;
import tools.jackson.databind.JsonNode;

class SocketEventTests extends LobbyFixture {

    @Test
    void handlerEmitsOnAPathThatHasNoHandlers() {
        SocketClient reader = connect("/news");
        SocketClient author = connect("/lobby");

        author.call("announce", "{\"text\":\"Cats\"}");

        assertThat(reader.next("headline").get("data").asString()).isEqualTo("Cats");
        author.expectNothing();
    }

    @Test
    void hubRefusesUnknownPathsAndReservedTypes() {
        assertThat(hub.on("news/")).isSameAs(hub.on("/news"));
        assertThatThrownBy(() -> hub.on("/olds")).hasMessageContainingAll("'/olds'", "@Emits", "/news");
        assertThatThrownBy(() -> hub.on("/news").emit("result", 1)).hasMessageContaining("reserved");
    }

    @Test
    void broadcastIsSerialisedOnce() {
        List<SocketClient> readers = List.of(connect("/news"), connect("/news"), connect("/news"));
        Counted counted = new Counted(new AtomicInteger());

        hub.on("/news").emit("headline", counted);

        readers.forEach(reader ->
                assertThat(reader.next("headline").get("data").asString()).isEqualTo("write 1"));
        assertThat(counted.writes()).hasValue(1);
    }

    @Test
    void roomEventsReachMembersUntilTheyUnsubscribe() {
        SocketClient member = connect("/lobby");
        SocketClient outsider = connect("/lobby");
        assertThat(subscribe(member, "open-1").get("data").toString()).isEqualTo("{\"room\":\"open-1\"}");

        hub.on("/lobby").emitToRoom("open-1", "said", "one");
        member.next("said");
        member.send("{\"type\":\"unsubscribe\",\"room\":\"open-1\"}");
        member.next("unsubscribed");
        hub.on("/lobby").emitToRoom("open-1", "said", "two");

        member.expectNothing();
        outsider.expectNothing();
        assertThat(hub.on("/lobby").rooms().names()).doesNotContain("open-1");
    }

    @Test
    void roomNeedsOneGuardToAllowIt() {
        SocketClient client = connect("/lobby");

        assertThat(code(subscribe(client, "staff"))).isEqualTo("FORBIDDEN");
        assertThat(code(subscribe(client, "gone"))).isEqualTo("NOT_FOUND");
        assertThat(subscribe(client, client.clientId()).get("type").asString()).isEqualTo("subscribed");
        assertThat(sessionOf(client).rooms()).containsExactly(client.clientId());
    }

    @Test
    void roomsAreLimitedAndGoWithTheirLastMember() {
        SocketClient client = connect("/lobby");
        WsSession session = sessionOf(client);
        session.joinRoom("unguarded");
        subscribe(client, "open-2");

        assertThat(code(subscribe(client, "open-3"))).isEqualTo("TOO_MANY_REQUESTS");
        assertThat(subscribe(client, "open-2").get("type").asString()).isEqualTo("subscribed");

        client.close();
        await().until(() -> session.rooms().isEmpty());
        session.joinRoom("late");
        assertThat(hub.on("/lobby").rooms().names()).doesNotContain("unguarded", "open-2", "late");
    }

    @Test
    void eventsCanBeAddressedToAUserOrAClient() {
        SocketClient phone = connect("/lobby");
        SocketClient laptop = connect("/lobby");
        SocketClient other = connect("/lobby");
        sessionOf(phone).identify(new Caller(Identity.of("ada"), null, Mono.never(), UnaryOperator.identity()), true);
        sessionOf(laptop).identify(new Caller(Identity.of("ada"), null, Mono.never(), UnaryOperator.identity()), true);
        sessionOf(other).identify(new Caller(Identity.of("ada"), null, Mono.never(), UnaryOperator.identity()), true);
        sessionOf(other).identify(new Caller(Identity.of("bob"), null, Mono.never(), UnaryOperator.identity()), true);

        hub.on("/lobby").emitToUser("ada", "mail", 1);
        hub.on("/lobby").emitToClient(other.clientId(), "poke", 1);

        phone.next("mail");
        laptop.next("mail");
        other.next("poke");
        phone.expectNothing();
        disconnect();
        await().until(() -> hub.on("/lobby").users().names().isEmpty());
    }

    private static JsonNode subscribe(SocketClient client, String room) {
        client.send("{\"type\":\"subscribe\",\"room\":\"" + room + "\"}");
        return client.next();
    }

    record Counted(AtomicInteger writes) {

        @JsonValue
        String write() {
            return "write " + writes.incrementAndGet();
        }
    }
}
