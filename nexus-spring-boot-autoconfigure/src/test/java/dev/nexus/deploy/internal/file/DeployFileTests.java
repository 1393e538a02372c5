package dev.nexus.deploy.internal.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.nexus.core.wiring.WiringProblems;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.NullUnmarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.mock.env.MockEnvironment;

@NullUnmarked
class DeployFileTests {

    private static final String CLEAN = """
            # Café
            deployments:
              monolith:
                port: 8080
              users-svc:
                owns: [users]
                port: ${USERS_PORT:-8081}
                prefix: /users-api
                listeners:
                  ops:
                    scope: admin
              web-svc:
                owns: []
                port: 8083
            peers:
              users-svc:
                timeout: 2s
                retries: 1
                min_version: 1.10
                auth:
                  type: bearer
                  token: ${TOKEN}
            """;

    private final MockEnvironment environment = new MockEnvironment();

    private DeployFile read(byte[] bytes) {
        return new DeployFile(new ByteArrayResource(bytes), environment);
    }

    private DeployFile read(String text) {
        return read(text.getBytes(StandardCharsets.UTF_8));
    }

    private static PeerSettings users(DeployFile file) {
        WiringProblems problems = new WiringProblems();
        PeerSettings peer = file.peer("users-svc", problems);
        problems.throwIfAny();
        return peer;
    }

