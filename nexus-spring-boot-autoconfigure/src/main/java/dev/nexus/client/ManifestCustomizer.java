package dev.nexus.client;

import dev.nexus.Transport;

/**
 * A bean that leaves parts of the API out of the manifest, and so out of the client's types and {@code openapi.json}.
 * They are still served. The build creates it without the application, so it must not depend on other application
 * beans.
 */
@FunctionalInterface
public interface ManifestCustomizer {

    /**
     * Tells whether the entry stays. It does only if every customizer agrees. Types that nothing uses any more go too.
     */
    boolean includes(Entry entry);

    /**
     * One way to reach an operation, or an event on a socket.
     *
     * @param name the operation's name, or the type of the socket frame
     * @param path the route as in {@code /pets/:id}, the socket's path or the schema's, without the route prefix
     */
    record Entry(String module, String service, String name, Transport transport, String path) {}
}
