package dev.nexus.trace.internal.recording;

import static dev.nexus.dashboard.Polling.item;
import static dev.nexus.dashboard.Polling.texts;
import static dev.nexus.dashboard.Polling.until;
import static org.assertj.core.api.Assertions.assertThat;

import brave.handler.MutableSpan;
import brave.handler.SpanHandler;
import brave.propagation.TraceContext;
import dev.nexus.Arg;
import dev.nexus.AsRest;
import dev.nexus.AsWs;
import dev.nexus.Call;
import dev.nexus.Identity;
import dev.nexus.NexusException;
import dev.nexus.NexusModule;
import dev.nexus.dashboard.Shop;
import dev.nexus.support.Http;
import dev.nexus.support.OnBothHosts;
import dev.nexus.support.RunningApp;
import dev.nexus.support.SocketClient;
import io.micrometer.observation.Observation;
import io.micrometer.observation.ObservationRegistry;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.UUID;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.http.client.reactive.JdkClientHttpConnector;
import org.springframework.web.reactive.function.client.WebClient;
import reactor.core.publisher.Mono;
import tools.jackson.databind.JsonNode;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@OnBothHosts
class RecordingTests {

    private final RunningApp app = RunningApp.start(
            Stream.concat(Shop.BEANS.stream(), Stream.of(Errands.class, Exporter.class))
                    .toList(),
            "nexus.dashboard.enabled=true",
            "nexus.auth.extractors=bearer,apikey:X-Door",
            "nexus.trace.capacity=40",
            "nexus.trace.unsampled-per-second=0",
            "nexus.trace.slow-threshold=300ms",
            "management.tracing.sampling.probability=0");
    private final Http http = app.http();

    @AfterAll
    void stop() {
        app.close();
    }

    private static String newTraceId() {
        return UUID.randomUUID().toString().replace("-", "");
    }

    private static String parent(String traceId, boolean sampled) {
        return "00-" + traceId + "-00f067aa0ba902b7-0" + (sampled ? 1 : 0);
    }

    private JsonNode trace(String id, int spans) {
        return until(http, "/__nexus/traces/" + id, trace -> trace.path("spans").size() >= spans);
    }

    @Test
    void failedAndSlowCallsAreKeptThoughUnsampledAndNotExported() {
        String failed = http.get("/pets/13").json().path("traceId").asString();
        String slow = http.get("/slow").json().asString();

        assertThat(trace(failed, 2).at("/summary/status").asString()).isEqualTo("error");
        assertThat(trace(slow, 2).at("/summary/slow").asBoolean()).isTrue();
        assertThat(app.bean(Exporter.class).spans).noneMatch(span -> span.startsWith(failed) || span.startsWith(slow));
    }

    @Test
    void unsampledSuccessesAreDroppedAndNoFloodPushesOutAFault() {
        String fault = http.get("/pets/13").json().path("traceId").asString();
        for (int i = 0; i < 40; i++) {
            http.get("/pets/4040");
            http.get("/pets/1", "traceparent", parent(newTraceId(), true));
            http.get("/pets/0");
        }

        assertThat(http.get("/__nexus/traces?q=pets/4040&status=ok").json().path("traces"))
                .allMatch(trace -> trace.path("slow").asBoolean());
        assertThat(http.get("/__nexus/traces?limit=500").json().path("traces")).hasSizeBetween(30, 40);
        assertThat(trace(fault, 2).at("/summary/error").asString()).contains("cage");
        assertThat(texts(http.get("/__nexus/stats/errors?limit=500").json().path("errors"), "traceId"))
                .contains(fault)
                .hasSizeLessThan(60);
    }

    @Test
    void sampledTraceRunsThroughOwnSpansClientsAndTopicsAndIsExported() {
        String id = newTraceId();

        assertThat(http.get("/errand?port=" + app.port(), "traceparent", parent(id, true))
                        .status())
                .isEqualTo(204);

        JsonNode spans = trace(id, 8).path("spans");
        assertThat(texts(spans, "kind"))
                .containsExactly(
                        "server", "operation", "internal", "client", "server", "operation", "publish", "delivery");
        assertThat(texts(spans, "parentId").get(0)).isEqualTo("00f067aa0ba902b7");
        assertThat(texts(spans, "parentId").subList(1, 8))
                .isEqualTo(texts(spans, "spanId").subList(0, 7));
        assertThat(spans.at("/2/attributes/basket").asString()).isEqualTo("large");
        assertThat(spans.at("/2/events/0/name").asString()).isEqualTo("packed");
        assertThat(spans.at("/3/name").asString()).isEqualTo("POST http://127.0.0.1:" + app.port() + "/sales");
        Awaitility.await()
                .untilAsserted(() -> assertThat(app.bean(Exporter.class).spans)
                        .containsAll(texts(spans, "spanId").stream()
                                .map(span -> id + span)
                                .toList()));
    }

    @Test
    void unsampledFailureKeepsTheCallsThatCameBeforeAndTheCauseThatTheClientWasSpared() {
        JsonNode problem = http.get("/doomed?port=" + app.port()).json();

        JsonNode spans = trace(problem.path("traceId").asString(), 4).path("spans");

        assertThat(problem.toString()).doesNotContain("Rex");
        assertThat(texts(spans, "kind")).startsWith("server", "operation", "internal", "client");
        assertThat(spans.at("/1/error/message").asString()).isEqualTo("Key (name)=(Rex) exists");
        assertThat(spans.at("/1/error/stack").asString()).contains("Errands.doomed");
    }

