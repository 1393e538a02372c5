package dev.nexus.transports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.google.rpc.ErrorInfo;
import dev.nexus.Arg;
import dev.nexus.AsGrpc;
import dev.nexus.AsQuery;
import dev.nexus.AsRest;
import dev.nexus.AsSubscription;
import dev.nexus.AsWs;
import dev.nexus.ErrorCode;
import dev.nexus.Identity;
import dev.nexus.NexusException;
import dev.nexus.NexusModule;
import dev.nexus.auth.IdentityResolver;
import dev.nexus.pubsub.AsSubscriber;
import dev.nexus.pubsub.AsTopic;
import dev.nexus.pubsub.DeadLetter;
import dev.nexus.pubsub.DeadLetterException;
import dev.nexus.pubsub.Subscriptions;
import dev.nexus.pubsub.Topic;
import dev.nexus.support.GrpcClient;
import dev.nexus.support.OnBothHosts;
import dev.nexus.support.RunningApp;
import dev.nexus.support.SocketClient;
import dev.nexus.trace.internal.TraceBuffer;
import dev.nexus.ws.WsSession;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.annotation.Bean;
import org.springframework.graphql.server.WebSocketGraphQlInterceptor;
import org.springframework.graphql.server.WebSocketSessionInfo;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import tools.jackson.databind.JsonNode;

/** Documented limits of what an application keeps, cuts or lets wait, each at its very value and one beyond. */
@OnBothHosts
class CapacityLimitIT {

    private static RunningApp app;
    private static GrpcClient grpc;
    private static Tank tank;

    @BeforeAll
    static void start() {
        app = RunningApp.start(
                List.of(Tank.class, Ends.class),
                "nexus.auth.cache.ttl=1h",
                "nexus.auth.cache.max-size=3",
                "nexus.graphql.max-operations-per-socket=1",
                "nexus.dashboard.enabled=true",
                "logging.level.dev.nexus=off");
        grpc = new GrpcClient(app);
        tank = app.bean(Tank.class);
    }

    @AfterAll
    static void stop() {
        grpc.close();
        app.close();
    }

    @Test
    void identityCacheKeepsAsManyAsItsSize() {
        assertThat(lookupsFor("a", "b", "c")).isEqualTo(3);
        assertThat(lookupsFor("a", "b", "c")).isZero();

        assertThat(lookupsFor("d")).isEqualTo(1);
        await().until(() -> lookupsFor("a", "b", "c", "d") > 0);
    }

    @ParameterizedTest
    @CsvSource({"5050, 100", "5051, 99"})
    void fewerUnreadableValuesAreListedInALargeArgument(int values, int listed) {
        // The list is a value too.
        String body = "{\"days\":[" + String.join(",", Collections.nCopies(values - 1, "\"x\"")) + "]}";

        JsonNode faults = app.http().json("POST", "/days", body).json().path("errors");

        assertThat(faults).hasSize(listed);
    }

    @Test
    void graphQlDocumentMayHave15000Tokens() {
        assertThat(queryOfTokens(15_000)).hasToString("{\"data\":{\"numbers\":14990}}");
        assertThat(queryOfTokens(15_001).path("errors").toString()).containsPattern("15,?000");
    }

    @ParameterizedTest
    @ValueSource(ints = {100, 101})
    void graphQlListsUpTo100FaultsOfAVariable(int count) {
        String request = "{'query':'query($n:[Int!]!){numbers(numbers:$n)}','variables':{'n':[%s]}}"
                .formatted(String.join(",", Collections.nCopies(count, "'x'")));

        JsonNode answer =
                app.http().json("POST", "/graphql", request.replace('\'', '"')).json();

        assertThat(answer.at("/errors/0/extensions/errors"))
                .as("faults in %s", answer)
                .hasSize(100);
    }

    @Test
    void graphQlSocketHolds512UnreadReplies() {
        try (StalledClient client = new StalledClient()) {
            client.ping(512);

            client.socket.request(Long.MAX_VALUE);

            await().until(() -> client.pongs.get() == 512);
            assertThat(client.closed).isNotDone();
        }
    }

