package dev.nexus.auth.security;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nexus.Identity;
import dev.nexus.auth.IdentityResolver;
import dev.nexus.support.OnBothHosts;
import dev.nexus.support.RunningApp;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.context.annotation.Bean;
import org.springframework.security.config.annotation.method.configuration.EnableReactiveMethodSecurity;
import reactor.core.publisher.Mono;

/** Method security with an {@link IdentityResolver} and no filter chain. */
@OnBothHosts
class ResolverIdentityTests {

    @Test
    void methodSecuritySeesTheResolversIdentity() {
        try (RunningApp app = RunningApp.start(
                List.of(Vault.class, MethodSecurityContract.ScopesAsRoles.class, Resolving.class),
                "spring.graphql.websocket.path=/graphql")) {
            for (String handler : List.of("plain", "later", "secured", "allowed")) {
                for (Way way : Way.values()) {
                    assertThat(Stream.of("read", "write", null).map(token -> way.call(app, handler, token)))
                            .as("%s by %s", handler, way)
                            .containsExactly("ann", "FORBIDDEN", "UNAUTHENTICATED");
                }
            }
            assertThat(Way.sse(app, "stream", "read")).isEqualTo("ann");
        }
    }

    @EnableReactiveMethodSecurity
    static class Resolving {

        @Bean
        IdentityResolver resolver() {
            return token -> Mono.just(Identity.of("ann").withScopes(token));
        }
    }
}
