package dev.nexus.courier;

import dev.nexus.AsRest;
import dev.nexus.NexusModule;
import dev.nexus.demo.checkout.OrderPlaced;
import dev.nexus.pubsub.AsSubscriber;
import dev.nexus.pubsub.DeadLetterException;
import dev.nexus.resource.BackingResource;
import dev.nexus.resource.ResourceProvider;
import java.util.List;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;

/**
 * A module that a test can break and mend, which gives the dashboard faults, dead letters and a resource that is down.
 */
@NexusModule("courier")
public class Courier implements HealthIndicator, ResourceProvider {

    /** The markup must show as text. */
    private static final String EXCUSE = "The van <img src=x> has broken down";

    private volatile boolean broken;

    @AsRest("PUT /courier/van")
    public void setVan(boolean broken) {
        this.broken = broken;
    }

    /**
     * Prices a delivery.
     *
     * @deprecated to show a deprecation
     */
    @Deprecated(since = "0.1")
    @AsRest("GET /courier/quote")
    public int quote() {
        if (broken) {
            throw new IllegalStateException(EXCUSE);
        }
        return 12;
    }

    @AsSubscriber("book-van")
    public void bookVan(OrderPlaced order) {
        if (broken) {
            throw new DeadLetterException(EXCUSE);
        }
    }

    @Override
    public Health health() {
        return (broken ? Health.down() : Health.up()).build();
    }

    @Override
    public List<BackingResource> resources() {
        return List.of(BackingResource.of("van", BackingResource.Kind.OTHER).withHealthIndicator("courier"));
    }
}
