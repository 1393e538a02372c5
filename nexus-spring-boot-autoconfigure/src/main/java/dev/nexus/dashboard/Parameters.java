package dev.nexus.dashboard;

import dev.nexus.NexusException;
import dev.nexus.core.pipeline.Caller;
import dev.nexus.server.internal.RequestBodies;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.core.convert.ConversionException;
import org.springframework.core.convert.support.DefaultConversionService;
import org.springframework.http.HttpMethod;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.web.server.ResponseStatusException;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;

/** What a request to the API says: in its path, and in its query if it reads or its JSON body if it acts. */
record Parameters(ServerHttpRequest request, Caller viewer, Map<String, String> values) {

    static Parameters of(ServerHttpRequest request, Caller viewer, Map<String, String> path, byte[] body) {
        Map<String, String> values = new HashMap<>();
        if (!request.getMethod().equals(HttpMethod.POST)) {
            request.getQueryParams().forEach((name, all) -> values.put(name, all.get(0)));
        } else if (body.length > 0) {
            read(request, body).forEachEntry((name, value) -> {
                if (value.isContainer()) {
                    throw NexusException.invalid(name + " must be a single value");
                }
                if (!value.isNull()) {
                    values.put(name, value.asString());
                }
            });
        }
        values.putAll(path);
        return new Parameters(request, viewer, values);
    }

    private static JsonNode read(ServerHttpRequest request, byte[] body) {
        if (!MediaType.APPLICATION_JSON.equalsTypeAndSubtype(RequestBodies.contentType(request.getHeaders()))) {
            throw new ResponseStatusException(HttpStatus.UNSUPPORTED_MEDIA_TYPE, "The body must be application/json");
        }
        try {
            JsonNode json = Json.MAPPER.readTree(body);
            if (!json.isObject()) {
                throw NexusException.invalid("The body must be a JSON object");
            }
            return json;
        } catch (JacksonException e) {
            throw NexusException.invalid("The body is not valid JSON");
        }
    }

    @Nullable
    String text(String name) {
        return values.get(name);
    }

    <T> @Nullable T optional(String name, Class<T> type) {
        try {
            return DefaultConversionService.getSharedInstance().convert(values.get(name), type);
        } catch (ConversionException e) {
            String whole = type == Double.class ? "a number" : "a whole number in range";
            throw NexusException.invalid(name + " must be " + (type == Boolean.class ? "true or false" : whole));
        }
    }

    <T> T required(String name, Class<T> type) {
        T value = optional(name, type);
        if (value == null) {
            throw NexusException.invalid(name + " is required");
        }
        return value;
    }

    String required(String name) {
        return required(name, String.class);
    }
}
