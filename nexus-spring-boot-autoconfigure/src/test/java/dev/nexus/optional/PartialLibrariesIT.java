package dev.nexus.optional;

import static dev.nexus.optional.Library.AMQP_CLIENT;
import static dev.nexus.optional.Library.BOOT_GRPC;
import static dev.nexus.optional.Library.BOOT_RABBIT;
import static dev.nexus.optional.Library.BOOT_TRACING;
import static dev.nexus.optional.Library.BRAVE;
import static dev.nexus.optional.Library.DATA_COMMONS;
import static dev.nexus.optional.Library.DATA_JDBC;
import static dev.nexus.optional.Library.DATA_JPA;
import static dev.nexus.optional.Library.DATA_REDIS;
import static dev.nexus.optional.Library.GRPC;
import static dev.nexus.optional.Library.GRPC_PROTOBUF;
import static dev.nexus.optional.Library.GRPC_SERVICES;
import static dev.nexus.optional.Library.HIBERNATE;
import static dev.nexus.optional.Library.JDBC;
import static dev.nexus.optional.Library.JOSE;
import static dev.nexus.optional.Library.LETTUCE;
import static dev.nexus.optional.Library.MVC;
import static dev.nexus.optional.Library.OAUTH2_CORE;
import static dev.nexus.optional.Library.ORM;
import static dev.nexus.optional.Library.PERSISTENCE_API;
import static dev.nexus.optional.Library.POSTGRES;
import static dev.nexus.optional.Library.PROTOBUF;
import static dev.nexus.optional.Library.R2DBC;
import static dev.nexus.optional.Library.RESOURCE_SERVER;
import static dev.nexus.optional.Library.SECURITY_CONFIG;
import static dev.nexus.optional.Library.SECURITY_CORE;
import static dev.nexus.optional.Library.SECURITY_WEB;
import static dev.nexus.optional.Library.SPRING_GRPC;
import static dev.nexus.optional.Library.SPRING_RABBIT;
import static dev.nexus.optional.Library.SQLITE;
import static dev.nexus.optional.Library.TX;
import static dev.nexus.optional.Library.WEBFLUX;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.nexus.support.Http;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/**
 * An application works with any part of an optional integration's jars. Each runs in a JVM of its own, since a class
 * loader that hides classes cannot hide them from the code that is already loaded.
 */
class PartialLibrariesIT {

    /** To save starts, each class path has a different part of several integrations. */
    static final List<Set<Library>> CLASS_PATHS = List.of(
            Set.of(),
            EnumSet.of(MVC),
            EnumSet.of(
                    SECURITY_CORE,
                    AMQP_CLIENT,
                    GRPC,
                    LETTUCE,
                    DATA_COMMONS,
                    PERSISTENCE_API,
                    R2DBC,
                    SQLITE,
                    POSTGRES,
                    BRAVE),
            EnumSet.of(SECURITY_CORE, OAUTH2_CORE, JOSE, PROTOBUF, TX, HIBERNATE, PERSISTENCE_API, BOOT_TRACING),
            EnumSet.of(
                    SECURITY_CORE,
                    SECURITY_WEB,
                    AMQP_CLIENT,
                    SPRING_RABBIT,
                    GRPC,
                    PROTOBUF,
                    GRPC_PROTOBUF,
                    GRPC_SERVICES,
                    TX,
                    JDBC,
                    SQLITE,
                    POSTGRES),
            EnumSet.of(
                    SECURITY_CORE,
                    SECURITY_CONFIG,
                    GRPC,
                    PROTOBUF,
                    GRPC_PROTOBUF,
                    SPRING_GRPC,
                    TX,
                    DATA_COMMONS,
                    DATA_REDIS,
                    JDBC,
                    DATA_JDBC),
            EnumSet.of(
                    SECURITY_CORE,
                    SECURITY_WEB,
                    OAUTH2_CORE,
                    RESOURCE_SERVER,
                    TX,
                    JDBC,
                    ORM,
                    DATA_COMMONS,
                    DATA_JPA,
                    PERSISTENCE_API,
                    BOOT_RABBIT),
            EnumSet.of(
                    SECURITY_CORE,
                    SECURITY_WEB,
                    SECURITY_CONFIG,
                    GRPC,
                    PROTOBUF,
                    GRPC_PROTOBUF,
                    SPRING_GRPC,
                    BOOT_GRPC,
                    TX,
                    JDBC,
                    ORM,
                    HIBERNATE,
                    PERSISTENCE_API,
                    DATA_COMMONS,
                    DATA_JPA),
            EnumSet.of(
                    SECURITY_CORE,
                    SECURITY_WEB,
                    SECURITY_CONFIG,
                    OAUTH2_CORE,
                    RESOURCE_SERVER,
                    TX,
                    DATA_COMMONS,
                    DATA_REDIS,
                    LETTUCE,
                    BRAVE,
                    BOOT_TRACING));

