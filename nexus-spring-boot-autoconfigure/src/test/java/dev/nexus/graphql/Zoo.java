package dev.nexus.graphql;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.nexus.Arg;
import dev.nexus.AsField;
import dev.nexus.AsMutation;
import dev.nexus.AsQuery;
import dev.nexus.AsSubscription;
import dev.nexus.Call;
import dev.nexus.ErrorCode;
import dev.nexus.NexusException;
import dev.nexus.NonBlocking;
import dev.nexus.Omittable;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.core.publisher.Sinks;

/** The handlers that most GraphQL tests call. */
@NullMarked
class Zoo {

    final List<String> batches = new CopyOnWriteArrayList<>();
    final AtomicInteger running = new AtomicInteger();
    final Sinks.One<String> gate = Sinks.one();

    enum Diet {
        @JsonProperty("plants-only")
        PLANTS,
        MEAT
    }

    record Animal(
            int id,
            @JsonProperty("pet-name") String name,
            Diet diet,
            @Nullable Animal parent) {}

    record Address(@Size(min = 5) String zip, int floor) {}

    record Keeper(@JsonProperty("full-name") String name, Address address, List<Diet> diets) {}

    record Values(
            long big,
            BigDecimal price,
            UUID id,
            Instant at,
            List<LocalDate> days,
            @JsonFormat(pattern = "dd.MM.yyyy") LocalDate local,
            Map<String, Object> extra) {}

    @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, property = "kind")
    sealed interface Ticket {}

    record Day(int price, String date) implements Ticket {}

    record Season(int price) implements Ticket {}

    @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, include = JsonTypeInfo.As.WRAPPER_OBJECT)
    sealed interface Payment {}

    record Card(String number) implements Payment {}

    record Cash() implements Payment {}

    record Broken(String fine) {
        public @Nullable String getSecret() {
            return fine.substring(fine.length() + 1);
        }
    }

    private static Animal numbered(int id) {
        return new Animal(id, "No. " + id, id % 2 == 0 ? Diet.PLANTS : Diet.MEAT, null);
    }

    @AsQuery
    Optional<Animal> animal(int id) {
        return id < 0 ? Optional.empty() : Optional.of(numbered(id));
    }

    @AsQuery
    Flux<Animal> animals(@Arg(defaultValue = "3") @Min(1) int count) {
        return Flux.range(1, count).map(Zoo::numbered);
    }

    @AsField
    Map<Animal, String> enclosure(List<Animal> animals, @Arg(defaultValue = "E") String prefix) {
        batches.add(prefix + animals.stream().map(Animal::id).toList());
        if (prefix.isEmpty()) {
            throw NexusException.conflict("No such wing");
        }
        return animals.stream()
                .filter(animal -> animal.id() != 2)
                .collect(Collectors.toMap(animal -> animal, animal -> prefix + animal.id()));
    }

    /** The first animal's is the slowest. */
    @AsField
    Mono<String> call(Animal animal) {
        return Mono.delay(Duration.ofMillis(animal.id() == 1 ? 100 : 0)).thenReturn(animal.name() + "!");
    }

    @AsField
    int doubled(Ticket ticket) {
        return 2 * (ticket instanceof Day day ? day.price() : ((Season) ticket).price());
    }

    @AsQuery
    @NonBlocking
    String echo(String text) {
        return text;
    }

    @AsQuery
    Values values(@Arg Values values) {
        return values;
    }

    @AsQuery
    List<Ticket> tickets(List<Ticket> tickets) {
        return tickets;
    }

    @AsQuery
    Payment pay(@Arg Payment payment) {
        return payment;
    }

    @AsQuery
    Broken broken() {
        return new Broken("fine");
    }

    @AsQuery
    String nothing() {
        return null;
    }

    @AsQuery
    String fail(ErrorCode code) {
        throw new NexusException(code, "100% refused");
    }

    @AsQuery
    Mono<String> gated() {
        return gate.asMono()
                .doOnSubscribe(subscription -> running.incrementAndGet())
                .doFinally(signal -> running.decrementAndGet());
    }

    @AsMutation
    Keeper hire(Keeper keeper) {
        return keeper;
    }

    @AsMutation
    String rename(Omittable<String> name) {
        return name.isOmitted() ? "omitted" : "given " + name.value();
    }

    @AsMutation
    void open(int status, Call call) {
        call.status(status);
        call.responseHeaders().add("X-Opened-By", call.header("X-Keeper") + " at " + call.clientIp());
    }

    @AsSubscription
    Flux<Animal> births(@Min(1) int count) {
        return animals(count);
    }

    @AsSubscription
    Flux<Integer> escapes() {
        return Flux.just(1).concatWith(Mono.error(NexusException.conflict("The gate is open")));
    }

    @AsSubscription
    Flux<String> visitors(Call call) {
        return Flux.just(String.valueOf(call.header("X-Keeper")))
                .concatWith(Flux.never())
                .doOnSubscribe(subscription -> running.incrementAndGet())
                .doFinally(signal -> running.decrementAndGet());
    }
}
