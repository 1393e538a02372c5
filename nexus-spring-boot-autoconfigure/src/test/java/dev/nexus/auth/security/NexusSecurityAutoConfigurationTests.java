package dev.nexus.auth.security;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nexus.AsRest;
import dev.nexus.auth.internal.SecurityBridge;
import dev.nexus.core.pipeline.NexusCoreAutoConfiguration;
import dev.nexus.core.wiring.WiringException;
import dev.nexus.host.webflux.security.NexusWebFluxSecurityAutoConfiguration;
import jakarta.annotation.security.RolesAllowed;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.aopalliance.intercept.MethodInvocation;
import org.junit.jupiter.api.Test;
import org.springframework.aop.Advisor;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.jackson.autoconfigure.JacksonAutoConfiguration;
import org.springframework.boot.security.autoconfigure.web.reactive.ReactiveWebSecurityAutoConfiguration;
import org.springframework.boot.test.context.FilteredClassLoader;
import org.springframework.boot.test.context.runner.ReactiveWebApplicationContextRunner;
import org.springframework.boot.webflux.autoconfigure.WebFluxAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Primary;
import org.springframework.context.annotation.Role;
import org.springframework.security.access.annotation.Secured;
import org.springframework.security.access.prepost.PostAuthorize;
import org.springframework.security.access.prepost.PostFilter;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.security.authorization.ReactiveAuthorizationManager;
import org.springframework.security.authorization.method.AuthorizationManagerBeforeMethodInterceptor;
import org.springframework.security.authorization.method.AuthorizationManagerBeforeReactiveMethodInterceptor;
import org.springframework.security.config.ObjectPostProcessor;
import org.springframework.security.config.annotation.method.configuration.EnableMethodSecurity;
import org.springframework.security.config.annotation.method.configuration.EnableReactiveMethodSecurity;
import reactor.core.publisher.Mono;

class NexusSecurityAutoConfigurationTests {

    private final ReactiveWebApplicationContextRunner bare = new ReactiveWebApplicationContextRunner()
            .withConfiguration(AutoConfigurations.of(
                    JacksonAutoConfiguration.class,
                    NexusCoreAutoConfiguration.class,
                    NexusSecurityAutoConfiguration.class,
                    NexusWebFluxSecurityAutoConfiguration.class));

    private final ReactiveWebApplicationContextRunner secured = bare.withConfiguration(
            AutoConfigurations.of(WebFluxAutoConfiguration.class, ReactiveWebSecurityAutoConfiguration.class));

    private static void assertStops(ReactiveWebApplicationContextRunner runner, String... messages) {
        runner.run(context -> assertThat(context)
                .getFailure()
                .isInstanceOf(WiringException.class)
                .hasMessageContainingAll(messages));
    }

    @Test
    void theBridgeExistsOnlyWithAFilterChain() {
        secured.run(context -> assertThat(context).hasSingleBean(SecurityBridge.class));
        bare.run(context -> assertThat(context).hasNotFailed().doesNotHaveBean(SecurityBridge.class));
    }

    @Test
    void nothingLoadsWithoutTheLibrary() {
        secured.withClassLoader(new FilteredClassLoader("org.springframework.security"))
                .run(context -> assertThat(context)
                        .hasNotFailed()
                        .doesNotHaveBean(NexusSecurityAutoConfiguration.class)
                        .doesNotHaveBean(SecurityBridge.class));
    }

    @Test
    void annotationsThatNothingEnablesStopStartUp() {
        assertStops(
                secured.withUserConfiguration(Guarded.class, ByRole.class),
                "Guarded.read",
                "@PreAuthorize would be skipped",
                "@Secured would be skipped",
                "@EnableReactiveMethodSecurity");
        assertStops(
                secured.withUserConfiguration(Plain.class, ByRole.class),
                "securedEnabled = true",
                "jsr250Enabled = true");
    }

    @Test
    void aBeanWithoutAProxyStopsStartUp() {
        assertStops(
                secured.withUserConfiguration(Plain.class).withInitializer(context -> {
                    ((BeanDefinitionRegistry) context.getBeanFactory())
                            .registerBeanDefinition("guarded", new RootBeanDefinition(Guarded.class));
                    context.getBeanFactory().getBean("guarded");
                }),
                "do not pass through a method-security proxy");
    }

