package dev.nexus.deploy.calls;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.nexus.Arg;
import dev.nexus.AsMutation;
import dev.nexus.AsQuery;
import dev.nexus.AsRest;
import dev.nexus.AsWs;
import dev.nexus.Call;
import dev.nexus.ErrorCode;
import dev.nexus.Identity;
import dev.nexus.NexusException;
import dev.nexus.NexusModule;
import dev.nexus.Omittable;
import dev.nexus.auth.Requires;
import jakarta.validation.constraints.Min;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.NullUnmarked;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** The module that is called. */
@NexusModule("library")
@NullUnmarked
public class Library {

    static final AtomicInteger CONSTRUCTED = new AtomicInteger();

    public enum Genre {
        @JsonProperty("sci-fi")
        SCIENCE_FICTION,
        CRIME
    }

    @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, property = "kind")
    public sealed interface Format {}

    public record Paper(int size) implements Format {}

    public record Audio(Duration size) implements Format {}

    @JsonInclude(JsonInclude.Include.NON_EMPTY)
    public record Book(
            @JsonProperty("book-title") String title,
            Genre genre,
            List<Format> formats,
            BigDecimal price,
            Map<String, Long> counts,

            @JsonProperty(access = JsonProperty.Access.READ_ONLY)
            int shelf) {}

    public record Box<T>(List<T> items) {}

    public record Chapter(String title, List<Chapter> parts) {}

    public record Filter(String text, List<String> tags, Integer limit) {}

    public record Change(
            @JsonProperty(access = JsonProperty.Access.WRITE_ONLY)
            String secret,

            Omittable<String> note,
            @Min(1) Integer copies) {}

    static final Book BOOK = new Book(
            "Dune",
            Genre.SCIENCE_FICTION,
            List.of(new Paper(412), new Audio(Duration.ofHours(21))),
            new BigDecimal("12345678901234567890.10"),
            Map.of("sold", Long.MAX_VALUE),
            7);

    final List<String> seen = new CopyOnWriteArrayList<>();

    public Library() {
        CONSTRUCTED.incrementAndGet();
    }

    @AsRest("GET /books/{id}")
    public Optional<Book> find(String id) {
        return id.equals("dune") ? Optional.of(BOOK) : Optional.empty();
    }

    @AsRest("GET /books/newest")
    public Book newest() {
        return BOOK;
    }

    @AsQuery
    public Optional<Book> findByQuery(String id) {
        return find(id);
    }

    @AsRest("GET /box")
    public Mono<Box<Format>> box(boolean empty) {
        return empty ? Mono.empty() : Mono.just(new Box<>(BOOK.formats()));
    }

    @AsRest("GET /formats")
    public Flux<Format> formats() {
        return Flux.fromIterable(BOOK.formats());
    }

    @AsRest("GET /later")
    public CompletableFuture<Optional<Long>> later(Long value) {
        return CompletableFuture.completedFuture(Optional.ofNullable(value));
    }

    @AsRest("GET /echo/{id}")
    public String echo(
            String id,
            Filter filter,
            @Arg Format format,
            List<Genre> genres,
            @Arg(value = "X-Tenant", in = Arg.In.HEADER) String tenant) {
        return Arrays.asList(id, filter, format, genres, tenant).toString();
    }

    @AsRest("PATCH /books/{id}")
    public String change(String id, Change change) {
        return id + " " + change;
    }

    @AsMutation
    public String changeByMutation(Change change, @Arg List<Format> formats, Genre genre) {
        return change + " " + formats + " " + genre;
    }

    @AsRest("DELETE /books/{id}")
    public void remove(String id) {
        seen.add("removed " + id
                + (TransactionSynchronizationManager.isActualTransactionActive() ? " in a transaction" : ""));
    }

    @AsRest("POST /fail")
    public void fail(ErrorCode code) {
        throw code == ErrorCode.TOO_MANY_REQUESTS
                ? NexusException.tooManyRequests("Planned", Duration.ofSeconds(9))
                : new NexusException(code, "Planned");
    }

    @AsMutation
    public void failByMutation(ErrorCode code) {
        fail(code);
    }

    @AsRest("GET /overflow")
    public Mono<String> overflow() {
        return Mono.delay(Duration.ofMillis(1)).flatMap(tick -> {
            throw new StackOverflowError();
        });
    }

    @AsRest("GET /filler")
    public String filler(int size) {
        return "x".repeat(size);
    }

    @AsRest("GET /who")
    public String who(Call call) {
        return call.identity().map(identity -> identity.id() + identity.roles()).orElse("nobody") + " from "
                + call.clientIp();
    }

    @AsQuery
    public Mono<String> whoReactive(Call call) {
        return Mono.just(who(call));
    }

    @AsRest("GET /trace")
    public String trace(Call call) {
        return call.traceId();
    }

    @AsRest("GET /vault")
    @Requires("librarian")
    public String vault(Identity caller) {
        return "opened by " + caller.id();
    }

    @AsQuery
    public Chapter outline() {
        return new Chapter("", List.of());
    }

    @AsWs(path = "/library", type = "whisper")
    public void whisper() {}

    public String notAHandler() {
        return "reached";
    }
}
