package dev.nexus.pubsub;

import dev.nexus.ErrorCode;
import dev.nexus.NexusException;
import dev.nexus.core.binding.JsonInput;
import dev.nexus.core.pipeline.CallFailure;
import dev.nexus.core.pipeline.Input;
import dev.nexus.core.pipeline.OperationPipeline;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Meter;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.core.log.LogFormatUtils;
import org.springframework.util.StringUtils;
import reactor.core.publisher.Mono;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Runs the messages of one subscription through its pipeline, and decides what becomes of each. */
final class SubscriberReceiver implements TopicTransport.Receiver {

    static final int MAX_REASON = 1000;

    private static final Log logger = LogFactory.getLog(Topic.class);
    private static final TopicTransport.Verdict HANDLED = new TopicTransport.Verdict.Handled();

    private final TopicTransport.Subscription subscription;
    private final DeliveryRules rules;
    private final OperationPipeline pipeline;
    private final JsonInput json;
    private final Counter handled;
    private final Counter retried;
    private final Counter dead;

    SubscriberReceiver(
            TopicTransport.Subscription subscription,
            DeliveryRules rules,
            OperationPipeline pipeline,
            JsonInput json,
            MeterRegistry meters) {
        this.subscription = subscription;
        this.rules = rules;
        this.pipeline = pipeline;
        this.json = json;
        Meter.MeterProvider<Counter> deliveries = Counter.builder("nexus.topic.deliveries")
                .tags("topic", subscription.topic(), "subscription", subscription.name())
                .withRegistry(meters);
        this.handled = deliveries.withTag("outcome", "handled");
        this.retried = deliveries.withTag("outcome", "retried");
        this.dead = deliveries.withTag("outcome", "dead");
    }

    @Override
    public TopicTransport.Verdict receive(TopicTransport.Message message) throws InterruptedException {
        Delivery delivery = new Delivery(subscription, message.info());
        try {
            pipeline.await(delivery, Mono.fromSupplier(() -> input(message.body())), rules.timeout());
            handled.increment();
            return HANDLED;
        } catch (CallFailure failure) {
            boolean undecodable = failure.code() == ErrorCode.INVALID_INPUT && !delivery.wasDecoded();
            DeadLetterException refusal = refusalIn(failure);
            int attempt = message.info().attempt();
            if (!undecodable && refusal == null && attempt < rules.maxAttempts()) {
                retried.increment();
                return new TopicTransport.Verdict.Retry(rules.delayAfter(attempt));
            }
            String reason = undecodable
                    ? "The message cannot be decoded: " + failure.getMessage()
                    : describe(refusal != null ? refusal : Objects.requireNonNull(failure.getCause()));
            return giveUp(message.info(), StringUtils.truncate(reason, MAX_REASON));
        }
    }

    private Input input(byte[] body) {
        JsonNode event = json.read(body);
        ObjectNode arguments = JsonNodeFactory.instance.objectNode();
        return Input.of(event.isMissingNode() ? arguments : arguments.set(TopicSource.EVENT, event));
    }

    private TopicTransport.Verdict giveUp(MessageInfo info, String reason) {
        dead.increment();
        logger.warn("%s dead-letters the message %s after attempt %d: %s"
                .formatted(
                        subscription,
                        LogFormatUtils.formatValue(info.id(), true),
                        info.attempt(),
                        LogFormatUtils.formatValue(reason, -1, true)));
        return new TopicTransport.Verdict.Dead(reason);
    }

    private static @Nullable DeadLetterException refusalIn(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(20)
                .filter(DeadLetterException.class::isInstance)
                .map(DeadLetterException.class::cast)
                .findFirst()
                .orElse(null);
    }

    private static String describe(Throwable cause) {
        if (cause.getMessage() == null) {
            return cause.getClass().getSimpleName();
        }
        return cause instanceof DeadLetterException || cause instanceof NexusException
                ? cause.getMessage()
                : cause.getClass().getSimpleName() + ": " + cause.getMessage();
    }
}
