package dev.nexus.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nexus.support.EitherFilter;
import dev.nexus.support.Http;
import dev.nexus.support.OnBothHosts;
import dev.nexus.support.RunningApp;
import dev.nexus.support.SocketClient;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.springframework.http.server.reactive.ServerHttpRequest;
import tools.jackson.databind.JsonNode;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@OnBothHosts
class ManagementPortTests {

    private static final String TOKEN = "a-long-dashboard-token";

    private final RunningApp app = RunningApp.start(
            Stream.concat(Shop.BEANS.stream(), Stream.of(PathNote.class)).toList(),
            "nexus.dashboard.enabled=true",
            "nexus.dashboard.token=" + TOKEN,
            "nexus.server.route-prefix=/api",
            "spring.webflux.base-path=/shop",
            "server.servlet.context-path=/shop",
            "server.forward-headers-strategy=framework",
            "server.request.header.forwarded.naming=x-forwarded",
            "management.server.port=0",
            "management.server.address=127.0.0.1");
    private final int port = app.context().getEnvironment().getRequiredProperty("local.management.port", Integer.class);
    private final Http management = new Http(port);

    @AfterAll
    void stop() {
        app.close();
    }

    @Test
    void dashboardIsOnlyOnTheManagementPort() {
        assertThat(Wire.ROUTES).allSatisfy(route -> {
            assertThat(Wire.status(port, route)).isEqualTo(401);
            assertThat(Wire.status(
                            app.port(),
                            route.replace(" ", " /shop/__nexus/"),
                            "X-Nexus-Token: " + TOKEN,
                            "X-Forwarded-Port: " + port))
                    .isEqualTo(404);
        });
        assertThat(Wire.status(port, "SOCKET events", "X-Nexus-Token: " + TOKEN))
                .isEqualTo(101);
        assertThat(app.http().get("/shop/__nexus/", "X-Nexus-Token", TOKEN).status())
                .isEqualTo(404);
    }

    @Test
    void probesAreOnBothPorts() {
        assertThat(app.http().get("/shop/__nexus/ready").status()).isEqualTo(200);
        assertThat(management.get("/__nexus/ready").status()).isEqualTo(200);
    }

    @Test
    void testerReachesTheApplicationThroughItsFiltersWithoutTheDashboardsToken() {
        JsonNode tester =
                management.get("/__nexus/config", "X-Nexus-Token", TOKEN).json().path("tester");
        String echo = tester.path("baseUrl").asString() + "/echo?text=a%20%26%2B+b";

        assertThat(tester.path("relayed").asBoolean()).isTrue();
        assertThat(management
                        .get(echo, "X-Nexus-Token", TOKEN, "Authorization", "Bearer key-of-ann")
                        .json()
                        .asString())
                .isEqualTo("a &+ b|Bearer key-of-ann|null|127.0.0.1|/shop/api/echo");
        assertThat(management.get(echo, "Authorization", "Bearer " + TOKEN).text())
                .contains("|null|null|");
        assertThat(management
                        .json("POST", "/__nexus/app/graphql", "{\"query\":\"{getPet(id: 2)}\"}", "X-Nexus-Token", TOKEN)
                        .text())
                .contains("Pet 2");
    }

    @Test
    void testerMeetsBothGuardsAndReachesOnlyEndpoints() {
        assertThat(management.get("/__nexus/app/pets/1").status()).isEqualTo(401);
        assertThat(management
                        .get("/__nexus/app/pets/1", "X-Nexus-Token", TOKEN, "Origin", "https://other.example")
                        .status())
                .isEqualTo(403);
        assertThat(management.get("/__nexus/app/pets/1", "X-Nexus-Token", TOKEN).header("Content-Security-Policy"))
                .isEqualTo("sandbox");
        assertThat(management.get("/__nexus/app/ledger", "X-Nexus-Token", TOKEN).status())
                .isEqualTo(401);
        assertThat(management
                        .get("/__nexus/app/private", "X-Nexus-Token", TOKEN)
                        .text())
                .contains("no endpoint at this path");
        assertThat(management.get("/api/pets/1").status()).isEqualTo(404);
    }

    @Test
    void testerOpensASocketWithATicket() {
        String ticket = management
                .json("POST", "/__nexus/tickets", "", "X-Nexus-Token", TOKEN)
                .json()
                .path("ticket")
                .asString();

        try (SocketClient socket = SocketClient.connect(
                port, "/__nexus/app/live?ticket=" + ticket, "Origin", "http://127.0.0.1:" + port)) {
            assertThat(socket.call("pet.get", "{\"id\":3}").path("data").asString())
                    .isEqualTo("Pet 3");
        }
    }

    static class PathNote extends EitherFilter {

        @Override
        protected int check(ServerHttpRequest request, BiConsumer<String, Object> attributes) {
            attributes.accept("filtered", request.getPath().value());
            return PASS;
        }
    }
}
