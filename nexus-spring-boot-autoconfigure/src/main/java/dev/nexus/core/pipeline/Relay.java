package dev.nexus.core.pipeline;

import java.util.function.Consumer;

/**
 * The bean that carries messages to the application's other processes, if it has any. No method blocks, and receivers
 * must not. A process does not get its own messages.
 */
public interface Relay {

    /** Sends a message at most once, after all earlier ones from this process. It is dropped during an outage. */
    void publish(String subject, byte[] message);

    /** Sends a short message that must arrive, after an outage if need be. It may arrive twice. */
    void announce(String subject, byte[] message);

    /** Sets the one receiver of a subject. */
    void listen(String subject, Consumer<byte[]> receiver);

    /** Runs an action whenever messages flow again, after a time in which some may have been missed. */
    void afterGap(Runnable action);
}
