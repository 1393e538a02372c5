package dev.nexus.client.internal.manifest;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One way to call one operation.
 *
 * @param transport {@code rest}, {@code graphql}, {@code websocket} or {@code sse}
 * @param method the HTTP method; the kind of GraphQL operation, in lower case; or the socket frame's type
 * @param path the route as in {@code /pets/:id}, with {@code *rest} for a variable that takes the rest; or the schema's
 *     or the socket's path
 * @param name the GraphQL field, or else the operation's name
 * @param operation the operation's id, which its endpoints on all transports share
 * @param args an {@code object}; null if there are no arguments
 * @param headers the request headers that it reads
 * @param result the value, or one item of a stream; null if there is none. It may be null only on GraphQL, as an absent
 *     value is an error elsewhere.
 * @param stream whether results come one by one. On REST, queries and mutations a stream is an array instead.
 * @param status the status of a success on REST
 * @param authFlow {@code login}, {@code logout} or {@code me}
 * @param errors the typed errors that a call can end in, sorted by reason; null if there are none
 */
public record Endpoint(
        String service,
        String module,
        String transport,
        String method,
        String path,
        String name,
        String operation,
        @Nullable String description,
        @Nullable TypeRef args,
        @Nullable List<Member> headers,
        @JsonProperty("return") @Nullable TypeRef result,
        boolean stream,
        @Nullable Integer status,
        boolean authRequired,
        @Nullable List<String> requiresPerm,
        @Nullable String authFlow,
        boolean deprecated,
        @Nullable String deprecationReason,
        @Nullable List<TypedError> errors) {}
