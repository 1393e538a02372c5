package dev.nexus.jobs;

import dev.nexus.core.catalog.Catalog;
import dev.nexus.core.pipeline.NexusCoreAutoConfiguration;
import dev.nexus.core.pipeline.Shutdown;
import dev.nexus.jobs.internal.CronStore;
import io.micrometer.observation.ObservationRegistry;
import java.util.concurrent.ThreadFactory;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.thread.Threading;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.DependsOn;
import org.springframework.core.env.Environment;
import org.springframework.core.task.VirtualThreadTaskExecutor;

/** Sets up crons, workers and start-up tasks. */
@AutoConfiguration(after = NexusCoreAutoConfiguration.class)
@EnableConfigurationProperties(NexusJobsProperties.class)
public final class NexusJobsAutoConfiguration {

    @Bean
    JobSource nexusJobSource(Environment environment) {
        return new JobSource(environment);
    }

    @Bean
    Jobs nexusJobs(Catalog catalog, BeanFactory beans) {
        return new Jobs(catalog, beans);
    }

    @Bean
    @ConditionalOnMissingBean
    CronStore nexusCronStore() {
        return new MemoryCronStore();
    }

    @Bean
    StartupTasks nexusStartupTasks(Jobs jobs, ObjectProvider<ObservationRegistry> observations) {
        return new StartupTasks(jobs, observations.getIfUnique(() -> ObservationRegistry.NOOP));
    }

    /** Spring starts a bean early if an earlier one injects it, but never before what it depends on. */
    @Bean
    @DependsOn("nexusStartupTasks")
    CronScheduler nexusCrons(
            Jobs jobs, CronStore store, ObjectProvider<ObservationRegistry> observations, Environment environment) {
        return new CronScheduler(
                jobs,
                store,
                threads(environment),
                observations.getIfUnique(() -> ObservationRegistry.NOOP),
                Shutdown.patience(environment));
    }

    @Bean
    @DependsOn("nexusStartupTasks")
    WorkerSupervisor nexusBackgroundWorkers(Jobs jobs, NexusJobsProperties properties, Environment environment) {
        return new WorkerSupervisor(jobs, properties, threads(environment), Shutdown.patience(environment));
    }

    private static ThreadFactory threads(Environment environment) {
        return Threading.VIRTUAL.isActive(environment)
                ? new VirtualThreadTaskExecutor().getVirtualThreadFactory()
                : Thread::new;
    }
}
