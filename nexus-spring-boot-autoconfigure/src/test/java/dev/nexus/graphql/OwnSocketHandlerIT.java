package dev.nexus.graphql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.nexus.support.OnBothHosts;
import dev.nexus.support.RunningApp;
import dev.nexus.support.TestHost;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.context.annotation.Bean;
import org.springframework.graphql.server.WebGraphQlHandler;
import org.springframework.graphql.server.webflux.GraphQlWebSocketHandler;
import org.springframework.http.codec.ServerCodecConfigurer;
import org.springframework.http.converter.json.JacksonJsonHttpMessageConverter;

@OnBothHosts
class OwnSocketHandlerIT {

    private static final Duration PATIENCE = Duration.ofSeconds(20);
    private static final Duration KEEP_ALIVE = Duration.ofMillis(300);

    @Test
    void applicationsHandlerServesAndItsCallsKnowTheirOrigin() {
        try (RunningApp app =
                        RunningApp.start(List.of(Zoo.class, TestHost.isServlet() ? OnServlet.class : OnWebFlux.class));
                GraphQlSocketClient socket = new GraphQlSocketClient(app.port(), "/graphql", "X-Keeper", "Ann")) {
            socket.send("{\"type\":\"connection_init\"}");
            await().until(() -> socket.unread().toString().contains("connection_ack"));
            socket.subscribe("1", "subscription { visitors }");

            await().untilAsserted(() -> assertThat(socket.unread())
                    .anyMatch(message ->
                            message.at("/payload/data/visitors").asString("").equals("Ann"))
                    .as("only the application's handler pings")
                    .anyMatch(message -> message.path("type").asString().equals("ping")));
        }
    }

    static class OnWebFlux {

        @Bean
        GraphQlWebSocketHandler own(WebGraphQlHandler handler, ServerCodecConfigurer codecs) {
            return GraphQlWebSocketHandler.builder(handler, codecs, PATIENCE)
                    .keepAliveDuration(KEEP_ALIVE)
                    .build();
        }
    }

    static class OnServlet {

        @Bean
        org.springframework.graphql.server.webmvc.GraphQlWebSocketHandler own(WebGraphQlHandler handler) {
            return org.springframework.graphql.server.webmvc.GraphQlWebSocketHandler.builder(
                            handler, new JacksonJsonHttpMessageConverter(), PATIENCE)
                    .keepAliveDuration(KEEP_ALIVE)
                    .build();
        }
    }
}
