package dev.nexus.client.internal.manifest;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The contents of {@code manifest.json}. Null and false members are left out of the JSON. Every path is relative to
 * {@code basePath}, and every list and map has a stable order.
 *
 * @param basePath the web base path and the route prefix; may be empty
 * @param partial whether this is the reduced manifest of an application that is not public
 * @param auth null if nothing can identify a caller
 * @param refs the named types, by a name that is a valid identifier
 * @param exactTypes whether a type with no {@code values} can really have any. Version 0.1.0 did not list them.
 */
public record Manifest(
        String version,
        String basePath,
        boolean partial,
        List<Service> services,
        List<Endpoint> endpoints,
        List<Socket> ws,
        List<Crud> crud,
        @Nullable Auth auth,
        Map<String, Definition> refs,
        boolean exactTypes) {

    public static final String VERSION = "client.v1";

    public Manifest(
            String version,
            String basePath,
            boolean partial,
            List<Service> services,
            List<Endpoint> endpoints,
            List<Socket> ws,
            List<Crud> crud,
            @Nullable Auth auth,
            Map<String, Definition> refs) {
        this(version, basePath, partial, services, endpoints, ws, crud, auth, refs, true);
    }

    /** A bean that has handlers. */
    public record Service(String name, @Nullable String description) {}

    /**
     * One socket.
     *
     * @param messages what clients may send; each is also an endpoint
     * @param events what the server sends of its own accord
     */
    public record Socket(String path, String service, List<Message> messages, List<Event> events) {}

    /** One type of frame that a client may send. */
    public record Message(
            String type, @Nullable TypeRef args, @Nullable String description) {}

    /** One type of frame that the server sends; it has no data if the payload is null. */
    public record Event(String type, @Nullable TypeRef payload) {}

    /**
     * A CRUD resource.
     *
     * @param name what {@code crud(name)} takes, such as {@code blog-posts}; live events are {@code <name>.created} and
     *     so on
     * @param entity a key of {@code refs}
     * @param id the entity's field that is its id
     * @param actions for each of list, get, create, update and delete that is in the manifest, its endpoints'
     *     {@code operation}
     * @param live whether the socket at {@code path} announces changes
     */
    public record Crud(String name, String path, String entity, String id, Map<String, String> actions, boolean live) {}

    /**
     * Where the server looks for a token, and the routes for signing in. A flow's transport is {@code rest} if it has a
     * route, and else {@code graphql}, with a name. Its endpoints have {@code authFlow}.
     *
     * @param strategy {@code bearer}, {@code cookie}, {@code apikey}, {@code custom} or {@code chain}
     */
    public record Auth(
            String strategy,
            @Nullable String headerName,
            @Nullable String cookieName,
            @Nullable List<Extractor> chain,
            @Nullable String loginPath,
            @Nullable String loginTransport,
            @Nullable String loginName,
            @Nullable String logoutPath,
            @Nullable String logoutTransport,
            @Nullable String logoutName,
            @Nullable String mePath,
            @Nullable String meTransport,
            @Nullable String meName) {}

    /** One link of a chain. */
    public record Extractor(
            String strategy,
            @Nullable String headerName,
            @Nullable String cookieName) {}
}
