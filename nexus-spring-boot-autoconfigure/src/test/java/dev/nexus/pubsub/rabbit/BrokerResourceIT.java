package dev.nexus.pubsub.rabbit;

import static dev.nexus.resource.ResourceApps.edgesOf;
import static dev.nexus.resource.ResourceApps.resourcesOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nexus.AsRest;
import dev.nexus.pubsub.AsSubscriber;
import dev.nexus.pubsub.AsTopic;
import dev.nexus.pubsub.Topic;
import dev.nexus.resource.BackingResource;
import dev.nexus.resource.BackingResources;
import dev.nexus.support.RunningApp;
import java.net.URI;
import java.util.List;
import org.jspecify.annotations.NullUnmarked;
import org.junit.jupiter.api.Test;
import org.springframework.amqp.rabbit.core.RabbitTemplate;

@NullUnmarked
class BrokerResourceIT {

    @AsTopic("resource.ring")
    record Ring() {}

    static class Bell {

        Bell(Topic<Ring> rings) {}

        @AsRest("POST /ring")
        public void ring() {}
    }

    static class Legacy {

        Legacy(RabbitTemplate template) {}

        @AsSubscriber
        public void hear(Ring ring) {}
    }

    @Test
    void brokerCarriesTheTopicsAndShowsItsHealth() throws Exception {
        try (TestBroker broker = new TestBroker();
                RunningApp app = broker.start(
                        broker.address,
                        List.of(Bell.class, Legacy.class),
                        "nexus.pubsub.rabbit.resource-name=events")) {
            BackingResources.Entry entry = resourcesOf(app.context()).get("events");
            URI address = URI.create(broker.address);
            assertThat(entry.status()).isEqualTo("UP");
            assertThat(entry.healthDetails()).containsKey("version");
            assertThat(entry.resource().kind()).isEqualTo(BackingResource.Kind.QUEUE);
            assertThat(entry.resource().details().get("address")).startsWith(address.getHost() + ":");
            assertThat(edgesOf(app.context()))
                    .containsExactly(
                            "service:Bell PUBLISHES topic:resource.ring",
                            "service:Legacy USES resource:events",
                            "topic:resource.ring CARRIED_BY resource:events",
                            "topic:resource.ring DELIVERS service:Legacy");
        }
    }

    @Test
    void brokerIsLeftOutOnRequestOrWithoutTopics() throws Exception {
        try (TestBroker broker = new TestBroker();
                RunningApp skipped =
                        broker.start(broker.address, List.of(Legacy.class), "nexus.pubsub.rabbit.skip-resource=true");
                RunningApp unused = broker.start(broker.address, List.of())) {
            assertThat(resourcesOf(skipped.context())).isEmpty();
            assertThat(resourcesOf(unused.context())).isEmpty();
        }
    }
}
