package dev.nexus.transports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.google.protobuf.Descriptors;
import com.google.protobuf.DynamicMessage;
import com.google.protobuf.Message;
import dev.nexus.Arg;
import dev.nexus.AsGrpc;
import dev.nexus.AsQuery;
import dev.nexus.AsRest;
import dev.nexus.AsSubscription;
import dev.nexus.AsWs;
import dev.nexus.Identity;
import dev.nexus.NexusException;
import dev.nexus.NexusModule;
import dev.nexus.NonBlocking;
import dev.nexus.auth.IdentityResolver;
import dev.nexus.core.pipeline.Workers;
import dev.nexus.crud.Filter;
import dev.nexus.crud.Store;
import dev.nexus.pubsub.AsSubscriber;
import dev.nexus.pubsub.AsTopic;
import dev.nexus.pubsub.DeadLetterException;
import dev.nexus.pubsub.Subscriptions;
import dev.nexus.pubsub.Topic;
import dev.nexus.support.GraphQlSocketClient;
import dev.nexus.support.GrpcClient;
import dev.nexus.support.Http;
import dev.nexus.support.RunningApp;
import dev.nexus.support.SocketClient;
import dev.nexus.ws.RoomGuard;
import io.grpc.CallOptions;
import io.grpc.Status;
import jakarta.validation.constraints.NotBlank;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.context.annotation.Bean;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import tools.jackson.databind.JsonNode;

/** Each documented limit admits its very value and refuses one more, in an application that sets none of them. */
class DefaultLimitIT {

    private static final int KB = 1024;
    private static final int MB = 1024 * KB;
    private static final String OK = "accepted";

    private static RunningApp app;
    private static GrpcClient grpc;

    @BeforeAll
    static void start() {
        app = RunningApp.start(List.of(Gauge.class), "logging.level.dev.nexus=off", "logging.level.io.grpc=off");
        grpc = new GrpcClient(app);
    }

    @AfterAll
    static void stop() {
        grpc.close();
        app.close();
    }

