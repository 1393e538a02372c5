package dev.nexus.benchmarks.heap;

import dev.nexus.benchmarks.harness.BenchmarkException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;

/** Sends pipelined requests on one connection, each as a new caller behind a proxy. */
final class Visitors implements AutoCloseable {

    private static final int TIMEOUT_MILLIS = 30_000;

    private final URI target;
    private final Socket socket;
    private final BufferedReader responses;

    Visitors(URI target) throws IOException {
        this.target = target;
        this.socket = new Socket(target.getHost(), target.getPort());
        socket.setSoTimeout(TIMEOUT_MILLIS);
        socket.setTcpNoDelay(true);
        this.responses = new BufferedReader(new InputStreamReader(socket.getInputStream(), StandardCharsets.US_ASCII));
    }

    /** Gives even numbers an IPv4 address, and odd ones an IPv6 /64. */
    private static String address(int number) {
        return number % 2 == 0
                ? "10." + (number >> 16) + "." + (number >> 8 & 255) + "." + (number & 255)
                : "2001:db8:" + Integer.toHexString(1 + (number >> 16)) + ":" + Integer.toHexString(number & 0xffff)
                        + "::1";
    }

    void send(int first, int count) throws IOException {
        StringBuilder requests = new StringBuilder();
        for (int number = first; number < first + count; number++) {
            String address = address(number);
            requests.append("GET " + target.getPath() + " HTTP/1.1\r\nHost: " + target.getAuthority()
                    + "\r\nX-Forwarded-For: " + address + "\r\nAuthorization: Bearer " + address + "\r\n\r\n");
        }
        socket.getOutputStream().write(requests.toString().getBytes(StandardCharsets.US_ASCII));
    }

    void expectSuccesses(int count) throws IOException {
        for (int i = 0; i < count; i++) {
            String line = responses.readLine();
            if (line == null || !line.startsWith("HTTP/1.1 204")) {
                throw new BenchmarkException(
                        line == null ? "The server closed the connection" : "A visitor got " + line);
            }
            while (line != null && !line.isEmpty()) {
                line = responses.readLine();
            }
        }
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
