package dev.nexus.rest;

import com.fasterxml.jackson.annotation.JsonAlias;
import dev.nexus.AsRest;
import dev.nexus.AsSse;
import dev.nexus.Call;
import dev.nexus.NexusException;
import dev.nexus.NexusModule;
import dev.nexus.server.internal.RequestBodies;
import jakarta.validation.constraints.NotNull;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.NullUnmarked;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.Resource;
import org.springframework.core.io.buffer.DataBufferUtils;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.http.codec.ServerSentEvent;
import org.springframework.http.codec.multipart.FilePart;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Handlers, and the application's own routes beside them, for the REST and SSE tests. */
@NullUnmarked
final class Shelter {

    static final List<Class<?>> SOURCES =
            List.of(Pets.class, Files.class, Streams.class, Mounted.class, Own.class, Neighbourhood.current());

    private Shelter() {}

    record Address(String zip, int floor) {}

    record Pet(@JsonAlias("key") String id, String name, Address address, List<Integer> scores, Boolean tame) {}

    @NexusModule("pets")
    static class Pets {

        @AsRest("GET /pets/{id}")
        @AsRest("GET /animals/:id")
        public Optional<String> get(String id) {
            return Optional.of(id).filter(found -> !found.equals("none"));
        }

        @AsRest("GET /pets/count")
        public int count() {
            return 3;
        }

        @AsRest("GET /tree/{*path}")
        public String tree(String path) {
            return path;
        }

        @AsRest("POST /pets")
        @AsRest("GET /search")
        public Pet create(Pet pet) {
            return pet;
        }

        @AsRest("PUT /pets/{id}")
        public Pet update(String id, Pet pet) {
            return pet;
        }

        @AsRest("DELETE /pets/{id}")
        public void delete(String id) {}

        @AsRest(value = "POST /jobs", status = 202)
        public String job(Optional<Integer> status, Call call) {
            status.ifPresent(call::status);
            call.responseHeaders().add("X-Job", "1");
            return "queued";
        }

        @AsRest("GET /numbers")
        public Flux<Integer> numbers(int count) {
            return Flux.range(0, count);
        }

        @AsRest("GET /entity")
        public ResponseEntity<String> entity() {
            return ResponseEntity.ok()
                    .contentType(MediaType.TEXT_PLAIN)
                    .eTag("\"v1\"")
                    .body("plain");
        }

        @AsRest("POST /raw")
        public Mono<Integer> raw(String source, ServerWebExchange exchange) {
            return DataBufferUtils.join(exchange.getRequest().getBody()).map(body -> RequestBodies.drain(body).length);
        }
    }

    @NexusModule("pets")
    static class Files {

        @AsRest("POST /photos")
        public Mono<String> upload(@NotNull FilePart photo, String caption) {
            return photo.content()
                    .reduce(0, (size, buffer) -> size + RequestBodies.drain(buffer).length)
                    .map(size -> photo.filename() + "|" + size + "|" + caption);
        }

        @AsRest("GET /download/{name}")
        public Resource download(String name) {
            return name.equals("digits")
                    ? new ByteArrayResource("0123456789".getBytes(StandardCharsets.UTF_8))
                    : new ClassPathResource(name);
        }
    }

    static class Streams {

        final AtomicInteger listeners = new AtomicInteger();

        @AsSse("/pets/{id}")
        public Flux<String> changes(String id) {
            return Flux.just(id, "two\nlines");
        }

        @AsSse("/quiet")
        public Flux<String> quiet() {
            return Flux.<String>never()
                    .doOnSubscribe(subscription -> listeners.incrementAndGet())
                    .doOnCancel(listeners::decrementAndGet);
        }

        @AsSse("/broken")
        public Flux<Integer> broken() {
            return Flux.range(0, 100).concatWith(Flux.error(NexusException.conflict("Gave up")));
        }

        @AsSse("/named")
        public Flux<ServerSentEvent<Integer>> named() {
            return Flux.just(ServerSentEvent.builder(1).id("7").event("tick").build());
        }
    }

    @NexusModule(value = "mounted", path = "/shop", restPrefix = "v1/")
    static class Mounted {

        @AsRest("GET /hello")
        public String hello(Call call) {
            return call.operation();
        }
    }

    @RestController
    static class Own {

        @GetMapping("/pets/featured")
        String featured() {
            return "controller";
        }

        @PatchMapping("/pets/{id}")
        String patch(@PathVariable String id) {
            return "controller";
        }
    }
}
