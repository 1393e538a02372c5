package dev.nexus.pubsub;

import dev.nexus.ErrorCode;
import dev.nexus.NexusException;
import dev.nexus.core.wiring.WiringProblems;
import dev.nexus.server.internal.EventLoops;
import io.micrometer.observation.ObservationRegistry;
import io.micrometer.observation.contextpropagation.ObservationThreadLocalAccessor;
import java.lang.reflect.ParameterizedType;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.DependencyDescriptor;
import org.springframework.core.ResolvableType;
import org.springframework.util.Assert;
import org.springframework.util.ClassUtils;
import org.springframework.util.unit.DataSize;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ObjectWriter;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.json.JsonMapper;

/** Makes the {@link Topic} of each event type. */
final class Topics {

    private static final boolean TRANSACTIONS = ClassUtils.isPresent(
            "org.springframework.transaction.support.TransactionSynchronizationManager", Topics.class.getClassLoader());

    private final JsonMapper mapper;
    private final Sender sender;
    private final ObservationRegistry observations;
    private final long maxBytes;
    private final @Nullable Transactions transactions;

    Topics(JsonMapper mapper, Sender sender, Outbox outbox, ObservationRegistry observations, DataSize maxMessageSize) {
        this.mapper = mapper;
        this.sender = sender;
        this.observations = observations;
        this.maxBytes = maxMessageSize.toBytes();
        this.transactions = TRANSACTIONS ? new Transactions(outbox) : null;
    }

    <T> Topic<T> at(DependencyDescriptor point) {
        ResolvableType wanted = point.getResolvableType();
        ResolvableType event = (wanted.toClass() == Topic.class ? wanted : wanted.getGeneric(0)).getGeneric(0);
        WiringProblems problems = new WiringProblems();
        String name = TopicNames.of(event, point.getMember().getDeclaringClass().getName(), problems);
        problems.throwIfAny();
        // An open type is written as its runtime class, as a handler's result is.
        JavaType type =
                mapper.constructType(event.getType() instanceof ParameterizedType generic ? generic : event.toClass());
        ObjectWriter writer =
                mapper.writer().without(SerializationFeature.WRAP_ROOT_VALUE, SerializationFeature.INDENT_OUTPUT);
        return new TypedTopic<>(
                Objects.requireNonNull(name), type.isFinal() || type.hasGenericTypes() ? writer.forType(type) : writer);
    }

    private final class TypedTopic<T> implements Topic<T> {

        private final String name;
        private final ObjectWriter writer;

        TypedTopic(String name, ObjectWriter writer) {
            this.name = name;
            this.writer = writer;
        }

        @Override
        public void publish(T event, Map<String, String> headers) {
            Assert.state(
                    !EventLoops.isCurrent(), "Topic.publish blocks, and this thread must not. Use publishReactive.");
            send(event, headers).block();
        }

        @Override
        public Mono<Void> publishReactive(T event, Map<String, String> headers) {
            // What follows must not run on the thread that reads a broker's confirms.
            return send(event, headers).publishOn(Schedulers.parallel());
        }

        private Mono<Void> send(T event, Map<String, String> headers) {
            Assert.notNull(event, "The event must not be null");
            return Mono.deferContextual(context -> {
                MessageHeaders.check(headers);
                Publication publication = Publication.begin(
                        name,
                        encode(event),
                        headers,
                        observations,
                        context.getOrDefault(ObservationThreadLocalAccessor.KEY, null));
                if (transactions != null && transactions.hold(publication, context)) {
                    return Mono.empty();
                }
                // A caller who stops waiting does not take the message back, so the observation goes on without it.
                return Mono.fromFuture(
                        sender.send(publication)
                                .doOnSuccess(nothing -> publication.accepted())
                                .doOnError(NexusException.class, publication::failed)
                                .toFuture(),
                        true);
            });
        }

        private byte[] encode(T event) {
            byte[] body = writer.writeValueAsBytes(event);
            if (body.length > maxBytes) {
                throw new NexusException(ErrorCode.TOO_LARGE, "The event is larger than " + maxBytes + " bytes");
            }
            return body;
        }

        @Override
        public String toString() {
            return "Topic " + name;
        }
    }
}
