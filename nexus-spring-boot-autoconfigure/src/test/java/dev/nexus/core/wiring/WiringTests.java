package dev.nexus.core.wiring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nexus.Arg;
import dev.nexus.AsQuery;
import dev.nexus.AsRest;
import dev.nexus.AsSse;
import dev.nexus.NexusModule;
import dev.nexus.core.catalog.Catalog;
import dev.nexus.core.pipeline.NexusCoreAutoConfiguration;
import dev.nexus.host.webflux.NexusWebFluxAutoConfiguration;
import dev.nexus.rest.NexusRestAutoConfiguration;
import dev.nexus.server.internal.NexusServerAutoConfiguration;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.diagnostics.FailureAnalysis;
import org.springframework.boot.diagnostics.FailureAnalyzer;
import org.springframework.boot.jackson.autoconfigure.JacksonAutoConfiguration;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.context.runner.ReactiveWebApplicationContextRunner;
import org.springframework.boot.webflux.autoconfigure.WebFluxAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.context.support.SimpleThreadScope;
import org.springframework.core.io.support.SpringFactoriesLoader;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ServerWebExchange;

class WiringTests {

    private static final AutoConfigurations NEXUS = AutoConfigurations.of(
            JacksonAutoConfiguration.class,
            NexusCoreAutoConfiguration.class,
            NexusServerAutoConfiguration.class,
            NexusWebFluxAutoConfiguration.class,
            NexusRestAutoConfiguration.class);

    private final ReactiveWebApplicationContextRunner runner =
            new ReactiveWebApplicationContextRunner().withConfiguration(NEXUS);

    record Pet(String name) {}

    record Owner(String phone) {}

    @NexusModule(value = "shop", path = "/a")
    static class Wrong {

        @AsRest("GET /pets/{id}")
        @AsQuery("pet")
        public void first(String id) {}

        @AsRest("GET /pets/:key")
        @AsQuery("pet")
        public void second(String key) {}

        @AsRest("GET /owners/{id}")
        public void noArgument(String name) {}

        @AsRest("/no-method")
        public void noMethod() {}

        @AsRest("POST /two")
        public void twoFlattened(Pet pet, Owner owner) {}

        @AsRest("GET /thread")
        public Thread undescribable() {
            return Thread.currentThread();
        }

        @AsSse("/single")
        public String notAStream() {
            return "";
        }

        @AsQuery
        public ResponseEntity<String> restOnly(ServerWebExchange exchange) {
            return ResponseEntity.ok("");
        }

        @AsRest("GET /default")
        public void badDefault(@Arg(defaultValue = "many") int size) {}
    }

    @NexusModule(value = "shop", path = "/b")
    static class Disagrees {}

    static class Fine {

        @AsRest("GET /fine/{id}")
        public void fine(String id) {}
    }

    static class Hidden {

        @Bean
        Object vague() {
            return new Object() {
                @AsRest("GET /hidden")
                void hidden() {}
            };
        }
    }

    @RestController
    static class Rival {

        @GetMapping("/fine/{name}")
        void fine(@PathVariable String name) {}
    }

    private static String report(Throwable failure) {
        FailureAnalysis analysis = new WiringFailureAnalyzer().analyze(failure);
        assertThat(analysis).as("analysis of %s", failure).isNotNull();
        return analysis.getDescription() + "\n" + analysis.getAction();
    }

    @Test
    void appWithNoHandlersStarts() {
        runner.run(context ->
                assertThat(context.getBean(Catalog.class).operations()).isEmpty());
    }

    @Test
    void everyProblemIsReportedAtOnceWithItsPlaceAndRemedy() {
        runner.withUserConfiguration(Wrong.class, Disagrees.class)
                .run(context -> assertThat(report(context.getStartupFailure()))
                        .contains("11 wiring problems")
                        .containsPattern(
                                "Wrong.second\\(String\\)\\s+It has the route GET /./pets/\\{\\w+}, and so has .*Wrong.first\\(String\\)")
                        .contains("the GraphQL query 'pet'")
                        .contains(
                                "has the variable 'id', but the handler's arguments are [name]",
                                "Add a parameter named 'id'")
                        .contains("The route '/no-method' is not one of GET")
                        .contains("Put @Arg on the others")
                        .contains("java.lang.Thread cannot be described")
                        .contains("Return a Flux")
                        .contains("Only REST can send a ResponseEntity", "GRAPHQL has no ServerWebExchange")
                        .contains("The default value 'many' does not fit: size must be an integer")
                        .contains("State the path only once"));
    }

    @Test
    void servletApplicationWithoutItsHostIsRefused() {
        new ApplicationContextRunner()
                .withConfiguration(NEXUS)
                .withBean(Fine.class)
                .withInitializer(context -> context.getBeanFactory().registerScope("session", new SimpleThreadScope()))
                .run(context -> assertThat(report(context.getStartupFailure()))
                        .contains("servlet application", "web-application-type=reactive"));
    }

    @Test
    void classWithoutParameterNamesIsRefused(@TempDir Path folder) throws Exception {
        Path source = Files.writeString(folder.resolve("Nameless.java"), """
                public class Nameless { @dev.nexus.AsRest("GET /pets/{id}") public void get(String id) {} }""");
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", source.toString()))
                .isZero();
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            runner.withBean(loader.loadClass("Nameless"))
                    .run(context -> assertThat(report(context.getStartupFailure()))
                            .contains("1 wiring problem:", "Nameless", "Compile with -parameters"));
        }
    }

    @Test
    void handlerThatItsDefinitionHidesIsRefused() {
        runner.withUserConfiguration(Hidden.class)
                .run(context ->
                        assertThat(report(context.getStartupFailure())).contains("return type of its @Bean method"));
    }

    @Test
    void routeThatAControllerHasIsRefused() {
        runner.withConfiguration(AutoConfigurations.of(WebFluxAutoConfiguration.class))
                .withUserConfiguration(Fine.class, Rival.class)
                .run(context ->
                        assertThat(report(context.getStartupFailure())).contains("Fine.fine(String)", "Rival#fine"));
    }

    @Test
    void impossibleSettingIsRefusedByName() {
        runner.withPropertyValues("nexus.execution.max-threads=0")
                .run(context -> assertThat(context)
                        .getFailure()
                        .rootCause()
                        .hasMessageContaining("nexus.execution.max-threads"));
    }

    @Test
    void bootFindsTheAnalyzer() {
        assertThat(SpringFactoriesLoader.forDefaultResourceLocation()
                        .load(
                                FailureAnalyzer.class,
                                SpringFactoriesLoader.FailureHandler.handleMessage((message, failure) -> {})))
                .hasAtLeastOneElementOfType(WiringFailureAnalyzer.class);
    }
}
