package dev.nexus.pubsub;

import dev.nexus.ErrorCode;
import dev.nexus.NexusException;
import dev.nexus.pubsub.internal.UnroutedMessages;
import reactor.core.publisher.Mono;

/** Hands messages to the transport. */
record Sender(TopicTransport transport, UnroutedMessages unrouted) {

    /** Fails only with a {@link NexusException}. */
    Mono<Void> send(Publication publication) {
        return Mono.fromFuture(() -> transport.publish(publication.topic(), publication.message()), true)
                .doOnNext(taken -> unrouted.note(publication.topic(), taken))
                .onErrorMap(
                        failure -> !(failure instanceof NexusException),
                        failure -> new NexusException(
                                ErrorCode.UNAVAILABLE, "The message could not be published", failure))
                .then();
    }
}
