package dev.nexus.server.internal.advice;

import dev.nexus.ErrorCode;
import dev.nexus.NexusException;
import dev.nexus.Transport;
import dev.nexus.core.catalog.Operation;
import dev.nexus.core.pipeline.ActiveCall;
import dev.nexus.core.pipeline.Advice;
import dev.nexus.core.pipeline.CallFailure;
import dev.nexus.core.pipeline.Failures;
import dev.nexus.server.internal.DetachedExchange;
import dev.nexus.server.internal.Host;
import dev.nexus.server.internal.ResponseClaim;
import java.security.Principal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.http.HttpMethod;
import org.springframework.http.InvalidMediaTypeException;
import org.springframework.http.MediaType;
import org.springframework.util.InvalidMimeTypeException;
import org.springframework.util.MimeTypeUtils;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.util.UriUtils;
import reactor.core.publisher.Mono;

/** Chooses and calls the exception handler for a failure of one operation. */
record OperationAdvice(
        Operation operation, List<AdviceClass> classes, BeanFactory beans, Host host, AdviceResponses responses)
        implements Advice {

    private static final Log logger = LogFactory.getLog(OperationAdvice.class);

    private static final int MAX_CAUSES = 32;
    private static final List<MediaType> JSON = List.of(MediaType.APPLICATION_JSON, MediaType.APPLICATION_PROBLEM_JSON);

    @Override
    public @Nullable Mono<Response> answer(ActiveCall call, CallFailure failure, Runner runner) {
        ServerWebExchange live = liveExchange(call);
        List<MediaType> accepted = live == null ? JSON : acceptedBy(live);
        List<Throwable> chain = chainOf(Objects.requireNonNull(failure.getCause()));
        AdviceMethod method = find(chain, accepted);
        if (method == null && failure.isRefusal()) {
            chain = List.of(failure);
            method = find(chain, accepted);
        }
        if (method == null) {
            return null;
        }
        ServerWebExchange exchange = live != null && ResponseClaim.ADVICE.take(live) ? live : detached(call);
        return call(method, shown(chain, method), call, exchange, runner);
    }

    private @Nullable AdviceMethod find(List<Throwable> chain, List<MediaType> accepted) {
        for (AdviceClass candidate : classes) {
            for (MediaType type : accepted) {
                AdviceMethod method = candidate.find(chain, type);
                if (method != null) {
                    return method;
                }
            }
        }
        return null;
    }

    private static List<Throwable> chainOf(Throwable thrown) {
        return Stream.iterate(thrown, Objects::nonNull, Throwable::getCause)
                .limit(MAX_CAUSES)
                .toList();
    }

    /** A method for every {@code NexusException} may well repeat the message, and an internal one is for the log. */
    private static List<Throwable> shown(List<Throwable> chain, AdviceMethod method) {
        if (!method.names().contains(NexusException.class)) {
            return chain;
        }
        return chain.stream()
                .map(thrown -> thrown instanceof NexusException own && own.code() == ErrorCode.INTERNAL
                        ? new NexusException(ErrorCode.INTERNAL, CallFailure.NEUTRAL_MESSAGE, own)
                        : thrown)
                .toList();
    }

    private Mono<Response> call(
            AdviceMethod method, List<Throwable> chain, ActiveCall call, ServerWebExchange exchange, Runner runner) {
        AtomicBoolean started = new AtomicBoolean();
        return principalOf(method, call, exchange)
                .flatMap(principal -> runner.run(method.mayBlock(), () -> {
                    started.set(true);
                    exchange.getResponse().getHeaders().clearContentHeaders();
                    return method.invoke(
                            new AdviceArguments(host, chain, call, exchange, principal.orElse(null), this::handler)
                                    .of(method));
                }))
                .flatMap(OperationAdvice::awaited)
                .singleOptional()
                .flatMap(result -> runner.run(
                        AdviceResponses.mayBlock(result.orElse(null)),
                        () -> responses.of(result.orElse(null), method, exchange)))
                .cast(Response.class)
                // Full workers are the caller's answer. A method that throws leaves the failure as it is, as in Spring.
                .onErrorResume(thrown -> started.get(), thrown -> declined(method, Failures.unwrap(thrown), chain));
    }

    private static Mono<Response> declined(AdviceMethod method, Throwable thrown, List<Throwable> chain) {
        if (!chain.contains(thrown)) {
            logger.warn("The exception handler " + method + " failed, so it does not answer", thrown);
        }
        return Mono.empty();
    }

    private static Mono<?> awaited(Object result) {
        if (result instanceof CompletionStage<?> stage) {
            return Mono.fromFuture(stage.toCompletableFuture(), true);
        }
        return result instanceof Mono<?> mono ? mono : Mono.just(result);
    }

    private static Mono<Optional<Principal>> principalOf(
            AdviceMethod method, ActiveCall call, ServerWebExchange exchange) {
        if (method.parameters().stream().noneMatch(AdviceArguments::isPrincipal)) {
            return Mono.just(Optional.empty());
        }
        Optional<Principal> identified = call.identity().map(identity -> identity::id);
        return exchange.<Principal>getPrincipal().map(Optional::of).defaultIfEmpty(identified);
    }

    private HandlerMethod handler() {
        return new HandlerMethod(
                operation.handler().target().apply(beans), operation.handler().method());
    }

    /** Returns the exchange whose response is the exception handler's to shape, if there is one. */
    private static @Nullable ServerWebExchange liveExchange(ActiveCall call) {
        boolean http = call.transport() == Transport.REST || call.transport() == Transport.SSE;
        return http
                        && call.origin().moduleCall() == null
                        && call.origin().supply(ServerWebExchange.class) instanceof ServerWebExchange exchange
                        && !exchange.getResponse().isCommitted()
                ? exchange
                : null;
    }

    private ServerWebExchange detached(ActiveCall call) {
        return DetachedExchange.of(
                HttpMethod.POST,
                "/" + UriUtils.encode(operation.id(), "UTF-8"),
                call.origin().requestHeaders());
    }

    /** JSON comes first for a client that takes anything, and last for one whose wishes no method meets. */
    private static List<MediaType> acceptedBy(ServerWebExchange exchange) {
        List<MediaType> accepted = new ArrayList<>();
        try {
            accepted.addAll(exchange.getRequest().getHeaders().getAccept());
            MimeTypeUtils.sortBySpecificity(accepted);
        } catch (InvalidMediaTypeException | InvalidMimeTypeException e) {
            accepted.clear();
        }
        boolean anything = accepted.isEmpty() || accepted.removeIf(MediaType::isWildcardType);
        accepted.addAll(JSON);
        if (anything) {
            accepted.add(MediaType.ALL);
        }
        return accepted;
    }
}
