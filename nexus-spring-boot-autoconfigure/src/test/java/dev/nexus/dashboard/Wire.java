package dev.nexus.dashboard;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Sends requests exactly as they are written, with the headers that an HTTP client would not let a test set. */
final class Wire {

    /** One request for each route that has data or an action. */
    static final List<String> ROUTES = List.of(
            "GET config",
            "GET endpoints",
            "GET architecture",
            "GET resources",
            "GET workers",
            "GET middlewares",
            "GET stats",
            "GET stats/errors",
            "GET traces",
            "GET traces/0a",
            "GET crons",
            "POST crons/restock/trigger",
            "POST crons/restock/pause",
            "POST crons/restock/resume",
            "GET ratelimits",
            "POST ratelimits/override",
            "POST ratelimits/reset",
            "GET auth",
            "POST auth/invalidate",
            "GET topics",
            "GET topics/pet.sold/receipt",
            "POST topics/pet.sold/receipt/replay",
            "POST topics/pet.sold/receipt/discard",
            "POST tickets",
            "SOCKET events");

    private Wire() {}

    /**
     * Returns the status. The method {@code SOCKET} is an upgrade, and a path is under {@code /__nexus/} unless
     * absolute.
     */
    static int status(int port, String request, String... headers) {
        try (Socket socket = send(port, request, headers)) {
            String line = new BufferedReader(
                            new InputStreamReader(socket.getInputStream(), StandardCharsets.ISO_8859_1))
                    .readLine();
            return Integer.parseInt(line.substring(9, 12));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the connection, which has a small receive buffer and from which nothing has been read. */
    static Socket send(int port, String request, String... headers) throws IOException {
        String method = request.substring(0, request.indexOf(' '));
        String path = request.substring(method.length() + 1);
        boolean upgrade = method.equals("SOCKET");
        List<String> lines = new ArrayList<>(List.of(headers));
        if (lines.stream().noneMatch(line -> line.startsWith("Host:"))) {
            lines.add("Host: 127.0.0.1:" + port);
        }
        if (upgrade) {
            lines.addAll(List.of(
                    "Upgrade: websocket",
                    "Connection: Upgrade",
                    "Sec-WebSocket-Version: 13",
                    "Sec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA=="));
        }
        String text = "%s %s HTTP/1.1\r\n%s\r\n\r\n"
                .formatted(
                        upgrade ? "GET" : method,
                        path.startsWith("/") ? path : "/__nexus/" + path,
                        String.join("\r\n", lines));
        Socket socket = new Socket();
        socket.setReceiveBufferSize(1024);
        socket.setSoTimeout(20_000);
        socket.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
        socket.getOutputStream().write(text.getBytes(StandardCharsets.ISO_8859_1));
        return socket;
    }
}
