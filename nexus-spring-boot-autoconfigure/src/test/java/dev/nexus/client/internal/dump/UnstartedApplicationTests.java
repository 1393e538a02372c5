package dev.nexus.client.internal.dump;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nexus.AsQuery;
import dev.nexus.AsRest;
import dev.nexus.AsWs;
import dev.nexus.auth.IdentityResolver;
import dev.nexus.auth.Requires;
import dev.nexus.client.ManifestCustomizer;
import dev.nexus.client.internal.ClientFiles;
import dev.nexus.client.internal.ClientSource;
import dev.nexus.core.unstarted.ReadingException;
import dev.nexus.crud.AsCrud;
import dev.nexus.crud.Store;
import dev.nexus.ratelimit.RateLimit;
import dev.nexus.support.RunningApp;
import dev.nexus.support.TestHost;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.jackson.autoconfigure.JsonMapperBuilderCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import reactor.core.publisher.Mono;
import tools.jackson.databind.PropertyNamingStrategies;

class UnstartedApplicationTests {

    private static final String[] SETTINGS = {
        "nexus.server.route-prefix=/api", "nexus.auth.extractors=cookie:visit", "spring.main.banner-mode=off"
    };
    private static final List<String> created = new CopyOnWriteArrayList<>();

    @Test
    void givesTheFilesOfTheRunningApplicationAndCreatesNoneOfItsBeans() {
        created.clear();
        Map<String, String> unstarted = ClientFiles.dumped(read(Shop.class));
        assertThat(created).isEmpty();

        try (RunningApp app = RunningApp.start(List.of(Beans.class), SETTINGS)) {
            assertThat(unstarted).isEqualTo(ClientFiles.dumped(app.bean(ClientSource.class)));
        }
        assertThat(created).containsExactlyInAnyOrder("handlers", "store", "resolver");
        assertThat(unstarted.get("manifest.json"))
                .contains("/api", "visit", "nick_name", "/pets/:id", "notes:read")
                .doesNotContain("/hidden");
    }

    @Test
    void customizerThatNeedsAHandlerBeanIsRefused() {
        assertThatThrownBy(() -> read(Entangled.class))
                .isInstanceOf(ReadingException.class)
                .hasMessageContainingAll("Notes' has handlers", "needed to create", "hiding", "@Lazy");
    }

    @Test
    void wrongMainClassIsNamed() {
        assertThatThrownBy(() -> UnstartedApplication.load("no.Such")).hasMessageContaining("no.Such is not on");
        assertThatThrownBy(() -> read(Notes.class)).hasMessageContaining("Notes has no static main method");
        assertThatThrownBy(() -> read(Script.class)).hasMessageContaining("Script runs no SpringApplication");
    }

    private static ClientSource read(Class<?> mainClass) {
        return UnstartedApplication.load(mainClass.getName()).clientSource();
    }

    record Pet(Long id, String nickName) {}

    static class Notes {

        Notes() {
            created.add("handlers");
        }

        @AsRest("GET /note")
        @AsQuery
        @AsWs(path = "/notes", type = "note.read")
        @Requires("notes:read")
        @RateLimit(limit = 5)
        public String note() {
            return "Feed the cat";
        }

        @AsRest("GET /hidden")
        public String hidden() {
            return "";
        }
    }

    @Import(Notes.class)
    static class Beans {

        @Bean
        @AsCrud
        Store<Pet, Long> pets() {
            created.add("store");
            return Store.inMemory(Pet.class);
        }

        @Bean
        IdentityResolver nobody() {
            created.add("resolver");
            return token -> Mono.empty();
        }

        @Bean
        static JsonMapperBuilderCustomizer snakeCase() {
            return mapper -> mapper.propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE);
        }

        @Bean
        static ManifestCustomizer withoutHidden() {
            return entry -> !entry.name().equals("hidden");
        }
    }

    @EnableAutoConfiguration
    static class Shop {

        public static void main(String[] arguments) {
            new SpringApplicationBuilder(Shop.class, Beans.class)
                    .web(TestHost.current().type())
                    .properties(SETTINGS)
                    .run(arguments);
        }
    }

    static class Entangled {

        public static void main(String[] arguments) {
            new SpringApplicationBuilder(Shop.class, Beans.class, Entangled.class)
                    .web(TestHost.current().type())
                    .properties(SETTINGS)
                    .run(arguments);
        }

        @Bean
        ManifestCustomizer hiding(Notes notes) {
            return entry -> !entry.name().equals(notes.hidden());
        }
    }

    static class Script {

        public static void main(String[] arguments) {
            created.add("script");
        }
    }
}
