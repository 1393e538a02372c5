package dev.nexus.client.internal.openapi;

import dev.nexus.client.internal.manifest.Endpoint;
import dev.nexus.client.internal.manifest.Manifest;
import dev.nexus.client.internal.manifest.ManifestJson;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Writes {@code openapi.json}. The same manifest always gives the same text. */
public final class OpenApiDocument {

    private final Manifest manifest;
    private final Schemas schemas;
    private final Requests requests;
    private final Responses responses;
    private final Security security;
    private final Set<String> tags = new HashSet<>();

    private OpenApiDocument(Manifest manifest) {
        this.manifest = manifest;
        this.schemas = new Schemas(manifest.refs());
        this.requests = new Requests(schemas);
        this.responses = new Responses(schemas);
        this.security = new Security(manifest.auth());
    }

    /** Returns the document as indented JSON. */
    public static String of(Manifest manifest, String title, @Nullable String version) {
        return ManifestJson.pretty(new OpenApiDocument(manifest).document(title, version));
    }

    private ObjectNode document(String title, @Nullable String version) {
        ObjectNode document = JsonNodeFactory.instance.objectNode().put("openapi", "3.1.0");
        document.putObject("info").put("title", title).put("version", version == null ? "unspecified" : version);
        document.putArray("servers").addObject().put("url", HttpOperations.encoded(manifest.basePath()));
        ArrayNode declaredTags = document.putArray("tags");
        ObjectNode paths = document.putObject("paths");
        for (HttpOperation operation : HttpOperations.of(manifest)) {
            paths.withObjectProperty(operation.template())
                    .set(operation.main().method().toLowerCase(Locale.ROOT), describe(operation));
        }
        for (Manifest.Service service : manifest.services()) {
            if (tags.remove(service.name())) {
                Schemas.document(declaredTags.addObject().put("name", service.name()), service.description(), null);
            }
        }
        ObjectNode components = document.putObject("components");
        components.set("schemas", schemas.components());
        components.set("responses", responses.components());
        components.set("securitySchemes", security.schemes());
        return document;
    }

    private ObjectNode describe(HttpOperation operation) {
        List<Endpoint> endpoints = operation.endpoints();
        ObjectNode node = JsonNodeFactory.instance.objectNode().put("operationId", operation.id());
        ArrayNode ownTags = node.putArray("tags");
        endpoints.stream().map(Endpoint::service).distinct().forEach(service -> {
            ownTags.add(service);
            tags.add(service);
        });
        String description = endpoints.stream()
                .map(endpoint -> Schemas.text(endpoint.description(), endpoint.deprecationReason()))
                .filter(text -> !text.isEmpty())
                .distinct()
                .collect(Collectors.joining("\n\n"));
        Schemas.document(node, description, null);
        if (endpoints.stream().allMatch(Endpoint::deprecated)) {
            node.put("deprecated", true);
        }
        requests.describe(operation, node);
        node.set("responses", responses.of(operation, node.has("parameters"), node.has("requestBody")));
        security.describe(endpoints, node);
        return node;
    }
}