    @Test
    void oneReplyMoreClosesIt() {
        try (StalledClient client = new StalledClient()) {
            client.ping(513);

            client.socket.request(Long.MAX_VALUE);

            assertThat(client.closed).succeedsWithin(Duration.ofSeconds(20)).isEqualTo(1008);
        }
    }

    @ParameterizedTest
    @CsvSource({"3000, 6", "3001, 5"})
    void grpcFaultsShare3000Bytes(int bytes, int listed) {
        assertThat(grpc.call("tank.v1.Tank/Faults", "{'bytes':" + bytes + "}").faults())
                .hasSize(listed);
    }

    @ParameterizedTest
    @CsvSource({"3000, details", "3001, detailsOmitted"})
    void grpcDetailsMayHave3000Bytes(int bytes, String key) {
        GrpcClient.Reply reply = grpc.call("tank.v1.Tank/Details", "{'bytes':" + bytes + "}");

        ErrorInfo info = reply.detail(ErrorInfo.getDefaultInstance());

        assertThat(info.getMetadataMap()).containsOnlyKeys("traceId", "reason", key);
    }

    @ParameterizedTest
    @CsvSource({
        "0000-12-31T23:59:59.999999999Z, INTERNAL",
        "0001-01-01T00:00:00Z, OK",
        "9999-12-31T23:59:59.999999999Z, OK",
        "+10000-01-01T00:00:00Z, INTERNAL"
    })
    void grpcResultHoldsTheYears1To9999(String time, String code) {
        assertThat(grpc.call("tank.v1.Tank/Time", "{'text':'" + time + "'}")
                        .status()
                        .getCode())
                .hasToString(code);
    }

    @ParameterizedTest
    @CsvSource({"256, NOT_FOUND", "257, INVALID_INPUT"})
    void typeOfAFrameMayHave256Characters(int size, String code) {
        try (SocketClient client = connect()) {
            assertThat(client.call("t".repeat(size), "{}").at("/data/code").asString())
                    .isEqualTo(code);
        }
    }

    @ParameterizedTest
    @CsvSource({"256, result", "257, error"})
    void roomThatAHandlerJoinsMayHave256Characters(int size, String answer) {
        try (SocketClient client = connect()) {
            JsonNode reply = client.call("enter", "{\"room\":\"" + "r".repeat(size) + "\"}");

            assertThat(reply.path("type").asString()).isEqualTo(answer);
        }
    }

    @Test
    void closeReasonMayHave123Bytes() {
        String longest = "é".repeat(61) + "x";
        try (SocketClient client = connect()) {
            assertThat(client.call("dismiss", "{\"reason\":\"" + longest + "x\"}")
                            .at("/data/code")
                            .asString())
                    .isEqualTo("INTERNAL");

            client.start("dismiss", "{\"reason\":\"" + longest + "\"}");
            assertThat(client.awaitClose()).isEqualTo(new SocketClient.Closed(4000, longest));
        }
    }

    @Test
    void fifthRefusedTokenClosesTheSocket() {
        String refused = "{\"type\":\"authenticate\",\"token\":\"unknown\"}";
        try (SocketClient client = connect()) {
            for (int i = 0; i < 4; i++) {
                client.send(refused);
                client.next("error");
            }
            client.expectNothing();

            client.send(refused);
            assertThat(client.awaitClose().code()).isEqualTo(4401);
        }
    }

    @Test
    void streamIsAskedFor32ItemsAhead() {
        try (SocketClient client = connect()) {
            client.start("silence", "{}");

            await().until(() -> tank.demand.get() > 0);
            client.expectNothing();
            assertThat(tank.demand).hasValue(32);
        }
    }

    @ParameterizedTest
    @CsvSource({"1000, ''", "1001, ' (truncated)...'"})
    void reasonOfADeadLetterKeeps1000Characters(int size, String mark) {
        assertThat(deadLetters(1, "x".repeat(size)).get(0).reason()).isEqualTo("x".repeat(1000) + mark);
    }

