package dev.nexus.pubsub.internal;

import io.micrometer.core.instrument.MeterRegistry;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;

/** Counts the messages that no subscription takes, and warns once each time a topic falls into that state. */
public final class UnroutedMessages {

    private static final Log logger = LogFactory.getLog(UnroutedMessages.class);

    private final MeterRegistry meters;
    private final Set<String> unheard = ConcurrentHashMap.newKeySet();

    public UnroutedMessages(MeterRegistry meters) {
        this.meters = meters;
    }

    public void note(String topic, boolean taken) {
        if (taken) {
            unheard.remove(topic);
            return;
        }
        meters.counter("nexus.topic.unrouted", "topic", topic).increment();
        if (unheard.add(topic)) {
            logger.warn("No subscription takes the messages of " + topic
                    + ", so they are dropped. The counter nexus.topic.unrouted has their number.");
        }
    }
}
