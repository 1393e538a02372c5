package dev.nexus.dashboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nexus.auth.Identities;
import dev.nexus.server.internal.Arrival;
import dev.nexus.support.EitherFilter;
import dev.nexus.support.OnBothHosts;
import dev.nexus.support.RunningApp;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mockito.Mockito;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.http.server.reactive.ServerHttpRequest;

@ExtendWith(OutputCaptureExtension.class)
@OnBothHosts
class GuardIT {

    private static final String TOKEN = "a-long-dashboard-token";
    private static final String[] PROXIED = {
        "Host: shop.example", "X-Forwarded-For: 203.0.113.9", "Forwarded: for=203.0.113.9"
    };

    private static RunningApp start(String strategy, String guard, Class<?>... more) {
        return RunningApp.start(
                Stream.concat(Shop.BEANS.stream(), Stream.of(more)).toList(),
                "nexus.dashboard.enabled=true",
                "server.forward-headers-strategy=" + strategy,
                "server.request.header.forwarded.naming=x-forwarded",
                // What the application grants to other sites must not reach the dashboard.
                "nexus.cors.allowed-origins=*",
                "nexus.auth.extractors=bearer,cookie:session",
                guard);
    }

    private static void assertRefused(RunningApp app, int status, String... headers) {
        assertThat(Wire.ROUTES)
                .as("with %s", List.of(headers))
                .allSatisfy(route -> assertThat(Wire.status(app.port(), route, headers))
                        .as(route)
                        .isEqualTo(status));
    }

    /** The requests have no body and name no real trace, so some are admitted only to be told that. */
    private static void assertAdmitted(RunningApp app, String... headers) {
        assertThat(Wire.ROUTES).as("with %s", List.of(headers)).allSatisfy(route -> {
            List<Integer> fine = route.startsWith("POST") ? List.of(200, 204, 400, 409) : List.of(200, 101);
            assertThat(Wire.status(app.port(), route, headers))
                    .as(route)
                    .isIn(route.contains("traces/") ? List.of(404) : fine);
        });
    }

    private static String[] proxied(String header) {
        return Stream.concat(Stream.of(PROXIED), Stream.of(header)).toArray(String[]::new);
    }

    private static void assertOtherSitesRefused(RunningApp app, String credentials) {
        assertRefused(app, 403, credentials, "Origin: https://other.example");
        assertRefused(app, 403, credentials, "Sec-Fetch-Site: same-site");
        for (String header : List.of("Origin: null", "Origin: http://127.0.0.1:1", "Sec-Fetch-Site: cross-site")) {
            assertThat(Wire.status(app.port(), "POST crons/restock/pause", credentials, header))
                    .as(header)
                    .isEqualTo(403);
        }
        assertThat(Wire.status(app.port(), "SOCKET events", credentials, "Origin: http://127.0.0.1:" + app.port()))
                .isEqualTo(101);
    }

    @ParameterizedTest
    @ValueSource(strings = {"none", "native", "framework"})
    void withNoGuardOnlyDirectLoopbackIsAnswered(String strategy, CapturedOutput log) {
        try (RunningApp app = start(strategy, "nexus.dashboard.token= ")) {
            assertAdmitted(app);
            assertRefused(app, 403, "Host: rebound.example");
            assertRefused(app, 403, "X-Forwarded-For: 127.0.0.1");
            for (String header : List.of(
                    "Forwarded: for=127.0.0.1",
                    "X-Forwarded-Host: localhost",
                    "X-Forwarded-Proto: http",
                    "X-Real-IP: 127.0.0.1",
                    "Via: 1.1 proxy",
                    "Host: localhost.example",
                    "Host: 127.0.0.1.example")) {
                assertThat(List.of("GET config", "GET /__nexus/", "GET assets/app.js", "SOCKET events"))
                        .as(header)
                        .allMatch(route -> Wire.status(app.port(), route, header) == 403);
            }
            assertThat(List.of("Host: localhost:8080", "Host: [::1]:8080", "Host: shop.localhost"))
                    .allMatch(host -> Wire.status(app.port(), "GET config", host) == 200);
            assertThat(List.of("GET health", "GET ready"))
                    .allMatch(probe -> Wire.status(app.port(), probe, PROXIED) == 200);
            assertOtherSitesRefused(app, "Accept: */*");
        }
        assertThat(log.getAll()).containsOnlyOnce("has no guard");
    }

