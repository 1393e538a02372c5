package dev.nexus.core.pipeline;

import dev.nexus.core.binding.ArgumentBinder;
import dev.nexus.core.binding.Binders;
import dev.nexus.core.catalog.Operation;
import dev.nexus.core.catalog.Result;
import io.micrometer.context.ContextSnapshot;
import io.micrometer.context.ContextSnapshotFactory;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Publisher;
import org.reactivestreams.Subscriber;
import org.springframework.aop.framework.AopProxyUtils;
import org.springframework.aop.support.AopUtils;
import org.springframework.context.i18n.LocaleContext;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.util.Assert;
import org.springframework.util.ReflectionUtils;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.util.context.ContextView;

/** The last step: binds the input, and calls the handler through its bean's proxy on the right thread. */
final class HandlerStep implements Step {

    private static final ContextSnapshotFactory THREAD_LOCALS =
            ContextSnapshotFactory.builder().build();

    private final Operation operation;
    private final Object bean;
    private final Method method;
    private final ArgumentBinder binder;
    private final Workers workers;
    private final boolean proxied;

    HandlerStep(Operation operation, Object bean, Binders binders, Workers workers) {
        this.operation = operation;
        this.bean = bean;
        this.method = invocable(operation.handler().method(), bean);
        this.binder = binders.of(operation, behindProxies(bean));
        this.workers = workers;
        this.proxied = AopUtils.isAopProxy(bean);
    }

    private static Object behindProxies(Object bean) {
        Object target = AopProxyUtils.getSingletonTarget(bean);
        return target == null ? bean : behindProxies(target);
    }

    /** Throws {@link IllegalStateException} if a call would not reach the bean behind its proxy. */
    private static Method invocable(Method method, Object bean) {
        Assert.state(!AopUtils.isCglibProxy(bean) || !Modifier.isFinal(method.getModifiers()), "The method is final");
        Method invocable = AopUtils.selectInvocableMethod(
                AopUtils.isJdkDynamicProxy(bean) ? asInInterface(method, bean) : method, bean.getClass());
        ReflectionUtils.makeAccessible(invocable);
        return invocable;
    }

    /** A generic interface declares the method with other parameter types than the class that implements it. */
    private static Method asInInterface(Method method, Object proxy) {
        return Stream.of(proxy.getClass().getInterfaces())
                .flatMap(type -> Stream.of(type.getMethods()))
                .filter(declared -> declared.getName().equals(method.getName())
                        && AopUtils.getMostSpecificMethod(declared, AopProxyUtils.ultimateTargetClass(proxy))
                                .equals(method))
                .findFirst()
                .orElse(method);
    }

    @Override
    public Mono<Object> run(ActiveCall call) {
        Mono<Object> result = call.input()
                .flatMap(input -> Mono.deferContextual(context -> operation.blocking()
                        ? call.offload(workers, () -> plain(call, input, context))
                        : onThisThread(call, input, context)));
        if (!proxied) {
            return result;
        }
        // Behind a reactive transaction or security check, a proxy validates only once its result is subscribed to.
        Mono<Object> answer = operation.result().isStream()
                ? result.map(stream -> Flux.from((Publisher<?>) stream).onErrorMap(binder::asInvalidInput))
                : result;
        return answer.onErrorMap(binder::asInvalidInput);
    }

    private Mono<Object> onThisThread(ActiveCall call, Input input, ContextView context) {
        try {
            return operation.result().delivery() == Result.Delivery.DIRECT
                    ? Mono.justOrEmpty(plain(call, input, context))
                    : reactive(call, input, context);
        } catch (Exception e) {
            return Mono.error(e);
        } catch (Error e) {
            return Mono.error(FatalErrors.carried(e));
        }
    }

    @SuppressWarnings("try")
    private @Nullable Object plain(ActiveCall call, Input input, ContextView context) throws Exception {
        try (ContextSnapshot.Scope scope = THREAD_LOCALS.setThreadLocalsFrom(context)) {
            return present(call.<@Nullable Object>asCurrent(() -> invoke(call, input)));
        }
    }

    @SuppressWarnings("try")
    private Mono<Object> reactive(ActiveCall call, Input input, ContextView context) throws Exception {
        CompletableFuture<?> future;
        try (ContextSnapshot.Scope scope = THREAD_LOCALS.setThreadLocalsFrom(context)) {
            Object result = invoke(call, input);
            if (operation.result().isStream()) {
                return Mono.just(result == null ? Flux.empty() : FatalErrors.flux((Publisher<?>) result));
            }
            // Subscribing here gives the operators that run at once the thread's context, and keeps it from what
            // follows.
            future = result instanceof Mono<?> mono
                    ? FatalErrors.mono(() -> mono).contextWrite(context).toFuture()
                    : result instanceof CompletionStage<?> stage
                            ? stage.toCompletableFuture()
                            : CompletableFuture.completedFuture(null);
        }
        // A handler's own future may be shared with other callers, so only our subscription is cancelled.
        return Mono.fromFuture(future, !(future instanceof Subscriber<?>)).mapNotNull(HandlerStep::present);
    }

    private @Nullable Object invoke(ActiveCall call, Input input) throws Exception {
        LocaleContext outer = LocaleContextHolder.getLocaleContext();
        LocaleContextHolder.setLocaleContext(call::locale);
        try {
            @Nullable Object[] arguments = binder.bind(call.sources(input));
            call.origin().inputAccepted();
            return method.invoke(bean, arguments);
        } catch (InvocationTargetException e) {
            // An Error stays wrapped: Reactor would rethrow some past every handler, and the caller would get no
            // answer.
            throw e.getCause() instanceof Exception cause ? cause : e;
        } finally {
            LocaleContextHolder.setLocaleContext(outer);
        }
    }

    private static @Nullable Object present(@Nullable Object value) {
        return value instanceof Optional<?> optional ? optional.orElse(null) : value;
    }
}
