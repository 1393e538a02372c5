package dev.nexus.ws;

import dev.nexus.ErrorCode;
import dev.nexus.NexusException;
import dev.nexus.core.pipeline.ResultWriter;
import dev.nexus.server.internal.socket.Outbox;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Subscription;
import reactor.core.publisher.BaseSubscriber;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Scheduler;
import reactor.core.scheduler.Schedulers;
import reactor.util.context.Context;
import tools.jackson.databind.JsonNode;

/** One connection's open streams. Each ends with exactly one {@code result} or {@code error}. Confined to the loop. */
final class Streams {

    /** How many items a source may run ahead of the network, so that a hot one survives a short burst. */
    private static final int PREFETCH = 32;

    private final Endpoint endpoint;
    private final Outbox outbox;
    private final Executor loop;
    private final Scheduler onLoop;
    private final Context context;
    private final BiConsumer<Message, Throwable> reportFailure;
    private final Map<JsonNode, OpenStream> open = new HashMap<>();

    Streams(
            Endpoint endpoint,
            Outbox outbox,
            Executor loop,
            Context context,
            BiConsumer<Message, Throwable> reportFailure) {
        this.endpoint = endpoint;
        this.outbox = outbox;
        this.loop = loop;
        this.onLoop = Schedulers.fromExecutor(loop);
        this.context = context;
        this.reportFailure = reportFailure;
    }

    /** Completes once the handler has given its stream, which then runs beside later messages. */
    Mono<Void> open(Message request, Mono<Flux<Object>> call, ResultWriter writer) {
        JsonNode id = request.streamId();
        if (open.containsKey(id)) {
            throw NexusException.conflict("A stream with this id is already open");
        }
        int limit = endpoint.properties().maxStreams();
        if (open.size() >= limit) {
            throw new NexusException(
                    ErrorCode.TOO_MANY_REQUESTS, "A connection can have at most " + limit + " open streams");
        }
        return call.doOnNext(items -> {
                    OpenStream stream = new OpenStream(request, writer);
                    loop.execute(() -> stream.start(items));
                })
                .then();
    }

    /** Ends a stream at the client's request. An unknown id is no fault, since the stream may just have ended. */
    void cancel(JsonNode id) {
        OpenStream stream = open.get(id);
        if (stream != null) {
            stream.finish(null);
        }
    }

    /** Ends every stream with an error that tells of shutdown. */
    void interruptAll() {
        List.copyOf(open.values()).forEach(stream -> stream.finish(Admissions.shuttingDown()));
    }

    void cancelAll() {
        List.copyOf(open.values()).forEach(OpenStream::cancel);
        open.clear();
    }

    private final class OpenStream extends BaseSubscriber<Object> {

        private final Message request;
        private final ResultWriter writer;

        OpenStream(Message request, ResultWriter writer) {
            this.request = request;
            this.writer = writer;
        }

        void start(Flux<Object> items) {
            open.put(request.streamId(), this);
            items.hide().publishOn(onLoop, true, PREFETCH).contextWrite(context).subscribe(this);
            // Even if the client has left: the pipeline ends its observation when the subscription ends.
            if (outbox.isClosed()) {
                cancelAll();
            }
        }

        @Override
        protected void hookOnSubscribe(Subscription subscription) {
            request(1);
        }

        @Override
        protected void hookOnNext(Object item) {
            if (!isDisposed()) {
                outbox.sendPaced(
                        Frames.of(FrameTypes.STREAM_NEXT, request.id(), item, writer::bytes), () -> request(1));
            }
        }

        @Override
        protected void hookOnComplete() {
            // The pipeline completes streams at shutdown, which a client must not take for their natural end.
            finish(endpoint.admissions().isShuttingDown() ? Admissions.shuttingDown() : null);
        }

        @Override
        protected void hookOnError(Throwable error) {
            finish(error);
        }

        void finish(@Nullable Throwable error) {
            cancel();
            if (!open.remove(request.streamId(), this)) {
                return;
            }
            if (error == null) {
                outbox.send(Frames.protocol(FrameTypes.RESULT, request.id(), null));
            } else {
                reportFailure.accept(request, error);
            }
        }
    }
}
