package dev.nexus.transports;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.nexus.Arg;
import dev.nexus.AsGrpc;
import dev.nexus.AsMutation;
import dev.nexus.AsRest;
import dev.nexus.AsSse;
import dev.nexus.AsSubscription;
import dev.nexus.AsWs;
import dev.nexus.Call;
import dev.nexus.ErrorCode;
import dev.nexus.NexusException;
import dev.nexus.NexusModule;
import dev.nexus.NonBlocking;
import dev.nexus.Omittable;
import dev.nexus.ProtoField;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.web.ErrorResponseException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.server.ResponseStatusException;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

/**
 * The handlers behind the cross-transport table. Each has a streaming twin, since SSE and subscriptions need a Flux.
 */
@NexusModule("probe")
class Probe {

    private static final Log logger = LogFactory.getLog(Probe.class);

    enum Kind {
        CAT,
        DOG
    }

    record Address(
            @NotNull @Pattern(regexp = "\\d{5}") @JsonProperty("zip")
            String postalCode) {}

    record NewPet(
            @NotBlank String name,
            @Min(0) int age,
            Kind kind,
            LocalDate born,
            Address address,
            List<@Size(max = 3) String> tags) {}

    sealed interface Shape {}

    @ProtoField(1)
    record Circle(int radius) implements Shape {}

    @AsRest("POST /create")
    @AsMutation
    @AsWs(path = "/ws", type = "create")
    @AsGrpc
    public String create(NewPet pet) {
        return String.join("|", pet.name(), "" + pet.age(), "" + pet.kind(), "" + pet.born(), "" + pet.tags());
    }

    @AsSse("/create")
    @AsSubscription("create")
    @AsGrpc
    public Flux<String> createStream(NewPet pet) {
        return Flux.just(create(pet));
    }

    @AsRest("POST /patch")
    @AsMutation
    @AsWs(path = "/ws", type = "patch")
    @AsGrpc
    public String patch(Omittable<@Size(min = 2) String> nickname, @Arg(defaultValue = "7") int size) {
        return (nickname.isOmitted() ? "omitted" : String.valueOf(nickname.value())) + "|" + size;
    }

    @AsSse("/patch")
    @AsSubscription("patch")
    @AsGrpc
    public Flux<String> patchStream(Omittable<@Size(min = 2) String> nickname, @Arg(defaultValue = "7") int size) {
        return Flux.just(patch(nickname, size));
    }

    @AsRest("POST /tenant")
    @AsMutation
    @AsWs(path = "/ws", type = "tenant")
    @AsGrpc
    public String tenant(@Arg(value = "X-Tenant", in = Arg.In.HEADER) @NotBlank String tenant, Call call) {
        return tenant + "|" + call.clientIp();
    }

    @AsSse("/tenant")
    @AsSubscription("tenant")
    @AsGrpc
    public Flux<String> tenantStream(@Arg(value = "X-Tenant", in = Arg.In.HEADER) @NotBlank String tenant, Call call) {
        return Flux.just(tenant(tenant, call));
    }

    @AsRest("POST /fail")
    @AsMutation
    @AsWs(path = "/ws", type = "fail")
    @AsGrpc
    public String fail(String how) throws Exception, Declined {
        if (how.equals("error")) {
            throw new StackOverflowError("secret");
        }
        throw failure(how);
    }

    @AsSse("/fail")
    @AsSubscription("fail")
    @AsGrpc
    public Flux<String> failStream(String how) throws Exception, Declined {
        return Flux.just(fail(how));
    }

    @AsRest("POST /failLater")
    @AsMutation
    @AsWs(path = "/ws", type = "failLater")
    @AsGrpc
    public Mono<String> failLater(String how) throws Declined {
        return Mono.delay(Duration.ofMillis(1)).then(Mono.error(failure(how)));
    }

    @AsSse("/failLater")
    @AsSubscription("failLater")
    @AsGrpc
    public Flux<String> failLaterStream(String how) throws Declined {
        return failLater(how).flux();
    }

    static class Declined extends NexusException {

        Declined() {
            super(ErrorCode.CONFLICT, "as asked", new IOException("secret"));
        }

        public List<String> getCards() {
            return List.of("Zoë");
        }
    }

