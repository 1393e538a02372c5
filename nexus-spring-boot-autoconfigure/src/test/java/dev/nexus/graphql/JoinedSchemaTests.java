package dev.nexus.graphql;

import static dev.nexus.graphql.GraphQlClient.body;
import static dev.nexus.graphql.GraphQlClient.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nexus.AsField;
import dev.nexus.AsMutation;
import dev.nexus.AsQuery;
import dev.nexus.AsSubscription;
import dev.nexus.NexusModule;
import dev.nexus.support.OnBothHosts;
import dev.nexus.support.RunningApp;
import graphql.scalars.ExtendedScalars;
import io.micrometer.core.instrument.MeterRegistry;
import java.net.http.HttpResponse;
import java.net.http.WebSocketHandshakeException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import net.jqwik.api.state.Chain;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.graphql.data.method.annotation.Argument;
import org.springframework.graphql.data.method.annotation.QueryMapping;
import org.springframework.graphql.execution.RuntimeWiringConfigurer;
import org.springframework.graphql.server.WebGraphQlRequest;
import org.springframework.graphql.server.WebGraphQlResponse;
import org.springframework.graphql.server.WebSocketGraphQlInterceptor;
import org.springframework.graphql.server.WebSocketSessionInfo;
import org.springframework.stereotype.Controller;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.util.context.Context;

/** An application with a schema and controllers of its own, a module path and a route prefix. */
@OnBothHosts
class JoinedSchemaTests {

    @AutoClose
    private static final RunningApp app = RunningApp.start(
            List.of(Application.class),
            "nexus.server.route-prefix=/api",
            "spring.graphql.schema.locations=classpath:joined-graphql/",
            "spring.graphql.schema.printer.enabled=true",
            "spring.graphql.graphiql.enabled=true",
            "spring.graphql.cors.allowed-origins=https://friend.example");

    private final int port = app.port();
    private final MeterRegistry meters = app.bean(MeterRegistry.class);

