package dev.nexus.benchmarks.endurance;

import dev.nexus.benchmarks.harness.BenchmarkException;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Clients of the demo that stop halfway, never read, or reset their connections. */
final class RudeClients {

    static final String JOIN_LOBBY = "{\"type\":\"subscribe\",\"room\":\"lobby\"}";

    private static final String JSON = "Content-Type: application/json";
    private static final String EVENTS = "Accept: text/event-stream";
    private static final int LONGEST_STALL_MILLIS = 30_000;
    private static final Duration PAUSE = Duration.ofMillis(50);

    private final URI shop;
    private final String authorization;

    RudeClients(URI shop, String token) {
        this.shop = shop;
        this.authorization = "Authorization: Bearer " + token;
    }

    void join(Crowd crowd) {
        String part = "--b\r\nContent-Disposition: form-data; name=\"name\"\r\n\r\n" + "z".repeat(20_000);
        List<String> unfinished = List.of(
                "GET /pets HTTP/1.1\r\nHost: ",
                head("POST /pets", JSON, "Content-Length: 100000") + "{\"name\":\"" + "z".repeat(50_000),
                head("POST /graphql", JSON, "Transfer-Encoding: chunked") + "9\r\n{\"query\":\r\n",
                head("POST /pets", "Content-Type: multipart/form-data; boundary=b", "Content-Length: 100000") + part);
        List<String> unread = List.of(
                head("GET /pets/events", EVENTS),
                post("/graphql", "{\"query\":\"subscription { petEvents { pet { name description } } }\"}", EVENTS),
                head("GET /pets").repeat(100));
        List<String> whole = List.of(
                head("GET /pets"),
                head("GET /pets/events", EVENTS),
                post("/pets", "{\"name\":\" \"}", "Accept: */*"),
                post("/graphql", "{\"query\":\"{ listOrders { customer { displayName } } }\"}", "Accept: */*"),
                upgrade("/chat"));
        crowd.add("stalled requests", 30, PAUSE, () -> stall(any(unfinished), LONGEST_STALL_MILLIS));
        crowd.add("unread responses", 15, PAUSE, () -> stall(any(unread), LONGEST_STALL_MILLIS));
        crowd.add("unread sockets", 15, PAUSE, this::ignoreChat);
        crowd.add("resets", 2, PAUSE, () -> stall(any(whole), 5));
        crowd.add("resets", 1, PAUSE, () -> stall(any(unfinished), 5));
    }

    private static String any(List<String> requests) {
        return requests.get(ThreadLocalRandom.current().nextInt(requests.size()));
    }

    private String head(String route, String... headers) {
        return Stream.concat(
                        Stream.of(route + " HTTP/1.1", "Host: " + shop.getAuthority(), authorization),
                        Stream.of(headers))
                .collect(Collectors.joining("\r\n", "", "\r\n\r\n"));
    }

    private String post(String path, String json, String accept) {
        return head("POST " + path, JSON, accept, "Content-Length: " + json.length()) + json;
    }

    private String upgrade(String path) {
        return head(
                "GET " + path,
                "Upgrade: websocket",
                "Connection: Upgrade",
                "Sec-WebSocket-Version: 13",
                "Sec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==");
    }

    private void stall(String request, int longestMillis) throws IOException, InterruptedException {
        try (Socket socket = connect()) {
            socket.getOutputStream().write(request.getBytes(StandardCharsets.US_ASCII));
            Thread.sleep(ThreadLocalRandom.current().nextInt(longestMillis));
        }
    }

    private void ignoreChat() throws IOException, InterruptedException {
        try (Socket socket = connect()) {
            OutputStream out = socket.getOutputStream();
            out.write(upgrade("/chat").getBytes(StandardCharsets.US_ASCII));
            String status =
                    new String(socket.getInputStream().readNBytes("HTTP/1.1 101".length()), StandardCharsets.US_ASCII);
            if (!status.endsWith("101")) {
                throw new BenchmarkException("The upgrade was answered with " + status);
            }
            // A final text frame, whose mask of zeros leaves the text as it is.
            out.write(new byte[] {(byte) 0x81, (byte) (0x80 | JOIN_LOBBY.length()), 0, 0, 0, 0});
            out.write(JOIN_LOBBY.getBytes(StandardCharsets.US_ASCII));
            Thread.sleep(ThreadLocalRandom.current().nextInt(2 * LONGEST_STALL_MILLIS));
        }
    }

    /** The connection takes in little, and half of all are closed with a reset. */
    private Socket connect() throws IOException {
        Socket socket = new Socket();
        socket.setReceiveBufferSize(1024);
        socket.setSoTimeout(LONGEST_STALL_MILLIS);
        socket.setSoLinger(ThreadLocalRandom.current().nextBoolean(), 0);
        socket.connect(new InetSocketAddress(shop.getHost(), shop.getPort()), LONGEST_STALL_MILLIS);
        return socket;
    }
}
