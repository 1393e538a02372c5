package dev.nexus.pubsub.rabbit;

import com.rabbitmq.client.Channel;
import com.rabbitmq.client.Return;
import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.ConcurrentNavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Consumer;

/** A channel in confirm mode, with the messages that the broker has yet to answer for. One thread writes to it. */
final class ConfirmChannel {

    private final Channel channel;
    private final ConcurrentNavigableMap<Long, Outgoing> unconfirmed = new ConcurrentSkipListMap<>();
    private final Set<String> exchanges = new HashSet<>(Set.of(""));

    ConfirmChannel(Channel channel) throws IOException {
        this.channel = channel;
        channel.addReturnListener(this::returned);
        channel.addConfirmListener(
                (number, upTo) -> answer(number, upTo, Outgoing::confirm),
                (number, upTo) -> answer(
                        number, upTo, message -> message.fail(new IOException("The broker refused the message"))));
        channel.addShutdownListener(cause -> answer(Long.MAX_VALUE, true, message -> message.fail(cause)));
        channel.confirmSelect();
    }

    boolean isOpen() {
        return channel.isOpen();
    }

    void write(Outgoing message) throws IOException {
        if (!exchanges.contains(message.exchange())) {
            Topology.declareExchange(channel, message.exchange());
            exchanges.add(message.exchange());
        }
        long number = channel.getNextPublishSeqNo();
        unconfirmed.put(number, message);
        message.whenSettled(() -> unconfirmed.remove(number));
        try {
            channel.basicPublish(message.exchange(), message.routingKey(), true, message.properties(), message.body());
        } catch (IllegalArgumentException e) {
            // The client has counted a message that it then found too large to send, so later confirms would be
            // misread.
            channel.abort();
            throw e;
        }
    }

    /** The broker returns a message before it confirms it. */
    private void returned(Return returned) {
        unconfirmed.values().stream()
                .filter(message -> message.isSameAs(returned))
                .findFirst()
                .ifPresent(Outgoing::markReturned);
    }

    private void answer(long number, boolean upTo, Consumer<Outgoing> answer) {
        unconfirmed.subMap(upTo ? 0L : number, true, number, true).values().forEach(answer);
    }
}
