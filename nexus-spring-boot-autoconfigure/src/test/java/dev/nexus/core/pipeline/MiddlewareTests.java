package dev.nexus.core.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nexus.AsRest;
import dev.nexus.AsSse;
import dev.nexus.Call;
import dev.nexus.Middleware;
import dev.nexus.Use;
import dev.nexus.core.catalog.Catalog;
import dev.nexus.support.Http;
import dev.nexus.support.RunningApp;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.core.annotation.Order;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

class MiddlewareTests {

    abstract static class Tagging implements Middleware {

        @Override
        public Mono<Object> around(Call call, Mono<Object> next) {
            String name = getClass().getSimpleName();
            call.responseHeaders().add("X-Seen", name);
            return next.map(value -> value instanceof Flux<?> items
                    ? items.map(item -> name + "(" + item + ")")
                    : name + "(" + value + ")");
        }
    }

    @Middleware.AppWide
    @Order(2)
    static class Audit extends Tagging {}

    @Middleware.AppWide
    @Order(1)
    static class Zone extends Tagging {}

    static class OnClass extends Tagging {}

    static class OnMethod extends Tagging {}

    static class Unused extends Tagging {}

    static class Shortcut implements Middleware {

        @Override
        public Mono<Object> around(Call call, Mono<Object> next) {
            call.status(203);
            return Mono.just("cached");
        }
    }

    @Use(OnClass.class)
    static class Handlers {

        @Use({OnMethod.class, Zone.class})
        @AsRest("GET /wrapped")
        public String wrapped(int number) {
            return "x";
        }

        @Use(Shortcut.class)
        @AsRest("GET /short")
        public String skipped() {
            throw new IllegalStateException("The handler must not run");
        }

        @AsSse("/stream")
        public Flux<String> stream() {
            return Flux.just("x");
        }
    }

    private static RunningApp app;

    @BeforeAll
    static void start() {
        app = RunningApp.start(List.of(
                Handlers.class, Audit.class, Zone.class, OnClass.class, OnMethod.class, Unused.class, Shortcut.class));
    }

    @AfterAll
    static void stop() {
        app.close();
    }

    @Test
    void runsAppWideThenClassThenMethodAndIsInTheCatalog() {
        assertThat(app.http().get("/wrapped?number=1").text()).isEqualTo("\"Zone(Audit(OnClass(OnMethod(x))))\"");
        assertThat(app.bean(Catalog.class).operations().get(2).middleware())
                .containsExactly(
                        "middlewareTests.Zone",
                        "middlewareTests.Audit",
                        "middlewareTests.OnClass",
                        "middlewareTests.OnMethod");
    }

    @Test
    void runsBeforeValidationAndItsHeadersSurviveAFailure() {
        Http.Reply reply = app.http().get("/wrapped?number=x");
        assertThat(reply.status()).isEqualTo(400);
        assertThat(reply.response().headers().allValues("X-Seen"))
                .containsExactly("Zone", "Audit", "OnClass", "OnMethod");
    }

    @Test
    void canAnswerInTheHandlersPlaceWithItsOwnStatus() {
        Http.Reply reply = app.http().get("/short");
        assertThat(reply.status()).isEqualTo(203);
        assertThat(reply.text()).contains("cached");
    }

    @Test
    void seesAStreamAsItsFlux() {
        assertThat(app.http().get("/stream").text()).contains("data:\"Zone(Audit(OnClass(x)))\"");
    }
}
