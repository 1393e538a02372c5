package dev.nexus.server.internal;

import java.net.URI;
import java.net.URISyntaxException;

/** Tells whether a request's {@code Origin} is the server's own. */
public final class SameOrigin {

    private SameOrigin() {}

    /** A proxy that ends TLS makes an https page's request arrive as http. The reverse is never the same site. */
    public static boolean test(String origin, URI target) {
        URI page;
        try {
            page = new URI(origin);
        } catch (URISyntaxException malformed) {
            return false;
        }
        if (page.getHost() == null || !page.getHost().equalsIgnoreCase(target.getHost())) {
            return false;
        }
        if (!"https".equals(page.getScheme()) && (isSecure(target) || !"http".equals(page.getScheme()))) {
            return false;
        }
        return port(page) == port(target) || (hasDefaultPort(page) && hasDefaultPort(target));
    }

    private static boolean isSecure(URI uri) {
        return "https".equals(uri.getScheme()) || "wss".equals(uri.getScheme());
    }

    private static boolean hasDefaultPort(URI uri) {
        return port(uri) == defaultPort(uri);
    }

    private static int port(URI uri) {
        return uri.getPort() < 0 ? defaultPort(uri) : uri.getPort();
    }

    private static int defaultPort(URI uri) {
        return isSecure(uri) ? 443 : 80;
    }
}