    private GraphQlClient at(String path) {
        return new GraphQlClient(port, path);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/api/graphql", "/graphql"})
    void oneQueryReachesControllersAndHandlers(String path) {
        assertThat(at(path).data("{ books { title shelf } mascot { name } adopt(name: \"Owl\") { name } }"))
                .isEqualTo(json("{books: [{title: 'Emma', shelf: 'E'}], mascot: {name: 'Cat'}, adopt: {name: 'Owl'}}"));
    }

    @Test
    void aMissingRootTypeIsAdded() {
        assertThat(at("/api/graphql").data("mutation { lend }")).isEqualTo(json("{lend: true}"));
    }

    @Test
    void aSharedScalarKeepsTheFormOfEachSide() {
        String time = "\"2026-01-31T09:30:00.123456Z\"";

        assertThat(at("/api/graphql").data("{ opening(after: " + time + ") due(from: " + time + ") }"))
                .isEqualTo(json("{opening: '2026-01-31T10:30:00.123Z', due: '2026-01-31T09:31:00.123456Z'}"));
    }

    @Test
    void theDefaultLimitsSpareTheApplicationsOwnFields() {
        assertThat(at("/api/graphql")
                        .data("{ books {" + " sequel {".repeat(30) + " title" + " }".repeat(32))
                        .has("books"))
                .isTrue();
        assertThat(at("/api/graphql")
                        .error("{ adopt(name: \"\") {" + " rival {".repeat(30) + " name" + " }".repeat(32))
                        .at("/extensions/code")
                        .asString())
                .isEqualTo("TOO_LARGE");
    }

    @Test
    void controllersAreObservedAsFetchersAndHandlersAreNot() {
        at("/api/graphql").data("{ books { title } adopt(name: \"Owl\") { name } }");

        assertThat(meters.get("graphql.request").timers()).isNotEmpty();
        assertThat(meters.get("graphql.datafetcher").timers())
                .extracting(timer -> timer.getId().getTag("graphql.field.name"))
                .contains("books")
                .doesNotContain("adopt", "name");
    }

    @Test
    void aModuleHasASchemaOfItsOwn() {
        assertThat(at("/api/graphql/schema").get().body()).contains("adopt").doesNotContain("reader");
        assertThat(at("/api/staff/graphql/schema").get().body())
                .contains("reader")
                .doesNotContain("adopt", "books");
    }

    @Test
    void aModuleHasTheApplicationsInterceptorsAndCors() {
        HttpResponse<String> response =
                at("/api/staff/graphql").post(body("{ reader }", "{}"), "Origin", "https://friend.example");

        assertThat(json(response.body())).isEqualTo(json("{data: {reader: 'Ann'}}"));
        assertThat(response.headers().firstValue("X-Intercepted")).hasValue("yes");
        assertThat(response.headers().firstValue("Access-Control-Allow-Origin")).hasValue("https://friend.example");
        assertThat(at("/api/staff/graphql")
                        .post(body("{ reader }", "{}"), "Origin", "https://foe.example")
                        .statusCode())
                .isEqualTo(403);
    }

    @Test
    void onlyASchemaWithASubscriptionHasASocket() {
        try (GraphQlSocketClient socket =
                new GraphQlSocketClient(port, "/api/staff/graphql", "Origin", "https://friend.example")) {
            socket.send("{\"type\":\"connection_init\",\"payload\":{\"name\":\"Bo\"}}");
            socket.subscribe("1", "subscription { shifts }");

            assertThat(socket.next("connection_ack")).isEqualTo(json("{name: 'Bo'}"));
            assertThat(socket.next("next")).isEqualTo(json("{data: {shifts: 'Ann'}}"));
        }
        assertThatThrownBy(() -> new GraphQlSocketClient(port, "/api/graphql"))
                .hasCauseInstanceOf(WebSocketHandshakeException.class);
    }

    @Test
    void graphiQlOpensEachSchema() {
        assertThat(at("/api/graphiql").get().headers().firstValue("Location").orElseThrow())
                .endsWith("?path=/api/graphql");
        assertThat(at("/api/graphiql?path=/api/staff/graphql&wsPath=/api/staff/graphql")
                        .get()
                        .body())
                .contains("GraphiQL");
        assertThat(at("/api/graphiql?path=/elsewhere").get().statusCode()).isEqualTo(400);
    }

    record Book(String title, @Nullable Book sequel) {}

    record Mascot(String name, @Nullable Mascot rival) {}

    @Controller
    static class LibraryController {

        @QueryMapping
        List<Book> books() {
            return List.of(new Book("Emma", null));
        }

        @QueryMapping
        OffsetDateTime opening(@Argument OffsetDateTime after) {
            return after.plusHours(1);
        }

        @QueryMapping
        Mascot mascot() {
            return new Mascot("Cat", null);
        }
    }

    static class Desk {

        @AsQuery
        Mascot adopt(String name) {
            return new Mascot(name, null);
        }

        @AsQuery
        Instant due(Instant from) {
            return from.plusSeconds(60);
        }

        @AsField
        String shelf(Book book) {
            return book.title().substring(0, 1);
        }

        @AsMutation
        void lend() {}
    }

    @NexusModule(value = "staff", path = "/staff")
    static class Staff {

        @AsQuery
        Mono<String> reader() {
            return Mono.deferContextual(context -> Mono.just(context.get("reader")));
        }

        @AsSubscription
        Flux<String> shifts() {
            return reader().flux();
        }
    }

    static class Interceptor implements WebSocketGraphQlInterceptor {

        @Override
        public Mono<WebGraphQlResponse> intercept(WebGraphQlRequest request, Chain chain) {
            return chain.next(request)
                    .doOnNext(response -> response.getResponseHeaders().add("X-Intercepted", "yes"))
                    .contextWrite(Context.of("reader", "Ann"));
        }

        @Override
        public Mono<Object> handleConnectionInitialization(WebSocketSessionInfo socket, Map<String, Object> payload) {
            return Mono.just(payload);
        }
    }

    @Configuration(proxyBeanMethods = false)
    @Import({LibraryController.class, Desk.class, Staff.class, Interceptor.class})
    static class Application {

        @Bean
        RuntimeWiringConfigurer scalars() {
            return wiring -> wiring.scalar(ExtendedScalars.DateTime);
        }
    }
}
