package dev.nexus.ws;

import dev.nexus.NexusException;
import dev.nexus.core.pipeline.FatalErrors;
import dev.nexus.core.pipeline.Workers;
import io.micrometer.context.ContextSnapshot;
import io.micrometer.context.ContextSnapshotFactory;
import java.util.List;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.util.context.ContextView;

/** Asks the application's guards about a room, each on the kind of thread that it needs. */
final class RoomGuards {

    private static final ContextSnapshotFactory THREAD_LOCALS =
            ContextSnapshotFactory.builder().build();

    private final List<RoomGuard> guards;
    private final Workers workers;

    RoomGuards(List<RoomGuard> guards, Workers workers) {
        this.guards = guards;
        this.workers = workers;
    }

    /** Completes if a guard allows the room, and otherwise fails with {@code FORBIDDEN}. */
    Mono<Void> check(WsSession session, String room) {
        return Flux.fromIterable(guards)
                .concatMap(guard -> ask(guard, session, room))
                .any(Boolean::booleanValue)
                .flatMap(allowed -> allowed
                        ? Mono.empty()
                        : Mono.error(NexusException.forbidden("Not allowed to join the room '" + room + "'")));
    }

    private Mono<Boolean> ask(RoomGuard guard, WsSession session, String room) {
        if (guard instanceof ReactiveRoomGuard reactive) {
            return FatalErrors.mono(() -> reactive.decision().apply(session, room));
        }
        return Mono.deferContextual(context -> workers.run(() -> askWithin(context, guard, session, room)));
    }

    @SuppressWarnings("try")
    private static boolean askWithin(ContextView context, RoomGuard guard, WsSession session, String room) {
        try (ContextSnapshot.Scope scope = THREAD_LOCALS.setThreadLocalsFrom(context)) {
            return guard.allows(session, room);
        }
    }
}