    @Test
    void localHeadersDoNotMakeARemotePeerLocal() {
        Arrival request = Mockito.mock();
        Mockito.when(request.header("Host")).thenReturn(List.of("localhost"));
        Mockito.when(request.peer())
                .thenReturn(new InetSocketAddress(InetAddress.getLoopbackAddress(), 1))
                .thenReturn(new InetSocketAddress("192.0.2.1", 1));

        assertThat(Whence.isDirectLoopback(request)).isTrue();
        assertThat(Whence.isDirectLoopback(request)).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"none", "native", "framework"})
    void tokenIsNeededEvenOnLoopback(String strategy) {
        try (RunningApp app = start(strategy, "nexus.dashboard.token=" + TOKEN)) {
            assertRefused(app, 401);
            assertRefused(app, 401, "Authorization: Bearer key-of-admin", "X-Nexus-Token: " + TOKEN + "x");
            assertAdmitted(app, proxied("Authorization: Bearer " + TOKEN));
            assertAdmitted(app, "X-Nexus-Token: " + TOKEN);
            assertThat(Wire.status(app.port(), "GET /__nexus/")).isEqualTo(401);
            assertOtherSitesRefused(app, "X-Nexus-Token: " + TOKEN);

            String ticket = "?ticket=" + ticket(app, TOKEN);
            assertThat(Wire.status(app.port(), "GET config" + ticket)).isEqualTo(401);
            assertThat(Wire.status(app.port(), "SOCKET events" + ticket)).isEqualTo(101);
            assertThat(Wire.status(app.port(), "SOCKET events" + ticket)).isEqualTo(401);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"none", "native", "framework"})
    void requiresNeedsAnIdentityWithThePermission(String strategy) throws InterruptedException {
        try (RunningApp app = start(strategy, "nexus.dashboard.requires=admin")) {
            assertRefused(app, 401);
            assertRefused(app, 401, "X-Nexus-Token: unknown");
            assertRefused(app, 403, "Authorization: Bearer key-of-guest");
            assertAdmitted(app, proxied("X-Nexus-Token: key-of-admin"));
            assertAdmitted(app, "Cookie: session=key-of-admin");
            assertOtherSitesRefused(app, "Cookie: session=key-of-admin");

            try (Viewer viewer = new Viewer(app.port(), "?ticket=" + ticket(app, "key-of-admin"))) {
                viewer.next("hello");
                app.bean(Identities.class).invalidateId("admin");
                assertThat(viewer.closeCode()).isEqualTo(1008);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"none", "native", "framework"})
    void externalGuardIsTheApplicationsFilter(String strategy) {
        try (RunningApp app = start(strategy, "nexus.dashboard.externally-guarded=true", Doorman.class)) {
            assertRefused(app, 418);
            assertAdmitted(app, proxied("X-Badge: yes"));
            assertOtherSitesRefused(app, "X-Badge: yes");
            assertThat(List.of("/%5F_nexus/config", "/__nexus;a=b/config", "//__nexus/config", "/__NEXUS/config"))
                    .allMatch(path -> Wire.status(app.port(), "GET " + path) >= 400);
        }
    }

    @Test
    void guardThatCouldAdmitNobodyStopsStartUp() {
        assertThatThrownBy(() -> RunningApp.start(
                        List.of(),
                        "nexus.dashboard.enabled=true",
                        "nexus.dashboard.requires=admin",
                        "nexus.dashboard.token=two words"))
                .hasStackTraceContaining("nothing in the application can identify a caller")
                .hasStackTraceContaining("cannot be sent as a bearer token");
    }

    private static String ticket(RunningApp app, String token) {
        return app.http()
                .json("POST", "/__nexus/tickets", "", "X-Nexus-Token", token)
                .json()
                .path("ticket")
                .asString();
    }

    static class Doorman extends EitherFilter {

        @Override
        protected int check(ServerHttpRequest request, BiConsumer<String, Object> attributes) {
            return request.getPath().value().startsWith("/__nexus/")
                            && !request.getHeaders().containsHeader("X-Badge")
                    ? 418
                    : PASS;
        }
    }
}
