package dev.nexus.host.servlet.exchange;

import dev.nexus.ErrorCode;
import dev.nexus.NexusException;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.concurrent.atomic.AtomicInteger;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.core.io.buffer.DefaultDataBufferFactory;
import reactor.core.publisher.Flux;
import reactor.core.publisher.FluxSink;

/** Reads a request's body as it is asked for, through the stream that filters have wrapped, on a container's thread. */
final class BodyReader {

    private static final int CHUNK_SIZE = 8192;

    private final HttpServletRequest request;
    private final FluxSink<DataBuffer> sink;
    private final AtomicInteger demands = new AtomicInteger();
    private long unread;
    private boolean ended;

    private BodyReader(HttpServletRequest request, FluxSink<DataBuffer> sink) {
        this.request = request;
        this.sink = sink;
        this.unread = request.getContentLengthLong();
    }

    static Flux<DataBuffer> read(ServletExchange exchange) {
        return Flux.create(sink -> {
            BodyReader reader = new BodyReader(exchange.servletRequest(), sink);
            sink.onRequest(count -> {
                if (reader.demands.getAndIncrement() == 0) {
                    exchange.lifetime().onContainerThread(reader::drain);
                }
            });
        });
    }

    private void drain() {
        do {
            while (!ended && !sink.isCancelled() && sink.requestedFromDownstream() > 0) {
                readChunk();
            }
        } while (demands.decrementAndGet() > 0);
    }

    /** The announced length only sizes the array, since a filter may have put another body in its place. */
    private void readChunk() {
        byte[] bytes = new byte[unread > 0 ? (int) Math.min(unread, CHUNK_SIZE) : unread == 0 ? 1 : CHUNK_SIZE];
        try {
            int count = request.getInputStream().read(bytes);
            ended = count < 0;
            if (ended) {
                sink.complete();
            } else if (count > 0) {
                unread -= count;
                sink.next(DefaultDataBufferFactory.sharedInstance.wrap(ByteBuffer.wrap(bytes, 0, count)));
            }
        } catch (IOException e) {
            ended = true;
            sink.error(new NexusException(ErrorCode.INVALID_INPUT, "The connection ended before the body did", e));
        } catch (IllegalStateException readAsText) {
            ended = true;
            sink.error(readAsText);
        }
    }
}
