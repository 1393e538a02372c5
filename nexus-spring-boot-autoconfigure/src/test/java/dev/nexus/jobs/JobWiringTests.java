package dev.nexus.jobs;

import static dev.nexus.jobs.JobApps.RUNNER;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nexus.core.catalog.AppJob;
import dev.nexus.core.catalog.AppModule;
import dev.nexus.core.catalog.Catalog;
import dev.nexus.core.catalog.CatalogReader;
import dev.nexus.core.wiring.WiringException;
import java.util.List;
import org.jspecify.annotations.NullUnmarked;
import org.junit.jupiter.api.Test;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.context.annotation.Bean;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.scheduling.annotation.Async;
import tools.jackson.databind.json.JsonMapper;

@NullUnmarked
class JobWiringTests {

    static class Faulty {

        @AsCron(schedule = "every day", zone = "europe/london")
        public void prose() {}

        @AsCron(schedule = "${unset.schedule}")
        public void unset() {}

        @AsWorker(name = "a/b")
        public void slashed() {}

        @AsWorker(name = "twin")
        public void one() {}

        @AsWorker(name = "twin")
        public void two() {}

        @AsStartupTask
        public void needy(String argument) {}

        @AsStartupTask
        public static void detached() {}

        @Async
        @AsCron(schedule = "@daily")
        public void hasty() {}
    }

    static class Sealed implements Runnable {

        @AsCron(schedule = "@daily")
        public final void nightly() {}

        @Override
        public void run() {}
    }

    static class Proxied {

        @Bean
        Sealed sealed() {
            ProxyFactory proxy = new ProxyFactory(new Sealed());
            proxy.setProxyTargetClass(true);
            return (Sealed) proxy.getProxy();
        }
    }

    static class Hidden {

        @Bean
        Runnable hidden() {
            return new Sealed();
        }
    }

    static class Uncreatable {

        Uncreatable() {
            throw new IllegalStateException("Created");
        }

        @AsStartupTask(name = "warm")
        @AsCron(name = "warm", schedule = "0 * * * *")
        public void warm() {}
    }

    private static List<String> problemsOf(Throwable failure) {
        assertThat(failure).isNotNull();
        Throwable cause = NestedExceptionUtils.getMostSpecificCause(failure);
        assertThat(cause).isInstanceOf(WiringException.class);
        return cause.getMessage().lines().toList();
    }

    @Test
    void allFaultsAreReportedTogether() {
        RUNNER.withBean(Faulty.class)
                .run(context -> assertThat(problemsOf(context.getStartupFailure()))
                        .satisfiesExactly(
                                line -> assertThat(line)
                                        .contains(
                                                "Faulty.prose()",
                                                "'europe/london' is not a time zone",
                                                "Europe/London"),
                                line -> assertThat(line)
                                        .contains("Faulty.prose()", "'every day' needs five or six fields"),
                                line -> assertThat(line).contains("Faulty.unset()", "${unset.schedule}", "not set"),
                                line -> assertThat(line).contains("'a/b' is not a name for a worker"),
                                line -> assertThat(line).contains("Faulty.two()", "worker 'twin'", "Faulty.one()"),
                                line -> assertThat(line).contains("Faulty.needy(String)", "no parameters"),
                                line -> assertThat(line).contains("Faulty.detached()", "static"),
                                line -> assertThat(line).contains("Faulty.hasty()", "@Async")));
    }

    @Test
    void jobThatItsProxyCannotReachIsRefused() {
        RUNNER.withUserConfiguration(Proxied.class)
                .run(context -> assertThat(problemsOf(context.getStartupFailure()))
                        .singleElement()
                        .asString()
                        .contains("cron 'nightly'", "not final"));
    }

    @Test
    void jobThatItsDefinitionHidesIsRefused() {
        RUNNER.withUserConfiguration(Hidden.class)
                .run(context -> assertThat(problemsOf(context.getStartupFailure()))
                        .singleElement()
                        .asString()
                        .contains("@AsCron", "Declare Sealed"));
    }

    @Test
    void backoffThatMakesNoSenseIsRefused() {
        RUNNER.withPropertyValues("nexus.jobs.min-backoff=2m")
                .run(context -> assertThat(context.getStartupFailure())
                        .rootCause()
                        .hasMessageContaining("nexus.jobs.max-backoff"));
    }

    @Test
    void catalogHasJobsAndTheirModuleWithoutCreatingTheirBeans() {
        DefaultListableBeanFactory beans = new DefaultListableBeanFactory();
        beans.registerBeanDefinition("cache", new RootBeanDefinition(Uncreatable.class));
        Catalog catalog = new CatalogReader(
                        new JsonMapper(), List.of(), List.of(new JobSource(new StandardEnvironment())), List.of())
                .read(beans);
        assertThat(catalog.jobs()).map(AppJob::toString).containsExactly("cron 'warm'", "start-up task 'warm'");
        assertThat(catalog.modules()).map(AppModule::name).containsExactly("app");
        assertThat(catalog.services()).isEmpty();
    }
}
