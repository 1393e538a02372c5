package dev.nexus.benchmarks.apps;

import jakarta.validation.Valid;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

@EnableAutoConfiguration
@RestController
public class ControllerApp {

    @GetMapping("/pets/{id}")
    public Pet pet(@PathVariable int id) {
        return Pet.numbered(id);
    }

    @GetMapping("/offloaded/pets/{id}")
    public Mono<Pet> offloadedPet(@PathVariable int id) {
        return Mono.fromCallable(() -> Pet.numbered(id)).subscribeOn(Schedulers.boundedElastic());
    }

    @PostMapping("/pets")
    @ResponseStatus(HttpStatus.CREATED)
    public Pet addPet(@Valid @RequestBody NewPet pet) {
        return pet.stored();
    }

    @PostMapping("/offloaded/pets")
    @ResponseStatus(HttpStatus.CREATED)
    public Mono<Pet> addOffloadedPet(@Valid @RequestBody NewPet pet) {
        return Mono.fromCallable(pet::stored).subscribeOn(Schedulers.boundedElastic());
    }
}
