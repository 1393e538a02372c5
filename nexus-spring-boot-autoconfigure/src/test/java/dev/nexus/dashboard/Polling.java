package dev.nexus.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nexus.support.Http;
import java.time.Duration;
import java.util.List;
import java.util.function.Predicate;
import org.awaitility.Awaitility;
import tools.jackson.databind.JsonNode;

/** Waits for what is recorded just after a response has gone out. */
public final class Polling {

    private Polling() {}

    public static JsonNode until(Http http, String path, Predicate<JsonNode> ready) {
        return Awaitility.await()
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(10))
                .atMost(Duration.ofSeconds(20))
                .until(() -> http.get(path).json(), ready);
    }

    /** Returns the one item of a list that has this value under a key. */
    public static JsonNode item(JsonNode list, String key, String value) {
        List<JsonNode> found = list.valueStream()
                .filter(item -> item.path(key).asString("").equals(value))
                .toList();
        assertThat(found).as("items with the %s %s in %s", key, value, list).hasSize(1);
        return found.get(0);
    }

    public static List<String> texts(JsonNode list, String key) {
        return list.valueStream().map(item -> item.path(key).asString("")).toList();
    }
}
