package dev.nexus.crud;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nexus.ErrorCode;
import java.time.Duration;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import reactor.test.StepVerifier;

class ChangeFeedLimitTests {

    private final ChangeFeed<Integer> feed = new ChangeFeed<>();

    @Test
    void listenerMayFall1000Behind() {
        catchingUpOn(1000).then(() -> feed.send(-1)).expectNext(-1).thenCancel().verify(Duration.ofSeconds(20));
    }

    @Test
    void oneChangeMoreEndsIt() {
        catchingUpOn(1001)
                .expectErrorSatisfies(failure -> assertThat(failure)
                        .hasMessageContaining("more than 1000 changes behind")
                        .hasFieldOrPropertyWithValue("code", ErrorCode.UNAVAILABLE))
                .verify(Duration.ofSeconds(20));
    }

    private StepVerifier.Step<Integer> catchingUpOn(int changes) {
        return StepVerifier.create(feed.events(), 0)
                .expectSubscription()
                .then(() -> IntStream.range(0, changes).forEach(feed::send))
                .thenRequest(Long.MAX_VALUE)
                .expectNextCount(1000);
    }
}
