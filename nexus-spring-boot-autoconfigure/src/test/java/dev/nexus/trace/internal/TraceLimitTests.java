package dev.nexus.trace.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nexus.ErrorCode;
import dev.nexus.Transport;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class TraceLimitTests {

    private final TraceBuffer buffer = new TraceBuffer(2000, Duration.ofSeconds(1));

    @ParameterizedTest
    @CsvSource({"1000, ''", "1001, …"})
    void textKeeps1000Characters(int size, String mark) {
        assertThat(Redactor.PATTERNS.clean("x".repeat(size))).isEqualTo("x".repeat(1000) + mark);
    }

    @ParameterizedTest
    @CsvSource({"30, false", "31, true"})
    void stackKeeps30Frames(int count, boolean cut) {
        Exception failure = new Exception();
        failure.setStackTrace(Collections.nCopies(count, new StackTraceElement("Shop", "sell", null, -1))
                .toArray(StackTraceElement[]::new));

        String stack = Redactor.PATTERNS.stack(failure);

        assertThat(stack.lines().filter(line -> line.contains("Shop.sell"))).hasSize(30);
        assertThat(stack.endsWith("... 1 more")).isEqualTo(cut);
    }

    @ParameterizedTest
    @CsvSource({"5, true", "6, false"})
    void stackKeepsFiveCauses(int count, boolean whole) {
        Exception failure = new Exception("innermost");
        for (int i = 1; i < count; i++) {
            failure = new Exception("outer", failure);
        }

        assertThat(Redactor.PATTERNS.stack(failure).contains("innermost")).isEqualTo(whole);
    }

    @ParameterizedTest
    @CsvSource({"ORDINARY, 1000", "NOTABLE, 500", "FAULTS, 500"})
    void oldestTraceGoesOnceItsShareIsFull(TraceBuffer.Shelf shelf, int share) {
        Runnable keep = () -> buffer.add(shelf, seq -> new Segment(seq, "trace" + seq, List.of(), 0, false));

        IntStream.range(0, share).forEach(i -> keep.run());
        assertThat(buffer.segmentsOf("trace1")).hasSize(1);

        keep.run();
        assertThat(buffer.segmentsOf("trace1")).isEmpty();
        assertThat(buffer.segments()).hasSize(share);
    }

    @ParameterizedTest
    @EnumSource(names = {"NOT_FOUND", "INTERNAL"})
    void faultsAndRefusalsEachHaveHalfOfTheCapacity(ErrorCode code) {
        fail("flood", code, 1000);
        assertThat(buffer.errorsAfter(0)).hasSize(1000).last().returns(1L, CallError::seq);

        fail("flood", code, 1);
        assertThat(buffer.errorsAfter(0)).hasSize(1000).last().returns(2L, CallError::seq);
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 6})
    void operationKeepsItsLastFiveErrorsThroughAFlood(int count) {
        fail("rare", ErrorCode.INTERNAL, count);
        fail("flood", ErrorCode.INTERNAL, 1000);

        assertThat(buffer.errorsAfter(0))
                .filteredOn(error -> error.operation().equals("rare"))
                .hasSize(5);
    }

    private void fail(String operation, ErrorCode code, int times) {
        for (int i = 0; i < times; i++) {
            buffer.add(seq -> new CallError(
                    seq,
                    Instant.EPOCH,
                    operation,
                    "Shop",
                    null,
                    Transport.REST,
                    code,
                    code.httpStatus(),
                    "",
                    null,
                    null,
                    null,
                    null,
                    "0"));
        }
    }
}
