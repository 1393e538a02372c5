package dev.nexus.deploy.internal.file;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.springframework.boot.EnvironmentPostProcessor;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.context.config.ConfigDataEnvironmentPostProcessor;
import org.springframework.core.Ordered;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.Resource;

/** Makes the unit that {@code sdk:build} wrote into the jar the default. */
final class BuiltUnit implements EnvironmentPostProcessor, Ordered {

    private static final String FILE = "nexus.unit";

    @Override
    public void postProcessEnvironment(ConfigurableEnvironment environment, SpringApplication application) {
        Resource file = new ClassPathResource(FILE, application.getClassLoader());
        if (file.exists()) {
            try {
                String unit = file.getContentAsString(StandardCharsets.UTF_8).strip();
                environment
                        .getPropertySources()
                        .addLast(new MapPropertySource(FILE, Map.of(DeployFile.UNIT_PROPERTY, unit)));
            } catch (IOException ex) {
                throw new UncheckedIOException(ex);
            }
        }
    }

    /** Before the application's own files, which may choose a profile by the unit. */
    @Override
    public int getOrder() {
        return ConfigDataEnvironmentPostProcessor.ORDER - 1;
    }
}
