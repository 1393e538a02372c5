package dev.nexus.rest;

import dev.nexus.NexusException;
import dev.nexus.core.binding.JsonInput;
import dev.nexus.core.binding.TextInput;
import dev.nexus.core.catalog.Exposure;
import dev.nexus.core.catalog.Signature;
import dev.nexus.core.catalog.Slot;
import dev.nexus.core.pipeline.Input;
import dev.nexus.core.types.Property;
import dev.nexus.server.internal.Host;
import dev.nexus.server.internal.RequestBodies;
import dev.nexus.server.internal.Route;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.buffer.DataBufferUtils;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Gathers a call's arguments from a request: the body, then the query over it, then the path over both. */
final class RequestInputs {

    private static final List<MediaType> SUPPORTED =
            List.of(MediaType.APPLICATION_JSON, MediaType.APPLICATION_FORM_URLENCODED, MediaType.MULTIPART_FORM_DATA);

    private final Host host;
    private final RequestBodies bodies;
    private final MultipartBodies multiparts;
    private final WholeBodies wholeBodies;
    private final JsonInput json;
    private final TextInput text;

    RequestInputs(Host host, RequestBodies bodies, MultipartBodies multiparts, JsonInput json, TextInput text) {
        this.host = host;
        this.bodies = bodies;
        this.multiparts = multiparts;
        this.wholeBodies = new WholeBodies(bodies, json);
        this.json = json;
        this.text = text;
    }

    /** Returns the reader for one route. Its result reads nothing until it is subscribed to. */
    Function<ServerWebExchange, Mono<Input>> reader(Signature signature, Exposure.Http route) {
        boolean hasBody =
                !route.method().equals(HttpMethod.GET) && !route.method().equals(HttpMethod.HEAD);
        boolean needsBody = signature.flattened() != null
                || signature.arguments().size() > route.path().variables().size();
        UriValues uri = new UriValues(signature, route, text);
        if (!hasBody || !needsBody) {
            return exchange -> Mono.fromSupplier(() -> withUri(exchange, uri, empty()));
        }
        Slot.Named whole = signature.body();
        return exchange ->
                Mono.defer(() -> body(exchange, signature, whole)).map(input -> withUri(exchange, uri, input));
    }

    private static Input empty() {
        return Input.of(JsonNodeFactory.instance.objectNode());
    }

    private Input withUri(ServerWebExchange exchange, UriValues uri, Input input) {
        return uri.addTo(
                input,
                host.rawQuery(exchange.getRequest()),
                Objects.requireNonNullElse(exchange.getAttribute(Route.VARIABLES), Map.of()));
    }

    private Mono<Input> body(ServerWebExchange exchange, Signature signature, Slot.@Nullable Named whole) {
        HttpHeaders headers = exchange.getRequest().getHeaders();
        if (headers.getContentLength() == 0) {
            return Mono.just(empty());
        }
        if (whole != null && whole.isRaw()) {
            return wholeBodies.raw(exchange, whole);
        }
        MediaType type = RequestBodies.contentType(headers);
        if (type != null
                && (type.equalsTypeAndSubtype(MediaType.APPLICATION_JSON) || "json".equals(type.getSubtypeSuffix()))) {
            return whole != null
                    ? wholeBodies.json(exchange, whole)
                    : bodies.utf8(exchange, body -> fromJson(json.read(body), signature));
        }
        if (MediaType.APPLICATION_FORM_URLENCODED.equalsTypeAndSubtype(type)) {
            return form(exchange, signature).map(fields -> fromText(fields, Map.of(), signature));
        }
        if (MediaType.MULTIPART_FORM_DATA.equalsTypeAndSubtype(type)) {
            return multiparts
                    .read(exchange, signature)
                    .map(parts -> fromText(parts.fields(), parts.files(), signature));
        }
        if (signature.slots(Slot.Supplied.class).stream().anyMatch(RequestInputs::givesBody)) {
            return Mono.just(empty());
        }
        return RequestBodies.chunks(exchange.getRequest())
                .map(DataBufferUtils::release)
                .hasElements()
                .map(sent -> {
                    if (sent) {
                        throw unsupported(exchange);
                    }
                    return empty();
                });
    }

    /** Through a request of any host, the handler can read other media types itself. */
    private static boolean givesBody(Slot.Supplied slot) {
        return slot.type() == ServerWebExchange.class
                || slot.type().getSimpleName().endsWith("Request");
    }

    private static ResponseStatusException unsupported(ServerWebExchange exchange) {
        exchange.getResponse().getHeaders().setAccept(SUPPORTED);
        return new ResponseStatusException(
                HttpStatus.UNSUPPORTED_MEDIA_TYPE, "The Content-Type must be one of " + MediaType.toString(SUPPORTED));
    }

    private static Input fromJson(JsonNode body, Signature signature) {
        if (body instanceof ObjectNode arguments) {
            return Input.of(arguments);
        }
        if (body.isMissingNode()) {
            return empty();
        }
        List<String> names = signature.arguments().stream().map(Property::name).toList();
        throw NexusException.invalid(
                "The body must be a JSON object of the arguments " + String.join(", ", names),
                Map.of("", List.of("must be an object")));
    }

    private Mono<Map<String, List<String>>> form(ServerWebExchange exchange, Signature signature) {
        return bodies.bytes(exchange)
                // A filter that read the form, as for a CSRF token, has used up the body and left the fields in the
                // exchange.
                .onErrorReturn(IllegalStateException.class, new byte[0])
                .flatMap(body -> body.length == 0
                        ? exchange.getFormData().onErrorReturn(IllegalStateException.class, new LinkedMultiValueMap<>())
                        : Mono.just(parseForm(body, exchange, signature)));
    }

    private static Map<String, List<String>> parseForm(byte[] body, ServerWebExchange exchange, Signature signature) {
        if (body[0] == '{' && !signature.arguments().isEmpty()) {
            // This is what curl sends when -d is given JSON and no Content-Type.
            throw new ResponseStatusException(
                    HttpStatus.UNSUPPORTED_MEDIA_TYPE,
                    "The body looks like JSON but is declared as a form; send Content-Type: application/json");
        }
        Charset charset = RequestBodies.declaredCharset(exchange.getRequest().getHeaders());
        return UrlEncoded.parse(
                charset.equals(StandardCharsets.UTF_8) ? RequestBodies.toUtf8(body, charset) : body, charset);
    }

    private Input fromText(Map<String, List<String>> fields, Map<String, List<Object>> files, Signature signature) {
        ObjectNode arguments = JsonNodeFactory.instance.objectNode();
        text.fill(signature, fields, arguments);
        return new Input(arguments, fields, files, null);
    }
}
