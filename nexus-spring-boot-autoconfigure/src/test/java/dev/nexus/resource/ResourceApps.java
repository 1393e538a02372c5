package dev.nexus.resource;

import dev.nexus.core.pipeline.NexusCoreAutoConfiguration;
import dev.nexus.resource.internal.Architecture;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.health.autoconfigure.registry.HealthContributorRegistryAutoConfiguration;
import org.springframework.boot.jackson.autoconfigure.JacksonAutoConfiguration;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.ApplicationContext;

/** Applications that have resources and no web server, and what they show. */
public final class ResourceApps {

    static final ApplicationContextRunner RUNNER = new ApplicationContextRunner()
            .withConfiguration(AutoConfigurations.of(
                    JacksonAutoConfiguration.class,
                    HealthContributorRegistryAutoConfiguration.class,
                    NexusCoreAutoConfiguration.class,
                    NexusResourceAutoConfiguration.class));

    private ResourceApps() {}

    public static Map<String, BackingResources.Entry> resourcesOf(ApplicationContext context) {
        return Objects.requireNonNull(
                        context.getBean(BackingResources.class).list().block(Duration.ofSeconds(20)))
                .stream()
                .collect(Collectors.toMap(entry -> entry.resource().name(), entry -> entry));
    }

    public static List<String> edgesOf(ApplicationContext context) {
        return context.getBean(Architecture.class).graph().edges().stream()
                .map(edge ->
                        edge.from() + " " + edge.relation() + " " + edge.to() + (edge.reported() ? " (reported)" : ""))
                .toList();
    }
}
