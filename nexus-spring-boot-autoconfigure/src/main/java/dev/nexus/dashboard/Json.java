package dev.nexus.dashboard;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.nexus.server.internal.ResponseBodies;
import org.springframework.http.MediaType;
import org.springframework.http.server.reactive.ServerHttpResponse;
import reactor.core.publisher.Mono;
import tools.jackson.databind.json.JsonMapper;

/** Writes the dashboard's JSON, whatever the application's Jackson settings are. */
final class Json {

    static final JsonMapper MAPPER = JsonMapper.builder()
            .changeDefaultPropertyInclusion(all -> all.withValueInclusion(JsonInclude.Include.NON_NULL))
            .build();

    private Json() {}

    static Mono<Void> send(ServerHttpResponse response, Object value) {
        return send(response, MediaType.APPLICATION_JSON, MAPPER.writeValueAsBytes(value));
    }

    static Mono<Void> send(ServerHttpResponse response, MediaType type, byte[] body) {
        response.getHeaders().setContentType(type);
        return ResponseBodies.send(response, body);
    }
}
