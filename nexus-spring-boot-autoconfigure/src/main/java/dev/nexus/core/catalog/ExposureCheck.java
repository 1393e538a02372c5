package dev.nexus.core.catalog;

import dev.nexus.core.types.Property;
import dev.nexus.core.wiring.WiringProblems;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Finds operations that claim the same address, and exposures that their handler cannot serve. */
final class ExposureCheck implements CatalogCheck {

    @Override
    public void check(Catalog catalog, WiringProblems problems) {
        Map<String, Operation> claims = new HashMap<>();
        for (Operation operation : catalog.operations()) {
            claim(claims, "the name " + operation.id(), operation, "Rename one of the methods.", problems);
            for (Exposure exposure : operation.exposures()) {
                claim(
                        claims,
                        address(operation, exposure),
                        operation,
                        "Give one of them another path, name or type.",
                        problems);
                if (exposure.needsStream() && !operation.result().isStream()) {
                    problems.add(
                            operation.where(),
                            "The handler of " + address(operation, exposure) + " has no stream to send.",
                            "Return a Flux.");
                }
                exposure.visit(
                        rest -> checkVariables(operation, rest.path(), problems),
                        sse -> checkVariables(operation, sse.path(), problems),
                        graphQl -> {},
                        computed -> {},
                        socket -> checkType(operation, socket, problems),
                        grpc -> {},
                        subscriber -> {});
            }
        }
    }

    private static void claim(
            Map<String, Operation> claims,
            String address,
            Operation operation,
            String remedy,
            WiringProblems problems) {
        // Paths that differ only in the names of their variables match the same requests.
        Operation first = claims.putIfAbsent(address.replaceAll("/\\{(\\*?)[^}/]*}", "/{$1}"), operation);
        if (first != null) {
            problems.add(operation.where(), "It has %s, and so has %s.".formatted(address, first.where()), remedy);
        }
    }

    private static String address(Operation operation, Exposure exposure) {
        String schema = operation.module().graphqlPath() == null
                ? ""
                : " at " + operation.module().graphqlPath();
        Slot.Parent parent = operation.signature().parent();
        String owner = parent == null ? operation.id() : parent.type().name();
        return exposure.match(
                rest -> "the route " + rest.method() + " " + rest.path(),
                sse -> "the event stream " + sse.path(),
                field -> "the GraphQL " + field.root().keyword() + " '" + field.name() + "'" + schema,
                computed -> "the GraphQL field " + owner + "." + computed.name() + schema,
                socket -> "the message type '" + socket.type() + "' on " + socket.path(),
                grpc -> "the gRPC method " + grpc.fullName(),
                subscriber -> "the subscription '" + subscriber.subscription() + "' to " + subscriber.topic());
    }

    private static void checkType(Operation operation, Exposure.Socket socket, WiringProblems problems) {
        if (socket.type().isEmpty()) {
            problems.add(operation.where(), "The message type is blank.", "Give @AsWs a type such as \"pet.create\".");
        }
    }

    private static void checkVariables(Operation operation, PathTemplate path, WiringProblems problems) {
        boolean named = Stream.of(operation.handler().method().getParameters())
                .allMatch(java.lang.reflect.Parameter::isNamePresent);
        for (String variable : path.variables()) {
            if (named && operation.signature().argument(variable) == null) {
                List<String> names = operation.signature().arguments().stream()
                        .map(Property::name)
                        .toList();
                problems.add(
                        operation.where(),
                        "The path %s has the variable '%s', but the handler's arguments are %s."
                                .formatted(path, variable, names),
                        "Add a parameter named '" + variable + "', or rename the variable.");
            }
        }
    }
}
