package dev.nexus.cache.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nexus.crud.ListPage;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.NullUnmarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.cache.interceptor.SimpleKey;
import tools.jackson.core.JacksonException;

@NullUnmarked
class CacheJsonTests {

    enum Kind {
        CAT
    }

    record Pet(long id, Optional<String> name, Map<Long, Kind> friends, Set<String> tags) {}

    record Other(long id) {}

    record Same(long id) {}

    static class Bean {
        private BigDecimal price = BigDecimal.ZERO;
        private final List<Instant> seen = new ArrayList<>();
    }

    private final CacheJson json = new CacheJson(List.of("dev.nexus.cache"));

    static Stream<Object> values() {
        Pet pet = new Pet(1, Optional.of("Mochi"), Map.of(2L, Kind.CAT), Set.of("a"));
        Bean bean = new Bean();
        bean.price = new BigDecimal("1.10");
        bean.seen.add(Instant.EPOCH);
        return Stream.of(
                5L,
                1.5f,
                "text",
                Kind.CAT,
                UUID.randomUUID(),
                pet,
                bean,
                Map.of(1L, pet),
                Map.of(Kind.CAT, List.of(Optional.empty(), Optional.of(2L))),
                Optional.of(Set.of(3L)),
                new TreeMap<>(Map.of(2, "b", 1, "a")),
                new ListPage<>(List.of(pet), 1, 20, 0),
                Arrays.asList(null, new byte[] {1}));
    }

    @ParameterizedTest
    @MethodSource("values")
    void valueComesBackAsItWas(Object value) {
        assertThat(json.read(json.write(value))).usingRecursiveComparison().isEqualTo(value);
    }

    @Test
    void whatWouldComeBackChangedIsRefused() {
        assertThatIllegalArgumentException().isThrownBy(() -> json.write(new TreeSet<>(Comparator.reverseOrder())));
        assertThatThrownBy(() -> json.read(json.write(new ConcurrentHashMap<>(Map.of(1, 2)))))
                .isInstanceOf(JacksonException.class);
    }

    @Test
    void keysHaveOneIdExactlyIfTheyAreEqual() {
        List<Object> keys = List.of(
                1,
                1L,
                "1",
                new Other(1),
                new Same(1),
                List.of(1, 2),
                new ArrayList<>(List.of(1, 2)),
                List.of(2, 1),
                Set.of(1, 2),
                new LinkedHashSet<>(List.of(2, 1)),
                SimpleKey.EMPTY,
                new SimpleKey("a", Set.of(1, 2)),
                new SimpleKey("a", new TreeSet<>(Set.of(1, 2))),
                new SimpleKey("a", null),
                Map.of(1, 2),
                new HashMap<>(Map.of(1, 2)),
                Map.of(2, 1));
        keys.forEach(one -> keys.forEach(other -> assertThat(json.idOf(one).equals(json.idOf(other)))
                .as("%s and %s", one, other)
                .isEqualTo(one.equals(other))));
    }
}
