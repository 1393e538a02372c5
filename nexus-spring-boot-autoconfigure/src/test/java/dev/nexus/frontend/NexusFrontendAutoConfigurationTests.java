package dev.nexus.frontend;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nexus.core.wiring.WiringException;
import dev.nexus.frontend.internal.Frontend;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.autoconfigure.web.WebProperties;
import org.springframework.boot.test.context.runner.ReactiveWebApplicationContextRunner;

class NexusFrontendAutoConfigurationTests {

    private final ReactiveWebApplicationContextRunner runner = new ReactiveWebApplicationContextRunner()
            .withConfiguration(AutoConfigurations.of(NexusFrontendAutoConfiguration.class))
            .withBean(WebProperties.class);

    @Test
    void nothingIsServedWithoutALocation() {
        runner.run(context -> assertThat(context).hasNotFailed().doesNotHaveBean(Frontend.class));
        runner.withPropertyValues("nexus.frontend.location=false")
                .run(context -> assertThat(context).hasNotFailed().doesNotHaveBean(Frontend.class));
    }

    @Test
    void folderWithoutAnIndexStopsStartUp(@TempDir Path empty) {
        assertRefused(empty.toUri().toString(), "There is no index.html in file [" + empty);
    }

    @ParameterizedTest
    @CsvSource({
        "classpath:/never-built, There is no index.html in class path resource [never-built/]",
        "classpath:/built-office/index.html, There is no index.html",
        "classpath:/, is neither a folder within the classpath nor one on disk",
        "web/dist, as in classpath:/frontend or file:web/dist",
        "classpath:/static/app, Spring Boot already serves"
    })
    void unusableLocationStopsStartUp(String location, String message) {
        assertRefused(location, message);
    }

    @Test
    void pathWithAVariableStopsStartUp() {
        runner.withPropertyValues("nexus.frontend.location=classpath:/built-office", "nexus.frontend.path=/{tenant}")
                .run(context -> assertThat(context)
                        .getFailure()
                        .hasRootCauseMessage("nexus.frontend.path cannot have variables"));
    }

    private void assertRefused(String location, String message) {
        runner.withPropertyValues("nexus.frontend.location=" + location)
                .run(context -> assertThat(context)
                        .getFailure()
                        .rootCause()
                        .isInstanceOf(WiringException.class)
                        .hasMessageContainingAll("nexus.frontend.location", message));
    }
}
