package dev.nexus.ws;

import java.util.function.BiFunction;
import reactor.core.publisher.Mono;

/** A guard that {@link RoomGuards} subscribes to instead of calling it on a worker. */
record ReactiveRoomGuard(BiFunction<WsSession, String, Mono<Boolean>> decision) implements RoomGuard {

    @Override
    public boolean allows(WsSession session, String room) {
        return decision.apply(session, room).blockOptional().orElse(false);
    }
}
