package dev.nexus.auth;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nexus.Identity;
import dev.nexus.support.GraphQlSocketClient;
import dev.nexus.support.SocketClient;
import dev.nexus.ws.WsHub;
import java.time.Instant;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import reactor.core.publisher.Mono;
import tools.jackson.databind.JsonNode;

class SocketAuthIT extends ClubFixture {

    private final WsHub hub = APP.bean(WsHub.class);

    private SocketClient connect(String path, String... headers) {
        return SocketClient.connect(http.port(), path, headers);
    }

    private static JsonNode authenticate(SocketClient client, String token) {
        client.send("{\"type\":\"authenticate\",\"token\":\"" + token + "\",\"userId\":\"admin\"}");
        return client.next();
    }

    @Test
    void eachMessageIsCheckedAgainstItsOwnHandler() {
        try (SocketClient client = connect("/hall")) {
            assertThat(client.call("login", "{}").path("type").asString()).isEqualTo("result");
            assertThat(client.call("me", "{}").at("/data/code").asString()).isEqualTo("UNAUTHENTICATED");
            assertThat(authenticate(client, "unknown").at("/data/code").asString())
                    .isEqualTo("UNAUTHENTICATED");
            assertThat(authenticate(client, "eve.1").at("/data/userId").asString())
                    .isEqualTo("eve");
            assertThat(client.call("me", "{}").path("data").asString()).isEqualTo("eve");
            hub.on("/hall").emitToUser("eve", "note", "hi");
            client.next("note");
        }
    }

    @Test
    void connectionMayRenewItsTokenButNotChangeItsUser() {
        try (SocketClient client = connect("/hall", bearer("fay.old"))) {
            assertThat(authenticate(client, "gus.1").at("/data/code").asString())
                    .isEqualTo("FORBIDDEN");
            assertThat(authenticate(client, "fay.new").path("type").asString()).isEqualTo("authenticated");
            identities.invalidateToken("fay.old");
            client.expectNothing();
            identities.invalidateToken("fay.new");
            assertThat(client.awaitClose())
                    .isEqualTo(new SocketClient.Closed(4401, "The credentials have been revoked"));
        }
    }

    @Test
    void guessingTokensClosesTheConnection() {
        try (SocketClient client = connect("/hall")) {
            IntStream.range(0, 5).forEach(i -> client.send("{\"type\":\"authenticate\",\"token\":\"guess\"}"));
            assertThat(client.awaitClose().code()).isEqualTo(4401);
        }
    }

    @Test
    void guardedPathSendsAnonymousConnectionsNothingAndClosesThem() {
        try (SocketClient stranger = connect("/lounge");
                SocketClient member = connect("/lounge");
                SocketClient visitor = connect("/hall")) {
            authenticate(member, "hal.1");
            hub.on("/lounge").emit("gossip", "x");
            member.next("gossip");
            stranger.expectNothing();
            stranger.send("{\"type\":\"subscribe\",\"room\":\"hal\"}");
            assertThat(stranger.next("error").at("/data/code").asString()).isEqualTo("UNAUTHENTICATED");
            assertThat(stranger.awaitClose().code()).isEqualTo(4401);
            member.send("{\"type\":\"subscribe\",\"room\":\"hal\"}");
            member.next("subscribed");
            visitor.expectNothing();
        }
    }

    @Test
    void pathWithOnlyEventsFollowsTheGuardsBesideThem() {
        tokens.scripted.put("chair", Mono.just(Identity.of("chair", "admin")));
        try (SocketClient member = connect("/board", bearer("ivy.1"));
                SocketClient admin = connect("/board", bearer("chair"))) {
            hub.on("/board").emit("news", null);
            admin.next("news");
            member.expectNothing();
        }
    }

    @Test
    void socketClosesWhenItsIdentityExpires() {
        tokens.scripted.put(
                "short",
                Mono.fromSupplier(
                        () -> Identity.of("jon").withExpiresAt(Instant.now().plusSeconds(1))));
        try (SocketClient client = connect("/hall", bearer("short"))) {
            assertThat(client.awaitClose()).isEqualTo(new SocketClient.Closed(4401, "The credentials have expired"));
        }
    }

    @Test
    void eventStreamEndsWhenItsIdentityIsInvalidatedOrExpires() {
        try (Stream<String> lines = http.lines("/feed", bearer("kim.1"))) {
            identities.invalidateId("kim");
            assertThat(lines.collect(Collectors.joining("\n")))
                    .containsSubsequence("data:\"kim\"", "event:error", "revoked", "UNAUTHENTICATED");
        }
        tokens.scripted.put(
                "fleeting",
                Mono.fromSupplier(
                        () -> Identity.of("lee").withExpiresAt(Instant.now().plusSeconds(1))));
        assertThat(http.json(
                                "POST",
                                "/graphql",
                                "{\"query\":\"subscription { feed }\"}",
                                "Accept",
                                "text/event-stream",
                                "Authorization",
                                "Bearer fleeting")
                        .text())
                .containsSubsequence("\"feed\":\"lee\"", "expired", "UNAUTHENTICATED");
    }

    @ParameterizedTest
    @ValueSource(strings = {"{\"token\":\"max.1\"}", "{\"authorization\":\"Bearer max.1\"}"})
    void graphQlSocketTakesItsTokenFromConnectionInitAndEndsWithIt(String payload) {
        try (GraphQlSocketClient client = new GraphQlSocketClient(http.port())) {
            client.init(payload);
            assertThat(client.subscribe("{\"query\":\"subscription { feed }\"}")
                            .at("/data/feed")
                            .asString())
                    .isEqualTo("max");
            identities.invalidateId("max");
            assertThat(client.awaitClose()).isEqualTo(4401);
        }
    }

    @Test
    void graphQlSocketClosesWhenItsIdentityExpires() {
        tokens.scripted.put(
                "brief",
                Mono.fromSupplier(
                        () -> Identity.of("ned").withExpiresAt(Instant.now().plusSeconds(1))));
        try (GraphQlSocketClient byInit = new GraphQlSocketClient(http.port());
                GraphQlSocketClient byUpgrade = new GraphQlSocketClient(http.port(), bearer("brief"))) {
            byInit.init("{\"token\":\"brief\"}");
            byUpgrade.init("{}");
            assertThat(byInit.awaitClose()).isEqualTo(4401);
            assertThat(byUpgrade.awaitClose()).isEqualTo(4401);
        }
    }

    @Test
    void graphQlSocketWithABadTokenIsClosed() {
        try (GraphQlSocketClient client = new GraphQlSocketClient(http.port())) {
            client.send("{\"type\":\"connection_init\",\"payload\":{\"token\":\"unknown\"}}");
            assertThat(client.awaitClose()).isEqualTo(4401);
        }
    }
}
