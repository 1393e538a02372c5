package dev.nexus.jobs;

import java.io.IOException;
import java.lang.reflect.Method;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.core.type.MethodMetadata;
import org.springframework.core.type.classreading.MetadataReaderFactory;

/** Puts methods in the order in which they are written, which only the class file tells. */
final class SourceOrder {

    private SourceOrder() {}

    /** Inherited methods come first. */
    static List<Method> sort(List<Method> methods) {
        Map<Class<?>, List<String>> written = new HashMap<>();
        return methods.stream()
                .sorted(Comparator.<Method>comparingInt(method -> depth(method.getDeclaringClass()))
                        .thenComparingInt(
                                method -> written.computeIfAbsent(method.getDeclaringClass(), SourceOrder::methodNames)
                                        .indexOf(method.getName())))
                .toList();
    }

    private static int depth(@Nullable Class<?> type) {
        return type == null ? 0 : 1 + depth(type.getSuperclass());
    }

    private static List<String> methodNames(Class<?> type) {
        try {
            return MetadataReaderFactory.create(type.getClassLoader())
                    .getMetadataReader(type.getName())
                    .getAnnotationMetadata()
                    .getDeclaredMethods()
                    .stream()
                    .map(MethodMetadata::getMethodName)
                    .toList();
        } catch (IOException e) {
            // A generated class has no file, and its methods keep their order by name.
            return List.of();
        }
    }
}
