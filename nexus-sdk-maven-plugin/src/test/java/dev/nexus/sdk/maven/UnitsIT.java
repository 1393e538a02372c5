package dev.nexus.sdk.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The goals on a build with a library, and an application of two units that starts with no nexus.deploy.yaml. */
class UnitsIT {

    private static final String FILE = "app/src/main/resources/nexus.deploy.yaml";
    private static final Duration PATIENCE = Duration.ofMinutes(3);

    private static TestProject project;
    private static String firstLog;

    private final List<ProcessHandle> started = new ArrayList<>();

    @BeforeAll
    static void initCheckAndBuild(@TempDir Path scratch) throws Exception {
        project = TestProject.copyOf("units", scratch);
        firstLog = project.mvn("sdk:init", "sdk:check", "sdk:build", "-Dsdk.deployment=names-svc")
                .succeeded();
    }

    @AfterEach
    void endWhatIsLeft() {
        started.forEach(ProcessHandle::destroyForcibly);
    }

    @Test
    void initWritesAFileThatPassesTheCheck() {
        assertThat(firstLog)
                .contains(
                        "wrote src/main/resources/nexus.deploy.yaml",
                        "fits the modules, for monolith, front-svc, names-svc");
        assertThat(project.file(FILE)).content().contains("names-svc:\n    owns: [names]", "${NAMES_SVC_TOKEN}");
    }

    @Test
    void jarPrintsTheManifestOfTheGoalAndInitLeavesTheFileAlone() throws Exception {
        String edited = Files.readString(project.file(FILE)) + "# ours\n";
        project.write(FILE, edited);
        Path piped = project.file("maven.out");
        ProcessBuilder maven = PrivateMaven.shared().command(project.folder(), piped, "-q", "sdk:init", "sdk:manifest");
        // In batch mode, some builds of Maven 3.8 print a terminal code before any plugin runs.
        maven.command().remove("-B");
        assertThat(start(maven.redirectErrorStream(false).redirectError(ProcessBuilder.Redirect.DISCARD), Map.of())
                        .onExit())
                .succeedsWithin(PATIENCE);
        assertThat(project.file(FILE)).hasContent(edited);

        Process jar = jar(Map.of("NEXUS_PRINT_MANIFEST", "1", "SERVER_PORT", "1234"));
        assertThat(jar.onExit()).succeedsWithin(PATIENCE);
        assertThat(jar.exitValue()).isZero();
        String printed = Files.readString(project.file("jar.out"));
        assertThat(printed)
                .startsWith("{\n  \"schema\": \"deploy.v1\"")
                .contains("Café", "postgres", "NAMES_SVC_TOKEN");
        assertThat(Files.readString(piped)).isEqualTo(printed);
    }

    @Test
    void builtJarIsItsUnitByDefault() throws Exception {
        jar(Map.of("SERVER_PORT", "0", "NAMES_SVC_TOKEN", "t"));

        String url = "http://127.0.0.1:" + awaitMatch(project.file("jar.out"), "started on port (\\d+)");
        assertThat(get(url + "/name").body()).contains("names-svc");
        assertThat(get(url + "/greeting").statusCode()).isEqualTo(404);
    }

    @Test
    void splitRunsEveryUnitAndEndsEvenWithAKilledMaven() throws Exception {
        Path log = project.file("split.log");
        String anyPorts =
                "-Dsdk.jvmArguments=-Dnexus.deployments.front-svc.port=0 -Dnexus.deployments.names-svc.port=0";
        Process maven = dev(log, Map.of(), "-Dsplit", "-Dsdk.open=false", anyPorts);

        String url = awaitMatch(log, "front-svc is ready at (\\S+)/__nexus/");
        List<ProcessHandle> units = unitsOf(maven);
        assertThat(units).hasSize(2);
        assertThat(get(url + "/greeting").body()).contains("Hello from names-svc");
        assertThat(Files.readString(log))
                .containsPattern("(?m)^front-svc \\| .*Started App")
                .containsPattern("(?m)^names-svc \\| .*Started App")
                .contains("NAMES_SVC_TOKEN is not set");

        maven.destroyForcibly();
        await().atMost(PATIENCE).until(() -> units.stream().noneMatch(UnitsIT::runs));
    }

    @Test
    @EnabledOnOs(value = OS.LINUX, disabledReason = "The browser is a script in place of xdg-open")
    void devOpensTheDashboardAndStopsTheApplicationBeforeMavenEnds() throws Exception {
        project.write("bin/xdg-open", "#!/bin/sh\necho \"$1\" > \"$0.page\"\n");
        assertThat(project.file("bin/xdg-open").toFile().setExecutable(true)).isTrue();
        project.write("bin/xdg-open.page", "");
        Path log = project.file("dev.log");
        String path = project.file("bin") + ":" + System.getenv("PATH");
        Process maven =
                dev(log, Map.of("SERVER_PORT", "0", "PATH", path, "DISPLAY", ":0", "CI", "", "SSH_CONNECTION", ""));

        String page = awaitMatch(project.file("bin/xdg-open.page"), "(\\S+/__nexus/)\n");
        List<ProcessHandle> application = unitsOf(maven);
        assertThat(get(page + "manifest").body()).contains("deploy.v1");
        assertThat(get(page.replace("__nexus/", "greeting")).body()).contains("Hello from monolith");

        maven.destroy();
        assertThat(maven.onExit()).succeedsWithin(PATIENCE);
        assertThat(application).isNotEmpty().noneMatch(UnitsIT::runs);
        assertThat(log).content().contains("Graceful shutdown complete").doesNotContain("BUILD FAILURE");
    }

    /** An orphan that has ended stays listed until something reaps it, but without its command. */
    private static boolean runs(ProcessHandle process) {
        return process.isAlive() && process.info().command().isPresent();
    }

    private List<ProcessHandle> unitsOf(Process maven) {
        List<ProcessHandle> children = maven.descendants().toList();
        started.addAll(children);
        return children;
    }

    private Process dev(Path log, Map<String, String> variables, String... arguments) throws IOException {
        ProcessBuilder builder = PrivateMaven.shared().command(project.folder(), log, arguments);
        builder.command().add("sdk:dev");
        return start(builder, variables);
    }

    private Process jar(Map<String, String> variables) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return start(
                new ProcessBuilder(java, "-XX:TieredStopAtLevel=1", "-jar", "app/target/app-1-names-svc.jar")
                        .directory(project.folder().toFile())
                        .redirectError(ProcessBuilder.Redirect.DISCARD)
                        .redirectOutput(project.file("jar.out").toFile()),
                variables);
    }

    private Process start(ProcessBuilder builder, Map<String, String> variables) throws IOException {
        builder.environment().putAll(variables);
        Process process = builder.start();
        started.add(process.toHandle());
        return process;
    }

    private String awaitMatch(Path file, String pattern) throws IOException {
        await().atMost(PATIENCE)
                .until(() -> !started.get(0).isAlive()
                        || Pattern.compile(pattern).matcher(text(file)).find());
        Matcher found = Pattern.compile(pattern).matcher(text(file));
        assertThat(found.find()).as("%s in%n%s", pattern, text(file)).isTrue();
        return found.group(1);
    }

    private static String text(Path file) throws IOException {
        return Files.readString(file, StandardCharsets.ISO_8859_1);
    }

    private static HttpResponse<String> get(String url) throws IOException, InterruptedException {
        return HttpClient.newHttpClient()
                .send(HttpRequest.newBuilder(URI.create(url)).build(), HttpResponse.BodyHandlers.ofString());
    }
}
