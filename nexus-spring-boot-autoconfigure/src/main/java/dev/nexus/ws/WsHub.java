package dev.nexus.ws;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Sends events to socket clients from any bean and any thread. Nexus implements this interface, and later releases may
 * add to it.
 */
public interface WsHub {

    /**
     * Returns the emitter for one socket.
     *
     * @param path as in {@code @AsWs} or {@code @Emits}, without the route prefix
     * @throws IllegalArgumentException if neither annotation declares the path
     */
    Emitter on(String path);

    /**
     * Sends events to the clients of one path: in this process, and with {@code nexus.cluster.store=redis} in every
     * replica and unit. No method waits for a client, and an event that nobody is there to receive is dropped. The data
     * is written once, on the calling thread, with the application's JSON settings. A type that the protocol reserves
     * is an {@link IllegalArgumentException}.
     */
    interface Emitter {

        /** Sends an event to every client. */
        void emit(String type, @Nullable Object data);

        /**
         * Sends to those clients of the path that pass a test. It runs on this thread, so it reaches this process
         * alone.
         */
        void emitWhere(Predicate<WsSession> receivers, String type, @Nullable Object data);

        /** Sends an event to the clients that are in a room of this path. */
        void emitToRoom(String room, String type, @Nullable Object data);

        /** Sends an event to every connection that is authenticated as this user. */
        void emitToUser(String userId, String type, @Nullable Object data);

        /** Sends an event to the connection with this {@link WsSession#clientId()}. */
        void emitToClient(String clientId, String type, @Nullable Object data);
    }
}