    @ParameterizedTest
    @FieldSource("CLASS_PATHS")
    void applicationStartsAndAnswers(Set<Library> libraries, @TempDir Path folder) throws Exception {
        Path port = folder.resolve("port");
        Path log = folder.resolve("log");
        Process app = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-XX:MetaspaceSize=256m",
                        "-cp",
                        Library.classPathWithOnly(withAStack(libraries)),
                        PartialApp.class.getName(),
                        port.toString())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            await().atMost(Duration.ofMinutes(2)).until(() -> Files.exists(port) || !app.isAlive());
            assertThat(port).exists();

            Http http = new Http(Integer.parseInt(Files.readString(port)));
            visit(http);
            if (libraries.contains(SECURITY_CONFIG)) {
                assertThat(http.get("/vault", "Authorization", "Bearer key-of-admin")
                                .text())
                        .contains("gold");
                assertThat(http.get("/vault", "Authorization", "Bearer key-of-ann")
                                .status())
                        .isEqualTo(403);
            }
        } catch (AssertionError failure) {
            throw new AssertionError("With only " + libraries + ", the log was:\n" + Files.readString(log), failure);
        } finally {
            app.destroyForcibly().waitFor();
        }
        assertThat(log).content().doesNotContain("NoClassDefFoundError", "ClassNotFoundException");
    }

    /** An application has one web stack: WebFlux without the servlet API, or Spring MVC with WebFlux excluded. */
    private static Set<Library> withAStack(Set<Library> libraries) {
        Set<Library> all = EnumSet.of(libraries.contains(MVC) ? MVC : WEBFLUX);
        all.addAll(libraries);
        return all;
    }

    private static void visit(Http http) {
        assertThat(http.get("/pets/1").text()).contains("Pet 1");
        assertThat(http.get("/pets/0").status()).isEqualTo(400);
        assertThat(http.get("/pets/13").status()).isEqualTo(500);
        assertThat(http.get("/ledger").status()).isEqualTo(401);
        assertThat(http.get("/ledger", "Authorization", "Bearer key-of-admin").text())
                .contains("admin");
        assertThat(http.json("POST", "/sales", "{\"petName\":\"Rex\"}").status())
                .isBetween(200, 204);
        assertThat(http.json("POST", "/copies", "{\"title\":\"Plan\"}").json()).hasSize(2);
        assertThat(http.json("POST", "/copies", "{\"title\":\" \"}").status()).isEqualTo(400);
        String note =
                http.json("POST", "/notes", "{\"title\":\"Plan\",\"stars\":1}").header("Location");
        assertThat(http.json("PATCH", note, "{\"title\":\"Done\"}").status()).isEqualTo(200);
        assertThat(http.get("/notes?sort=title").text()).contains("Done");
        assertThat(http.json("POST", "/graphql", "{\"query\":\"{ getPet(id: 2) }\"}")
                        .text())
                .contains("Pet 2");
        assertThat(List.of(
                        "ready",
                        "manifest",
                        "endpoints",
                        "architecture",
                        "resources",
                        "topics",
                        "stats/errors",
                        "traces"))
                .allSatisfy(view -> assertThat(http.get("/__nexus/" + view).status())
                        .as(view)
                        .isEqualTo(200));
    }
}