    static Stream<Arguments> limits() {
        return Stream.of(
                limit(
                        "JSON body",
                        4 * MB,
                        "larger than 4194304",
                        size -> rest("/text", padded("{\"text\":\"", "\"}", size))),
                limit("form body", 4 * MB, "larger than 4194304", size -> form("/text", padded("text=", "", size))),
                limit(
                        "form fields",
                        10_000,
                        "more than 10000 fields",
                        count -> form("/text", "text=a" + "&b=c".repeat(count - 1))),
                limit(
                        "JSON nesting",
                        500,
                        "INVALID_INPUT",
                        depth -> rest("/raw", "{\"json\":" + nested(depth - 1) + "}")),
                limit(
                        "digits",
                        1000,
                        "INVALID_INPUT",
                        count -> rest("/number", "{\"number\":" + "9".repeat(count) + "}")),
                limit(
                        "digits in a form",
                        1000,
                        "INVALID_INPUT",
                        count -> form("/number", "number=" + "9".repeat(count))),
                limit("exponent", 1000, "INVALID_INPUT", power -> rest("/number", "{\"number\":1e" + power + "}")),
                limit(
                        "exponent in raw JSON",
                        1000,
                        "INVALID_INPUT",
                        power -> rest("/raw", "{\"json\":[1e" + power + "]}")),
                limit(
                        "dots in a key",
                        32,
                        "ignored",
                        dots -> form("/deepest", "link" + ".next".repeat(dots - 1) + ".text=a")),
                limit("collected items", 100_000, "INTERNAL", count -> rest("/items", "{\"count\":" + count + "}")),
                limit("token", 16_384, "UNAUTHENTICATED", DefaultLimitIT::signIn),
                limit("GraphQL body", 4 * MB, "larger than 4194304", size -> rest("/graphql", graphQlOfSize(size))),
                limit(
                        "GraphQL depth",
                        20,
                        "deeper than the limit of 20",
                        depth -> graphQl("{chain(depth:30)" + "{next".repeat(depth - 2) + "{text" + "}".repeat(depth))),
                limit(
                        "GraphQL fields",
                        2000,
                        "limit of 2000",
                        count -> graphQl(IntStream.range(0, count)
                                .mapToObj(i -> "f" + i + ":one")
                                .collect(Collectors.joining(" ", "{", "}")))),
                limit(
                        "GraphQL document",
                        MB,
                        "characters",
                        size -> graphQl(padded("{text(text:\\\"", "\\\")}", size + 2))),
                limit("GraphQL socket message", 4 * MB, "1009", DefaultLimitIT::graphQlSocket),
                limit("socket message", 512 * KB, "1009", DefaultLimitIT::socketMessage),
                limit(
                        "rooms",
                        100,
                        "at most 100 rooms",
                        count -> lastOf(count, (client, i) -> ask(client, "subscribe", "room", "r" + i))),
                limit(
                        "streams",
                        32,
                        "at most 32 open streams",
                        count -> lastOf(count, (client, i) -> client.call("watch", "{}"))),
                limit(
                        "room name",
                        256,
                        "256",
                        size -> lastOf(1, (client, i) -> ask(client, "subscribe", "room", "r".repeat(size)))),
                limit(
                        "message id",
                        256,
                        "256",
                        size -> lastOf(1, (client, i) -> ask(client, "ping", "id", "i".repeat(size)))),
                limit(
                        "gRPC message",
                        4 * MB,
                        "RESOURCE_EXHAUSTED",
                        size -> grpc("Text", "{'text':'" + "x".repeat(size - 5) + "'}")),
                limit(
                        "protobuf nesting in a result",
                        100,
                        "INTERNAL",
                        depth -> grpc("Chain", "{'depth':" + depth + "}")),
                limit(
                        "event",
                        4 * MB,
                        "4194304",
                        size -> thrownBy(
                                () -> topic().publish(new Measured("x".repeat(size - "{'text':''}".length()))))),
                limit(
                        "event headers",
                        16 * KB,
                        "16384",
                        size -> thrownBy(() -> topic().publish(new Measured(""), Map.of("h", "x".repeat(size - 1))))),
                limit("queued events", 10_000, "full", count -> thrownBy(() -> fillQueue(count, 0))),
                limit("queued megabytes", 64, "full", count -> thrownBy(() -> fillQueue(count, MB - KB))),
                limit("protobuf nesting in a request", 100, "100 messages", DefaultLimitIT::sendChain),
                limit("GraphQL operations on a socket", 100, "100 operations", DefaultLimitIT::operations),
                limit("search text", 200, "200", size -> thrownBy(() -> Filter.search("x".repeat(size), "text"))),
                limit(
                        "entities in memory",
                        100_000,
                        "100000",
                        count -> thrownBy(() -> {
                            Store<Entry, Long> store = Store.inMemory(Entry.class);
                            IntStream.range(0, count).forEach(i -> store.create(new Entry(null)));
                        })));
    }

    private static Arguments limit(String name, int value, String refusal, IntFunction<String> attempt) {
        return Arguments.of(Named.of(name, attempt), value, refusal);
    }

    @ParameterizedTest(name = "{0}: {1}")
    @MethodSource("limits")
    void holdsFromBothSides(IntFunction<String> attempt, int value, String refusal) {
        assertThat(attempt.apply(value)).isEqualTo(OK);
        assertThat(attempt.apply(value + 1)).contains(refusal);
    }

    @ParameterizedTest
    @CsvSource({"100, 100", "101, 100", "1000, 100", "1001, 1"})
    void faultsAreListedUpToTheirLimits(int invalid, int listed) {
        String body = "{\"names\":[" + String.join(",", Collections.nCopies(invalid, "\"\"")) + "]}";
        assertThat(app.http().json("POST", "/names", body).json().path("errors"))
                .hasSize(listed);
    }

    @ParameterizedTest
    @CsvSource({"512, true", "513, false"})
    void grpcMessageOfAnErrorIsCutAbove512Bytes(int size, boolean whole) {
        String message = "x".repeat(size);
        String sent = grpc.call("gauge.v1.Gauge/Refuse", "{'message':'" + message + "'}")
                .status()
                .getDescription();
        assertThat(sent).startsWith("x".repeat(500));
        assertThat(sent.equals(message)).isEqualTo(whole);
    }

