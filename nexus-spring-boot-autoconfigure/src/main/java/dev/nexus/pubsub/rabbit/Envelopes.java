package dev.nexus.pubsub.rabbit;

import com.rabbitmq.client.AMQP.BasicProperties;
import dev.nexus.pubsub.DeadLetter;
import dev.nexus.pubsub.MessageInfo;
import dev.nexus.pubsub.internal.ReservedHeaders;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/** The AMQP properties of a message. No Java class name is written or read. */
final class Envelopes {

    private static final String ATTEMPT = "x-delivery-attempt";
    private static final String REASON = "x-dead-letter-reason";
    private static final String TIME = "x-dead-letter-time";
    private static final int PERSISTENT = 2;

    private Envelopes() {}

    static BasicProperties of(MessageInfo info) {
        return new BasicProperties.Builder()
                .messageId(info.id())
                .contentType("application/json")
                .deliveryMode(PERSISTENT)
                .headers(new HashMap<>(info.headers()))
                .build();
    }

    static MessageInfo info(BasicProperties properties, Supplier<String> missingId) {
        Map<String, String> headers = new HashMap<>();
        ownHeaders(properties).forEach((name, value) -> {
            if (value != null) {
                headers.put(name, text(value));
            }
        });
        String id = StringUtils.hasLength(properties.getMessageId()) ? properties.getMessageId() : missingId.get();
        String attempt = header(properties, ATTEMPT);
        return new MessageInfo(id, attempt.matches("[1-9]\\d{0,8}") ? Integer.parseInt(attempt) : 1, headers);
    }

    static BasicProperties forAttempt(BasicProperties original, String id, int attempt) {
        return copy(original, id, Map.of(ATTEMPT, attempt));
    }

    static BasicProperties forDeadLetter(BasicProperties original, MessageInfo info, String reason) {
        return copy(
                original,
                info.id(),
                Map.of(
                        ATTEMPT,
                        info.attempt(),
                        REASON,
                        reason,
                        TIME,
                        Instant.now().toString()));
    }

    /** One that another system put there with no id is known by its body. */
    static DeadLetter deadLetter(BasicProperties properties, byte[] body) {
        MessageInfo info = info(properties, () -> UUID.nameUUIDFromBytes(body).toString());
        return new DeadLetter(
                info.id(),
                new String(body, StandardCharsets.UTF_8),
                info.headers(),
                header(properties, REASON),
                info.attempt(),
                time(header(properties, TIME)));
    }

    /** A copy must not expire, and the broker refuses one in the name of another user. */
    private static BasicProperties copy(BasicProperties original, String id, Map<String, Object> added) {
        Map<String, Object> headers = ownHeaders(original);
        headers.putAll(added);
        return original.builder()
                .messageId(id)
                .deliveryMode(PERSISTENT)
                .expiration(null)
                .userId(null)
                .headers(headers)
                .build();
    }

    /** In a copy, CC and BCC would route the message to other queues. */
    private static Map<String, Object> ownHeaders(BasicProperties properties) {
        Map<String, Object> headers = new HashMap<>(Objects.requireNonNullElse(properties.getHeaders(), Map.of()));
        headers.keySet().removeIf(ReservedHeaders::include);
        return headers;
    }

    private static String header(BasicProperties properties, String name) {
        Object value =
                properties.getHeaders() == null ? null : properties.getHeaders().get(name);
        return value == null ? "" : text(value);
    }

    private static String text(Object value) {
        return value instanceof byte[] bytes ? new String(bytes, StandardCharsets.UTF_8) : value.toString();
    }

    private static @Nullable Instant time(String text) {
        try {
            return Instant.parse(text);
        } catch (DateTimeParseException e) {
            return null;
        }
    }
}
