package dev.nexus.frontend;

import dev.nexus.AsQuery;
import dev.nexus.AsRest;
import dev.nexus.AsSse;
import dev.nexus.AsWs;
import java.util.Optional;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.reactive.function.server.RouterFunction;
import org.springframework.web.reactive.function.server.RouterFunctions;
import org.springframework.web.reactive.function.server.ServerResponse;
import reactor.core.publisher.Flux;

/** One route of each kind that a front end shares its server with. */
@Import({Office.Desks.class, Office.Reception.class})
class Office {

    @Bean
    RouterFunction<ServerResponse> functionalRoute() {
        return RouterFunctions.route()
                .GET("/function", request -> ServerResponse.ok().bodyValue("from a function"))
                .build();
    }

    @Bean
    org.springframework.web.servlet.function.RouterFunction<?> functionalServletRoute() {
        return org.springframework.web.servlet.function.RouterFunctions.route()
                .GET(
                        "/function",
                        request -> org.springframework.web.servlet.function.ServerResponse.ok()
                                .body("from a function"))
                .build();
    }

    static class Desks {

        @AsRest("GET /desks/{id}")
        @AsQuery
        @AsWs(path = "/live", type = "desk")
        Optional<String> desk(int id) {
            return id == 1 ? Optional.of("from a handler") : Optional.empty();
        }

        @AsRest("GET /status.json")
        String status() {
            return "from a handler";
        }

        @AsRest("POST /login")
        void login() {}

        @AsSse("/bookings")
        Flux<String> bookings() {
            return Flux.just("from a stream");
        }
    }

    @RestController
    static class Reception {

        @GetMapping("/controller")
        String greet() {
            return "from a controller";
        }
    }
}
