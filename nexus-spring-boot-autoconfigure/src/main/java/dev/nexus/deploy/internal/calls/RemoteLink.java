package dev.nexus.deploy.internal.calls;

import dev.nexus.deploy.internal.peers.Peer;
import dev.nexus.deploy.internal.peers.PeerHeaders;
import java.util.HashMap;
import java.util.Map;
import reactor.core.publisher.Mono;
import tools.jackson.databind.JsonNode;

/** Reaches a handler in another unit. */
record RemoteLink(Peer peer) implements Link {

    @Override
    public Mono<JsonNode> send(Outbound call) {
        CallParties.Party party = call.party();
        Map<String, String> headers = new HashMap<>(call.arguments().headers());
        headers.putAll(party.credentials());
        headers.put(PeerHeaders.MODULE, party.module());
        if (!party.clientIp().isEmpty()) {
            headers.put(PeerHeaders.CLIENT_IP, party.clientIp());
        }
        if (party.isService()) {
            headers.put(PeerHeaders.SERVICE, "true");
        }
        return peer.send(call.request(), headers, call.arguments().routeKey(), call.form()::result);
    }
}
