package dev.nexus.errors;

import dev.nexus.AsQuery;
import dev.nexus.AsRest;
import dev.nexus.AsSse;
import dev.nexus.Call;
import dev.nexus.ErrorCode;
import dev.nexus.Identity;
import dev.nexus.NexusException;
import dev.nexus.auth.AuthRequired;
import dev.nexus.auth.IdentityResolver;
import jakarta.validation.constraints.NotBlank;
import java.io.IOException;
import java.security.Principal;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import org.springframework.context.annotation.Bean;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** One method that is a handler and a controller's, under advice of every form. */
@RestController
class Advised {

    static class Own extends RuntimeException {}

    static class AsProblem extends RuntimeException {}

    static class AsEntity extends RuntimeException {}

    static class AsAnnotated extends RuntimeException {}

    static class AsErrorResponse extends RuntimeException {}

    static class AsMono extends RuntimeException {}

    static class AsNothing extends RuntimeException {}

    static class AsWritten extends RuntimeException {}

    static class AsSuccess extends RuntimeException {}

    static class Negotiated extends RuntimeException {}

    static class Curious extends RuntimeException {}

    static class Mishandled extends RuntimeException {}

    static class Elsewhere extends RuntimeException {}

    @Bean
    static IdentityResolver resolver() {
        return token -> Mono.just(Identity.of(token));
    }

    @GetMapping("/controller")
    public String asController(@RequestParam String how) {
        return fail(how);
    }

    @AsRest("GET /handler")
    @AsQuery
    public String fail(String how) {
        throw switch (how) {
            case "own" -> new Own();
            case "problem" -> new AsProblem();
            case "entity" -> new AsEntity();
            case "annotated" -> new AsAnnotated();
            case "errorResponse" -> new AsErrorResponse();
            case "mono" -> new AsMono();
            case "nothing" -> new AsNothing();
            case "written" -> new AsWritten();
            case "success" -> new AsSuccess();
            case "negotiated" -> new Negotiated();
            case "curious" -> new Curious();
            case "mishandled" -> new Mishandled();
            case "elsewhere" -> new Elsewhere();
            case "cause" -> new IllegalStateException(new AsProblem());
            case "library" -> new NoSuchElementException();
            case "ours" -> new NexusException(ErrorCode.UNAVAILABLE, "Down", new IOException("secret"));
            case "internal" -> new NexusException(ErrorCode.INTERNAL, "secret");
            case "status" -> new ResponseStatusException(HttpStatus.GONE, "Went");
            default -> new IllegalStateException("secret");
        };
    }

    @AsSse("/stream")
    public Flux<String> stream(boolean late) {
        Flux<String> failure = Flux.error(new AsEntity());
        return late ? Flux.just("first").concatWith(failure) : failure;
    }

    @AsRest("POST /articles")
    public String publish(@NotBlank String title) {
        return title;
    }

    @AsRest("GET /absent")
    public Optional<String> absent() {
        return Optional.empty();
    }

    @AsRest("GET /user")
    @AuthRequired
    public String user() {
        return "me";
    }

    @ExceptionHandler
    ResponseEntity<String> own(Own failure) {
        return ResponseEntity.status(409).body("own class");
    }

    @RestControllerAdvice(basePackages = "org.example")
    @Order(0)
    static class OfOthers {

        @ExceptionHandler({AsProblem.class, Elsewhere.class})
        ResponseEntity<String> wrong() {
            return ResponseEntity.status(418).body("not selected");
        }
    }

    @RestControllerAdvice
    @Order(2)
    static class Later {

        @ExceptionHandler({Own.class, AsProblem.class})
        ResponseEntity<String> wrong() {
            return ResponseEntity.status(418).body("too late");
        }

        @ExceptionHandler({IOException.class, NoSuchElementException.class})
        ResponseEntity<String> library() {
            return ResponseEntity.status(404).body("library");
        }
    }

    @RestControllerAdvice
    static class CatchAll {

        @ExceptionHandler
        ResponseEntity<String> any(Exception failure) {
            return ResponseEntity.status(500).body("caught all");
        }
    }

    @RestControllerAdvice(annotations = RestController.class)
    @Order(1)
    static class Forms {

        @ExceptionHandler
        ProblemDetail problem(AsProblem failure) {
            ProblemDetail problem = ProblemDetail.forStatusAndDetail(HttpStatus.CONFLICT, "Sold out");
            problem.setProperty("left", 0);
            return problem;
        }

        @ExceptionHandler
        ResponseEntity<Map<String, String>> entity(AsEntity failure) throws InterruptedException {
            Thread.sleep(1);
            return ResponseEntity.status(429).header("Retry-After", "7").body(Map.of("message", "Slow down"));
        }

        @ExceptionHandler
        @ResponseStatus(HttpStatus.GONE)
        Map<String, Integer> annotated(AsAnnotated failure) {
            return Map.of("code", 7);
        }

        @ExceptionHandler
        ErrorResponse errorResponse(AsErrorResponse failure) {
            return ErrorResponse.builder(failure, HttpStatus.FORBIDDEN, "Not yours")
                    .header("Retry-After", "1")
                    .build();
        }

        @ExceptionHandler
        Mono<ResponseEntity<String>> mono(AsMono failure) {
            return Mono.delay(Duration.ofMillis(1))
                    .thenReturn(ResponseEntity.status(503).body("Später"));
        }

        @ExceptionHandler(AsNothing.class)
        @ResponseStatus(HttpStatus.NOT_FOUND)
        void nothing() {}

        @ExceptionHandler(AsWritten.class)
        Mono<Void> written(ServerWebExchange exchange) {
            exchange.getResponse().setStatusCode(HttpStatus.CONFLICT);
            return exchange.getResponse()
                    .writeWith(Mono.just(exchange.getResponse().bufferFactory().wrap(new byte[] {'w'})));
        }

        @ExceptionHandler(AsSuccess.class)
        Map<String, Boolean> success() {
            return Map.of("ok", false);
        }

        @ExceptionHandler(exception = Negotiated.class, produces = "text/html")
        ResponseEntity<String> html() {
            return ResponseEntity.status(409).body("<p>No</p>");
        }

        @ExceptionHandler(exception = Negotiated.class, produces = "application/json")
        ResponseEntity<Map<String, String>> json() {
            return ResponseEntity.status(409).body(Map.of("message", "No"));
        }

        @ExceptionHandler(Curious.class)
        ProblemDetail curious(Call call, Principal user, Locale locale, ServerWebExchange exchange) {
            String tenant = exchange.getRequest().getHeaders().getFirst("X-Tenant");
            return ProblemDetail.forStatusAndDetail(
                    HttpStatus.CONFLICT,
                    String.join(
                            " ",
                            Call.current().operation(),
                            call.transport().name(),
                            user.getName(),
                            locale.toString(),
                            tenant));
        }

        @ExceptionHandler
        ProblemDetail mishandled(Mishandled failure) {
            throw new StackOverflowError("secret");
        }
    }
}