    @Test
    void socketFrameCanNameItsTraceAndTheTestersAreKept() {
        String id = "7e577e57" + newTraceId().substring(8);
        try (SocketClient socket = SocketClient.connect(app.port(), "/live")) {
            socket.send("{\"type\":\"pet.get\",\"id\":1,\"data\":{\"id\":1},\"traceparent\":\"" + parent(id, false)
                    + "\"}");
            socket.next("result");
            socket.send("{\"type\":\"pet.get\",\"id\":2,\"data\":{\"id\":1},\"traceparent\":\"nonsense\"}");
            socket.next("result");
        }

        assertThat(trace(id, 1).at("/summary/transport").asString()).isEqualTo("WEBSOCKET");
    }

    @Test
    void traceWithManySpansIsCutButKeepsItsFailure() {
        String id = http.get("/busy").json().path("traceId").asString();

        JsonNode trace = trace(id, 202);

        assertThat(trace.path("spans")).hasSize(202);
        assertThat(trace.path("droppedSpans").asInt()).isEqualTo(100);
        assertThat(item(trace.path("spans"), "kind", "operation")
                        .at("/error/type")
                        .asString())
                .isEqualTo("CONFLICT");
    }

    @Test
    void credentialsNeverEnterATraceOrAnError() {
        String[] headers = {
            "Authorization", "Bearer key-of-hush1", "Cookie", "a=b; sid=hush2-hush2", "X-Door", "hush3-hush3"
        };
        List<String> ids = new ArrayList<>();
        ids.add(http.get("/leak/hush4-hush4?access_token=hush5%2Bhush5&other=hush6", headers)
                .json()
                .path("traceId")
                .asString());
        try (SocketClient socket = SocketClient.connect(app.port(), "/live", Arrays.copyOfRange(headers, 2, 6))) {
            socket.send("{\"type\":\"authenticate\",\"token\":\"key-of-hush7\"}");
            socket.next("authenticated");
            ids.add(socket.call("leak", "{\"resetToken\":\"none\"}")
                    .at("/data/traceId")
                    .asString());
        }

        for (String id : ids) {
            assertThat(trace(id, id.equals(ids.get(0)) ? 3 : 2).toString())
                    .contains("Could not use", "[redacted]")
                    .doesNotContain("hush-", "hush2", "hush3", "hush4", "hush5", "hush6", "key-of-");
        }
        assertThat(http.get("/__nexus/stats/errors?operation=Errands.leak")
                        .json()
                        .path("errors"))
                .hasSize(2)
                .allSatisfy(error -> assertThat(error.path("message").asString() + error.path("stack"))
                        .doesNotContain("hush"));
    }

    @NexusModule("errands")
    public static class Errands {

        private final ObservationRegistry registry;
        private final WebClient client;

        Errands(ObservationRegistry registry) {
            this.registry = registry;
            this.client = WebClient.builder()
                    .clientConnector(new JdkClientHttpConnector())
                    .observationRegistry(registry)
                    .build();
        }

        @AsRest("GET /slow")
        public Mono<String> slow(Call call) {
            return Mono.delay(Duration.ofMillis(310)).mapNotNull(late -> call.traceId());
        }

        @AsRest("GET /errand")
        public void errand(int port) {
            Observation packing =
                    Observation.createNotStarted("packing", registry).highCardinalityKeyValue("basket", "large");
            packing.observe(() -> {
                packing.event(Observation.Event.of("packed"));
                client.post()
                        .uri("http://127.0.0.1:" + port + "/sales?key=1")
                        .bodyValue(Map.of("petName", "Rex"))
                        .retrieve()
                        .toBodilessEntity()
                        .block();
            });
        }

        @AsRest("GET /doomed")
        public void doomed(int port) {
            errand(port);
            throw new DuplicateKeyException("Key (name)=(Rex) exists");
        }

        @AsRest("GET /busy")
        public void busy() {
            for (int i = 0; i < 300; i++) {
                Observation.start("step", registry).stop();
            }
            throw NexusException.conflict("Too busy");
        }

        @AsRest("GET /leak/{resetToken}")
        @AsWs(path = "/live", type = "leak")
        public void leak(String resetToken, @Arg("access_token") @Nullable String access, Call call, Identity caller) {
            String all = String.join(
                    " ",
                    caller.details(String.class),
                    call.header("Cookie"),
                    call.header("X-Door"),
                    resetToken,
                    access);
            Observation.start("careless", registry)
                    .highCardinalityKeyValue("sent", all)
                    .highCardinalityKeyValue("db.password", "hush-")
                    .stop();
            throw new IllegalStateException("Could not use " + all, new IOException("Nor " + all));
        }
    }

    /** Stands where Boot puts the Zipkin and OTLP exporters of Brave. */
    static class Exporter extends SpanHandler {

        final Queue<String> spans = new ConcurrentLinkedQueue<>();

        @Override
        public boolean end(TraceContext context, MutableSpan span, Cause cause) {
            spans.add(span.traceId() + span.id());
            return true;
        }
    }
}
