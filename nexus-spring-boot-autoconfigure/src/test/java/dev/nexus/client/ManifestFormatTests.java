package dev.nexus.client;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.nexus.Arg;
import dev.nexus.AsQuery;
import dev.nexus.AsRest;
import dev.nexus.AsSse;
import dev.nexus.AsWs;
import dev.nexus.Describe;
import dev.nexus.NexusModule;
import dev.nexus.auth.AuthRoute;
import dev.nexus.auth.IdentityResolver;
import dev.nexus.auth.Requires;
import dev.nexus.client.internal.manifest.ManifestJson;
import dev.nexus.crud.AsCrud;
import dev.nexus.crud.Store;
import dev.nexus.support.RunningApp;
import jakarta.validation.constraints.NotBlank;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.skyscreamer.jsonassert.JSONAssert;
import org.springframework.context.annotation.Bean;
import org.springframework.core.io.ClassPathResource;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** The sample is what release 0.1.0 wrote for this application, and is never edited. */
class ManifestFormatTests {

    enum Size {
        SMALL,
        LARGE
    }

    @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, property = "kind")
    sealed interface Food {}

    record Seed(int grams) implements Food {}

    @Describe("A bird")
    record Bird(
            long id, @JsonProperty("pet-name") @NotBlank String name, Size size, Map<String, List<Instant>> visits) {}

    record Pass(String token) {}

    @NexusModule("aviary")
    static class Aviary {

        @Bean
        static IdentityResolver resolver() {
            return token -> Mono.empty();
        }

        @Bean
        @AsCrud(live = true)
        static Store<Bird, Long> birds() {
            return Store.inMemory(Bird.class);
        }

        @AuthRoute(AuthRoute.Flow.LOGIN)
        @AsRest("POST /login")
        public Pass login(String password) {
            return new Pass(password);
        }

        @Requires("keeper")
        @AsQuery
        @AsWs(path = "/perch", type = "food.ask")
        public Food food(@Arg(defaultValue = "1") int grams) {
            return new Seed(grams);
        }

        @AsSse("/songs")
        public Flux<String> songs() {
            return Flux.empty();
        }
    }

    private static String sample() throws IOException {
        return new ClassPathResource("formats/client.v1.json").getContentAsString(StandardCharsets.UTF_8);
    }

    @Test
    void sampleIsReadWhole() throws Exception {
        JSONAssert.assertEquals(sample(), ManifestJson.compact(ManifestJson.read(sample())), false);
    }

    @Test
    void everyKeyOfTheSampleIsStillWritten() throws Exception {
        try (RunningApp app =
                RunningApp.start(List.of(Aviary.class), "nexus.client.enabled=true", "nexus.client.public=true")) {
            String served = app.http().get("/__nexus/client/manifest.json").text();

            JSONAssert.assertEquals(sample(), served, false);
        }
    }
}
