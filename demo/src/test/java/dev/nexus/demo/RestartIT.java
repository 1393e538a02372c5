package dev.nexus.demo;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nexus.support.servers.ScratchDatabase;
import java.nio.file.Path;
import java.sql.Connection;
import java.time.Duration;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.http.client.ReactorResourceFactory;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.util.StringUtils;
import tools.jackson.databind.JsonNode;

/** Starts the shop twice with its own settings, as its users do. */
class RestartIT {

    @Test
    void catalogSurvivesARestartInItsFile(@TempDir Path folder) {
        changeAndRestart("H2", "--shop.data-folder=" + folder);

        assertThat(folder.resolve("pet-shop.mv.db")).exists();
    }

    @Test
    void catalogSurvivesARestartOnPostgres() {
        try (ScratchDatabase database = ScratchDatabase.postgres()) {
            changeAndRestart(
                    "PostgreSQL", "--spring.profiles.active=postgres", "--shop.database-url=" + database.url());
        }
    }

    private static void changeAndRestart(String product, String... settings) {
        JsonNode before = visit(product, settings, visitor -> {
            visitor.signIn("admin");
            visitor.send("POST", "/pets", "{'name':'Mochi','species':'CAT','price':75}");
            visitor.send("PATCH", "/pets/1", "{'name':'Cracker'}");
            visitor.send("DELETE", "/pets/2", "{}");
        });
        JsonNode after = visit(product, settings, visitor -> {});

        assertThat(after).isEqualTo(before);
        assertThat(after.findValuesAsString("name")).containsExactly("Cracker", "Bubbles", "Clover", "Mochi");
    }

    /** Returns the catalog as the visit leaves it. */
    private static JsonNode visit(String product, String[] settings, Consumer<Visitor> errand) {
        try (ConfigurableApplicationContext shop = new SpringApplicationBuilder(PetShop.class)
                        .properties("server.port=0", "spring.config.location=classpath:/")
                        .initializers(RestartIT::ownEventLoops)
                        .run(StringUtils.addStringToArray(settings, "--nexus.frontend.location=false"));
                Visitor visitor =
                        new Visitor(shop.getEnvironment().getRequiredProperty("local.server.port", Integer.class))) {
            assertThat(shop.getBean(JdbcTemplate.class)
                            .execute((Connection connection) ->
                                    connection.getMetaData().getDatabaseProductName()))
                    .isEqualTo(product);
            errand.accept(visitor);
            return visitor.get("/pets").body();
        }
    }

    /** With Reactor's global event loops, closing this shop would close the ports of the other tests' shops. */
    static void ownEventLoops(ConfigurableApplicationContext context) {
        ((GenericApplicationContext) context).registerBean(ReactorResourceFactory.class, () -> {
            ReactorResourceFactory resources = new ReactorResourceFactory();
            resources.setUseGlobalResources(false);
            resources.setShutdownQuietPeriod(Duration.ZERO);
            return resources;
        });
    }
}
