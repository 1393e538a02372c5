package dev.nexus.server.internal;

import java.util.Arrays;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.core.io.buffer.DataBufferUtils;
import org.springframework.util.unit.DataSize;
import reactor.core.publisher.BaseSubscriber;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.core.publisher.MonoSink;
import reactor.core.publisher.Operators;
import reactor.util.context.Context;

/**
 * Copies a body into one array as it arrives. Each buffer is released at once, so a client that stalls holds no pooled
 * memory. The array grows with what has been sent, not with what was announced.
 */
final class BodyCollector extends BaseSubscriber<DataBuffer> {

    private static final byte[] NONE = {};

    private final MonoSink<byte[]> result;
    private final DataSize limit;
    private final Context context;
    private byte[] bytes = NONE;
    private int size;

    private BodyCollector(MonoSink<byte[]> result, DataSize limit) {
        this.result = result;
        this.limit = limit;
        this.context = Operators.enableOnDiscard(
                RequestBodies.withoutRepeatedFailures(Context.of(result.contextView())), BodyCollector::discard);
    }

    /** Fails with {@code TOO_LARGE} as soon as more than the limit has arrived. */
    static Mono<byte[]> collect(Flux<DataBuffer> body, DataSize limit) {
        return Mono.create(result -> {
            BodyCollector collector = new BodyCollector(result, limit);
            result.onCancel(collector);
            body.subscribe(collector);
        });
    }

    private static void discard(Object item) {
        if (item instanceof DataBuffer buffer) {
            DataBufferUtils.release(buffer);
        }
    }

    @Override
    public Context currentContext() {
        return context;
    }

    @Override
    protected void hookOnNext(DataBuffer buffer) {
        try {
            if (!isDisposed()) {
                append(buffer);
            }
        } finally {
            DataBufferUtils.release(buffer);
        }
    }

    private void append(DataBuffer buffer) {
        int count = buffer.readableByteCount();
        long needed = (long) size + count;
        if (needed > limit.toBytes()) {
            cancel();
            result.error(RequestBodies.tooLarge(limit));
            return;
        }
        if (needed > bytes.length) {
            bytes = Arrays.copyOf(bytes, (int) Math.min(limit.toBytes(), Math.max(needed, 2L * bytes.length)));
        }
        buffer.read(bytes, size, count);
        size += count;
    }

    @Override
    protected void hookOnComplete() {
        byte[] body = size == bytes.length ? bytes : Arrays.copyOf(bytes, size);
        // The request keeps its subscriber until it has been answered.
        bytes = NONE;
        result.success(body);
    }

    @Override
    protected void hookOnError(Throwable failure) {
        result.error(RequestBodies.blamed(failure));
    }
}
