package dev.nexus;

/** The ways that a call can arrive. Later releases may add constants. */
public enum Transport {
    /** An HTTP request to an {@link AsRest} route. */
    REST,
    /** A field of a GraphQL operation, whether that came over HTTP, server-sent events or graphql-ws. */
    GRAPHQL,
    /** A frame for an {@link AsWs} handler. */
    WEBSOCKET,
    /** A request for an {@link AsSse} stream. */
    SSE,
    /** A call to an {@link AsGrpc} method. */
    GRPC,
    /** A message that is delivered to a subscriber. */
    TOPIC
}
