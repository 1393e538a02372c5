package dev.nexus.host.webflux.security;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nexus.Identity;
import dev.nexus.auth.security.Tokens;
import dev.nexus.core.pipeline.Credentials;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.support.StaticListableBeanFactory;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.security.authentication.AuthenticationServiceException;
import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.security.authentication.ReactiveAuthenticationManager;
import org.springframework.security.authentication.UserDetailsRepositoryReactiveAuthenticationManager;
import org.springframework.security.config.web.server.ServerHttpSecurity;
import org.springframework.security.core.userdetails.MapReactiveUserDetailsService;
import org.springframework.security.core.userdetails.User;
import org.springframework.security.oauth2.core.DefaultOAuth2AuthenticatedPrincipal;
import org.springframework.security.oauth2.server.resource.authentication.JwtReactiveAuthenticationManager;
import org.springframework.security.oauth2.server.resource.authentication.ReactiveJwtAuthenticationConverter;
import org.springframework.security.oauth2.server.resource.introspection.OAuth2IntrospectionException;
import org.springframework.security.oauth2.server.resource.introspection.ReactiveOpaqueTokenIntrospector;
import org.springframework.security.web.server.SecurityWebFilterChain;
import org.springframework.security.web.server.util.matcher.ServerWebExchangeMatchers;
import reactor.core.publisher.Mono;

/** Where a socket's token goes when no authentication filter takes it up. */
class SocketTokenTests {

    private final StaticListableBeanFactory beans = new StaticListableBeanFactory();

    private Identity authenticate(String token, Object... declared) {
        Stream.of(declared).forEach(bean -> beans.addBean(bean.getClass().getName(), bean));
        FilterChainBridge bridge = new FilterChainBridge(beans);
        bridge.afterSingletonsInstantiated();
        return bridge.authenticate(token, new Credentials.Direct(HttpMethod.GET, "/ws", new HttpHeaders()))
                .block();
    }

    @Test
    void aDecoderBeanIsUsedWithItsConverter() {
        ReactiveJwtAuthenticationConverter converter = new ReactiveJwtAuthenticationConverter();
        converter.setPrincipalClaimName("scope");
        assertThat(authenticate(Tokens.TRUSTED.issue("ann", "read"), Tokens.TRUSTED.decoder(), converter)
                        .id())
                .isEqualTo("read");
        assertThat(authenticate(Tokens.STRANGER.issue("ann", "read"))).isNull();
    }

    @Test
    void aManagersRefusalIsFinal() {
        ReactiveAuthenticationManager revoking = token -> Mono.error(new BadCredentialsException("Revoked"));
        assertThat(authenticate(Tokens.TRUSTED.issue("ann", "read"), revoking, Tokens.TRUSTED.decoder()))
                .isNull();
    }

    @Test
    void aTokenIsNeverTakenForAPassword() {
        MapReactiveUserDetailsService users = new MapReactiveUserDetailsService(
                User.withUsername("same").password("{noop}same").build());
        assertThat(authenticate("same", new UserDetailsRepositoryReactiveAuthenticationManager(users)))
                .isNull();
    }

    @Test
    void anIntrospectorGivesTheExpiryAndItsOutageIsAnError() {
        Instant expiry = Instant.now().plusSeconds(60);
        ReactiveOpaqueTokenIntrospector introspector = token -> token.equals("known")
                ? Mono.just(new DefaultOAuth2AuthenticatedPrincipal(Map.of("sub", "ann", "exp", expiry), List.of()))
                : Mono.error(new OAuth2IntrospectionException("The server is down"));
        assertThat(authenticate("known", introspector).expiresAt()).contains(expiry);
        assertThatThrownBy(() -> authenticate("other")).isInstanceOf(AuthenticationServiceException.class);
    }

    @Test
    void onlyTheChainThatMatchesTheUpgradeIsAsked() {
        beans.addBean("api", chain("/api/**", Tokens.STRANGER));
        beans.addBean("sockets", chain("/ws", Tokens.TRUSTED));
        assertThat(authenticate(Tokens.STRANGER.issue("ann", "read"))).isNull();
        assertThat(authenticate(Tokens.TRUSTED.issue("ann", "read")).id()).isEqualTo("ann");
    }

    private static SecurityWebFilterChain chain(String path, Tokens issuer) {
        return ServerHttpSecurity.http()
                .securityMatcher(ServerWebExchangeMatchers.pathMatchers(path))
                .oauth2ResourceServer(server -> server.jwt(
                        jwt -> jwt.authenticationManager(new JwtReactiveAuthenticationManager(issuer.decoder()))))
                .build();
    }
}
