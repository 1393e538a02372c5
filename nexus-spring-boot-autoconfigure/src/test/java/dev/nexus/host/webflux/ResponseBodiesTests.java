package dev.nexus.host.webflux;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nexus.AsRest;
import dev.nexus.support.Http;
import dev.nexus.support.RunningApp;
import java.net.http.HttpRequest;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.reactivestreams.Publisher;
import org.springframework.context.annotation.Bean;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseCookie;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.http.server.reactive.ServerHttpResponseDecorator;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.server.WebFilter;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Bodies skip Spring's buffers, which an application's filters must not notice. */
class ResponseBodiesTests {

    private static RunningApp app;

    public static class Greetings {

        @AsRest("GET /greeting")
        public String greeting() {
            return "hello";
        }

        @Bean
        WebFilter filter() {
            return (exchange, chain) -> {
                ServerHttpResponse response = exchange.getResponse();
                String wanted = String.valueOf(exchange.getRequest().getURI().getQuery());
                response.beforeCommit(() -> wanted.equals("refuse")
                        ? Mono.error(new ResponseStatusException(HttpStatus.CONFLICT))
                        : Mono.delay(Duration.ofMillis(5))
                                .doOnNext(tick -> response.addCookie(
                                        ResponseCookie.from("late", "yes").build()))
                                .then());
                return chain.filter(
                        wanted.equals("shout")
                                ? exchange.mutate().response(shouting(response)).build()
                                : exchange);
            };
        }

        private static ServerHttpResponse shouting(ServerHttpResponse response) {
            return new ServerHttpResponseDecorator(response) {
                @Override
                public Mono<Void> writeWith(Publisher<? extends DataBuffer> body) {
                    return super.writeWith(Flux.from(body)
                            .map(part -> bufferFactory()
                                    .wrap(part.toString(StandardCharsets.UTF_8)
                                            .toUpperCase(Locale.ROOT)
                                            .getBytes(StandardCharsets.UTF_8))));
                }
            };
        }
    }

    @BeforeAll
    static void start() {
        app = RunningApp.start(
                List.of(Greetings.class), "server.compression.enabled=true", "server.compression.min-response-size=1");
    }

    @AfterAll
    static void stop() {
        app.close();
    }

    @Test
    void actionsBeforeCommitRun() {
        Http.Reply reply = app.http().get("/greeting");

        assertThat(reply.text()).isEqualTo("\"hello\"");
        assertThat(reply.header("Set-Cookie")).isEqualTo("late=yes");
    }

    @Test
    void failedActionBeforeCommitKeepsTheBodyBack() {
        Http.Reply reply = app.http().get("/greeting?refuse");

        assertThat(reply.status()).isEqualTo(409);
        assertThat(reply.text()).doesNotContain("hello");
    }

    @Test
    void decoratorSeesTheBody() {
        assertThat(app.http().get("/greeting?shout").text()).isEqualTo("\"HELLO\"");
    }

    @Test
    void bodyIsCompressed() {
        assertThat(app.http().get("/greeting", "Accept-Encoding", "gzip").header("Content-Encoding"))
                .isEqualTo("gzip");
    }

    @Test
    void headHasTheLengthAndNoBody() {
        Http.Reply reply = app.http().send("HEAD", "/greeting", HttpRequest.BodyPublishers.noBody());

        assertThat(reply.header("Content-Length")).isEqualTo("7");
        assertThat(app.http().get("/greeting").text()).isEqualTo("\"hello\"");
    }
}
