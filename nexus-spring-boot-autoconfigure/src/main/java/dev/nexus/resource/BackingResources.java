package dev.nexus.resource;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import reactor.core.publisher.Mono;

/**
 * The bean that shows the application's resources. Nexus implements this interface, and later releases may add to it.
 */
public interface BackingResources {

    /**
     * Returns every resource with its health, by name. It never blocks the subscriber's thread, and answers within
     * {@code nexus.resources.health-timeout}.
     */
    Mono<List<Entry>> list();

    /**
     * A resource and its health.
     *
     * @param status the code of Actuator's status, such as {@code UP} or {@code DOWN}; {@code UNKNOWN} without an
     *     indicator
     * @param healthDetails what the indicator says, with passwords masked
     */
    record Entry(BackingResource resource, String status, Map<String, String> healthDetails, Instant checkedAt) {}
}
