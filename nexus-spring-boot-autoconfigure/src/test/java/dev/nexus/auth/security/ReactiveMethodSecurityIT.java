package dev.nexus.auth.security;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nexus.support.SocketClient;
import dev.nexus.support.TestHost;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.context.annotation.Bean;
import org.springframework.security.config.annotation.method.configuration.EnableReactiveMethodSecurity;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.config.web.server.ServerHttpSecurity;
import org.springframework.security.core.authority.AuthorityUtils;
import org.springframework.security.oauth2.jwt.Jwt;
import org.springframework.security.oauth2.jwt.JwtDecoder;
import org.springframework.security.oauth2.jwt.JwtException;
import org.springframework.security.oauth2.jwt.ReactiveJwtDecoder;
import org.springframework.security.oauth2.server.resource.authentication.JwtAuthenticationToken;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.server.SecurityWebFilterChain;
import reactor.core.publisher.Mono;

/** A resource server whose decoder and converter are no beans, with reactive method security. */
class ReactiveMethodSecurityIT extends MethodSecurityContract {

    private static final String OUTAGE = "outage";

    @Override
    List<Class<?>> configuration() {
        return List.of(TestHost.isServlet() ? InlineServletServer.class : InlineResourceServer.class);
    }

    @ParameterizedTest
    @EnumSource
    void theIdentityHasTheAuthoritiesOfTheChainsOwnConverter(Way way) {
        assertThat(way.call(app, "me", ANN)).isEqualTo("ann [SCOPE_read, converted] [read] ann true");
    }

    @Test
    void anOutageIsNoRefusal() {
        assertThat(Way.SOCKET_MESSAGE.call(app, "plain", OUTAGE)).isEqualTo("UNAVAILABLE");
    }

    @Test
    void aBadTokenDoesNotPassForTheUpgradesPrincipal() {
        assertThat(Way.socket(app, "plain", Tokens.STRANGER.issue("ann", "read"), Way.bearer(ANN)))
                .isEqualTo("UNAUTHENTICATED");
    }

    @Test
    void aRenewedTokenBringsItsOwnAuthorities() {
        assertThat(Way.socket(app, "later", Tokens.TRUSTED.issue("bob", "read"), Way.bearer(BOB)))
                .isEqualTo("bob");
        assertThat(Way.socket(app, "later", Tokens.TRUSTED.issue("ann", "write"), Way.bearer(ANN)))
                .isEqualTo("FORBIDDEN");
    }

    @Test
    void socketsAndStreamsEndWhenTheirTokenExpires() {
        String brief = Tokens.TRUSTED.issue("ann", "read", Duration.ofSeconds(5));
        try (SocketClient byUpgrade = SocketClient.connect(app.port(), "/ws", Way.bearer(brief));
                SocketClient byMessage = SocketClient.connect(app.port(), "/ws")) {
            assertThat(Way.authenticate(byMessage, brief).at("/data/userId").asString())
                    .isEqualTo("ann");
            assertThat(app.http().get("/sse/endless", Way.bearer(brief)).text())
                    .containsSubsequence("\"ann\"", "UNAUTHENTICATED");
            assertThat(List.of(byUpgrade.awaitClose(), byMessage.awaitClose()))
                    .containsOnly(new SocketClient.Closed(4401, "The credentials have expired"));
        }
    }

    @Test
    void methodsThatAreNoHandlersKeepSpringsBehaviour() {
        assertThatThrownBy(app.bean(Vault.class)::noHandler).hasMessageContaining("must return an instance of");
    }

    private static JwtAuthenticationToken converted(Jwt token) {
        return new JwtAuthenticationToken(
                token, AuthorityUtils.createAuthorityList("converted", "SCOPE_" + token.getClaimAsString("scope")));
    }

    @EnableReactiveMethodSecurity
    static class InlineResourceServer {

        @Bean
        SecurityWebFilterChain chain(ServerHttpSecurity http) {
            ReactiveJwtDecoder decoder = Tokens.TRUSTED.decoder();
            return http.csrf(ServerHttpSecurity.CsrfSpec::disable)
                    .oauth2ResourceServer(server -> server.jwt(jwt -> jwt.jwtDecoder(token -> token.equals(OUTAGE)
                                    ? Mono.error(new JwtException("The key server is down"))
                                    : decoder.decode(token))
                            .jwtAuthenticationConverter(token -> Mono.just(converted(token)))))
                    .build();
        }
    }

    @EnableReactiveMethodSecurity
    static class InlineServletServer {

        @Bean
        SecurityFilterChain chain(HttpSecurity http) {
            JwtDecoder decoder = Tokens.TRUSTED.blockingDecoder();
            return http.csrf(AbstractHttpConfigurer::disable)
                    .oauth2ResourceServer(server -> server.jwt(jwt -> jwt.decoder(token -> {
                                if (token.equals(OUTAGE)) {
                                    throw new JwtException("The key server is down");
                                }
                                return decoder.decode(token);
                            })
                            .jwtAuthenticationConverter(ReactiveMethodSecurityIT::converted)))
                    .build();
        }
    }
}
