package dev.nexus.auth.security;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nexus.support.OnBothHosts;
import dev.nexus.support.RunningApp;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.annotation.Bean;
import org.springframework.security.config.core.GrantedAuthorityDefaults;

/** What holds for a resource server with either kind of method security. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@OnBothHosts
abstract class MethodSecurityContract {

    static final String ANN = Tokens.TRUSTED.issue("ann", "read");
    static final String BOB = Tokens.TRUSTED.issue("bob", "write");

    RunningApp app;

    abstract List<Class<?>> configuration();

    @BeforeAll
    void start() {
        app = RunningApp.start(
                Stream.concat(Stream.of(Vault.class, ScopesAsRoles.class), configuration().stream())
                        .toList(),
                "spring.config.name=secured",
                // With a JwtDecoder bean, Boot would refuse every anonymous gRPC call itself.
                "spring.autoconfigure.exclude=org.springframework.boot.grpc.server.autoconfigure.security.GrpcServerOAuth2ResourceServerAutoConfiguration",
                // Admits the other site's upgrade, so that it is its cookie that counts for nothing.
                "nexus.cors.allowed-origins=https://other.example",
                "spring.graphql.websocket.path=/graphql");
    }

    @AfterAll
    void stop() {
        app.close();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"required", "plain", "onLoop", "later", "future", "secured", "allowed", "owned", "ownedLater"})
    void aGuardGivesTheSameAnswerOnEveryTransport(String handler) {
        for (Way way : Way.values()) {
            assertThat(Stream.of(ANN, BOB, null).map(token -> way.call(app, handler, token)))
                    .as("%s", way)
                    .containsExactly("ann", "FORBIDDEN", "UNAUTHENTICATED");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"stream", "requiredStream"})
    void streamsAreGuardedToo(String handler) {
        assertThat(Stream.of(ANN, BOB, null).map(token -> Way.sse(app, handler, token)))
                .containsExactly("ann", "FORBIDDEN", "UNAUTHENTICATED");
        assertThat(Stream.of(ANN, BOB, null).map(token -> Way.graphQlWs(app, "subscription", handler, token)))
                .containsExactly("ann", "FORBIDDEN", "UNAUTHENTICATED");
    }

    @Test
    void principalsComeFromTheCredentialsOnEveryTransport() {
        for (Way way : Way.values()) {
            assertThat(way.call(app, "principals", ANN))
                    .as("%s", way)
                    .matches("\\[ann, null, read.*, ann, Optional\\[ann], ann]");
            assertThat(way.call(app, "principals", null)).isEqualTo("[null, null, null, null, Optional.empty, null]");
            assertThat(Stream.of(ANN, null).map(token -> way.call(app, "certain", token)))
                    .containsExactly("ann", "UNAUTHENTICATED");
        }
    }

    @Test
    void noArgumentCanSetAPrincipal() {
        assertThat(Way.rest(app.http()
                        .get("/principals?name=boss&ofAnotherType.name=boss&scope=all&jwt=boss", Way.bearer(ANN))))
                .doesNotContain("boss", "all");
    }

    @Test
    void forgedExpiredMalformedAndNamelessTokensAreRefused() {
        for (String token : List.of(
                Tokens.STRANGER.issue("ann", "read"),
                Tokens.TRUSTED.issue("ann", "read", Duration.ofHours(-1)),
                Tokens.TRUSTED.issue("ann", "read", Duration.ofSeconds(-2)),
                Tokens.TRUSTED.issue(null, "read"),
                "not a token")) {
            for (Way way : Way.values()) {
                assertThat(way.call(app, "plain", token)).as("%s", way).isEqualTo("UNAUTHENTICATED");
            }
            assertThat(Way.sse(app, "stream", token)).isEqualTo("UNAUTHENTICATED");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"/mine", "/mineLater", "/sifted?names=ann&names=bob"})
    void filtersKeepTheCallersOwnItems(String path) {
        assertThat(app.http().get(path, Way.bearer(BOB)).text()).isEqualTo("[\"bob\"]");
    }

    @Test
    void concurrentCallsSeeOnlyTheirOwnAuthentication() {
        Map<String, String[]> callers =
                Map.of("ann", Way.bearer(ANN), "bob", Way.bearer(BOB), "anonymous", Way.bearer(null));
        List<CompletableFuture<Void>> checks = new ArrayList<>();
        for (int i = 0; i < 40; i++) {
            String path = i % 2 == 0 ? "/open" : "/openLater";
            callers.forEach((name, headers) -> checks.add(app.http()
                    .startGet(path, headers)
                    .thenAccept(reply -> assertThat(Way.rest(reply)).isEqualTo(name))));
        }
        checks.forEach(CompletableFuture::join);
    }

    static class ScopesAsRoles {

        @Bean
        static GrantedAuthorityDefaults rolePrefix() {
            return new GrantedAuthorityDefaults("SCOPE_");
        }
    }
}
