package dev.nexus.auth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nexus.support.Http;
import dev.nexus.support.RunningApp;
import dev.nexus.support.SocketClient;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import reactor.core.publisher.Mono;

class RequestAuthTests extends ClubFixture {

    private Http.Reply post(String... headers) {
        return http.send("POST", "/me", HttpRequest.BodyPublishers.noBody(), headers);
    }

    @Test
    void extractorsAreAskedInOrder() {
        assertThat(http.get("/me", "X-API-Key", "key.1").text()).isEqualTo("\"key\"");
        assertThat(http.get("/me", "X-API-Key", "key.1", "Cookie", "session=cookie.1")
                        .text())
                .isEqualTo("\"cookie\"");
        assertThat(http.get("/me", "Cookie", "session=cookie.1", "Authorization", "bearer  header.1")
                        .text())
                .isEqualTo("\"header\"");
        assertThat(http.get("/me?ticket=own.1", bearer("header.1")).text()).isEqualTo("\"own\"");
    }

    @Test
    void refusalSaysHowToAuthenticate() {
        assertThat(http.get("/me").header("WWW-Authenticate")).isEqualTo("Bearer");
        assertThat(http.get("/me", bearer("unknown")).header("WWW-Authenticate"))
                .isEqualTo("Bearer error=\"invalid_token\"");
    }

    @Test
    void requiredClosesAllButLoginAndAnonymous() {
        assertThat(http.get("/later").status()).isEqualTo(401);
        assertThat(http.json("POST", "/login", "", bearer("stale")).status()).isEqualTo(204);
        assertThat(http.get("/open").text()).isEqualTo("\"nobody\"");
        assertThat(http.get("/actuator/health").status()).isEqualTo(200);
    }

    @Test
    void cookieDoesNotAuthenticateWhatAnotherSiteCaused() {
        String cookie = "session=ann.1";
        assertThat(post("Cookie", cookie).status()).isEqualTo(201);
        assertThat(post("Cookie", cookie, "Origin", "http://127.0.0.1:" + http.port())
                        .status())
                .isEqualTo(201);
        assertThat(post("Cookie", cookie, "Origin", "https://shop.example", "Sec-Fetch-Site", "same-site")
                        .status())
                .isEqualTo(201);
        assertThat(http.get("/me", "Cookie", cookie, "Sec-Fetch-Site", "cross-site")
                        .status())
                .isEqualTo(200);

        assertThat(post("Cookie", cookie, "Sec-Fetch-Site", "cross-site").text())
                .contains("UNAUTHENTICATED", "another site");
        assertThat(post("Cookie", cookie, "Sec-Fetch-Site", "same-site").status())
                .isEqualTo(401);
        assertThat(post("Cookie", cookie, "Sec-Fetch-Site", "cross-site", "X-API-Key", "key.1")
                        .text())
                .isEqualTo("\"key\"");
    }

    @Test
    void cookieIsIgnoredFromAForeignOriginEvenWhereCorsAdmitsIt() {
        try (RunningApp open = RunningApp.start(
                Club.SOURCES, "nexus.auth.extractors=cookie:session", "nexus.cors.allowed-origins=*")) {
            for (String origin : List.of("https://evil.example", "null")) {
                String[] headers = {"Cookie", "session=ann.1", "Origin", origin};
                assertThat(open.http().json("POST", "/me", "", headers).status())
                        .isEqualTo(401);
                assertThat(open.http()
                                .json("POST", "/graphql", "{\"query\":\"{ me }\"}", headers)
                                .text())
                        .contains("UNAUTHENTICATED");
                try (SocketClient client = SocketClient.connect(open.port(), "/hall", headers)) {
                    assertThat(client.call("me", "{}").at("/data/code").asString())
                            .isEqualTo("UNAUTHENTICATED");
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"POST,/me", "GET,/feed", "POST,/graphql"})
    void corsCoversEveryTransport(String method, String path) {
        Function<String, Http.Reply> preflight = origin -> http.send(
                "OPTIONS",
                path,
                HttpRequest.BodyPublishers.noBody(),
                "Origin",
                origin,
                "Access-Control-Request-Method",
                method,
                "Access-Control-Request-Headers",
                "authorization");
        assertThat(preflight.apply("https://shop.example").header("Access-Control-Allow-Credentials"))
                .isEqualTo("true");
        assertThat(preflight.apply("https://evil.example").status()).isEqualTo(403);
    }

    @Test
    void corsHeadersAreOnRefusalsAndUpgradesToo() {
        Http.Reply refused = post("Origin", "https://shop.example");
        assertThat(refused.status()).isEqualTo(401);
        assertThat(refused.header("Access-Control-Expose-Headers")).contains("WWW-Authenticate", "Retry-After");
        try (SocketClient client = SocketClient.connect(
                http.port(), "/hall", "Origin", "https://shop.example", "Cookie", "session=ann.1")) {
            assertThat(client.call("me", "{}").path("data").asString()).isEqualTo("ann");
        }
        assertThatThrownBy(() -> SocketClient.connect(http.port(), "/hall", "Origin", "https://evil.example"))
                .hasCauseInstanceOf(java.net.http.WebSocketHandshakeException.class);
    }

    @Test
    void noCallSeesAnothersIdentity() {
        List<CompletableFuture<Boolean>> calls = IntStream.range(0, 300)
                .mapToObj(i -> http.startGet(i % 2 == 0 ? "/me" : "/later", bearer("user" + i % 50 + ".many"))
                        .thenApply(reply -> reply.text().equals("\"user" + i % 50 + "\"")))
                .toList();
        assertThat(calls).allMatch(CompletableFuture::join);
    }

    @Test
    @ExtendWith(OutputCaptureExtension.class)
    void failingResolverIsUnavailableUncachedAndLoggedWithoutTheToken(CapturedOutput log) {
        tokens.scripted.put(
                "t0p-s3cret.1",
                Mono.error(new IllegalStateException(
                        "GET /check?token=t0p-s3cret.1 failed", new IOException("no t0p-s3cret.1"))));
        assertThat(http.get("/me", bearer("t0p-s3cret.1")).status()).isEqualTo(503);
        assertThat(log).contains("GET /check?token=[token] failed").doesNotContain("t0p-s3cret");
        tokens.scripted.remove("t0p-s3cret.1");
        assertThat(http.get("/me", bearer("t0p-s3cret.1")).status()).isEqualTo(200);
    }
}
