package dev.nexus.transports;

import java.util.Set;
import tools.jackson.databind.JsonNode;

/** What a client makes of an answer, with the transport's envelope taken off. */
record Outcome(JsonNode value, String code, String message, Set<String> faults, String raw) {

    static Outcome success(JsonNode value) {
        return new Outcome(value, null, null, Set.of(), value.toString());
    }

    /** Reads an object that has {@code code} and perhaps {@code errors}. */
    static Outcome failure(JsonNode details, JsonNode message, JsonNode whole) {
        return new Outcome(
                null,
                details.path("code").asString("no code"),
                message.asString(""),
                Set.copyOf(details.path("errors").propertyNames()),
                whole.toString());
    }
}