    static class Undeclared extends NexusException {

        Undeclared() {
            super(ErrorCode.CONFLICT, "as asked");
        }

        public String getPin() {
            return "secret";
        }
    }

    static class SoldOut extends RuntimeException {}

    @ExceptionHandler
    ProblemDetail soldOut(SoldOut failure) throws InterruptedException {
        Thread.sleep(1);
        ProblemDetail problem = problem();
        problem.setProperty("code", "CONFLICT");
        problem.setProperty("error", problem.getDetail());
        return problem;
    }

    private static ProblemDetail problem() {
        ProblemDetail problem = ProblemDetail.forStatusAndDetail(HttpStatus.CONFLICT, "as asked");
        problem.setType(URI.create("urn:sold-out"));
        problem.setTitle("Sold out");
        problem.setProperty("left", 0);
        return problem;
    }

    private static Exception failure(String how) {
        return switch (how) {
            case "bug" -> new IllegalStateException("secret");
            case "checked" -> new IOException("secret");
            case "status" -> new ResponseStatusException(HttpStatus.UNPROCESSABLE_CONTENT, "as asked");
            case "annotated" -> new Gone();
            case "typed" -> new Declined();
            case "undeclared" -> new Undeclared();
            case "advised" -> new SoldOut();
            case "problem" -> new ErrorResponseException(HttpStatus.CONFLICT, problem(), null);
            case "duplicate" -> new DuplicateKeyException("secret");
            case "database" -> new DataAccessResourceFailureException("secret");
            default -> new NexusException(ErrorCode.valueOf(how), how.equals("INTERNAL") ? "secret" : "as asked");
        };
    }

    @AsRest("POST /blocking")
    @AsMutation
    @AsWs(path = "/ws", type = "blocking")
    @AsGrpc
    public String blocking() throws InterruptedException {
        Thread.sleep(1);
        return surroundings(Call.current());
    }

    @NonBlocking
    @AsRest("POST /onLoop")
    @AsMutation
    @AsWs(path = "/ws", type = "onLoop")
    @AsGrpc
    public String onLoop() {
        return surroundings(Call.current());
    }

    @AsRest("POST /reactive")
    @AsMutation
    @AsWs(path = "/ws", type = "reactive")
    @AsGrpc
    public Mono<String> reactive() {
        return Mono.deferContextual(context -> Mono.just(surroundings(Call.from(context))));
    }

    @AsSse("/reactive")
    @AsSubscription("reactive")
    @AsGrpc
    public Flux<String> reactiveStream(Call call) {
        String here = surroundings(call);
        return Flux.deferContextual(context -> Flux.just(Call.from(context).equals(call) ? here : "another call"));
    }

    @AsRest("POST /future")
    @AsMutation
    @AsWs(path = "/ws", type = "future")
    @AsGrpc
    public CompletionStage<String> future() {
        return CompletableFuture.supplyAsync(() -> "later");
    }

    private static String surroundings(Call call) {
        logger.trace("called");
        boolean traced = call.traceId() != null && call.traceId().equals(org.slf4j.MDC.get("traceId"));
        boolean container = Thread.currentThread().getName().startsWith("http-");
        return (Schedulers.isInNonBlockingThread() ? "loop" : container ? "request" : "worker")
                + (traced ? "|traced" : "|untraced");
    }

    @AsRest("POST /absent")
    @AsMutation
    @AsWs(path = "/ws", type = "absent")
    @AsGrpc
    public Optional<String> absent() {
        return Optional.empty();
    }

    @AsRest("POST /shapes")
    @AsMutation
    @AsWs(path = "/ws", type = "shapes")
    @AsGrpc
    public List<Shape> shapes() {
        return List.of(new Circle(2));
    }

    @AsRest("POST /shape")
    @AsMutation
    @AsWs(path = "/ws", type = "shape")
    @AsGrpc
    public Shape shape() {
        return new Circle(2);
    }

    @NonBlocking
    @AsWs(path = "/ws", type = "breaksItsPromise")
    public void breaksItsPromise() throws InterruptedException {
        Thread.sleep(1);
    }

    @ResponseStatus(code = HttpStatus.GONE, reason = "as asked")
    static class Gone extends RuntimeException {}
}
