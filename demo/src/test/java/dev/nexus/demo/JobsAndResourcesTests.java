package dev.nexus.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.awaitility.Awaitility.await;

import dev.nexus.demo.catalog.Pets;
import dev.nexus.jobs.Crons;
import dev.nexus.resource.BackingResources;
import dev.nexus.resource.internal.Architecture;
import io.micrometer.core.instrument.MeterRegistry;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;

/** Has an application of its own, since the cron removes what other tests have sold. */
@SpringBootTest(properties = "shop.clearance=-")
class JobsAndResourcesTests {

    @Test
    void stockIsCountedAtStartAndFollowsASaleThatTheCronThenClears(
            @Autowired Pets pets, @Autowired Crons crons, @Autowired MeterRegistry meters) {
        assertThat(meters.get("shop.stock").gauge().value()).isEqualTo(4);

        pets.sell(1);
        await().until(() -> meters.get("shop.stock").gauge().value() == 3);

        assertThat(crons.trigger("clear-sold-pets").toCompletableFuture().join().error())
                .isNull();
        assertThat(pets.getPet(1)).isEmpty();
        assertThat(pets.getPet(2)).isPresent();
    }

    @Test
    void databaseAndSessionsAreHealthyResources(@Autowired BackingResources resources) {
        assertThat(resources.list().block())
                .extracting(entry -> entry.resource().name(), BackingResources.Entry::status)
                .containsExactlyInAnyOrder(tuple("cache", "UP"), tuple("db", "UP"), tuple("sessions", "UP"));
    }

    @Test
    void architectureLeadsThroughTheRepositoryToTheDatabase(@Autowired Architecture architecture) {
        assertThat(architecture.graph().edges())
                .map(edge -> edge.from() + " -> " + edge.to())
                .contains(
                        "service:PetStore -> resource:db",
                        "service:Checkout -> service:Pets",
                        "service:SignIn -> resource:sessions",
                        "cron:clear-sold-pets -> resource:db",
                        "worker:follow-stock -> resource:db")
                .doesNotContain("service:Checkout -> resource:db", "service:Announcements -> resource:sessions");
    }
}
