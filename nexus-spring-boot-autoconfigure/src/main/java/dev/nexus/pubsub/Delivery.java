package dev.nexus.pubsub;

import dev.nexus.Transport;
import dev.nexus.core.pipeline.Caller;
import dev.nexus.core.pipeline.Origin;
import io.micrometer.common.KeyValues;
import io.micrometer.observation.Observation;
import io.micrometer.observation.transport.ReceiverContext;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import reactor.core.publisher.Mono;

/** One attempt at a message, as the pipeline sees it. */
final class Delivery implements Origin {

    private final TopicTransport.Subscription subscription;
    private final MessageInfo info;
    private volatile boolean decoded;

    Delivery(TopicTransport.Subscription subscription, MessageInfo info) {
        this.subscription = subscription;
        this.info = info;
    }

    /** Tells whether the body was a valid event. */
    boolean wasDecoded() {
        return decoded;
    }

    @Override
    public void inputAccepted() {
        decoded = true;
    }

    @Override
    public Observation.Context newObservationContext() {
        ReceiverContext<MessageInfo> context =
                new ReceiverContext<>((message, name) -> message.headers().get(name));
        context.setCarrier(info);
        context.addHighCardinalityKeyValues(KeyValues.of(
                "topic",
                subscription.topic(),
                "subscription",
                subscription.name(),
                "message.id",
                info.id(),
                "attempt",
                Integer.toString(info.attempt())));
        return context;
    }

    @Override
    public Transport transport() {
        return Transport.TOPIC;
    }

    @Override
    public String clientIp() {
        return "";
    }

    @Override
    public Mono<Caller> caller() {
        return Mono.just(Caller.ANONYMOUS);
    }

    @Override
    public HttpHeaders requestHeaders() {
        HttpHeaders headers = new HttpHeaders();
        headers.setAll(info.headers());
        return headers;
    }

    @Override
    public HttpHeaders responseHeaders() {
        return new HttpHeaders();
    }

    @Override
    public @Nullable Object supply(Class<?> type) {
        return type == MessageInfo.class ? info : null;
    }
}
