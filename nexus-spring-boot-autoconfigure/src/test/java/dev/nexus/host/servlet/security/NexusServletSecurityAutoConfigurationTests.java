package dev.nexus.host.servlet.security;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nexus.Identity;
import dev.nexus.auth.internal.SecurityBridge;
import dev.nexus.auth.security.Tokens;
import dev.nexus.core.pipeline.Credentials;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.FilteredClassLoader;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.context.ApplicationContext;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.security.authentication.AuthenticationManager;
import org.springframework.security.authentication.AuthenticationProvider;
import org.springframework.security.authentication.AuthenticationServiceException;
import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.security.authentication.ProviderManager;
import org.springframework.security.authentication.dao.DaoAuthenticationProvider;
import org.springframework.security.core.context.ListeningSecurityContextHolderStrategy;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.context.SecurityContextHolderStrategy;
import org.springframework.security.core.userdetails.User;
import org.springframework.security.oauth2.core.DefaultOAuth2AuthenticatedPrincipal;
import org.springframework.security.oauth2.jwt.JwtDecoder;
import org.springframework.security.oauth2.server.resource.authentication.JwtAuthenticationConverter;
import org.springframework.security.oauth2.server.resource.authentication.JwtAuthenticationProvider;
import org.springframework.security.oauth2.server.resource.authentication.OpaqueTokenAuthenticationProvider;
import org.springframework.security.oauth2.server.resource.introspection.BadOpaqueTokenException;
import org.springframework.security.oauth2.server.resource.introspection.OAuth2IntrospectionException;
import org.springframework.security.oauth2.server.resource.introspection.OpaqueTokenIntrospector;
import org.springframework.security.oauth2.server.resource.web.authentication.BearerTokenAuthenticationFilter;
import org.springframework.security.provisioning.InMemoryUserDetailsManager;
import org.springframework.security.web.DefaultSecurityFilterChain;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.servlet.util.matcher.PathPatternRequestMatcher;

class NexusServletSecurityAutoConfigurationTests {

    private static final String ANN = Tokens.TRUSTED.issue("ann", "read");
    private static final String STRANGE = Tokens.STRANGER.issue("ann", "read");

    private final WebApplicationContextRunner bare = new WebApplicationContextRunner()
            .withConfiguration(AutoConfigurations.of(NexusServletSecurityAutoConfiguration.class));

    /** The bridge asks only for this name, and then for the chains. */
    private final WebApplicationContextRunner secured = bare.withBean("springSecurityFilterChain", Object.class);

    private static Identity identify(ApplicationContext context, String token) {
        return context.getBean(SecurityBridge.class)
                .authenticate(token, new Credentials.Direct(HttpMethod.GET, "/ws", new HttpHeaders()))
                .block();
    }

    @Test
    void theBridgeExistsOnlyWithAFilterChainAndTheLibrary() {
        secured.run(context -> assertThat(context).hasSingleBean(SecurityBridge.class));
        bare.run(context -> assertThat(context).doesNotHaveBean(SecurityBridge.class));
        secured.withClassLoader(new FilteredClassLoader("org.springframework.security"))
                .run(context -> assertThat(context).doesNotHaveBean(SecurityBridge.class));
    }

    @Test
    void aHolderStrategyThatIsOnlyABeanStopsStartUp() {
        secured.withBean(
                        SecurityContextHolderStrategy.class,
                        () -> new ListeningSecurityContextHolderStrategy(event -> {}))
                .run(context -> assertThat(context).getFailure().hasMessageContaining("setContextHolderStrategy"));
        secured.withBean(SecurityContextHolderStrategy.class, SecurityContextHolder::getContextHolderStrategy)
                .run(context -> assertThat(context).hasNotFailed());
    }

    @Test
    void aDecoderBeanIsUsedWithItsConverterAndATokenIsNoPassword() {
        JwtAuthenticationConverter converter = new JwtAuthenticationConverter();
        converter.setPrincipalClaimName("scope");
        AuthenticationManager passwords =
                new ProviderManager(new DaoAuthenticationProvider(new InMemoryUserDetailsManager(
                        User.withUsername("same").password("{noop}same").build())));
        secured.withBean(JwtDecoder.class, Tokens.TRUSTED::blockingDecoder)
                .withBean(JwtAuthenticationConverter.class, () -> converter)
                .withBean(AuthenticationManager.class, () -> passwords)
                .run(context -> {
                    assertThat(identify(context, ANN).id()).isEqualTo("read");
                    assertThat(identify(context, STRANGE)).isNull();
                    assertThat(identify(context, "same")).isNull();
                });
    }

    @Test
    void aManagersRefusalIsFinal() {
        secured.withBean(JwtDecoder.class, Tokens.TRUSTED::blockingDecoder)
                .withBean(AuthenticationManager.class, () -> token -> {
                    throw new BadCredentialsException("Revoked");
                })
                .run(context -> assertThat(identify(context, ANN)).isNull());
    }

    @Test
    void anIntrospectorGivesTheExpiryAndItsOutageIsAnErrorAsABeanOrInAChain() {
        Instant expiry = Instant.now().plusSeconds(60);
        OpaqueTokenIntrospector introspector = token -> switch (token) {
            case "known" -> new DefaultOAuth2AuthenticatedPrincipal(Map.of("sub", "ann", "exp", expiry), List.of());
            case "unknown" -> throw new BadOpaqueTokenException("Not active");
            default -> throw new OAuth2IntrospectionException("The server is down");
        };
        for (WebApplicationContextRunner runner : List.of(
                secured.withBean(OpaqueTokenIntrospector.class, () -> introspector),
                secured.withBean(
                        SecurityFilterChain.class,
                        () -> chain("/**", new OpaqueTokenAuthenticationProvider(introspector))))) {
            runner.run(context -> {
                assertThat(identify(context, "known").expiresAt()).contains(expiry);
                assertThat(identify(context, "unknown")).isNull();
                assertThatThrownBy(() -> identify(context, "other")).isInstanceOf(AuthenticationServiceException.class);
            });
        }
    }

    @Test
    void onlyTheChainThatMatchesIsAskedAlsoBelowAServletsPath() {
        for (String base : List.of("", "/app")) {
            secured.withPropertyValues("spring.mvc.servlet.path=" + base)
                    .withBean(
                            "api",
                            SecurityFilterChain.class,
                            () -> chain(
                                    base + "/api/**", new JwtAuthenticationProvider(Tokens.STRANGER.blockingDecoder())))
                    .withBean(
                            "sockets",
                            SecurityFilterChain.class,
                            () -> chain(base + "/ws", new JwtAuthenticationProvider(Tokens.TRUSTED.blockingDecoder())))
                    .run(context -> {
                        assertThat(identify(context, STRANGE)).isNull();
                        assertThat(identify(context, ANN).id()).isEqualTo("ann");
                    });
        }
    }

    private static SecurityFilterChain chain(String path, AuthenticationProvider provider) {
        return new DefaultSecurityFilterChain(
                PathPatternRequestMatcher.withDefaults().matcher(path),
                new BearerTokenAuthenticationFilter(new ProviderManager(provider)));
    }
}
