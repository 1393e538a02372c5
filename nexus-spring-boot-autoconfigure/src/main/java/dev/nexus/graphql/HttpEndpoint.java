package dev.nexus.graphql;

import dev.nexus.NexusException;
import dev.nexus.Transport;
import dev.nexus.core.pipeline.CallFailure;
import dev.nexus.graphql.internal.engine.RequestScope;
import dev.nexus.server.internal.HttpOrigin;
import graphql.ExecutionResult;
import graphql.language.OperationDefinition.Operation;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Publisher;
import org.springframework.graphql.MediaTypes;
import org.springframework.graphql.execution.OperationNotAllowedException;
import org.springframework.graphql.server.WebGraphQlHandler;
import org.springframework.graphql.server.WebGraphQlRequest;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.http.HttpStatus;
import org.springframework.http.InvalidMediaTypeException;
import org.springframework.http.MediaType;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.util.StringUtils;
import org.springframework.web.cors.CorsConfiguration;
import org.springframework.web.cors.reactive.CorsConfigurationSource;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebHandler;
import reactor.core.publisher.Mono;

/** GraphQL over HTTP for one schema. It goes through the application's interceptors, but not through codecs. */
final class HttpEndpoint implements WebHandler, CorsConfigurationSource {

    private static final MediaType LEGACY_JSON = new MediaType("application", "graphql");
    private static final Set<Operation> SINGLE = Set.of(Operation.QUERY, Operation.MUTATION);
    private static final Set<Operation> SAFE = Set.of(Operation.QUERY, Operation.SUBSCRIPTION);
    private static final Set<Operation> SAFE_SINGLE = Set.of(Operation.QUERY);
    /** A handler's status is meant for REST if it allows no body. */
    private static final Set<Integer> WITHOUT_BODY = Set.of(204, 205, 304);

    private final WebGraphQlHandler handler;
    private final Endpoints endpoints;
    private final EventStream events;
    private final Set<HttpMethod> jsonMethods;
    private final Set<HttpMethod> streamMethods;

    HttpEndpoint(WebGraphQlHandler handler, Endpoints endpoints) {
        this.handler = handler;
        this.endpoints = endpoints;
        this.events = new EventStream(endpoints);
        this.jsonMethods = endpoints.jsonMethods();
        this.streamMethods = endpoints.streamMethods();
    }

    @Override
    public @Nullable CorsConfiguration getCorsConfiguration(ServerWebExchange exchange) {
        return endpoints.cors();
    }

    @Override
    public Mono<Void> handle(ServerWebExchange exchange) {
        ServerHttpRequest request = exchange.getRequest();
        Accepted wanted = Accepted.by(request.getHeaders());
        Accepted accepted = new Accepted(
                jsonMethods.contains(request.getMethod()) ? wanted.json() : null,
                wanted.stream() && streamMethods.contains(request.getMethod()));
        if (accepted.json() == null && !accepted.stream()) {
            return refuse(
                    exchange,
                    accepted,
                    new ResponseStatusException(
                            HttpStatus.NOT_ACCEPTABLE, "The response cannot be of any type in the Accept header"));
        }
        boolean get = request.getMethod().equals(HttpMethod.GET)
                || request.getMethod().equals(HttpMethod.HEAD);
        if (!get && !isJson(request.getHeaders())) {
            return refuse(
                    exchange,
                    accepted,
                    new ResponseStatusException(
                            HttpStatus.UNSUPPORTED_MEDIA_TYPE, "The body must be application/json"));
        }
        Mono<Map<String, Object>> parameters = get
                ? Mono.fromCallable(() -> fromQuery(request))
                : endpoints
                        .bodies()
                        .utf8(
                                exchange,
                                body -> RequestParameters.checked(
                                        endpoints.json().read(body)));
        // Whatever else an interceptor throws is for the application's own exception handlers.
        return parameters
                .onErrorResume(
                        ResponseStatusException.class,
                        unreadable -> refuse(exchange, accepted, unreadable).then(Mono.empty()))
                .flatMap(given -> execute(exchange, given, accepted))
                .onErrorResume(NexusException.class, failure -> refuse(exchange, accepted, failure));
    }

