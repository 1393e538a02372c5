package dev.nexus.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nexus.ErrorCode;
import dev.nexus.Transport;
import dev.nexus.support.BlockingCalls;
import dev.nexus.support.Http;
import dev.nexus.support.OnBothHosts;
import dev.nexus.support.RunningApp;
import dev.nexus.trace.internal.CallError;
import dev.nexus.trace.internal.TraceBuffer;
import java.io.IOException;
import java.net.Socket;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import tools.jackson.databind.JsonNode;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@OnBothHosts
class EventSocketIT {

    private final RunningApp app =
            RunningApp.start(Shop.BEANS, "nexus.dashboard.enabled=true", "nexus.trace.capacity=200");
    private final Http http = app.http();

    @AfterAll
    void stop() {
        app.close();
    }

    @Test
    void rejectionsErrorsAndTracesArriveLiveAndAgainSince() throws InterruptedException {
        JsonNode hello;
        String traceId;
        try (Viewer viewer = new Viewer(app.port(), "")) {
            hello = viewer.next("hello");
            traceId = http.get("/ledger").json().path("traceId").asString();

            assertThat(viewer.next("error").at("/data/traceId").asString()).isEqualTo(traceId);
            assertThat(viewer.next("auth.reject").at("/data/operation").asString())
                    .isEqualTo("Pets.ledger");
            assertThat(viewer.next(
                                    "trace",
                                    frame ->
                                            frame.at("/data/traceId").asString().equals(traceId))
                            .at("/data/status")
                            .asString())
                    .isEqualTo("refused");
        }
        try (Viewer again = new Viewer(app.port(), "?since=" + hello.path("seq"))) {
            assertThat(again.next("hello").path("instance")).isEqualTo(hello.path("instance"));
            assertThat(again.next("error").at("/data/traceId").asString()).isEqualTo(traceId);
        }
    }

    @Test
    void trafficIsCountedAlongTheEdges() throws InterruptedException {
        try (Viewer viewer = new Viewer(app.port(), "")) {
            viewer.next("hello");
            http.json("POST", "/sales", "{\"petName\":\"Rex\"}");
            http.json("POST", "/sales", "{\"petName\":\"Tom\"}");

            Map<String, Integer> calls = new TreeMap<>();
            viewer.next("traffic", frame -> {
                frame.at("/data/edges")
                        .forEach(edge -> calls.merge(
                                edge.path("to").asString()
                                        + (edge.path("inferred").asBoolean() ? "?" : ""),
                                edge.path("calls").asInt(),
                                Integer::sum));
                return calls.getOrDefault("service:Mailer", 0) == 2 && calls.getOrDefault("service:Pets", 0) == 2;
            });

            assertThat(calls).containsEntry("resource:warehouse?", 2).containsEntry("topic:pet.sold?", 2);
        }
    }

    @Test
    void viewerThatReadsNothingLosesEventsAndHoldsUpNobody() throws IOException, InterruptedException {
        TraceBuffer buffer = app.bean(TraceBuffer.class);
        // More than the socket buffers of both ends hold.
        flood(buffer, 100, "x".repeat(200_000));
        try (Socket stalled = Wire.send(app.port(), "SOCKET events?since=0");
                Viewer reading = new Viewer(app.port(), "")) {
            reading.next("traffic");
            flood(buffer, 5000, "unseen");

            assertThat(IntStream.range(0, 50).map(i -> http.get("/pets/1").status()))
                    .containsOnly(200);
            assertThat(reading.next("dropped", frame -> frame.path("count").asInt() > 1000))
                    .isNotNull();
            assertThat(buffer.errorsAfter(0)).hasSizeLessThanOrEqualTo(200 + 5 * 5);
            assertThat(stalled.getInputStream().available()).isBetween(1, 200_000);
        }
    }

    private static void flood(TraceBuffer buffer, int errors, String message) {
        for (int i = 0; i < errors; i++) {
            buffer.add(seq -> new CallError(
                    seq,
                    Instant.now(),
                    "GET /",
                    null,
                    null,
                    Transport.REST,
                    ErrorCode.INTERNAL,
                    500,
                    message,
                    null,
                    null,
                    null,
                    null,
                    "0"));
        }
    }

    @Test
    void viewersAreBoundedAndAPlaceIsFreedWhenOneLeaves() {
        List<Viewer> viewers =
                IntStream.range(0, 33).mapToObj(i -> new Viewer(app.port(), "")).toList();
        assertThat(viewers.get(32).closeCode()).isEqualTo(1013);

        viewers.forEach(Viewer::close);

        Awaitility.await().until(() -> {
            try (Viewer next = new Viewer(app.port(), "")) {
                return next.isGreeted();
            }
        });
    }

    @Test
    void nothingBlocksTheEventLoop() {
        Runnable work = () -> {
            Wire.ROUTES.forEach(route -> Wire.status(app.port(), route));
            List.of("/__nexus/", "/__nexus/health", "/pets/0", "/ledger").forEach(http::get);
        };
        work.run();

        assertThat(BlockingCalls.during(work)).isEmpty();
    }
}
