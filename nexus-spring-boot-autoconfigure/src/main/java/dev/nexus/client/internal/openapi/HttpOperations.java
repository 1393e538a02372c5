package dev.nexus.client.internal.openapi;

import dev.nexus.client.internal.manifest.Endpoint;
import dev.nexus.client.internal.manifest.Manifest;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.springframework.web.util.UriUtils;

/** Groups endpoints as OpenAPI needs them: one template for each shape of path, and one operation for each method. */
final class HttpOperations {

    private static final Pattern VARIABLE = Pattern.compile("(?<=/)[:*]([^/]+)");

    private HttpOperations() {}

    static List<HttpOperation> of(Manifest manifest) {
        List<Endpoint> endpoints = manifest.endpoints().stream()
                .filter(endpoint -> Set.of("rest", "sse").contains(endpoint.transport()))
                .sorted(Comparator.comparing(Endpoint::transport)
                        .thenComparing(Endpoint::path)
                        .thenComparing(Endpoint::method))
                .toList();
        Map<String, String> actions = new HashMap<>();
        manifest.crud().forEach(crud -> crud.actions().forEach((action, operation) -> actions.put(operation, action)));
        Map<String, Long> namesakes =
                endpoints.stream().collect(Collectors.groupingBy(Endpoint::name, Collectors.counting()));
        UniqueNames ids = new UniqueNames();
        Set<String> templates = new HashSet<>();
        List<HttpOperation> operations = new ArrayList<>();
        for (List<Endpoint> atPath : grouped(endpoints, shapes(endpoints))) {
            String path = atPath.get(0).path();
            while (!templates.add(template(path))) {
                path += "_";
            }
            for (List<Endpoint> shared : grouped(atPath, Endpoint::method)) {
                Endpoint main = shared.get(0);
                boolean alone = shared.stream()
                                .filter(one -> one.name().equals(main.name()))
                                .count()
                        == namesakes.getOrDefault(main.name(), 0L);
                String id = ids.claim(alone ? main.name() : main.service() + "_" + main.name());
                operations.add(
                        new HttpOperation(id, template(path), variables(path), shared, actions.get(main.operation())));
            }
        }
        return operations;
    }

    private static Collection<List<Endpoint>> grouped(List<Endpoint> endpoints, Function<Endpoint, String> key) {
        return endpoints.stream()
                .collect(Collectors.groupingBy(key, TreeMap::new, Collectors.toList()))
                .values();
    }

    /** OpenAPI spells {@code *rest} as any other variable, so such a route is set apart only if it would be hidden. */
    private static Function<Endpoint, String> shapes(List<Endpoint> endpoints) {
        Set<String> plain = endpoints.stream()
                .filter(endpoint -> !hasRemainder(endpoint))
                .map(endpoint -> endpoint.method() + shape(endpoint))
                .collect(Collectors.toSet());
        return endpoint -> shape(endpoint)
                + (hasRemainder(endpoint) && plain.contains(endpoint.method() + shape(endpoint)) ? "*" : "");
    }

    private static String shape(Endpoint endpoint) {
        return VARIABLE.matcher(endpoint.path()).replaceAll("{}");
    }

    static boolean hasRemainder(Endpoint endpoint) {
        return endpoint.path().contains("/*");
    }

    static List<String> variables(String path) {
        return VARIABLE.matcher(path).results().map(match -> match.group(1)).toList();
    }

    private static String template(String path) {
        return Arrays.stream(path.split("/", -1))
                .map(segment -> segment.startsWith(":") || segment.startsWith("*")
                        ? "{" + segment.substring(1) + "}"
                        : UriUtils.encodePathSegment(segment, StandardCharsets.UTF_8))
                .collect(Collectors.joining("/"));
    }

    static String encoded(String basePath) {
        return basePath.isEmpty() ? "/" : UriUtils.encodePath(basePath, StandardCharsets.UTF_8);
    }
}
