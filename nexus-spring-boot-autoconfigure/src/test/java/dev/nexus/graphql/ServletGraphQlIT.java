package dev.nexus.graphql;

import static dev.nexus.graphql.GraphQlClient.body;
import static dev.nexus.graphql.GraphQlClient.json;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nexus.AsQuery;
import dev.nexus.AsSubscription;
import dev.nexus.Call;
import dev.nexus.support.Http;
import dev.nexus.support.RunningApp;
import dev.nexus.support.TestHost;
import io.micrometer.context.ContextSnapshotFactory;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.boot.graphql.autoconfigure.GraphQlSourceBuilderCustomizer;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.graphql.data.method.annotation.QueryMapping;
import org.springframework.graphql.server.WebGraphQlHandler;
import org.springframework.graphql.server.WebGraphQlInterceptor;
import org.springframework.graphql.server.WebGraphQlRequest;
import org.springframework.graphql.server.WebGraphQlResponse;
import org.springframework.graphql.server.WebSocketGraphQlInterceptor;
import org.springframework.graphql.server.webmvc.GraphQlHttpHandler;
import org.springframework.stereotype.Controller;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** What a Spring MVC application expects of its GraphQL endpoint. */
class ServletGraphQlIT {

    private static final ThreadLocal<String> TENANT = new ThreadLocal<>();

    private static RunningApp start(Class<?>... more) {
        return RunningApp.start(
                Stream.concat(Stream.of(Tenants.class, Fields.class, Existing.class), Stream.of(more))
                        .toList(),
                TestHost.SERVLET.property(),
                "server.servlet.context-path=/app",
                "spring.graphql.graphiql.enabled=true");
    }

    @Test
    void fieldsControllersAndInterceptorsStayOnTheRequestsThread() {
        try (RunningApp app = start()) {
            Http.Reply reply = app.http().json("POST", "/app/graphql", body("{ tenant existing }", "{}"));

            assertThat(reply.json().path("data")).isEqualTo(json("{tenant: 'acme', existing: 'acme'}"));
            assertThat(reply.header("X-Tenant")).isEqualTo("acme");
            assertThat(app.bean(Tenants.class).dispatches).containsExactly(DispatcherType.REQUEST);

            assertThat(new GraphQlClient(app.port(), "/app/graphql").data("{ later }"))
                    .isEqualTo(json("{later: '127.0.0.1'}"));
            assertThat(app.bean(Tenants.class).dispatches).contains(DispatcherType.ASYNC);

            assertThat(app.http().get("/app/graphiql").header("Location")).contains("?path=/app/graphql");
            assertThat(app.http().get("/app/graphiql?path=/app/graphql").status())
                    .isEqualTo(200);
            assertThat(app.http().get("/app/graphiql?path=//other.example").status())
                    .isEqualTo(400);
        }
    }

    @Test
    void theApplicationsOwnHandlerStaysInChargeAndFieldsKnowTheCaller() {
        try (RunningApp app = start(OwnHandler.class)) {
            Http.Reply reply = app.http().json("POST", "/app/graphql", body("{ tenant later }", "{}"));

            assertThat(reply.json().path("data")).isEqualTo(json("{tenant: 'acme', later: '127.0.0.1'}"));
            assertThat(reply.header("X-Own")).isEqualTo("yes");
            assertThat(new GraphQlClient(app.port(), "/app/graphql").data("{ tenant }"))
                    .isEqualTo(json("{tenant: 'acme'}"));
            assertThat(app.http()
                            .json(
                                    "POST",
                                    "/app/graphql",
                                    body("subscription { addresses }", "{}"),
                                    "Accept",
                                    "text/event-stream")
                            .text())
                    .contains("{\"addresses\":\"127.0.0.1\"}", "event:complete");
        }
    }

    static class Fields {

        @AsQuery
        String tenant() {
            return TENANT.get();
        }

        @AsQuery
        Mono<String> later(Call call) {
            return Mono.delay(Duration.ofMillis(200)).map(tick -> call.clientIp());
        }

        @AsSubscription
        Flux<String> addresses(Call call) {
            return later(call).flux();
        }
    }

    @Controller
    static class Existing {

        @QueryMapping
        String existing() {
            return TENANT.get();
        }
    }

    static class Tenants {

        final Queue<DispatcherType> dispatches = new ConcurrentLinkedQueue<>();

        @Bean
        FilterRegistrationBean<Filter> tenantFilter() {
            FilterRegistrationBean<Filter> filter = new FilterRegistrationBean<>((request, response, chain) -> {
                dispatches.add(request.getDispatcherType());
                TENANT.set("acme");
                try {
                    chain.doFilter(request, response);
                } finally {
                    TENANT.remove();
                }
            });
            filter.setDispatcherTypes(DispatcherType.REQUEST, DispatcherType.ASYNC);
            return filter;
        }

        @Bean
        WebGraphQlInterceptor tenantHeader() {
            return (request, chain) -> {
                String tenant = TENANT.get();
                return chain.next(request)
                        .doOnNext(response -> response.getResponseHeaders().set("X-Tenant", tenant));
            };
        }

        @Bean
        GraphQlSourceBuilderCustomizer existingSchema() {
            return source -> source.schemaResources(
                    new ByteArrayResource("type Query { existing: String }".getBytes(StandardCharsets.UTF_8)));
        }
    }

    static class OwnHandler {

        @Bean
        GraphQlHttpHandler ownHttpHandler(WebGraphQlHandler handler) {
            return GraphQlHttpHandler.builder(new WebGraphQlHandler() {
                        @Override
                        public Mono<WebGraphQlResponse> handleRequest(WebGraphQlRequest request) {
                            return handler.handleRequest(request)
                                    .doOnNext(response ->
                                            response.getResponseHeaders().set("X-Own", "yes"));
                        }

                        @Override
                        public WebSocketGraphQlInterceptor getWebSocketInterceptor() {
                            return handler.getWebSocketInterceptor();
                        }

                        @Override
                        public ContextSnapshotFactory contextSnapshotFactory() {
                            return handler.contextSnapshotFactory();
                        }
                    })
                    .build();
        }
    }
}
