package dev.nexus.sdk.internal.project;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What {@code nexus.yml} says. */
public record Project(
        String name,
        String javaPackage,
        String version,
        Set<Protocol> protocols,
        Database database,
        Auth auth,
        Set<Middleware> middleware,
        Stack stack,
        List<Entity> entities) {

    public static final String FIRST_VERSION = "0.1.0";

    /** How callers reach the application. */
    public enum Protocol {
        REST,
        GRAPHQL,
        WEBSOCKET,
        SSE,
        GRPC
    }

    /** Where entities are kept. */
    public enum Database {
        SQLITE,
        POSTGRES,
        NONE
    }

    /** How callers are known. */
    public enum Auth {
        JWT,
        APIKEY,
        NONE
    }

    /** What applies to every call. */
    public enum Middleware {
        RATELIMIT,
        CORS
    }

    /** Which of Spring's web stacks serves the calls. */
    public enum Stack {
        WEBFLUX,
        MVC
    }

    /** Returns the entity with this name in any letter case. */
    public Optional<Entity> entity(String name) {
        return entities.stream()
                .filter(entity -> entity.name().equalsIgnoreCase(name))
                .findFirst();
    }
}
