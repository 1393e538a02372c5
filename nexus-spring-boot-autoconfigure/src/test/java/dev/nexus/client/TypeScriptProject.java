package dev.nexus.client;

import dev.nexus.client.internal.manifest.Manifest;
import dev.nexus.client.internal.typescript.Declarations;
import dev.nexus.support.servers.NodeScripts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.util.FileSystemUtils;

/** Folders of a client's files and the tests that use them. They stay in {@code target}, for running by hand. */
final class TypeScriptProject {

    private final Path tests;
    private final Path root;

    /** Starts a project with the shared files of one folder in {@code src/test/node}. */
    TypeScriptProject(String suite, String name) throws IOException, InterruptedException {
        Path node = NodeScripts.folder();
        tests = node.resolve(suite);
        root = Path.of("target/client-tests", name).toAbsolutePath();
        FileSystemUtils.deleteRecursively(root);
        Files.createDirectories(root);
        try (Stream<Path> files = Files.list(tests)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Files.copy(file, root.resolve(file.getFileName()));
            }
        }
        Files.writeString(root.resolve("package.json"), "{\"type\": \"module\"}");
        Files.createSymbolicLink(root.resolve("node_modules"), node.resolve("node_modules"));
    }

    /** Adds one of the suite's folders, with a manifest's declarations in it. */
    TypeScriptProject with(String folder, Manifest manifest) throws IOException {
        return with(
                folder,
                tests.resolve(folder),
                Map.of(
                        "client.d.ts",
                        Declarations.client(manifest),
                        "vue.d.ts",
                        Declarations.vue(),
                        "nexus.ts",
                        Declarations.barrel()));
    }

    /** Adds a copy of a folder, with further files in it. */
    TypeScriptProject with(String folder, Path original, Map<String, String> files) throws IOException {
        FileSystemUtils.copyRecursively(original, root.resolve(folder));
        for (Map.Entry<String, String> file : files.entrySet()) {
            Files.writeString(root.resolve(folder).resolve(file.getKey()), file.getValue());
        }
        return this;
    }

    void assertCompiles(String... options) throws IOException, InterruptedException {
        node(Stream.concat(Stream.of("node_modules/typescript/bin/tsc"), Stream.of(options))
                .toArray(String[]::new));
    }

    /** Returns what the script prints, and fails if it does. */
    String node(String... arguments) throws IOException, InterruptedException {
        return NodeScripts.runIn(root, arguments);
    }
}