    private static boolean isJson(HttpHeaders headers) {
        if (MediaType.APPLICATION_JSON_VALUE.equals(headers.getFirst(HttpHeaders.CONTENT_TYPE))) {
            return true;
        }
        try {
            MediaType type = headers.getContentType();
            return MediaType.APPLICATION_JSON.includes(type) || LEGACY_JSON.includes(type);
        } catch (InvalidMediaTypeException e) {
            return false;
        }
    }

    private Map<String, Object> fromQuery(ServerHttpRequest request) {
        Map<String, @Nullable Object> parameters = new HashMap<>();
        request.getQueryParams().toSingleValueMap().forEach((name, text) -> {
            boolean json = name.equals(RequestParameters.VARIABLES) || name.equals(RequestParameters.EXTENSIONS);
            if (StringUtils.hasText(text)) {
                parameters.put(name, json ? endpoints.json().read(text) : text);
            }
        });
        return RequestParameters.checked(parameters);
    }

    private Mono<Void> execute(ServerWebExchange exchange, Map<String, Object> parameters, Accepted accepted) {
        ServerHttpRequest http = exchange.getRequest();
        WebGraphQlRequest request = new WebGraphQlRequest(
                RequestParameters.strictlyEncoded(http.getURI()),
                http.getHeaders(),
                http.getCookies(),
                http.getRemoteAddress(),
                exchange.getAttributes(),
                parameters,
                http.getId(),
                exchange.getLocaleContext().getLocale());
        if (!http.getMethod().equals(HttpMethod.POST)) {
            request.allowedOperations(accepted.stream() ? SAFE : SAFE_SINGLE);
        } else if (!accepted.stream()) {
            request.allowedOperations(SINGLE);
        }
        HttpOrigin origin = endpoints.origins().of(exchange, Transport.GRAPHQL);
        return RequestScope.around(handler.handleRequest(request), origin).flatMap(response -> {
            exchange.getResponse().getHeaders().addAll(response.getResponseHeaders());
            ExecutionResult result = response.getExecutionResult();
            MediaType json = accepted.json();
            if (json == null || result.getData() instanceof Publisher<?>) {
                return events.write(exchange.getResponse(), result);
            }
            return write(exchange.getResponse(), status(exchange, result, json, origin), json, response.toMap());
        });
    }

    private static int status(ServerWebExchange exchange, ExecutionResult result, MediaType type, HttpOrigin origin) {
        if (result.isDataPresent()) {
            int chosen = origin.chosenStatus();
            return chosen == 0 || WITHOUT_BODY.contains(chosen) ? HttpStatus.OK.value() : chosen;
        }
        if (result.getErrors().stream()
                .anyMatch(error -> error instanceof OperationNotAllowedException refused
                        && refused.getOperation() == Operation.MUTATION)) {
            if (exchange.getRequest().getMethod().equals(HttpMethod.QUERY)) {
                return HttpStatus.UNPROCESSABLE_CONTENT.value();
            }
            exchange.getResponse().getHeaders().setAllow(Set.of(HttpMethod.POST));
            return HttpStatus.METHOD_NOT_ALLOWED.value();
        }
        return (type.equals(MediaTypes.APPLICATION_GRAPHQL_RESPONSE) ? HttpStatus.BAD_REQUEST : HttpStatus.OK).value();
    }

    private Mono<Void> refuse(ServerWebExchange exchange, Accepted accepted, Throwable cause) {
        return Mono.deferContextual(context -> {
            CallFailure failure = endpoints.failures().of(cause, context);
            MediaType type = Objects.requireNonNullElse(accepted.json(), MediaType.APPLICATION_JSON);
            return write(exchange.getResponse(), failure.status(), type, Endpoints.errorResponse(failure));
        });
    }

    private Mono<Void> write(ServerHttpResponse response, int status, MediaType type, Map<String, Object> body) {
        byte[] bytes = endpoints.json().write(body);
        response.setRawStatusCode(status);
        response.getHeaders().set(HttpHeaders.CONTENT_TYPE, type.toString());
        return endpoints.origins().host().send(response, bytes);
    }
}
