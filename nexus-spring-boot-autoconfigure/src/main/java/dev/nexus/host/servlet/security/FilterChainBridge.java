package dev.nexus.host.servlet.security;

import dev.nexus.Identity;
import dev.nexus.auth.internal.SecurityBridge;
import dev.nexus.auth.security.internal.Authentications;
import dev.nexus.core.pipeline.Credentials;
import dev.nexus.core.wiring.WiringProblems;
import dev.nexus.server.internal.BasePath;
import jakarta.servlet.Filter;
import jakarta.servlet.ServletException;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.security.authentication.AuthenticationServiceException;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.AuthenticationException;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.context.SecurityContextHolderStrategy;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.util.ClassUtils;
import org.springframework.web.context.WebApplicationContext;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;
import reactor.util.context.Context;

/**
 * Lets the application's filter chains say who is calling. A token that no filter has seen goes through the chain's
 * own, since a decoder or converter that was given to the DSL can be reached in no other way.
 */
final class FilterChainBridge implements SecurityBridge, SmartInitializingSingleton {

    private final WebApplicationContext context;
    private final String basePath;
    private volatile List<SecurityFilterChain> chains = List.of();
    private volatile Function<String, @Nullable Authentication> fallback = token -> null;

    FilterChainBridge(WebApplicationContext context) {
        this.context = context;
        this.basePath = BasePath.of(context.getEnvironment());
    }

    /** Looked up late, since a chain may depend on beans that depend on this one. */
    @Override
    public void afterSingletonsInstantiated() {
        checkHolder();
        chains = context.getBeanProvider(SecurityFilterChain.class)
                .orderedStream()
                .toList();
        if (ClassUtils.isPresent(
                "org.springframework.security.oauth2.server.resource.authentication.BearerTokenAuthenticationToken",
                getClass().getClassLoader())) {
            fallback = new TokenBeans(context)::authenticate;
        }
    }

    /** With two holders, method security would go by one caller and Nexus by another. */
    private void checkHolder() {
        SecurityContextHolderStrategy own =
                context.getBeanProvider(SecurityContextHolderStrategy.class).getIfUnique();
        if (own != null && !own.equals(SecurityContextHolder.getContextHolderStrategy())) {
            WiringProblems problems = new WiringProblems();
            problems.add(
                    own.getClass().getName(),
                    "This SecurityContextHolderStrategy bean is not the one in SecurityContextHolder, where Nexus finds and puts the caller.",
                    "Pass it to SecurityContextHolder.setContextHolderStrategy in its @Bean method.");
            problems.throwIfAny();
        }
    }

    @Override
    public Mono<Identity> principal() {
        return Mono.deferContextual(request -> Mono.justOrEmpty(Authentications.captured(request)))
                .mapNotNull(Authentications::toIdentity);
    }

    /** Decoders and introspectors block, and tokens arrive on gRPC's threads and on event loops. */
    @Override
    public Mono<Identity> authenticate(String token, Credentials beside) {
        return Mono.fromCallable(() -> check(token, beside))
                .subscribeOn(Schedulers.boundedElastic())
                .onErrorComplete(failure -> failure instanceof AuthenticationException
                        && !(failure instanceof AuthenticationServiceException))
                .mapNotNull(Authentications::toIdentity);
    }

    private @Nullable Authentication check(String token, Credentials beside) throws IOException, ServletException {
        TokenRequest request =
                new TokenRequest(token, beside, Objects.requireNonNull(context.getServletContext()), basePath);
        List<Filter> filters = chains.stream()
                .filter(chain -> chain.matches(request))
                .findFirst()
                .map(SecurityFilterChain::getFilters)
                .orElse(List.of());
        return TokenFilters.run(filters, request, () -> fallback.apply(token));
    }

    @Override
    public Context addTo(Context call, @Nullable Identity identity) {
        return Authentications.addTo(call, identity);
    }
}
