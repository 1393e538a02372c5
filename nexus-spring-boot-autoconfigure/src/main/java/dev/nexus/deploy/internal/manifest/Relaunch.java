package dev.nexus.deploy.internal.manifest;

import dev.nexus.core.unstarted.UnstartedContext;
import dev.nexus.server.internal.BasePath;
import java.util.List;
import java.util.Objects;
import org.springframework.boot.SpringApplication;
import org.springframework.core.env.ConfigurableEnvironment;

/** Loads the application's bean definitions once more, with other settings. */
record Relaunch(SpringApplication original) {

    UnstartedContext in(ConfigurableEnvironment environment) {
        SpringApplication again = new SpringApplication(
                original.getResourceLoader(),
                original.getAllSources().stream()
                        .filter(Class.class::isInstance)
                        .toArray(Class<?>[]::new));
        again.setSources(original.getSources());
        again.setInitializers(original.getInitializers());
        again.setWebApplicationType(BasePath.stackOf(environment));
        again.setEnvironment(environment);
        // These would load the settings and set up logging again, in a process that may be serving.
        again.setListeners(List.of());
        return Objects.requireNonNull(UnstartedContext.launchedBy(again::run));
    }
}
