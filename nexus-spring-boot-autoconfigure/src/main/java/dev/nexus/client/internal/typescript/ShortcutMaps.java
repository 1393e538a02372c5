package dev.nexus.client.internal.typescript;

import dev.nexus.client.internal.manifest.Endpoint;
import dev.nexus.client.internal.manifest.Manifest;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Writes {@code CrudResources} and {@code AuthFlows}, whose calls take REST if they can and else GraphQL. */
final class ShortcutMaps {

    private static final List<String> ACTIONS = List.of("list", "get", "create", "update", "delete");
    private static final List<String> FLOWS = List.of("login", "logout", "me");

    private final Manifest manifest;
    private final TypeExpressions types;

    ShortcutMaps(Manifest manifest, TypeExpressions types) {
        this.manifest = manifest;
        this.types = types;
    }

    Block crud() {
        Block map = new Block();
        manifest.crud().stream()
                .sorted(Comparator.comparing(Manifest.Crud::name))
                .forEach(resource -> map.add(resource.name(), resource(resource).text()));
        return map;
    }

    private Block resource(Manifest.Crud resource) {
        Block actions = new Block();
        for (String action : ACTIONS) {
            String operation = resource.actions().get(action);
            preferred(endpoint -> endpoint.operation().equals(operation))
                    .ifPresent(endpoint -> add(actions, action, endpoint));
        }
        return actions;
    }

    Block auth() {
        Block flows = new Block();
        for (String flow : FLOWS) {
            preferred(endpoint -> flow.equals(endpoint.authFlow())).ifPresent(endpoint -> add(flows, flow, endpoint));
        }
        return flows;
    }

    private Optional<Endpoint> preferred(Predicate<Endpoint> test) {
        return Stream.of("rest", "graphql")
                .flatMap(transport -> manifest.endpoints().stream()
                        .filter(endpoint -> endpoint.transport().equals(transport)))
                .filter(test)
                .findFirst();
    }

    private void add(Block map, String name, Endpoint endpoint) {
        map.add(Doc.of(endpoint), name, HttpMaps.entry(types.args(endpoint.args()), result(endpoint)));
    }

    private String result(Endpoint endpoint) {
        String whole = types.result(endpoint);
        String source = endpoint.transport().equals("graphql") ? types.selectable(endpoint.result()) : null;
        return source == null
                ? whole
                : "NexusTypes.Selected<"
                        + new Block()
                                .add("return", whole)
                                .add("of", Spelling.literal(source))
                                .compact()
                        + ">";
    }
}
