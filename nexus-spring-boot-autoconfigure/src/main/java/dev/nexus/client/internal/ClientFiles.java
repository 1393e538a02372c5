package dev.nexus.client.internal;

import dev.nexus.client.internal.manifest.Manifest;
import dev.nexus.client.internal.manifest.ManifestJson;
import dev.nexus.client.internal.openapi.OpenApiDocument;
import dev.nexus.client.internal.typescript.Declarations;
import dev.nexus.graphql.internal.GraphQlSchema;
import dev.nexus.grpc.internal.FilePlanner;
import dev.nexus.grpc.internal.ProtoText;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.core.io.ClassPathResource;
import org.springframework.util.Assert;

/** The text of each of the client's files, by name. */
public final class ClientFiles {

    private static final String RUNTIME_FOLDER = "META-INF/nexus/client/";

    private ClientFiles() {}

    /** Returns what the running application serves, which says no more than its served manifest does. */
    public static Map<String, String> served(ClientSource source) {
        return of(source.served(), "", source);
    }

    /**
     * Returns what is written to a folder. This client carries the full manifest, so it needs no public application.
     */
    public static Map<String, String> dumped(ClientSource source) {
        Map<String, String> files = of(source.full(), ManifestJson.compact(source.full()), source);
        files.put("openapi.json", OpenApiDocument.of(source.full(), source.title(), source.version()));
        for (GraphQlSchema schema : GraphQlSchema.allOf(source.catalog())) {
            if (!schema.operations().isEmpty()) {
                String module = schema.operations().stream()
                        .map(operation -> operation.module().name())
                        .sorted()
                        .findFirst()
                        .orElseThrow();
                files.put(
                        schema.path() == null ? "schema.graphqls" : "schema." + module + ".graphqls",
                        schema.toSdl().replace("\r\n", "\n"));
            }
        }
        FilePlanner.filesOf(source.catalog()).forEach(file -> files.put(file.name(), ProtoText.of(file)));
        return files;
    }

    /** Returns {@code nexus.ts}, which belongs to the developer once it has been written. */
    public static String barrel(ClientSource source) {
        return Declarations.barrel();
    }

    private static Map<String, String> of(Manifest manifest, String embedded, ClientSource source) {
        // The manifest goes in last, since its descriptions may hold any text.
        String client = fill(runtime("client.js"), "__NEXUS_MANIFEST_PATH__", source.clientPath() + "/manifest.json");
        Map<String, String> files = new LinkedHashMap<>();
        files.put("manifest.json", ManifestJson.pretty(manifest));
        files.put("client.js", fill(client, "__NEXUS_MANIFEST__", embedded));
        files.put("client.d.ts", Declarations.client(manifest));
        files.put("vue.js", runtime("vue.js"));
        files.put("vue.d.ts", Declarations.vue());
        return files;
    }

    /** Replaces a string literal. A JSON string is a JavaScript one too. */
    private static String fill(String script, String placeholder, String text) {
        Matcher literal = Pattern.compile("([\"'`])" + placeholder + "\\1").matcher(script);
        Assert.state(literal.find(), () -> "The client's runtime has no " + placeholder);
        return script.substring(0, literal.start()) + ManifestJson.compact(text) + script.substring(literal.end());
    }

    private static String runtime(String name) {
        try {
            return new ClassPathResource(RUNTIME_FOLDER + name, ClientFiles.class.getClassLoader())
                    .getContentAsString(StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException("The Nexus jar has no " + RUNTIME_FOLDER + name, e);
        }
    }
}
