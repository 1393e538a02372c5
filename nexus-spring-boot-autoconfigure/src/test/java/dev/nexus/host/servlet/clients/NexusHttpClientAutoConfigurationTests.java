package dev.nexus.host.servlet.clients;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.FilteredClassLoader;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.context.runner.ReactiveWebApplicationContextRunner;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.context.ApplicationContext;

class NexusHttpClientAutoConfigurationTests {

    private static final String FACTORY = "spring.http.clients.imperative.factory";
    private static final AutoConfigurations OURS = AutoConfigurations.of(NexusHttpClientAutoConfiguration.class);

    private final WebApplicationContextRunner servlet = new WebApplicationContextRunner().withConfiguration(OURS);
    private final ApplicationContextRunner batch = new ApplicationContextRunner().withConfiguration(OURS);

    @Test
    void mvcApplicationKeepsTheJdksClientWithOrWithoutItsServer() {
        servlet.run(context -> assertThat(factory(context)).isEqualTo("jdk"));
        batch.run(context -> assertThat(factory(context)).isEqualTo("jdk"));
    }

    @Test
    void ownPropertyWins() {
        servlet.withPropertyValues(FACTORY + "=simple")
                .run(context -> assertThat(factory(context)).isEqualTo("simple"));
    }

    @Test
    void webFluxApplicationIsLeftAlone() {
        new ReactiveWebApplicationContextRunner()
                .withConfiguration(OURS)
                .run(context -> assertThat(factory(context)).isNull());
        batch.withClassLoader(new FilteredClassLoader("org.springframework.web.servlet"))
                .run(context -> assertThat(factory(context)).isNull());
    }

    private static String factory(ApplicationContext context) {
        return context.getEnvironment().getProperty(FACTORY);
    }
}
