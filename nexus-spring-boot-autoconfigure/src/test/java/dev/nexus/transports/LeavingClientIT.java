package dev.nexus.transports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.nexus.AsField;
import dev.nexus.AsQuery;
import dev.nexus.AsRest;
import dev.nexus.NonBlocking;
import dev.nexus.support.RunningApp;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

/** A client that leaves in the middle of a request is no error of the server's. */
@ExtendWith(OutputCaptureExtension.class)
class LeavingClientIT {

    private static final Semaphore entered = new Semaphore(0);
    private static final Semaphore gate = new Semaphore(0);

    public record Note(String text) {}

    public static class Notes {

        @AsRest("POST /notes")
        @AsQuery
        public Note note(String text) throws InterruptedException {
            Thread.sleep(50);
            return new Note(text);
        }

        /**
         * Holds the engine itself, on the worker that made the note, so that the call ends before it can be cancelled.
         */
        @AsField
        @NonBlocking
        public Map<Note, String> author(List<Note> notes) {
            entered.release();
            gate.acquireUninterruptibly();
            return Map.of();
        }
    }

    private static RunningApp app;

    @BeforeAll
    static void start() {
        app = RunningApp.start(List.of(Notes.class));
    }

    @AfterAll
    static void stop() {
        app.close();
    }

    static Stream<Arguments> unfinished() {
        return Stream.of(true, false)
                .flatMap(reset -> Stream.of(
                        Arguments.of("/notes", "application/json", "{\"text\":", reset),
                        Arguments.of("/notes", "application/x-www-form-urlencoded", "text=", reset),
                        Arguments.of(
                                "/notes",
                                "multipart/form-data; boundary=b",
                                "--b\r\nContent-Disposition: form-data; name=\"text\"\r\n\r\nab",
                                reset),
                        Arguments.of("/notes", "text/plain", "", reset),
                        Arguments.of("/graphql", "application/json", "{\"query\":", reset)));
    }

    @ParameterizedTest
    @MethodSource("unfinished")
    void bodyThatNeverEnds(String path, String type, String body, boolean reset, CapturedOutput log)
            throws IOException {
        long before = requests();
        try (Socket socket = post(path, type, 1000, body, "Expect: 100-continue\r\n")) {
            // The server says this once it has begun to read the body.
            assertThat(socket.getInputStream().readNBytes(12)).asString().isEqualTo("HTTP/1.1 100");
            socket.setSoLinger(reset, 0);
            socket.getInputStream().skipNBytes(socket.getInputStream().available());
        }

        assertNoServerError(before, log);
    }

    @Test
    void queryThatIsStillRunning(CapturedOutput log) throws Exception {
        long before = requests();

        String query = "{\"query\":\"{ note(text: \\\"a\\\") { author text } }\"}";
        try (Socket socket = post("/graphql", "application/json", query.length(), query, "")) {
            entered.acquire();
            socket.setSoLinger(true, 0);
        }

        await().until(() -> requests() > before);
        gate.release();

        assertNoServerError(before, log);
    }

    private static Socket post(String path, String type, int length, String body, String headers) throws IOException {
        Socket socket = new Socket(InetAddress.getLoopbackAddress(), app.port());
        socket.setSoTimeout(20_000);
        socket.getOutputStream()
                .write("POST %s HTTP/1.1\r\nHost: localhost\r\nContent-Type: %s\r\nContent-Length: %d\r\n%s\r\n%s"
                        .formatted(path, type, length, headers, body)
                        .getBytes(StandardCharsets.US_ASCII));
        return socket;
    }

    private static long requests() {
        return app.bean(MeterRegistry.class).find("http.server.requests").timers().stream()
                .mapToLong(Timer::count)
                .sum();
    }

    private static void assertNoServerError(long before, CapturedOutput log) {
        await().until(() -> requests() > before);
        await().during(Duration.ofMillis(100))
                .untilAsserted(() -> assertThat(log).doesNotContain("ERROR"));
        MeterRegistry meters = app.bean(MeterRegistry.class);
        assertThat(meters.find("http.server.requests")
                        .tag("outcome", "SERVER_ERROR")
                        .timers())
                .isEmpty();
        assertThat(meters.find("nexus.operation").tag("outcome", "INTERNAL").timers())
                .isEmpty();
    }
}
