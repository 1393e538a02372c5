package dev.nexus.deploy.internal.calls;

import dev.nexus.ErrorCode;
import dev.nexus.NexusException;
import dev.nexus.Omittable;
import dev.nexus.Transport;
import dev.nexus.core.catalog.Exposure;
import dev.nexus.core.catalog.Operation;
import dev.nexus.core.catalog.PathTemplate;
import dev.nexus.core.catalog.Signature;
import dev.nexus.core.catalog.Slot;
import dev.nexus.core.types.Property;
import dev.nexus.core.types.Scalar;
import dev.nexus.core.types.WireType;
import dev.nexus.deploy.internal.peers.PeerRequest;
import dev.nexus.deploy.internal.peers.PeerResponse;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpMethod;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.util.UriUtils;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Calls a handler through its REST route. */
final class RestForm implements WireForm {

    private static final Set<HttpMethod> IDEMPOTENT =
            Set.of(HttpMethod.GET, HttpMethod.HEAD, HttpMethod.PUT, HttpMethod.DELETE);
    /** Netty reads a request line of 4,096 bytes, and the unit's prefix comes on top of this. */
    private static final int MAX_URI_LENGTH = 3_800;

    private final Operation operation;
    private final Exposure.Rest route;
    private final RivalRoutes rivals;
    private final String name;
    private final boolean repeatable;
    private final CallJson json;
    private final Set<String> variables;
    private final Set<String> omittable;
    private final Slot.@Nullable Named whole;

    RestForm(Operation operation, Exposure.Rest route, RivalRoutes rivals, boolean query, CallJson json) {
        this.operation = operation;
        this.route = route;
        this.rivals = rivals;
        this.name = route.method() + " " + route.path();
        this.repeatable = query || IDEMPOTENT.contains(route.method());
        this.json = json;
        this.variables = Set.copyOf(route.path().variables());
        this.whole = operation.signature().body();
        this.omittable = omittableArguments(operation.signature());
    }

    private static Set<String> omittableArguments(Signature signature) {
        Stream<Property> named = signature.slots(Slot.Named.class).stream()
                .filter(slot -> slot.type().hasRawClass(Omittable.class))
                .map(Slot.Named::argument);
        Stream<Property> flattened = signature.slots(Slot.Flattened.class).stream()
                .flatMap(slot -> slot.object().properties().stream()
                        .filter(property -> ReflectionUtils.findField(
                                        slot.type().getRawClass(),
                                        property.javaPath().get(0),
                                        Omittable.class)
                                != null));
        return Stream.concat(named, flattened).map(Property::name).collect(Collectors.toSet());
    }

    @Override
    public Transport transport() {
        return Transport.REST;
    }

    @Override
    public PeerRequest request(ObjectNode arguments) {
        StringBuilder uri = new StringBuilder();
        path(arguments).forEach(segment -> uri.append('/').append(encode(segment)));
        boolean hasBody =
                !route.method().equals(HttpMethod.GET) && !route.method().equals(HttpMethod.HEAD);
        uri.append(uri.isEmpty() ? "/" : "").append(hasBody && whole == null ? "" : query(arguments));
        if (uri.length() > MAX_URI_LENGTH) {
            throw new NexusException(
                    ErrorCode.TOO_LARGE, "The arguments do not fit into a URL of " + MAX_URI_LENGTH + " characters");
        }
        return new PeerRequest(name, route.method(), uri.toString(), hasBody ? body(arguments) : null, repeatable);
    }

    private byte[] body(ObjectNode arguments) {
        if (whole == null) {
            return json.body(arguments);
        }
        JsonNode value = arguments.path(whole.argument().name());
        if (value.isMissingNode() || (whole.isRaw() && value.asString("").isEmpty())) {
            arguments.remove(whole.argument().name());
            return new byte[0];
        }
        if (!whole.isRaw()) {
            return json.body(value);
        }
        return json.limited(
                whole.argument().use().type() == Scalar.BYTES
                        ? value.binaryValue()
                        : value.asString().getBytes(StandardCharsets.UTF_8));
    }

    private List<String> path(ObjectNode arguments) {
        List<String> segments = route.path().segments().stream()
                .flatMap(segment ->
                        PathTemplate.isVariable(segment) ? variable(segment, arguments).stream() : Stream.of(segment))
                .toList();
        if (!variables.isEmpty() && rivals.take(segments)) {
            List<String> names = route.path().variables();
            String fault = "must not spell the path of another route";
            throw NexusException.invalid(
                    "Invalid input: " + String.join(", ", names) + " " + fault,
                    names.stream().collect(Collectors.toMap(variable -> variable, variable -> List.of(fault))));
        }
        return segments;
    }

    /** Proxies resolve dots and drop empty segments, which would send the call and its peer token to another route. */
    private static List<String> variable(String segment, ObjectNode arguments) {
        String name = PathTemplate.variableName(segment);
        String text = arguments.hasNonNull(name) ? CallArguments.text(arguments.get(name)) : "";
        List<String> parts = PathTemplate.isRemainder(segment) ? List.of(text.split("/", -1)) : List.of(text);
        if (parts.stream().anyMatch(part -> part.isEmpty() || part.equals(".") || part.equals(".."))) {
            throw NexusException.invalid(
                    "Invalid input: " + name + " must not be empty, '.' or '..'",
                    Map.of(name, List.of("must not be empty, '.' or '..'")));
        }
        return parts;
    }

    private String query(ObjectNode arguments) {
        arguments.properties().removeIf(entry -> entry.getValue().isNull() && !omittable.contains(entry.getKey()));
        StringJoiner query = new StringJoiner("&", "?", "").setEmptyValue("");
        arguments.forEachEntry((name, value) -> {
            if (!variables.contains(name)
                    && (whole == null || !whole.argument().name().equals(name))) {
                Property argument = operation.signature().argument(name);
                addTo(
                        query,
                        encode(name),
                        value,
                        argument == null ? Scalar.STRING : argument.use().type());
            }
        });
        return query.toString();
    }

    private void addTo(StringJoiner query, String name, JsonNode value, WireType type) {
        boolean texts = type instanceof WireType.ListOf list && list.element().type() == Scalar.STRING;
        if (value.isNull() || (texts && value.valueStream().anyMatch(JsonNode::isNull))) {
            throw ModuleMethod.cannotCross(
                    operation.where(),
                    "a query string cannot hold the null in '" + name + "'",
                    "Leave it out, or give the handler a route with a body.");
        }
        if (!texts) {
            query.add(name + "=" + encode(type == Scalar.JSON ? value.toString() : CallArguments.text(value)));
        } else if (value.isEmpty()) {
            query.add(name + "%5B%5D=");
        } else {
            value.forEach(element -> query.add(name + "=" + encode(element.asString())));
        }
    }

    private static String encode(String text) {
        return UriUtils.encode(text, StandardCharsets.UTF_8);
    }

    @Override
    public @Nullable JsonNode result(PeerResponse response) {
        JsonNode body = WireForm.parse(response, json);
        if (response.status() < 400) {
            return body.isMissingNode() ? null : body;
        }
        CalleeFailure failure = response.status() == 405 ? null : CalleeFailure.of(body, body.path("detail"));
        throw failure != null ? failure : WireForm.foreign(response.status());
    }
}
