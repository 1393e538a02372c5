package dev.nexus.sdk.internal.scaffold;

import dev.nexus.sdk.internal.project.Project;
import java.util.Set;

/** A project's choices, as templates ask about them. */
record ProjectView(Project project) {

    String projectName() {
        return project.name();
    }

    String basePackage() {
        return project.javaPackage();
    }

    /** Returns the folder of a package below the application's, in {@code main} or {@code test}. */
    String sources(String kind, String subpackage) {
        return "src/" + kind + "/java/" + basePackage().replace('.', '/')
                + (subpackage.isEmpty() ? "/" : "/" + subpackage + "/");
    }

    /** Server-sent events only go to the caller, so with nothing else there are routes too. */
    boolean rest() {
        return serves(Project.Protocol.REST) || project.protocols().equals(Set.of(Project.Protocol.SSE));
    }

    boolean graphql() {
        return serves(Project.Protocol.GRAPHQL);
    }

    boolean websocket() {
        return serves(Project.Protocol.WEBSOCKET);
    }

    boolean sse() {
        return serves(Project.Protocol.SSE);
    }

    boolean grpc() {
        return serves(Project.Protocol.GRPC);
    }

    /** Tells whether a handler has to stream changes. A socket gets them from {@code @AsCrud}. */
    boolean streams() {
        return sse() || graphql() || grpc();
    }

    boolean sql() {
        return project.database() != Project.Database.NONE;
    }

    boolean sqlite() {
        return project.database() == Project.Database.SQLITE;
    }

    boolean postgres() {
        return project.database() == Project.Database.POSTGRES;
    }

    boolean guarded() {
        return project.auth() != Project.Auth.NONE;
    }

    boolean jwt() {
        return project.auth() == Project.Auth.JWT;
    }

    boolean apikey() {
        return project.auth() == Project.Auth.APIKEY;
    }

    boolean ratelimit() {
        return project.middleware().contains(Project.Middleware.RATELIMIT);
    }

    boolean cors() {
        return project.middleware().contains(Project.Middleware.CORS);
    }

    boolean mvc() {
        return project.stack() == Project.Stack.MVC;
    }

    private boolean serves(Project.Protocol protocol) {
        return project.protocols().contains(protocol);
    }
}
