package dev.nexus.actuator.internal;

import dev.nexus.deploy.internal.peers.Peer;
import dev.nexus.trace.internal.Segment;
import dev.nexus.trace.internal.TraceSource;
import java.util.List;
import java.util.function.Supplier;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import tools.jackson.databind.json.JsonMapper;

/** The parts of a trace that other units have kept. Only a unit with a peer token gives them out. */
public final class PeerTraces implements TraceSource {

    /** Under {@code /__nexus}, and followed by the trace's id. */
    public static final String PATH = "/peer/traces/";

    private final Supplier<List<Peer>> peers;

    public PeerTraces(Supplier<List<Peer>> peers) {
        this.peers = peers;
    }

    @Override
    public List<Segment> segmentsOf(String traceId) {
        if (!traceId.matches("[0-9a-f]{16,32}")) {
            return List.of();
        }
        return Flux.fromIterable(peers.get())
                .filter(peer -> peer.settings().token() != null)
                .flatMap(peer -> peer.askAll("/__nexus" + PATH + traceId)
                        .flatMap(answer -> Mono.fromSupplier(
                                        () -> List.of(JsonMapper.shared().readValue(answer, Segment[].class)))
                                .onErrorComplete())
                        .flatMapIterable(segments -> segments)
                        .map(segment -> segment.in(peer.settings().name())))
                .collectList()
                .blockOptional()
                .orElseThrow();
    }
}
