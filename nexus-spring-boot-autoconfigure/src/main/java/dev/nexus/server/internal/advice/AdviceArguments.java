package dev.nexus.server.internal.advice;

import dev.nexus.Call;
import dev.nexus.Identity;
import dev.nexus.server.internal.Host;
import java.security.Principal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpMethod;
import org.springframework.http.HttpRequest;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.server.ServerWebExchange;

/**
 * What an exception handler can take, for one failure.
 *
 * @param exceptions the candidates for a parameter that is an exception, outermost first
 */
record AdviceArguments(
        Host host,
        List<Throwable> exceptions,
        Call call,
        ServerWebExchange exchange,
        @Nullable Principal principal,
        Supplier<HandlerMethod> handler) {

    static final String SUPPORTED =
            "the exception, Call, Identity, Principal, Locale, HandlerMethod, HttpMethod, and the request and the response";

    private static final Map<Class<?>, Function<AdviceArguments, @Nullable Object>> BY_TYPE = Map.of(
            Call.class, AdviceArguments::call,
            Identity.class, all -> all.call().identity().orElse(null),
            Locale.class, all -> all.call().locale(),
            Principal.class, AdviceArguments::principal,
            HandlerMethod.class, all -> all.handler().get(),
            HttpMethod.class, all -> all.exchange().getRequest().getMethod(),
            ServerWebExchange.class, AdviceArguments::exchange,
            HttpRequest.class, all -> all.exchange().getRequest(),
            ServerHttpRequest.class, all -> all.exchange().getRequest(),
            ServerHttpResponse.class, all -> all.exchange().getResponse());

    static boolean supports(MethodParameter parameter, Host host) {
        Class<?> type = parameter.getParameterType();
        // An annotation such as @RequestHeader asks for another value than the type alone stands for.
        boolean annotated = Stream.of(parameter.getParameterAnnotations())
                .map(annotation -> annotation.annotationType())
                .anyMatch(kind ->
                        AdviceMethod.isSprings(kind) && !kind.getPackageName().endsWith(".lang"));
        return !annotated
                && (Throwable.class.isAssignableFrom(type)
                        || BY_TYPE.containsKey(type)
                        || host.parameterTypes().contains(type));
    }

    static boolean isPrincipal(MethodParameter parameter) {
        return parameter.getParameterType() == Principal.class;
    }

    @Nullable
    Object[] of(AdviceMethod method) {
        List<MethodParameter> parameters = method.parameters();
        @Nullable Object[] values = new Object[parameters.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = valueOf(parameters.get(i));
        }
        return values;
    }

    private @Nullable Object valueOf(MethodParameter parameter) {
        Class<?> type = parameter.getParameterType();
        if (Throwable.class.isAssignableFrom(type)) {
            return exceptions.stream()
                    .filter(type::isInstance)
                    .findFirst()
                    .orElseThrow(() -> new IllegalStateException("The failure is no " + type.getName()));
        }
        Function<AdviceArguments, @Nullable Object> value = BY_TYPE.get(type);
        return value != null ? value.apply(this) : host.supply(exchange, type);
    }
}
