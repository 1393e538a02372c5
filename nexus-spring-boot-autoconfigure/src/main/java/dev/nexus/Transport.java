package dev.nexus;

/** The ways that a call can arrive. Later releases may add constants. */
public enum Transport {
    REST,
    GRAPHQL,
    WEBSOCKET,
    SSE,
    GRPC,
    /** A message that is delivered to a subscriber. */
    TOPIC
}
