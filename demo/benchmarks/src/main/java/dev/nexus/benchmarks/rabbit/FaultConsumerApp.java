package dev.nexus.benchmarks.rabbit;

import dev.nexus.AsRest;
import dev.nexus.NexusException;
import dev.nexus.pubsub.AsSubscriber;
import dev.nexus.pubsub.MessageInfo;
import dev.nexus.pubsub.Subscriptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import tools.jackson.databind.json.JsonMapper;

/** Notes each handled number in a file. Every tenth message fails once, and every hundredth always. */
@EnableAutoConfiguration
public class FaultConsumerApp {

    private final Path ledger;
    private final Subscriptions subscriptions;
    private final JsonMapper mapper;

    FaultConsumerApp(@Value("${ledger}") String ledger, Subscriptions subscriptions, JsonMapper mapper) {
        this.ledger = Path.of(ledger);
        this.subscriptions = subscriptions;
        this.mapper = mapper;
    }

    @AsSubscriber(concurrency = 2)
    public void book(Sale sale, MessageInfo info) throws IOException {
        if (sale.number() % 100 == 0 || (sale.number() % 10 == 0 && info.attempt() == 1)) {
            throw NexusException.conflict("Planned failure");
        }
        Files.writeString(ledger, sale.number() + "\n", StandardOpenOption.APPEND);
    }

    @AsRest("GET /dead")
    public List<Integer> dead() {
        return subscriptions.deadLetters("benchmark.sale", "book", 1000).stream()
                .map(letter -> mapper.readValue(letter.body(), Sale.class).number())
                .toList();
    }
}