    @Test
    void methodSecurityWithNoSourceOfIdentitiesStopsStartUp() {
        assertStops(bare.withUserConfiguration(Plain.class, Guarded.class), "nothing can tell who is calling");
    }

    @Test
    void rulesThatCouldNeverBePassedStopStartUp() {
        assertStops(
                secured.withUserConfiguration(Reactive.class).withBean("hopeless", Hopeless.class),
                "would see the future",
                "would see the whole collection",
                "calls @hopeless.permits()");
    }

    @Test
    void aCustomisationThatAPlainHandlerWouldMissStopsStartUp() {
        assertStops(
                secured.withUserConfiguration(Reactive.class, Guarded.class, Stricter.class),
                "needs plain method security");
        assertStops(secured.withUserConfiguration(OwnReactive.class, Guarded.class), "needs plain method security");
    }

    @Test
    void anInterceptorOfTheApplicationsOwnIsAccepted() {
        secured.withUserConfiguration(OwnPlain.class, Guarded.class)
                .run(context -> assertThat(context).hasNotFailed());
    }

    @Test
    void interceptorsThatAreNoLongerRecognisedStopStartUp() {
        assertStops(
                changed(Plain.class, beans -> beans.removeBeanDefinition("nexusDualInterceptors")),
                "Guarded.read",
                "in a way that Nexus does not know");
    }

    @Test
    void aReactiveConfigurationUnderAnotherNameStopsStartUp() {
        String name = "_reactiveMethodSecurityConfiguration";
        assertStops(
                changed(Reactive.class, beans -> {
                    beans.registerBeanDefinition("renamed", beans.getBeanDefinition(name));
                    beans.removeBeanDefinition(name);
                    Stream.of(beans.getBeanDefinitionNames())
                            .map(beans::getBeanDefinition)
                            .filter(definition -> name.equals(definition.getFactoryBeanName()))
                            .forEach(definition -> definition.setFactoryBeanName("renamed"));
                }),
                "in a way that Nexus does not know");
    }

    private ReactiveWebApplicationContextRunner changed(Class<?> kind, Consumer<BeanDefinitionRegistry> change) {
        return secured.withUserConfiguration(kind, Guarded.class)
                .withInitializer(context ->
                        context.addBeanFactoryPostProcessor(beans -> change.accept((BeanDefinitionRegistry) beans)));
    }

    @EnableMethodSecurity
    static class Plain {}

    @EnableReactiveMethodSecurity
    static class Reactive {}

    @EnableMethodSecurity(prePostEnabled = false)
    static class OwnPlain {

        @Bean
        @Role(BeanDefinition.ROLE_INFRASTRUCTURE)
        static Advisor own() {
            return AuthorizationManagerBeforeMethodInterceptor.preAuthorize();
        }
    }

    @EnableMethodSecurity(prePostEnabled = false)
    static class OwnReactive {

        @Bean
        @Role(BeanDefinition.ROLE_INFRASTRUCTURE)
        static Advisor own() {
            return AuthorizationManagerBeforeReactiveMethodInterceptor.preAuthorize();
        }
    }

    static class Stricter {

        @Bean
        @Primary
        static ObjectPostProcessor<ReactiveAuthorizationManager<MethodInvocation>> stricter() {
            return ObjectPostProcessor.identity();
        }
    }

    public static class Guarded {

        @AsRest("GET /read")
        @PreAuthorize("isAuthenticated()")
        public String read() {
            return "read";
        }
    }

    @Secured("staff")
    public static class ByRole {

        @AsRest("GET /role")
        @RolesAllowed("staff")
        public String role() {
            return "role";
        }
    }

    public static class Hopeless {

        public Mono<Boolean> permits() {
            return Mono.just(true);
        }

        @AsRest("GET /asks")
        @PreAuthorize("@hopeless.permits()")
        public String asks() {
            return "asks";
        }

        @AsRest("GET /future")
        @PostAuthorize("returnObject == 'ann'")
        public CompletableFuture<String> future() {
            return CompletableFuture.completedFuture("ann");
        }

        @AsRest("GET /list")
        @PostFilter("filterObject == 'ann'")
        public Mono<List<String>> list() {
            return Mono.just(List.of("ann"));
        }
    }
}
