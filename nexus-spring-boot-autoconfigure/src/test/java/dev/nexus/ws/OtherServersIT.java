package dev.nexus.ws;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nexus.support.RunningApp;
import dev.nexus.support.TestHost;
import jakarta.servlet.ServletContext;
import jakarta.websocket.server.ServerContainer;
import java.io.IOException;
import java.util.List;
import org.apache.tomcat.websocket.server.WsSci;
import org.junit.jupiter.api.Test;
import org.springframework.boot.tomcat.reactive.TomcatReactiveWebServerFactory;
import org.springframework.context.annotation.Bean;

/** Servers that cannot do all that a socket needs. */
class OtherServersIT {

    private static final String TOKEN = "a-token-that-is-long-enough-for-the-guard";

    @Test
    void containerWithoutWebSocketSupportStopsStartUp() {
        assertThatThrownBy(
                        () -> RunningApp.start(List.of(NoWebSockets.class, Lobby.class), TestHost.SERVLET.property()))
                .hasMessageContainingAll("'/lobby'", "no WebSocket support", "tomcat-embed-websocket");
    }

    @Test
    void webFluxOnTomcatRefusesSocketHandlers() {
        assertThatThrownBy(
                        () -> RunningApp.start(List.of(ReactiveTomcat.class, Lobby.class), TestHost.WEBFLUX.property()))
                .hasStackTraceContaining("need Reactor Netty");
    }

    @Test
    void webFluxOnTomcatStillServesTheDashboardsSocket() throws IOException {
        try (RunningApp app = RunningApp.start(
                        List.of(ReactiveTomcat.class),
                        TestHost.WEBFLUX.property(),
                        "nexus.dashboard.enabled=true",
                        "nexus.dashboard.token=" + TOKEN);
                RawSocket viewer = new RawSocket(app.port(), "/__nexus/events", "Authorization", "Bearer " + TOKEN)) {
            assertThat(viewer.status()).isEqualTo(101);
            assertThat(viewer.read().json().path("type").asString()).isEqualTo("hello");
            assertThat(viewer.read().json().has("type")).isTrue();

            viewer.send(RawSocket.CLOSE, true, new byte[] {0x03, (byte) 0xE8});

            assertThat(viewer.readCloseCode()).isEqualTo(1000);
        }
    }

    static class NoWebSockets {

        NoWebSockets(ServletContext container) {
            container.removeAttribute(ServerContainer.class.getName());
        }
    }

    static class ReactiveTomcat {

        @Bean
        TomcatReactiveWebServerFactory tomcat() {
            TomcatReactiveWebServerFactory tomcat = new TomcatReactiveWebServerFactory();
            // Boot's auto-configuration would do this, but the tests leave it out.
            tomcat.addContextCustomizers(context -> context.addServletContainerInitializer(new WsSci(), null));
            return tomcat;
        }
    }
}
