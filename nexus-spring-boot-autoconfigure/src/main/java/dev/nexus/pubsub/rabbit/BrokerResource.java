package dev.nexus.pubsub.rabbit;

import dev.nexus.resource.BackingResource;
import dev.nexus.resource.ResourceProvider;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.springframework.beans.factory.ListableBeanFactory;

/** Shows the broker among the application's resources. */
final class BrokerResource implements ResourceProvider {

    /** Boot's connection to the same broker, behind the application's own templates. */
    private static final String BOOTS_CONNECTION = "rabbitConnectionFactory";

    private final RabbitTransport transport;
    private final NexusRabbitProperties properties;
    private final ListableBeanFactory beans;

    BrokerResource(RabbitTransport transport, NexusRabbitProperties properties, ListableBeanFactory beans) {
        this.transport = transport;
        this.properties = properties;
        this.beans = beans;
    }

    @Override
    public List<BackingResource> resources() {
        if (properties.skipResource() || !transport.isUsed()) {
            return List.of();
        }
        return List.of(BackingResource.of(properties.resourceName(), BackingResource.Kind.QUEUE)
                .withDescription("RabbitMQ, which carries the topics")
                .withDetail("address", transport.address())
                .withDetail("queueType", properties.queueType().name().toLowerCase(Locale.ROOT))
                .withHealthIndicator("topics")
                .withBeans(Stream.concat(
                                Stream.of(beans.getBeanNamesForType(RabbitTransport.class)),
                                Stream.of(BOOTS_CONNECTION).filter(beans::containsBean))
                        .toArray(String[]::new)));
    }
}
