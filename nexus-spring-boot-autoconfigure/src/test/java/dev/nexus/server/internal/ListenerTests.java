package dev.nexus.server.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.nexus.AsRest;
import dev.nexus.core.pipeline.NexusCoreAutoConfiguration;
import dev.nexus.core.pipeline.Shutdown;
import dev.nexus.support.Http;
import dev.nexus.support.OnBothHosts;
import dev.nexus.support.RunningApp;
import java.net.InetAddress;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.NullUnmarked;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.jackson.autoconfigure.JacksonAutoConfiguration;
import org.springframework.boot.test.context.runner.ReactiveWebApplicationContextRunner;
import reactor.core.publisher.Mono;

@NullUnmarked
@OnBothHosts
class ListenerTests {

    static class Greeter {

        final CountDownLatch entered = new CountDownLatch(1);

        @Autowired
        Shutdown shutdown;

        @AsRest("GET /hello")
        public String hello() {
            return "hello";
        }

        @AsRest("GET /farewell")
        public Mono<String> farewell() {
            entered.countDown();
            return shutdown.begun().then(Mono.delay(Duration.ofMillis(200))).thenReturn("farewell");
        }
    }

    private static List<Integer> statuses(int port, String... headers) {
        return Stream.of(
                        "/api/hello",
                        "/__nexus/ready",
                        "/__nexus/client/client.js",
                        "/__nexus/config",
                        "/__nexus/endpoints")
                .map(path -> new Http(port).get(path, headers).status())
                .toList();
    }

    @Test
    void eachScopeServesItsOwnShareAndDrainsAtShutdown() throws InterruptedException {
        CompletableFuture<Http.Reply> inFlight;
        int peers;
        try (RunningApp app = RunningApp.start(
                List.of(Greeter.class),
                "nexus.server.listeners.ops.scope=admin",
                "nexus.server.listeners.internal.address=127.0.0.1",
                "nexus.server.listeners.second.port=0",
                "nexus.server.route-prefix=/api",
                "nexus.client.enabled=true",
                "nexus.dashboard.enabled=true",
                "nexus.dashboard.externally-guarded=true",
                "spring.application.version=1.2",
                "management.server.port=0",
                "management.server.address=127.0.0.1",
                "server.forward-headers-strategy=native")) {
            Listeners listeners = app.bean(Listeners.class);
            peers = listeners.portOf("internal");

            assertThat(statuses(
                            app.port(),
                            "X-Forwarded-Host",
                            "localhost",
                            "X-Forwarded-Port",
                            Integer.toString(listeners.portOf("ops"))))
                    .containsExactly(200, 200, 200, 404, 404);
            assertThat(statuses(listeners.portOf("second"))).containsExactly(200, 200, 200, 404, 404);
            assertThat(statuses(peers)).containsExactly(200, 200, 200, 200, 404);
            assertThat(new Http(peers).get("/__nexus/config").text())
                    .isEqualTo("{\"name\":\"application\",\"version\":\"1.2\"}");
            assertThat(statuses(listeners.portOf("ops"))).containsOnly(200);
            assertThat(new Http(app.context()
                                    .getEnvironment()
                                    .getRequiredProperty("local.management.port", Integer.class))
                            .get("/__nexus/endpoints")
                            .status())
                    .isEqualTo(404);

            inFlight = new Http(peers).startGet("/api/farewell");
            assertThat(app.bean(Greeter.class).entered.await(20, TimeUnit.SECONDS))
                    .isTrue();
        }
        assertThat(inFlight.join().text()).contains("farewell");
        assertThatIOException().isThrownBy(() -> new java.net.Socket(InetAddress.getLoopbackAddress(), peers).close());
    }

    @Test
    void defaultPortsFollowTheMainOneAndMustNotClash() {
        new ReactiveWebApplicationContextRunner()
                .withConfiguration(AutoConfigurations.of(
                        JacksonAutoConfiguration.class,
                        NexusCoreAutoConfiguration.class,
                        NexusServerAutoConfiguration.class))
                .withPropertyValues(
                        "server.port=7000",
                        "management.server.port=9000",
                        "nexus.server.listeners.a.scope=admin",
                        "nexus.server.listeners.b.port=8000",
                        "nexus.server.listeners.c.scope=internal")
                .run(context -> assertThat(context.getStartupFailure())
                        .rootCause()
                        .hasMessageContainingAll(
                                "listeners.b: Its port 8000 is also that of nexus.server.listeners.a",
                                "listeners.c: Its port 9000 is also that of management.server.port"));
    }
}