    @ParameterizedTest
    @CsvSource({"300, true", "301, false"})
    void pathOfAFaultIsCutAbove300Characters(int size, boolean whole) {
        String key = "k".repeat(size - "counts.".length());
        JsonNode faults = app.http()
                .json("POST", "/counts", "{\"counts\":{\"" + key + "\":\"x\"}}")
                .json()
                .path("errors");
        assertThat(faults).hasSize(1);
        assertThat(faults.has("counts." + key)).isEqualTo(whole);
    }

    @Test
    void workersAndTheirQueueHold2200Calls() {
        CompletableFuture<String> gate = new CompletableFuture<>();
        Mono<String> held = app.bean(Workers.class).run(gate::join);
        CompletableFuture<?> all = Mono.when(Collections.nCopies(2199, held)).toFuture();
        CompletableFuture<String> last = held.toFuture();
        try {
            assertThat(last).isNotDone();
            assertThat(rest("/text", "{\"text\":\"\"}")).contains("too busy");
        } finally {
            gate.complete("open");
        }
        CompletableFuture.allOf(all, last).join();
    }

    private static String padded(String start, String end, int size) {
        return start + "x".repeat(size - start.length() - end.length()) + end;
    }

    private static String nested(int depth) {
        return "[".repeat(depth) + "]".repeat(depth);
    }

    private static String graphQlOfSize(int size) {
        return padded("{\"query\":\"query($t:String!){text(text:$t)}\",\"variables\":{\"t\":\"", "\"}}", size);
    }

    private static String rest(String path, String json) {
        return verdict(app.http().json("POST", path, json));
    }

    private static String form(String path, String fields) {
        return verdict(app.http()
                .send("POST", path, "application/x-www-form-urlencoded", fields.getBytes(StandardCharsets.UTF_8)));
    }

    private static String graphQl(String document) {
        return rest("/graphql", "{\"query\":\"" + document + "\"}");
    }

    private static String verdict(Http.Reply reply) {
        return reply.status() < 300 && !reply.json().has("errors") ? OK : reply.text();
    }

    private static String grpc(String method, String request) {
        Status status = grpc.call("gauge.v1.Gauge/" + method, request).status();
        return status.isOk() ? OK : status.toString();
    }

    private static String graphQlSocket(int size) {
        int envelope = "{'type':'subscribe','id':'1','payload':}".length();
        try (GraphQlSocketClient client = new GraphQlSocketClient(app.port())) {
            client.init("{}");
            try {
                JsonNode answer = client.subscribe(graphQlOfSize(size - envelope));
                return answer.has("errors") ? answer.toString() : OK;
            } catch (CompletionException closed) {
                return String.valueOf(client.awaitClose());
            }
        }
    }

    private static String operations(int count) {
        String subscribe = "{\"type\":\"subscribe\",\"id\":\"idle%d\",\"payload\":{\"query\":\"subscription{idle}\"}}";
        try (GraphQlSocketClient client = new GraphQlSocketClient(app.port())) {
            client.init("{}");
            IntStream.range(1, count).forEach(i -> client.send(subscribe.formatted(i)));
            JsonNode answer = client.subscribe("{\"query\":\"{one}\"}");
            return answer.has("errors") ? answer.toString() : OK;
        }
    }

    /** Protobuf's own JSON parser stops short of this depth. */
    private static String sendChain(int depth) {
        String method = "gauge.v1.Gauge/Measure";
        Message request = grpc.request(method, "{}");
        Descriptors.FieldDescriptor first = request.getDescriptorForType().findFieldByName("link");
        Message link = DynamicMessage.getDefaultInstance(first.getMessageType());
        for (int i = 1; i < depth; i++) {
            link = link.newBuilderForType()
                    .setField(first.getMessageType().findFieldByName("next"), link)
                    .build();
        }
        Status status = grpc.start(
                        method,
                        CallOptions.DEFAULT,
                        List.of(request.toBuilder().setField(first, link).build()))
                .finish()
                .status();
        return status.isOk() ? OK : status.toString();
    }

    /** Dead letters keep their places. */
    private static void fillQueue(int count, int size) {
        Subscriptions subscriptions = app.bean(Subscriptions.class);
        AtomicInteger discarded = new AtomicInteger();
        int sent = 0;
        try {
            for (; sent < count; sent++) {
                app.bean(Gauge.class).unwanted.publish(new Unwanted("x".repeat(size)));
            }
        } finally {
            int held = sent;
            await().until(() -> discarded.addAndGet(subscriptions.discardAll("unwanted", "reject")) == held);
        }
    }

