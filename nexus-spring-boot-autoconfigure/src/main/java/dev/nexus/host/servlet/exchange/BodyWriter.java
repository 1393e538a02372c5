package dev.nexus.host.servlet.exchange;

import dev.nexus.server.internal.RequestBodies;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Publisher;
import org.reactivestreams.Subscription;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.web.filter.ShallowEtagHeaderFilter;
import reactor.core.publisher.BaseSubscriber;
import reactor.core.publisher.Mono;
import reactor.core.publisher.MonoSink;
import reactor.util.context.Context;

/**
 * Writes a body piece by piece. While the request's thread is there, a download is written by that thread, as a
 * controller's is. A stream, and whatever comes later, is written without blocking, so it holds no thread while it
 * waits for an item or for a slow client.
 */
final class BodyWriter extends BaseSubscriber<DataBuffer> {

    private final ServletExchange exchange;
    private final MonoSink<Void> done;
    private final boolean flushes;
    private final boolean onRequestThread;
    private final AtomicInteger signals = new AtomicInteger();
    private volatile @Nullable ServletOutputStream out;
    private volatile byte @Nullable [] next;
    private volatile boolean complete;
    private volatile @Nullable Throwable failure;
    private boolean unflushed;
    private boolean requested;
    private boolean ended;

    private BodyWriter(ServletExchange exchange, MonoSink<Void> done, boolean flushes) {
        this.exchange = exchange;
        this.done = done;
        this.flushes = flushes;
        this.onRequestThread = !flushes && exchange.thread().hold();
    }

    static Mono<Void> write(ServletExchange exchange, Publisher<? extends DataBuffer> body, boolean flushes) {
        return Mono.create(done -> {
            BodyWriter writer = new BodyWriter(exchange, done, flushes);
            done.onCancel(writer);
            body.subscribe(writer);
        });
    }

    @Override
    public Context currentContext() {
        return Context.of(done.contextView());
    }

    @Override
    protected void hookOnSubscribe(Subscription subscription) {
        if (onRequestThread) {
            exchange.lifetime().onContainerThread(this::open);
        } else {
            exchange.lifetime().onceAsync(this::open);
        }
    }

    private void open() {
        try {
            HttpServletResponse response = exchange.getResponse().getNativeResponse();
            if (!onRequestThread) {
                ShallowEtagHeaderFilter.disableContentCaching(exchange.servletRequest());
            }
            exchange.getResponse().sendHead(response);
            ServletOutputStream stream = response.getOutputStream();
            if (!onRequestThread) {
                listenTo(stream);
            }
            out = stream;
            proceed();
        } catch (IOException | RuntimeException e) {
            end();
            done.error(e);
        }
    }

    private void listenTo(ServletOutputStream stream) {
        try {
            stream.setWriteListener(new WriteListener() {
                @Override
                public void onWritePossible() {
                    proceed();
                }

                @Override
                public void onError(Throwable broken) {
                    exchange.lifetime().clientLeft();
                }
            });
        } catch (UnsupportedOperationException mockResponse) {
            // It never blocks.
        }
    }

    @Override
    protected void hookOnNext(DataBuffer buffer) {
        next = RequestBodies.drain(buffer);
        signal();
    }

    @Override
    protected void hookOnComplete() {
        complete = true;
        signal();
    }

    @Override
    protected void hookOnError(Throwable thrown) {
        failure = thrown;
        signal();
    }

    private void signal() {
        if (onRequestThread) {
            exchange.lifetime().onContainerThread(this::proceed);
        } else {
            proceed();
        }
    }

    /** One thread at a time gets past here, and it goes on for those that did not. */
    private void proceed() {
        if (signals.getAndIncrement() > 0) {
            return;
        }
        do {
            ServletOutputStream stream = out;
            if (stream != null && !ended) {
                step(stream);
            }
        } while (signals.decrementAndGet() > 0);
    }

    private void step(ServletOutputStream stream) {
        // Read first, since a last piece comes before the end does.
        boolean over = complete || failure != null;
        try {
            if (!exchange.lifetime().whileOpen(() -> writeTo(stream))) {
                return;
            }
        } catch (IOException | RuntimeException e) {
            end();
            exchange.lifetime().clientLeft();
            return;
        }
        Throwable thrown = failure;
        if (over) {
            end();
            if (thrown == null) {
                done.success();
            } else {
                done.error(thrown);
            }
        } else if (!requested) {
            requested = true;
            request(1);
        }
    }

    private void end() {
        ended = true;
        dispose();
    }

    /** Tells whether all is out. If not, the container calls back when it can take more. */
    private boolean writeTo(ServletOutputStream stream) throws IOException {
        byte[] bytes = next;
        if (bytes != null) {
            if (!isReady(stream)) {
                return false;
            }
            next = null;
            requested = false;
            unflushed = flushes;
            stream.write(bytes);
        }
        if (unflushed) {
            if (!isReady(stream)) {
                return false;
            }
            unflushed = false;
            stream.flush();
        }
        return isReady(stream);
    }

    private boolean isReady(ServletOutputStream stream) {
        return onRequestThread || stream.isReady();
    }
}
