package dev.nexus.host.webflux.security;

import java.util.ArrayList;
import java.util.List;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.security.authentication.AbstractUserDetailsReactiveAuthenticationManager;
import org.springframework.security.authentication.ReactiveAuthenticationManager;
import org.springframework.security.core.Authentication;
import org.springframework.security.oauth2.jwt.ReactiveJwtDecoder;
import org.springframework.security.oauth2.server.resource.authentication.BearerTokenAuthenticationToken;
import org.springframework.security.oauth2.server.resource.authentication.JwtReactiveAuthenticationManager;
import org.springframework.security.oauth2.server.resource.authentication.OpaqueTokenReactiveAuthenticationManager;
import org.springframework.security.oauth2.server.resource.authentication.ReactiveJwtAuthenticationConverter;
import org.springframework.security.oauth2.server.resource.introspection.ReactiveOpaqueTokenAuthenticationConverter;
import org.springframework.security.oauth2.server.resource.introspection.ReactiveOpaqueTokenIntrospector;
import org.springframework.util.ClassUtils;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Checks a token that no filter took up with the application's authentication manager, decoder or introspector. */
final class TokenBeans {

    private final List<ReactiveAuthenticationManager> inOrder = new ArrayList<>();

    TokenBeans(BeanFactory beans) {
        beans.getBeanProvider(ReactiveAuthenticationManager.class).ifUnique(own -> {
            // It would take the token for both a user's name and their password.
            if (!(own instanceof AbstractUserDetailsReactiveAuthenticationManager)) {
                inOrder.add(own);
            }
        });
        if (ClassUtils.isPresent(
                "org.springframework.security.oauth2.jwt.ReactiveJwtDecoder",
                getClass().getClassLoader())) {
            Jwts.addTo(inOrder, beans);
        }
        beans.getBeanProvider(ReactiveOpaqueTokenIntrospector.class).ifUnique(introspector -> {
            OpaqueTokenReactiveAuthenticationManager opaque =
                    new OpaqueTokenReactiveAuthenticationManager(introspector);
            beans.getBeanProvider(ReactiveOpaqueTokenAuthenticationConverter.class)
                    .ifUnique(opaque::setAuthenticationConverter);
            inOrder.add(opaque);
        });
    }

    /** The first to accept or refuse the token decides. */
    Mono<Authentication> authenticate(String token) {
        return Flux.fromIterable(inOrder)
                .concatMap(candidate -> candidate.authenticate(new BearerTokenAuthenticationToken(token)))
                .next();
    }

    /** A class of its own, so that it loads only with the JOSE library. */
    private static final class Jwts {

        static void addTo(List<ReactiveAuthenticationManager> inOrder, BeanFactory beans) {
            beans.getBeanProvider(ReactiveJwtDecoder.class).ifUnique(decoder -> {
                JwtReactiveAuthenticationManager jwt = new JwtReactiveAuthenticationManager(decoder);
                beans.getBeanProvider(ReactiveJwtAuthenticationConverter.class)
                        .ifUnique(jwt::setJwtAuthenticationConverter);
                inOrder.add(jwt);
            });
        }
    }
}
