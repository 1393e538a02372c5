package dev.nexus.rest;

import dev.nexus.core.binding.JsonInput;
import dev.nexus.core.catalog.Slot;
import dev.nexus.core.pipeline.Input;
import dev.nexus.core.types.Scalar;
import dev.nexus.core.types.WireType;
import dev.nexus.server.internal.RequestBodies;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Reads a body that is the value of one argument, where it is usually an object of them all. */
record WholeBodies(RequestBodies bodies, JsonInput json) {

    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    /** Gives text and bytes as they were sent, whatever their media type. */
    Mono<Input> raw(ServerWebExchange exchange, Slot.Named body) {
        Mono<String> text = body.argument().use().type() == Scalar.BYTES
                ? bodies.bytes(exchange).map(Base64.getEncoder()::encodeToString)
                : bodies.utf8(exchange, bytes -> RequestBodies.decode(bytes, StandardCharsets.UTF_8));
        return text.map(value -> input(body, value.isEmpty() ? NODES.missingNode() : NODES.stringNode(value)));
    }

    Mono<Input> json(ServerWebExchange exchange, Slot.Named body) {
        return bodies.utf8(exchange, bytes -> {
            JsonNode value = json.read(bytes);
            WireType type = body.argument().use().type();
            // No such value is an object, so an object can only be one of the arguments, as on other routes.
            boolean neverObject = switch (type.kind()) {
                case LIST -> true;
                case SCALAR -> type != Scalar.JSON;
                case MAP, REF -> false;
            };
            return neverObject
                            && value instanceof ObjectNode arguments
                            && arguments.has(body.argument().name())
                    ? Input.of(arguments)
                    : input(body, value);
        });
    }

    private static Input input(Slot.Named body, JsonNode value) {
        ObjectNode arguments = NODES.objectNode();
        if (!value.isMissingNode()) {
            arguments.set(body.argument().name(), value);
        }
        return Input.of(arguments);
    }
}
