package dev.nexus.deploy.internal.peers;

import dev.nexus.core.wiring.WiringProblems;
import dev.nexus.deploy.internal.file.PeerSettings;
import dev.nexus.deploy.internal.file.Unit;
import dev.nexus.deploy.internal.modules.Placement;
import io.micrometer.observation.ObservationRegistry;
import io.netty.channel.ChannelOption;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import reactor.netty.http.client.HttpClient;
import reactor.netty.resources.ConnectionProvider;

/** The other units, and the connections to them. */
public final class Peers implements AutoCloseable {

    private static final int CONNECT_MILLIS = 5_000;

    private final Placement placement;
    private final @Nullable String version;
    private final ObservationRegistry observations;
    private final Map<String, Peer> peers = new HashMap<>();
    private @Nullable Connections connections;

    public Peers(Placement placement, @Nullable String version, ObservationRegistry observations) {
        this.placement = placement;
        this.version = version;
        this.observations = observations;
    }

    /** Returns a unit, or null after noting the variables that it needs and that are unset. */
    public synchronized @Nullable Peer named(String unit, WiringProblems problems) {
        if (!peers.containsKey(unit)) {
            WiringProblems found = new WiringProblems();
            PeerSettings settings = placement.file().peer(unit, found);
            if (!found.isEmpty()) {
                found.addTo(problems);
                return null;
            }
            if (!ClassUtils.isPresent("reactor.netty.http.client.HttpClient", Peers.class.getClassLoader())) {
                problems.add(
                        "Unit " + unit,
                        "It is called with Reactor Netty's HTTP client, which is not on the class path.",
                        "Add io.projectreactor.netty:reactor-netty-http to the application's dependencies.");
                return null;
            }
            if (connections == null) {
                connections = Connections.open();
            }
            peers.put(unit, new Peer(settings, connections.client(), version, observations));
        }
        return peers.get(unit);
    }

    /** Returns every other unit that this one has all the settings of. The monolith has none. */
    public List<Peer> all() {
        Unit own = placement.file().current();
        return placement.file().units().stream()
                .filter(unit -> own.owns() != null
                        && unit.owns() != null
                        && !unit.name().equals(own.name()))
                .map(unit -> named(unit.name(), new WiringProblems()))
                .filter(Objects::nonNull)
                .toList();
    }

    @Override
    public synchronized void close() {
        if (connections != null) {
            connections.pool().dispose();
        }
    }

    private record Connections(ConnectionProvider pool, HttpClient client) {

        /** Idle connections go before a load balancer would drop them unannounced. */
        static Connections open() {
            ConnectionProvider pool = ConnectionProvider.builder("nexus-peers")
                    .maxConnections(500)
                    .pendingAcquireMaxCount(2_000)
                    .maxIdleTime(Duration.ofSeconds(30))
                    .lifo()
                    .build();
            HttpClient client = HttpClient.create(pool).option(ChannelOption.CONNECT_TIMEOUT_MILLIS, CONNECT_MILLIS);
            client.warmup().block();
            return new Connections(pool, client);
        }
    }
}
