package dev.nexus.core.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nexus.core.pipeline.NexusCoreAutoConfiguration;
import dev.nexus.ws.WsHub;
import java.io.IOException;
import java.lang.reflect.Method;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.context.annotation.ImportCandidates;
import org.springframework.core.io.support.PropertiesLoaderUtils;

/** Start-up reads no more of Nexus's own classes than it must. */
class OwnClassesTests {

    abstract static class OwnHub implements WsHub {}

    @Test
    void onlyTheApplicationsClassesAreSearchedForHandlers() {
        assertThat(HandlerScanner.methods(NexusCoreAutoConfiguration.class)).isEmpty();
        assertThat(HandlerScanner.methods(OwnHub.class))
                .extracting(Method::getName)
                .contains("on");
    }

    @Test
    void bootFindsEveryAutoConfigurationInItsIndex() throws IOException {
        Properties index = PropertiesLoaderUtils.loadAllProperties("META-INF/spring-autoconfigure-metadata.properties");

        assertThat(ImportCandidates.load(AutoConfiguration.class, null))
                .filteredOn(name -> name.startsWith("dev.nexus."))
                .isNotEmpty()
                .allMatch(index::containsKey);
    }
}
