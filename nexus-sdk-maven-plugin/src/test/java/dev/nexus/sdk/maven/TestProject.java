package dev.nexus.sdk.maven;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.springframework.util.FileSystemUtils;

/** A Maven project in a scratch folder. */
record TestProject(Path folder) {

    /** Copies a project from {@code src/it}, to a path with a space in it. */
    static TestProject copyOf(String name, Path scratch) throws IOException {
        Path folder = scratch.resolve("my project");
        FileSystemUtils.copyRecursively(Path.of("src/it", name), folder);
        return new TestProject(folder);
    }

    PrivateMaven.Build mvn(String... arguments) throws IOException, InterruptedException {
        return PrivateMaven.shared().run(folder, arguments);
    }

    Path file(String path) {
        return folder.resolve(path);
    }

    void write(String path, String text) throws IOException {
        Files.createDirectories(file(path).getParent());
        Files.writeString(file(path), text);
    }

    void edit(String path, String from, String to) throws IOException {
        String text = Files.readString(file(path));
        if (!text.contains(from)) {
            throw new AssertionError(path + " does not contain " + from);
        }
        write(path, text.replace(from, to));
    }
}
