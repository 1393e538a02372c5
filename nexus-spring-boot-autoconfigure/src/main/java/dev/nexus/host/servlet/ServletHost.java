package dev.nexus.host.servlet;

import dev.nexus.core.pipeline.RequestThread;
import dev.nexus.host.servlet.exchange.ContainerFile;
import dev.nexus.host.servlet.exchange.ExchangeRequest;
import dev.nexus.host.servlet.exchange.ExchangeResponse;
import dev.nexus.host.servlet.exchange.Forms;
import dev.nexus.host.servlet.exchange.ServletExchange;
import dev.nexus.server.internal.Arrival;
import dev.nexus.server.internal.Host;
import dev.nexus.server.internal.ResponseBodies;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.http.codec.multipart.FilePart;
import org.springframework.http.codec.multipart.Part;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.util.Assert;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.context.request.ServletWebRequest;
import org.springframework.web.context.request.WebRequest;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.util.UriUtils;
import reactor.core.publisher.Mono;

/** Spring MVC, on any servlet container. */
final class ServletHost implements Host {

    static final Map<Class<?>, Function<ServerWebExchange, @Nullable Object>> SUPPLIED = Map.of(
            HttpServletRequest.class, ServletHost::request,
            ServletRequest.class, ServletHost::request,
            HttpServletResponse.class, ServletHost::response,
            ServletResponse.class, ServletHost::response,
            HttpSession.class, exchange -> request(exchange).getSession(),
            WebRequest.class, ServletHost::webRequest,
            NativeWebRequest.class, ServletHost::webRequest,
            ServletWebRequest.class, ServletHost::webRequest);

    private static HttpServletRequest request(ServerWebExchange exchange) {
        return exchange instanceof ServletExchange own ? own.servletRequest() : StandIns.request(exchange);
    }

    private static HttpServletResponse response(ServerWebExchange exchange) {
        return exchange instanceof ServletExchange own ? own.lendResponse() : StandIns.response(exchange);
    }

    private static Object webRequest(ServerWebExchange exchange) {
        return new ServletWebRequest(request(exchange), response(exchange));
    }

    /** Spring MVC takes a cookie to be URL-encoded, where WebFlux does not. */
    static String decodeCookie(String sent) {
        try {
            return UriUtils.decode(sent, StandardCharsets.UTF_8);
        } catch (IllegalArgumentException notEncoded) {
            return sent;
        }
    }

    @Override
    public Set<Class<?>> parameterTypes() {
        return SUPPLIED.keySet();
    }

    @Override
    public @Nullable Arrival arrivalOf(ServerHttpRequest request) {
        return request instanceof ExchangeRequest own ? own.exchange().arrival() : null;
    }

    @Override
    public Mono<Void> send(ServerHttpResponse response, byte[] body) {
        return response instanceof ExchangeResponse own ? own.send(body) : ResponseBodies.send(response, body);
    }

    @Override
    public @Nullable String rawQuery(ServerHttpRequest request) {
        return request instanceof ExchangeRequest own ? own.rawQuery() : Host.super.rawQuery(request);
    }

    @Override
    public @Nullable RequestThread threadOf(ServerWebExchange exchange) {
        return exchange instanceof ServletExchange own ? own.thread() : null;
    }

    @Override
    public @Nullable Object supply(ServerWebExchange exchange, Class<?> type) {
        Function<ServerWebExchange, @Nullable Object> value = SUPPLIED.get(type);
        return value == null ? null : value.apply(exchange);
    }

    @Override
    public @Nullable Mono<List<Part>> parts(ServerWebExchange exchange) {
        return exchange instanceof ServletExchange own && Forms.hasParts(own.servletRequest())
                ? own.getMultipartData()
                        .map(parts ->
                                parts.values().stream().flatMap(List::stream).toList())
                : null;
    }

    @Override
    public Object upload(FilePart file, Class<?> type) {
        if (type != MultipartFile.class) {
            return file;
        }
        Assert.state(
                file instanceof ContainerFile,
                "A MultipartFile needs spring.servlet.multipart.enabled. Without that, take a FilePart.");
        return ((ContainerFile) file).file();
    }
}
