package dev.nexus.server.internal.advice;

import dev.nexus.NexusException;
import dev.nexus.server.internal.Host;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodIntrospector;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.http.MediaType;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.method.annotation.ExceptionHandlerMappingInfo;
import org.springframework.web.method.annotation.ExceptionHandlerMethodResolver;

/** The exception handlers of one class, as far as they apply to Nexus's handlers. */
final class AdviceClass {

    private static final Set<Class<?>> CATCH_ALLS =
            Set.of(Throwable.class, Exception.class, RuntimeException.class, Error.class);

    private static final List<String> LIBRARIES =
            List.of("java.", "javax.", "jakarta.", "org.springframework.", "tools.jackson.", "io.netty.", "reactor.");

    private final ExceptionHandlerMethodResolver resolver;
    private final Map<Method, AdviceMethod> methods;
    private final boolean all;

    private AdviceClass(ExceptionHandlerMethodResolver resolver, Map<Method, AdviceMethod> methods, boolean all) {
        this.resolver = resolver;
        this.methods = methods;
        this.all = all;
    }

    /**
     * Reads a class, and gives nothing if none of its methods applies.
     *
     * @param unusable is told of each method that would apply but cannot be used, and why
     * @throws IllegalStateException if Spring would refuse the class
     */
    static Optional<AdviceClass> of(
            Class<?> type,
            Supplier<Object> bean,
            ErrorProperties.Scope scope,
            Host host,
            BiConsumer<AdviceMethod, String> unusable) {
        boolean all = scope == ErrorProperties.Scope.ALL;
        Set<Method> annotated = MethodIntrospector.selectMethods(type, (ReflectionUtils.MethodFilter)
                method -> AnnotatedElementUtils.hasAnnotation(method, ExceptionHandler.class));
        if (annotated.isEmpty()) {
            return Optional.empty();
        }
        ExceptionHandlerMethodResolver resolver = new ExceptionHandlerMethodResolver(type);
        Map<Method, AdviceMethod> methods = new HashMap<>();
        for (Method method : annotated) {
            AdviceMethod candidate = new AdviceMethod(type, method, bean);
            if (all
                    || (!AdviceMethod.isSprings(method.getDeclaringClass())
                            && !CATCH_ALLS.containsAll(candidate.names()))) {
                candidate
                        .fault(host)
                        .ifPresentOrElse(
                                fault -> unusable.accept(candidate, fault), () -> methods.put(method, candidate));
            }
        }
        return methods.isEmpty() ? Optional.empty() : Optional.of(new AdviceClass(resolver, methods, all));
    }

    /** Returns the closest method for the first exception, of one and its causes, that has any. */
    @Nullable
    AdviceMethod find(List<Throwable> chain, MediaType accepted) {
        boolean beneathOurs = false;
        for (Throwable thrown : chain) {
            ExceptionHandlerMappingInfo mapping =
                    resolver.resolveExceptionMappingByExceptionType(thrown.getClass(), accepted);
            AdviceMethod method = mapping == null ? null : methods.get(mapping.getHandlerMethod());
            if (method != null && (all || isSpecific(method, thrown, beneathOurs))) {
                return method;
            }
            beneathOurs |= thrown instanceof NexusException;
        }
        return null;
    }

    /** A handler for, say, {@code IOException} must not take over each failure of Nexus's that has one as its cause. */
    private static boolean isSpecific(AdviceMethod method, Throwable thrown, boolean beneathOurs) {
        Stream<Class<?>> matching =
                method.names().stream().filter(name -> name.isInstance(thrown) && !CATCH_ALLS.contains(name));
        return matching.anyMatch(name -> !beneathOurs || LIBRARIES.stream().noneMatch(name.getName()::startsWith));
    }
}
