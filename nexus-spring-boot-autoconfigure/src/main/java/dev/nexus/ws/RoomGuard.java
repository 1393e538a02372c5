package dev.nexus.ws;

import java.util.function.BiFunction;
import reactor.core.publisher.Mono;

/**
 * A bean that decides which rooms a client may {@code subscribe} to. Guards are asked in their {@code @Order} until one
 * allows the room. If none does, or there is none, the answer is {@code FORBIDDEN}. An exception refuses the room with
 * the error that it would give in a handler.
 */
@FunctionalInterface
public interface RoomGuard {

    /** Tells whether the client may join. This runs on a worker thread and may block. */
    boolean allows(WsSession session, String room);

    /**
     * Returns a guard that runs on the event loop and must not block. An empty {@code Mono} does not allow the room.
     */
    static RoomGuard reactive(BiFunction<WsSession, String, Mono<Boolean>> decision) {
        return new ReactiveRoomGuard(decision);
    }
}
