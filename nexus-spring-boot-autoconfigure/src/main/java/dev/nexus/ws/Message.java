package dev.nexus.ws;

import dev.nexus.NexusException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.MissingNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * A frame from a client.
 *
 * @param type null if the frame has no usable one
 * @param id a string or an integer; null if the frame has no usable one
 */
record Message(@Nullable String type, @Nullable JsonNode id, JsonNode frame) {

    /** Types, ids and room names are kept and echoed, so their length is limited. */
    static final int MAX_NAME_LENGTH = 256;

    static final String TRACEPARENT = "traceparent";

    /** Stands for a frame that could not be read. */
    static final Message UNREADABLE = of(MissingNode.getInstance());

    static Message of(JsonNode frame) {
        JsonNode type = frame.path("type");
        JsonNode id = frame.path("id");
        boolean usableId = isName(id) || (id.isIntegralNumber() && id.canConvertToLong());
        return new Message(isName(type) ? type.asString() : null, usableId ? id : null, frame);
    }

    /** Returns the type, or refuses the frame if its envelope is at fault. */
    String checkedType() {
        if (!frame.isObject()) {
            throw NexusException.invalid("A frame must be a JSON object with a type");
        }
        if (type == null) {
            throw invalid("type", "must be a string of 1 to " + MAX_NAME_LENGTH + " characters");
        }
        if (id == null && frame.hasNonNull("id")) {
            throw invalid("id", "must be an integer or a string of 1 to " + MAX_NAME_LENGTH + " characters");
        }
        return type;
    }

    JsonNode streamId() {
        if (id == null) {
            throw invalid("id", "is required, to tell the stream from others");
        }
        return id;
    }

    String room() {
        JsonNode room = frame.path("room");
        if (!isName(room)) {
            throw invalid("room", "must be a string of 1 to " + MAX_NAME_LENGTH + " characters");
        }
        return room.asString();
    }

    String token() {
        if (!frame.path("token").isString()) {
            throw invalid("token", "must be a string");
        }
        return frame.path("token").asString();
    }

    /** Returns the trace that the frame continues, if it names one. */
    @Nullable
    String traceparent() {
        JsonNode value = frame.path(TRACEPARENT);
        return isName(value) ? value.asString() : null;
    }

    ObjectNode arguments() {
        if (!frame.hasNonNull("data")) {
            return JsonNodeFactory.instance.objectNode();
        }
        if (frame.get("data") instanceof ObjectNode arguments) {
            return arguments;
        }
        throw invalid("data", "must be an object of named arguments");
    }

    /** Returns what an answer needs, so that a long-lived stream does not hold on to the whole frame. */
    Message envelope() {
        return new Message(type, id, MissingNode.getInstance());
    }

    private static boolean isName(JsonNode node) {
        return node.isString() && !node.asString().isEmpty() && node.asString().length() <= MAX_NAME_LENGTH;
    }

    private static NexusException invalid(String member, String fault) {
        return NexusException.invalid("The frame's " + member + " " + fault, Map.of(member, List.of(fault)));
    }
}