    private static String socketMessage(int size) {
        try (SocketClient client = SocketClient.connect(app.port(), "/ws")) {
            client.send(padded("{\"type\":\"text\",\"id\":1,\"data\":{\"text\":\"", "\"}}", size));
            return size > 512 * KB ? client.awaitClose().toString() : verdict(client.next());
        }
    }

    private static String signIn(int size) {
        return lastOf(1, (client, i) -> ask(client, "authenticate", "token", "t".repeat(size)));
    }

    private static JsonNode ask(SocketClient client, String type, String key, String value) {
        client.send("{\"type\":\"%s\",\"%s\":\"%s\"}".formatted(type, key, value));
        return client.next();
    }

    private static String lastOf(int count, BiFunction<SocketClient, Integer, JsonNode> exchange) {
        try (SocketClient client = SocketClient.connect(app.port(), "/ws")) {
            JsonNode last = null;
            for (int i = 0; i < count; i++) {
                last = exchange.apply(client, i);
            }
            return verdict(last);
        }
    }

    private static String verdict(JsonNode frame) {
        return frame.path("type").asString().equals("error") ? frame.toString() : OK;
    }

    private static String thrownBy(Runnable attempt) {
        try {
            attempt.run();
            return OK;
        } catch (NexusException refusal) {
            return refusal.getMessage();
        }
    }

    private static Topic<Measured> topic() {
        return app.bean(Gauge.class).topic;
    }

    @AsTopic("measured")
    record Measured(String text) {}

    @AsTopic("unwanted")
    record Unwanted(String text) {}

    record Entry(Long id) {}

    record Link(@Nullable String text, @Nullable Link next) {}

    @NexusModule("gauge")
    static class Gauge {

        final Topic<Measured> topic;
        final Topic<Unwanted> unwanted;

        Gauge(Topic<Measured> topic, Topic<Unwanted> unwanted) {
            this.unwanted = unwanted;
            this.topic = topic;
        }

        @Bean
        static RoomGuard anyRoom() {
            return (session, room) -> true;
        }

        @Bean
        static IdentityResolver anyToken() {
            return token -> Mono.just(Identity.of("someone", List.of()));
        }

        @AsRest("POST /text")
        @AsQuery
        @AsWs(path = "/ws", type = "text")
        @AsGrpc
        public int text(String text) {
            return text.length();
        }

        @NonBlocking
        @AsQuery
        public int one() {
            return 1;
        }

        @AsRest("POST /raw")
        public int raw(@Arg("json") JsonNode json) {
            return json.size();
        }

        @AsRest("POST /number")
        public int number(BigDecimal number) {
            return number.signum();
        }

        @AsRest("POST /names")
        public int names(@Arg("names") List<@NotBlank String> names) {
            return names.size();
        }

        @AsRest("POST /counts")
        public int counts(@Arg("counts") Map<String, Integer> counts) {
            return counts.size();
        }

        @AsRest("POST /deepest")
        public boolean deepest(@Arg("link") @Nullable Link link) {
            if (link == null) {
                throw NexusException.invalid("The key was ignored");
            }
            return true;
        }

        @AsRest("POST /items")
        public Flux<Integer> items(int count) {
            return Flux.range(0, count);
        }

        @AsQuery
        @AsGrpc
        public Link chain(int depth) {
            return new Link("", depth == 1 ? null : chain(depth - 1));
        }

        @AsGrpc
        public void refuse(String message) {
            throw NexusException.conflict(message);
        }

        @AsWs(path = "/ws", type = "watch")
        @AsSubscription
        public Flux<Integer> watch() {
            return Flux.just(1).concatWith(Flux.never());
        }

        @AsSubscription
        public Flux<Integer> idle() {
            return Flux.never();
        }

        @AsGrpc
        public void measure(@Arg("link") Link link) {}

        @AsSubscriber("reject")
        public void reject(Unwanted event) {
            throw new DeadLetterException("Unwanted");
        }

        @AsSubscriber
        public void hear(Measured event) {}
    }
}
