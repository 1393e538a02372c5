package dev.nexus.client.internal.dump;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.core.io.FileSystemResource;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.core.type.classreading.MetadataReaderFactory;
import org.springframework.core.type.classreading.SimpleMetadataReaderFactory;

/** Finds an application's main class among compiled classes, without loading any. */
final class MainClasses {

    private MainClasses() {}

    /** Returns the classes with a main method; if some are Spring Boot applications, only those. */
    static List<String> in(Path classes) {
        if (!Files.isDirectory(classes)) {
            return List.of();
        }
        MetadataReaderFactory readers = new SimpleMetadataReaderFactory();
        List<String> all = new ArrayList<>();
        List<String> applications = new ArrayList<>();
        try (Stream<Path> files = Files.walk(classes)) {
            for (Path file : files.filter(path -> path.toString().endsWith(".class"))
                    .sorted()
                    .toList()) {
                AnnotationMetadata type =
                        readers.getMetadataReader(new FileSystemResource(file)).getAnnotationMetadata();
                if (type.getDeclaredMethods().stream()
                        .anyMatch(method ->
                                method.isStatic() && method.getMethodName().equals("main"))) {
                    all.add(type.getClassName());
                    if (type.isAnnotated(SpringBootConfiguration.class.getName())) {
                        applications.add(type.getClassName());
                    }
                }
            }
        } catch (IOException ex) {
            throw TextFile.failure("read", classes, ex);
        }
        return applications.isEmpty() ? all : applications;
    }
}
