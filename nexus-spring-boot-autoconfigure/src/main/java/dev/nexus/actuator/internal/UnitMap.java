package dev.nexus.actuator.internal;

import dev.nexus.core.catalog.Catalog;
import dev.nexus.deploy.internal.file.Unit;
import dev.nexus.deploy.internal.modules.Placement;
import dev.nexus.deploy.internal.peers.Peer;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Flux;

/** The modules of the whole application, the unit of each, and the health of the other units. */
public final class UnitMap {

    private final Catalog whole;
    private final @Nullable Placement placement;
    private final Supplier<List<Peer>> peers;

    public UnitMap(Catalog whole, @Nullable Placement placement, Supplier<List<Peer>> peers) {
        this.whole = whole;
        this.placement = placement;
        this.peers = peers;
    }

    List<ModuleView> modules() {
        return whole.modules().stream()
                .map(module -> new ModuleView(
                        module.name(),
                        module.description().isEmpty() ? null : module.description(),
                        unitOf(module.name()),
                        placement != null && !placement.isLocal(module.name())))
                .toList();
    }

    private @Nullable String unitOf(String module) {
        List<String> owners = placement == null
                ? List.of()
                : placement.owners(module).stream().map(Unit::name).toList();
        String own = placement == null ? "" : placement.file().unit();
        return owners.isEmpty() ? null : owners.contains(own) ? own : owners.get(0);
    }

    /** Asks every replica whether it is ready, and so blocks. */
    List<PeerView> peers() {
        return Flux.fromIterable(peers.get())
                .flatMapSequential(Peer::probe)
                .map(PeerView::of)
                .collectList()
                .blockOptional()
                .orElseThrow();
    }

    /**
     * A module.
     *
     * @param unit null if no unit claims it
     * @param remote whether it runs only in other processes
     */
    public record ModuleView(
            String name,
            @Nullable String description,
            @Nullable String unit,
            boolean remote) {}

    /** Another unit. */
    public record PeerView(
            String name,
            int healthyReplicas,
            int totalReplicas,
            @Nullable String lastError) {

        static PeerView of(Peer.Status status) {
            List<String> failures = status.replicas().stream()
                    .map(Peer.ReplicaStatus::failure)
                    .filter(Objects::nonNull)
                    .toList();
            return new PeerView(
                    status.name(),
                    status.replicas().size() - failures.size(),
                    status.replicas().size(),
                    failures.isEmpty() ? null : failures.get(0));
        }
    }
}
