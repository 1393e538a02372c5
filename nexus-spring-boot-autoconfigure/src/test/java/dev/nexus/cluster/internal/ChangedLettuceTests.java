package dev.nexus.cluster.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.lettuce.core.RedisClient;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class ChangedLettuceTests {

    /** Nothing connects, so the address needs no server. */
    @Test
    void clientOfTheApplicationIsUsedOnlyIfItsAddressIsOutOfReach() {
        try (RedisClient own = RedisClient.create("redis://127.0.0.1:1");
                RedisLink link = new RedisLink(own, "shop", 0, Duration.ofSeconds(1))) {
            assertThat(link.client()).isNotSameAs(own);
            assertThat(RedisLink.untraced(own, "renamed")).isSameAs(own);
        }
    }
}
