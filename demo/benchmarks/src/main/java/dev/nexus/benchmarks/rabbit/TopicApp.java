package dev.nexus.benchmarks.rabbit;

import dev.nexus.AsRest;
import dev.nexus.pubsub.AsSubscriber;
import dev.nexus.pubsub.Topic;
import java.util.concurrent.ExecutionException;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;

@EnableAutoConfiguration
public class TopicApp {

    private final Burst burst = new Burst();
    private final Topic<Sale> sales;

    TopicApp(Topic<Sale> sales) {
        this.sales = sales;
    }

    @AsRest("POST /burst")
    public double burst(int seconds) throws InterruptedException, ExecutionException {
        return burst.run(seconds, number -> sales.publish(Sale.numbered(number)));
    }

    @AsSubscriber
    public void count(Sale sale) {
        burst.noteHandled();
    }
}
