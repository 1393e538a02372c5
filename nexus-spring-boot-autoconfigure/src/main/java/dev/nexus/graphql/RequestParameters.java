package dev.nexus.graphql;

import dev.nexus.NexusException;
import graphql.execution.preparsed.persisted.PersistedQuerySupport;
import java.net.URI;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/** Checks the parameters of a GraphQL request, however they arrived. */
final class RequestParameters {

    static final String QUERY = "query";
    static final String OPERATION_NAME = "operationName";
    static final String VARIABLES = "variables";
    static final String EXTENSIONS = "extensions";

    private RequestParameters() {}

    /** Returns them as Spring's requests take them, or throws {@code INVALID_INPUT}. */
    @SuppressWarnings("unchecked")
    static Map<String, Object> checked(@Nullable Object json) {
        if (!(json instanceof Map<?, ?>)) {
            throw NexusException.invalid("A GraphQL request must be a JSON object");
        }
        Map<String, Object> parameters = (Map<String, Object>) json;
        check(parameters, OPERATION_NAME, String.class, "a string");
        check(parameters, VARIABLES, Map.class, "an object");
        check(parameters, EXTENSIONS, Map.class, "an object");
        check(parameters, QUERY, String.class, "a string");
        if (!StringUtils.hasText((String) parameters.get(QUERY))) {
            if (!(parameters.get(EXTENSIONS) instanceof Map<?, ?> extensions
                    && extensions.containsKey("persistedQuery"))) {
                throw NexusException.invalid("The request has no 'query'");
            }
            parameters.put(QUERY, PersistedQuerySupport.PERSISTED_QUERY_MARKER);
        }
        return parameters;
    }

    /** Encodes what a URL may leave bare in its query but Spring's requests refuse, such as a second {@code =}. */
    static URI strictlyEncoded(URI uri) {
        String query = uri.getRawQuery();
        if (query == null) {
            return uri;
        }
        String encoded = Stream.of(query.split("&"))
                .map(pair -> pair.replace("[", "%5B")
                        .replace("]", "%5D")
                        .replace("=", "%3D")
                        .replaceFirst("%3D", "="))
                .collect(Collectors.joining("&"));
        return URI.create(uri.toString().replace("?" + query, "?" + encoded));
    }

    private static void check(Map<String, Object> parameters, String name, Class<?> type, String expectation) {
        Object value = parameters.get(name);
        if (value != null && !type.isInstance(value)) {
            throw NexusException.invalid("The request's '%s' must be %s".formatted(name, expectation));
        }
    }
}
