package dev.nexus.deploy.internal.calls;

import dev.nexus.deploy.internal.peers.PeerRequest;
import reactor.core.publisher.Mono;
import tools.jackson.databind.JsonNode;

/** The way to one handler of another module. */
interface Link {

    /**
     * Gives the handler's value as JSON, or nothing if it has none. It fails with a {@link CalleeFailure} if the
     * handler did.
     */
    Mono<JsonNode> send(Outbound call);

    /**
     * One call.
     *
     * @param blocking whether a thread waits for it
     */
    record Outbound(
            WireForm form,
            PeerRequest request,
            CallArguments.Encoded arguments,
            CallParties.Party party,
            boolean blocking) {}
}
