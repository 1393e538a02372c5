package dev.nexus.deploy.calls;

import dev.nexus.NexusModule;
import dev.nexus.jobs.AsStartupTask;
import dev.nexus.pubsub.AsSubscriber;
import dev.nexus.pubsub.AsTopic;
import dev.nexus.pubsub.Topic;
import dev.nexus.ws.RoomGuard;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.NullUnmarked;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.annotation.Bean;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Mono;

/** What calls the library from the desk's module without being a client's handler. */
@NexusModule("desk")
@NullUnmarked
public class Counter {

    @AsTopic("desk.bell")
    public record Bell() {}

    final Map<String, String> answers = new ConcurrentHashMap<>();

    Library givenToGuard;

    @Autowired
    Library library;

    @Autowired
    Topic<Bell> bells;

    @AsStartupTask
    public void open() {
        answers.put("plain job", library.vault(null));
    }

    @AsStartupTask
    public Mono<String> openLater() {
        return Mono.delay(Duration.ofMillis(1))
                .flatMap(tick -> library.whoReactive(null))
                .doOnNext(who -> answers.put("reactive job", who));
    }

    @AsSubscriber
    public void answer(Bell bell) {
        answers.put("subscriber", library.vault(null));
    }

    @Bean
    AtomicReference<Library> held(Library given) {
        return new AtomicReference<>(given);
    }

    @Bean
    RoomGuard shelves(Library given) {
        givenToGuard = given;
        return (session, room) -> false;
    }

    @NexusModule("desk")
    @RestController
    static class Window {

        @Autowired
        Library library;

        @GetMapping("/window/who")
        Mono<String> who() {
            return library.whoReactive(null).map(who -> '"' + who + '"');
        }
    }
}
