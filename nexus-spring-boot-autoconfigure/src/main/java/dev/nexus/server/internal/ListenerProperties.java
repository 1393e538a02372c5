package dev.nexus.server.internal;

import java.net.InetAddress;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The ports beside the main one.
 *
 * @param listeners Listeners by name. A public one with no port of its own is the main port.
 */
@ConfigurationProperties("nexus.server")
record ListenerProperties(@DefaultValue Map<String, Listener> listeners) {

    /**
     * One listener.
     *
     * @param address Address to bind; server.address by default.
     * @param port Port to bind; by default the main port plus 1000 for admin, and plus 2000 for internal.
     * @param scope What it serves: public, internal or admin. By default its name if that is one of them, and else
     *     public.
     */
    record Listener(
            @Nullable InetAddress address,
            @Nullable Integer port,
            @Nullable ListenerScope scope) {

        ListenerScope scopeAs(String name) {
            return scope != null
                    ? scope
                    : Stream.of(ListenerScope.values())
                            .filter(known -> known.name().equalsIgnoreCase(name))
                            .findFirst()
                            .orElse(ListenerScope.PUBLIC);
        }

        int portAs(String name, int main) {
            return port != null ? port : scopeAs(name).defaultPort(main);
        }

        boolean isMain(String name, int main) {
            return scopeAs(name) == ListenerScope.PUBLIC && (port == null || (port == main && main != 0));
        }
    }
}
