package dev.nexus.client.internal.dump;

import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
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
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** Finds and calls an application's main class. */
final class MainClasses {

    private MainClasses() {}

    /** Returns a call of a class's main method, with no arguments. */
    static Runnable mainMethod(String mainClass) {
        if (!ClassUtils.isPresent(mainClass, null)) {
            throw new DumpException("The main class " + mainClass + " is not on the application's classpath.");
        }
        Class<?> type = ClassUtils.resolveClassName(mainClass, null);
        Method usual = ReflectionUtils.findMethod(type, "main", String[].class);
        Method main = usual != null ? usual : ReflectionUtils.findMethod(type, "main");
        if (main == null || !Modifier.isStatic(main.getModifiers())) {
            throw new DumpException(mainClass + " has no static main method.");
        }
        ReflectionUtils.makeAccessible(main);
        Object[] parameters = usual == null ? new Object[0] : new Object[] {new String[0]};
        return () -> ReflectionUtils.invokeMethod(main, null, parameters);
    }

    /**
     * Returns the classes with a main method, without loading any; if some are Spring Boot applications, only those.
     */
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
