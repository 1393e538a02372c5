package dev.nexus.server.internal.advice;

import dev.nexus.NexusException;
import dev.nexus.NonBlocking;
import dev.nexus.server.internal.Host;
import java.lang.annotation.Annotation;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletionStage;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Publisher;
import org.springframework.aop.support.AopUtils;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.core.annotation.AnnotatedMethod;
import org.springframework.core.io.Resource;
import org.springframework.http.HttpEntity;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.stereotype.Controller;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import reactor.core.publisher.Mono;

/** One {@code @ExceptionHandler} method. */
final class AdviceMethod {

    private static final List<Class<?>> RESPONSES = List.of(
            HttpEntity.class, ProblemDetail.class, ErrorResponse.class, HttpHeaders.class, void.class, Void.class);

    private static final List<Class<?>> RAW_BODIES = List.of(CharSequence.class, byte[].class, Resource.class);

    private final Class<?> owner;
    private final Method method;
    private final Supplier<Object> bean;
    private final List<MethodParameter> parameters;
    private final List<Class<?>> names;
    private final List<MediaType> produces;

    AdviceMethod(Class<?> owner, Method method, Supplier<Object> bean) {
        ExceptionHandler annotation =
                Objects.requireNonNull(AnnotatedElementUtils.findMergedAnnotation(method, ExceptionHandler.class));
        this.owner = owner;
        this.method = method;
        this.bean = bean;
        this.parameters = List.of(new AnnotatedMethod(method).getMethodParameters());
        this.names = annotation.exception().length > 0
                ? List.of(annotation.exception())
                : Stream.of(method.getParameterTypes())
                        .filter(Throwable.class::isAssignableFrom)
                        .toList();
        this.produces = MediaType.parseMediaTypes(List.of(annotation.produces()));
    }

    static boolean isSprings(Class<?> type) {
        return type.getName().startsWith("org.springframework.");
    }

    Method method() {
        return method;
    }

    /** Returns the exceptions that it is declared for. */
    List<Class<?>> names() {
        return names;
    }

    boolean namesNexusException() {
        return names.stream().anyMatch(NexusException.class::isAssignableFrom);
    }

    List<MethodParameter> parameters() {
        return parameters;
    }

    Optional<MediaType> produced() {
        return produces.stream().filter(MediaType::isConcrete).findFirst();
    }

    @Nullable
    ResponseStatus status() {
        ResponseStatus own = AnnotatedElementUtils.findMergedAnnotation(method, ResponseStatus.class);
        return own != null ? own : AnnotatedElementUtils.findMergedAnnotation(owner, ResponseStatus.class);
    }

    /** The rule is that of handlers: what returns its value directly may block. */
    boolean mayBlock() {
        return !isDeferred(method.getReturnType()) && !isAnnotated(NonBlocking.class);
    }

    /** Says why the method cannot answer for a handler, if it cannot. */
    Optional<String> fault(Host host) {
        for (MethodParameter parameter : parameters) {
            if (!AdviceArguments.supports(parameter, host)) {
                return Optional.of("Nexus cannot supply its parameter %s; it supplies %s."
                        .formatted(parameter.getParameter(), AdviceArguments.SUPPORTED));
            }
        }
        ResolvableType result = ResolvableType.forMethodReturnType(method, owner);
        if (isDeferred(result.toClass())) {
            result = result.getGeneric(0);
        }
        if (Publisher.class.isAssignableFrom(result.toClass())) {
            return Optional.of("It returns a stream, and a failure has one answer.");
        }
        boolean rendersViews = isAnnotated(Controller.class) || isAnnotated(ControllerAdvice.class);
        boolean response = isOneOf(RESPONSES, result) || result.toClass() == Object.class;
        if (!response && (isView(result.toClass()) || (rendersViews && !isAnnotated(ResponseBody.class)))) {
            return Optional.of("It has no @ResponseBody, so it names a view, and handlers render none.");
        }
        ResolvableType body = HttpEntity.class.isAssignableFrom(result.toClass()) ? result.getGeneric(0) : result;
        boolean json = produces.isEmpty() || produces.stream().anyMatch(AdviceResponses::isJson);
        return json || isOneOf(RAW_BODIES, body) || body.toClass() == void.class || body.toClass() == Void.class
                ? Optional.empty()
                : Optional.of("It produces " + produces + ", and Nexus writes objects only as JSON.");
    }

    private static boolean isView(Class<?> type) {
        return isSprings(type) && type.getSimpleName().matches("Rendering|View|Model|ModelAndView");
    }

    private static boolean isDeferred(Class<?> type) {
        return Mono.class.isAssignableFrom(type) || CompletionStage.class.isAssignableFrom(type);
    }

    private static boolean isOneOf(List<Class<?>> kinds, ResolvableType type) {
        return kinds.stream().anyMatch(kind -> kind.isAssignableFrom(type.toClass()));
    }

    private boolean isAnnotated(Class<? extends Annotation> kind) {
        return AnnotatedElementUtils.hasAnnotation(method, kind) || AnnotatedElementUtils.hasAnnotation(owner, kind);
    }

    @Nullable
    Object invoke(@Nullable Object[] arguments) throws IllegalAccessException, InvocationTargetException {
        Object target = bean.get();
        Method invocable = AopUtils.selectInvocableMethod(method, target.getClass());
        ReflectionUtils.makeAccessible(invocable);
        return invocable.invoke(target, arguments);
    }

    @Override
    public String toString() {
        return owner.getName() + "." + method.getName();
    }
}
