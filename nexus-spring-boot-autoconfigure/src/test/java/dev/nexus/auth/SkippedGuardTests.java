package dev.nexus.auth;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nexus.AsRest;
import dev.nexus.AsWs;
import dev.nexus.Call;
import dev.nexus.Emits;
import dev.nexus.Identity;
import dev.nexus.Middleware;
import dev.nexus.NexusException;
import dev.nexus.core.pipeline.Authenticator;
import dev.nexus.core.pipeline.NexusCoreAutoConfiguration;
import dev.nexus.core.wiring.WiringException;
import dev.nexus.crud.AsCrud;
import dev.nexus.crud.NexusCrudAutoConfiguration;
import dev.nexus.crud.Store;
import dev.nexus.ratelimit.RateLimit;
import dev.nexus.server.internal.NexusServerAutoConfiguration;
import jakarta.annotation.security.RolesAllowed;
import org.junit.jupiter.api.Test;
import org.springframework.boot.LazyInitializationBeanFactoryPostProcessor;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.jackson.autoconfigure.JacksonAutoConfiguration;
import org.springframework.boot.test.context.runner.ReactiveWebApplicationContextRunner;
import org.springframework.context.annotation.Bean;
import org.springframework.core.NestedExceptionUtils;
import reactor.core.publisher.Mono;

/** A guard is either checked or stops start-up. */
class SkippedGuardTests {

    private final ReactiveWebApplicationContextRunner runner = new ReactiveWebApplicationContextRunner()
            .withConfiguration(AutoConfigurations.of(
                    JacksonAutoConfiguration.class,
                    NexusCoreAutoConfiguration.class,
                    NexusServerAutoConfiguration.class,
                    NexusAuthAutoConfiguration.class,
                    NexusCrudAutoConfiguration.class))
            .withInitializer(
                    context -> context.addBeanFactoryPostProcessor(new LazyInitializationBeanFactoryPostProcessor()))
            .withBean(IdentityResolver.class, () -> token -> Mono.empty());

    interface Reports {

        @AsRest("GET /report")
        void report();
    }

    static class OpenReports implements Reports {

        @Override
        public void report() {}
    }

    static class AdminReports implements Reports {

        @Override
        @Requires("admin")
        public void report() {}
    }

    @AuthRequired
    static class MemberReports extends OpenReports {}

    static class StaffReports extends OpenReports {

        @Override
        @RolesAllowed("staff")
        @RateLimit(limit = 1)
        public void report() {}
    }

    static class HiddenRoleAndLimit {

        @Bean
        Reports reports() {
            return new StaffReports();
        }
    }

    @Middleware.AppWide
    static class Closed implements Middleware {

        @Override
        public Mono<Object> around(Call call, Mono<Object> next) {
            return Mono.error(NexusException.forbidden("Closed"));
        }
    }

    static class HiddenMethodGuard {

        @Bean
        Reports reports() {
            return new AdminReports();
        }
    }

    static class HiddenClassGuard {

        @Bean
        Reports reports() {
            return new MemberReports();
        }
    }

    static class NothingHidden {

        @Bean
        Reports reports() {
            return new OpenReports();
        }
    }

    static class HiddenMiddleware {

        @Bean
        Middleware closed() {
            return new Closed();
        }
    }

    @Requires("admin")
    @Emits(path = "/feed", type = "audit")
    static class Audit {}

    @Emits(path = "/feed", type = "news")
    static class News {}

    @AuthRequired
    @Emits(path = "/feed", type = "gossip")
    static class Gossip {}

    static class Talk {

        @AsWs(path = "/feed", type = "say")
        public void say() {}
    }

    record Secret(String id) {}

    record Tip(String id) {}

    static class TwoResources {

        @Bean
        @AsCrud(writeRequires = "admin")
        Store<Secret, String> secrets() {
            return Store.inMemory(Secret.class);
        }

        @Bean
        @AsCrud
        Store<Tip, String> tips() {
            return Store.inMemory(Tip.class);
        }

        @AsRest("DELETE /secrets/{id}")
        @AsRest("DELETE /tips/{id}")
        public void archive(String id) {}
    }

    private static void assertRefused(ReactiveWebApplicationContextRunner runner, String... phrases) {
        runner.run(context -> {
            Throwable failure = context.getStartupFailure();
            assertThat(failure).isNotNull();
            assertThat(NestedExceptionUtils.getMostSpecificCause(failure))
                    .isInstanceOf(WiringException.class)
                    .hasMessageContainingAll(phrases);
        });
    }

    @Test
    void guardThatTheReturnTypeOfABeanMethodHidesIsRefused() {
        assertRefused(runner.withUserConfiguration(HiddenMethodGuard.class), "@Requires", "Declare AdminReports");
        assertRefused(runner.withUserConfiguration(HiddenClassGuard.class), "@AuthRequired", "Declare MemberReports");
        assertRefused(runner.withUserConfiguration(HiddenRoleAndLimit.class), "@RolesAllowed", "@RateLimit");
        runner.withUserConfiguration(NothingHidden.class)
                .run(context -> assertThat(context).hasNotFailed());
    }

    @Test
    void appWideMiddlewareThatItsDefinitionHidesIsRefused() {
        assertRefused(
                runner.withUserConfiguration(NothingHidden.class, HiddenMiddleware.class),
                "@AppWide",
                "Declare Closed");
    }

    @Test
    void openEventDoesNotLiftTheGuardOfAnotherOnItsPath() {
        runner.withUserConfiguration(Audit.class, News.class)
                .run(context -> assertThat(context.getBean(Authenticator.class).listenersOf("/feed"))
                        .accepts(Identity.of("ann", "admin"))
                        .rejects(Identity.of("bob")));
    }

    @Test
    void guardOfAnEventOnAPathWithHandlersIsRefused() {
        assertRefused(runner.withUserConfiguration(Audit.class, Talk.class), "Audit", "would never be checked");
    }

    @Test
    void guardOfAnEventThatTheHandlersOnItsPathUpholdIsAccepted() {
        runner.withUserConfiguration(Gossip.class, Talk.class)
                .withPropertyValues("nexus.auth.required=true")
                .run(context -> assertThat(context).hasNotFailed());
        assertRefused(runner.withUserConfiguration(Gossip.class, Talk.class), "Gossip", "would never be checked");
    }

    @Test
    void handlerThatReplacesActionsOfTwoResourcesIsRefused() {
        assertRefused(runner.withUserConfiguration(TwoResources.class), "archive", "another resource");
    }
}
