package dev.nexus.server.internal;

import dev.nexus.core.wiring.WiringProblems;
import io.netty.util.NetUtil;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.web.server.ForwardedRequestHeaders;
import org.springframework.core.env.Environment;
import org.springframework.http.server.reactive.ServerHttpRequest;

/** Finds a caller's IP address: the connection's peer, or whom trusted proxies say they were called by. */
final class ClientAddresses {

    private static final String UNKNOWN = "unknown";

    private final Host host;
    private final List<AddressRange> proxies;
    private final List<ForwardingHeader> headers;

    ClientAddresses(Host host, NexusServerProperties properties, Environment environment) {
        this.host = host;
        this.proxies = properties.trustedProxies().stream()
                .map(AddressRange::parse)
                .filter(Objects::nonNull)
                .toList();
        this.headers = Binder.get(environment)
                .bind("server.request.header.forwarded.naming", ForwardedRequestHeaders.Naming.class)
                .map(naming -> List.of(
                        switch (naming) {
                            case X_FORWARDED -> ForwardingHeader.X_FORWARDED_FOR;
                            case RFC_7239 -> ForwardingHeader.FORWARDED;
                        }))
                .orElseGet(() -> List.of(ForwardingHeader.values()));
    }

    static void check(NexusServerProperties properties, WiringProblems problems) {
        properties.trustedProxies().stream()
                .filter(entry -> AddressRange.parse(entry) == null)
                .forEach(entry -> problems.add(
                        "nexus.server.trusted-proxies",
                        "'" + entry + "' is neither a CIDR block nor an IP address.",
                        "Write it like 10.0.0.0/8, fd00::/8 or 192.0.2.7. Host names are not looked up."));
    }

    String of(ServerHttpRequest request) {
        Arrival arrival = host.arrivalOf(request);
        return arrival != null
                ? of(arrival.peer(), arrival::header)
                : of(request.getRemoteAddress(), name -> request.getHeaders().getOrEmpty(name));
    }

    String of(@Nullable SocketAddress connection, Function<String, List<String>> lines) {
        InetAddress peer = connection instanceof InetSocketAddress inet ? inet.getAddress() : null;
        if (peer == null) {
            return UNKNOWN;
        }
        return NetUtil.toAddressString(isTrusted(peer) ? behind(peer, lines) : peer);
    }

    /** A proxy passes on the header that it does not write, so if the two disagree, either could be the client's. */
    private InetAddress behind(InetAddress proxy, Function<String, List<String>> lines) {
        InetAddress agreed = null;
        for (ForwardingHeader header : headers) {
            List<String> hops = header.hops(lines.apply(header.headerName()));
            if (hops.isEmpty()) {
                continue;
            }
            InetAddress client = firstUntrusted(proxy, header, hops);
            if (agreed != null && !agreed.equals(client)) {
                return proxy;
            }
            agreed = client;
        }
        return agreed == null ? proxy : agreed;
    }

    /** A hop with no address ends the search, since nothing vouches for what stands to its left. */
    private InetAddress firstUntrusted(InetAddress proxy, ForwardingHeader header, List<String> hops) {
        InetAddress nearest = proxy;
        for (String hop : hops) {
            InetAddress address = header.address(hop);
            if (address == null) {
                return nearest;
            }
            if (!isTrusted(address)) {
                return address;
            }
            nearest = address;
        }
        return nearest;
    }

    private boolean isTrusted(InetAddress address) {
        return proxies.stream().anyMatch(range -> range.contains(address));
    }
}
