package dev.nexus.host.webflux.security;

import dev.nexus.Identity;
import dev.nexus.auth.internal.SecurityBridge;
import dev.nexus.auth.security.internal.Authentications;
import dev.nexus.core.pipeline.Credentials;
import dev.nexus.server.internal.RequestCredentials;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.http.HttpStatusCode;
import org.springframework.security.authentication.AuthenticationServiceException;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.AuthenticationException;
import org.springframework.security.core.context.ReactiveSecurityContextHolder;
import org.springframework.security.web.server.SecurityWebFilterChain;
import org.springframework.security.web.server.authentication.AuthenticationWebFilter;
import org.springframework.security.web.server.context.ReactorContextWebFilter;
import org.springframework.util.ClassUtils;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebFilter;
import org.springframework.web.server.WebHandler;
import org.springframework.web.server.handler.DefaultWebFilterChain;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.util.context.Context;

/**
 * Lets the application's filter chains say who is calling. A token from a socket goes through the chain's own
 * authentication filters, since a decoder or converter that was given to the DSL can be reached in no other way.
 */
final class FilterChainBridge implements SecurityBridge, SmartInitializingSingleton {

    private final BeanFactory beans;
    private volatile List<SecurityWebFilterChain> chains = List.of();
    private volatile Function<String, Mono<Authentication>> fallback = token -> Mono.empty();

    FilterChainBridge(BeanFactory beans) {
        this.beans = beans;
    }

    /** Looked up late, since a chain may depend on beans that depend on this one. */
    @Override
    public void afterSingletonsInstantiated() {
        chains = beans.getBeanProvider(SecurityWebFilterChain.class)
                .orderedStream()
                .toList();
        if (ClassUtils.isPresent(
                "org.springframework.security.oauth2.server.resource.authentication.BearerTokenAuthenticationToken",
                getClass().getClassLoader())) {
            fallback = new TokenBeans(beans)::authenticate;
        }
    }

    @Override
    public Mono<Identity> principal() {
        return Authentications.current().mapNotNull(Authentications::toIdentity);
    }

    @Override
    public Mono<Identity> authenticate(String token, Credentials beside) {
        return Mono.defer(() -> {
                    TokenExchange exchange = new TokenExchange(RequestCredentials.asExchange(beside), token);
                    return filtersFor(exchange).flatMap(filters -> run(filters, exchange, token));
                })
                .onErrorComplete(failure -> failure instanceof AuthenticationException
                        && !(failure instanceof AuthenticationServiceException))
                .mapNotNull(Authentications::toIdentity)
                // The upgrade's own principal must not pass for the token's.
                .contextWrite(ReactiveSecurityContextHolder.clearContext());
    }

    private Mono<List<WebFilter>> filtersFor(ServerWebExchange exchange) {
        return Flux.fromIterable(chains)
                .filterWhen(chain -> chain.matches(exchange))
                .next()
                .flatMapMany(SecurityWebFilterChain::getWebFilters)
                .filter(filter ->
                        filter instanceof AuthenticationWebFilter || filter instanceof ReactorContextWebFilter)
                .collectList();
    }

    /** A filter that refuses the token answers the request itself, and the end of the chain is never reached. */
    private Mono<Authentication> run(List<WebFilter> filters, TokenExchange exchange, String token) {
        AtomicReference<@Nullable Authentication> accepted = new AtomicReference<>();
        WebHandler end = passed -> Authentications.current()
                .switchIfEmpty(Mono.defer(() -> fallback.apply(token)))
                .doOnNext(accepted::set)
                .then();
        return new DefaultWebFilterChain(end, filters).filter(exchange).then(Mono.fromSupplier(() -> {
            HttpStatusCode status = exchange.getResponse().getStatusCode();
            if (status != null && status.is5xxServerError()) {
                throw new AuthenticationServiceException("The security filter chain answered with " + status);
            }
            return accepted.get();
        }));
    }

    @Override
    public Context addTo(Context context, @Nullable Identity identity) {
        return Authentications.addTo(context, identity);
    }
}
