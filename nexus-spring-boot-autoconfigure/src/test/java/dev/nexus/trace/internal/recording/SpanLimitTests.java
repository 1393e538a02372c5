package dev.nexus.trace.internal.recording;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nexus.trace.internal.Redactor;
import dev.nexus.trace.internal.Span;
import dev.nexus.trace.internal.Status;
import dev.nexus.trace.internal.TraceBuffer;
import io.micrometer.common.KeyValue;
import io.micrometer.observation.Observation;
import io.micrometer.tracing.TraceContext;
import java.time.Duration;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpanLimitTests {

    private final OpenSpan root = new OpenSpan(new Observation.Context(), null, 0);

    @ParameterizedTest
    @CsvSource({
        "OK, false, 200, 0",
        "OK, false, 201, 1",
        "OK, true, 400, 0",
        "OK, true, 401, 1",
        "ERROR, false, 400, 0",
        "ERROR, false, 401, 1"
    })
    void traceKeeps200SpansBelowItsRootAnd200MoreThatFailedOrWereSlow(
            Status status, boolean slow, int count, int dropped) {
        root.trace.keepOn(TraceBuffer.Shelf.ORDINARY);
        for (int i = 0; i < count; i++) {
            OpenSpan span = new OpenSpan(new Observation.Context(), root, 0);
            span.status = status;
            root.trace.end(span, slow);
        }

        LocalTrace.Batch kept = Objects.requireNonNull(root.trace.end(root, false));

        assertThat(kept.dropped()).isEqualTo(dropped);
        assertThat(kept.spans()).hasSize(1 + count - dropped);
    }

    @ParameterizedTest
    @ValueSource(ints = {32, 33})
    void spanKeeps32AttributesAnd32Events(int count) {
        for (int i = 0; i < count; i++) {
            root.context.addHighCardinalityKeyValue(KeyValue.of("key" + i, "value"));
            root.note("event" + i);
        }

        Span copy = new SpanCopier(Redactor.PATTERNS).copy(root);

        assertThat(copy.attributes()).hasSize(32);
        assertThat(copy.events()).hasSize(32);
    }

    @ParameterizedTest
    @CsvSource({"false, 20", "true, 220"})
    void ordinaryTracesOfOneMomentAreKeptUpToTheirAllowances(boolean sampled, int allowed) {
        Sampling sampling = new Sampling(new NexusTraceProperties(2000, Duration.ofSeconds(1), 200, 20));
        TraceContext trace = new Chosen("trace", null, "span", sampled);
        long now = System.nanoTime();

        assertThat(IntStream.range(0, allowed)).allMatch(i -> sampling.choose(trace, false, now) != null);
        assertThat(sampling.choose(trace, false, now)).isNull();
    }

    private record Chosen(String traceId, @Nullable String parentId, String spanId, Boolean sampled)
            implements TraceContext {}
}
