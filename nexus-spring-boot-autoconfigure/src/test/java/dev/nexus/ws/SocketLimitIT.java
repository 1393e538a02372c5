package dev.nexus.ws;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.nexus.support.SocketClient;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import reactor.core.publisher.Sinks;

class SocketLimitIT extends LobbyFixture {

    @Test
    void messageAtTheLimitIsTakenInFragments() {
        SocketClient client = connect("/lobby");
        String start = "{\"type\":\"ping\"";

        client.socket().sendText(start, false).join();
        client.send(" ".repeat(16 * 1024 - start.length() - 1) + "}");

        client.next("pong");
    }

    @Test
    void sizeIsCountedInBytesAndCharactersSurviveBeingSplit() {
        SocketClient client = connect("/lobby");
        for (String start : List.of("", "a", "aa", "aaa")) {
            String text = start + "\uD83D\uDC08".repeat(4000);
            assertThat(client.call("echo", "{\"text\":\"" + text + "\"}")
                            .at("/data/same_text")
                            .asString())
                    .isEqualTo(text);
        }

        client.send("\u00e9".repeat(8 * 1024) + "x");

        assertThat(client.awaitClose().code()).isEqualTo(1009);
    }

    @Test
    void burstBeyondTheSendBufferReachesAClientThatReads() {
        SocketClient client = connect("/news");

        IntStream.range(0, 3000).forEach(i -> hub.on("/news").emit("headline", i + "x".repeat(100)));

        IntStream.range(0, 3000)
                .forEach(i -> assertThat(client.next("headline").get("data").asString())
                        .startsWith(i + "x"));
    }

    @Test
    void pausedAndSlowClientsHoldNoThread() throws IOException {
        List<RawSocket> clients = new ArrayList<>();
        try {
            for (int i = 0; i <= SERVLET_THREADS; i++) {
                RawSocket client = new RawSocket(port, "/lobby");
                clients.add(client);
                String clientId = client.read().json().at("/data/clientId").asString();
                client.send("{\"type\":\"flood\",\"id\":1}");
                client.send("{\"type\":\"wait\"}");
                lobby.gateOf(clientId);
                for (int waiting = 0; waiting < 200; waiting++) {
                    client.send("{\"type\":\"ping\"}");
                }
            }

            connect("/lobby").expectNothing();
        } finally {
            for (RawSocket client : clients) {
                client.close();
            }
        }
    }

    @Test
    void oversizedFrameClosesWith1009EvenWhileItIsStillBeingSent() throws IOException {
        try (RawSocket client = new RawSocket(port, "/lobby")) {
            client.send("x".repeat(8_000_000));

            assertThat(client.readCloseCode()).isEqualTo(1009);
        }
    }

    @Test
    void oversizedFragmentedMessageClosesWith1009() {
        SocketClient client = connect("/lobby");

        client.socket().sendText("x".repeat(10_000), false).join();
        client.socket().sendText("x".repeat(10_000), false).join();

        assertThat(client.awaitClose())
                .isEqualTo(new SocketClient.Closed(1009, "A message can have at most 16384 bytes"));
    }

    @Test
    void brokenFramesCloseWithTheirOwnCodes() throws IOException {
        try (RawSocket notUtf8 = new RawSocket(port, "/lobby");
                RawSocket stray = new RawSocket(port, "/lobby")) {
            notUtf8.send(RawSocket.TEXT, true, new byte[] {(byte) 0xFF});
            stray.send(RawSocket.CONTINUATION, true, new byte[1]);

            assertThat(notUtf8.readCloseCode()).isEqualTo(1007);
            assertThat(stray.readCloseCode()).isEqualTo(1002);
        }
    }

    @Test
    void protocolPingIsEchoed() throws IOException {
        try (RawSocket client = new RawSocket(port, "/lobby")) {
            client.send(RawSocket.PING, true, new byte[] {'a'});

            assertThat(client.readUntil(RawSocket.PONG).text()).isEqualTo("a");
        }
    }

    @Test
    void clientThatStopsReadingIsClosedWith1008AndDelaysNobody() throws IOException {
        SocketClient healthy = connect("/news");
        try (RawSocket stuck = new RawSocket(port, "/news")) {
            stuck.read();

            for (int i = 0; i < 400; i++) {
                hub.on("/news").emit("headline", i + "x".repeat(50_000));
                assertThat(healthy.next("headline").get("data").asString()).startsWith(i + "x");
            }

            assertThat(stuck.readCloseCode()).isEqualTo(1008);
        }
    }

    @Test
    void frameLargerThanTheSendBufferIsDelivered() {
        SocketClient client = connect("/news");

        hub.on("/news").emit("headline", "x".repeat(2_000_000));
        hub.on("/news").emit("headline", "after");

        assertThat(client.next("headline").get("data").asString()).hasSize(2_000_000);
        assertThat(client.next("headline").get("data").asString()).isEqualTo("after");
    }

    @Test
    void readingPausesBehindASlowCallAndResumesAfterIt() throws Exception {
        try (RawSocket client = new RawSocket(port, "/lobby")) {
            String clientId = client.read().json().at("/data/clientId").asString();
            client.send("{\"type\":\"wait\"}");
            Sinks.One<String> gate = lobby.gateOf(clientId);
            AtomicInteger sent = new AtomicInteger();
            FutureTask<Void> sender = new FutureTask<>(() -> {
                byte[] start = ("{\"type\":\"echo\"," + " ".repeat(15_000)).getBytes(StandardCharsets.UTF_8);
                while (sent.incrementAndGet() < 4000) {
                    client.send(RawSocket.TEXT, false, start);
                    client.send(
                            RawSocket.CONTINUATION,
                            true,
                            "\"data\":{\"text\":\"a\"}}".getBytes(StandardCharsets.UTF_8));
                }
                client.send("{\"type\":\"ping\"}");
                return null;
            });
            new Thread(sender).start();

            AtomicInteger before = new AtomicInteger(-1);
            await().pollInterval(Duration.ofMillis(300)).until(() -> before.getAndSet(sent.get()) == sent.get());
            assertThat(sent).hasValueLessThan(4000);
            gate.tryEmitValue("go");

            sender.get();
            assertThat(client.read().json().get("type").asString()).isEqualTo("pong");
        }
    }
}
