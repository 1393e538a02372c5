package dev.nexus.dashboard;

import dev.nexus.server.internal.Arrival;
import dev.nexus.server.internal.SameOrigin;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.server.reactive.ServerHttpRequest;

/** Tells where a request comes from: this machine or elsewhere, and the dashboard's page or another site's. */
final class Whence {

    /** A name that only this machine can stand behind, so that a page cannot rebind its own to the loopback address. */
    private static final Pattern LOCAL_HOST =
            Pattern.compile("(?i)(?:(?:[a-z0-9-]+\\.)*localhost\\.?|127(?:\\.\\d{1,3}){3}|\\[::1])(?::\\d{1,5})?");

    private static final Pattern FORWARDING =
            Pattern.compile("(?i).*forwarded.*|via|.*(?:real|client|connecting)-?ip.*|x-envoy-.*|x-original-.*");

    private Whence() {}

    static boolean isDirectLoopback(@Nullable Arrival arrival) {
        if (arrival == null) {
            return false;
        }
        List<String> hosts = arrival.header(HttpHeaders.HOST);
        return arrival.peer() instanceof InetSocketAddress peer
                && peer.getAddress() != null
                && peer.getAddress().isLoopbackAddress()
                && hosts.size() == 1
                && LOCAL_HOST.matcher(hosts.get(0)).matches()
                && arrival.headerNames().stream().noneMatch(FORWARDING.asMatchPredicate());
    }

    /** A request with neither header is not from a browser. Another port of the same host is another site. */
    static boolean isOtherSite(ServerHttpRequest request) {
        String site = request.getHeaders().getFirst("Sec-Fetch-Site");
        if (site != null) {
            return !site.equals("same-origin") && !site.equals("none");
        }
        String origin = request.getHeaders().getOrigin();
        return origin != null && !SameOrigin.test(origin, request.getURI());
    }
}
