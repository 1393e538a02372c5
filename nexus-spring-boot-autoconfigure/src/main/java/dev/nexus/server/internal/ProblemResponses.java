package dev.nexus.server.internal;

import dev.nexus.NexusException;
import dev.nexus.core.pipeline.Advice;
import dev.nexus.core.pipeline.CallFailure;
import dev.nexus.core.pipeline.Failures;
import dev.nexus.core.pipeline.ModuleCall;
import java.util.LinkedHashMap;
import java.util.Map;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.handler.ExceptionHandlingWebHandler;
import org.springframework.web.util.DisconnectedClientHelper;
import reactor.core.publisher.Mono;
import tools.jackson.databind.ObjectWriter;
import tools.jackson.databind.json.JsonMapper;

/** Writes failures as RFC 9457 problems. Their shape does not depend on the application's Jackson settings. */
public final class ProblemResponses {

    private final ObjectWriter writer = JsonMapper.shared().writer();
    private final Failures failures;
    private final Host host;

    ProblemResponses(Failures failures, Host host) {
        this.host = host;
        this.failures = failures;
    }

    /** Answers with the problem, unless the response has begun or the client has left. */
    public Mono<Void> write(ServerWebExchange exchange, Throwable thrown) {
        ServerHttpResponse response = exchange.getResponse();
        if (response.isCommitted() && thrown instanceof CallFailure failure && failure.response() != null) {
            // The exception handler has written the response itself.
            return Mono.empty();
        }
        if (response.isCommitted()
                || (!(thrown instanceof NexusException)
                        && DisconnectedClientHelper.isClientDisconnectedException(thrown))) {
            return Mono.error(thrown);
        }
        return Mono.deferContextual(context -> {
            CallFailure failure = failures.of(thrown, context);
            if (failure.status() >= 500 && failure.getCause() != null) {
                exchange.getAttributes().put(ExceptionHandlingWebHandler.HANDLED_WEB_EXCEPTION, failure.getCause());
            }
            Advice.Response advised = failure.response();
            int status = advised != null ? advised.status() : failure.status();
            byte[] body = advised != null ? advised.body() : body(exchange, failure);
            response.setRawStatusCode(status);
            response.getHeaders().putAll(failure.headers());
            if (status == 401 && !response.getHeaders().containsHeader(HttpHeaders.WWW_AUTHENTICATE)) {
                response.getHeaders().set(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
            }
            if (advised == null) {
                response.getHeaders().setContentType(MediaType.APPLICATION_PROBLEM_JSON);
            } else {
                response.getHeaders().putAll(advised.headers());
            }
            return host.send(response, body);
        });
    }

    /** Returns the problem as one line of JSON. */
    public byte[] body(ServerWebExchange exchange, CallFailure failure) {
        HttpStatus status = HttpStatus.resolve(failure.status());
        Map<String, Object> problem = new LinkedHashMap<>();
        problem.put("type", "about:blank");
        problem.put(
                "title",
                status != null ? status.getReasonPhrase() : failure.code().name());
        problem.put("status", failure.status());
        problem.put("detail", failure.getMessage());
        problem.put("instance", exchange.getRequest().getPath().value());
        problem.put("error", failure.getMessage());
        problem.putAll(failure.details());
        // A client gets the application's problem as it was written. Another unit needs Nexus's members intact.
        if (exchange.getAttribute(ModuleCall.ATTRIBUTE) == null) {
            problem.remove("problem");
            problem.putAll(failure.particulars().problem());
        }
        return writer.writeValueAsBytes(problem);
    }
}
