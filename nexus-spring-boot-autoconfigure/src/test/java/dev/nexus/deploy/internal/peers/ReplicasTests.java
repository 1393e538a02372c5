package dev.nexus.deploy.internal.peers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ReplicasTests {

    private final AtomicLong now = new AtomicLong();
    private final Replicas replicas = new Replicas(List.of("a", "b", "c"), now::get);

    private List<String> picks(int count) {
        return Stream.generate(() -> replicas.pick(null, List.of()).url())
                .limit(count)
                .toList();
    }

    private Map<Integer, String> byKey() {
        return IntStream.range(0, 300)
                .boxed()
                .collect(Collectors.toMap(
                        key -> key,
                        key -> replicas.pick("user-" + key, List.of()).url()));
    }

    @Test
    void ejectedReplicaGetsNoTurnForThirtySeconds() {
        assertThat(picks(4)).containsExactly("a", "b", "c", "a");
        replicas.all().get(1).eject("down");
        now.set(TimeUnit.SECONDS.toNanos(29));
        assertThat(picks(6)).containsOnly("a", "c");
        now.set(TimeUnit.SECONDS.toNanos(30));
        assertThat(picks(3)).contains("b");
    }

    @Test
    void withNoneHealthyAllAreStillTriedAndARetryTakesAnother() {
        replicas.all().forEach(replica -> replica.eject("down"));
        assertThat(picks(3)).containsExactlyInAnyOrder("a", "b", "c");
        assertThat(replicas.pick("key", replicas.all().subList(0, 2)).url()).isEqualTo("c");
    }

    @Test
    void onlyTheKeysOfAnEjectedReplicaMove() {
        Map<Integer, String> before = byKey();
        assertThat(Collections.frequency(before.values(), "b")).isBetween(70, 130);
        replicas.all().get(1).eject("down");
        byKey().forEach((key, url) -> assertThat(url.equals(before.get(key)))
                .isEqualTo(!before.get(key).equals("b")));
    }
}
