package dev.nexus.optional;

import dev.nexus.AsQuery;
import dev.nexus.AsRest;
import dev.nexus.NexusModule;
import dev.nexus.crud.AsCrud;
import dev.nexus.crud.Store;
import dev.nexus.dashboard.Shop;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.security.config.annotation.method.configuration.EnableReactiveMethodSecurity;
import org.springframework.security.config.annotation.web.reactive.EnableWebFluxSecurity;
import org.springframework.security.config.web.server.ServerHttpSecurity;
import org.springframework.security.web.server.SecurityWebFilterChain;
import org.springframework.util.ClassUtils;

/** Uses as much as its class path allows. It writes its port to the file that it is given, and ends with its input. */
public final class PartialApp {

    private PartialApp() {}

    public static void main(String[] args) throws Exception {
        List<Class<?>> beans = new ArrayList<>(Shop.BEANS);
        beans.add(Copier.class);
        beans.add(AutoConfigured.class);
        if (has("org.springframework.security.config.Customizer")) {
            beans.add(Guarded.class);
            if (has("org.springframework.security.web.server.WebFilterChainProxy")) {
                beans.add(Secured.class);
            }
        }
        if (has("org.springframework.data.jpa.repository.JpaRepository") && has("org.hibernate.Hibernate")) {
            beans.add(JpaNotes.class);
        } else {
            beans.add(Notes.class);
        }
        try (ConfigurableApplicationContext app = new SpringApplicationBuilder(beans.toArray(Class<?>[]::new))
                .properties(
                        "spring.config.name=none",
                        "server.address=127.0.0.1",
                        "server.port=0",
                        "spring.grpc.server.address=127.0.0.1",
                        "spring.grpc.server.port=0",
                        "logging.level.root=warn",
                        "spring.main.banner-mode=off",
                        "nexus.dashboard.enabled=true")
                .run()) {
            Path written = Files.writeString(
                    Path.of(args[0] + ".part"), app.getEnvironment().getProperty("local.server.port"));
            Files.move(written, Path.of(args[0]), StandardCopyOption.ATOMIC_MOVE);
            System.in.readAllBytes();
        }
    }

    private static boolean has(String name) {
        return ClassUtils.isPresent(name, null);
    }

    @EnableAutoConfiguration
    static class AutoConfigured {}

    public record Note(
            Long id, @NotBlank String title, @Nullable Integer stars) {}

    public record Memo(@NotBlank String title) {}

    @NexusModule("notes")
    public static class Notes {

        @Bean
        @AsCrud(live = true)
        Store<Note, Long> noteStore() {
            return Store.inMemory(Note.class);
        }
    }

    @NexusModule("copier")
    public static class Copier {

        @AsRest("POST /copies")
        @AsQuery
        public List<Memo> copies(@Valid Memo memo) {
            return List.of(memo, memo);
        }
    }

    @EnableReactiveMethodSecurity
    @NexusModule("vault")
    public static class Guarded {

        @AsRest("GET /vault")
        @PreAuthorize("hasAuthority('admin')")
        public String open() {
            return "gold";
        }
    }

    @EnableWebFluxSecurity
    static class Secured {

        @Bean
        SecurityWebFilterChain chain(ServerHttpSecurity http) {
            return http.csrf(ServerHttpSecurity.CsrfSpec::disable).build();
        }
    }
}
