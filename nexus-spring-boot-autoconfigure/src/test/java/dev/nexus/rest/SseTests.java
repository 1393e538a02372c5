package dev.nexus.rest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.nexus.support.Http;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SseTests extends ShelterFixture {

    private List<String> events(String path) {
        Http.Reply reply = http.get(path, "Accept", "text/event-stream");
        assertThat(reply.header("Content-Type")).startsWith("text/event-stream");
        return reply.text()
                .lines()
                .filter(line -> !line.isEmpty() && !line.equals(":"))
                .toList();
    }

    @Test
    void acceptChoosesTheStreamOverTheRouteOfTheSamePath() {
        assertThat(events("/pets/7")).containsExactly("data:\"7\"", "data:\"two\\nlines\"");
        assertThat(http.get("/pets/7").text()).isEqualTo("\"7\"");
    }

    @Test
    void failureFollowsEveryEventBeforeIt() {
        List<String> events = events("/broken");
        assertThat(events).hasSize(102).contains("data:99");
        assertThat(events.get(100)).isEqualTo("event:error");
        assertThat(events.get(101)).contains("\"code\":\"CONFLICT\"", "Gave up");
    }

    @Test
    void eventsCanHaveANameAndAnId() {
        assertThat(events("/named")).containsExactly("id:7", "event:tick", "data:1");
    }

    @Test
    void quietStreamHasHeartbeatsAndIsCancelledWhenTheClientLeaves() {
        AtomicInteger listeners = APP.bean(Shelter.Streams.class).listeners;
        try (Stream<String> lines = http.lines("/quiet")) {
            assertThat(lines.limit(6).toList()).containsExactly(":", "", ":", "", ":", "");
            assertThat(listeners).hasValue(1);
        }
        await().until(() -> listeners.get() == 0);
    }
}
