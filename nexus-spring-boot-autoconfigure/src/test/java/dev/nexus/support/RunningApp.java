package dev.nexus.support;

import java.time.Duration;
import java.util.List;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.http.client.ReactorResourceFactory;

/** A Boot application on a free loopback port, made of auto-configuration and the given classes alone. */
public record RunningApp(ConfigurableApplicationContext context) implements AutoCloseable {

    public static RunningApp start(List<Class<?>> sources, String... properties) {
        return new RunningApp(new SpringApplicationBuilder(AutoConfigured.class)
                .sources(sources.toArray(Class<?>[]::new))
                .main(RunningApp.class)
                .web(TestHost.current().type())
                .registerShutdownHook(false)
                .properties(
                        "server.port=0",
                        "server.address=127.0.0.1",
                        "spring.grpc.server.port=0",
                        "spring.grpc.server.address=127.0.0.1",
                        "spring.grpc.server.health.schedule.enabled=false",
                        "spring.main.banner-mode=off",
                        // Spring AMQP is on the test class path, and would look for a broker.
                        "nexus.pubsub.transport=memory",
                        "management.health.rabbit.enabled=false",
                        "logging.level.root=warn")
                .properties(properties)
                .run());
    }

    public int port() {
        return context.getEnvironment().getRequiredProperty("local.server.port", Integer.class);
    }

    public Http http() {
        return new Http(port());
    }

    public <T> T bean(Class<T> type) {
        return context.getBean(type);
    }

    @Override
    public void close() {
        context.close();
    }

    @EnableAutoConfiguration
    public static class AutoConfigured {

        /** With Reactor's global event loops, closing one application would close the ports of the others. */
        @Bean
        ReactorResourceFactory reactorResourceFactory() {
            ReactorResourceFactory resources = new ReactorResourceFactory();
            resources.setUseGlobalResources(false);
            resources.setShutdownQuietPeriod(Duration.ZERO);
            return resources;
        }
    }
}
