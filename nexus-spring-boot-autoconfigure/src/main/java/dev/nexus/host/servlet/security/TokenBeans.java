package dev.nexus.host.servlet.security;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.security.authentication.AuthenticationManager;
import org.springframework.security.authentication.ProviderNotFoundException;
import org.springframework.security.core.Authentication;
import org.springframework.security.oauth2.jwt.JwtDecoder;
import org.springframework.security.oauth2.server.resource.authentication.BearerTokenAuthenticationToken;
import org.springframework.security.oauth2.server.resource.authentication.JwtAuthenticationConverter;
import org.springframework.security.oauth2.server.resource.authentication.JwtAuthenticationProvider;
import org.springframework.security.oauth2.server.resource.authentication.OpaqueTokenAuthenticationProvider;
import org.springframework.security.oauth2.server.resource.introspection.OpaqueTokenAuthenticationConverter;
import org.springframework.security.oauth2.server.resource.introspection.OpaqueTokenIntrospector;
import org.springframework.util.ClassUtils;

/** Checks a token that no filter took up with the application's authentication manager, decoder or introspector. */
final class TokenBeans {

    private final List<Function<Authentication, @Nullable Authentication>> inOrder = new ArrayList<>();

    TokenBeans(BeanFactory beans) {
        beans.getBeanProvider(AuthenticationManager.class)
                .ifUnique(own -> inOrder.add(token -> {
                    try {
                        return own.authenticate(token);
                    } catch (ProviderNotFoundException onlyForPasswords) {
                        return null;
                    }
                }));
        if (ClassUtils.isPresent(
                "org.springframework.security.oauth2.jwt.JwtDecoder", getClass().getClassLoader())) {
            Jwts.addTo(inOrder, beans);
        }
        beans.getBeanProvider(OpaqueTokenIntrospector.class).ifUnique(introspector -> {
            OpaqueTokenAuthenticationProvider opaque = new OpaqueTokenAuthenticationProvider(introspector);
            beans.getBeanProvider(OpaqueTokenAuthenticationConverter.class)
                    .ifUnique(opaque::setAuthenticationConverter);
            inOrder.add(opaque::authenticate);
        });
    }

    /** The first to accept or refuse the token decides. */
    @Nullable
    Authentication authenticate(String token) {
        for (Function<Authentication, @Nullable Authentication> candidate : inOrder) {
            Authentication found = candidate.apply(new BearerTokenAuthenticationToken(token));
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    /** A class of its own, so that it loads only with the JOSE library. */
    private static final class Jwts {

        static void addTo(List<Function<Authentication, @Nullable Authentication>> inOrder, BeanFactory beans) {
            beans.getBeanProvider(JwtDecoder.class).ifUnique(decoder -> {
                JwtAuthenticationProvider jwt = new JwtAuthenticationProvider(decoder);
                beans.getBeanProvider(JwtAuthenticationConverter.class).ifUnique(jwt::setJwtAuthenticationConverter);
                inOrder.add(jwt::authenticate);
            });
        }
    }
}
