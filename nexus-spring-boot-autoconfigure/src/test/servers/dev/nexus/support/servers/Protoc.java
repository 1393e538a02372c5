package dev.nexus.support.servers;

import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.springframework.util.Assert;
import org.springframework.util.FileSystemUtils;

/** The real protobuf compiler, which the autoconfigure module's build fetches into Maven's local repository. */
public final class Protoc {

    private static final List<String> WELL_KNOWN = List.of("duration", "empty", "struct", "timestamp");

    private Protoc() {}

    /** Compiles a file and returns its {@code FileDescriptorSet}. It fails on a warning too. */
    public static byte[] describe(Path file) throws IOException, InterruptedException, URISyntaxException {
        Path work = Files.createTempDirectory("nexus-protoc");
        try {
            Path program = Files.copy(fetched(), work.resolve("protoc.exe"));
            Assert.state(program.toFile().setExecutable(true), "protoc cannot be made executable");
            Files.createDirectories(work.resolve("google/protobuf"));
            for (String name : WELL_KNOWN) {
                String path = "google/protobuf/" + name + ".proto";
                try (InputStream text = Objects.requireNonNull(Protoc.class.getResourceAsStream("/" + path))) {
                    Files.copy(text, work.resolve(path));
                }
            }
            Path out = work.resolve("descriptors");
            Process process = new ProcessBuilder(
                            program.toString(),
                            "--fatal_warnings",
                            "--proto_path=" + file.getParent(),
                            "--proto_path=" + work,
                            "--descriptor_set_out=" + out,
                            file.toString())
                    .redirectErrorStream(true)
                    .start();
            String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            Assert.state(process.waitFor() == 0, printed);
            return Files.readAllBytes(out);
        } finally {
            FileSystemUtils.deleteRecursively(work);
        }
    }

    /** It has the version of protobuf-java, and lies beside it. */
    private static Path fetched() throws IOException, URISyntaxException {
        JarURLConnection library =
                (JarURLConnection) Objects.requireNonNull(Protoc.class.getResource("/google/protobuf/empty.proto"))
                        .openConnection();
        Path version = Path.of(library.getJarFileURL().toURI()).getParent();
        try (Stream<Path> files =
                Files.list(version.getParent().resolveSibling("protoc").resolve(version.getFileName()))) {
            return files.filter(file -> file.toString().endsWith(".exe"))
                    .findFirst()
                    .orElseThrow();
        }
    }
}
