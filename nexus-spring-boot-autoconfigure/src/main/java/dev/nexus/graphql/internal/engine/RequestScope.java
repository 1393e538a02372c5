package dev.nexus.graphql.internal.engine;

import dev.nexus.Transport;
import dev.nexus.core.pipeline.Caller;
import dev.nexus.core.pipeline.Origin;
import graphql.GraphQLContext;
import graphql.GraphQLError;
import graphql.execution.AbortExecutionException;
import graphql.schema.DataFetchingEnvironment;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import reactor.core.Disposable;
import reactor.core.publisher.Mono;
import reactor.util.context.Context;

/** What the Nexus fields of one GraphQL request share. A transport puts it into the Reactor context. */
public final class RequestScope {

    private final Origin origin;
    private final Set<Disposable> pending = ConcurrentHashMap.newKeySet();
    private volatile boolean abandoned;

    private RequestScope(Origin origin) {
        this.origin = origin;
    }

    /** Tells the fields of a request who is calling, and cancels their calls if the request is cancelled. */
    public static <T> Mono<T> around(Mono<T> request, Origin origin) {
        RequestScope scope = new RequestScope(origin);
        return request.doOnCancel(scope::abandon).contextWrite(context -> context.put(RequestScope.class, scope));
    }

    static RequestScope of(GraphQLContext request) {
        RequestScope scope = request.get(RequestScope.class);
        return scope != null ? scope : new RequestScope(new Detached());
    }

    /** Adds to the response, which the fields of one request may do from several threads. */
    void addHeaders(HttpHeaders headers) {
        synchronized (origin) {
            HttpHeaders response = origin.responseHeaders();
            response.addAll(headers);
            // A response has one Retry-After. Of two whole numbers, the longer one is the greater.
            response.getOrEmpty(HttpHeaders.RETRY_AFTER).stream()
                    .max(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()))
                    .ifPresent(longest -> response.set(HttpHeaders.RETRY_AFTER, longest));
        }
    }

    /** Spring copies the Reactor context into GraphQL's, where interceptors and the request's observation add to it. */
    static Context context(GraphQLContext request) {
        Context known = request.get(Context.class);
        if (known == null) {
            Map<Object, Object> entries = new HashMap<>();
            request.stream().forEach(entry -> entries.put(entry.getKey(), entry.getValue()));
            known = Context.of(entries);
            request.put(Context.class, known);
        }
        return known;
    }

    <T> CompletableFuture<@Nullable T> start(Function<Origin, Mono<T>> call, GraphQLContext request) {
        FieldOrigin field = new FieldOrigin(origin);
        CompletableFuture<@Nullable T> result = call.apply(field)
                .doOnTerminate(() -> field.passHeadersTo(this))
                .contextWrite(context(request))
                .toFuture();
        if (!result.isDone()) {
            Disposable cancel = () -> result.cancel(false);
            pending.add(cancel);
            CompletableFuture<?> unused = result.whenComplete((value, failure) -> pending.remove(cancel));
            if (abandoned) {
                cancel.dispose();
            }
        }
        return result;
    }

    /** Spring would log each field of a cancelled request as an error that nothing resolved. */
    static Mono<List<GraphQLError>> resolveIfAbandoned(Throwable failure, DataFetchingEnvironment field) {
        return failure instanceof AbortExecutionException aborted && of(field.getGraphQlContext()).abandoned
                ? Mono.just(List.of(aborted))
                : Mono.empty();
    }

    private void abandon() {
        abandoned = true;
        pending.forEach(Disposable::dispose);
    }

    /** The origin of a request that did not come over HTTP, such as one over RSocket or from a test. */
    private static final class Detached implements Origin {

        @Override
        public Transport transport() {
            return Transport.GRAPHQL;
        }

        @Override
        public String clientIp() {
            return "unknown";
        }

        @Override
        public Mono<Caller> caller() {
            return Mono.just(Caller.ANONYMOUS);
        }

        @Override
        public HttpHeaders requestHeaders() {
            return HttpHeaders.EMPTY;
        }

        @Override
        public HttpHeaders responseHeaders() {
            return new HttpHeaders();
        }
    }
}
