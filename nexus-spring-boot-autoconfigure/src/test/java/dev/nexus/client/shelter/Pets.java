package dev.nexus.client.shelter;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.nexus.Arg;
import dev.nexus.AsField;
import dev.nexus.AsMutation;
import dev.nexus.AsQuery;
import dev.nexus.AsRest;
import dev.nexus.AsSse;
import dev.nexus.AsSubscription;
import dev.nexus.AsWs;
import dev.nexus.Describe;
import dev.nexus.NexusException;
import dev.nexus.Omittable;
import jakarta.validation.constraints.NotBlank;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Tom, whose owner has him among her pets: a cycle. */
class Pets {

    enum Species {
        @JsonProperty("cat")
        CAT,
        @Describe("Barks")
        @JsonProperty("good-dog")
        DOG
    }

    @Describe("An animal in care")
    record Pet(
            long id,
            @Describe("What it answers to") String name,
            Species species,
            @Nullable String nickname,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            String chip,

            List<@Nullable String> tags,
            Map<String, Address> homes,
            @Nullable Owner owner) {}

    record Owner(String name, List<Pet> pets) {}

    record Address(String street, String city) {}

    record NewPet(
            @NotBlank String name,
            Species species,
            @Nullable Address home,
            Omittable<@Nullable String> nickname) {}

    record Box<T>(T content) {}

    private static final Pet TOM = tom(new Owner("Ann", List.of(tom(new Owner("Ann", List.of())))));

    private static Pet tom(Owner owner) {
        return new Pet(1, "Tom", Species.DOG, null, null, Arrays.asList("old", null), Map.of(), owner);
    }

    @AsRest("GET /pets/{id}")
    @AsQuery
    @Describe("Finds one pet")
    Mono<Pet> pet(long id) {
        return id == 1 ? Mono.just(TOM) : Mono.empty();
    }

    @AsQuery
    Optional<Pet> oldest() {
        return Optional.empty();
    }

    @AsRest("GET /pets")
    @AsQuery
    @AsSubscription
    @AsSse("/pets/arrivals")
    @AsWs(path = "/live", type = "pets")
    Flux<Pet> pets(@Arg(defaultValue = "20") int limit, @Nullable Species species) {
        Flux<Pet> found = Flux.just(TOM, TOM).filter(pet -> species == null || pet.species() == species);
        return limit < 0 ? found.concatWith(Mono.error(NexusException.conflict("Closed"))) : found.take(limit);
    }

    @AsRest("POST /pets")
    @AsMutation
    @AsWs(path = "/live", type = "pet.admit")
    Pet admit(NewPet pet) {
        return new Pet(
                2,
                pet.name(),
                pet.species(),
                pet.nickname().isOmitted() ? "unnamed" : pet.nickname().value(),
                "c2",
                List.of(),
                pet.home() == null ? Map.of() : Map.of("first-home", pet.home()),
                null);
    }

    @AsRest("DELETE /pets/{id}")
    @AsMutation
    @AsWs(path = "/live", type = "pet.release")
    void release(long id) {}

    @AsRest("GET /boxed")
    Box<Pet> boxed() {
        return new Box<>(TOM);
    }

    @AsQuery
    int count() {
        return 1;
    }

    @AsField
    List<Desk.Payment> payments(Owner owner, int year) {
        return List.of(new Desk.Card(year, "4"), new Desk.Cash(1, "EUR"));
    }

    @AsField
    String greeting(Pet pet, @Nullable String language) {
        return ("de".equals(language) ? "Hallo " : "Hello ") + pet.name();
    }
}
