package dev.nexus.servlet;

import dev.nexus.AsQuery;
import dev.nexus.AsRest;
import dev.nexus.AsSse;
import dev.nexus.AsWs;
import dev.nexus.NexusModule;
import jakarta.validation.constraints.NotBlank;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import org.springframework.web.multipart.MultipartFile;
import reactor.core.publisher.Flux;

/** The handlers that the kiosk gains. */
@NexusModule("counter")
public class Counter {

    static final String ADDED = "--spring.main.sources=dev.nexus.servlet.Counter";

    public record Order(@NotBlank String title) {}

    @AsRest("GET /greetings/{name}")
    @AsQuery
    public String greeting(String name) {
        return "Hello, " + name;
    }

    @AsRest("POST /orders")
    @AsWs(path = "/counter", type = "order")
    public Order order(Order order) {
        return order;
    }

    @AsRest("POST /letters")
    public String read(MultipartFile letter) throws IOException {
        return new String(letter.getBytes(), StandardCharsets.UTF_8);
    }

    @AsSse("/ticks")
    public Flux<Integer> ticks() {
        return Flux.range(1, 3).delayElements(Duration.ofMillis(10));
    }
}
