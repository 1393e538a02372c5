package dev.nexus.transports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.nexus.AsField;
import dev.nexus.AsGrpc;
import dev.nexus.AsMutation;
import dev.nexus.AsQuery;
import dev.nexus.AsRest;
import dev.nexus.AsSse;
import dev.nexus.AsSubscription;
import dev.nexus.AsWs;
import dev.nexus.Call;
import dev.nexus.Identity;
import dev.nexus.Middleware;
import dev.nexus.NexusModule;
import dev.nexus.NonBlocking;
import dev.nexus.ProtoField;
import dev.nexus.Use;
import dev.nexus.auth.AuthRequired;
import dev.nexus.auth.IdentityResolver;
import dev.nexus.auth.TokenExtractor;
import dev.nexus.jobs.AsStartupTask;
import dev.nexus.pubsub.AsSubscriber;
import dev.nexus.pubsub.AsTopic;
import dev.nexus.pubsub.Subscriptions;
import dev.nexus.pubsub.Topic;
import dev.nexus.support.GrpcClient;
import dev.nexus.support.OnBothHosts;
import dev.nexus.support.RunningApp;
import dev.nexus.support.SocketClient;
import dev.nexus.ws.RoomGuard;
import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import lombok.Data;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.annotation.Bean;
import org.springframework.core.annotation.Order;
import org.springframework.core.env.Environment;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;
import tools.jackson.databind.JsonNode;

/** Wherever the application throws an error that Reactor takes for fatal, the caller gets an answer. */
@OnBothHosts
class FatalErrorIT {

    private static final List<String> IN_OPERATORS =
            List.of("assembly", "map", "callable", "scheduled", "delayed", "nested", "future", "foreign", "signalled");

    private static RunningApp app;
    private static GrpcClient grpc;

    @BeforeAll
    static void start() {
        app = RunningApp.start(
                List.of(Probe.class, Around.class, Hooks.class),
                "logging.level.dev.nexus=off",
                "logging.level.reactor.core.Exceptions=off");
        grpc = new GrpcClient(app);
    }

    @AfterAll
    static void stop() {
        grpc.close();
        app.close();
    }

    static Stream<Arguments> table() {
        List<Row> rows = new ArrayList<>();
        IN_OPERATORS.forEach(place -> rows.add(row("reactive", place)));
        for (String place : List.of("body", "validator", "deserializer", "getter")) {
            rows.add(row("reactive", place));
            Stream.of("plain", "quick", "staged")
                    .forEach(kind -> rows.add(row(kind, place).notStreamed()));
        }
        rows.add(row("staged", "stage").notStreamed());
        for (String place : IN_OPERATORS) {
            rows.add(named("middleware, " + place, "wrapped", "none")
                    .withHeaders("X-Before", place)
                    .notStreamed());
        }
        for (String place : List.of("callable", "delayed")) {
            rows.add(named("after middleware, " + place, "wrapped", "none")
                    .withHeaders("X-After", place)
                    .notStreamed());
        }
        return rows.stream().flatMap(row -> row.wires().stream().map(wire -> Arguments.of(row, wire)));
    }

    private static Row row(String operation, String place) {
        return named(operation + ", " + place, operation, place);
    }

    private static Row named(String name, String operation, String place) {
        return Row.of(name, operation, "{'place':'" + place + "'}").selecting("{ text }");
    }

    @ParameterizedTest(name = "{0} over {1}")
    @MethodSource("table")
    void callerGetsAnInternalError(Row row, Wire wire) {
        Outcome outcome = wire.call(app.http(), grpc, row);
        assertThat(outcome.code()).as(outcome.raw()).isEqualTo("INTERNAL");
        assertThat(outcome.raw()).doesNotContain("secret");
    }

    @ParameterizedTest
    @EnumSource
    void sameCallSucceedsWhenNothingThrows(Wire wire) {
        assertThat(wire.call(app.http(), grpc, row("reactive", "none")).raw()).isEqualTo("{\"text\":\"none\"}");
    }

    @ParameterizedTest
    @EnumSource(names = {"REST", "WEBSOCKET", "GRPC"})
    void cyclicResultIsAnInternalError(Wire wire) {
        assertThat(wire.call(app.http(), grpc, Row.of("cycle", "cycle", "{}")).code())
                .isEqualTo("INTERNAL");
    }

    @Test
    void streamFailsAfterTheItemsBeforeTheError() {
        assertThat(app.http().get("/counting", "Accept", "text/event-stream").text())
                .containsSubsequence("data:0", "data:1", "event:error", "INTERNAL");
    }

