package dev.nexus.host.servlet;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.PrintWriter;
import java.io.Writer;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Collection;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.web.server.ServerWebExchange;

/**
 * The servlet request and response that an exception handler is given for a call with none of its own, as on a socket.
 * The request has the call's headers and is otherwise empty. Of the response only the status counts.
 */
final class StandIns {

    private StandIns() {}

    @SuppressWarnings("JdkObsolete")
    static HttpServletRequest request(ServerWebExchange exchange) {
        ServerHttpRequest request = exchange.getRequest();
        return proxy(HttpServletRequest.class, (name, arguments) -> switch (name) {
            case "getMethod" -> request.getMethod().name();
            case "getRequestURI", "getServletPath" -> request.getPath().value();
            case "getRequestURL" -> new StringBuffer(request.getURI().toString());
            case "getContextPath" -> "";
            case "getScheme" -> request.getURI().getScheme();
            case "getServerName" -> request.getURI().getHost();
            case "getDispatcherType" -> DispatcherType.REQUEST;
            case "getHeader" -> request.getHeaders().getFirst((String) arguments[0]);
            case "getHeaders" -> Collections.enumeration(request.getHeaders().getOrEmpty((String) arguments[0]));
            case "getHeaderNames" ->
                Collections.enumeration(request.getHeaders().headerNames());
            case "getLocale" ->
                Objects.requireNonNullElseGet(exchange.getLocaleContext().getLocale(), Locale::getDefault);
            default -> null;
        });
    }

    static HttpServletResponse response(ServerWebExchange exchange) {
        return proxy(HttpServletResponse.class, (name, arguments) -> switch (name) {
            case "setStatus", "sendError" -> exchange.getResponse().setRawStatusCode((Integer) arguments[0]);
            case "getWriter" -> new PrintWriter(Writer.nullWriter());
            case "getOutputStream" -> new Discarding();
            default -> null;
        });
    }

    private static <T> T proxy(Class<T> type, BiFunction<String, Object[], @Nullable Object> answers) {
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(), new Class<?>[] {type}, (proxy, method, arguments) -> {
                    Object answer = method.getName().equals("toString")
                            ? "No servlet request"
                            : answers.apply(method.getName(), arguments);
                    return answer != null ? answer : nothing(method);
                }));
    }

    private static @Nullable Object nothing(Method method) {
        Class<?> type = method.getReturnType();
        if (type.isPrimitive()) {
            return type == void.class ? null : Array.get(Array.newInstance(type, 1), 0);
        }
        return Map.<Class<?>, Object>of(
                        Enumeration.class,
                        Collections.emptyEnumeration(),
                        Map.class,
                        Map.of(),
                        Collection.class,
                        List.of())
                .get(type);
    }

    private static final class Discarding extends ServletOutputStream {

        @Override
        public boolean isReady() {
            return true;
        }

        @Override
        public void setWriteListener(WriteListener listener) {}

        @Override
        public void write(int ignored) {}
    }
}
