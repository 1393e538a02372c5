package dev.nexus.servlet;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.WebSocket;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each transport once, on Jetty, without Tomcat. */
class JettyIT {

    private static final String JSON = "application/json";

    @AutoClose
    private static RunningKiosk kiosk;

    private static int adminPort;

    @BeforeAll
    static void start(@TempDir Path scratch) throws IOException {
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            adminPort = free.getLocalPort();
        }
        kiosk = new RunningKiosk(
                scratch,
                RunningKiosk.TOMCAT + "|springdoc",
                Counter.ADDED,
                "--server.forward-headers-strategy=native",
                "--nexus.dashboard.enabled=true",
                "--nexus.server.listeners.admin.port=" + adminPort);
    }

    @Test
    void rest() throws Exception {
        assertThat(kiosk.get("/greetings/Ann")).isEqualTo("200 \"Hello, Ann\"");
        assertThat(kiosk.post("/orders", JSON, "{\"title\":\"Kim\"}")).isEqualTo("201 {\"title\":\"Kim\"}");
        assertThat(kiosk.post("/orders", JSON, "{\"title\":\" \"}"))
                .startsWith("400")
                .contains("INVALID_INPUT");
        assertThat(kiosk.log()).contains("Jetty started");
    }

    @Test
    void jettysOwnClientIsKept() throws Exception {
        assertThat(kiosk.get("/clients/configured")).isEqualTo("200 [\"Jetty\",\"Jetty\",\"Jetty\"]");
    }

    @Test
    void listenerIsKnownByThePortThatARequestArrivedOn() throws Exception {
        URI main = kiosk.uri("http", "/__nexus/config");
        URI admin = URI.create("http://127.0.0.1:" + adminPort + "/__nexus/");

        assertThat(RunningKiosk.send(HttpRequest.newBuilder(admin.resolve("config"))))
                .startsWith("200");
        assertThat(RunningKiosk.send(HttpRequest.newBuilder(admin.resolve("endpoints"))))
                .startsWith("200");
        assertThat(RunningKiosk.send(
                        HttpRequest.newBuilder(admin.resolve("endpoints")).header("X-Forwarded-For", "127.0.0.1")))
                .startsWith("4");
        assertThat(RunningKiosk.send(HttpRequest.newBuilder(main))).startsWith("404");
        assertThat(RunningKiosk.send(
                        HttpRequest.newBuilder(main).header("X-Forwarded-Port", String.valueOf(adminPort))))
                .startsWith("404");
    }

    @Test
    void upload() throws Exception {
        String form =
                "--cut\r\nContent-Disposition: form-data; name=\"letter\"; filename=\"a.txt\"\r\n\r\nDear Ann\r\n--cut--\r\n";

        assertThat(kiosk.post("/letters", "multipart/form-data; boundary=cut", form))
                .isEqualTo("201 \"Dear Ann\"");
    }

    @Test
    void events() throws Exception {
        assertThat(kiosk.get("/ticks", "text/event-stream"))
                .containsPattern("(?s)^200 .*data: ?1\n.*data: ?2\n.*data: ?3\n");
    }

    @Test
    void graphQl() throws Exception {
        assertThat(kiosk.post("/graphql", JSON, "{\"query\":\"{ greeting(name: \\\"Ann\\\") }\"}"))
                .isEqualTo("200 {\"data\":{\"greeting\":\"Hello, Ann\"}}");
    }

    @Test
    void socket() throws Exception {
        CompletableFuture<String> reply = new CompletableFuture<>();
        WebSocket socket = RunningKiosk.HTTP
                .newWebSocketBuilder()
                .buildAsync(kiosk.uri("ws", "/counter"), new WebSocket.Listener() {
                    private final StringBuilder heard = new StringBuilder();

                    @Override
                    public CompletionStage<?> onText(WebSocket from, CharSequence text, boolean last) {
                        if (heard.append(text).indexOf("Kim") >= 0 && last) {
                            reply.complete(heard.toString());
                        }
                        from.request(1);
                        return null;
                    }
                })
                .get(30, TimeUnit.SECONDS);
        try {
            socket.sendText("{\"type\":\"order\",\"id\":\"1\",\"data\":{\"title\":\"Kim\"}}", true)
                    .join();

            assertThat(reply.get(30, TimeUnit.SECONDS)).contains("\"data\":{\"title\":\"Kim\"}");
        } finally {
            socket.abort();
        }
    }
}
