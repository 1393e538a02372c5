package dev.nexus.deploy.internal.calls;

import dev.nexus.Call;
import dev.nexus.Identity;
import dev.nexus.core.catalog.Catalog;
import dev.nexus.core.catalog.Exposure;
import dev.nexus.core.catalog.Operation;
import dev.nexus.core.catalog.PathTemplate;
import dev.nexus.core.catalog.Result;
import dev.nexus.core.catalog.Slot;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.http.HttpMethod;

/** Chooses the route or the GraphQL operation through which a handler is called, or says why there can be none. */
record WireForms(Catalog catalog, CallJson json, String graphQlPath) {

    WireForm of(Operation operation) {
        Result result = operation.result();
        if (result.entity() || result.isFile()) {
            throw ModuleMethod.cannotCross(
                    operation.where(),
                    "its result is a file or a whole response",
                    "Call a handler that returns a plain value.");
        }
        for (Slot slot : operation.signature().slots()) {
            if (!canCross(slot)) {
                throw ModuleMethod.cannotCross(
                        operation.where(),
                        "it takes a file, all headers, an exchange or a session",
                        "Call a handler that takes plain arguments.");
            }
        }
        List<Exposure.GraphQl> fields = exposures(operation, Exposure.GraphQl.class)
                .filter(field -> field.root() != Exposure.Root.SUBSCRIPTION)
                .toList();
        boolean query = fields.stream().anyMatch(field -> field.root() == Exposure.Root.QUERY);
        Optional<Exposure.Rest> route = exposures(operation, Exposure.Rest.class)
                .filter(rest -> result.isVoid() || (!rest.method().equals(HttpMethod.HEAD) && rest.status() != 204))
                .findFirst();
        if (route.isPresent()) {
            return new RestForm(operation, route.get(), RivalRoutes.of(route.get(), catalog), query, json);
        }
        if (fields.isEmpty()) {
            throw ModuleMethod.cannotCross(
                    operation.where(),
                    "it has no REST route, query or mutation",
                    "Give it one, or send a stream through a topic.");
        }
        String path = Objects.requireNonNullElse(operation.module().graphqlPath(), graphQlPath);
        return new GraphQlForm(
                operation, fields.get(0), PathTemplate.parse(path).toString(), catalog.types(), json);
    }

    private static boolean canCross(Slot slot) {
        return switch (slot.kind()) {
            case NAMED, HEADER, FLATTENED, COMPOSED, PATCH, OF_CALLER, PARENT -> true;
            case UPLOAD, ALL_HEADERS -> false;
            case SUPPLIED -> {
                Slot.Supplied supplied = (Slot.Supplied) slot;
                yield supplied.optional() || supplied.type() == Call.class || supplied.type() == Identity.class;
            }
        };
    }

    private static <E extends Exposure> Stream<E> exposures(Operation operation, Class<E> kind) {
        return operation.exposures().stream().filter(kind::isInstance).map(kind::cast);
    }
}
