package dev.nexus.grpc;

import io.grpc.Metadata;
import java.util.Locale;
import java.util.regex.Pattern;
import org.springframework.http.HttpHeaders;

/** Converts between gRPC's metadata and the headers that a call sees. */
final class Headers {

    /** Leaves out what gRPC sets itself, and what HTTP/2 forbids. */
    private static final Pattern SENDABLE = Pattern.compile(
            "(?!grpc-|content-|(te|connection|keep-alive|proxy-connection|transfer-encoding|upgrade)$)[a-z0-9_.-]+(?<!-bin)");

    private static final Pattern READABLE = Pattern.compile("[a-z0-9_.-]+(?<!-bin)");
    private static final Pattern PRINTABLE = Pattern.compile("[ -~]*");

    private Headers() {}

    static HttpHeaders of(Metadata metadata) {
        HttpHeaders headers = new HttpHeaders();
        for (String name : metadata.keys()) {
            Iterable<String> values = READABLE.matcher(name).matches() ? metadata.getAll(key(name)) : null;
            if (values != null) {
                values.forEach(value -> headers.add(name, value));
            }
        }
        return HttpHeaders.readOnlyHttpHeaders(headers);
    }

    static Metadata toMetadata(HttpHeaders headers) {
        Metadata metadata = new Metadata();
        headers.forEach((given, values) -> {
            String name = given.toLowerCase(Locale.ROOT);
            if (SENDABLE.matcher(name).matches()) {
                values.stream().filter(PRINTABLE.asMatchPredicate()).forEach(value -> metadata.put(key(name), value));
            }
        });
        return metadata;
    }

    private static Metadata.Key<String> key(String name) {
        return Metadata.Key.of(name, Metadata.ASCII_STRING_MARSHALLER);
    }
}
