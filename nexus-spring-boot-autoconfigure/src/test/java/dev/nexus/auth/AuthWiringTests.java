package dev.nexus.auth;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nexus.AsRest;
import dev.nexus.Identity;
import dev.nexus.Middleware;
import dev.nexus.Use;
import dev.nexus.core.pipeline.NexusCoreAutoConfiguration;
import dev.nexus.core.wiring.WiringException;
import dev.nexus.server.internal.NexusServerAutoConfiguration;
import jakarta.annotation.security.RolesAllowed;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.jackson.autoconfigure.JacksonAutoConfiguration;
import org.springframework.boot.test.context.FilteredClassLoader;
import org.springframework.boot.test.context.runner.ReactiveWebApplicationContextRunner;

class AuthWiringTests {

    private final ReactiveWebApplicationContextRunner runner = new ReactiveWebApplicationContextRunner()
            .withConfiguration(AutoConfigurations.of(
                    JacksonAutoConfiguration.class,
                    NexusCoreAutoConfiguration.class,
                    NexusServerAutoConfiguration.class,
                    NexusAuthAutoConfiguration.class));

    static class Open {

        @AsRest("GET /open")
        public void open(Optional<Identity> caller) {}
    }

    static class Implied {

        @AsRest("GET /implied")
        public void implied(Identity caller) {}
    }

    static class Confused {

        @Anonymous
        @Requires("admin")
        @AuthRoute(AuthRoute.Flow.ME)
        @AsRest("GET /both")
        public void both() {}

        @Anonymous
        @AuthRoute(AuthRoute.Flow.ME)
        @AsRest("GET /needs")
        public void needs(Identity caller) {}

        @Requires({})
        @Use(Missing.class)
        @AsRest("GET /blank")
        public void blank() {}

        @Requires("admin")
        public void notAHandler() {}
    }

    static class Jakarta {

        @RolesAllowed("admin")
        @AsRest("GET /jakarta")
        public void jakarta() {}
    }

    interface Missing extends Middleware {}

    private static void assertRefused(ReactiveWebApplicationContextRunner runner, String... phrases) {
        runner.run(context -> assertThat(context)
                .getFailure()
                .rootCause()
                .isInstanceOf(WiringException.class)
                .hasMessageContainingAll(phrases));
    }

    @Test
    void appWithNoGuardsNeedsNoResolver() {
        runner.withUserConfiguration(Open.class)
                .run(context -> assertThat(context).hasSingleBean(Identities.class));
    }

    @Test
    void guardWithNothingToIdentifyCallersIsRefused() {
        assertRefused(
                runner.withUserConfiguration(Implied.class),
                "Implied.implied(Identity)",
                "Declare an IdentityResolver bean");
        assertRefused(
                runner.withUserConfiguration(Open.class).withPropertyValues("nexus.auth.required=true"),
                "Open.open",
                "IdentityResolver");
    }

    @Test
    void jakartaGuardWithoutSpringSecurityIsRefused() {
        assertRefused(
                runner.withUserConfiguration(Jakarta.class)
                        .withClassLoader(new FilteredClassLoader("org.springframework.security")),
                "Use @Requires");
    }

    @Test
    void guardsThatCannotMeanWhatTheySayAreRefused() {
        assertRefused(
                runner.withUserConfiguration(Confused.class, Club.Tokens.class)
                        .withPropertyValues("nexus.auth.extractors=cookie"),
                "both open and guarded",
                "Make the parameter @Nullable",
                "blank permission",
                "It is the ME route",
                "Confused.notAHandler: It has a guard",
                "'cookie' is not an extractor",
                "Annotate Missing with @Component");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "allowed-origins=*",
                "allowed-origins=null",
                "allowed-origin-patterns=*",
                "allowed-origin-patterns=https://*",
                "allowed-origin-patterns=https://*.com"
            })
    void anyOriginWithCredentialsIsRefused(String setting) {
        assertRefused(
                runner.withPropertyValues("nexus.cors." + setting, "nexus.cors.allow-credentials=true"),
                "nexus.cors",
                "any site");
    }

    @Test
    void ownSubdomainsWithCredentialsAreAllowed() {
        runner.withPropertyValues(
                        "nexus.cors.allowed-origin-patterns=https://*.example.com,http://localhost:[*]",
                        "nexus.cors.allow-credentials=true")
                .run(context -> assertThat(context).hasNotFailed());
    }
}
