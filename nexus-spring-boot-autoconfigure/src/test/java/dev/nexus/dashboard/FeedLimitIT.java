package dev.nexus.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nexus.ErrorCode;
import dev.nexus.Transport;
import dev.nexus.actuator.internal.ArchitectureMap;
import dev.nexus.actuator.internal.OperationMeters;
import dev.nexus.core.catalog.Catalog;
import dev.nexus.support.RunningApp;
import dev.nexus.trace.internal.CallError;
import dev.nexus.trace.internal.Segment;
import dev.nexus.trace.internal.Span;
import dev.nexus.trace.internal.Status;
import dev.nexus.trace.internal.TraceBuffer;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FeedLimitIT {

    private static RunningApp app;

    @BeforeAll
    static void start() {
        app = RunningApp.start(List.of(), "nexus.dashboard.enabled=true");
    }

    @AfterAll
    static void stop() {
        app.close();
    }

    @ParameterizedTest
    @CsvSource({"25, 0", "26, 2"})
    void viewerGetsTheNewest25TracesAnd25ErrorsAtATime(int count, long dropped) {
        TraceBuffer buffer = new TraceBuffer(2000, Duration.ofSeconds(1));
        Feed feed = new Feed(
                buffer,
                new TrafficGauge(
                        app.bean(Catalog.class), app.bean(OperationMeters.class), app.bean(ArchitectureMap.class)),
                null);
        Span span = new Span(
                "1", null, "GET /", Span.Kind.SERVER, 0, 0, Status.ERROR, Map.of(), List.of(), null, null, null, null);
        for (int i = 0; i < count; i++) {
            buffer.add(TraceBuffer.Shelf.FAULTS, seq -> new Segment(seq, "trace" + seq, List.of(span), 0, false));
            buffer.add(seq -> new CallError(
                    seq,
                    Instant.EPOCH,
                    "GET /",
                    null,
                    null,
                    Transport.REST,
                    ErrorCode.INTERNAL,
                    500,
                    "",
                    null,
                    null,
                    null,
                    null,
                    "0"));
        }

        // An entry is sent on the read after the one that first saw it.
        assertThat(feed.next()).noneMatch(Feed.Event.class::isInstance);
        List<Object> frames = feed.next();

        assertThat(frames)
                .filteredOn(Feed.Event.class::isInstance)
                .extracting("seq")
                .isEqualTo(LongStream.rangeClosed(dropped + 1, dropped + 50)
                        .boxed()
                        .toList());
        assertThat(frames.contains(Map.of("type", "dropped", "count", dropped))).isEqualTo(dropped > 0);
    }
}
