package dev.nexus.dashboard;

import dev.nexus.deploy.internal.file.DeployFile;
import dev.nexus.trace.internal.TraceBuffer;
import java.time.Instant;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.core.env.Environment;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.util.StringUtils;

/** What the page is told first. */
final class About {

    private final String instance = UUID.randomUUID().toString();
    private final Instant startedAt = Instant.now();
    private final String name;
    private final Environment environment;
    private final Guard guard;
    private final TraceBuffer buffer;
    private final Tester tester;

    About(
            NexusDashboardProperties properties,
            Environment environment,
            Guard guard,
            TraceBuffer buffer,
            Tester tester) {
        this.name = StringUtils.hasText(properties.name())
                ? properties.name()
                : environment.getProperty("spring.application.name", "application");
        this.environment = environment;
        this.guard = guard;
        this.buffer = buffer;
        this.tester = tester;
    }

    /** Returns what tells this start of the application from any other. */
    String instance() {
        return instance;
    }

    Config config(ServerHttpRequest request) {
        return new Config(
                name,
                environment.getProperty("spring.application.version"),
                DeployFile.of(environment).splitUnit(),
                instance,
                startedAt,
                guard.mode(),
                Map.of("capacity", buffer.capacity(), "slowMs", buffer.slow().toMillis()),
                tester.settings(request));
    }

    record Config(
            String name,
            @Nullable String version,
            @Nullable String deployment,
            String instance,
            Instant startedAt,
            String guard,
            Map<String, Number> trace,
            Tester.Settings tester) {}
}
