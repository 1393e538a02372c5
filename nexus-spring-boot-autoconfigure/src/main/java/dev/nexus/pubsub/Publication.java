package dev.nexus.pubsub;

import dev.nexus.NexusException;
import io.micrometer.observation.Observation;
import io.micrometer.observation.ObservationRegistry;
import io.micrometer.observation.transport.SenderContext;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** One event on its way to the transport, and its {@code nexus.topic.publish} observation. */
record Publication(String topic, TopicTransport.Message message, Observation observation) {

    private static final String OUTCOME = "outcome";

    /** Starts the observation, which adds the trace's headers. */
    static Publication begin(
            String topic,
            byte[] body,
            Map<String, String> headers,
            ObservationRegistry registry,
            @Nullable Observation parent) {
        Map<String, String> sent = new HashMap<>(headers);
        String id = UUID.randomUUID().toString();
        Observation observation = Observation.createNotStarted("nexus.topic.publish", () -> senderOf(sent), registry)
                .contextualName("publish " + topic)
                .parentObservation(parent != null ? parent : registry.getCurrentObservation())
                .lowCardinalityKeyValue("topic", topic)
                .lowCardinalityKeyValue(OUTCOME, "UNKNOWN")
                .highCardinalityKeyValue("message.id", id)
                .start();
        return new Publication(topic, new TopicTransport.Message(new MessageInfo(id, 1, sent), body), observation);
    }

    private static Observation.Context senderOf(Map<String, String> headers) {
        SenderContext<Map<String, String>> context =
                new SenderContext<>((carrier, name, value) -> headers.put(name, value));
        context.setCarrier(headers);
        return context;
    }

    void accepted() {
        observation.lowCardinalityKeyValue(OUTCOME, "SUCCESS").stop();
    }

    void rolledBack() {
        observation.lowCardinalityKeyValue(OUTCOME, "ROLLED_BACK").stop();
    }

    void failed(NexusException failure) {
        observation
                .error(failure)
                .lowCardinalityKeyValue(OUTCOME, failure.code().name())
                .stop();
    }
}
