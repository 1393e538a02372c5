package dev.nexus.grpc;

import com.google.protobuf.Message;
import io.grpc.Metadata;
import io.grpc.ServerCall;
import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.reactivestreams.Subscription;
import org.springframework.http.HttpHeaders;
import reactor.core.publisher.BaseSubscriber;
import reactor.util.context.Context;

/** Sends the messages of one call, and asks for the next only while the client keeps up. */
final class Replies extends BaseSubscriber<Message> {

    private final ServerCall<?, Message> call;
    private final HttpHeaders headers;
    private final Context context;
    private final Function<Throwable, StatusRuntimeException> statuses;
    private final AtomicBoolean asked = new AtomicBoolean(true);
    private boolean begun;

    Replies(
            ServerCall<?, Message> call,
            HttpHeaders headers,
            Context context,
            Function<Throwable, StatusRuntimeException> statuses) {
        this.call = call;
        this.headers = headers;
        this.context = context;
        this.statuses = statuses;
    }

    @Override
    public Context currentContext() {
        return context;
    }

    /** Sends the headers, unless they have gone or the call has ended. */
    synchronized void begin() {
        if (!begun) {
            begun = true;
            call.sendHeaders(Headers.toMetadata(headers));
        }
    }

    void askIfReady() {
        if (call.isReady() && asked.compareAndSet(false, true)) {
            request(1);
        }
    }

    @Override
    protected void hookOnSubscribe(Subscription subscription) {
        request(1);
    }

    @Override
    protected void hookOnNext(Message message) {
        begin();
        call.sendMessage(message);
        asked.set(false);
        askIfReady();
    }

    @Override
    protected void hookOnComplete() {
        begin();
        call.close(Status.OK, new Metadata());
    }

    @Override
    protected synchronized void hookOnError(Throwable thrown) {
        StatusRuntimeException failure = statuses.apply(thrown);
        Metadata trailers = Objects.requireNonNull(failure.getTrailers());
        if (!begun) {
            begun = true;
            trailers.merge(Headers.toMetadata(headers));
        }
        call.close(failure.getStatus(), trailers);
    }
}
