package dev.nexus.deploy.internal.file;

import java.io.File;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.EnvironmentPostProcessor;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.context.config.ConfigDataEnvironmentPostProcessor;
import org.springframework.boot.io.ApplicationResourceLoader;
import org.springframework.boot.system.ApplicationHome;
import org.springframework.core.Ordered;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.io.Resource;
import org.springframework.core.io.ResourceLoader;

/** Finds the file, and turns this unit's port, prefix and listeners into properties that any other source overrides. */
final class DeployEnvironment implements EnvironmentPostProcessor, Ordered {

    private static final String LOCATION = "nexus.deploy.file";
    private static final String NONE = "none";

    @Override
    public void postProcessEnvironment(ConfigurableEnvironment environment, SpringApplication application) {
        ResourceLoader resources = ApplicationResourceLoader.get(application.getClassLoader());
        String location = environment.getProperty(LOCATION, "");
        Resource found = location.isBlank()
                ? search(resources, application)
                : resources.getResource(location.contains(":") ? location : "file:" + location);
        environment
                .getPropertySources()
                .addLast(new UnitProperties(new DeployFile(location.equals(NONE) ? null : found, environment)));
    }

    private static @Nullable Resource search(ResourceLoader resources, SpringApplication application) {
        File beside = new ApplicationHome(application.getMainApplicationClass()).getDir();
        return Stream.of("file:./", beside.toURI().toString(), "classpath:/")
                .flatMap(folder -> Stream.of(folder + DeployFile.NAME, folder + "nexus.deploy.yml"))
                .map(resources::getResource)
                .filter(Resource::exists)
                .findFirst()
                .orElse(null);
    }

    /** After the application's own files, which may choose the unit or set a variable. */
    @Override
    public int getOrder() {
        return ConfigDataEnvironmentPostProcessor.ORDER + 100;
    }

    static final class UnitProperties extends MapPropertySource {

        private final DeployFile file;

        UnitProperties(DeployFile file) {
            super(DeployFile.NAME, of(file.current()));
            this.file = file;
        }

        DeployFile file() {
            return file;
        }

        private static Map<String, Object> of(Unit unit) {
            Map<String, Object> properties = new LinkedHashMap<>();
            if (unit.port() != null || unit.mainPort() != Unit.DEFAULT_PORT) {
                properties.put("server.port", unit.mainPort());
            }
            if (!unit.prefix().isEmpty()) {
                properties.put("nexus.server.route-prefix", unit.prefix());
            }
            for (Unit.Listener listener : unit.listeners()) {
                String key = "nexus.server.listeners." + listener.name();
                properties.put(key + ".scope", listener.scope());
                Optional.ofNullable(listener.port()).ifPresent(port -> properties.put(key + ".port", port));
                Optional.ofNullable(listener.address()).ifPresent(address -> properties.put(key + ".address", address));
            }
            return properties;
        }
    }
}
