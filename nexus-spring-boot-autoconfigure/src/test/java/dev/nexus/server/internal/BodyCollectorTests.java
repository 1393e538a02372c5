package dev.nexus.server.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nexus.ErrorCode;
import dev.nexus.NexusException;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufAllocator;
import io.netty.buffer.Unpooled;
import java.nio.channels.ClosedChannelException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.AlphaChars;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.core.io.buffer.NettyDataBufferFactory;
import org.springframework.util.unit.DataSize;
import reactor.core.Disposable;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.test.StepVerifier;
import reactor.test.publisher.TestPublisher;

class BodyCollectorTests {

    private static final NettyDataBufferFactory BUFFERS = new NettyDataBufferFactory(ByteBufAllocator.DEFAULT);

    private final List<ByteBuf> sent = new ArrayList<>();

    @Property(tries = 200, seed = "20260131")
    void bodyOfExactlyTheLimitIsWholeHoweverItIsCut(
            @ForAll @Size(max = 12) List<@AlphaChars @StringLength(max = 40) String> pieces) {
        String whole = String.join("", pieces);

        assertThat(collect(Flux.fromIterable(pieces).map(this::buffer), whole.length())
                        .block())
                .isEqualTo(whole);
        assertAllReleased();
    }

    @Test
    void spareRoomIsNoPartOfTheBody() {
        assertThat(collect(Flux.just("abcd", "e").map(this::buffer), 100).block())
                .isEqualTo("abcde");
    }

    @Test
    void oneByteTooManyIsRefusedWithoutWaitingForTheRest() {
        TestPublisher<DataBuffer> body = TestPublisher.create();

        StepVerifier.create(collect(body.flux(), 5))
                .then(() -> body.next(buffer("abc"), buffer("def")))
                .verifyErrorMatches(failure -> ((NexusException) failure).code() == ErrorCode.TOO_LARGE);

        body.assertWasCancelled();
        assertAllReleased();
    }

    @Test
    void stalledBodyHoldsNoBufferAndOneThatFollowsACancellationIsReleased() {
        TestPublisher<DataBuffer> body = TestPublisher.createNoncompliant(TestPublisher.Violation.DEFER_CANCELLATION);
        Disposable reading = collect(body.flux(), 100).subscribe();

        body.next(buffer("abc"));
        assertAllReleased();

        reading.dispose();
        body.assertWasCancelled();
        body.next(buffer("def"));
        assertAllReleased();
    }

    @Test
    void buffersThatAFiltersDecoratorDiscardsAreReleased() {
        Flux<DataBuffer> body = Flux.just("a", "bc").map(this::buffer).filter(buffer -> buffer.readableByteCount() > 1);

        assertThat(collect(body, 100).block()).isEqualTo("bc");
        assertThat(sent).hasSize(2);
        assertAllReleased();
    }

    @Test
    void onlyALostConnectionIsTheClientsFault() {
        StepVerifier.create(collect(Flux.error(new ClosedChannelException()), 5))
                .verifyErrorMatches(failure -> ((NexusException) failure).code() == ErrorCode.INVALID_INPUT);
        StepVerifier.create(collect(Flux.error(new IllegalStateException()), 5))
                .verifyError(IllegalStateException.class);
    }

    private static Mono<String> collect(Flux<DataBuffer> body, int limit) {
        return BodyCollector.collect(body, DataSize.ofBytes(limit))
                .map(bytes -> new String(bytes, StandardCharsets.US_ASCII));
    }

    private DataBuffer buffer(String text) {
        ByteBuf bytes = Unpooled.buffer().writeBytes(text.getBytes(StandardCharsets.US_ASCII));
        sent.add(bytes);
        return BUFFERS.wrap(bytes);
    }

    private void assertAllReleased() {
        assertThat(sent).allMatch(buffer -> buffer.refCnt() == 0);
    }
}
