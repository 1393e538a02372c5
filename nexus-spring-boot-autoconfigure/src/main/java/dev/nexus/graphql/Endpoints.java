package dev.nexus.graphql;

import dev.nexus.core.pipeline.CallFailure;
import dev.nexus.core.pipeline.Failures;
import dev.nexus.core.pipeline.Shutdown;
import dev.nexus.graphql.internal.engine.FieldErrors;
import dev.nexus.server.internal.HttpOrigins;
import dev.nexus.server.internal.NexusServerProperties;
import dev.nexus.server.internal.ProblemResponses;
import dev.nexus.server.internal.RequestBodies;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.graphql.autoconfigure.GraphQlCorsProperties;
import org.springframework.boot.graphql.autoconfigure.GraphQlProperties;
import org.springframework.http.HttpMethod;
import org.springframework.web.cors.CorsConfiguration;

/**
 * What the endpoints of all schemas share.
 *
 * @param cors what {@code spring.graphql.cors} allows, if anything
 */
record Endpoints(
        RequestBodies bodies,
        GraphQlJson json,
        HttpOrigins origins,
        Failures failures,
        ProblemResponses problems,
        Shutdown shutdown,
        NexusServerProperties server,
        NexusGraphQlProperties limits,
        GraphQlProperties boot,
        @Nullable CorsConfiguration cors) {

    /** Fills in the defaults that Boot's own endpoint gets, such as allowing POST. */
    static @Nullable CorsConfiguration corsOf(GraphQlCorsProperties properties) {
        CorsConfiguration configured = properties.toCorsConfiguration();
        return configured == null
                ? null
                : new CorsConfiguration().applyPermitDefaultValues().combine(configured);
    }

    Set<HttpMethod> jsonMethods() {
        return methods(boot.getHttp().getMethods());
    }

    Set<HttpMethod> streamMethods() {
        return methods(boot.getHttp().getSse().getMethods());
    }

    private static Set<HttpMethod> methods(Set<String> names) {
        return names.stream().map(HttpMethod::valueOf).collect(Collectors.toCollection(TreeSet::new));
    }

    /** Gives a request's failure the shape of a GraphQL response. */
    static Map<String, Object> errorResponse(CallFailure failure) {
        return Map.of("errors", List.of(FieldErrors.builder(failure).build().toSpecification()));
    }
}