    @ParameterizedTest
    @FieldSource("IN_OPERATORS")
    void resolverThatThrowsCannotCheckTheCredentials(String place) {
        assertThat(app.http()
                        .get("/private", "Authorization", "Bearer " + place)
                        .status())
                .isEqualTo(503);
    }

    @Test
    void tokenExtractorThatThrowsIsAnInternalError() {
        assertThat(app.http()
                        .get("/private", "X-Extract", "body")
                        .json()
                        .path("code")
                        .asString())
                .isEqualTo("INTERNAL");
    }

    @Test
    void roomGuardThatThrowsRefusesTheRoomAndKeepsTheConnection() {
        try (SocketClient client = SocketClient.connect(app.port(), "/ws")) {
            Stream.concat(IN_OPERATORS.stream(), Stream.of("body")).forEach(room -> {
                client.send("{\"type\":\"subscribe\",\"room\":\"%s\"}".formatted(room));
                assertThat(client.next("error").at("/data/code").asString())
                        .as(room)
                        .isEqualTo("INTERNAL");
            });
        }
    }

    @Test
    void subscriberThatThrowsLeavesADeadLetterWithTheCause() {
        Topic<Happened> topic = app.bean(Probe.class).happenings;
        IN_OPERATORS.forEach(place -> topic.publish(new Happened(place)));
        await().untilAsserted(() -> assertThat(app.bean(Subscriptions.class).deadLetters("happened", "hear", 100))
                .hasSameSizeAs(IN_OPERATORS)
                .allSatisfy(letter -> assertThat(letter.reason()).contains("secret")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"scheduled", "foreign"})
    void startupTaskThatThrowsStopsStartUp(String place) {
        assertThatThrownBy(() -> RunningApp.start(List.of(Task.class), "place=" + place, "logging.level.root=off"))
                .hasRootCauseInstanceOf(Error.class)
                .hasRootCauseMessage("secret");
    }

    @Test
    void batchedFieldServesParentsThatHaveNoHashCode() {
        assertThat(graphQl("{ albums { likes } }").toString())
                .isEqualTo("{\"data\":{\"albums\":[{\"likes\":2},{\"likes\":2},{\"likes\":2}]}}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"hashed", "lookedUp"})
    void batchedFieldThatOverflowsIsAnInternalError(String field) {
        assertThat(graphQl("{ albums { " + field + " } }")
                        .at("/errors/0/extensions/code")
                        .asString())
                .isEqualTo("INTERNAL");
    }

    private static JsonNode graphQl(String document) {
        return app.http()
                .json("POST", "/graphql", "{\"query\":\"" + document + "\"}")
                .json();
    }

    private static String passing(String place, String here) {
        if (place.equals(here)) {
            throw place.length() % 2 == 0 ? new StackOverflowError("secret") : new NoClassDefFoundError("secret");
        }
        return place;
    }

    private static Mono<String> operators(String place) {
        Mono<String> throwing = Mono.fromCallable(() -> passing(place, place));
        Executor later = CompletableFuture.delayedExecutor(20, TimeUnit.MILLISECONDS);
        return switch (passing(place, "assembly")) {
            case "map" -> Mono.just(place).hide().map(same -> passing(same, place));
            case "callable" -> throwing;
            case "scheduled" -> throwing.subscribeOn(Schedulers.boundedElastic());
            case "delayed" -> Mono.delay(Duration.ofMillis(5)).flatMap(tick -> throwing);
            case "nested" -> Mono.delay(Duration.ofMillis(5)).then(throwing.subscribeOn(Schedulers.boundedElastic()));
            case "future" ->
                Mono.fromFuture(CompletableFuture.supplyAsync(() -> place, later))
                        .flatMap(same -> throwing);
            case "foreign" ->
                Mono.<String>create(sink -> later.execute(() -> sink.success(place)))
                        .map(same -> passing(same, place));
            case "signalled" -> Mono.error(new OutOfMemoryError("secret"));
            default -> Mono.just(place);
        };
    }

    @Retention(RetentionPolicy.RUNTIME)
    @Constraint(validatedBy = Checker.class)
    @interface Checked {
        String message() default "";

        Class<?>[] groups() default {};

        Class<? extends Payload>[] payload() default {};
    }

    public static class Checker implements ConstraintValidator<Checked, String> {
        @Override
        public boolean isValid(String place, ConstraintValidatorContext context) {
            return passing(place, "validator") != null;
        }
    }

    record Request(@Checked String place) {
        Request {
            passing(String.valueOf(place), "deserializer");
        }
    }

    record Item(String text) {
        @Override
        public String text() {
            return passing(text, "getter");
        }
    }

    @AsTopic("happened")
    record Happened(String place) {}

    @Data
    public static class Album {
        @ProtoField(1)
        private Song song;
    }

    @Data
    public static class Song {
        @ProtoField(1)
        private Album album;
    }

    @NexusModule("probe")
    static class Probe {

        final Topic<Happened> happenings;

        Probe(Topic<Happened> happenings) {
            this.happenings = happenings;
        }

        @AsRest("POST /plain")
        @AsMutation
        @AsWs(path = "/ws", type = "plain")
        @AsGrpc
        public Item plain(Request request) {
            return new Item(passing(request.place(), "body"));
        }

        @NonBlocking
        @AsRest("POST /quick")
        @AsMutation
        @AsWs(path = "/ws", type = "quick")
        @AsGrpc
        public Item quick(Request request) {
            return plain(request);
        }

        @AsRest("POST /staged")
        @AsMutation
        @AsWs(path = "/ws", type = "staged")
        @AsGrpc
        public CompletionStage<Item> staged(Request request) {
            String place = passing(request.place(), "body");
            return CompletableFuture.supplyAsync(() -> new Item(passing(place, "stage")));
        }

        @AsRest("POST /reactive")
        @AsMutation
        @AsWs(path = "/ws", type = "reactive")
        @AsGrpc
        public Mono<Item> reactive(Request request) {
            return operators(passing(request.place(), "body")).map(Item::new);
        }

        @AsSse("/reactive")
        @AsSubscription("reactive")
        @AsGrpc
        public Flux<Item> reactiveStream(Request request) {
            return reactive(request).flux();
        }

        @Use(Around.class)
        @AsRest("POST /wrapped")
        @AsMutation
        @AsWs(path = "/ws", type = "wrapped")
        @AsGrpc
        public Item wrapped(Request request) {
            return plain(request);
        }

        @AsSse("/counting")
        public Flux<Long> counting() {
            return Flux.interval(Duration.ofMillis(5))
                    .onBackpressureBuffer()
                    .doOnNext(number -> passing("" + number, "2"));
        }

        @AuthRequired
        @AsRest("GET /private")
        public String guarded() {
            return "";
        }

        @AsSubscriber(value = "hear", maxAttempts = 1)
        public Mono<Void> hear(Happened event) {
            return operators(event.place()).then();
        }

        @AsRest("POST /cycle")
        @AsWs(path = "/ws", type = "cycle")
        @AsGrpc
        public Album cycle() {
            Album album = new Album();
            album.setSong(new Song());
            album.getSong().setAlbum(album);
            return album;
        }

        @AsQuery
        public List<Album> albums() {
            Album twice = cycle();
            return List.of(twice, cycle(), twice);
        }

        @AsField
        public Map<Album, Integer> likes(List<Album> albums) {
            IdentityHashMap<Album, Integer> likes = new IdentityHashMap<>();
            albums.forEach(album -> likes.put(album, albums.size()));
            return likes;
        }

        @AsField
        public Map<Album, Integer> hashed(List<Album> albums) {
            return new HashMap<>(likes(albums));
        }

        /** Overflows only once a parent is looked up. */
        @AsField
        public Map<Album, Integer> lookedUp(List<Album> albums) {
            return new HashMap<>(Map.of(new Album(), 1));
        }
    }

    static class Around implements Middleware {
        @Override
        public Mono<Object> around(Call call, Mono<Object> next) {
            String before = call.header("X-Before");
            return before != null
                    ? operators(before).then(next)
                    : next.flatMap(value -> operators(call.header("X-After")).thenReturn(value));
        }
    }

    static class Hooks {
        @Bean
        IdentityResolver resolver() {
            return token -> operators(token).map(id -> Identity.of(id, List.of()));
        }

        @Bean
        TokenExtractor extractor() {
            return request -> {
                passing(String.valueOf(request.getHeaders().getFirst("X-Extract")), "body");
                return TokenExtractor.bearer().extract(request);
            };
        }

        @Bean
        @Order(1)
        RoomGuard blockingGuard() {
            return (session, room) -> passing(room, "body").isEmpty();
        }

        @Bean
        @Order(2)
        RoomGuard reactiveGuard() {
            return RoomGuard.reactive((session, room) -> operators(room).thenReturn(true));
        }
    }

    static class Task {
        private final String place;

        Task(Environment environment) {
            this.place = environment.getProperty("place");
        }

        @AsStartupTask
        public Mono<Void> run() {
            return operators(place).then();
        }
    }
}
