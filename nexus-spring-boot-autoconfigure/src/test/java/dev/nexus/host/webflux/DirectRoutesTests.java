package dev.nexus.host.webflux;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nexus.AsQuery;
import dev.nexus.AsRest;
import dev.nexus.NonBlocking;
import dev.nexus.support.RunningApp;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.context.annotation.Bean;
import org.springframework.core.Ordered;
import org.springframework.graphql.server.WebGraphQlInterceptor;
import org.springframework.http.HttpStatus;
import org.springframework.http.server.reactive.HttpHandler;
import org.springframework.mock.http.server.reactive.MockServerHttpRequest;
import org.springframework.mock.http.server.reactive.MockServerHttpResponse;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.reactive.handler.SimpleUrlHandlerMapping;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.server.WebFilter;
import org.springframework.web.server.WebHandler;
import org.springframework.web.server.adapter.WebHttpHandlerBuilder;
import reactor.core.publisher.Mono;

class DirectRoutesTests {

    public static class Notes {
        @AsRest("GET /way")
        @AsQuery
        @NonBlocking
        public String way() {
            return StackWalker.getInstance()
                            .walk(frames -> frames.anyMatch(
                                    frame -> frame.getClassName().contains("ConcatMap")))
                    ? "dispatched"
                    : "direct";
        }
    }

    @RestControllerAdvice
    public static class Advised {
        @Bean
        WebGraphQlInterceptor failing() {
            return (request, chain) -> Mono.error(new ArithmeticException());
        }

        @ExceptionHandler
        String handle(ArithmeticException thrown) {
            return "advised";
        }
    }

    public static class EarlierMapping {
        @Bean
        SimpleUrlHandlerMapping earlier() {
            WebHandler teapot =
                    exchange -> Mono.fromRunnable(() -> exchange.getResponse().setRawStatusCode(418));
            return new SimpleUrlHandlerMapping(Map.of("/way", teapot), Ordered.HIGHEST_PRECEDENCE);
        }
    }

    @Test
    void routeSkipsTheDispatcherButItsFailureStillReachesTheApplicationsAdvice() {
        try (RunningApp app = RunningApp.start(List.of(Notes.class, Advised.class))) {
            assertThat(app.http().get("/way").json().asString()).isEqualTo("direct");
            assertThat(app.http()
                            .json("POST", "/graphql", "{\"query\":\"{ way }\"}")
                            .text())
                    .isEqualTo("advised");
        }
    }

    @Test
    void filterThatComesLaterIsNotSkipped() {
        try (RunningApp app = RunningApp.start(List.of(Notes.class))) {
            WebFilter refusing = (exchange, chain) -> Mono.error(new ResponseStatusException(HttpStatus.CONFLICT));
            HttpHandler handler = WebHttpHandlerBuilder.applicationContext(app.context())
                    .filter(new DirectRoutes(app.bean(RouteMapping.class)), refusing)
                    .build();
            MockServerHttpResponse response = new MockServerHttpResponse();

            handler.handle(MockServerHttpRequest.get("/way").build(), response).block();

            assertThat(response.getStatusCode()).isEqualTo(HttpStatus.CONFLICT);
        }
    }

    @Test
    void mappingThatComesEarlierIsAskedFirst() {
        try (RunningApp app = RunningApp.start(List.of(Notes.class, EarlierMapping.class))) {
            assertThat(app.http().get("/way").status()).isEqualTo(418);
        }
    }

    @Test
    void corsRulesLeaveTheRequestToTheDispatcher() {
        try (RunningApp app =
                RunningApp.start(List.of(Notes.class), "nexus.cors.allowed-origins=https://shop.example")) {
            assertThat(app.http().get("/way").json().asString()).isEqualTo("dispatched");
        }
    }
}
