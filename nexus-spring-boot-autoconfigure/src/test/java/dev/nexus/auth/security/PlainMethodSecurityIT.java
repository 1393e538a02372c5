package dev.nexus.auth.security;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nexus.support.TestHost;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.annotation.Bean;
import org.springframework.security.config.Customizer;
import org.springframework.security.config.annotation.method.configuration.EnableMethodSecurity;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.config.web.server.ServerHttpSecurity;
import org.springframework.security.core.userdetails.MapReactiveUserDetailsService;
import org.springframework.security.core.userdetails.User;
import org.springframework.security.oauth2.jwt.JwtDecoder;
import org.springframework.security.oauth2.jwt.ReactiveJwtDecoder;
import org.springframework.security.provisioning.InMemoryUserDetailsManager;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.server.SecurityWebFilterChain;

/** A resource server with a decoder bean and form login, with plain method security. */
class PlainMethodSecurityIT extends MethodSecurityContract {

    private static final String OTHER_SITE = "https://other.example";

    @Override
    List<Class<?>> configuration() {
        return List.of(TestHost.isServlet() ? ServletServerWithLogin.class : ResourceServerWithLogin.class);
    }

    private String signIn() {
        return app.http()
                .send(
                        "POST",
                        "/login",
                        "application/x-www-form-urlencoded",
                        "username=cat&password=secret".getBytes(StandardCharsets.UTF_8))
                .header("Set-Cookie")
                .split(";", -1)[0];
    }

    @ParameterizedTest
    @ValueSource(strings = {"required", "plain", "later"})
    void aSessionCookieAuthenticatesOnlyItsOwnSitesUpgrade(String handler) {
        String cookie = signIn();
        String own = "http://127.0.0.1:" + app.port();
        assertThat(Way.socket(app, handler, null, "Cookie", cookie, "Origin", own))
                .isEqualTo("cat");
        assertThat(Way.graphQlWs(app, "query", handler, null, "Cookie", cookie, "Origin", own))
                .isEqualTo("cat");
        assertThat(Way.socket(app, handler, null, "Cookie", cookie, "Origin", OTHER_SITE))
                .isEqualTo("UNAUTHENTICATED");
        assertThat(Way.graphQlWs(app, "query", handler, null, "Cookie", cookie, "Origin", OTHER_SITE))
                .isEqualTo("UNAUTHENTICATED");
    }

    @Test
    void reactiveCodeSeesNobodyOnACrossSiteUpgrade() {
        assertThat(Way.socket(app, "openLater", null, "Cookie", signIn(), "Origin", OTHER_SITE))
                .isEqualTo("anonymous");
    }

    @Test
    void aSessionCookieDoesNotAuthenticateACrossSitePost() {
        String cookie = signIn();
        assertThat(Way.rest(app.http().json("POST", "/change", "{}", "Cookie", cookie)))
                .isEqualTo("cat");
        assertThat(Way.rest(app.http().json("POST", "/change", "{}", "Cookie", cookie, "Sec-Fetch-Site", "cross-site")))
                .isEqualTo("UNAUTHENTICATED");
    }

    @Test
    void aTokenOnASocketNeitherReadsNorChangesTheSession() {
        String cookie = signIn();
        assertThat(Way.socket(app, "plain", "junk", "Cookie", cookie, "Origin", OTHER_SITE))
                .isEqualTo("UNAUTHENTICATED");
        assertThat(Way.socket(app, "plain", ANN, "Cookie", cookie, "Origin", OTHER_SITE))
                .isEqualTo("ann");
        assertThat(Way.rest(app.http().get("/plain", "Cookie", cookie))).isEqualTo("cat");
    }

    @EnableMethodSecurity(securedEnabled = true, jsr250Enabled = true)
    static class ResourceServerWithLogin {

        @Bean
        ReactiveJwtDecoder decoder() {
            return Tokens.TRUSTED.decoder();
        }

        @Bean
        MapReactiveUserDetailsService users() {
            return new MapReactiveUserDetailsService(User.withUsername("cat")
                    .password("{noop}secret")
                    .authorities("SCOPE_read")
                    .build());
        }

        @Bean
        SecurityWebFilterChain chain(ServerHttpSecurity http) {
            return http.csrf(ServerHttpSecurity.CsrfSpec::disable)
                    .formLogin(Customizer.withDefaults())
                    .oauth2ResourceServer(server -> server.jwt(Customizer.withDefaults()))
                    .build();
        }
    }

    @EnableMethodSecurity(securedEnabled = true, jsr250Enabled = true)
    static class ServletServerWithLogin {

        @Bean
        JwtDecoder decoder() {
            return Tokens.TRUSTED.blockingDecoder();
        }

        @Bean
        InMemoryUserDetailsManager users() {
            return new InMemoryUserDetailsManager(User.withUsername("cat")
                    .password("{noop}secret")
                    .authorities("SCOPE_read")
                    .build());
        }

        @Bean
        SecurityFilterChain chain(HttpSecurity http) {
            return http.csrf(AbstractHttpConfigurer::disable)
                    .formLogin(Customizer.withDefaults())
                    .oauth2ResourceServer(server -> server.jwt(Customizer.withDefaults()))
                    .build();
        }
    }
}
