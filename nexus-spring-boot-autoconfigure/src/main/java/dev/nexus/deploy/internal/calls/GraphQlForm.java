package dev.nexus.deploy.internal.calls;

import dev.nexus.Transport;
import dev.nexus.core.catalog.Exposure;
import dev.nexus.core.catalog.Operation;
import dev.nexus.core.types.Described;
import dev.nexus.core.types.Property;
import dev.nexus.core.types.Scalar;
import dev.nexus.core.types.WireType;
import dev.nexus.core.types.WireTypes;
import dev.nexus.deploy.internal.peers.PeerRequest;
import dev.nexus.deploy.internal.peers.PeerResponse;
import dev.nexus.graphql.internal.GraphQlNames;
import java.util.ArrayDeque;
import java.util.Locale;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpMethod;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Calls a handler through its query or mutation. */
final class GraphQlForm implements WireForm {

    private final Operation operation;
    private final Exposure.GraphQl field;
    private final String path;
    private final CallJson json;
    private final GraphQlValues values;
    private final WireType result;
    private final String selection;

    GraphQlForm(Operation operation, Exposure.GraphQl field, String path, WireTypes types, CallJson json) {
        this.operation = operation;
        this.field = field;
        this.path = path;
        this.json = json;
        this.values = new GraphQlValues(types, operation.where());
        Described value = operation.result().value();
        this.result = value == null
                ? Scalar.BOOLEAN
                : operation.result().isStream()
                        ? new WireType.ListOf(value.use())
                        : value.use().type();
        this.selection = values.selection(result, new ArrayDeque<>());
    }

    @Override
    public Transport transport() {
        return Transport.GRAPHQL;
    }

    /** Only the arguments that are sent are declared, so that an omitted one stays omitted. */
    @Override
    public PeerRequest request(ObjectNode arguments) {
        StringJoiner declared = new StringJoiner(",", "(", ")").setEmptyValue("");
        StringJoiner passed = new StringJoiner(",", "(", ")").setEmptyValue("");
        ObjectNode variables = arguments.objectNode();
        for (Property argument : operation.signature().arguments()) {
            JsonNode value = arguments.get(argument.name());
            if (value != null) {
                String name = GraphQlNames.field(argument.name());
                declared.add("$" + name + ":" + values.typeName(argument.use().type())
                        + (value.isNull() && argument.use().nullable() ? "" : "!"));
                passed.add(name + ":$" + name);
                variables.set(name, values.input(value, argument.use().type()));
            }
        }
        String root = field.root().name().toLowerCase(Locale.ROOT);
        ObjectNode body = arguments
                .objectNode()
                .put("query", root + declared + "{value:" + GraphQlNames.field(field.name()) + passed + selection + "}")
                .set("variables", variables);
        return new PeerRequest(
                root + " " + field.name(), HttpMethod.POST, path, json.body(body), field.root() == Exposure.Root.QUERY);
    }

    @Override
    public @Nullable JsonNode result(PeerResponse response) {
        JsonNode body = WireForm.parse(response, json);
        JsonNode error = body.path("errors").path(0);
        if (error.isMissingNode() && body.path("data").has("value")) {
            return values.output(body.path("data").path("value"), result);
        }
        CalleeFailure failure = error.isMissingNode()
                ? CalleeFailure.of(body, body.path("detail"))
                : CalleeFailure.of(error.path("extensions"), error.path("message"));
        throw failure != null ? failure : WireForm.foreign(response.status());
    }
}
