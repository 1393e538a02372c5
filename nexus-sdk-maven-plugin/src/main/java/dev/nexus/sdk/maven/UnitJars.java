package dev.nexus.sdk.maven;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributeView;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.apache.maven.plugin.MojoFailureException;
import org.jspecify.annotations.Nullable;

/**
 * Makes copies of Spring Boot's runnable jar that have a default unit.
 *
 * @param classes the folder in the jar that is on the application's classpath
 */
record UnitJars(Path runnable, String classes) {

    static UnitJars among(List<File> artifacts) throws IOException, MojoFailureException {
        for (File artifact : artifacts) {
            if (artifact.isFile() && artifact.getName().endsWith(".jar")) {
                try (JarFile jar = new JarFile(artifact)) {
                    Manifest manifest = jar.getManifest();
                    String classes = manifest == null
                            ? null
                            : manifest.getMainAttributes().getValue("Spring-Boot-Classes");
                    if (classes != null) {
                        return new UnitJars(artifact.toPath(), classes);
                    }
                }
            }
        }
        throw new MojoFailureException("The build made no runnable jar. Add org.springframework.boot:"
                + "spring-boot-maven-plugin, with its repackage goal, to the module's plugins.");
    }

    void write(String unit, @Nullable Path deployFile, Path target) throws IOException {
        Path draft = target.resolveSibling(target.getFileName() + ".tmp");
        try {
            Files.copy(runnable, draft, StandardCopyOption.REPLACE_EXISTING);
            try (FileSystem jar = FileSystems.newFileSystem(draft)) {
                add(jar, "nexus.unit", unit.getBytes(StandardCharsets.UTF_8));
                if (deployFile != null) {
                    add(jar, DeployFileText.NAME, Files.readAllBytes(deployFile));
                }
            }
            Files.move(draft, target, StandardCopyOption.REPLACE_EXISTING);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** The entry gets the jar's own time, so that a reproducible build stays so. */
    private void add(FileSystem jar, String name, byte[] content) throws IOException {
        Path entry = Files.write(jar.getPath(classes, name), content);
        FileTime time = Files.getLastModifiedTime(jar.getPath(JarFile.MANIFEST_NAME));
        Files.getFileAttributeView(entry, BasicFileAttributeView.class).setTimes(time, time, time);
    }
}
