package dev.nexus.ws;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The frame types that belong to the protocol. */
final class FrameTypes {

    static final String ESTABLISHED = "connection.established";
    static final String PING = "ping";
    static final String PONG = "pong";
    static final String AUTHENTICATE = "authenticate";
    static final String AUTHENTICATED = "authenticated";
    static final String SUBSCRIBE = "subscribe";
    static final String SUBSCRIBED = "subscribed";
    static final String UNSUBSCRIBE = "unsubscribe";
    static final String UNSUBSCRIBED = "unsubscribed";
    static final String RESULT = "result";
    static final String ERROR = "error";
    static final String STREAM_NEXT = "stream.next";
    static final String STREAM_CANCEL = "stream.cancel";

    private static final Set<String> RESERVED = Set.of(
            ESTABLISHED,
            PING,
            PONG,
            AUTHENTICATE,
            AUTHENTICATED,
            SUBSCRIBE,
            SUBSCRIBED,
            UNSUBSCRIBE,
            UNSUBSCRIBED,
            RESULT,
            ERROR);

    private FrameTypes() {}

    /** Returns a sentence that says why an application cannot use this type, or null if it can. */
    static @Nullable String objectionTo(String type) {
        if (type.isBlank() || type.length() > Message.MAX_NAME_LENGTH) {
            return "A socket type must have 1 to %d characters.".formatted(Message.MAX_NAME_LENGTH);
        }
        if (RESERVED.contains(type) || type.startsWith("stream.")) {
            return "The socket type '%s' is reserved by the protocol.".formatted(type);
        }
        if (type.equals("*") || type.startsWith("@")) {
            return "The socket type '%s' is reserved by the browser client.".formatted(type);
        }
        return null;
    }
}
