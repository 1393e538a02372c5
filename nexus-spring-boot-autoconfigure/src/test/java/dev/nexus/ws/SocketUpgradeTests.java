package dev.nexus.ws;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.mock.http.server.reactive.MockServerHttpRequest;
import org.springframework.mock.web.server.MockServerWebExchange;

class SocketUpgradeTests extends LobbyFixture {

    @ParameterizedTest
    @CsvSource(textBlock = """
            /lobby,  shop.test:8080, http://shop.test:8080,       101
            /lobby,  shop.test,      https://shop.test,           101
            /lobby,  shop.test:443,  https://shop.test,           101
            /lobby,  shop.test:8443, https://shop.test:8443,      101
            /lobby,  shop.test,      https://a.friends.test,      101
            /lobby,  shop.test:8080, http://shop.test:9090,       403
            /lobby,  shop.test:8080, http://shop.test,            403
            /lobby,  shop.test,      https://shop.test.evil.test, 403
            /lobby,  shop.test,      https://partner.test,        403
            /lobby,  shop.test,      null,                        403
            /lobby,  shop.test,      http://[,                    403
            /shared, shop.test,      https://partner.test,        101
            /shared, shop.test,      https://shop.test,           101
            /shared, shop.test,      https://a.friends.test,      101
            /shared, shop.test,      https://evil.test,           403
            """)
    void pageConnectsFromItsOwnOriginOrAnAllowedOne(String path, String host, String origin, int status)
            throws IOException {
        try (RawSocket client = new RawSocket(port, path, "Host", host, "Origin", origin)) {
            assertThat(client.status()).isEqualTo(status);
        }
    }

    @Test
    void plainPageDoesNotOwnASecureSocket() {
        var exchange = MockServerWebExchange.from(
                MockServerHttpRequest.get("https://shop.test/lobby").header("Origin", "http://shop.test"));

        assertThat(new AllowedOrigins(List.of()).allow(exchange.getRequest(), null))
                .isFalse();
    }

    @Test
    void faultyHandshakeIsAProblemResponse() throws IOException {
        try (RawSocket old = new RawSocket(port, "/lobby", "Sec-WebSocket-Version", "8");
                RawSocket incomplete = new RawSocket(port, "/lobby", "Connection", "keep-alive")) {
            assertThat(old.head()).contains(" 400 ", "application/problem+json", "sec-websocket-version: 13");
            assertThat(incomplete.head()).contains(" 400 ", "application/problem+json");
        }
    }
}
