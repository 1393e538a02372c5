package dev.nexus.sdk.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.springframework.util.FileSystemUtils;

/**
 * Runs Maven with a local repository of its own. That holds this build's artifacts and copies the rest from the outer
 * build's repository, so nothing is installed and nothing is downloaded. A library that a test project needs must
 * therefore be a test dependency of this module.
 */
final class PrivateMaven {

    private static final String VERSION = System.getProperty("nexus.version");

    private static PrivateMaven shared;

    private final Path home;

    record Build(int exitCode, String log) {

        String succeeded() {
            assertThat(exitCode).as(log).isZero();
            return log;
        }

        String failed() {
            assertThat(exitCode).as(log).isNotZero();
            return log;
        }
    }

    /** The tests of one JVM share a repository, since filling it takes seconds. Two Mavens must not fill it at once. */
    static synchronized PrivateMaven shared() throws IOException {
        if (shared == null) {
            shared = new PrivateMaven(Path.of(System.getProperty("private.maven")));
        }
        return shared;
    }

    private PrivateMaven(Path home) throws IOException {
        this.home = home;
        FileSystemUtils.deleteRecursively(home);
        stage("nexus-parent", Path.of("../pom.xml"), "pom");
        for (String module :
                List.of("nexus-spring-boot-autoconfigure", "nexus-spring-boot-starter", "nexus-sdk-maven-plugin")) {
            stage(module, Path.of("..", module, "pom.xml"), "pom");
            stage(module, Path.of("..", module, "target", module + "-" + VERSION + ".jar"), "jar");
        }
    }

    private void stage(String artifact, Path file, String extension) throws IOException {
        Path folder = Files.createDirectories(home.resolve("repository/dev/nexus/" + artifact + "/" + VERSION));
        Files.copy(file, folder.resolve(artifact + "-" + VERSION + "." + extension));
    }

    ProcessBuilder command(Path project, Path log, String... arguments) {
        String launcher = File.separatorChar == '/' ? "mvn" : "mvn.cmd";
        String settings = Path.of("src/it/settings.xml").toAbsolutePath().toString();
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("maven.home"), "bin", launcher).toString());
        command.addAll(List.of("-B", "-ntp", "-s", settings, "-gs", settings, "-Dnexus.version=" + VERSION));
        command.add("-Dmaven.repo.local=" + home.resolve("repository"));
        command.addAll(List.of(arguments));

        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(project.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment()
                .put(
                        "OUTER_REPOSITORY",
                        Path.of(System.getProperty("outer.repository")).toUri().toString());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("MAVEN_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:MetaspaceSize=256m");
        builder.environment().remove("MAVEN_ARGS");
        return builder;
    }

    Build run(Path project, String... arguments) throws IOException, InterruptedException {
        Path log = Files.createTempFile(home, "build", ".log");
        Process maven = command(project, log, arguments).start();
        if (!maven.waitFor(5, TimeUnit.MINUTES)) {
            maven.descendants().forEach(ProcessHandle::destroyForcibly);
            maven.destroyForcibly();
            throw new AssertionError("Maven did not end:\n" + Files.readString(log));
        }
        return new Build(maven.exitValue(), Files.readString(log).replace('\\', '/'));
    }
}
