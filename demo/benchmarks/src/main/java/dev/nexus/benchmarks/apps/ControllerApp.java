package dev.nexus.benchmarks.apps;

import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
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
}
