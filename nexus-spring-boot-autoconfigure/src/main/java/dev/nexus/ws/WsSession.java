package dev.nexus.ws;

import dev.nexus.Identity;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentMap;
import org.jspecify.annotations.Nullable;

/**
 * One client's connection. Declare it as a parameter of an {@code @AsWs} handler; on a handler that has other
 * transports too, make it {@code @Nullable} or {@code Optional}. It may be kept and used from any thread, and once the
 * connection has ended, sending to it and joining rooms do nothing. What it emits reaches this client as well. Nexus
 * implements this interface, and later releases may add to it.
 */
public interface WsSession extends WsHub.Emitter {

    /** Returns the random id that the client was given in {@code connection.established}. */
    String clientId();

    /** Returns who the client is, from its upgrade request or its {@code authenticate} message. */
    Optional<Identity> identity();

    /** Returns the socket's path, without the route prefix. */
    String path();

    /** Returns the rooms that the client is in at this moment. */
    Set<String> rooms();

    /**
     * Returns what the application keeps with this connection. The map starts empty, is the same for every handler and
     * {@link RoomGuard}, may be changed from any thread, and takes no nulls. It never leaves this process.
     *
     * @throws UnsupportedOperationException if the session is not one of Nexus's, and does not override this
     */
    default ConcurrentMap<String, Object> attributes() {
        throw new UnsupportedOperationException(getClass().getName() + " keeps no attributes");
    }

    /** Sends an event to this client alone. */
    void send(String type, @Nullable Object data);

    /** Sends this text as one frame, with no envelope around it. */
    void sendRaw(String text);

    /**
     * Puts the client in a room, without asking any {@link RoomGuard}.
     *
     * @throws dev.nexus.NexusException if the name is empty or longer than 256 characters, or the client is already in
     *     {@code nexus.ws.max-rooms} rooms
     */
    void joinRoom(String room);

    /** Takes the client out of a room, if it is in it. */
    void leaveRoom(String room);

    /** Closes the connection with code 1000, as {@link #close(int, String)} does. */
    default void close() {
        close(1000, "");
    }

    /**
     * Closes the connection after the frames already sent, and cancels its calls and streams. That includes the call
     * that closes it, which gets no {@code result}.
     *
     * @param code one that RFC 6455 allows in a close frame; 4000 to 4999 are the application's own
     * @param reason at most 123 bytes of UTF-8
     * @throws IllegalArgumentException if either does not fit a close frame
     */
    void close(int code, String reason);
}