    @ParameterizedTest
    @ValueSource(ints = {50, 51})
    void dashboardListsTheOldest50DeadLetters(int count) {
        deadLetters(count, "No");

        assertThat(app.http().get("/__nexus/topics/spilt/reject").json().findValues("attempts"))
                .hasSize(50);
    }

    @Test
    void dashboardListsTheLatest100RejectionsAnd100Traces() {
        String oldest = reject();
        IntStream.range(1, 100).forEach(i -> reject());
        assertThat(listedTraceIds())
                .allSatisfy(ids -> assertThat(ids).hasSize(100).contains(oldest));

        reject();
        assertThat(listedTraceIds())
                .allSatisfy(ids -> assertThat(ids).hasSize(100).doesNotContain(oldest));
    }

    /** Returns the trace id of a refused call, once that is recorded. */
    private static String reject() {
        String id = app.http().get("/refuse").json().path("traceId").asString();
        await().pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(5))
                .until(() -> !app.bean(TraceBuffer.class).segmentsOf(id).isEmpty());
        return id;
    }

    private static List<List<String>> listedTraceIds() {
        return Stream.of("/__nexus/auth", "/__nexus/traces?q=refuse")
                .map(path -> app.http().get(path).json().findValuesAsString("traceId"))
                .toList();
    }

    private static List<DeadLetter> deadLetters(int count, String reason) {
        Subscriptions subscriptions = app.bean(Subscriptions.class);
        subscriptions.discardAll("spilt", "reject");
        IntStream.range(0, count).forEach(i -> tank.spilt.publish(new Spilt(reason)));
        return await().until(() -> subscriptions.deadLetters("spilt", "reject", count), all -> all.size() == count);
    }

    private static int lookupsFor(String... tokens) {
        int before = Tank.LOOKUPS.get();
        for (String token : tokens) {
            assertThat(app.http().get("/me", "Authorization", "Bearer " + token).text())
                    .contains(token);
        }
        return Tank.LOOKUPS.get() - before;
    }

    /** Nine tokens stand around the numbers, and the end of the document counts as a tenth. */
    private static JsonNode queryOfTokens(int count) {
        String document = "{numbers(numbers:[" + "1 ".repeat(count - 10) + "])}";
        return app.http()
                .json("POST", "/graphql", "{\"query\":\"" + document + "\"}")
                .json();
    }

    private static SocketClient connect() {
        return SocketClient.connect(app.port(), "/ws");
    }

    /** A graphql-ws client that has read nothing of an endless subscription, so that the server can write no more. */
    private static final class StalledClient implements WebSocket.Listener, AutoCloseable {

        final AtomicInteger pongs = new AtomicInteger();
        final CompletableFuture<Integer> closed = new CompletableFuture<>();
        final WebSocket socket;

        private final String name = UUID.randomUUID().toString();
        private final StringBuilder text = new StringBuilder();

        StalledClient() {
            socket = HttpClient.newHttpClient()
                    .newWebSocketBuilder()
                    .subprotocols("graphql-transport-ws")
                    .buildAsync(URI.create("ws://127.0.0.1:" + app.port() + "/graphql"), this)
                    .join();
            int earlier = tank.poured.get();
            send("{'type':'connection_init','payload':{'name':'" + name + "'}}");
            send("{'type':'subscribe','id':'1','payload':{'query':'subscription{pour}'}}");
            await().atMost(Duration.ofMinutes(1)).until(() -> tank.poured.get() > earlier);
            await().atMost(Duration.ofMinutes(1)).during(Duration.ofSeconds(1)).until(standsStill());
        }

        private static Callable<Boolean> standsStill() {
            AtomicInteger before = new AtomicInteger();
            return () -> before.getAndSet(tank.poured.get()) == tank.poured.get();
        }

        /** Returns once the server has taken them all, or has given up on this client. */
        void ping(int count) {
            IntStream.range(0, count).forEach(i -> send("{'type':'ping'}"));
            send("{'type':'complete','id':'" + name + "'}");
            await().until(() -> app.bean(Ends.class).names.contains(name));
        }

        private void send(String json) {
            socket.sendText(json.replace('\'', '"'), true).join();
        }

        @Override
        public void onOpen(WebSocket source) {}

        @Override
        public @Nullable CompletionStage<?> onText(WebSocket source, CharSequence part, boolean last) {
            text.append(part);
            if (last) {
                if (text.indexOf("pong") >= 0) {
                    pongs.incrementAndGet();
                }
                text.setLength(0);
            }
            return null;
        }

        @Override
        public @Nullable CompletionStage<?> onClose(WebSocket source, int code, String reason) {
            closed.complete(code);
            return null;
        }

        @Override
        public void close() {
            socket.abort();
        }
    }

    static class Ends implements WebSocketGraphQlInterceptor {

        final Set<Object> names = ConcurrentHashMap.newKeySet();

        @Override
        public Mono<Void> handleCancelledSubscription(WebSocketSessionInfo session, String id) {
            return Mono.fromRunnable(() -> names.add(id));
        }

        @Override
        public void handleConnectionClosed(WebSocketSessionInfo session, int code, Map<String, Object> payload) {
            names.addAll(payload.values());
        }
    }

    @AsTopic("spilt")
    record Spilt(String reason) {}

    public static class Overflow extends NexusException {

        private static final long serialVersionUID = 1L;

        private final String text;

        Overflow(String text) {
            super(ErrorCode.CONFLICT, "Too much");
            this.text = text;
        }

        public String getText() {
            return text;
        }
    }

    @NexusModule("tank")
    static class Tank {

        static final AtomicInteger LOOKUPS = new AtomicInteger();

        final AtomicLong demand = new AtomicLong();
        final AtomicInteger poured = new AtomicInteger();
        final Topic<Spilt> spilt;

        Tank(Topic<Spilt> spilt) {
            this.spilt = spilt;
        }

        @Bean
        static IdentityResolver tokens() {
            return token -> {
                LOOKUPS.incrementAndGet();
                return token.equals("unknown") ? Mono.empty() : Mono.just(Identity.of(token));
            };
        }

        @AsRest("GET /me")
        public String me(Identity caller) {
            return caller.id();
        }

        @AsRest("GET /refuse")
        public void refuse() {
            throw NexusException.forbidden("No");
        }

        @AsRest("POST /days")
        public int days(@Arg("days") List<LocalDate> days) {
            return days.size();
        }

        @AsQuery
        public int numbers(@Arg("numbers") List<Integer> numbers) {
            return numbers.size();
        }

        @AsSubscription
        public Flux<String> pour() {
            return Mono.just("x".repeat(16_000)).repeat().doOnNext(item -> poured.incrementAndGet());
        }

        /** Each of the six faults takes nine bytes besides its message. */
        @AsGrpc
        public void faults(int bytes) {
            Map<String, List<String>> faults = new TreeMap<>();
            Stream.of("a", "b", "c", "d", "e").forEach(path -> faults.put(path, List.of("x".repeat(500 - 9))));
            faults.put("f", List.of("x".repeat(bytes - 5 * 500 - 9)));
            throw NexusException.invalid("Wrong", faults);
        }

        @AsGrpc
        public void details(int bytes) throws Overflow {
            throw new Overflow("x".repeat(bytes - "{'text':''}".length()));
        }

        @AsGrpc
        public Instant time(String text) {
            return Instant.parse(text);
        }

        @AsWs(path = "/ws", type = "enter")
        public void enter(String room, WsSession session) {
            session.joinRoom(room);
        }

        @AsWs(path = "/ws", type = "dismiss")
        public void dismiss(String reason, WsSession session) {
            session.close(4000, reason);
        }

        @AsWs(path = "/ws", type = "silence")
        public Flux<String> silence() {
            return Flux.<String>never().doOnRequest(demand::addAndGet);
        }

        @AsSubscriber("reject")
        public void reject(Spilt event) {
            throw new DeadLetterException(event.reason());
        }
    }
}