    static Stream<Arguments> waysOfSaving() {
        return Stream.of(
                Arguments.of("clean", CLEAN.getBytes(StandardCharsets.UTF_8)),
                Arguments.of("BOM and CRLF", ("\uFEFF" + CLEAN.replace("\n", "\r\n")).getBytes(StandardCharsets.UTF_8)),
                Arguments.of("UTF-16", CLEAN.getBytes(StandardCharsets.UTF_16)),
                Arguments.of("UTF-16 from Windows", ("\uFEFF" + CLEAN).getBytes(StandardCharsets.UTF_16LE)),
                Arguments.of("UTF-16 with no mark", CLEAN.getBytes(StandardCharsets.UTF_16LE)),
                Arguments.of(
                        "stray spaces",
                        CLEAN.replace("\n", " \t\n")
                                .replace("owns:", "owns :")
                                .replace("[users]", "[ ' users ' ]")
                                .getBytes(StandardCharsets.UTF_8)),
                Arguments.of("no-break spaces", CLEAN.replace(" ", "\u00A0").getBytes(StandardCharsets.UTF_8)),
                Arguments.of("a comment in another code page", CLEAN.getBytes(StandardCharsets.ISO_8859_1)),
                Arguments.of(
                        "letter case",
                        CLEAN.replace("users-svc", "Users_SVC")
                                .replace("owns: [users]", "OWNS: Users")
                                .replace("bearer", "Bearer")
                                .replace("admin", "ADMIN")
                                .replace("min_version", "Min-Version")
                                .replace("2s", "2 S")
                                .getBytes(StandardCharsets.UTF_8)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("waysOfSaving")
    void readsAsACleanOne(String way, byte[] bytes) {
        environment.withProperty("TOKEN", "t0k$n").withProperty("nexus.deployment", " USERS-SVC ");
        DeployFile file = read(bytes);
        file.problems().throwIfAny();
        assertThat(file.units())
                .extracting(Unit::name, Unit::port, unit -> unit.claims("users"), unit -> unit.owns() == null)
                .containsExactly(
                        tuple("monolith", 8080, false, true),
                        tuple("users-svc", 8081, true, false),
                        tuple("web-svc", 8083, false, false));
        assertThat(users(file))
                .isEqualTo(new PeerSettings(
                        "users-svc",
                        List.of("http://localhost:8081"),
                        "/users-api",
                        Duration.ofSeconds(2),
                        1,
                        "1.10",
                        "t0k$n"));
        assertThat(new DeployEnvironment.UnitProperties(file).getSource())
                .isEqualTo(Map.of(
                        "server.port",
                        8081,
                        "nexus.server.route-prefix",
                        "/users-api",
                        "nexus.server.listeners.ops.scope",
                        "admin"));
    }

    /** The sample has every key of release 0.1.0, and is never edited. */
    @Test
    void everyKeyIsRead() {
        environment.setProperty("nexus.deployment", "users-svc");
        DeployFile file = read("""
                deployments:
                  users-svc:
                    owns: [users]
                    port: 8081
                    prefix: /users-api
                    listeners:
                      ops: {address: 127.0.0.1, port: 9090, scope: internal}
                peers:
                  users-svc:
                    urls: [http://users-1:8081, http://users-2:8081]
                    timeout: 2s
                    retries: 1
                    min_version: 1.2.0
                    auth: {type: bearer, token: "${TOKEN:-s3cret}"}
                """);

        file.problems().throwIfAny();
        assertThat(file.units())
                .filteredOn(unit -> unit.name().equals("users-svc"))
                .singleElement()
                .matches(unit -> unit.claims("users"));
        assertThat(users(file))
                .isEqualTo(new PeerSettings(
                        "users-svc",
                        List.of("http://users-1:8081", "http://users-2:8081"),
                        "/users-api",
                        Duration.ofSeconds(2),
                        1,
                        "1.2.0",
                        "s3cret"));
        assertThat(new DeployEnvironment.UnitProperties(file).getSource())
                .isEqualTo(Map.of(
                        "server.port", 8081,
                        "nexus.server.route-prefix", "/users-api",
                        "nexus.server.listeners.ops.address", "127.0.0.1",
                        "nexus.server.listeners.ops.port", 9090,
                        "nexus.server.listeners.ops.scope", "internal"));
    }

    static Stream<Arguments> mistakes() {
        return Stream.of(
                Arguments.of("prefix:", "prefx:", ":8: 'prefx' is not a key here. Did you mean 'prefix'?"),
                Arguments.of(
                        "peers:\n  users-svc",
                        "peers:\n  user-svc",
                        ":16: 'user-svc' is not among the deployments. Did you mean 'users-svc'?"),
                Arguments.of(
                        "${USERS_PORT:-8081}",
                        "8083",
                        ":14: The port 8083 of web-svc is also that of users-svc. Give it another, such as 8084."),
                Arguments.of(
                        "scope: admin",
                        "{scope: admin, port: 8081}",
                        ":11: The port 8081 of the listener ops of users-svc is also that of users-svc."),
                Arguments.of(
                        "8083",
                        "80830",
                        ":14: deployments.web-svc.port cannot be '80830'. It must be a number from 0 to 65535."),
                Arguments.of("owns: []", "owns:", ":13: An empty 'owns' could mean everything or nothing."),
                Arguments.of("owns: []", "owns: ${OWNS}", ":13: deployments.web-svc.owns needs the variable OWNS"),
                Arguments.of("web-svc:", "Users-Svc:", ":12: 'users-svc' is already on line 5."),
                Arguments.of("2s", "2", ":17: peers.users-svc.timeout cannot be '2'."),
                Arguments.of(":-8081", ":8081", ":7: deployments.users-svc.port has a ${ that is not a variable."),
                Arguments.of("bearer", "basic", ":21: peers.users-svc.auth.type cannot be 'basic'. It must be bearer."),
                Arguments.of("retries: 1", "urls: [users:8081]", ":18: A peer's URL must start with http://"),
                Arguments.of("/users-api", "/__nexus", ":8: deployments.users-svc.prefix cannot be '/__nexus'."),
                Arguments.of("    port: 8080", "\tport: 8080", ":4: It is not valid YAML"),
                Arguments.of("port: 8080", "port:8080", ":3: There must be keys with values here."),
                Arguments.of("port: 8080", "owns: [users]", ":4: The monolith owns everything."));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("mistakes")
    void mistakeIsNamedWithItsLine(String right, String wrong, String message) {
        assertThatThrownBy(read(CLEAN.replace(right, wrong)).problems()::throwIfAny)
                .hasMessageContaining("nexus.deploy.yaml" + message);
    }

    @Test
    void otherEncodingsAndHugeFilesAreRefused() {
        assertThatThrownBy(read(CLEAN.replace("/users-api", "/café").getBytes(StandardCharsets.ISO_8859_1))
                        .problems()::throwIfAny)
                .hasMessageContaining(":8: It is neither UTF-8 nor UTF-16");
        assertThatThrownBy(read(" ".repeat(2 << 20)).problems()::throwIfAny).hasMessageContaining("larger than 1 MB");
    }

    @Test
    void unsetVariableStopsOnlyAUnitThatNeedsIt() {
        assertThat(read(CLEAN).problems().isEmpty()).isTrue();
        environment.setProperty("nexus.deployment", "web-svc");
        assertThat(read(CLEAN).problems().isEmpty()).isTrue();
        assertThatThrownBy(() -> users(read(CLEAN)))
                .hasMessageContaining(":22: peers.users-svc.auth.token needs the variable TOKEN");
        environment.setProperty("nexus.deployment", "users-svc");
        assertThatThrownBy(read(CLEAN).problems()::throwIfAny).hasMessageContaining("needs the variable TOKEN");
    }

    @Test
    void unknownUnitIsNamedWithTheNearest() {
        environment.setProperty("nexus.deployment", "web");
        assertThatThrownBy(read(CLEAN).problems()::throwIfAny)
                .hasMessageContainingAll("There is no unit 'web'", "Did you mean 'web-svc'?");
        assertThatThrownBy(new DeployFile(null, environment).problems()::throwIfAny)
                .hasMessageContaining("there is no nexus.deploy.yaml");
    }

    @Test
    void propertiesOverrideTheFileAndTheUrlVariableTheDefault() {
        environment
                .withProperty("nexus.peers.users-svc.auth.token", "other")
                .withProperty("nexus.peers.users-svc.retries", "3")
                .withProperty("USERS_SVC_URL", "http://a:1/, HTTPS://b/api");
        assertThat(users(read(CLEAN)))
                .returns("other", PeerSettings::token)
                .returns(3, PeerSettings::retries)
                .returns(List.of("http://a:1", "https://b/api"), PeerSettings::urls);
        environment.setProperty("nexus.peers.users-svc.urls", "http://c");
        assertThat(users(read(CLEAN)).urls()).containsExactly("http://c");
    }
}
